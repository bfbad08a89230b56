/** The payments that an account already has around a statement's days, of the statement's amounts. */
import { isPresent } from '#shared/core/collections';
import { addDays } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import type { Amount } from '#shared/core/money';
import { documentIdOf } from '#shared/domain/settlements/open-items';
import type { BookedLine } from '#shared/domain/statements/overlap';
import type { Section } from '#shared/domain/statements/sections';
import { MOST_DAYS_IF_NAMED, type TypedPayment } from '#shared/domain/statements/typed-payments';
import { survivorOf } from '../counterparties/merging';
import { documents } from '../documents/documents';
import { paymentList, type DocumentEntry } from '../documents/lists';
import { standings } from '../documents/standing';
import { recordTables } from '../records/records';
import { standingAllocations } from '../settlements/allocations';
import { readEntries } from '../store/daybook-reading';
import type { Reader } from '../store/table';

export interface AccountLines {
  /** Those that a statement has brought or confirmed. */
  readonly booked: readonly BookedLine[];
  readonly typed: readonly TypedPayment[];
  /** The ids of those dated after the statement's last day. */
  readonly later: ReadonlySet<Id>;
}

export const NO_LINES: AccountLines = { booked: [], typed: [], later: new Set() };

export const amountOf = ({ foreign, gross }: DocumentEntry): Amount => foreign?.gross ?? gross;

async function readTyped(
  reader: Reader,
  entries: readonly DocumentEntry[],
): Promise<TypedPayment[]> {
  const own = await reader.getMany(
    standings,
    entries.map(({ id }) => id),
  );
  const settled = entries.map(({ id }, index) =>
    standingAllocations(own[index]?.allocations ?? [])
      .flatMap(({ debitItemId, creditItemId }) => [debitItemId, creditItemId].map(documentIdOf))
      .filter((other) => other !== id),
  );
  const others = (await reader.getMany(standings, settled.flat())).map((one) => one?.entry);
  const numbers = new Map(others.filter(isPresent).map(({ id, number }) => [id, number]));
  return Promise.all(
    entries.map(async (entry, index) => ({
      id: entry.id,
      number: entry.number,
      date: entry.date,
      amount: amountOf(entry),
      purpose: entry.purpose ?? 'unexplained',
      partyId: entry.partyId && (await survivorOf(reader, entry.partyId)),
      party: entry.party,
      settles: (settled[index] ?? []).flatMap((id) => numbers.get(id) ?? []),
    })),
  );
}

export async function readAccountLines(
  reader: Reader,
  accountId: Id,
  { from, to, transactions }: Section,
): Promise<AccountLines> {
  const amounts = new Set(transactions.map(({ amount }) => amount));
  const listed = await readEntries(reader, paymentList, {
    from: addDays(from, -MOST_DAYS_IF_NAMED),
    to: addDays(to, MOST_DAYS_IF_NAMED),
    test: (entry) =>
      entry.moneyAccountId === accountId && !entry.voided && entry.purpose !== 'opening-balance',
  });
  // A day that comes to the same in other amounts may be the same batch, summed or in parts.
  const gaps = new Map<string, number>();
  for (const { date, amount } of transactions) gaps.set(date, (gaps.get(date) ?? 0) + amount);
  for (const entry of listed) gaps.set(entry.date, (gaps.get(entry.date) ?? 0) - amountOf(entry));
  const entries = listed.filter(
    (entry) => amounts.has(amountOf(entry)) || gaps.get(entry.date) === 0,
  );
  const ids = entries.map(({ id }) => id);
  const [stored, confirmations] = await Promise.all([
    reader.getMany(documents, ids),
    reader.getMany(recordTables.bankConfirmation, ids),
  ]);
  const booked: BookedLine[] = [];
  const typed: DocumentEntry[] = [];
  for (const [index, payment] of entries.entries()) {
    const { id: paymentId, number, date, note: title = '' } = payment;
    const document = stored[index]?.document;
    const entry = document && 'moneyAccount' in document ? document.bankEntry : undefined;
    const line = entry ? { date, title, entry } : confirmations[index]?.value;
    if (line) booked.push({ paymentId, number, amount: amountOf(payment), ...line });
    else typed.push(payment);
  }
  const later = new Set(entries.filter(({ date }) => date > to).map(({ id }) => id));
  return { booked, later, typed: await readTyped(reader, typed) };
}
