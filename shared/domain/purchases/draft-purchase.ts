/**
 * From what the user entered to a purchase's content: by lines, or by totals per rate, which are
 * booked as the supplier printed them. It checks nothing, so a form can show an unfinished one.
 */
import { monthOf, type CalendarDate } from '#shared/core/dates';
import type { DecimalText } from '#shared/core/decimal';
import { add, apportion, sumOf, ZERO, type Amount } from '#shared/core/money';
import { toHome } from '../currencies/exchange';
import {
  fromNet,
  lineValue,
  mergeByRate,
  negateTotals,
  sumTotals,
  totalsByLine,
  type RateTotal,
} from '../vat/calculator';
import { DEPOSIT, FARMER_REFUND, OUT_OF_SCOPE, UNTAXED, type RateCode } from '../vat/rates';
import { vatDatesOf } from './dates';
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
import { mergeParts } from './restated';
import { changeLines, standingLines } from './standing-lines';

export interface PartTerms extends Pick<PurchasePart, 'rate' | 'category' | 'net'> {
  /** Null takes the rate's own. */
  readonly vat: Amount | null;
}

/** An amount left null is worked out from the invoice. */
export interface CustomsTerms extends Pick<Customs, 'number' | 'duty' | 'inReturn'> {
  readonly base: Amount | null;
  readonly vat: Amount | null;
}

type Worked =
  'kind' | 'vatDate' | 'taxDueDate' | 'bookingDate' | 'customs' | 'lines' | 'parts' | 'totals';

export interface PurchaseTerms extends Omit<UnissuedPurchase, Worked> {
  /** Set by hand, in place of those that the dates give. */
  readonly vatDate: CalendarDate | null;
  readonly taxDueDate: CalendarDate | null;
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

function partsOf(terms: PurchaseTerms, lines: UnissuedPurchase['lines']): PurchasePart[] {
  const fixedRate = rateOfPurchase(terms.procedure);
  const ofLines = mergeParts(totalsByLine(lines, terms));
  return (lines.length > 0 ? ofLines : terms.parts).map(({ category, net, ...part }) => {
    const isOutside = part.rate === DEPOSIT || part.rate === UNTAXED;
    const rate = isOutside ? part.rate : (fixedRate ?? part.rate);
    const isUntaxed = isInvoicedNet(terms.procedure) || terms.procedure === 'no-vat';
    const vat = isUntaxed ? ZERO : (part.vat ?? fromNet(net, rate).vat);
    return { rate, category, net, vat, gross: add(net, vat) };
  });
}

/**
 * A supplier's correction is taken as printed. One that the firm issues itself is its invoice after
 * it less the invoice before, so that no grosz is left owing once all has been taken off.
 */
function amountsOf(
  terms: PurchaseTerms,
  earlier: readonly UnissuedPurchase[],
): Pick<UnissuedPurchase, 'lines' | 'parts'> {
  const fixedRate = rateOfPurchase(terms.procedure);
  const lines = terms.lines.map((line) => ({
    ...line,
    rate: line.rate === DEPOSIT ? DEPOSIT : (fixedRate ?? line.rate),
    value: lineValue(line),
  }));
  if (!earlier[0]?.issuer || lines.length === 0) return { lines, parts: partsOf(terms, lines) };
  const { after, changes } = changeLines(standingLines(earlier), lines);
  const before = earlier.flatMap(({ parts }) => parts);
  const parts = mergeParts([...partsOf(terms, after), ...before.map(negateTotals)]);
  return { lines: changes, parts: parts.filter(({ net, vat }) => net !== 0 || vat !== 0) };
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

/** For a correction, `earlier` is its invoice and then the corrections so far. */
export function draftPurchase(
  entered: PurchaseTerms,
  earlier: readonly UnissuedPurchase[] = [],
): UnissuedPurchase {
  const { procedure, issueDate, receivedDate, corrects, exchange } = entered;
  const [corrected] = earlier;
  const { pricing, vatMethod } = corrected?.issuer ? corrected : entered;
  const isPricedNet = isInvoicedNet(procedure) || procedure === 'farmer';
  const terms: PurchaseTerms = { ...entered, vatMethod, pricing: isPricedNet ? 'net' : pricing };
  const { lines, parts } = amountsOf(terms, earlier);
  const totals = mergeByRate(parts);
  const customs =
    terms.customs && procedure === 'customs-import'
      ? customsOf(terms.customs, totals, terms)
      : null;
  const showsHomeVat = exchange !== null && procedure === 'domestic' && !terms.issuer;
  return {
    ...terms,
    ...vatDatesOf({ ...terms, customs }, corrected, terms),
    kind: corrects.length > 0 ? 'purchase-correction' : 'purchase-invoice',
    // The cost belongs to the month of the invoice, even if the invoice comes later.
    bookingDate: monthOf(receivedDate) === monthOf(issueDate) ? receivedDate : issueDate,
    deduction: procedure === 'no-vat' ? deductionOf('none', '0') : terms.deduction,
    homeVat: showsHomeVat ? terms.homeVat : [],
    customs,
    lines,
    parts,
    totals,
  };
}
