import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { groupBy } from '#shared/core/collections';
import { addDays, formatDate, parseDate, type CalendarDate } from '#shared/core/dates';
import { formatMoney, sumOf, type Currency } from '#shared/core/money';
import { CURRENCIES } from '#shared/domain/currencies/currencies';
import {
  differenceOf,
  isPrepayment,
  revalue,
  toRevalue,
  type Holding,
} from '#shared/domain/valuation/revaluation';
import { useAnswer, useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { DateField } from '../../components/form/DateField';
import { CheckField, FieldRow } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { ExchangeRateField } from '../currencies/ExchangeRateField';
import { showingOutcome } from '../money/parts';
import { BLANK_RATE, readRate, type RateValues } from '../money/rate-values';
import { lastMonthEnd } from './last-month-end';

interface RateProps {
  readonly currency: Currency;
  readonly date: CalendarDate;
  readonly holdings: readonly Holding[];
}

function RateRow({ currency, date, holdings }: RateProps): ReactNode {
  const { t, language, money } = useWords();
  const name = `rates.${currency}`;
  const rate = readRate(useWatch({ name }) as RateValues);
  const net = formatMoney(
    sumOf(holdings, ({ amount }) => amount),
    language,
    currency,
  );
  return (
    <FieldRow widths="1fr 1fr">
      {/* The field offers the rate of the working day before its event, and this needs the day's own. */}
      <ExchangeRateField
        name={name}
        label={t('money.rateOf', { currency })}
        currency={currency}
        eventDate={addDays(date, 1)}
      />
      <Text size="sm" mt={22} role="status">
        {t('valuation.holdings', { lines: String(holdings.length), net })}
        <br />
        {rate && (
          <b>
            {t('valuation.difference', {
              amount: money(sumOf(holdings, (one) => differenceOf(revalue(one, rate)))),
            })}
          </b>
        )}
      </Text>
    </FieldRow>
  );
}

function Fields(): ReactNode {
  const { t } = useWords();
  const date = parseDate(useWatch({ name: 'date' }) as string);
  const all = useAnswer('currencyHoldings', date ? { date } : null) ?? [];
  const holdings = toRevalue(all, useWatch({ name: 'withoutPrepayments' }) as boolean);
  return (
    <>
      <FieldRow widths="200px">
        <DateField first name="date" label={t('valuation.asOf')} />
      </FieldRow>
      {date &&
        [...groupBy(holdings, ({ currency }) => currency)].map(([currency, held]) => (
          <RateRow key={currency} currency={currency} date={date} holdings={held} />
        ))}
      {all.some(isPrepayment) && (
        <CheckField name="withoutPrepayments" label={t('valuation.withoutPrepayments')} />
      )}
      <Text size="sm" c="dimmed">
        {t('valuation.revaluationText')}
      </Text>
    </>
  );
}

export function RevaluationDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const { today } = useSetup();
  const rates = Object.fromEntries(CURRENCIES.map((currency) => [currency, BLANK_RATE]));
  return (
    <FormDialog
      title={t('valuation.revaluation')}
      initial={{ date: formatDate(lastMonthEnd(today)), rates, withoutPrepayments: false }}
      send={(values, options) => books.execute('revalueCurrencies', values, options)}
      submitLabel={t('valuation.book')}
      onClose={showingOutcome(onClose)}
    >
      <Fields />
    </FormDialog>
  );
}
