import type { ComboboxItem } from '@mantine/core';
import { lazy, memo, Suspense, type ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import { pick } from '#shared/core/collections';
import type { Item } from '#shared/domain/items/item';
import { DEPOSIT, EXEMPT, formatRate, isPercentage, type RateCode } from '#shared/domain/vat/rates';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { typedDecimal } from '../../components/form/typed';
import { usualRate } from '../documents/line-values';
import { LineCells } from '../documents/LineCells';
import { ItemPicker } from '../items/ItemPicker';
import type { LinePart } from './extras/line-values';
import type { LineSetting } from './extras/LineParts';
import { LineDetails } from './LineDetails';
import { listedPrice, type PriceBasis } from './prices';
import type { SalesLineValues } from './sales-values';

const LineParts = lazy(async () => ({ default: (await import('./extras/LineParts')).LineParts }));

interface Props {
  readonly path: string;
  readonly basis: PriceBasis;
  readonly rates: readonly ComboboxItem[];
  /** Shown in place of the line's own rate, which is kept in case the procedure changes again. */
  readonly shownRate: RateCode | null;
  /** Given to a picked item in place of its own rate. */
  readonly givenRate: RateCode | null;
  readonly setting: LineSetting | undefined;
  readonly isInvoiced: boolean;
}

export const SalesLine = memo(function SalesLine({
  path,
  basis,
  rates,
  shownRate,
  givenRate,
  setting,
  isInvoiced,
}: Props): ReactNode {
  const { language } = useWords();
  const setup = useSetup();
  const { setValue, clearErrors } = useFormContext();
  const [ownRate, parts] = useWatch({ name: [`${path}.rate`, `${path}.parts`] }) as [
    RateCode,
    LinePart[] | undefined,
  ];
  const setFields = (fields: Partial<SalesLineValues>): void => {
    for (const [field, value] of Object.entries(fields)) setValue(`${path}.${field}`, value);
    clearErrors(path);
  };
  const takeItem = (item: Item): void => {
    const rate =
      setup.company.vatStatus === 'exempt' && isPercentage(item.rate) ? EXEMPT : item.rate;
    const price = listedPrice(item, rate, basis);
    setFields({
      ...pick(item, ['unit', 'kind', 'gtu', 'pkwiu', 'ean']),
      rate: givenRate ?? rate,
      price: price && typedDecimal(price, language, 2),
      listed: pick(item, ['price', 'pricing', 'exemptionBasis']),
    });
  };
  const underProcedure = shownRate && [
    {
      value: ownRate === DEPOSIT ? usualRate(setup) : ownRate,
      label: formatRate(shownRate, language),
    },
    { value: DEPOSIT, label: formatRate(DEPOSIT, language) },
  ];
  return (
    <>
      <ItemPicker
        path={path}
        pricing={basis.pricing}
        onPicked={takeItem}
        onCleared={() => setFields({ gtu: '', pkwiu: '', ean: '', listed: null })}
      />
      <LineCells path={path} pricing={basis.pricing} rates={underProcedure || rates} />
      <LineDetails path={path} parts={parts ?? []} offered={setting?.offered} />
      {setting && parts && parts.length > 0 && (
        <Suspense>
          <LineParts path={path} parts={parts} setting={setting} isInvoiced={isInvoiced} />
        </Suspense>
      )}
    </>
  );
});
