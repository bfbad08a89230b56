import { Alert, Button, Group, Text } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { isOutstanding, STATE_LABELS } from '#shared/books/transfers/views';
import { unwrap } from '#shared/core/result';
import { formatIban } from '#shared/domain/counterparties/identifiers';
import { useAnswer, useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { outputReport } from '../../app/output/output';
import type { PageProps } from '../../app/paths';
import { ActionButton } from '../../components/ActionButton';
import { TextField } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { ReportList } from '../../components/list/ReportList';
import { Page } from '../../components/Page';
import { NotFound } from '../../components/PageFailure';
import { formatMoment } from '../../components/RecordHistory';
import { Status } from '../../components/Status';
import { FilePanel } from './FilePanel';

export function BatchPage({ params: { id = '' } }: PageProps): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const view = useAnswer('transferBatch', { id });
  /** The positions to withdraw. None means the whole batch. */
  const [positions, withdraw] = useState<number[] | null>(null);
  if (view === undefined) return null;
  if (view === null) return <NotFound />;

  const { number, payer } = view.batch;
  const title = t('transfers.batch', { number });
  const outstanding = view.orders.filter(isOutstanding).map(({ position }) => position);
  const outdated = view.orders.flatMap(({ state, position }) =>
    state === 'outdated' ? [position] : [],
  );
  const filters = { batch: id };
  const readReport = async (): Promise<string> =>
    unwrap(await books.wholeReportText({ report: 'transfer-orders', query: { filters } }));
  const actions = (
    <>
      {outstanding.length > 0 && (
        <ActionButton onClick={() => withdraw([])}>{t('transfers.cancel')}</ActionButton>
      )}
      <ActionButton
        need="export"
        icon={IconPrinter}
        onClick={() => outputReport(readReport, title, 'pdf', 'print')}
      >
        {t('output.print')}
      </ActionButton>
    </>
  );
  const withdrawal = t(positions?.length ? 'transfers.withdraw' : 'transfers.cancel');
  return (
    <Page title={title} note={<Status label={STATE_LABELS[view.state]} />} actions={actions}>
      <Text size="sm" c="dimmed">
        {t('transfers.from')} {formatIban(payer.iban)} ·{' '}
        {t('transfers.made', { moment: formatMoment(view.at), author: view.author })}
      </Text>
      {outdated.length > 0 && (
        <Alert color="red" py={8} flex="none">
          <Group wrap="nowrap" justify="space-between">
            {t('transfers.outdated', { positions: outdated.join(', ') })}
            <Button size="xs" variant="default" flex="none" onClick={() => withdraw(outdated)}>
              {t('transfers.withdrawOutdated')}
            </Button>
          </Group>
        </Alert>
      )}
      {outstanding.length > outdated.length && <FilePanel view={view} />}
      <ReportList
        embedded
        key={outstanding.join()}
        report="transfer-orders"
        fixedFilters={filters}
        empty={null}
        selectionActions={(rows) => {
          const chosen = outstanding.filter((position) =>
            rows.some(({ cells }) => cells['position'] === position),
          );
          return (
            <Button size="xs" disabled={chosen.length === 0} onClick={() => withdraw(chosen)}>
              {t('transfers.withdraw')}
            </Button>
          );
        }}
      />
      {positions && (
        <FormDialog
          title={`${withdrawal} ${number}`}
          size={500}
          initial={{ reason: '' }}
          send={({ reason }, options) =>
            books.execute('withdrawTransfers', { batchId: id, positions, reason }, options)
          }
          submitLabel={withdrawal}
          submitColor="red.9"
          onClose={() => withdraw(null)}
        >
          <Text size="sm">{t('transfers.withdrawText')}</Text>
          <TextField first name="reason" label={t('transfers.reason')} />
        </FormDialog>
      )}
    </Page>
  );
}
