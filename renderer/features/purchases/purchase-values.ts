/** The purchase form's values, and where they start. */
import type { Setup } from '#shared/books/company/queries';
import { formatDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import type { Language } from '#shared/core/phrase';
import type { Scan } from '#shared/domain/attachments/scan';
import { rateOfPurchase } from '#shared/domain/purchases/draft-purchase';
import type {
  CostCategory,
  Purchase,
  PurchaseLine,
  PurchasePart,
  PurchaseProcedure,
} from '#shared/domain/purchases/purchase';
import { mergeParts } from '#shared/domain/purchases/restated';
import { standingLines } from '#shared/domain/purchases/standing-lines';
import { fromNet, type PricingRule } from '#shared/domain/vat/calculator';
import { carriesVat, EXEMPT, ratesInForce } from '#shared/domain/vat/rates';
import type { Connection } from '../../app/books/connection';
import { typedAmount } from '../../components/form/typed';
import { blankLine, isBlankLine, lineValuesOf, type LineValues } from '../documents/line-values';
import { startingTerms, type TermsValues } from '../documents/payment-terms';
import {
  copiedTreatment,
  inheritedTreatment,
  PLAIN_TREATMENT,
  showsVat,
  type TreatmentValues,
} from './treatment-values';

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
  grade: string;
}

export interface PurchaseValues extends TermsValues, TreatmentValues, PricingRule {
  supplierNumber: string;
  ksefNumber: string;
  correctedId: string;
  correctedNumber: string;
  advanceIds: Id[];
  receivedDate: string;
  /** Empty unless they are set by hand. */
  vatDate: string;
  taxDueDate: string;
  /** One for every rate that carries VAT, and empty unless it is typed. */
  homeVat: { rate: string; vat: string }[];
  description: string;
  exemptionBasis: string;
  entry: 'parts' | 'lines';
  parts: PartValues[];
  lines: PurchaseLineValues[];
  scans: Scan[];
}

/** Suppliers charge VAT whether or not this firm does. */
export function usualRateOf(procedure: PurchaseProcedure, { vatRates, today }: Setup): string {
  return rateOfPurchase(procedure) ?? ratesInForce(vatRates, today)[0] ?? EXEMPT;
}

export function blankPart(rate: string, category: CostCategory = 'services'): PartValues {
  return { net: '', rate, vat: '', gross: '', category, typed: 'net' };
}

export function blankPurchaseLine(
  rate: string,
  category: CostCategory = 'services',
): PurchaseLineValues {
  return { ...blankLine(rate), category, grade: '' };
}

export function isBlankPart({ net, vat, gross }: PartValues): boolean {
  return (net + vat + gross).trim() === '';
}

/** A correction starts with each of the invoice's lines at no quantity. Those left so are unchanged. */
export function isLeftOut(line: LineValues, { correctedId }: PurchaseValues): boolean {
  return isBlankLine(line) || (correctedId !== '' && ['', '0'].includes(line.quantity.trim()));
}

export function linesOf(lines: readonly PurchaseLine[], language: Language): PurchaseLineValues[] {
  return lines.map((line) => ({
    ...lineValuesOf(line, language),
    category: line.category,
    grade: line.grade ?? '',
  }));
}

export function partValuesOf(
  part: PurchasePart,
  procedure: PurchaseProcedure,
  language: Language,
): PartValues {
  const { vat, gross } = showsVat(procedure) ? part : fromNet(part.net, part.rate);
  return {
    ...blankPart(part.rate, part.category),
    net: typedAmount(part.net, language),
    vat: typedAmount(vat, language),
    gross: typedAmount(gross, language),
  };
}

function correctionOf(
  source: Purchase,
  earlier: readonly Purchase[],
  blank: PurchaseValues,
  language: Language,
): PurchaseValues {
  const lines = linesOf(standingLines(earlier), language).map((line) => ({
    ...line,
    quantity: '0',
  }));
  const parts = mergeParts(earlier.flatMap((one) => one.parts)).map(({ rate, category }) =>
    blankPart(rate, category),
  );
  return {
    ...blank,
    ...inheritedTreatment(source, language),
    correctedId: source.id,
    correctedNumber: source.supplierNumber,
    saleDate: formatDate(source.saleDate),
    lines: lines.length > 0 ? lines : blank.lines,
    parts: parts.length > 0 ? parts : blank.parts,
  };
}

function copyOf(source: Purchase, blank: PurchaseValues, language: Language): PurchaseValues {
  const copy = { ...blank, ...copiedTreatment(source, language), description: source.description };
  if (source.lines.length > 0)
    return { ...copy, entry: 'lines', lines: linesOf(source.lines, language) };
  const parts = source.parts.map((part) => partValuesOf(part, source.procedure, language));
  return parts.length > 0 ? { ...copy, parts } : copy;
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
  const rate = usualRateOf(source?.procedure ?? 'domestic', setup);
  const blank: PurchaseValues = {
    ...startingTerms(company, today, supplier),
    ...PLAIN_TREATMENT,
    pricing: 'net',
    vatMethod: 'total',
    supplierNumber: '',
    ksefNumber: '',
    correctedId: '',
    correctedNumber: '',
    advanceIds: [],
    receivedDate: formatDate(today),
    vatDate: '',
    taxDueDate: '',
    homeVat: [...new Set(setup.vatRates.map(({ code }) => code))]
      .filter(carriesVat)
      .map((code) => ({ rate: code, vat: '' })),
    description: '',
    exemptionBasis: '',
    entry: 'parts',
    parts: [blankPart(rate)],
    lines: [blankPurchaseLine(rate)],
    scans: [],
  };
  const employeeId = parameters.get('employee');
  const employee = employeeId && (await books.query('counterparty', { id: employeeId }))?.value;
  if (employee) return { ...blank, byEmployee: true, employeeId, employeeName: employee.name };
  if (!source) return blank;
  const { pricing, vatMethod, paymentMethod, exemptionBasis } = source;
  const alike = { ...blank, pricing, vatMethod, paymentMethod, exemptionBasis };
  if (!parameters.has('corrects')) return copyOf(source, alike, language);
  const earlier = await books.query('purchaseWithCorrections', { id: source.id });
  return correctionOf(source, earlier, alike, language);
}
