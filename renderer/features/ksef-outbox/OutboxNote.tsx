import { Group } from '@mantine/core';
import { IconSend } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { formatDate } from '#shared/core/dates';
import { useAnswer } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { paths } from '../../app/paths';

/** On the dashboard, while anything has yet to reach KSeF. */
export function OutboxNote(): ReactNode {
  const { t } = useWords();
  const summary = useAnswer('ksefSummary', undefined);
  if (!summary?.unsent) return null;
  const { unsent, nextDue, late } = summary;
  return (
    <Group gap={6} wrap="nowrap" fz="sm" c="dimmed" ml="xs">
      <IconSend size={16} aria-hidden />
      <a href={`#${paths.ksefOutbox()}`}>
        {t('ksefOutbox.note', { invoices: String(unsent) })}
        {late === 0 && nextDue && t('ksefOutbox.noteDue', { date: formatDate(nextDue) })}
      </a>
    </Group>
  );
}
