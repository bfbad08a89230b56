/**
 * A correction restates the whole invoice. "Before" is the invoice as its latest correction left
 * it, and the effect at each rate is after − before, both worked out as complete invoices. So the
 * documents of one sale always add up to its last state, with no stray grosz.
 */
import type { CalendarDate } from '#shared/core/dates';
import { ZERO } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, at, defineProblems, refuse, refuseAll, type Result } from '#shared/core/result';
import { issuerOf, type Company } from '../company/company';
import type { Party } from '../counterparties/counterparty';
import type { Unissued } from '../documents/base';
import { dateProblem } from '../documents/dates';
import { cite } from '../documents/document';
import { valueLines } from '../documents/lines';
import { differenceByRate, sumTotals, totalsByRate } from '../vat/calculator';
import { isPercentage, type RateCode } from '../vat/rates';
import { checkRatesOfFirm, checkSale, exemptionBasisFor } from './compose-invoice';
import type { CorrectionCause, SalesCorrection, SalesInvoice, SalesLineTerms } from './invoice';

export interface CorrectionTerms {
  readonly issueDate: CalendarDate;
  readonly dueDate: CalendarDate;
  readonly reason: string;
  readonly cause: CorrectionCause;
  /** The buyer's data as they should read, or null to leave them. */
  readonly party: Party | null;
  readonly exemptionBasis: string;
  readonly notes: string;
  /** Every line as it should read. Old lines keep their places; a dropped one has quantity 0. */
  readonly lines: readonly SalesLineTerms[];
}

/** An invoice and its corrections so far, oldest first. */
export interface SaleHistory {
  readonly invoice: SalesInvoice;
  readonly corrections: readonly SalesCorrection[];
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
  'correction-changes-buyer': () =>
    phrase(
      'Korektą nie zmienia się NIP nabywcy. Skoryguj fakturę do zera i wystaw nową.',
      'A correction cannot change the buyer’s tax number. Correct to zero and issue a new invoice.',
    ),
});

const PRINTED_LINE_FIELDS = ['name', 'unit', 'quantity', 'price', 'discount', 'rate'] as const;
const PRINTED_PARTY_FIELDS = ['name', 'street', 'postalCode', 'city', 'country'] as const;

export function isLineChanged(before: SalesLineTerms | undefined, after: SalesLineTerms): boolean {
  return !before || PRINTED_LINE_FIELDS.some((field) => before[field] !== after[field]);
}

export function isPartyChanged(before: Party, after: Party): boolean {
  return PRINTED_PARTY_FIELDS.some((field) => before[field] !== after[field]);
}

export function composeCorrection(
  terms: CorrectionTerms,
  { invoice, corrections }: SaleHistory,
  company: Company,
  ratesOnSaleDate: readonly RateCode[],
): Result<Unissued<SalesCorrection>> {
  const latest = corrections.at(-1) ?? invoice;
  const party = terms.party ?? latest.party;
  const basis = terms.exemptionBasis || latest.exemptionBasis;
  const exemptionBasis = exemptionBasisFor([...latest.lines, ...terms.lines], basis, company);
  const lines = valueLines(terms.lines, [
    ...ratesOnSaleDate,
    ...latest.lines.map((line) => line.rate),
  ]);
  const problems = checkSale({ ...terms, party, exemptionBasis }, company);
  // A sale made while the firm was still a VAT payer keeps its VAT.
  if (![invoice, latest].some((sale) => sale.lines.some(({ rate }) => isPercentage(rate)))) {
    problems.push(...checkRatesOfFirm(terms.lines, company));
  }
  if (terms.issueDate < latest.issueDate) {
    problems.push(at('issueDate', dateProblem('correction-before-original', latest.issueDate)));
  }
  if (!lines.ok) return refuseAll([...problems, ...lines.problems]);
  if (problems.length > 0) return refuseAll(problems);
  if (lines.value.length < latest.lines.length) {
    return refuse(problem('correction-drops-line'), 'lines');
  }
  if (party.taxId !== latest.party.taxId) {
    return refuse(problem('correction-changes-buyer'), 'refreshBuyer');
  }
  const changesParty = isPartyChanged(latest.party, party);
  const changesLines = lines.value.some((line, index) => isLineChanged(latest.lines[index], line));
  if (!changesParty && !changesLines && exemptionBasis === latest.exemptionBasis) {
    return refuse(problem('correction-changes-nothing'), 'lines');
  }

  const totals = differenceByRate(
    totalsByRate(latest.lines, invoice),
    totalsByRate(lines.value, invoice),
  );
  const { net, vat } = sumTotals(totals);
  // Tax understated by mistake was due from the start, so it goes back to the invoice's period.
  // Every other correction counts when it is issued (VAT Act, art. 29a ust. 13, 14 and 17).
  const understated = terms.cause === 'mistake' && (vat > 0 || (vat === 0 && net > 0));
  // Nothing can be corrected in the register before the sale itself has entered it.
  const vatDate =
    understated || terms.issueDate < invoice.vatDate ? invoice.vatDate : terms.issueDate;
  return accept({
    kind: 'sales-correction',
    issueDate: terms.issueDate,
    saleDate: invoice.saleDate,
    vatDate,
    // For income tax, any mistake goes back (PIT Act, art. 14 ust. 1m; CIT Act, art. 12 ust. 3j).
    bookingDate: terms.cause === 'mistake' ? invoice.bookingDate : terms.issueDate,
    dueDate: terms.dueDate,
    currency: invoice.currency,
    pricing: invoice.pricing,
    vatMethod: invoice.vatMethod,
    issuer: issuerOf(company),
    party,
    partyBefore: changesParty ? latest.party : null,
    paymentMethod: invoice.paymentMethod,
    bankAccount: invoice.bankAccount,
    paidAtIssue: ZERO,
    splitPayment: invoice.splitPayment,
    exemptionBasis,
    notes: terms.notes,
    corrects: [cite(invoice)],
    earlierCorrections: corrections.map(cite),
    reason: terms.reason,
    cause: terms.cause,
    linesBefore: latest.lines,
    lines: lines.value,
    totals,
  });
}
