import { isPresent } from '#shared/core/collections';
import type { Language } from '#shared/core/phrase';
import type { Item, ItemKind } from '#shared/domain/items/item';
import { convertPrice } from '#shared/domain/items/price';
import type { SaleHistory, SalesDocument, SalesLine } from '#shared/domain/sales/invoice';
import type { PricingRule } from '#shared/domain/vat/calculator';
import { typedDecimal } from '../../components/form/typed';
import { blankLine, lineValuesOf, readLine, type LineValues } from '../documents/line-values';

/** What the catalogue said when the line's item was picked. */
export type Listing = Pick<Item, 'price' | 'pricing' | 'rate' | 'exemptionBasis'>;

export interface SalesLineValues extends LineValues {
  listed: Listing | null;
  kind: ItemKind;
  gtu: string;
  pkwiu: string;
  ean: string;
}

export function blankSalesLine(rate: string, discount = ''): SalesLineValues {
  return {
    ...blankLine(rate, discount),
    listed: null,
    kind: 'service',
    gtu: '',
    pkwiu: '',
    ean: '',
  };
}

export function salesLineValuesOf(line: SalesLine, language: Language): SalesLineValues {
  const { kind, gtu, pkwiu, ean } = line;
  return { ...lineValuesOf(line, language), listed: null, kind, gtu, pkwiu, ean };
}

/** The lines whose figures can be read so far. */
export function readSalesLines(lines: readonly SalesLineValues[]): SalesLine[] {
  return lines.map(readLine).filter(isPresent);
}

/** A catalogue line's price once the document is priced the other way. Free text stays as typed. */
export function repriced(
  line: SalesLineValues,
  to: PricingRule['pricing'],
  language: Language,
): string {
  const { itemId, listed, rate } = line;
  const from = to === 'net' ? 'gross' : 'net';
  const price = readLine(line)?.price;
  if (itemId === '' || price === undefined) return line.price;
  // From the catalogue's own price where possible, so that switching back loses no grosz.
  const isListed =
    listed && Number(convertPrice(listed.price, rate, listed.pricing, from)) === Number(price);
  const converted = isListed
    ? convertPrice(listed.price, rate, listed.pricing, to)
    : convertPrice(price, rate, from, to);
  return typedDecimal(converted, language, 2);
}

/** A sale as it now stands or, if it was corrected to nothing, as it last stood. */
export function lastLiveState({ invoice, corrections }: SaleHistory): SalesDocument {
  const sale =
    corrections.findLast(({ lines }) => lines.some(({ quantity }) => quantity !== '0')) ?? invoice;
  return { ...sale, lines: sale.lines.filter(({ quantity }) => quantity !== '0') };
}
