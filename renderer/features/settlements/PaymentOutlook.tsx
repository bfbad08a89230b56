import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { formatMoney, HOME_CURRENCY, subtract, sumOf } from '#shared/core/money';
import { partyOf } from '#shared/domain/counterparties/counterparty';
import { toHome } from '#shared/domain/currencies/exchange';
import { settle } from '#shared/domain/money/settling';
import { useAnswer, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { CheckField } from '../../components/form/fields';
import { readAmount } from '../../components/form/typed';
import { useCounterparty } from '../counterparties/CounterpartyPicker';
import type { PaymentValues } from '../money/payment-values';
import { readRate } from '../money/rate-values';
import { Difference } from './Difference';
import { restOf, type Share } from './payment-shares';

/** What a payment will book beyond its amount: an exchange difference, an excess, a write-off. */
export function PaymentOutlook({ shares }: { shares: readonly Share[] }): ReactNode {
  const { t, money, language } = useWords();
  const { moneyAccounts, today } = useSetup();
  const values = useWatch() as PaymentValues;
  const { currency } = values;
  const counterparty = useCounterparty(values.counterpartyId);
  const rules = useAnswer('settlementRules', undefined);
  const balances = useAnswer('itemBalances', { itemIds: shares.map(({ item }) => item.id) }) ?? [];
  const amount = readAmount(values.amount);
  const exchangeRate = currency === HOME_CURRENCY ? null : readRate(values.exchangeRate);
  const moneyAccount = moneyAccounts.find(({ id }) => id === values.moneyAccountId);
  if (!amount || !counterparty || !moneyAccount) return null;

  const items = shares.flatMap(({ item: { itemId }, paid, settled }) => {
    const item = balances.find(({ id }) => id === itemId);
    return item ? [{ item, number: '', amount: paid, itemAmount: settled }] : [];
  });
  const payment = {
    kind: `payment-${values.direction}` as const,
    purpose: values.purpose,
    // Items stand under the record that the counterparty may have been merged into.
    party: { ...partyOf(counterparty), id: items[0]?.item.counterpartyId ?? counterparty.id },
    issueDate: today,
    title: '',
    currency,
    amount,
    exchangeRate,
    moneyAccount,
  };
  const settled = (currency === HOME_CURRENCY || exchangeRate) && settle('', payment, items, rules);
  const booked = settled && settled.ok ? settled.value : null;
  const excess = subtract(
    amount,
    sumOf(shares, ({ paid }) => paid),
  );
  const isKept =
    booked !== null &&
    !booked.effects.clearings &&
    currency === HOME_CURRENCY &&
    sumOf(booked.allocations, (one) => one.amount) === amount;
  const rest = restOf(values, shares);
  return (
    <Stack gap={6} mt={8} data-enter-skip>
      {(exchangeRate || booked?.effects.clearings) && (
        <Text size="sm" role="status">
          {exchangeRate && t('payments.inHome', { amount: money(toHome(amount, exchangeRate)) })}{' '}
          {booked && <Difference effects={booked.effects} />}
        </Text>
      )}
      {excess > 0 && !(rest && values.writesOffRest) && (
        <Text size="sm" c="var(--attention)" role="status">
          {t(isKept ? 'settlements.staysOnInvoice' : 'payments.unallocated', {
            amount: formatMoney(excess, language, currency),
          })}
        </Text>
      )}
      {rest && (
        <CheckField
          name="writesOffRest"
          label={t(rest.isExcess ? 'settlements.writeOffExcess' : 'settlements.writeOffShortfall', {
            amount: formatMoney(rest.amount, language, rest.currency),
          })}
        />
      )}
    </Stack>
  );
}
