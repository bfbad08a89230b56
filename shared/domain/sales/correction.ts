/**
 * A correction restates the whole invoice. "Before" is the invoice as its latest correction left
 * it, and the effect at each rate is after − before, both worked out as complete invoices. So the
 * documents of one sale always add up to its last state, with no stray grosz. It keeps the
 * invoice's exchange rates (VAT Act, art. 31b ust. 1).
 */
import { pick } from '#shared/core/collections';
import type { CalendarDate } from '#shared/core/dates';
import { ZERO } from '#shared/core/money';
import { issuerOf, type Company } from '../company/company';
import type { Party } from '../counterparties/counterparty';
import { cite } from '../documents/document';
import { differenceByRate, sumTotals, type RateTotal } from '../vat/calculator';
import { DEPOSIT } from '../vat/rates';
import { deductAdvances, deductUpTo, leftOfAdvance, mergeParts, totalsOfParts } from './advances';
import { deliveryOf, revenueDate, saleTaxPoint } from './deliveries';
import { exemptionBasisFor, isReverseCharged, valuedLines } from './draft-invoice';
import { isFromReceipt, withReceiptMark, lastingExtras, type SaleExtras } from './extras';
import {
  latestOf,
  type CorrectionCause,
  type SaleHistory,
  type SaleState,
  type SalesLine,
  type SalesDocument,
  type SalesLineTerms,
  type UnissuedCorrection,
} from './invoice';
import { isMargin } from './procedures';
import { stateOf, totalsOfLines, type AdvanceTerms } from './sale-state';
import { datesOfSale, movesDates, vatDatesOf } from './placement';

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
  /** As they should read. Left out, those that last are carried over. */
  readonly extras?: SaleExtras | undefined;
  /** Every line as it should read. Old lines keep their places; a dropped one has quantity 0. */
  readonly lines: readonly SalesLineTerms[];
  /** For an advance invoice, the advance as it should be. */
  readonly advance: AdvanceTerms | null;
}

const LINE_FIELDS = ['name', 'unit', 'quantity', 'price', 'discount', 'rate', 'cost'] as const;
const PARTY_FIELDS = ['name', 'street', 'postalCode', 'city', 'country'] as const;

export function isLineChanged(before: SalesLineTerms | undefined, after: SalesLineTerms): boolean {
  const rest = ({ delivery, details, newVehicle, ownSupply }: SalesLineTerms): string =>
    JSON.stringify([delivery?.date, details, newVehicle, ownSupply]);
  return (
    !before ||
    LINE_FIELDS.some((field) => before[field] !== after[field]) ||
    rest(before) !== rest(after)
  );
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

/** A line whose date stays keeps its tax point and rates. A moved one gets what it should have had. */
function linesAfter(terms: CorrectionTerms, history: SaleHistory): SalesLine[] {
  const { invoice } = history;
  const { procedure, exchange, lines } = latestOf(history);
  return valuedLines(terms.lines, isMargin(procedure), ({ delivery }, index) => {
    const old = lines[index];
    if (!delivery) return undefined;
    if (delivery.date === old?.delivery?.date) return old.delivery;
    return deliveryOf(delivery, {
      procedure,
      issueDate: old ? invoice.issueDate : terms.issueDate,
      paidNow: old !== undefined && invoice.paidAtIssue !== 0,
      vatDate: terms.vatDate,
      isInCurrency: exchange !== null,
    });
  });
}

/** Whether the totals rise at one rate and fall at another. */
export function goesBothWays(totals: readonly RateTotal[]): boolean {
  const taxed = totals.filter(({ rate }) => rate !== DEPOSIT);
  return taxed.some(({ gross }) => gross < 0) && taxed.some(({ gross }) => gross > 0);
}

/**
 * A sale moved to another rate is still paid for by its advances. They stay deducted at the rates
 * that they were taxed at, so the invoice takes that tax back and charges the new rate on the whole.
 */
function keepingAdvances(state: SaleState, latest: SalesDocument): SaleState {
  const billed = sumTotals(state.wholeTotals.filter(({ rate }) => rate !== DEPOSIT)).gross;
  const dropped = latest.deductions.map((part) => leftOfAdvance(part, state.deductions));
  const kept = deductUpTo(billed, dropped);
  if (kept.length === 0) return state;
  return {
    ...state,
    deductions: mergeParts([...state.deductions, ...kept]),
    ...(latest.exchange && { rerated: kept }),
    wholeTotals: differenceByRate(totalsOfParts(kept), state.wholeTotals),
  };
}

function stateAfter(terms: CorrectionTerms, history: SaleHistory): SaleState {
  const { advance } = terms;
  const latest = latestOf(history);
  const lines = linesAfter(terms, history);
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
  const state = stateOf({ ...latest, lines, advance, availableAdvances });
  // A margin in a currency is worked out from what each advance paid, which must not shift.
  const canKeep = latest.exchange === null || !isMargin(latest.procedure);
  const isRerated = canKeep && [change, latest.wholeTotals].some(goesBothWays);
  return isRerated ? keepingAdvances(state, latest) : state;
}

/** Like `draftInvoice`, it checks nothing. */
export function draftCorrection(
  terms: CorrectionTerms,
  history: SaleHistory,
  company: Company,
): UnissuedCorrection {
  const { advance: _, extras: typed, ...entered } = terms;
  const { invoice, corrections } = history;
  const latest = latestOf(history);
  const party = terms.party ?? latest.party;
  const state = stateAfter(terms, history);
  const { lines } = state;
  const saleDate = terms.saleDate ?? latest.saleDate;
  const extras = withReceiptMark(
    typed ?? lastingExtras(latest.extras) ?? {},
    isFromReceipt(invoice),
  );
  const basis = terms.exemptionBasis || latest.exemptionBasis;
  const correction: UnissuedCorrection = {
    ...pick(latest, CARRIED_OVER),
    ...entered,
    ...state,
    ...(Object.keys(extras).length > 0 && { extras }),
    ...(terms.vatDate !== null && { vatDateByHand: true }),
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
    vatDate: terms.vatDate ?? terms.issueDate,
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
  if (correction.saleDateBefore === null) {
    const [vatDate = correction.vatDate] = vatDatesOf(correction, history);
    return { ...correction, vatDate, ...(movesDates(correction) && { cause: 'mistake' }) };
  }
  // The sale gets the dates that it would have had, had the invoice been right.
  const asIfRight = { ...invoice, saleDate, paidNow: invoice.paidAtIssue !== 0 };
  const vatDate = terms.vatDate ?? saleTaxPoint(asIfRight, false).date;
  return { ...correction, cause: 'mistake', vatDate, bookingDate: revenueDate(asIfRight) };
}
