/**
 * From what the user entered to an invoice's content. It checks nothing and never fails, so a form
 * can show an unfinished invoice by the very arithmetic that will issue it.
 */
import { earlierOf, type CalendarDate } from '#shared/core/dates';
import { ZERO } from '#shared/core/money';
import { issuerOf, type Company } from '../company/company';
import type { Party } from '../counterparties/counterparty';
import { lineValue, sumTotals } from '../vat/calculator';
import { DEPOSIT, EU_SERVICES, EXEMPT, OUT_OF_SCOPE } from '../vat/rates';
import { intraEuTaxPoint, taxPoint, type TaxPoint } from '../vat/tax-point';
import type { AdvancePart, SalesLine, SalesLineTerms, UnissuedInvoice } from './invoice';
import { isMargin, rateOfProcedure } from './procedures';
import { stateOf, type AdvanceTerms } from './sale-state';

type Entered =
  | 'kind'
  | 'procedure'
  | 'party'
  | 'recipient'
  | 'payer'
  | 'buyerNumber'
  | 'proForma'
  | 'issueDate'
  | 'saleDate'
  | 'periodStart'
  | 'dueDate'
  | 'currency'
  | 'exchange'
  | 'pricing'
  | 'vatMethod'
  | 'paymentMethod'
  | 'bankAccount'
  | 'cashMethod'
  | 'splitPayment'
  | 'exemptionBasis'
  | 'orderNumber'
  | 'notes'
  | 'earlierAdvances';

export interface InvoiceTerms extends Pick<UnissuedInvoice, Entered> {
  readonly simplified: boolean;
  readonly paidNow: boolean;
  /** Set by hand, in place of the one that the dates give. */
  readonly vatDate: CalendarDate | null;
  readonly lines: readonly SalesLineTerms[];
  /** Makes it an advance invoice, whose lines are the order. */
  readonly advance: AdvanceTerms | null;
  /** Make it a final invoice. */
  readonly availableAdvances: readonly AdvancePart[];
}

export function saleTaxPoint(
  terms: Pick<InvoiceTerms, 'procedure' | 'issueDate' | 'saleDate' | 'paidNow'>,
  isAdvance: boolean,
): TaxPoint {
  const { procedure, issueDate, saleDate, paidNow } = terms;
  if (procedure === 'intra-eu-supply') return intraEuTaxPoint(saleDate, issueDate);
  if (isAdvance) return taxPoint(saleDate, 'payment');
  return paidNow && issueDate < saleDate
    ? taxPoint(issueDate, 'payment')
    : taxPoint(saleDate, 'delivery');
}

/** Revenue arises on delivery, but no later than the invoice (PIT Act, art. 14 ust. 1c). */
export function revenueDate({
  saleDate,
  issueDate,
}: Pick<InvoiceTerms, 'saleDate' | 'issueDate'>): CalendarDate {
  return earlierOf(saleDate, issueDate);
}

/** The legal basis to print: none without an exempt line, and an exempt firm's own by default. */
export function exemptionBasisFor(
  lines: readonly SalesLineTerms[],
  typed: string,
  company: Company,
): string {
  if (!lines.some((line) => line.rate === EXEMPT)) return '';
  return typed === '' && company.vatStatus === 'exempt' ? company.exemptionBasis : typed;
}

/** A business abroad accounts for the tax on what is not taxed here (art. 106e ust. 1 pkt 18). */
export function isReverseCharged(lines: readonly SalesLineTerms[], buyer: Party): boolean {
  const isBusinessAbroad = buyer.kind === 'eu' || buyer.kind === 'foreign';
  return (
    isBusinessAbroad && lines.some(({ rate }) => rate === OUT_OF_SCOPE || rate === EU_SERVICES)
  );
}

export function valuedLines(lines: readonly SalesLineTerms[], keepsCost: boolean): SalesLine[] {
  return lines.map(({ cost, ...line }) => ({
    ...line,
    ...(keepsCost && cost !== undefined && { cost }),
    value: lineValue(line),
  }));
}

export function draftInvoice(terms: InvoiceTerms, company: Company): UnissuedInvoice {
  const { simplified, paidNow, advance, availableAdvances, ...entered } = terms;
  const { kind, procedure, party } = terms;
  const isNote = kind === 'accounting-note';
  const fixedRate = isNote ? OUT_OF_SCOPE : rateOfProcedure(procedure, party);
  const rated = terms.lines.map((line) =>
    fixedRate && line.rate !== DEPOSIT ? { ...line, rate: fixedRate } : line,
  );
  const pricing = isMargin(procedure) ? 'gross' : terms.pricing;
  const state = stateOf({ ...terms, pricing, lines: valuedLines(rated, isMargin(procedure)) });
  const plainForm = simplified ? 'simplified' : 'standard';
  const deliveredForm = availableAdvances.length > 0 ? 'final' : plainForm;
  return {
    ...entered,
    ...state,
    form: advance ? 'advance' : deliveredForm,
    pricing,
    issuer: issuerOf(company),
    vatDate: terms.vatDate ?? saleTaxPoint(terms, advance !== null).date,
    bookingDate: revenueDate(terms),
    paidAtIssue: paidNow || advance ? sumTotals(state.wholeTotals).gross : ZERO,
    reverseCharge: !isNote && isReverseCharged(rated, party),
    exemptionBasis: exemptionBasisFor(rated, terms.exemptionBasis, company),
    totals: state.wholeTotals,
  };
}
