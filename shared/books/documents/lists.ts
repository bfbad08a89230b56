/** The lists of documents, by issue date. */
import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import {
  HOME_CURRENCY,
  magnitude,
  negate,
  ZERO,
  type Amount,
  type Currency,
} from '#shared/core/money';
import { toHome } from '#shared/domain/currencies/exchange';
import {
  publicNumber,
  standInOf,
  type BookDocument,
  type DocumentKind,
} from '#shared/domain/documents/document';
import { variantOf, type Variant } from '#shared/domain/documents/variants';
import { ksefSums, type KsefListing } from '#shared/domain/ksef-outbox/course';
import type { Purchase } from '#shared/domain/purchases/purchase';
import type { SalesDocument } from '#shared/domain/sales/invoice';
import type { PaymentPurpose } from '#shared/domain/money/payment';
import { isMoneyRecord } from '#shared/domain/money/records';
import { isTillDocument } from '#shared/domain/till/documents';
import { sumTotals, type Totals } from '#shared/domain/vat/calculator';
import { totalsOfRows } from '#shared/domain/vat/register';
import { accountSums } from '../money/account-sums';
import { letterDetails } from '../debts/list';
import { settlementDetails } from '../settlements/listing';
import { paymentDetails, recordDetails, type MoneyDetails } from '../money/entries';
import { explanationDetails } from '../statements/listing';
import type { Daybook, Entry } from '../store/daybook';
import type { Sums } from '../store/totals';
import { tillDetails, tillSums, type TillDetails } from '../till/listing';
import { headingOf, headingText, type Heading } from './heading';

/** Amounts are in PLN. On a payment, `gross` is its amount: positive coming in, negative going out. */
export interface DocumentEntry extends Entry, Heading, Totals, MoneyDetails {
  /** The firm's own number, where it is not the public one. */
  readonly ownNumber?: string;
  readonly due?: CalendarDate;
  readonly note?: string;
  readonly moneyAccountId?: Id;
  readonly purpose?: PaymentPurpose;
  /** The payment that an explanation or an unmatching is about. */
  readonly paymentId?: Id;
  readonly variant?: Variant;
  readonly till?: TillDetails;
  /** The gross in the document's own currency, if that is not PLN. */
  readonly foreign?: { readonly currency: Currency; readonly gross: Amount };
  /** Whoever holds the open item in the counterparty's place. */
  readonly debtor?: Pick<Heading, 'partyId' | 'party' | 'taxId'>;
  readonly ksef?: KsefListing;
  /** A later document corrects it, carries it on or settles it. */
  readonly followed?: true;
  /** Positive if the counterparty owes it. */
  readonly open: Amount;
  readonly voided?: true;
}

function searchText(entry: DocumentEntry): string {
  return `${headingText(entry, entry.foreign?.gross ?? entry.gross)} ${entry.ownNumber ?? ''} ${entry.note ?? ''} ${entry.ksef?.number ?? ''}`;
}

function invoiceList(name: string, sign: 1 | -1): Daybook<DocumentEntry> {
  return {
    name,
    indexed: true,
    searchText,
    changesSearch: (before, after) => before.ksef?.number !== after.ksef?.number,
    sums: ({ net, vat, gross, open, voided, variant, ksef }): Sums => {
      if (voided) return {};
      const unsent = ksefSums(ksef);
      // An invoice to a receipt restates a sale that the till has booked.
      return variant === 'from-receipt'
        ? unsent
        : { net, vat, gross, open: sign * open, ...unsent };
    },
  };
}

export const salesList = invoiceList('sales', 1);
/** What is issued to others but is no sale: pro formas, notes, own use and gifts. */
export const otherSalesList = invoiceList('other-sales', 1);
export const purchaseList = invoiceList('purchases', -1);
export const voidingList = invoiceList('voidings', 1);

/** Set-offs, write-offs, clearings, instalment plans and keyed items. Their amounts do not add up. */
export const settlementList: Daybook<DocumentEntry> = {
  name: 'settlement-documents',
  indexed: true,
  searchText,
  sums: () => ({}),
};
function moneyList(name: string): Daybook<DocumentEntry> {
  return {
    name,
    indexed: true,
    searchText,
    sums: (entry) => (entry.voided ? {} : accountSums(entry)),
  };
}

export const cashReportList = moneyList('cash-reports');
export const advanceSettlementList = moneyList('advance-settlements');
export const valuationList = moneyList('valuations');

export const paymentList: Daybook<DocumentEntry> = {
  name: 'payments',
  indexed: true,
  searchText,
  sums(entry): Sums {
    const { gross, voided } = entry;
    if (voided) return {};
    const sums = { [gross > 0 ? 'received' : 'paid']: magnitude(gross), ...accountSums(entry) };
    if (entry.purpose === 'cash-takings') sums[`takings ${entry.moneyAccountId}`] = gross;
    return sums;
  },
};

