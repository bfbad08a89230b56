import { Group } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { formatDate } from '#shared/core/dates';
import { useAnswer, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { paths } from '../../app/paths';

/** Shown only while a past day has receipts and no daily report, so its VAT is not yet booked. */
export function LateReportNote(): ReactNode {
  const { t } = useWords();
  const hasTill = useSetup().company.modules.includes('till');
  const tills = useAnswer('tills', hasTill ? undefined : null)?.tills ?? [];
  const [oldest] = tills
    .flatMap(({ isReportLate, unreported }) => (isReportLate ? unreported : []))
    .map(({ date }) => date)
    .sort();
  if (!oldest) return null;
  return (
    <Group gap={6} wrap="nowrap" fz="sm" ml="xs">
      <IconAlertTriangle size={16} color="var(--bad)" aria-hidden />
      <a href={`#${paths.tillOffice()}`}>
        {t('tillOffice.lateNote', { date: formatDate(oldest) })}
      </a>
    </Group>
  );
}
