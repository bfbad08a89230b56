import { Button } from '@mantine/core';
import { IconPlus, IconWallet } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { EmployeeAccount } from '#shared/books/money/employee-items';
import { formatMoney, HOME_CURRENCY, sumOf } from '#shared/core/money';
import { reckon } from '#shared/domain/money/advance-settlement';
import { fittingAccount } from '#shared/domain/money/money-account';
import { useAnswer, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths } from '../../app/paths';
import { ActionButton } from '../../components/ActionButton';
import { Empty } from '../../components/Empty';
import { ReportList } from '../../components/list/ReportList';
import { SmallTable } from '../../components/SmallTable';
import { MoneyFrame, TopPanel } from './MoneyFrame';
import { RowButton } from './parts';
import { RestText, SettleAdvanceDialog } from './SettleAdvanceDialog';

export function AdvancesTab(): ReactNode {
  const { t, language } = useWords();
  const account = fittingAccount(useSetup().moneyAccounts, 'cash', HOME_CURRENCY)?.id ?? '';
  const employees = useAnswer('employeeAccounts', undefined) ?? [];
  const [settling, setSettling] = useState<EmployeeAccount | null>(null);
  const pay = (): void =>
    navigate(paths.form('payment', { account, direction: 'out', purpose: 'employee' }));
  const columns = [
    { title: t('purchases.employee') },
    { title: t('money.advances.given'), figure: true },
    { title: t('money.advances.spent'), figure: true },
    { title: t('money.advances.rest'), figure: true },
    { title: t('money.advances.settle'), untitled: true, figure: true },
  ];
  const rowOf = (employee: EmployeeAccount): ReactNode[] => {
    const { currency, advances, expenses, rest } = reckon(employee.items);
    return [
      <a key="name" href={`#${paths.counterparty(employee.id)}`}>
        {employee.name}
      </a>,
      ...[advances, expenses].map((lines) =>
        formatMoney(
          sumOf(lines, ({ amount }) => amount),
          language,
          currency,
        ),
      ),
      <RestText key="rest" rest={rest} currency={currency} />,
      <div key="actions">
        <RowButton onClick={() => navigate(paths.form('purchase', { employee: employee.id }))}>
          {t('money.advances.addExpense')}
        </RowButton>{' '}
        <Button variant="light" size="compact-sm" onClick={() => setSettling(employee)}>
          {t('money.advances.settle')}
        </Button>
      </div>,
    ];
  };
  const action = (
    <ActionButton main hotkey="N" icon={IconPlus} onClick={pay}>
      {t('money.advances.pay')}
    </ActionButton>
  );
  return (
    <MoneyFrame tab="advances" actions={action}>
      {employees.length > 0 && (
        <TopPanel>
          <SmallTable columns={columns} rows={employees.map(rowOf)} />
        </TopPanel>
      )}
      <ReportList
        report="advance-settlements"
        empty={
          <Empty
            icon={IconWallet}
            title={t('money.advances.emptyTitle')}
            text={t('money.advances.emptyText')}
          />
        }
      />
      {settling && <SettleAdvanceDialog employee={settling} onClose={() => setSettling(null)} />}
    </MoneyFrame>
  );
}