/** Reminders, interest notes and balance confirmations, whose amounts mean nothing added up. */
export const letterList: Daybook<DocumentEntry> = {
  name: 'debt-letters',
  indexed: true,
  searchText,
  sums: () => ({}),
};

export const explanationList: Daybook<DocumentEntry> = { ...letterList, name: 'explanations' };

export const receiptList: Daybook<DocumentEntry> = {
  ...letterList,
  name: 'receipts',
  sums: tillSums,
  searchText: (entry) => `${searchText(entry)} ${entry.till?.paper ?? ''}`,
};
export const dailyReportList = { ...receiptList, name: 'daily-reports' };
export const tillReturnList = { ...receiptList, name: 'till-returns' };
export const shiftList = { ...receiptList, name: 'shifts' };

export const DOCUMENT_LISTS: Readonly<Record<DocumentKind, Daybook<DocumentEntry>>> = {
  'sales-invoice': salesList,
  'sales-correction': salesList,
  'pro-forma': otherSalesList,
  'accounting-note': otherSalesList,
  'own-use': otherSalesList,
  'purchase-invoice': purchaseList,
  'purchase-correction': purchaseList,
  'cash-report': cashReportList,
  'bank-report': cashReportList,
  'advance-settlement': advanceSettlementList,
  'fifo-differences': valuationList,
  'currency-exchange': valuationList,
  revaluation: valuationList,
  'payment-in': paymentList,
  'payment-out': paymentList,
  explanation: explanationList,
  unmatching: explanationList,
  'payment-reminder': letterList,
  'payment-demand': letterList,
  'final-demand': letterList,
  'interest-note': letterList,
  'balance-confirmation': letterList,
  'set-off': settlementList,
  'write-off': settlementList,
  clearing: settlementList,
  unsettling: settlementList,
  'instalment-plan': settlementList,
  'keyed-item': settlementList,
  receipt: receiptList,
  'daily-report': dailyReportList,
  'till-return': tillReturnList,
  'till-mistake': tillReturnList,
  'shift-opening': shiftList,
  'shift-closing': shiftList,
  voiding: voidingList,
};

const NO_TOTALS: Totals = { net: ZERO, vat: ZERO, gross: ZERO };

function tradeDetails(document: SalesDocument | Purchase): Totals & Partial<DocumentEntry> {
  const { currency, totals, number } = document;
  const { restatedRows } = document.effects;
  const variant = variantOf(document);
  const standIn = standInOf(document);
  return {
    due: document.dueDate,
    ...(restatedRows ? totalsOfRows(restatedRows) : document.booked),
    ...(variant && { variant }),
    ...(publicNumber(document) !== number && { ownNumber: number }),
    ...(currency !== HOME_CURRENCY && { foreign: { currency, gross: sumTotals(totals).gross } }),
    ...(standIn && { debtor: { partyId: standIn.id, party: standIn.name, taxId: standIn.taxId } }),
  };
}

function detailsOf(document: BookDocument): Totals & Partial<DocumentEntry> {
  if (isMoneyRecord(document)) return recordDetails(document);
  if (isTillDocument(document)) return tillDetails(document);
  switch (document.kind) {
    case 'sales-invoice':
    case 'sales-correction':
    case 'pro-forma':
    case 'accounting-note':
      return tradeDetails(document);
    case 'purchase-invoice':
    case 'purchase-correction':
      return { note: document.description, ...tradeDetails(document) };
    case 'own-use':
      return { note: document.description, ...sumTotals(document.totals) };
    case 'payment-in':
    case 'payment-out': {
      const { kind, currency, title: note, purpose, moneyAccount } = document;
      const signed = kind === 'payment-in' ? document.amount : negate(document.amount);
      const gross = toHome(signed, document.exchangeRate);
      const foreign = currency !== HOME_CURRENCY && { foreign: { currency, gross: signed } };
      return {
        net: ZERO,
        vat: ZERO,
        gross,
        note,
        purpose,
        moneyAccountId: moneyAccount.id,
        ...paymentDetails(document),
        ...foreign,
      };
    }
    case 'payment-reminder':
    case 'payment-demand':
    case 'final-demand':
    case 'interest-note':
    case 'balance-confirmation':
      return letterDetails(document);
    case 'set-off':
    case 'write-off':
    case 'clearing':
    case 'unsettling':
    case 'instalment-plan':
    case 'keyed-item':
      return { ...NO_TOTALS, ...settlementDetails(document) };
    case 'explanation':
    case 'unmatching':
      return { ...NO_TOTALS, ...explanationDetails(document) };
    case 'voiding':
      return { note: document.voids.number, ...NO_TOTALS };
  }
}

/** The entry as it stands at issue, before any payment or voiding. */
export function entryOf(document: BookDocument, clock: number): DocumentEntry {
  const { id, issueDate: date } = document;
  return { id, date, open: ZERO, ...headingOf(document, clock), ...detailsOf(document) };
}
