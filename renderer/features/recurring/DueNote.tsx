import { Group } from '@mantine/core';
import { IconRepeat } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useAnswer } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { paths } from '../../app/paths';

/** Shown only while something is late or due today. */
export function DueNote(): ReactNode {
  const { t } = useWords();
  const pending = useAnswer('pendingInvoices', undefined) ?? [];
  const count = pending.filter(({ state }) => state !== 'upcoming').length;
  if (count === 0) return null;
  return (
    <Group gap={6} wrap="nowrap" fz="sm" c="dimmed" ml="xs">
      <IconRepeat size={16} aria-hidden />
      <a href={`#${paths.recurringList()}`}>{t('recurring.note', { count })}</a>
    </Group>
  );
}
