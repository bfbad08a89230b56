import { isPresent } from '#shared/core/collections';
import { parseDecimal } from '#shared/core/decimal';
import type { Language } from '#shared/core/phrase';
import { isTooLarge } from '#shared/domain/documents/lines';
import type { Item, ItemKind } from '#shared/domain/items/item';
import type {
  SaleHistory,
  SalesDocument,
  SalesLine,
  SalesLineTerms,
} from '#shared/domain/sales/invoice';
import type { SaleProcedure } from '#shared/domain/sales/procedures';
import { typedDecimal } from '../../components/form/typed';
import { blankLine, lineValuesOf, readLine, type LineValues } from '../documents/line-values';
import { linePartValuesOf, readLineParts, type LinePartValues } from './extras/line-values';

/** What the catalogue said when the line's item was picked. */
export type Listing = Pick<Item, 'price' | 'pricing' | 'exemptionBasis'>;

export interface SalesLineValues extends LineValues, LinePartValues {
  listed: Listing | null;
  kind: ItemKind;
  gtu: string;
  pkwiu: string;
  ean: string;
  cost: string;
}

export function blankSalesLine(rate: string, discount = ''): SalesLineValues {
  const marks = { gtu: '', pkwiu: '', ean: '' };
  return {
    ...blankLine(rate, discount),
    ...marks,
    listed: null,
    kind: 'service',
    cost: '',
    parts: [],
    ownSupply: false,
  };
}

/** What a free-text line most likely sells, which decides its revenue account. */
export function usualKind(procedure: SaleProcedure): ItemKind {
  return ['domestic', 'services-abroad', 'margin-travel'].includes(procedure) ? 'service' : 'goods';
}

export function salesLineValuesOf(line: ReadLine, language: Language): SalesLineValues {
  const { kind, gtu, pkwiu, ean } = line;
  const cost = line.cost === undefined ? '' : typedDecimal(line.cost, language, 2);
  return {
    ...lineValuesOf(line, language),
    ...linePartValuesOf(line, language),
    listed: null,
    kind,
    gtu,
    pkwiu,
    ean,
    cost,
  };
}

type ReadLine = SalesLineTerms & Pick<SalesLine, 'value'>;

/** Null while the line's figures cannot be read. */
export function readSalesLine(values: SalesLineValues): ReadLine | null {
  const line = readLine(values);
  if (!line) return null;
  const cost = parseDecimal(values.cost)?.toFixed();
  const { delivery, details, newVehicle, ownSupply } = readLineParts(values);
  return {
    ...line,
    delivery,
    details,
    newVehicle,
    ownSupply,
    cost: cost && !isTooLarge([{ ...line, price: cost }]) ? cost : undefined,
  };
}

export function readSalesLines(lines: readonly SalesLineValues[]): ReadLine[] {
  return lines.map(readSalesLine).filter(isPresent);
}

/** A sale as it now stands or, if it was corrected to nothing, as it last stood. */
export function lastLiveState({ invoice, corrections }: SaleHistory): SalesDocument {
  const isLive = ({ quantity }: SalesLine): boolean => quantity !== '0';
  const sale = corrections.findLast(({ lines }) => lines.some(isLive)) ?? invoice;
  return { ...sale, lines: sale.lines.filter(isLive) };
}
