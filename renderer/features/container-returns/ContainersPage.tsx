/** The months to settle, the returns behind them, and the rates. */
import { Button, Text } from '@mantine/core';
import { IconFileImport, IconPlus, IconRecycle } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { addMonths, monthOf, monthPeriod } from '#shared/core/dates';
import { ACCOUNTS } from '#shared/domain/ledger/chart';
import { useAnswer, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths, type PageProps } from '../../app/paths';
import { ActionButton } from '../../components/ActionButton';
import { Empty } from '../../components/Empty';
import { ReportList } from '../../components/list/ReportList';
import { Page } from '../../components/Page';
import { NotFound } from '../../components/PageFailure';
import { PageTabs } from '../../components/PageTabs';
import { ImportDialog } from './ImportDialog';
import { PayoutDialog } from './PayoutDialog';
import { RateDialog, Rates } from './Rates';
import { RemoveButton } from './RemoveButton';
import { ReturnDialog } from './ReturnDialog';

const TABS = ['statements', 'returns', 'rates'] as const;
const DIALOGS = {
  import: ImportDialog,
  return: ReturnDialog,
  payout: PayoutDialog,
  rate: RateDialog,
};

function Balance(): ReactNode {
  const { t, money } = useWords();
  const balance = useAnswer('depositBalance', undefined);
  const card = paths.report('account-card', { filters: { account: ACCOUNTS.deposits } });
  if (!balance) return null;
  return (
    <Text size="sm" ml="xs" flex="none">
      <a href={`#${card}`} title={t('containers.balanceText')}>
        {t('containers.balance', { amount: money(balance) })}
      </a>
    </Text>
  );
}

export function ContainersPage({ params }: PageProps): ReactNode {
  const { t } = useWords();
  const { company, today } = useSetup();
  const [dialog, setDialog] = useState<keyof typeof DIALOGS | null>(null);
  // A list opened afresh has no selection left of rows that have gone from it.
  const [opening, setOpening] = useState(0);
  const tab = TABS.find((one) => one === (params.id ?? 'statements'));
  if (!tab || !company.modules.includes('container-returns')) return <NotFound />;

  const Dialog = dialog && DIALOGS[dialog];
  const actions =
    tab === 'rates' ? (
      <ActionButton main hotkey="N" icon={IconPlus} onClick={() => setDialog('rate')}>
        {t('containers.newRate')}
      </ActionButton>
    ) : (
      <>
        <ActionButton onClick={() => setDialog('payout')}>{t('containers.payout')}</ActionButton>
        <ActionButton hotkey="N" icon={IconPlus} onClick={() => setDialog('return')}>
          {t('containers.newReturn')}
        </ActionButton>
        <ActionButton main hotkey="I" icon={IconFileImport} onClick={() => setDialog('import')}>
          {t('containers.import')}
        </ActionButton>
      </>
    );
  const empty = (
    <Empty icon={IconRecycle} title={t('containers.emptyTitle')} text={t('containers.emptyText')}>
      <Button variant="light" onClick={() => setDialog('import')}>
        {t('containers.importTitle')}
      </Button>
    </Empty>
  );
  return (
    <Page title={t('containers.title')} note={<Balance />} actions={actions}>
      <PageTabs
        tabs={TABS.map((value) => ({ value, label: t(`containers.tabs.${value}`) }))}
        current={tab}
        onChosen={(chosen) => navigate(paths.containers(chosen))}
      >
        {tab === 'statements' && <ReportList report="container-statements" empty={empty} />}
        {tab === 'returns' && (
          <ReportList
            key={opening}
            report="container-returns"
            usual={{
              from: `${addMonths(monthOf(today), -1)}-01`,
              to: monthPeriod(monthOf(today)).to,
            }}
            empty={empty}
            selectionActions={(rows) => (
              <RemoveButton rows={rows} onRemoved={() => setOpening(opening + 1)} />
            )}
          />
        )}
        {tab === 'rates' && <Rates />}
      </PageTabs>
      {Dialog && <Dialog onClose={() => setDialog(null)} />}
    </Page>
  );
}
