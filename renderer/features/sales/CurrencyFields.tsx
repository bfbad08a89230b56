import { useEffect, type ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import { HOME_CURRENCY, type Currency } from '#shared/core/money';
import { CURRENCIES } from '#shared/domain/currencies/currencies';
import { useWords } from '../../app/i18n';
import { FieldRow, optionsOf, SelectField } from '../../components/form/fields';
import { ExchangeRateField } from '../currencies/ExchangeRateField';
import { blankRate, needsTwoRates, type ExchangeValues, type RateEvents } from './exchange-values';

export function CurrencyField({ among = CURRENCIES }: { among?: readonly Currency[] }): ReactNode {
  const { t } = useWords();
  const { setValue } = useFormContext<ExchangeValues>();
  const forgetRates = (): void => {
    setValue('vatExchangeRate', blankRate());
    setValue('incomeTaxExchangeRate', blankRate());
  };
  return (
    <SelectField
      name="currency"
      label={t('sales.currency')}
      options={optionsOf(among, (code) => code)}
      onEdited={forgetRates}
    />
  );
}

/** One rate while VAT and income tax share a day, unless `both` are asked for. Nothing in PLN. */
export function RateFields({
  events,
  both = false,
}: {
  events: RateEvents;
  both?: boolean;
}): ReactNode {
  const { t } = useWords();
  const { getValues, setValue } = useFormContext<ExchangeValues>();
  const currency = useWatch<ExchangeValues, 'currency'>({ name: 'currency' });
  const hasSecond = events.incomeTax !== null && (both || needsTwoRates(events));
  useEffect(() => {
    // A rate that is out of sight must not be booked.
    if (!hasSecond && getValues('incomeTaxExchangeRate.value') !== '')
      setValue('incomeTaxExchangeRate', blankRate());
  }, [hasSecond, getValues, setValue]);
  if (currency === HOME_CURRENCY) return null;
  return (
    <FieldRow key={currency} widths="1fr 1fr" skipped>
      <ExchangeRateField
        name="vatExchangeRate"
        label={t(hasSecond ? 'sales.vatRate' : 'sales.rate', { currency })}
        currency={currency}
        eventDate={events.vat}
      />
      {hasSecond && (
        <ExchangeRateField
          name="incomeTaxExchangeRate"
          label={t('sales.incomeTaxRate', { currency })}
          currency={currency}
          eventDate={events.incomeTax}
        />
      )}
    </FieldRow>
  );
}
