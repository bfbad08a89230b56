import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { DocumentView } from '#shared/books/documents/queries';
import { formatDate } from '#shared/core/dates';
import { useAnswer } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { paths } from '../../app/paths';
import { Panel } from '../../components/Page';
import { ReopenButton } from './ReopenButton';

/** Beside a closed cash or bank report: what it locks, and the way back. */
export function ReportPanel({ view: { document, entry } }: { view: DocumentView }): ReactNode {
  const { t } = useWords();
  const isClosed = 'turnover' in document && !entry.voided;
  const states = useAnswer('accountStates', isClosed ? undefined : null);
  if (!isClosed) return null;
  const { account, from, issueDate: to } = document;
  const isLast = states?.some(({ lastReport }) => lastReport?.id === document.id);
  return (
    <Panel title={t('money.reports.closed')} action={isLast && <ReopenButton report={document} />}>
      <Stack gap={6}>
        <Text size="sm">{t('money.reports.locks', { date: formatDate(to) })}</Text>
        <a href={`#${paths.money('book', { account: account.id, from, to })}`}>
          {t('money.reports.showEntries')}
        </a>
        <a href={`#${paths.money('reports')}`}>{t('money.reports.all')}</a>
      </Stack>
    </Panel>
  );
}
