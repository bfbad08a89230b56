/** The cells that a sales line and a purchase line share. */
import type { ComboboxItem } from '@mantine/core';
import type { TFunction } from 'i18next';
import { useMemo, type ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { parseDate } from '#shared/core/dates';
import { COMMON_UNITS } from '#shared/domain/items/item';
import type { PricingRule } from '#shared/domain/vat/calculator';
import { formatRate, ratesInForce } from '#shared/domain/vat/rates';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { NumberField, optionsOf, SelectField, SuggestField } from '../../components/form/fields';
import type { GridColumn } from '../../components/form/LineGrid';
import { readLine, type LineValues } from './line-values';

export function lineColumns(t: TFunction, pricing: PricingRule['pricing']): GridColumn[] {
  return [
    { field: 'name', title: t('fields.name'), width: 'minmax(0, 1fr)' },
    { field: 'quantity', title: t('fields.quantity'), width: '76px', figure: true },
    { field: 'unit', title: t('fields.unit'), width: '52px' },
    { field: 'price', title: t(`fields.price.${pricing}`), width: '90px', figure: true },
    { field: 'discount', title: t('fields.discount'), width: '60px', figure: true },
    { field: 'rate', title: t('fields.vat'), width: '62px' },
    { field: 'value', title: t(`fields.value.${pricing}`), width: '104px', figure: true },
  ];
}

/** The rates in force on a typed date, or today while that cannot be read. */
export function useRateOptions(typedDate: string): ComboboxItem[] {
  const { language } = useWords();
  const { vatRates, today } = useSetup();
  const date = parseDate(typedDate) ?? today;
  return useMemo(
    () => optionsOf(ratesInForce(vatRates, date), (rate) => formatRate(rate, language)),
    [vatRates, date, language],
  );
}

export function LineValue({ path }: { path: string }): ReactNode {
  const { amount } = useWords();
  const values = useWatch({ name: path }) as LineValues | undefined;
  const line = values && readLine(values);
  return <span className="figure">{line ? amount(line.value) : '–'}</span>;
}

interface Props {
  readonly path: string;
  readonly pricing: PricingRule['pricing'];
  readonly rates: readonly ComboboxItem[];
}

/** Every cell after the name. */
export function LineCells({ path, pricing, rates }: Props): ReactNode {
  const { t } = useWords();
  return (
    <>
      <NumberField bare name={`${path}.quantity`} label={t('fields.quantity')} />
      <SuggestField
        bare
        name={`${path}.unit`}
        label={t('fields.unit')}
        suggestions={COMMON_UNITS}
      />
      <NumberField bare name={`${path}.price`} label={t(`fields.price.${pricing}`)} places={2} />
      <NumberField bare name={`${path}.discount`} label={t('fields.discount')} />
      <SelectField bare name={`${path}.rate`} label={t('fields.vat')} options={rates} />
      <LineValue path={path} />
    </>
  );
}
