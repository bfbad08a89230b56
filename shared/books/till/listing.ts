/** How the till's documents stand in their lists. */
import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { negate, subtract, sumOf, ZERO, type Amount } from '#shared/core/money';
import type { Tendered } from '#shared/domain/till/basket';
import { differenceOf } from '#shared/domain/till/daily-report';
import type { DailyReport, TillDocument } from '#shared/domain/till/documents';
import { paperNumberOf } from '#shared/domain/till/receipt';
import { amountBy, negateTakings, takingsOf } from '#shared/domain/till/takings';
import { negateTotals, sumTotals, type Totals } from '#shared/domain/vat/calculator';
import type { DocumentEntry } from '../documents/lists';
import type { Sums } from '../store/totals';

export interface TillDetails {
  readonly id: Id;
  readonly name: string;
  readonly cashier: string;
  readonly tenders: readonly Tendered[];
  readonly deposits: Amount;
  /** What it adds to the drawer. A daily report adds only what its receipts have not. */
  readonly cash: Amount;
  /** The number that the device gave it. */
  readonly paper?: string;
  readonly buyerNip?: string;
  readonly reference?: string;
  /** The receipt, report or invoice that it follows. */
  readonly about?: string;
  /** What the registers of returns and mistakes must also show. */
  readonly saleDate?: CalendarDate;
  readonly goods?: string;
  readonly source?: DailyReport['source'];
  /** Of the device from the receipts, or of the cash counted from the books. */
  readonly difference?: Amount;
  readonly counted?: Amount;
  /** The position of the last receipt that a daily report covers. */
  readonly lastReceipt?: number;
}

type Own = Omit<TillDetails, 'id' | 'name' | 'cashier'>;
const NO_MONEY = { tenders: [], deposits: ZERO, cash: ZERO };

function ownDetails(document: TillDocument): [Totals, Own, note: string] {
  switch (document.kind) {
    case 'receipt': {
      const { buyerNip, reference, invoice } = document;
      const { tenders, deposits } = takingsOf([document]);
      const own = {
        tenders,
        deposits,
        cash: amountBy(tenders, 'cash'),
        paper: paperNumberOf(document),
        ...(buyerNip !== '' && { buyerNip }),
        ...(reference !== '' && { reference }),
        ...(invoice && { about: invoice.number }),
      };
      const note = [buyerNip, reference, invoice?.number].filter(Boolean).join(' ');
      return [sumTotals(document.totals), own, note];
    }
    case 'daily-report': {
      const { totals, invoiced, tenders, deposits, covers, source, reportNumber } = document;
      const cash = subtract(amountBy(tenders, 'cash'), covers?.cash ?? ZERO);
      const difference = sumOf(differenceOf(document), ({ gross }) => gross);
      const paper = reportNumber?.toString() ?? '';
      const booked = sumTotals([...totals, ...invoiced.map(negateTotals)]);
      const own = { tenders, deposits, cash, source, difference, paper };
      return [booked, { ...own, ...(covers && { lastReceipt: covers.to }) }, ''];
    }
    case 'till-return':
    case 'till-mistake': {
      const { tenders, deposits } = negateTakings({ ...document, sales: [] });
      const cash = negate(amountBy(document.tenders, 'cash'));
      const own = { tenders, deposits, cash, paper: document.paperNumber };
      const totals = negateTotals(sumTotals(document.totals));
      const { number: about, issueDate: saleDate } = document.sale;
      const goods = document.lines.map(({ name }) => name).join('; ');
      return [totals, { ...own, about, saleDate, goods }, document.reason];
    }
    case 'shift-opening':
    case 'shift-closing': {
      const { counted, expected, note } = document;
      const totals = sumTotals(document.kind === 'shift-closing' ? document.totals : []);
      return [totals, { ...NO_MONEY, counted, difference: subtract(counted, expected) }, note];
    }
  }
}

/** A daily report's amounts are what it books: the device's, less the fiscalised invoices. */
export function tillDetails(document: TillDocument): Totals & Partial<DocumentEntry> {
  const [totals, own, note] = ownDetails(document);
  return { ...totals, note, till: { ...document.till, cashier: document.cashier, ...own } };
}

export function tillSums({ net, vat, gross, till, voided }: DocumentEntry): Sums {
  if (voided || !till) return {};
  const { id, cash, deposits, difference = 0, tenders } = till;
  const sums: Record<string, number> = { net, vat, gross, deposits, difference };
  sums[`drawer ${id}`] = cash;
  for (const { method, amount } of tenders) sums[method] = amount;
  return sums;
}
