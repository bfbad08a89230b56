import { Button, Checkbox, Group, Text } from '@mantine/core';
import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { useFormContext } from 'react-hook-form';
import { groupBy } from '#shared/core/collections';
import { formatDate } from '#shared/core/dates';
import { formatMoney, ZERO } from '#shared/core/money';
import { canSplit, isLargeDeal } from '#shared/domain/transfers/orders';
import { vatShare, type Payable } from '#shared/domain/transfers/payables';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { CheckField, NumberField } from '../../components/form/fields';
import { readAmount } from '../../components/form/typed';
import { Panel } from '../../components/Page';
import { SmallTable } from '../../components/SmallTable';
import { isPayable, tickedValues, type BatchValues, type TickedValues } from './batch-values';
import { PayableNotes, Payee } from './PayableCells';
import { WhiteListButton } from './WhiteListButton';

interface Props {
  readonly payables: readonly Payable[];
  readonly hidden: number;
  readonly ticked: readonly TickedValues[];
}

function SplitCell({
  payable,
  row,
  place,
}: {
  payable: Payable;
  row: TickedValues;
  place: number;
}): ReactNode {
  const { t, amount } = useWords();
  return (
    <Group gap={6} wrap="nowrap">
      <CheckField
        bare
        name={`payables.${place}.split`}
        label={t('transfers.splitOf', { number: payable.number })}
      />
      <Text size="xs" c="dimmed" style={{ whiteSpace: 'nowrap' }}>
        {row.split &&
          t('transfers.vat', { amount: amount(vatShare(payable, readAmount(row.amount) ?? ZERO)) })}
      </Text>
    </Group>
  );
}

export function PayablesPanel({ payables, hidden, ticked }: Props): ReactNode {
  const { t, language } = useWords();
  const { today } = useSetup();
  const form = useFormContext<BatchValues>();
  const tickedById = new Map(ticked.map((row, place) => [row.id, { row, place }]));
  /** Kept in the order of the list, which is then the order of the batch. */
  const tick = (isWanted: (payable: Payable) => boolean): void => {
    const rows = payables
      .filter(isWanted)
      .map((one) => tickedById.get(one.id)?.row ?? tickedValues(one, language));
    form.clearErrors('payables');
    form.setValue('payables', rows);
  };
  const isTicked = ({ id }: Payable): boolean => tickedById.has(id);
  // What was paid while the draft lay waiting, or cannot be paid from this account, has no row to untick.
  const dropUnlisted = useEffectEvent(() => {
    if (payables.filter(isTicked).length < ticked.length) tick(isTicked);
  });
  useEffect(() => dropUnlisted(), [payables]);

  const byPayee = groupBy(payables.filter(isTicked), ({ payee }) => payee.id);
  const isLarge = (one: Payable): boolean =>
    isLargeDeal((isTicked(one) && byPayee.get(one.payee.id)) || [one]);
  const columns = [
    { title: t('fields.document') },
    { title: t('transfers.payee') },
    { title: t('transfers.due'), width: 92 },
    { title: t('transfers.notes') },
    { title: t('transfers.toPay'), figure: true },
    { title: t('transfers.amount'), figure: true, width: 130 },
    { title: t('transfers.split'), width: 125 },
  ];
  const rows = payables.map((payable) => {
    const { id, number, instalment, due, open, currency } = payable;
    const own = tickedById.get(id);
    const label = instalment
      ? `${number}, ${t('transfers.instalment', { ...instalment, position: String(instalment.position) })}`
      : number;
    const errors = own && form.formState.errors.payables?.[own.place];
    return [
      <Checkbox
        key="tick"
        radius="sm"
        label={label}
        styles={{ label: { overflowWrap: 'anywhere' } }}
        disabled={!own && !isPayable(payable)}
        checked={own !== undefined}
        onChange={() => tick((one) => isTicked(one) !== (one === payable))}
      />,
      <Payee key="payee" payable={payable} />,
      <Text key="due" inherit c={due < today ? 'var(--bad)' : undefined}>
        {formatDate(due)}
      </Text>,
      <PayableNotes
        key="notes"
        payable={payable}
        isLarge={isLarge(payable)}
        problem={(errors?.amount ?? errors?.split)?.message}
      />,
      formatMoney(open, language, currency),
      own && (
        <NumberField
          key={own.place}
          bare
          name={`payables.${own.place}.amount`}
          label={t('transfers.amountOf', { number: label })}
          places={2}
        />
      ),
      own && canSplit(payable) && <SplitCell key={own.place} payable={payable} {...own} />,
    ];
  });
  const actions = (
    <Group gap="xs">
      <WhiteListButton payables={payables.filter(isTicked).filter(isLarge)} />
      {ticked.length > 0 && (
        <Button variant="subtle" size="compact-sm" onClick={() => tick(() => false)}>
          {t('transfers.none')}
        </Button>
      )}
      {/* What is to be paid by card or in cash is left to be ticked on purpose. */}
      <Button
        variant="light"
        size="compact-sm"
        disabled={rows.length === 0}
        onClick={() =>
          tick(
            (one) =>
              isTicked(one) || (isPayable(one) && one.method === 'transfer' && !one.isMarkedPaid),
          )
        }
      >
        {t('transfers.all')}
      </Button>
    </Group>
  );
  return (
    <Panel title={t('transfers.payables')} action={actions}>
      <div data-enter-skip>{rows.length > 0 && <SmallTable columns={columns} rows={rows} />}</div>
      <Text size="sm" c="dimmed" mt={6}>
        {rows.length === 0 && t('transfers.noPayables')}{' '}
        {hidden > 0 && t('transfers.hidden', { count: hidden })}
      </Text>
    </Panel>
  );
}
