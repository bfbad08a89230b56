import type { CalendarDate } from '#shared/core/dates';
import { add, type Amount } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { ACCOUNTS } from '../ledger/chart';
import { credit, debit, type Posting } from '../ledger/postings';
import { sumTotals, type Totals } from './calculator';
import type { RateCode } from './rates';

export type VatRegister = 'sales' | 'purchases';

export const VAT_MARK_NAMES = {
  'margin-goods': phrase('Marża', 'Margin'),
  'margin-travel': phrase('Marża, turystyka', 'Margin, travel'),
  'own-use': phrase('Nieodpłatne', 'Free of charge'),
  'intra-eu-acquisition': phrase('WNT', 'EU acquisition'),
  'services-import': phrase('Import usług', 'Services import'),
  'customs-import': phrase('Import towarów', 'Customs import'),
  farmer: phrase('VAT RR', 'VAT RR'),
  'daily-report': phrase('RO', 'RO'),
  'till-return': phrase('RO, korekta', 'RO, correction'),
  fiscalised: phrase('Ujęte na fakturach', 'Booked by invoices'),
  'from-receipt': phrase('FP, poza sumą', 'FP, not in the total'),
  'reverse-charge': phrase('Odwrotne obciążenie', 'Reverse charge'),
} as const;
export type VatMark = keyof typeof VAT_MARK_NAMES;

/** What one document adds to one register at one rate, in PLN. */
export interface VatRow {
  readonly register: VatRegister;
  /** Decides the VAT period: the tax point of a sale, or the day a purchase may be deducted. */
  readonly date: CalendarDate;
  readonly rate: RateCode;
  readonly net: Amount;
  readonly vat: Amount;
  /** Sets apart what the VAT return has a box or a mark of its own for. */
  readonly mark?: VatMark;
  readonly fixedAsset?: true;
  /** The number of the invoice, on a row that only its payment lets into the register. */
  readonly source?: string;
}

export function totalsOfRows(rows: readonly VatRow[]): Totals {
  return sumTotals(rows.map(({ net, vat }) => ({ net, vat, gross: add(net, vat) })));
}

/** What tells a document's entries of one day apart in a register. */
export function entrySuffixOf({ fixedAsset, mark }: VatRow): string {
  if (mark === 'fiscalised') return ' fiscalised';
  return fixedAsset ? ' asset' : '';
}

const VAT_POSTINGS = {
  sales: { on: credit, off: debit, due: ACCOUNTS.outputVat, held: ACCOUNTS.deferredOutputVat },
  purchases: { on: debit, off: credit, due: ACCOUNTS.inputVat, held: ACCOUNTS.deferredInputVat },
} as const;

/**
 * A document's VAT reaches the VAT account on the day it enters the register, so the two agree
 * for any period. If the document is booked on another day, a deferred account bridges the gap.
 */
export function postVat(
  register: VatRegister,
  vat: Amount,
  bookingDate: CalendarDate,
  vatDate: CalendarDate,
): Posting[] {
  const { on, off, due, held } = VAT_POSTINGS[register];
  if (bookingDate === vatDate) return [on(vatDate, due, vat)];
  return [on(bookingDate, held, vat), off(vatDate, held, vat), on(vatDate, due, vat)];
}
