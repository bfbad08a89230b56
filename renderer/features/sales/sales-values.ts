import { isPresent } from '#shared/core/collections';
import type { Language } from '#shared/core/phrase';
import type { ItemKind } from '#shared/domain/items/item';
import type { SalesLine } from '#shared/domain/sales/invoice';
import { blankLine, lineValuesOf, readLine, type LineValues } from '../documents/line-values';

export interface SalesLineValues extends LineValues {
  kind: ItemKind;
  gtu: string;
  pkwiu: string;
  ean: string;
}

export function blankSalesLine(rate: string, discount = ''): SalesLineValues {
  return { ...blankLine(rate, discount), kind: 'service', gtu: '', pkwiu: '', ean: '' };
}

export function salesLineValuesOf(line: SalesLine, language: Language): SalesLineValues {
  const { kind, gtu, pkwiu, ean } = line;
  return { ...lineValuesOf(line, language), kind, gtu, pkwiu, ean };
}

/** The lines whose figures can be read so far. */
export function readSalesLines(lines: readonly SalesLineValues[]): SalesLine[] {
  return lines.map(readLine).filter(isPresent);
}
