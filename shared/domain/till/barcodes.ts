/**
 * A scale prints an EAN-13 of its own: a prefix, the item's number, five digits of weight or price,
 * and the check digit. With the prefix 27 and weights, 27 00123 00754 x is 0,754 kg of item 123.
 */
import { Decimal, type DecimalText } from '#shared/core/decimal';
import { hundredths, roundToAmount, ZERO, type Amount } from '#shared/core/money';
import type { Company } from '../company/company';
import { isValidEan, type Item } from '../items/item';
import { convertPrice } from '../items/price';
import { EXEMPT, isPercentage } from '../vat/rates';
import { valueOf, type BasketLine } from './basket';

export const LABEL_CONTENTS = ['weight', 'price'] as const;

export interface ScaleRule {
  /** Two or three digits, from the range 20–29 that GS1 leaves to shops. */
  readonly prefix: string;
  /** In grams, or in grosz. */
  readonly holds: (typeof LABEL_CONTENTS)[number];
}

export interface ScaleLabel {
  /** What the item's code or barcode may be, the most exact first. */
  readonly codes: readonly string[];
  readonly holds: ScaleRule['holds'];
  readonly figure: number;
}

const FIGURE_START = 7;
const FIGURE_END = 12;

/** Null unless it is a scale's label with the right check digit. */
export function readScaleLabel(code: string, rules: readonly ScaleRule[]): ScaleLabel | null {
  const [rule] = rules
    .filter(({ prefix }) => code.startsWith(prefix))
    .sort((left, right) => right.prefix.length - left.prefix.length);
  if (!rule || code.length !== 13 || !isValidEan(code)) return null;
  const number = code.slice(rule.prefix.length, FIGURE_START);
  return {
    codes: [code.slice(0, FIGURE_START), number, String(Number(number))],
    holds: rule.holds,
    figure: Number(code.slice(FIGURE_START, FIGURE_END)),
  };
}

/** An exempt firm sells everything as exempt, whatever rate an imported or older item bears. */
export function asSoldBy({ vatStatus }: Pick<Company, 'vatStatus'>, item: Item): Item {
  return vatStatus === 'exempt' && isPercentage(item.rate) ? { ...item, rate: EXEMPT } : item;
}

export function grossPriceOf({ price, rate, pricing }: Item): Amount {
  return roundToAmount(new Decimal(convertPrice(price, rate, pricing, 'gross')));
}

export function lineOfItem(item: Item, quantity: DecimalText = '1'): BasketLine {
  return {
    itemId: item.id,
    kind: item.kind,
    name: item.printName || item.name,
    unit: item.unit,
    rate: item.rate,
    quantity,
    price: grossPriceOf(item),
    discount: null,
    deposit: item.deposit,
  };
}

/** The customer pays the price on the label: as a weight if one gives it, or else as one piece. */
export function lineOfLabel(item: Item, { holds, figure }: ScaleLabel): BasketLine {
  const line = { ...lineOfItem(item), deposit: ZERO };
  if (holds === 'weight') return { ...line, quantity: new Decimal(figure).div(1000).toFixed() };
  const quantity = new Decimal(figure)
    .div(line.price || 1)
    .toDecimalPlaces(3)
    .toFixed();
  return valueOf(quantity, line.price) === figure
    ? { ...line, quantity, labelled: true }
    : { ...line, unit: 'szt.', price: hundredths(figure), labelled: true };
}
