/**
 * From what the user entered to a purchase's content: by lines, or by totals per rate, which are
 * booked as the supplier printed them. It checks nothing, so a form can show an unfinished one.
 */
import { groupBy } from '#shared/core/collections';
import { laterOf, monthOf, type CalendarDate } from '#shared/core/dates';
import type { DecimalText } from '#shared/core/decimal';
import { add, apportion, sumOf, ZERO, type Amount } from '#shared/core/money';
import { toHome, type Exchange } from '../currencies/exchange';
import {
  fromNet,
  lineValue,
  mergeByRate,
  sumTotals,
  totalsByLine,
  type RateTotal,
} from '../vat/calculator';
import { DEPOSIT, FARMER_REFUND, OUT_OF_SCOPE, type RateCode } from '../vat/rates';
import { intraEuTaxPoint, taxPoint, vatExchangeEvent, type TaxPoint } from '../vat/tax-point';
import {
  isInvoicedNet,
  type Customs,
  type DeductionKind,
  type PurchaseLineTerms,
  type PurchasePart,
  type PurchaseProcedure,
  type UnissuedPurchase,
  type VatDeduction,
} from './purchase';

export interface PartTerms extends Pick<PurchasePart, 'rate' | 'category' | 'net'> {
  /** Null takes the rate's own. */
  readonly vat: Amount | null;
}

/** An amount left null is worked out from the invoice. */
export interface CustomsTerms extends Pick<Customs, 'number' | 'duty' | 'inReturn'> {
  readonly base: Amount | null;
  readonly vat: Amount | null;
}

type Worked = 'kind' | 'vatDate' | 'bookingDate' | 'customs' | 'lines' | 'parts' | 'totals';

export interface PurchaseTerms extends Omit<UnissuedPurchase, Worked> {
  /** Set by hand, in place of the one that the dates give. */
  readonly vatDate: CalendarDate | null;
  readonly customs: CustomsTerms | null;
  readonly lines: readonly PurchaseLineTerms[];
  /** Used when there are no lines. */
  readonly parts: readonly PartTerms[];
}

/** A car that is also driven privately: VAT Act, art. 86a ust. 1, since 2014-04-01. */
const CAR_PERCENT = '50';

export function deductionOf(kind: DeductionKind, partialPercent: DecimalText): VatDeduction {
  return {
    kind,
    percent: { full: '100', car: CAR_PERCENT, partial: partialPercent, none: '0' }[kind],
  };
}

/** The rate of every line under the procedure, or null if each line has its own. */
export function rateOfPurchase(procedure: PurchaseProcedure): RateCode | null {
  if (procedure === 'farmer') return FARMER_REFUND;
  return procedure === 'no-vat' ? OUT_OF_SCOPE : null;
}

/** The first day on which the purchase can stand in the registers. */
export function purchaseTaxPoint(
  terms: Pick<PurchaseTerms, 'procedure' | 'issueDate' | 'saleDate' | 'receivedDate'>,
  isCorrection = false,
): TaxPoint {
  const { procedure, issueDate, saleDate, receivedDate } = terms;
  if (procedure === 'farmer') return taxPoint(issueDate, 'farmerPaid');
  if (procedure === 'intra-eu-acquisition' && !isCorrection)
    return intraEuTaxPoint(saleDate, issueDate);
  if (procedure === 'services-import' && !isCorrection) return taxPoint(saleDate, 'delivery');
  return saleDate > receivedDate
    ? taxPoint(saleDate, 'delivery')
    : taxPoint(receivedDate, 'received');
}

/**
 * The days before which each exchange rate is taken. VAT follows the day the tax arose, not the day
 * it is deducted, and a cost is incurred on the invoice's date (PIT Act, art. 11a and 22 ust. 6b).
 */
