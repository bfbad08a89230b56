import { Button, Checkbox, Group, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { get, useFormContext, useFormState, useWatch, type FieldError } from 'react-hook-form';
import type { OpenItemEntry } from '#shared/books/settlements/books';
import { formatDate } from '#shared/core/dates';
import { formatMoney, type Amount, type Currency } from '#shared/core/money';
import { currencyOfItem } from '#shared/domain/settlements/conversion';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { typedAmount } from '../../components/form/typed';
import { Panel } from '../../components/Page';
import { SmallTable } from '../../components/SmallTable';
import { PaymentOutlook } from '../settlements/PaymentOutlook';
import { openOf, shareOut, sumClaims } from '../settlements/payment-shares';
import { canSettle, type PaymentValues } from './payment-values';

interface Props {
  /** Everything that the counterparty has open. */
  readonly open: readonly OpenItemEntry[];
  readonly onCurrency: (currency: Currency) => void;
}

/** The counterparty's open documents, to tick, with what the payment gives each. */
export function SettledItems({ open, onCurrency }: Props): ReactNode {
  const { t, language } = useWords();
  const { moneyAccounts } = useSetup();
  const form = useFormContext<PaymentValues>();
  const values = useWatch() as PaymentValues;
  const { errors } = useFormState();
  const { ticked, currency } = values;
  const items = open.filter((item) => canSettle(values, item));
  const tickedIn = (ids: readonly string[]): OpenItemEntry[] =>
    items.filter(({ id }) => ids.includes(id));
  const shares = shareOut(values, tickedIn(ticked));
  const isConverted = (item: OpenItemEntry): boolean => currencyOfItem(item) !== currency;
  const hasConverted = tickedIn(ticked).some(isConverted);
  const otherCurrencies = [...new Set(items.filter(isConverted).map(currencyOfItem))].filter(
    (other) => moneyAccounts.some((account) => account.currency === other && !account.archived),
  );

  const take = (changes: Partial<Pick<PaymentValues, 'ticked' | 'shares'>>): void => {
    const next = { ...values, ...changes };
    form.setValue('ticked', next.ticked);
    form.setValue('shares', next.shares);
    const sum = sumClaims(next, tickedIn(next.ticked));
    if (!values.isAmountTyped) form.setValue('amount', sum > 0 ? typedAmount(sum, language) : '');
  };
  const toggle = ({ id }: OpenItemEntry): void =>
    take({
      ticked: ticked.includes(id) ? ticked.filter((one) => one !== id) : [...ticked, id],
      shares: { ...values.shares, [id]: {} },
    });
  /** It shows what was worked out, until the user types over it. */
  const amountField = (
    item: OpenItemEntry,
    field: 'amount' | 'itemAmount',
    given?: Amount,
  ): ReactNode => {
    const own = values.shares[item.id];
    const unit = field === 'amount' ? currency : currencyOfItem(item);
    // The command names a problem by the item's place among those that get a share.
    const name = `settles.${shares.findIndex((share) => share.item === item)}.${field}`;
    const edit = (text: string | undefined): void => {
      take({ shares: { ...values.shares, [item.id]: { ...own, [field]: text } } });
      form.clearErrors();
    };
    return (
      <TextInput
        key={field}
        name={name}
        error={(get(errors, name) as FieldError | undefined)?.message}
        size="xs"
        inputMode="decimal"
        aria-label={t('settlements.itemAmountFor', { currency: unit, number: item.number })}
        styles={{
          error: { whiteSpace: 'normal' },
          input: { textAlign: 'right', fontWeight: 600, fontSize: 'inherit' },
        }}
        rightSection={hasConverted && <Text size="xs">{unit}</Text>}
        rightSectionWidth={38}
        value={own?.[field] ?? (given ? typedAmount(given, language) : '')}
        onChange={(event) => edit(event.currentTarget.value)}
        onBlur={() => own?.[field] === '' && edit(undefined)}
      />
    );
  };
  const columns = [
    { title: t('fields.document') },
    { title: t('fields.issueDate') },
    { title: t('fields.dueDate') },
    { title: t('payments.open'), figure: true },
    ...(hasConverted ? [{ title: t('settlements.itemAmount'), figure: true, width: 160 }] : []),
    { title: t('payments.settled'), figure: true, width: 160 },
  ];
  const rows = items.map((item) => {
    const share = shares.find((one) => one.item === item);
    const isTicked = ticked.includes(item.id);
    const { position, count } = item.instalment ?? {};
    const part =
      position && t('settlements.instalmentOf', { position: String(position), all: String(count) });
    return [
      <Checkbox
        key="tick"
        radius="sm"
        label={part ? `${item.number}, ${part}` : item.number}
        checked={isTicked}
        onChange={() => toggle(item)}
      />,
      formatDate(item.issueDate),
      formatDate(item.date),
      formatMoney(openOf(item), language, currencyOfItem(item)),
      ...(hasConverted
        ? [isTicked && isConverted(item) && amountField(item, 'itemAmount', share?.settled)]
        : []),
      isTicked && amountField(item, 'amount', share?.paid),
    ];
  });
  const switches = (
    <Group gap={4}>
      {otherCurrencies.map((other) => (
        <Button key={other} variant="light" size="compact-sm" onClick={() => onCurrency(other)}>
          {t('settlements.payIn', { currency: other })}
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
      <PaymentOutlook shares={shares} />
    </Panel>
  );
}
