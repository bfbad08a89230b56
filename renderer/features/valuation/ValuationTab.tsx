import { Button } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconCurrencyEuro } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { AccountState } from '#shared/books/money/queries';
import { formatDate } from '#shared/core/dates';
import { formatMoney, HOME_CURRENCY } from '#shared/core/money';
import { useAnswer, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { openingParameters } from '../../app/navigation';
import { ActionButton } from '../../components/ActionButton';
import { Empty } from '../../components/Empty';
import { ReportList } from '../../components/list/ReportList';
import { SmallTable } from '../../components/SmallTable';
import { MoneyFrame, TopPanel } from '../money/MoneyFrame';
import { AccountLink } from '../money/parts';
import { OutdatedLately } from '../outdated/OutdatedNotes';
import { Allowed } from '../users/Allowed';
import { FifoDialog } from './FifoDialog';
import { RevaluationDialog } from './RevaluationDialog';

export function ValuationTab(): ReactNode {
  const { t, language, money } = useWords();
  const { company } = useSetup();
  const states = (useAnswer('accountStates', undefined) ?? []).filter(
    ({ account, count }) => account.currency !== HOME_CURRENCY && count > 0,
  );
  const [valuing, setValuing] = useState<AccountState | null>(null);
  const [isRevaluing, revaluing] = useDisclosure(openingParameters().has('revalue'));
  const actions = company.regime === 'ledger' && (
    <ActionButton main hotkey="N" onClick={revaluing.open}>
      {t('valuation.revaluation')}
    </ActionButton>
  );
  const columns = [
    { title: t('payments.account') },
    { title: t('valuation.valuedTo') },
    { title: t('money.accounts.balance'), figure: true },
    { title: t('money.accounts.worth'), figure: true },
    { title: t('valuation.fifo'), untitled: true, figure: true },
  ];
  const rowOf = (state: AccountState): ReactNode[] => [
    <AccountLink key="name" account={state.account} />,
    state.valuedTo && formatDate(state.valuedTo),
    formatMoney(state.balance.amount, language, state.account.currency),
    money(state.balance.home),
    <Allowed key="action">
      <Button key="value" variant="light" size="compact-sm" onClick={() => setValuing(state)}>
        {t('valuation.workOut')}
      </Button>
    </Allowed>,
  ];
  return (
    <MoneyFrame tab="currencies" actions={actions}>
      <OutdatedLately area="valuations" />
      {states.length > 0 && (
        <TopPanel>
          <SmallTable columns={columns} rows={states.map(rowOf)} />
        </TopPanel>
      )}
      <ReportList
        report="valuations"
        empty={
          <Empty
            icon={IconCurrencyEuro}
            title={t('valuation.emptyTitle')}
            text={t('valuation.emptyText')}
          />
        }
      />
      {valuing && <FifoDialog state={valuing} onClose={() => setValuing(null)} />}
      {isRevaluing && <RevaluationDialog onClose={revaluing.close} />}
    </MoneyFrame>
  );
}
