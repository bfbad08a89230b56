/**
 * The inbox has a list for each state. An invoice's place is worked out afresh whenever its record
 * changes or a document that books it is voided, so the order of those makes no difference.
 */
import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { amountToText, magnitude, ZERO, type Amount, type Currency } from '#shared/core/money';
import { compareExactly } from '#shared/core/text';
import { isPurchase, type BookDocument } from '#shared/domain/documents/document';
import { documentIdsOf, INBOX_STATES, type InboxState } from '#shared/domain/ksef-inbox/received';
import type { ReceivedInvoice } from '#shared/domain/ksef-inbox/received';
import type { InvoiceTerms, Side } from '#shared/domain/ksef-inbox/terms';
import type { RecordFact } from '#shared/formats/journal/change';
import { isVoided, standings, type Standing } from '../documents/standing';
import type { QueryContext } from '../query';
import { recordTables } from '../records/records';
import { daybookDays, dayKey, putEntry, removeEntry } from '../store/daybook';
import type { Daybook, Entry } from '../store/daybook';
import { defineTable, type Reader } from '../store/table';
import { readTotals } from '../store/totals';
import type { Transaction } from '../store/transaction';

export interface InboxEntry extends Entry {
  readonly number: string;
  readonly party: string;
  readonly taxId: string;
  /** In its currency. */
  readonly gross: Amount;
  readonly currency: Currency;
  readonly ksefNumber: string;
}

function inboxList(state: InboxState): Daybook<InboxEntry> {
  return {
    name: `e-invoices-${state}`,
    indexed: true,
    sums: () => ({}),
    searchText: ({ number, party, taxId, gross, ksefNumber }) =>
      `${number} ${party} ${taxId} ${amountToText(magnitude(gross))} ${ksefNumber}`,
    changesSearch: () => true,
  };
}

export const INBOX_LISTS: Readonly<Record<InboxState, Daybook<InboxEntry>>> = {
  waiting: inboxList('waiting'),
  aside: inboxList('aside'),
  booked: inboxList('booked'),
};

export async function inboxCount({ store }: QueryContext): Promise<number> {
  return (await readTotals(store, INBOX_LISTS.waiting.name))['count'] ?? 0;
}

export interface Citer extends Pick<InvoiceTerms, 'corrects' | 'advances'> {
  readonly id: string;
}

/** By side and tax number, the e-invoices that cite others, which may yet be to come. */
export const citers = defineTable<readonly Citer[]>('eInvoiceCiters', 200);

interface Latest {
  readonly id: Id;
  readonly date: CalendarDate;
  readonly order: number;
}

/** By side and tax number, the last invoice, which the next one's booking is proposed from. */
export const latestInvoices = defineTable<Latest>('latestInvoices', 500);

export const INBOX_TABLES = [citers, latestInvoices];

export function partyKey(side: Side, { taxId }: { readonly taxId: string }): string {
  return `${side}|${taxId}`;
}

/** The e-invoices that a document books, by their files. */
export function filesOf(standing: Standing | undefined): string[] {
  const hashes = (standing?.ksef ?? []).flatMap(({ event }) =>
    event.type === 'external' ? event.fileHash : [],
  );
  return [...new Set(hashes)];
}

/** More than one only if two desks booked it without knowing of each other. */
export async function liveDocumentIds(reader: Reader, received: ReceivedInvoice): Promise<Id[]> {
  const ids = documentIdsOf(received);
  const found = ids.length > 0 ? await reader.getMany(standings, ids) : [];
  return ids.filter((_, index) => !found[index] || !isVoided(found[index]));
}

export async function stateOf(reader: Reader, received: ReceivedInvoice): Promise<InboxState> {
  if ((await liveDocumentIds(reader, received)).length > 0) return 'booked';
  return received.setAside ? 'aside' : 'waiting';
}

function entryOf({ id, date, terms, ksef }: ReceivedInvoice): InboxEntry {
  return {
    id,
    date,
    order: 0,
    partyId: null,
    number: terms?.number ?? ksef?.number ?? '',
    party: terms?.party.name ?? '',
    taxId: terms?.party.taxId ?? '',
    gross: terms?.gross ?? ZERO,
    currency: terms?.currency ?? '',
    ksefNumber: ksef?.number ?? '',
  };
}

async function relist(transaction: Transaction, id: string): Promise<void> {
  const stored = await transaction.get(recordTables.eInvoice, id);
  const dates = new Set(stored?.versions.flatMap(({ fields }) => fields.date ?? []));
  if (!stored || dates.size === 0) return;
  const entry = entryOf(stored.value);
  const state = await stateOf(transaction, stored.value);
  for (const other of INBOX_STATES) {
    for (const date of dates) {
      if (other === state && date === entry.date) continue;
      const day = await transaction.get(daybookDays, dayKey(INBOX_LISTS[other], date));
      if (day?.some((listed) => listed.id === id))
        await removeEntry(transaction, INBOX_LISTS[other], { ...entry, date });
    }
  }
  await putEntry(transaction, INBOX_LISTS[state], entry);
}

export async function noteReceived(transaction: Transaction, fact: RecordFact): Promise<void> {
  const { id } = fact;
  transaction.defer(`e-invoice ${id}`, () => relist(transaction, id));
  const { terms } = fact.fields as Partial<ReceivedInvoice>;
  if (!terms || terms.corrects.length + terms.advances.length === 0) return;
  const { side, party, corrects, advances } = terms;
  await transaction.update(citers, partyKey(side, party), (known = []) =>
    [...known.filter((citer) => citer.id !== id), { id, corrects, advances }].sort((left, right) =>
      compareExactly(left.id, right.id),
    ),
  );
}

function isLater(left: Latest, right: Latest): boolean {
  if (left.date !== right.date) return left.date > right.date;
  return left.order === right.order ? left.id > right.id : left.order > right.order;
}

/** An invoice that the firm issues here costs nothing. */
export async function noteForInbox(
  transaction: Transaction,
  document: BookDocument,
  order: number,
): Promise<void> {
  if (document.kind === 'voiding') {
    for (const id of filesOf(await transaction.get(standings, document.voids.id)))
      transaction.defer(`e-invoice ${id}`, () => relist(transaction, id));
    return;
  }
  const isBought = document.kind === 'purchase-invoice' && document.procedure !== 'no-vat';
  const isSold = document.kind === 'sales-invoice' && document.eInvoice !== undefined;
  if (!(isBought || isSold) || document.party.taxId === '') return;
  const own = { id: document.id, date: document.issueDate, order };
  const key = partyKey(isPurchase(document) ? 'purchase' : 'sale', document.party);
  await transaction.update(latestInvoices, key, (known) =>
    known && isLater(known, own) ? known : own,
  );
}
