/**
 * A correction restates the whole invoice. "Before" is the invoice as its latest correction left
 * it, and the effect at each rate is after − before, both worked out as complete invoices. So the
 * documents of one sale always add up to its last state, with no stray grosz. It keeps the
 * invoice's exchange rates (VAT Act, art. 31b ust. 1).
 */
import { pick } from '#shared/core/collections';
import type { CalendarDate } from '#shared/core/dates';
import { ZERO } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { at, defineProblems, problemIf, type Problem } from '#shared/core/result';
import { issuerOf, type Company } from '../company/company';
import type { Party } from '../counterparties/counterparty';
import { dateProblem, doubtDate } from '../documents/dates';
import { cite } from '../documents/document';
import { differenceByRate, sumTotals, type RateTotal } from '../vat/calculator';
import { carriesVat, isPercentage } from '../vat/rates';
import { deductAdvances, mergeParts } from './advances';
import { issueSale, ownBookingOf } from './booking';
import {
  checkAdvance,
  checkRatesOfFirm,
  checkSale,
  checkSimplifiedLimit,
  doubtAdvancesLeft,
  doubtFiledPeriod,
} from './check-sale';
import {
  exemptionBasisFor,
  isReverseCharged,
  revenueDate,
  saleTaxPoint,
  valuedLines,
} from './draft-invoice';
import {
  latestOf,
  type CorrectionCause,
  type SaleHistory,
  type SaleState,
  type SalesCorrection,
  type SalesDocument,
  type SalesLineTerms,
  type UnissuedCorrection,
} from './invoice';
import { saleProblem } from './problems';
import { isMargin } from './procedures';
import { doubtRateChanges } from './rate-changes';
import { stateOf, totalsOfLines, type AdvanceTerms } from './sale-state';
import type { Identity } from '../documents/base';
import { datesOfSale, effectsOfMove } from './moved-date';

export interface CorrectionTerms {
  readonly issueDate: CalendarDate;
  readonly dueDate: CalendarDate;
  /** Set by hand, in place of the one that the cause gives. */
  readonly vatDate: CalendarDate | null;
  /** The date of sale as it should read, or null to leave it. */
  readonly saleDate: CalendarDate | null;
  readonly reason: string;
  readonly cause: CorrectionCause;
  /** The buyer's data as they should read, or null to leave them. */
  readonly party: Party | null;
  readonly buyerNumber: string;
  readonly exemptionBasis: string;
  readonly notes: string;
  /** Every line as it should read. Old lines keep their places; a dropped one has quantity 0. */
  readonly lines: readonly SalesLineTerms[];
  /** For an advance invoice, the advance as it should be. */
  readonly advance: AdvanceTerms | null;
}

const problem = defineProblems({
  'correction-changes-nothing': () =>
    phrase(
      'Korekta niczego nie zmienia. Popraw ilość, cenę, stawkę albo nazwę.',
      'The correction changes nothing. Change a quantity, price, rate or name.',
    ),
  'correction-drops-line': () =>
    phrase(
      'Pozycji nie usuwa się z faktury. Zmień jej ilość na 0.',
      'A line is not removed from an invoice. Change its quantity to 0.',
    ),
  'date-cannot-move': () =>
    phrase(
      'Datę sprzedaży poprawia się osobną korektą, bez zmiany kwot, i tylko na fakturze w złotych, która nie jest zaliczkowa ani zbiorcza.',
      'The date of sale is put right by a correction of its own that changes no amount, and only on an invoice in PLN that is not for an advance or a discount.',
    ),
  'correction-changes-buyer': () =>
    phrase(
      'Korektą nie zmienia się NIP nabywcy. Skoryguj fakturę do zera i wystaw nową.',
      'A correction cannot change the buyer’s tax number. Correct to zero and issue a new invoice.',
    ),
});

const LINE_FIELDS = ['name', 'unit', 'quantity', 'price', 'discount', 'rate', 'cost'] as const;
const BOOKED_FIELDS = ['quantity', 'value', 'rate', 'kind', 'cost'] as const;
const PARTY_FIELDS = ['name', 'street', 'postalCode', 'city', 'country'] as const;

export function isLineChanged(before: SalesLineTerms | undefined, after: SalesLineTerms): boolean {
  return !before || LINE_FIELDS.some((field) => before[field] !== after[field]);
}

