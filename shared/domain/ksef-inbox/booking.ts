/** What booking an e-invoice has in common, whether it is a purchase or a sale. */
import { addDays, earlierOf, laterOf, type CalendarDate } from '#shared/core/dates';
import {
  HOME_CURRENCY,
  magnitude,
  MAXIMUM_AMOUNT,
  negate,
  sumOf,
  toDecimal,
  ZERO,
} from '#shared/core/money';
import type { Amount } from '#shared/core/money';
import { accept, refuse, type Result } from '#shared/core/result';
import type { Company } from '../company/company';
import type { Counterparty } from '../counterparties/counterparty';
import type { Exchange, ExchangeRate } from '../currencies/exchange';
import type { Effects } from '../documents/base';
import { lineProblem } from '../documents/lines';
import type { ItemKind } from '../items/item';
import type { AccountNumber } from '../ledger/chart';
import { credit, debit, mergePostings, type Posting } from '../ledger/postings';
import type { CostCategory, Purchase, VatDeduction } from '../purchases/purchase';
import type { SalesDocument } from '../sales/invoice';
import { INTRA_EU_SUPPLY, UNTAXED } from '../vat/rates';
import { intraEuTaxPoint, vatExchangeEvent } from '../vat/tax-point';
import type { ETotal } from './e-invoice';
import type { EInvoiceOrigin } from './origin';
import { inboxProblem } from './problems';
import type { ReceivedInvoice } from './received';
import type { InvoiceTerms } from './terms';
import { untaxed } from './totals';

export type Invoice = Purchase | SalesDocument;

/** What the file cannot say. Each side reads its own. */
export interface Choices {
  readonly category: CostCategory;
  readonly deduction: VatDeduction;
  readonly revenue: ItemKind;
  /** Of goods sold on a margin, in PLN. */
  readonly marginCost: Amount | null;
  readonly vatDate: CalendarDate | null;
  readonly booksAdjustment: boolean;
  /** A daily report has booked the sale, so its invoice only restates it. */
  readonly isAtTill: boolean;
}

/** An advance with its corrections. */
export type Family = readonly [Invoice, ...Invoice[]];

/** The documents in the books that an e-invoice has to do with. */
export interface Relatives {
  /** What it corrects. */
  readonly originals: readonly Invoice[];
  /** The other corrections of those, oldest first. */
  readonly siblings: readonly Invoice[];
  /** Its own corrections that were booked before it. */
  readonly earlyCorrections: readonly Invoice[];
  /** What a final invoice settles. */
  readonly advances: readonly Family[];
  /** For an advance or its correction, the final invoice that is booked already. */
  readonly final: Invoice | null;
}

export interface BookingCase {
  readonly received: ReceivedInvoice;
  readonly terms: InvoiceTerms;
  readonly company: Company;
  readonly counterparty: Counterparty;
  readonly choices: Choices;
  readonly exchange: Exchange | null;
  readonly relatives: Relatives;
}

/** The one invoice that a correction restates. A collective correction restates none. */
export function soleOriginal(terms: InvoiceTerms, { originals }: Relatives): Invoice | undefined {
  const [original] = originals;
  return terms.corrects.length === 1 && original?.currency === terms.currency
    ? original
    : undefined;
}

/** A correction keeps its invoice's rates. Any other takes those given, or else the file's. */
export function exchangeFor(
  terms: InvoiceTerms,
  original: Invoice | undefined,
  given: { readonly [Use in keyof Exchange]: ExchangeRate | null },
): Result<Exchange | null> {
  const { currency, exchangeRate, totals, adjustment } = terms;
  const stated = exchangeRate === null ? null : { value: exchangeRate, date: null, table: '' };
  const vat = currency === HOME_CURRENCY ? null : (stated ?? given.vat);
  const exchange = original?.exchange ?? (vat && { vat, incomeTax: given.incomeTax ?? vat });
  if (!exchange && currency !== HOME_CURRENCY && (totals.length > 0 || adjustment !== 0))
    return refuse(inboxProblem('rate-missing', currency), 'vatExchangeRate.value');
  const size = toDecimal(sumOf(totals, ({ net }) => magnitude(net)));
  const isTooLarge = [exchange?.vat, exchange?.incomeTax].some((rate) =>
    size.times(rate?.value ?? 1).greaterThan(toDecimal(MAXIMUM_AMOUNT)),
  );
  return isTooLarge ? refuse(lineProblem('document-too-large')) : accept(exchange);
}

/** The days before which NBP's rates are taken, for a file that states none. */
export function exchangeEventsOf(terms: InvoiceTerms): Record<keyof Exchange, CalendarDate> {
  const { side, issueDate, saleDate, totals } = terms;
  const isToEu = totals.some(({ rate }) => rate === INTRA_EU_SUPPLY);
  const arose = isToEu ? intraEuTaxPoint(saleDate, issueDate).date : saleDate;
  return {
    vat: vatExchangeEvent(arose, issueDate),
    incomeTax: side === 'sale' ? earlierOf(saleDate, issueDate) : issueDate,
  };
}

export function totalsToBook({ terms, choices }: BookingCase): ETotal[] {
  return [...terms.totals, ...untaxed(UNTAXED, choices.booksAdjustment ? terms.adjustment : ZERO)];
}

export function originOf({ received, terms, relatives }: BookingCase): EInvoiceOrigin {
  const { earlyCorrections, final } = relatives;
  const citedBy = [...earlyCorrections, ...(final && terms.kind === 'ZAL' ? [final] : [])];
  return {
    fileHash: received.id,
    ...(terms.corrects.length > 1 && { isCollective: true }),
    ...(terms.gross > 0 && terms.paid >= terms.gross && { isPaid: true }),
    ...(citedBy.length > 0 && { citedBy: citedBy.map(({ id }) => id) }),
  };
}

/** What the invoice does not say of its payment follows the counterparty's usual terms. */
export function paymentTermsOf({
  terms,
  counterparty,
  company,
}: BookingCase): Pick<Invoice, 'dueDate' | 'paymentMethod'> {
  const { issueDate, dueDate, paymentMethod } = terms;
  const usual = addDays(issueDate, counterparty.paymentDays ?? company.paymentDays);
  return {
    dueDate: laterOf(dueDate ?? usual, issueDate),
    paymentMethod: paymentMethod ?? counterparty.paymentMethod ?? 'transfer',
  };
}

/** What the documents have left on an advances account, on the side where it usually stands. */
export function heldOn(
  account: AccountNumber,
  side: Posting['side'],
  documents: readonly { readonly effects: Effects }[],
): Amount {
  return sumOf(
    documents.flatMap(({ effects }) => effects.postings),
    (posting) => {
      if (posting.account !== account) return ZERO;
      return posting.side === side ? posting.amount : negate(posting.amount);
    },
  );
}

/**
 * An advance that comes after its final invoice leaves the advances account by itself, on that
 * invoice's day. So the ledger is the same in whichever order the two are booked.
 */
export function releasedIfLate<Document extends Invoice>(
  document: Document,
  { final, earlyCorrections }: Relatives,
  [held, side]: readonly [AccountNumber, Posting['side']],
  result: AccountNumber,
): Document {
  if (!final) return document;
  const amount = heldOn(held, side, [document, ...earlyCorrections]);
  const date = laterOf(final.bookingDate, document.bookingDate);
  const [on, off] = side === 'debit' ? [debit, credit] : [credit, debit];
  const postings = mergePostings([
    ...document.effects.postings,
    on(date, result, amount),
    off(date, held, amount),
  ]);
  return { ...document, effects: { ...document.effects, postings } };
}
