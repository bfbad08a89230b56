/** A catalogue price is in PLN, net or gross. A document may want it the other way, or in euro. */
import { useEffect, useEffectEvent, useRef } from 'react';
import { useFormContext } from 'react-hook-form';
import { Decimal, parseDecimal, type DecimalText } from '#shared/core/decimal';
import { amountToText, roundToAmount } from '#shared/core/money';
import { convertPrice } from '#shared/domain/items/price';
import type { PricingRule } from '#shared/domain/vat/calculator';
import type { RateCode } from '#shared/domain/vat/rates';
import { useWords } from '../../app/i18n';
import { typedDecimal } from '../../components/form/typed';
import type { Listing, SalesLineValues } from './sales-values';

export interface PriceBasis {
  readonly pricing: PricingRule['pricing'];
  /** PLN for a unit of the document's currency. Null while that is not known. */
  readonly exchangeRate: DecimalText | null;
}

/** Empty without an exchange rate: a price in złoty must never pass for one in euro. */
export function listedPrice(
  listed: Listing,
  rate: RateCode,
  { pricing, exchangeRate }: PriceBasis,
): DecimalText {
  if (exchangeRate === null) return '';
  const price = convertPrice(listed.price, rate, listed.pricing, pricing);
  return exchangeRate === '1'
    ? price
    : amountToText(roundToAmount(new Decimal(price).div(exchangeRate)));
}

/** Null if the price is to stay as it was typed. */
function repriced(
  { itemId, listed, rate, price }: SalesLineValues,
  from: PriceBasis,
  to: PriceBasis,
): DecimalText | null {
  if (itemId === '') return null;
  const typed = parseDecimal(price);
  if (listed) {
    const proposed = listedPrice(listed, rate, from);
    const isUntouched = proposed === '' ? price === '' : typed?.equals(proposed);
    if (isUntouched) return listedPrice(listed, rate, to);
  }
  return typed && from.pricing !== to.pricing
    ? convertPrice(typed.toFixed(), rate, from.pricing, to.pricing)
    : null;
}

/** Keeps the catalogue's lines worth the same when the way of pricing changes. */
export function useRepricing(basis: PriceBasis): void {
  const { language } = useWords();
  const { getValues, setValue } = useFormContext<{ lines: SalesLineValues[] }>();
  const known = useRef(basis);
  const reprice = useEffectEvent((to: PriceBasis) => {
    const from = known.current;
    if (from === to) return;
    known.current = to;
    getValues('lines').forEach((line, index) => {
      const price = repriced(line, from, to);
      if (price !== null)
        setValue(`lines.${index}.price`, price && typedDecimal(price, language, 2));
    });
  });
  useEffect(() => reprice(basis), [basis]);
}