export function isPartyChanged(before: Party, after: Party): boolean {
  return PARTY_FIELDS.some((field) => before[field] !== after[field]);
}

/** What a correction takes over from the sale as it stands. */
// prettier-ignore
const CARRIED_OVER = [
  'form', 'procedure', 'recipient', 'payer', 'periodStart', 'currency', 'exchange', 'pricing',
  'vatMethod', 'paymentMethod', 'bankAccount', 'cashMethod', 'splitPayment', 'orderNumber',
  'earlierAdvances',
] as const;

/**
 * Tax understated by mistake was due from the start, so it goes back to the invoice's period, and
 * so does any mistake in a sale that bears no tax. Every other correction counts when it is issued
 * (VAT Act, art. 29a ust. 13, 14 and 17), though never before the sale has entered the register.
 */
function vatDateOf(correction: UnissuedCorrection, history: SaleHistory): CalendarDate {
  const { totals, vatRows } = ownBookingOf(correction, latestOf(history));
  const isUnderstated = totals.vat > 0 || (totals.vat === 0 && totals.net > 0);
  const isUntaxed = vatRows.length > 0 && !vatRows.some(({ rate }) => carriesVat(rate));
  // A rate that only a later correction brought has nothing in the invoice's period to lower.
  const wasInvoiced = vatRows.every(
    ({ rate, net }) => net >= 0 || history.invoice.lines.some((line) => line.rate === rate),
  );
  const goesBack = correction.cause === 'mistake' && (isUnderstated || (isUntaxed && wasInvoiced));
  const original = datesOfSale(history).vatDate;
  return goesBack || correction.issueDate < original ? original : correction.issueDate;
}

function stateAfter(terms: CorrectionTerms, history: SaleHistory): SaleState {
  const { advance } = terms;
  const latest = latestOf(history);
  const lines = valuedLines(terms.lines, isMargin(latest.procedure));
  const order = totalsOfLines({ ...latest, lines });
  const change = differenceByRate(totalsOfLines(latest), order);
  // Sharing the same advance out again, after later ones, could move a grosz between its rates.
  const isSameAdvance =
    advance?.amount === sumTotals(latest.wholeTotals).gross && change.length === 0;
  if (isSameAdvance) return { lines, deductions: [], wholeTotals: latest.wholeTotals };
  // A final invoice that shrinks gives back the part of its advances that it no longer needs.
  // One that grows takes more of them, or money already taxed would be billed and taxed again.
  const further = deductAdvances(change, history.advancesLeft ?? []);
  const availableAdvances = mergeParts([...latest.deductions, ...further]);
  return stateOf({ ...latest, lines, advance, availableAdvances });
}

/** Like `draftInvoice`, it checks nothing. */
export function draftCorrection(
  terms: CorrectionTerms,
  history: SaleHistory,
  company: Company,
): UnissuedCorrection {
  const { advance: _, ...entered } = terms;
  const { invoice, corrections } = history;
  const latest = latestOf(history);
  const party = terms.party ?? latest.party;
  const state = stateAfter(terms, history);
  const { lines } = state;
  const saleDate = terms.saleDate ?? latest.saleDate;
  const basis = terms.exemptionBasis || latest.exemptionBasis;
  const correction: UnissuedCorrection = {
    ...pick(latest, CARRIED_OVER),
    ...entered,
    ...state,
    kind: 'sales-correction',
    saleDate,
    saleDateBefore: saleDate === latest.saleDate ? null : latest.saleDate,
    paidAtIssue: ZERO,
    offsetAtIssue: ZERO,
    linesBefore: latest.lines,
    wholeTotalsBefore: latest.wholeTotals,
    issuer: issuerOf(company),
    party,
    partyBefore: isPartyChanged(latest.party, party) ? latest.party : null,
    vatDate: terms.issueDate,
    // For income tax, any mistake goes back (PIT Act, art. 14 ust. 1m; CIT Act, art. 12 ust. 3j).
    bookingDate: terms.cause === 'mistake' ? datesOfSale(history).bookingDate : terms.issueDate,
    reverseCharge: isReverseCharged(lines, party),
    exemptionBasis: exemptionBasisFor([...latest.lines, ...lines], basis, company),
    corrects: invoice.kind === 'sales-correction' ? invoice.corrects : [cite(invoice)],
    rootId: invoice.id,
    earlierCorrections: (invoice.kind === 'sales-correction'
      ? [invoice, ...corrections]
      : corrections
    ).map(cite),
    totals: differenceByRate(latest.wholeTotals, state.wholeTotals),
  };
  if (correction.saleDateBefore === null)
    return { ...correction, vatDate: terms.vatDate ?? vatDateOf(correction, history) };
  // The sale gets the dates that it would have had, had the invoice been right.
  const asIfRight = { ...invoice, saleDate, paidNow: invoice.paidAtIssue !== 0 };
  const vatDate = terms.vatDate ?? saleTaxPoint(asIfRight, false).date;
  return { ...correction, cause: 'mistake', vatDate, bookingDate: revenueDate(asIfRight) };
}

