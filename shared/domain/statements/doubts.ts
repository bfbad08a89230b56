/** What a transfer says that speaks against a match, even though its number and amount fit. */
import type { Bill } from './bill';
import type { Enquiry } from './enquiry';
import { plainText } from './tokens';

const RETURNED = /\b(zwrot(u|em)?|omylk[a-z]*|storno|refund|returned)\b/;
/** Money that goes with an invoice, but does not pay it. */
const ON_TOP = /odset(ek|k)|kaucj|wadium|pozyczk|rekompensat|\bkar[aey]\b/;
const IN_ADVANCE = /zaliczk|przedplat|zadat|pro ?form/;

/** A transfer that came back quotes a supplier's number, which may be one of the firm's own too. */
export function seemsReturned({ transfer }: Enquiry, { purpose }: Bill): boolean {
  const paysInvoice = purpose === (transfer.amount > 0 ? 'customer' : 'supplier');
  return paysInvoice && RETURNED.test(plainText(`${transfer.operation} ${transfer.title}`));
}

export function seemsOnTop({ transfer }: Enquiry): boolean {
  return ON_TOP.test(plainText(transfer.title));
}

export function seemsInAdvance({ transfer }: Enquiry): boolean {
  return IN_ADVANCE.test(plainText(transfer.title));
}
