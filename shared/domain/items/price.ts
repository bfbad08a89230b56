import { Decimal, type DecimalText } from '#shared/core/decimal';
import { amountToText, roundToAmount } from '#shared/core/money';
import type { PricingRule } from '../vat/calculator';
import { percentOf, type RateCode } from '../vat/rates';

type Pricing = PricingRule['pricing'];

/** A catalogue price for a document priced the other way, to the grosz: 100 net is 123.00 gross. */
export function convertPrice(
  price: DecimalText,
  rate: RateCode,
  from: Pricing,
  to: Pricing,
): DecimalText {
  if (from === to) return price;
  const factor = percentOf(rate).plus(100).div(100);
  const exact = to === 'gross' ? new Decimal(price).times(factor) : new Decimal(price).div(factor);
  return amountToText(roundToAmount(exact));
}
