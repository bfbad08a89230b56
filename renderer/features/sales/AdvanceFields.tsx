/** What makes an invoice an advance one: its amount, its receipt and its order's other advances. */
import { Stack, Text } from '@mantine/core';
import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import { formatDate } from '#shared/core/dates';
import { parseDecimal } from '#shared/core/decimal';
import {
  formatMoney,
  HOME_CURRENCY,
  magnitude,
  roundToAmount,
  sumOf,
  toDecimal,
  type Amount,
} from '#shared/core/money';
import { leftOfOrder } from '#shared/domain/sales/advances';
import { latestOf } from '#shared/domain/sales/invoice';
import { totalsOfLines } from '#shared/domain/sales/sale-state';
import { sumTotals } from '#shared/domain/vat/calculator';
import { useAnswer, useFreshAnswer } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { FieldRow, NumberField, SelectField } from '../../components/form/fields';
import { typedAmount } from '../../components/form/typed';
import { Panel } from '../../components/Page';
import { useSketch } from './invoice-sketch';
import type { InvoiceValues } from './invoice-values';
import { useTakeOrder } from './use-order';

/** Offered when the buyer has an order with an advance that no final invoice has taken yet. */
export function OrderField(): ReactNode {
  const { t } = useWords();
  const takeOrder = useTakeOrder('whole');
  const [counterpartyId, chosenId] = useWatch<
    InvoiceValues,
    ['counterpartyId', 'earlierAdvanceId']
  >({ name: ['counterpartyId', 'earlierAdvanceId'] });
  const open = useAnswer('openAdvances', counterpartyId ? { counterpartyId } : null) ?? [];
  const chosen = useAnswer('advanceStanding', chosenId ? { id: chosenId } : null);
  const orders = [
    ...new Map(
      [...open, ...(chosen ? [chosen] : [])].map((one) => [one.order[0]?.invoice.id, one]),
    ).values(),
  ];
  if (orders.length === 0) return null;
  const options = orders.map(({ history, order }) => ({
    value: history.invoice.id,
    label: t('advances.nextAfter', {
      numbers: order.map(({ invoice }) => invoice.number).join(', '),
    }),
  }));
  const take = (id: string): void => {
    const advance = orders.find(({ history }) => history.invoice.id === id);
    if (advance) takeOrder(advance);
  };
  return (
    <Panel>
      <SelectField
        name="earlierAdvanceId"
        label={t('advances.forOrder')}
        options={[{ value: '', label: t('advances.newOrder') }, ...options]}
        onEdited={take}
      />
    </Panel>
  );
}

function ReceiptField({ values }: { values: InvoiceValues }): ReactNode {
  const { t, language } = useWords();
  const { getValues, setValue } = useFormContext<InvoiceValues>();
  const { currency } = values;
  const counterpartyId = values.payerId || values.counterpartyId;
  const { answer, isFresh } = useFreshAnswer(
    'openItemsOf',
    counterpartyId ? { counterpartyId } : null,
  );
  const receipts = (answer ?? [])
    .filter(
      ({ kind, foreign }) =>
        kind === 'payment-in' && (foreign?.currency ?? HOME_CURRENCY) === currency,
    )
    .map((item) => ({ ...item, left: magnitude(item.foreign?.open ?? item.open) }));
  const isGone =
    isFresh &&
    values.receiptItemId !== '' &&
    !receipts.some(({ id }) => id === values.receiptItemId);
  useEffect(() => {
    if (isGone) setValue('receiptItemId', '');
  }, [isGone, setValue]);

  const take = (id: string): void => {
    const receipt = receipts.find((one) => one.id === id);
    if (!receipt) return;
    setValue('saleDate', formatDate(receipt.issueDate));
    if (getValues('advanceAmount') === '')
      setValue('advanceAmount', typedAmount(receipt.left, language));
  };
  const options = receipts.map(({ id, number, issueDate, left }) => ({
    value: id,
    label: `${number} · ${formatDate(issueDate)} · ${formatMoney(left, language, currency)}`,
  }));
  return (
    <div>
      <SelectField
        name="receiptItemId"
        label={t('advances.receipt')}
        options={[{ value: '', label: t('advances.newReceipt') }, ...options]}
        onEdited={take}
      />
      {receipts.length > 0 && values.receiptItemId === '' && (
        <Text size="xs" c="var(--attention)" mt={4}>
          {t('advances.hasReceipts')}
        </Text>
      )}
    </div>
  );
}

export function AdvanceFields(): ReactNode {
  const { t, language } = useWords();
  const { getValues, setValue, clearErrors } = useFormContext<InvoiceValues>();
  const { values, sale } = useSketch();
  const { earlierAdvanceId: id, advancePercent } = values;
  const earlier = useAnswer('advanceStanding', id ? { id } : null)?.order ?? [];
  const order = sumTotals(leftOfOrder(totalsOfLines(sale), [])).gross;
  const advanced = sumOf(earlier, (advance) => sumTotals(latestOf(advance).wholeTotals).gross);
  const money = (amount: Amount): string => formatMoney(amount, language, sale.currency);

  const followPercent = useEffectEvent((whole: Amount) => {
    const percent = parseDecimal(getValues('advancePercent'));
    if (!percent) return;
    const isSound = !percent.isNegative() && percent.lessThanOrEqualTo(100);
    setValue(
      'advanceAmount',
      isSound ? typedAmount(roundToAmount(toDecimal(whole).times(percent).div(100)), language) : '',
    );
    clearErrors('advanceAmount');
  });
  useEffect(() => followPercent(order), [order, advancePercent]);
  return (
    <Panel title={t('advances.title')}>
      <Stack gap={8}>
        <FieldRow widths="1fr 110px 2fr">
          <NumberField
            name="advanceAmount"
            label={t('advances.amount')}
            places={2}
            onEdited={() => setValue('advancePercent', '')}
          />
          <NumberField name="advancePercent" label={t('advances.percent')} />
          <ReceiptField values={values} />
        </FieldRow>
        <Text size="xs" c="dimmed">
          {t('advances.orderIs', { amount: money(order) })}{' '}
          {earlier.length > 0 && t('advances.earlierAre', { amount: money(advanced) })}
        </Text>
      </Stack>
    </Panel>
  );
}
