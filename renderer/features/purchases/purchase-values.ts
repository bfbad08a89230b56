/** The purchase form's values: where they start, and the totals that they make so far. */
import type { Setup } from '#shared/books/company/queries';
import { isPresent } from '#shared/core/collections';
import { formatDate } from '#shared/core/dates';
import { add } from '#shared/core/money';
import type { Language } from '#shared/core/phrase';
import type { CostCategory } from '#shared/domain/purchases/purchase';
import {
  fromNet,
  mergeByRate,
  totalsByRate,
  type PricingRule,
  type RateTotal,
} from '#shared/domain/vat/calculator';
import { EXEMPT, ratesInForce } from '#shared/domain/vat/rates';
import type { Connection } from '../../app/books/connection';
import { readAmount, typedAmount } from '../../components/form/typed';
import { blankLine, lineValuesOf, readLine, type LineValues } from '../documents/line-values';
import { startingTerms, type TermsValues } from '../documents/payment-terms';

export interface PartValues {
  net: string;
  rate: string;
  vat: string;
  gross: string;
  category: CostCategory;
  /** The amount that the user typed, from which the others follow when the rate changes. */
  typed: 'net' | 'gross';
}

export interface PurchaseLineValues extends LineValues {
  category: CostCategory;
}

export interface PurchaseValues extends TermsValues, PricingRule {
  supplierNumber: string;
  correctedId: string;
  correctedNumber: string;
  receivedDate: string;
  description: string;
  entry: 'parts' | 'lines';
  parts: PartValues[];
  lines: PurchaseLineValues[];
}

/** Suppliers charge VAT whether or not this firm does. */
function standardRate({ vatRates, today }: Setup): string {
  return ratesInForce(vatRates, today)[0] ?? EXEMPT;
}

export function blankPart(setup: Setup, category: CostCategory = 'services'): PartValues {
  return { net: '', rate: standardRate(setup), vat: '', gross: '', category, typed: 'net' };
}

export function blankPurchaseLine(
  setup: Setup,
  category: CostCategory = 'services',
): PurchaseLineValues {
  return { ...blankLine(standardRate(setup)), category };
}

export function isBlankPart({ net, vat, gross }: PartValues): boolean {
  return (net + vat + gross).trim() === '';
}

/** A blank purchase, a `copy` of an earlier one, or a correction of the one it `corrects`. */
export async function startPurchase(
  parameters: URLSearchParams,
  books: Connection,
  setup: Setup,
  language: Language,
): Promise<PurchaseValues> {
  const { company, today } = setup;
  const sourceId = parameters.get('copy') ?? parameters.get('corrects');
  const found = sourceId ? (await books.query('document', { id: sourceId }))?.document : undefined;
  const source = found?.kind === 'purchase-invoice' ? found : undefined;
  const supplier = source && (await books.query('counterparty', { id: source.party.id }))?.value;
  const blank: PurchaseValues = {
    ...startingTerms(company, today, supplier),
    pricing: 'net',
    vatMethod: 'total',
    supplierNumber: '',
    correctedId: '',
    correctedNumber: '',
    receivedDate: formatDate(today),
    description: '',
    entry: 'parts',
    parts: [blankPart(setup)],
    lines: [blankPurchaseLine(setup)],
  };
  if (!source) return blank;
  if (parameters.has('corrects')) {
    const parts = source.parts.map(({ rate, category }) => ({
      ...blankPart(setup, category),
      rate,
    }));
    return { ...blank, correctedId: source.id, correctedNumber: source.supplierNumber, parts };
  }
  const { pricing, description, paymentMethod } = source;
  const copy = { ...blank, pricing, description, paymentMethod };
  if (source.lines.length > 0) {
    return {
      ...copy,
      entry: 'lines',
      lines: source.lines.map((line) => ({
        ...lineValuesOf(line, language),
        category: line.category,
      })),
    };
  }
  const parts = source.parts.map(({ rate, category, net, vat, gross }) => ({
    ...blankPart(setup, category),
    rate,
    net: typedAmount(net, language),
    vat: typedAmount(vat, language),
    gross: typedAmount(gross, language),
  }));
  return { ...copy, parts };
}

export function purchaseTotals(values: PurchaseValues): RateTotal[] {
  if (values.entry === 'lines')
    return totalsByRate(values.lines.map(readLine).filter(isPresent), values);
  const parts = values.parts.flatMap(({ rate, ...typed }) => {
    const net = readAmount(typed.net);
    if (net === null) return [];
    const vat = readAmount(typed.vat) ?? fromNet(net, rate).vat;
    return [{ rate, net, vat, gross: add(net, vat) }];
  });
  return mergeByRate(parts);
}
