/** What is to be issued, the templates behind it, and what became of earlier periods. */
import { Button } from '@mantine/core';
import { IconPlus, IconRepeat } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { PendingInvoice } from '#shared/books/recurring/queries';
import { unwrap } from '#shared/core/result';
import type { Row } from '#shared/formats/report/model';
import { useAnswer, useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { notifyDone, notifyFailure } from '../../app/notices';
import { paths, type PageProps } from '../../app/paths';
import { ActionButton } from '../../components/ActionButton';
import { Empty } from '../../components/Empty';
import { ReportList } from '../../components/list/ReportList';
import { Page } from '../../components/Page';
import { NotFound } from '../../components/PageFailure';
import { PageTabs } from '../../components/PageTabs';
import { Allowed } from '../users/Allowed';
import { BatchDialog } from './BatchDialog';

const TABS = ['due', 'templates', 'history'] as const;

const startTemplate = (): void => navigate(paths.recurring('new'));

export function RecurringPage({ params }: PageProps): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const pending = useAnswer('pendingInvoices', undefined) ?? [];
  const [batch, setBatch] = useState<readonly PendingInvoice[] | null>(null);
  // A list opened afresh has no selection left of rows that have gone from it.
  const [opening, setOpening] = useState(0);
  const tab = TABS.find((one) => one === (params.id ?? 'due'));
  if (!tab) return <NotFound />;

  const reopen = (): void => setOpening((count) => count + 1);
  const due = pending.filter(({ state }) => state !== 'upcoming');
  const pendingOf = (rows: readonly Row[]): PendingInvoice[] =>
    pending.filter(({ key }) => rows.some(({ id }) => id === key));
  const skippedOf = (rows: readonly Row[]): Row[] =>
    rows.filter(({ link }) => link?.to === 'recurring');
  const finish = (work: Promise<void>, message: string): void =>
    void work.then(() => notifyDone(message), notifyFailure).finally(reopen);

  async function skip(rows: readonly Row[]): Promise<void> {
    for (const period of pendingOf(rows))
      unwrap(await books.execute('skipRecurringPeriod', period));
  }

  async function restore(rows: readonly Row[]): Promise<void> {
    for (const { id } of skippedOf(rows)) {
      const [templateId = '', from = ''] = id.split(' ');
      unwrap(await books.execute('restoreRecurringPeriod', { templateId, from }));
    }
  }

  const selectionActions = {
    due: (rows: readonly Row[]) => (
      <>
        <Button
          size="xs"
          variant="default"
          onClick={() => finish(skip(rows), t('recurring.skipped'))}
        >
          {t('recurring.skip')}
        </Button>
        <Button size="xs" onClick={() => setBatch(pendingOf(rows))}>
          {t('recurring.issueSelected')}
        </Button>
      </>
    ),
    templates: () => null,
    history: (rows: readonly Row[]) =>
      skippedOf(rows).length > 0 && (
        <Button size="xs" onClick={() => finish(restore(rows), t('recurring.restored'))}>
          {t('recurring.restore')}
        </Button>
      ),
  };
  const actions = (
    <>
      <ActionButton main={due.length === 0} hotkey="N" icon={IconPlus} onClick={startTemplate}>
        {t('recurring.newTemplate')}
      </ActionButton>
      {due.length > 0 && (
        <ActionButton main hotkey="W" onClick={() => setBatch(due)}>
          {t('recurring.issueDue', { number: String(due.length) })}
        </ActionButton>
      )}
    </>
  );
  const empty = (
    <Empty
      icon={IconRepeat}
      title={t(`recurring.emptyTitles.${tab}`)}
      text={t('recurring.emptyText')}
    >
      <Allowed>
        <Button variant="light" onClick={startTemplate}>
          {t('recurring.new')}
        </Button>
      </Allowed>
    </Empty>
  );
  return (
    <Page title={t('recurring.title')} actions={actions}>
      <PageTabs
        tabs={TABS.map((value) => ({ value, label: t(`recurring.tabs.${value}`) }))}
        current={tab}
        onChosen={(chosen) => navigate(paths.recurringList(chosen))}
      >
        <ReportList
          key={opening}
          report={`recurring-${tab}`}
          empty={empty}
          selectionActions={selectionActions[tab]}
        />
      </PageTabs>
      {batch && (
        <BatchDialog
          invoices={batch}
          onClose={() => {
            setBatch(null);
            reopen();
          }}
        />
      )}
    </Page>
  );
}
