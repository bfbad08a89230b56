import { Checkbox, Input, Text } from '@mantine/core';
import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import type { AdvanceStanding } from '#shared/books/sales/advances';
import { formatDate } from '#shared/core/dates';
import { formatMoney } from '#shared/core/money';
import { sumTotals } from '#shared/domain/vat/calculator';
import { useFreshAnswer } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { useField } from '../../components/form/fields';
import { Panel } from '../../components/Page';
import { SmallTable } from '../../components/SmallTable';
import { isBlankLine } from '../documents/line-values';
import type { InvoiceValues } from './invoice-values';
import { useTakeOrder } from './use-order';

/** The buyer's advances, to tick. Ticking one makes the invoice a final one. */
export function OpenAdvances({ isExpected }: { isExpected: boolean }): ReactNode {
  const { t, language } = useWords();
  const { getValues } = useFormContext<InvoiceValues>();
  const takeOrder = useTakeOrder('undelivered');
  const counterpartyId = useWatch({ name: 'counterpartyId' }) as string;
  const { value: ticked, change, input } = useField<string[]>({ name: 'advanceIds', label: '' });
  const { answer, isFresh } = useFreshAnswer(
    'openAdvances',
    counterpartyId ? { counterpartyId } : null,
  );
  const open = isFresh ? answer : undefined;
  // Another buyer's advance, or one used up since the draft was saved, could not be unticked.
  const dropUnlisted = useEffectEvent((listed: readonly AdvanceStanding[]) => {
    const kept = ticked.filter((id) => listed.some(({ history }) => history.invoice.id === id));
    if (kept.length < ticked.length) change(kept);
  });
  useEffect(() => open && dropUnlisted(open), [open]);
  if (!isExpected && !open?.length) return null;

  const toggle = (advance: AdvanceStanding): void => {
    const { id } = advance.history.invoice;
    if (ticked.includes(id)) return change(ticked.filter((other) => other !== id));
    if (getValues('lines').every(isBlankLine)) takeOrder(advance);
    change([...ticked, id]);
  };
  const rows = (open ?? []).map((advance) => {
    const { id, number, issueDate, currency, orderNumber, lines } = advance.history.invoice;
    return [
      <Checkbox
        key="tick"
        name={input.name}
        radius="sm"
        label={number}
        checked={ticked.includes(id)}
        onChange={() => toggle(advance)}
      />,
      formatDate(issueDate),
      <Text key="order" size="sm" maw={240} truncate>
        {orderNumber || lines[0]?.name}
      </Text>,
      formatMoney(sumTotals(advance.left.totals).gross, language, currency),
    ];
  });
  const columns = [
    { title: t('fields.document') },
    { title: t('fields.date') },
    { title: t('advances.order') },
    { title: t('advances.open'), figure: true },
  ];
  return (
    <Panel title={t('advances.toDeduct')}>
      {rows.length > 0 ? (
        <div data-enter-skip={isExpected ? undefined : true}>
          <SmallTable columns={columns} rows={rows} />
        </div>
      ) : (
        <Text size="sm" c="dimmed">
          {t(open ? 'advances.none' : 'advances.pickBuyer')}
        </Text>
      )}
      {input.error && <Input.Error mt={6}>{input.error}</Input.Error>}
    </Panel>
  );
}
