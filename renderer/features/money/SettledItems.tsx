import { Button, Checkbox, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import type { OpenItemEntry } from '#shared/books/settlements/books';
import { formatDate } from '#shared/core/dates';
import {
  formatMoney,
  HOME_CURRENCY,
  subtract,
  sumOf,
  ZERO,
  type Currency,
} from '#shared/core/money';
import { useWords } from '../../app/i18n';
import { readAmount, typedAmount } from '../../components/form/typed';
import { Panel } from '../../components/Page';
import { SmallTable } from '../../components/SmallTable';
import { ExchangeDifference } from './ExchangeDifference';
import {
  canSettle,
  currencyOf,
  openOf,
  shareOut,
  sumOpen,
  type PaymentValues,
} from './payment-values';

interface Props {
  /** Everything that the counterparty has open. */
  readonly open: readonly OpenItemEntry[];
  readonly onCurrency: (currency: Currency) => void;
}

/** The counterparty's open documents, to tick, with what the payment gives each. */
export function SettledItems({ open, onCurrency }: Props): ReactNode {
  const { t, language, amount } = useWords();
  const form = useFormContext<PaymentValues>();
  const values = useWatch() as PaymentValues;
  const { ticked, currency } = values;
  const items = open.filter((item) => canSettle(values, item));
  const otherCurrencies = [...new Set(open.map(currencyOf))].filter(
    (other) =>
      other !== currency && open.some((item) => canSettle({ ...values, currency: other }, item)),
  );
  const paid = readAmount(values.amount) ?? ZERO;
  const shares = shareOut(
    paid,
    items.filter(({ id }) => ticked.includes(id)),
  );
  const unallocated = subtract(
    paid,
    sumOf([...shares.values()], (share) => share),
  );

  const toggle = (toggled: OpenItemEntry): void => {
    const chosen = items.filter((item) => ticked.includes(item.id) !== (item === toggled));
    form.setValue(
      'ticked',
      chosen.map(({ id }) => id),
    );
    if (!form.getValues('isAmountTyped'))
      form.setValue('amount', chosen.length > 0 ? typedAmount(sumOpen(chosen), language) : '');
  };
  const columns = [
    { title: t('fields.document') },
    { title: t('fields.issueDate') },
    { title: t('fields.dueDate') },
    { title: t('payments.open'), figure: true },
    { title: t('payments.settled'), figure: true, width: 130 },
  ];
  const rows = items.map((item) => {
    const share = shares.get(item.id);
    return [
      <Checkbox
        key="tick"
        radius="sm"
        label={item.number}
        checked={ticked.includes(item.id)}
        onChange={() => toggle(item)}
      />,
      formatDate(item.issueDate),
      formatDate(item.date),
      formatMoney(openOf(item), language, currency),
      share && <b key="share">{amount(share)}</b>,
    ];
  });
  const switches = (
    <Group gap={4}>
      {otherCurrencies.map((other) => (
        <Button key={other} variant="light" size="compact-sm" onClick={() => onCurrency(other)}>
          {t('payments.itemsIn', { currency: other })}
        </Button>
      ))}
    </Group>
  );
  return (
    <Panel title={t('payments.items')} action={switches}>
      <div data-enter-skip>{rows.length > 0 && <SmallTable columns={columns} rows={rows} />}</div>
      {rows.length === 0 && (
        <Text size="sm" c="dimmed">
          {t('payments.noItems')}
        </Text>
      )}
      {currency !== HOME_CURRENCY && <ExchangeDifference shares={shares} />}
      {unallocated > 0 && (
        <Text size="sm" c="var(--attention)" mt={8} role="status">
          {t('payments.unallocated', { amount: formatMoney(unallocated, language, currency) })}
        </Text>
      )}
    </Panel>
  );
}