export function issueCorrection(
  identity: Identity,
  correction: UnissuedCorrection,
  history: SaleHistory,
): SalesCorrection {
  const issued = issueSale(identity, correction, latestOf(history));
  return correction.saleDateBefore === null
    ? issued
    : { ...issued, effects: effectsOfMove(correction, history) };
}

/** The exchange rate, an advance's receipt and a discount's period all hang on the date. */
function canMove({ form, exchange, lines, linesBefore }: UnissuedCorrection): boolean {
  // Equal totals are not enough: a margin, or the split of goods and services, may still differ.
  const keepsAmounts = lines.every((line, index) =>
    BOOKED_FIELDS.every((field) => line[field] === linesBefore[index]?.[field]),
  );
  return form !== 'advance' && form !== 'discount' && exchange === null && keepsAmounts;
}

function changesNothing(correction: UnissuedCorrection, latest: SalesDocument): boolean {
  const changesLines = correction.lines.some((line, index) =>
    isLineChanged(latest.lines[index], line),
  );
  return (
    !changesLines &&
    !correction.partyBefore &&
    !correction.saleDateBefore &&
    correction.totals.length === 0 &&
    correction.exemptionBasis === latest.exemptionBasis
  );
}

export interface CorrectionSetting {
  readonly history: SaleHistory;
  readonly company: Company;
  readonly today: CalendarDate;
  /** For an advance invoice, what final invoices have already taken from it. */
  readonly deducted: readonly RateTotal[];
}

export function checkCorrection(
  correction: UnissuedCorrection,
  { advance }: CorrectionTerms,
  { history, company, today, deducted }: CorrectionSetting,
): Problem[] {
  const latest = latestOf(history);
  const { issueDate, lines, party, wholeTotals } = correction;
  // A sale made while the firm was still a VAT payer keeps its VAT.
  const wasTaxed = [history.invoice, latest].some((sale) =>
    sale.lines.some(({ rate }) => isPercentage(rate)),
  );
  const isOverdrawn =
    advance !== null && differenceByRate(deducted, wholeTotals).some(({ gross }) => gross < 0);
  const problems = [
    ...checkSale(correction, company),
    ...(wasTaxed ? [] : checkRatesOfFirm(lines, company)),
    ...problemIf(issueDate < latest.issueDate, 'issueDate', () =>
      dateProblem('correction-before-original', latest.issueDate),
    ),
    ...problemIf(correction.saleDateBefore !== null && !canMove(correction), 'saleDate', () =>
      problem('date-cannot-move'),
    ),
    ...problemIf((correction.periodStart ?? '') > correction.saleDate, 'saleDate', () =>
      saleProblem('period-ends-before-start'),
    ),
    ...(correction.form === 'simplified' ? checkSimplifiedLimit(correction, 'lines') : []),
    ...(advance ? checkAdvance(correction, advance) : []),
    ...problemIf(isOverdrawn, 'advanceAmount', () => saleProblem('advance-already-deducted')),
  ];
  if (problems.length > 0) return problems;
  if (lines.length < latest.lines.length) return [at('lines', problem('correction-drops-line'))];
  if (party.taxId !== latest.party.taxId)
    return [at('refreshBuyer', problem('correction-changes-buyer'))];
  if (changesNothing(correction, latest))
    return [at('lines', problem('correction-changes-nothing'))];
  const advances = mergeParts([...latest.deductions, ...(history.advancesLeft ?? [])]);
  return [
    ...doubtDate('issueDate', issueDate, company.startDate, today),
    ...doubtFiledPeriod(correction, company, today),
    ...doubtRateChanges(correction),
    ...(correction.totals.length > 0 ? doubtAdvancesLeft(correction, advances, 'lines') : []),
  ];
}
