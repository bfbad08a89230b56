/** 500,00 zł a month from 15 March is 17 days of 31, which is 274,19 zł. */
import { Decimal } from '#shared/core/decimal';
import { roundToAmount } from '#shared/core/money';
import type { LineTerms } from '../documents/lines';
import { exactLineValue, lineValue } from '../vat/calculator';
import type { PartOfPeriod } from './schedule';

const PRICE_PLACES = [2, 3, 4, 5, 6, 7, 8];

/** The price is cut, with as few decimals as give the line its exact share. */
export function prorate<Line extends LineTerms>(
  line: Line,
  { days, wholeDays }: PartOfPeriod,
): Line {
  const share = roundToAmount(exactLineValue(line).times(days).div(wholeDays));
  const exact = new Decimal(line.price).times(days).div(wholeDays);
  const prices = PRICE_PLACES.map((places) => exact.toDecimalPlaces(places).toFixed());
  const price = prices.find((one) => lineValue({ ...line, price: one }) === share) ?? prices.at(-1);
  return { ...line, price, name: `${line.name} (${days}/${wholeDays} dni)` };
}
