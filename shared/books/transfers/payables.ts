/** The open items that a transfer can pay, with all that its order needs. */
import { groupBy } from '#shared/core/collections';
import { HOME_CURRENCY, hundredths, magnitude, sumOf, ZERO, type Amount } from '#shared/core/money';
import { partyOf, type Party } from '#shared/domain/counterparties/counterparty';
import { isPurchase, standInOf, type BookDocument } from '#shared/domain/documents/document';
import { ksefNumberOf } from '#shared/domain/ksef-outbox/course';
import { hasNip, type InvoiceTerms, type Payable } from '#shared/domain/transfers/payables';
import { survivorOf } from '../counterparties/merging';
import { documents } from '../documents/documents';
import { standings } from '../documents/standing';
import { readRecord } from '../records/records';
import { isDebt, openItemBook, sideOf, type OpenItemEntry } from '../settlements/books';
import { readEntries } from '../store/daybook-reading';
import type { Reader } from '../store/table';
import { readAwaited } from './claims';

/** A debt to a supplier or an employee, or a customer's refund under a correction. */
function isOwed(entry: OpenItemEntry): boolean {
  return entry.open < 0 && (sideOf(entry) === 'payable' || entry.kind === 'sales-correction');
}

function isCredit(entry: OpenItemEntry): boolean {
  return sideOf(entry) === 'payable' && !isDebt(entry);
}

function openOf({ foreign, open }: OpenItemEntry): Amount {
  return magnitude(foreign?.open ?? open);
}

/** An invoice that the firm issued for its supplier is `given` its KSeF number only later. */
function invoiceOf(document: BookDocument, payee: Party, given: string): InvoiceTerms | null {
  if (!hasNip(payee)) return null;
  // A debt from before these books began has no VAT on record, but the white list still applies.
  if (document.kind === 'keyed-item') {
    const gross = magnitude(sumOf(document.effects.openItems, ({ amount }) => amount));
    return { gross, vat: ZERO, requiresSplit: false, ksefNumber: '' };
  }
  if (!isPurchase(document) || document.employee) return null;
  const { procedure, currency, booked, splitPayment, ksefNumber = given } = document;
  const isSplittable = procedure === 'domestic' && currency === HOME_CURRENCY;
  return {
    gross: booked.gross,
    vat: isSplittable ? booked.vat : ZERO,
    requiresSplit: splitPayment,
    ksefNumber,
  };
}

/** `choose` gets everything that is owed, the earliest due first. */
export async function readPayables(
  reader: Reader,
  choose: (owed: readonly OpenItemEntry[]) => readonly OpenItemEntry[],
): Promise<Payable[]> {
  const entries = await readEntries(reader, openItemBook, {
    test: (entry) => isOwed(entry) || isCredit(entry),
  });
  const owed = entries.filter((entry) => isOwed(entry) && openOf(entry) > 0);
  const credited = new Set(entries.filter(isCredit).map(({ partyId }) => partyId));
  const chosen = choose(owed);
  const ids = chosen.map(({ documentId }) => documentId);
  const stored = await reader.getMany(documents, ids);
  const since = await reader.getMany(standings, ids);
  const awaited = groupBy(await readAwaited(reader, ids), ({ itemId }) => itemId);
  const rowsByItem = groupBy(owed, ({ itemId }) => itemId);
  const payables: Payable[] = [];
  for (const [index, entry] of chosen.entries()) {
    const { id, itemId, documentId, number, date: due, partyId } = entry;
    const document = stored[index]?.document;
    const record =
      partyId && (await readRecord(reader, 'counterparty', await survivorOf(reader, partyId)));
    if (!document || !record) continue;
    // Orders take the earliest instalment first, as the payments will.
    const [rows, claims] = [rowsByItem.get(itemId) ?? [], awaited.get(itemId) ?? []];
    const later = sumOf(rows.slice(rows.indexOf(entry) + 1), openOf);
    const open = openOf(entry);
    const itemFree = sumOf(rows, openOf) - sumOf(claims, (claim) => claim.awaited);
    const free = hundredths(Math.max(0, Math.min(open, itemFree - later)));
    const holders = new Map(
      free < open ? claims.map((claim) => [claim.batchId, claim.number]) : [],
    );
    const payee = partyOf(record);
    payables.push({
      id,
      itemId,
      documentId,
      number,
      instalment: entry.instalment ?? null,
      due,
      method:
        'paymentMethod' in document && !standInOf(document) ? document.paymentMethod : 'transfer',
      payee,
      iban: record.iban,
      taxCheck: record.taxCheck,
      currency: entry.foreign?.currency ?? HOME_CURRENCY,
      open,
      free,
      freeOnwards: hundredths(free + later),
      batches: Array.from(holders, ([batchId, batchNumber]) => ({
        id: batchId,
        number: batchNumber,
      })),
      hasCredit: credited.has(partyId) || credited.has(record.id),
      ...(isPurchase(document) && document.eInvoice?.isPaid && { isMarkedPaid: true }),
      invoice: invoiceOf(document, payee, ksefNumberOf(since[index]?.ksef)),
    });
  }
  return payables;
}