export function purchaseExchangeEvents(
  terms: Pick<PurchaseTerms, 'procedure' | 'issueDate' | 'saleDate'>,
): Record<keyof Exchange, CalendarDate> {
  const { procedure, issueDate, saleDate } = terms;
  const arose =
    procedure === 'intra-eu-acquisition' ? intraEuTaxPoint(saleDate, issueDate).date : saleDate;
  return { vat: vatExchangeEvent(arose, issueDate), incomeTax: issueDate };
}

function partsOf(terms: PurchaseTerms, lines: UnissuedPurchase['lines']): PurchasePart[] {
  const fixedRate = rateOfPurchase(terms.procedure);
  const groups = groupBy(totalsByLine(lines, terms), (line) => `${line.rate} ${line.category}`);
  const ofLines = [...groups.values()].flatMap((group) =>
    group[0] ? [{ ...group[0], ...sumTotals(group) }] : [],
  );
  return (lines.length > 0 ? ofLines : terms.parts).map(({ category, net, ...part }) => {
    const rate = part.rate === DEPOSIT ? DEPOSIT : (fixedRate ?? part.rate);
    const isUntaxed = isInvoicedNet(terms.procedure) || terms.procedure === 'no-vat';
    const vat = isUntaxed ? ZERO : (part.vat ?? fromNet(net, rate).vat);
    return { rate, category, net, vat, gross: add(net, vat) };
  });
}

function customsOf(
  terms: CustomsTerms,
  totals: readonly RateTotal[],
  { exchange, corrects }: PurchaseTerms,
): Customs {
  const taxed = totals.filter(({ rate }) => rate !== DEPOSIT);
  // With no declaration behind it, a supplier's correction changes nothing that customs assessed.
  const isUndeclared = corrects.length > 0 && terms.number === '';
  const declared = isUndeclared ? ZERO : toHome(sumTotals(taxed).net, exchange?.vat);
  const base = terms.base ?? add(declared, terms.duty);
  const shares = apportion(
    base,
    taxed.map(({ net }) => net),
  );
  const vat =
    terms.vat ??
    sumOf([...taxed.entries()], ([index, { rate }]) => fromNet(shares[index] ?? ZERO, rate).vat);
  return { ...terms, base, vat };
}

/** A correction never enters the registers before its invoice (VAT Act, art. 86 ust. 19a). */
export function usualVatDate(
  terms: Pick<PurchaseTerms, 'procedure' | 'issueDate' | 'saleDate' | 'receivedDate' | 'corrects'>,
  corrected?: UnissuedPurchase,
): CalendarDate {
  const { date } = purchaseTaxPoint(terms, terms.corrects.length > 0);
  return corrected ? laterOf(date, corrected.vatDate) : date;
}

/** For a correction, `corrected` is its invoice. */
export function draftPurchase(
  entered: PurchaseTerms,
  corrected?: UnissuedPurchase,
): UnissuedPurchase {
  const { procedure, issueDate, receivedDate, corrects, customs } = entered;
  const isPricedNet = isInvoicedNet(procedure) || procedure === 'farmer';
  const terms: PurchaseTerms = isPricedNet ? { ...entered, pricing: 'net' } : entered;
  const fixedRate = rateOfPurchase(procedure);
  const lines = terms.lines.map((line) => ({
    ...line,
    rate: line.rate === DEPOSIT ? DEPOSIT : (fixedRate ?? line.rate),
    value: lineValue(line),
  }));
  const parts = partsOf(terms, lines);
  const totals = mergeByRate(parts);
  return {
    ...terms,
    kind: corrects.length > 0 ? 'purchase-correction' : 'purchase-invoice',
    vatDate: terms.vatDate ?? usualVatDate(terms, corrected),
    // The cost belongs to the month of the invoice, even if the invoice comes later.
    bookingDate: monthOf(receivedDate) === monthOf(issueDate) ? receivedDate : issueDate,
    deduction: procedure === 'no-vat' ? deductionOf('none', '0') : terms.deduction,
    customs: customs && procedure === 'customs-import' ? customsOf(customs, totals, terms) : null,
    lines,
    parts,
    totals,
  };
}
