import { Checkbox, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import type { OpenItemEntry } from '#shared/books/settlements/books';
import { formatDate } from '#shared/core/dates';
import { magnitude, subtract, sumOf, ZERO } from '#shared/core/money';
import { useWords } from '../../app/i18n';
import { readAmount, typedAmount } from '../../components/form/typed';
import { Panel } from '../../components/Page';
import { SmallTable } from '../../components/SmallTable';
import { shareOut, sumOpen, type PaymentValues } from './payment-values';

/** The counterparty's open documents, to tick, with what the payment gives each. */
export function SettledItems({ items }: { items: readonly OpenItemEntry[] }): ReactNode {
  const { t, language, amount, money } = useWords();
  const form = useFormContext<PaymentValues>();
  const [ticked, typed] = useWatch<PaymentValues, ['ticked', 'amount']>({
    name: ['ticked', 'amount'],
  });
  const paid = readAmount(typed) ?? ZERO;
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
      amount(magnitude(item.open)),
      share && <b key="share">{amount(share)}</b>,
    ];
  });
  return (
    <Panel title={t('payments.items')}>
      <div data-enter-skip>{rows.length > 0 && <SmallTable columns={columns} rows={rows} />}</div>
      {rows.length === 0 && (
        <Text size="sm" c="dimmed">
          {t('payments.noItems')}
        </Text>
      )}
      {unallocated > 0 && (
        <Text size="sm" c="var(--attention)" mt={8} role="status">
          {t('payments.unallocated', { amount: money(unallocated) })}
        </Text>
      )}
    </Panel>
  );
}
