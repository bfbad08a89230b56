/**
 * From what the user entered to an invoice's content. It checks nothing and never fails, so a form
 * can show an unfinished invoice by the very arithmetic that will issue it.
 */
import type { CalendarDate } from '#shared/core/dates';
import { HOME_CURRENCY, ZERO } from '#shared/core/money';
import { issuerOf, type Company } from '../company/company';
import type { Party } from '../counterparties/counterparty';
import { lineValue, sumTotals } from '../vat/calculator';
import { DEPOSIT, EU_SERVICES, EXEMPT, OUT_OF_SCOPE } from '../vat/rates';
import { deliveryOf, revenueDate, saleTaxPoint } from './deliveries';
import { isFromReceipt } from './extras';
import type { AdvancePart, Delivery, SalesLine, SalesLineTerms, UnissuedInvoice } from './invoice';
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
  | 'extras'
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

/** Whatever a line does not use is left out, so that an ordinary one stays small. */
export function valuedLines(
  lines: readonly SalesLineTerms[],
  isOfMargin: boolean,
  deliveryAt: (line: SalesLineTerms, index: number) => Delivery | undefined,
): SalesLine[] {
  return lines.map((terms, index) => {
    const { cost, ownSupply, delivery: _, details, newVehicle, ...line } = terms;
    const delivery = deliveryAt(terms, index);
    return {
      ...line,
      ...(isOfMargin && (ownSupply ? { ownSupply } : cost !== undefined && { cost })),
      ...(delivery && { delivery }),
      ...(details && { details }),
      ...(newVehicle && { newVehicle }),
      value: lineValue(line),
    };
  });
}

export function draftInvoice(terms: InvoiceTerms, company: Company): UnissuedInvoice {
  const { simplified, paidNow, advance, availableAdvances, extras, ...entered } = terms;
  const { kind, procedure, party } = terms;
  const isNote = kind === 'accounting-note';
  const fixedRate = isNote ? OUT_OF_SCOPE : rateOfProcedure(procedure, party);
  const rated = terms.lines.map((line) =>
    fixedRate && line.rate !== DEPOSIT ? { ...line, rate: fixedRate } : line,
  );
  const pricing = isMargin(procedure) ? 'gross' : terms.pricing;
  const lines = valuedLines(rated, isMargin(procedure), ({ delivery }) =>
    delivery && kind === 'sales-invoice'
      ? deliveryOf(delivery, { ...terms, isInCurrency: terms.currency !== HOME_CURRENCY })
      : undefined,
  );
  const state = stateOf({ ...terms, pricing, lines });
  const isPaid = paidNow || advance || (isFromReceipt(terms) && !extras?.partPayments?.length);
  const plainForm = simplified ? 'simplified' : 'standard';
  const deliveredForm = availableAdvances.length > 0 ? 'final' : plainForm;
  return {
    ...entered,
    ...state,
    ...(extras && { extras }),
    ...(terms.vatDate !== null && { vatDateByHand: true }),
    form: advance ? 'advance' : deliveredForm,
    pricing,
    issuer: issuerOf(company),
    vatDate: terms.vatDate ?? saleTaxPoint(terms, advance !== null).date,
    bookingDate: revenueDate(terms),
    paidAtIssue: isPaid ? sumTotals(state.wholeTotals).gross : ZERO,
    reverseCharge: !isNote && isReverseCharged(rated, party),
    exemptionBasis: exemptionBasisFor(rated, terms.exemptionBasis, company),
    totals: state.wholeTotals,
  };
}
