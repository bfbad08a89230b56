/**
 * A split payment reaches the current account whole, and the bank then moves its VAT to or from the
 * VAT account under the same title. That posting names the invoice and often its payer, but pays
 * nothing.
 */
import type { Enquiry } from './enquiry';
import { compact, plainText } from './tokens';

const POSTING = /przeksieg|rach[a-z.]* ?vat/;

export function isVatAlone({ transfer, splitVat }: Enquiry): boolean {
  return splitVat === Math.abs(transfer.amount);
}

/** Known by the bank's word for it, or by the whole payment that stands beside it. */
export function findVatPostings(enquiries: readonly Enquiry[]): Set<Enquiry> {
  const alone = enquiries.filter(isVatAlone);
  if (alone.length === 0) return new Set();
  const keyOf = ({ transfer }: Enquiry): string => `${transfer.date} ${compact(transfer.title)}`;
  const whole = new Set(
    enquiries.filter((one) => one.splitVat !== null && !isVatAlone(one)).map(keyOf),
  );
  return new Set(
    alone.filter((one) => POSTING.test(plainText(one.transfer.operation)) || whole.has(keyOf(one))),
  );
}
