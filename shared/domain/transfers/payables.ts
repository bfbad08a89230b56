/** What the firm owes, as seen by someone about to pay it. */
import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { add, hundredths, roundToAmount, subtract, toDecimal, ZERO } from '#shared/core/money';
import type { Amount, Currency } from '#shared/core/money';
import { isPesel, type Party } from '../counterparties/counterparty';
import type { TaxCheck } from '../counterparties/tax-check';
import type { PaymentMethod } from '../money/payment-methods';
import type { Claim } from './batch';

export interface InvoiceTerms {
  /** In PLN. */
  readonly gross: Amount;
  /** Zero unless it can be paid by split payment. */
  readonly vat: Amount;
  readonly requiresSplit: boolean;
  readonly ksefNumber: string;
}

/** One row of the open items: a whole debt, or one instalment. Amounts are in its currency. */
export interface Payable {
  readonly id: string;
  readonly itemId: string;
  readonly documentId: Id;
  readonly number: string;
  readonly instalment: { readonly position: number; readonly count: number } | null;
  readonly due: CalendarDate;
  readonly method: PaymentMethod;
  /** Its e-invoice says that it is paid, though the books have no payment yet. */
  readonly isMarkedPaid?: true;
  readonly payee: Party;
  /** Empty if none is on file. */
  readonly iban: string;
  readonly taxCheck: TaxCheck | null;
  readonly currency: Currency;
  readonly open: Amount;
  /** What is open and in no batch. */
  readonly free: Amount;
  /** The same, of this instalment and the later ones. */
  readonly freeOnwards: Amount;
  /** Those that hold the rest. */
  readonly batches: readonly { readonly id: Id; readonly number: string }[];
  /** The payee has a payment or a correction that is set against nothing yet. */
  readonly hasCredit: boolean;
  /** Null unless it is a Polish firm's invoice, owed to that firm. */
  readonly invoice: InvoiceTerms | null;
}

/**
 * What each of an item's claims, oldest first, still waits for. A payment that comes after a claim
 * is taken to be its transfer: with 400 ordered and 150 paid since, 250 is still on its way.
 */
export function awaitedOf(claims: readonly Claim[], paid: Amount): Amount[] {
  let taken = ZERO;
  return claims.map(({ amount, paidBefore }) => {
    taken = hundredths(Math.max(taken, paidBefore) + amount);
    return hundredths(Math.min(amount, Math.max(0, taken - paid)));
  });
}

/** The VAT in a part payment. It is rounded as a running total, so the parts add up to the VAT. */
export function vatShare({ invoice, freeOnwards }: Payable, amount: Amount): Amount {
  if (!invoice || invoice.vat <= 0) return ZERO;
  const vatIn = (gross: Amount): Amount =>
    roundToAmount(toDecimal(gross).times(invoice.vat).div(invoice.gross));
  const before = subtract(invoice.gross, freeOnwards);
  return subtract(vatIn(add(before, amount)), vatIn(before));
}

export function hasNip(party: Party): boolean {
  return (
    party.taxId !== '' && (party.kind === 'firm' || (party.kind === 'farmer' && !isPesel(party)))
  );
}

export type Listing = 'listed' | 'exempt' | 'unlisted' | 'stale' | 'unchecked';

/** The account must be on the list on the day when the transfer is ordered (Tax Ordinance, art. 117ba). */
export function listingOf({ payee, iban, taxCheck }: Payable, today: CalendarDate): Listing {
  if (taxCheck?.taxId !== payee.taxId) return 'unchecked';
  if (taxCheck.status === 'exempt') return taxCheck.date === today ? 'exempt' : 'stale';
  if (taxCheck.status !== 'active') return 'unlisted';
  if (taxCheck.account?.iban !== iban) return 'unchecked';
  if (!taxCheck.account.listed) return 'unlisted';
  return taxCheck.date === today ? 'listed' : 'stale';
}
