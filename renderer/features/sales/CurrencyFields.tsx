import { useEffect, type ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import { HOME_CURRENCY, type Currency } from '#shared/core/money';
import { CURRENCIES } from '#shared/domain/currencies/currencies';
import { invoicedAccount } from '#shared/domain/money/money-account';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { FieldRow, optionsOf, SelectField } from '../../components/form/fields';
import { ExchangeRateField } from '../currencies/ExchangeRateField';
import { blankRate, needsTwoRates, type ExchangeValues, type RateEvents } from './exchange-values';

export function CurrencyField({ among = CURRENCIES }: { among?: readonly Currency[] }): ReactNode {
  const { t } = useWords();
  const { getValues, setValue } = useFormContext();
  const { moneyAccounts } = useSetup();
  const takeCurrency = (chosen: Currency): void => {
    const named = moneyAccounts.find(({ id }) => id === getValues('bankAccountId'));
    const fitting = invoicedAccount(moneyAccounts, chosen);
    if (named && fitting && named.currency !== fitting.currency)
      setValue('bankAccountId', fitting.id);
    const lines = (getValues('lines') ?? []) as { delivery?: object }[];
    const ofLines = lines.flatMap(({ delivery }, index) =>
      delivery ? [`lines.${index}.delivery.`] : [],
    );
    for (const path of ['', ...ofLines]) {
      setValue(`${path}vatExchangeRate`, blankRate());
      setValue(`${path}incomeTaxExchangeRate`, blankRate());
    }
  };
  return (
    <SelectField
      name="currency"
      label={t('sales.currency')}
      options={optionsOf(among, (code) => code)}
      onEdited={takeCurrency}
    />
  );
}

/** One rate while VAT and income tax share a day, unless `both` are asked for. Nothing in PLN. */
export function RateFields({
  events,
  both = false,
  path = '',
  of,
}: {
  events: RateEvents;
  both?: boolean;
  /** For a line's own rates, its place in the form, with a dot at the end, and the currency. */
  path?: string;
  of?: Currency;
}): ReactNode {
  const { t } = useWords();
  const { getValues, setValue } = useFormContext();
  const chosen = useWatch<ExchangeValues, 'currency'>({ name: 'currency' });
  const currency = of ?? chosen;
  const hasSecond = events.incomeTax !== null && (both || needsTwoRates(events));
  useEffect(() => {
    // A rate that is out of sight must not be booked.
    if (!hasSecond && getValues(`${path}incomeTaxExchangeRate.value`) !== '')
      setValue(`${path}incomeTaxExchangeRate`, blankRate());
  }, [hasSecond, path, getValues, setValue]);
  if (currency === HOME_CURRENCY) return null;
  return (
    <FieldRow key={currency} widths="1fr 1fr" skipped={path === ''}>
      <ExchangeRateField
        name={`${path}vatExchangeRate`}
        label={t(hasSecond ? 'sales.vatRate' : 'sales.rate', { currency })}
        currency={currency}
        eventDate={events.vat}
      />
      {hasSecond && (
        <ExchangeRateField
          name={`${path}incomeTaxExchangeRate`}
          label={t('sales.incomeTaxRate', { currency })}
          currency={currency}
          eventDate={events.incomeTax}
        />
      )}
    </FieldRow>
  );
}
