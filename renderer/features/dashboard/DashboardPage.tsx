import { Button } from '@mantine/core';
import { IconFileInvoice, IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Dashboard } from '#shared/books/dashboard/queries';
import { statusOf } from '#shared/books/documents/status';
import { formatDate } from '#shared/core/dates';
import { useAnswer, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { onDemand } from '../../app/on-demand';
import { paths } from '../../app/paths';
import { ActionButton } from '../../components/ActionButton';
import { Empty } from '../../components/Empty';
import { DraftsMenu } from '../../components/form/DraftsMenu';
import { Page, Panel } from '../../components/Page';
import { SmallTable } from '../../components/SmallTable';
import { Status } from '../../components/Status';
import { DueNote } from '../recurring/DueNote';
import { LateReportNote } from '../till-office/LateReportNote';
import { Allowed } from '../users/Allowed';
import classes from './dashboard.module.css';
import { Tiles } from './Tiles';

const OutboxNote = onDemand(async () => (await import('../ksef-outbox/OutboxNote')).OutboxNote);
const SalesChart = onDemand(async () => (await import('./SalesChart')).SalesChart);

function LatestSales({ latestSales }: Pick<Dashboard, 'latestSales'>): ReactNode {
  const { t, amount } = useWords();
  const { today } = useSetup();
  const columns = [
    { title: t('fields.number'), width: 170 },
    { title: t('fields.date'), width: 110 },
    { title: t('fields.counterparty') },
    { title: t('fields.gross'), figure: true, width: 130 },
    { title: t('fields.status'), figure: true, width: 130 },
  ];
  const rows = latestSales.map((entry) => [
    <a key="number" href={`#${paths.document(entry.id)}`}>
      {entry.number}
    </a>,
    formatDate(entry.date),
    <span key="party" className={classes['party']}>
      {entry.party}
    </span>,
    amount(entry.gross),
    <Status key="status" label={statusOf(entry, today)} />,
  ]);
  return (
    <Panel
      title={t('dashboard.latest')}
      action={<a href={`#${paths.report('sales')}`}>{t('dashboard.allSales')}</a>}
    >
      <SmallTable columns={columns} rows={rows} />
    </Panel>
  );
}

function Activity({ dashboard }: { dashboard: Dashboard }): ReactNode {
  const { t } = useWords();
  if (dashboard.latestSales.length === 0) {
    return (
      <Panel>
        <Empty
          icon={IconFileInvoice}
          title={t('dashboard.emptyTitle')}
          text={t('dashboard.emptyText')}
        >
          <Allowed>
            <Button variant="light" onClick={() => navigate(paths.form('invoice'))}>
              {t('dashboard.firstInvoice')}
            </Button>
          </Allowed>
        </Empty>
      </Panel>
    );
  }
  const legend = (
    <div className={classes['legend']}>
      <span>
        <i style={{ background: 'var(--chart-main)' }} />
        {t('menu.sales')}
      </span>
      <span>
        <i style={{ background: 'var(--chart-second)' }} />
        {t('menu.purchases')}
      </span>
    </div>
  );
  return (
    <>
      <Panel title={t('dashboard.chart')} action={legend}>
        <div className={classes['chart']}>
          <SalesChart months={dashboard.months} />
        </div>
      </Panel>
      <LatestSales latestSales={dashboard.latestSales} />
    </>
  );
}

export function DashboardPage(): ReactNode {
  const { t } = useWords();
  const dashboard = useAnswer('dashboard', undefined);
  const actions = (
    <>
      <DraftsMenu
        forms={['invoice', 'correction', 'discount', 'note', 'ownUse', 'purchase', 'payment']}
      />
      <ActionButton main hotkey="N" icon={IconPlus} onClick={() => navigate(paths.form('invoice'))}>
        {t('sales.new')}
      </ActionButton>
    </>
  );
  return (
    <Page
      title={t('menu.dashboard')}
      note={
        <Allowed need="view-sales">
          <DueNote />
          <LateReportNote />
          <OutboxNote />
        </Allowed>
      }
      actions={actions}
    >
      {dashboard && (
        <>
          <Tiles dashboard={dashboard} />
          <Allowed need="view-sales">
            <Activity dashboard={dashboard} />
          </Allowed>
        </>
      )}
    </Page>
  );
}
