import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { magnitude, type Amount } from '#shared/core/money';
import { partyOf } from '#shared/domain/counterparties/counterparty';
import { toHome } from '#shared/domain/currencies/exchange';
import { ACCOUNTS } from '#shared/domain/ledger/chart';
import { settle } from '#shared/domain/money/settling';
import { useAnswer, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { readAmount } from '../../components/form/typed';
import { useCounterparty } from '../counterparties/CounterpartyPicker';
import type { PaymentValues } from './payment-values';
import { readRate } from './rate-values';

/** What a payment in a currency comes to in PLN, and the gain or loss that it will book. */
export function ExchangeDifference({ shares }: { shares: ReadonlyMap<string, Amount> }): ReactNode {
  const { t, money } = useWords();
  const { moneyAccounts, today } = useSetup();
  const values = useWatch() as PaymentValues;
  const counterparty = useCounterparty(values.counterpartyId);
  const balances = useAnswer('itemBalances', { itemIds: [...shares.keys()] }) ?? [];
  const [amount, exchangeRate] = [readAmount(values.amount), readRate(values.exchangeRate)];
  const moneyAccount = moneyAccounts.find(({ id }) => id === values.moneyAccountId);
  if (!amount || !exchangeRate || !counterparty || !moneyAccount) return null;

  const items = balances
    .filter(({ id }) => shares.has(id))
    .map((item) => ({ item, number: '', amount: shares.get(item.id) }));
  const settled = settle(
    '',
    {
      kind: `payment-${values.direction}`,
      purpose: values.purpose,
      // Items stand under the record that the counterparty may have been merged into.
      party: { ...partyOf(counterparty), id: items[0]?.item.counterpartyId ?? counterparty.id },
      issueDate: today,
      currency: values.currency,
      title: '',
      amount,
      exchangeRate,
      moneyAccount,
    },
    items,
  );
  const difference = (settled.ok ? settled.value.effects.postings : []).find(
    ({ account }) => account === ACCOUNTS.financialIncome || account === ACCOUNTS.financialCosts,
  );
  return (
    <Text size="sm" mt={8} role="status">
      {t('payments.inHome', { amount: money(toHome(amount, exchangeRate)) })}{' '}
      {difference && (
        <b>
          {t(difference.account === ACCOUNTS.financialIncome ? 'payments.gain' : 'payments.loss', {
            amount: money(magnitude(difference.amount)),
          })}
        </b>
      )}
    </Text>
  );
}
