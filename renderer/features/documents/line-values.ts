/** A document's line as it stands in a form, and what can be read from it so far. */
import type { Setup } from '#shared/books/company/queries';
import { parseDecimal } from '#shared/core/decimal';
import type { Language } from '#shared/core/phrase';
import { isTooLarge, type LineTerms } from '#shared/domain/documents/lines';
import { lineValue, type PriceTerms, type ValuedLine } from '#shared/domain/vat/calculator';
import { EXEMPT, ratesInForce } from '#shared/domain/vat/rates';
import { typedDecimal } from '../../components/form/typed';

export interface LineValues {
  itemId: string;
  name: string;
  unit: string;
  quantity: string;
  price: string;
  discount: string;
  rate: string;
}

export function blankLine(rate: string, discount = ''): LineValues {
  return { itemId: '', name: '', unit: 'szt.', quantity: '1', price: '', discount, rate };
}

export function isBlankLine({ name, price }: LineValues): boolean {
  return name.trim() === '' && price.trim() === '';
}

export function typedDiscount(discount: string, language: Language): string {
  return discount === '0' ? '' : typedDecimal(discount, language);
}

export function lineValuesOf(line: LineTerms, language: Language): LineValues {
  return {
    itemId: line.itemId ?? '',
    name: line.name,
    unit: line.unit,
    quantity: typedDecimal(line.quantity, language),
    price: typedDecimal(line.price, language, 2),
    discount: typedDiscount(line.discount, language),
    rate: line.rate,
  };
}

/** Null while the line's figures cannot be read. */
export function readLine<Values extends LineValues>(
  values: Values,
): (Values & PriceTerms & ValuedLine) | null {
  const [quantity, price, discount] = [values.quantity, values.price, values.discount || '0'].map(
    (typed) => parseDecimal(typed)?.toFixed(),
  );
  if (quantity === undefined || price === undefined || discount === undefined) return null;
  const terms = { quantity, price, discount };
  return isTooLarge([terms]) ? null : { ...values, ...terms, value: lineValue(terms) };
}

/** The standard rate, or "exempt" for a firm that charges no VAT. */
export function usualRate({ company, vatRates, today }: Setup): string {
  return company.vatStatus === 'exempt' ? EXEMPT : (ratesInForce(vatRates, today)[0] ?? EXEMPT);
}
