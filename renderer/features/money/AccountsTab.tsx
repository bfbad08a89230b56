import { Group, Text } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { AccountState } from '#shared/books/money/queries';
import { groupBy } from '#shared/core/collections';
import { formatDate } from '#shared/core/dates';
import { formatMoney, sumOf } from '#shared/core/money';
import { useAnswer } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths } from '../../app/paths';
import { ActionButton } from '../../components/ActionButton';
import { Panel } from '../../components/Page';
import { SmallTable } from '../../components/SmallTable';
import { AccountDialog, accountValues, BLANK_ACCOUNT, type AccountValues } from './AccountDialog';
import { MoneyFrame } from './MoneyFrame';
import { MoveMoneyButton } from './MoveMoneyDialog';
import { AccountLink, RowButton } from './parts';

export function AccountsTab(): ReactNode {
  const { t, language, money } = useWords();
  const states = useAnswer('accountStates', undefined);
  const [editing, setEditing] = useState<AccountValues | null>(null);
  const actions = (
    <>
      <MoveMoneyButton />
      <ActionButton
        main
        need="configure"
        hotkey="N"
        icon={IconPlus}
        onClick={() => setEditing(BLANK_ACCOUNT)}
      >
        {t('settings.newAccount')}
      </ActionButton>
    </>
  );
  const columns = [
    { title: t('payments.account') },
    { title: t('money.accounts.closedTo') },
    { title: t('money.accounts.balance'), figure: true },
    { title: t('money.accounts.worth'), figure: true },
    { title: t('common.more'), untitled: true, figure: true, width: 290 },
  ];
  const rowOf = ({ account, balance, count, lastReport }: AccountState): ReactNode[] => {
    const values = accountValues(account);
    const pay = (terms: Record<string, string>) => () =>
      navigate(paths.form('payment', { account: account.id, ...terms }));
    return [
      <div key="name">
        <AccountLink account={account} />
        <Text size="xs" c="dimmed" lh={1.2}>
          {values.iban || t('money.accounts.cash')}
        </Text>
      </div>,
      lastReport && (
        <a key="report" href={`#${paths.document(lastReport.id)}`}>
          {formatDate(lastReport.issueDate)}
        </a>
      ),
      <b key="balance">{formatMoney(balance.amount, language, account.currency)}</b>,
      money(balance.home),
      <Group key="actions" gap={0} justify="end" wrap="nowrap">
        {count === 0 ? (
          <RowButton onClick={pay({ purpose: 'opening-balance' })}>
            {t('money.accounts.open')}
          </RowButton>
        ) : (
          (['in', 'out'] as const).map((direction) => (
            <RowButton key={direction} onClick={pay({ direction })}>
              {t(`payments.directions.${direction}`)}
            </RowButton>
          ))
        )}
        <RowButton onClick={() => setEditing(values)}>{t('common.edit')}</RowButton>
      </Group>,
    ];
  };
  const all = states ?? [];
  const byCurrency = [...groupBy(all, ({ account }) => account.currency)].map(
    ([currency, held]) => (
      <div key={currency}>
        {formatMoney(
          sumOf(held, ({ balance }) => balance.amount),
          language,
          currency,
        )}
      </div>
    ),
  );
  const total = [
    t('money.total'),
    null,
    byCurrency,
    money(sumOf(all, ({ balance }) => balance.home)),
    null,
  ];
  return (
    <MoneyFrame tab="accounts" actions={actions}>
      {states && (
        <Panel>
          <SmallTable columns={columns} rows={states.map(rowOf)} total={total} />
        </Panel>
      )}
      {editing && <AccountDialog initial={editing} onClose={() => setEditing(null)} />}
    </MoneyFrame>
  );
}
