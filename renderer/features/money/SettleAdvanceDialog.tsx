import { Checkbox, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import type { EmployeeAccount } from '#shared/books/money/employee-items';
import { formatDate, parseDate } from '#shared/core/dates';
import {
  formatMoney,
  HOME_CURRENCY,
  magnitude,
  ZERO,
  type Amount,
  type Currency,
} from '#shared/core/money';
import { reckon, type Accountable } from '#shared/domain/money/advance-settlement';
import { fittingAccount } from '#shared/domain/money/money-account';
import { useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { DateField } from '../../components/form/DateField';
import { CheckField, FieldRow, NumberField, TextField } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { readAmount } from '../../components/form/typed';
import { SmallTable } from '../../components/SmallTable';
import { ExchangeRateField } from '../currencies/ExchangeRateField';
import { AccountField } from './AccountField';
import { showingOutcome } from './parts';
import { BLANK_RATE, type RateValues } from './rate-values';

interface Values {
  counterpartyId: string;
  date: string;
  note: string;
  /** The ticked items. */
  lines: { itemId: string; amount: string }[];
  paysRest: boolean;
  moneyAccountId: string;
  exchangeRate: RateValues;
}

export function RestText({ rest, currency }: { rest: Amount; currency: Currency }): ReactNode {
  const { t, language } = useWords();
  const amount = formatMoney(magnitude(rest), language, currency);
  return t(rest < 0 ? 'money.advances.toTopUp' : 'money.advances.toReturn', { amount });
}

function Fields({ items }: { items: readonly Accountable[] }): ReactNode {
  const { t, language, amount } = useWords();
  const { setValue } = useFormContext<Values>();
  const { lines, paysRest, date } = useWatch() as Values;
  const ticked = lines.flatMap((line) =>
    items
      .filter(({ itemId }) => itemId === line.itemId)
      .map((item) => ({ ...item, agreed: readAmount(line.amount) ?? undefined })),
  );
  const { currency, rest, values } = reckon(ticked);
  const lineOf = ({ itemId }: Accountable): Values['lines'][number] | undefined =>
    lines.find((line) => line.itemId === itemId);
  const toggle = (toggled: Accountable): void =>
    setValue(
      'lines',
      items
        .filter((item) => (lineOf(item) !== undefined) !== (item === toggled))
        .map((item) => lineOf(item) ?? { itemId: item.itemId, amount: '' }),
    );
  const rowOf = (item: Accountable): ReactNode[] => {
    const { document, seller, title } = item;
    const index = ticked.findIndex(({ itemId }) => itemId === item.itemId);
    const figure = (
      <div key="figure">
        {formatMoney(item.open, language, item.currency)}
        {index >= 0 && item.currency !== currency && (
          <NumberField
            key={index}
            bare
            name={`lines.${index}.amount`}
            label={t('money.advances.cost', { number: document.number, currency })}
            placeholder={`${amount(values[index] ?? ZERO)} ${currency}`}
            places={2}
          />
        )}
      </div>
    );
    return [
      <Checkbox
        key="tick"
        radius="sm"
        label={document.number}
        checked={index >= 0}
        onChange={() => toggle(item)}
      />,
      formatDate(document.issueDate),
      [seller, title].filter(Boolean).join(', '),
      item.isAdvance && figure,
      !item.isAdvance && figure,
    ];
  };
  const columns = [
    { title: t('fields.document'), width: 170 },
    { title: t('fields.date') },
    { title: t('payments.title') },
    { title: t('money.advances.advance'), figure: true, width: 120 },
    { title: t('money.advances.expense'), figure: true, width: 130 },
  ];
  return (
    <>
      <FieldRow widths="1fr 150px">
        <TextField first name="note" label={t('money.advances.note')} />
        <DateField name="date" label={t('fields.date')} />
      </FieldRow>
      <div data-enter-skip>
        <SmallTable columns={columns} rows={items.map(rowOf)} />
      </div>
      <Text fw={650} ta="right" role="status">
        <RestText rest={rest} currency={currency} />
      </Text>
      {rest !== 0 && (
        <CheckField
          name="paysRest"
          label={t(rest > 0 ? 'money.advances.returnNow' : 'money.advances.topUpNow')}
        />
      )}
      {rest !== 0 && paysRest && (
        <FieldRow widths="1fr 1fr">
          <AccountField name="moneyAccountId" label={t('payments.account')} />
          {currency !== HOME_CURRENCY && (
            <ExchangeRateField
              key={currency}
              name="exchangeRate"
              label={t('money.rateOf', { currency })}
              currency={currency}
              eventDate={parseDate(date)}
            />
          )}
        </FieldRow>
      )}
    </>
  );
}

export function SettleAdvanceDialog({
  employee,
  onClose,
}: {
  employee: EmployeeAccount;
  onClose: () => void;
}): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const { today, moneyAccounts } = useSetup();
  const { id, name, items } = employee;
  const { currency } = reckon(items);
  const holding = moneyAccounts.filter((account) => account.currency === currency);
  const account =
    fittingAccount(holding, 'cash', currency) ?? fittingAccount(holding, 'bank', currency);
  return (
    <FormDialog<Values>
      title={`${t('money.advances.settle')}: ${name}`}
      size={860}
      initial={{
        counterpartyId: id,
        date: formatDate(today),
        note: items.find(({ isAdvance }) => isAdvance)?.title ?? '',
        lines: items.map(({ itemId }) => ({ itemId, amount: '' })),
        paysRest: account !== undefined,
        moneyAccountId: account?.id ?? '',
        exchangeRate: BLANK_RATE,
      }}
      send={(values, options) =>
        books.execute(
          'settleAdvance',
          values.paysRest ? values : { ...values, moneyAccountId: '' },
          options,
        )
      }
      submitLabel={t('money.advances.settle')}
      onClose={showingOutcome(onClose)}
    >
      <Fields items={items} />
    </FormDialog>
  );
}
