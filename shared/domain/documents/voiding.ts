/**
 * A purchase or a payment entered by mistake is never edited or deleted. A voiding repeats its
 * effects with the opposite sign and on the same dates, so every period reads as if it had never
 * been entered, while both documents stay on record.
 */
import type { Id } from '#shared/core/ids';
import { negate } from '#shared/core/money';
import type { Party } from '../counterparties/counterparty';
import type { Posting } from '../ledger/postings';
import { MONEY_RECORD_KINDS } from '../money/records';
import type { OpenItem } from '../settlements/open-items';
import { LETTER_KINDS } from '../debts/letters';
import type { VatRow } from '../vat/register';
import type { Citation, DocumentBase, Effects } from './base';
import type { BookDocument } from './document';

/** A sales invoice has left the firm, so it can only be corrected. */
export const VOIDABLE_KINDS = [
  'pro-forma',
  'accounting-note',
  'own-use',
  'purchase-invoice',
  'purchase-correction',
  ...MONEY_RECORD_KINDS,
  'payment-in',
  'payment-out',
  'explanation',
  ...LETTER_KINDS,
  'set-off',
  'write-off',
  'clearing',
  'instalment-plan',
  'keyed-item',
] as const;

/** So has a purchase invoice that the firm issued itself: to a farmer, or under self-billing. */
export function isOwnPurchase(document: BookDocument): boolean {
  return 'supplierNumber' in document && document.issuer !== null;
}

/** A sale from another program is only the firm's entry of it, and can be taken back like a purchase. */
export function isImportedSale(document: BookDocument): boolean {
  return 'wholeTotals' in document && document.eInvoice !== undefined;
}

export interface Voiding extends DocumentBase {
  readonly kind: 'voiding';
  readonly voids: Citation;
  readonly party: Party | null;
  readonly reason: string;
}

function negated<Entry extends Posting | OpenItem>(entry: Entry): Entry {
  const { amount, foreign } = entry;
  return {
    ...entry,
    amount: negate(amount),
    ...(foreign && { foreign: { ...foreign, amount: negate(foreign.amount) } }),
  };
}

export function reverseEffects(effects: Effects, voidingId: Id): Effects {
  const reversed = (row: VatRow): VatRow => ({
    ...row,
    net: negate(row.net),
    vat: negate(row.vat),
  });
  return {
    vatRows: effects.vatRows.map(reversed),
    ...(effects.restatedRows && { restatedRows: effects.restatedRows.map(reversed) }),
    postings: effects.postings.map(negated),
    openItems: effects.openItems.map((item, index) => ({
      ...negated(item),
      id: `${voidingId}:${index + 1}`,
    })),
  };
}
