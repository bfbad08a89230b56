/** Brings into the cache, in one trip a table, what would otherwise take a trip an invoice. */
import { yearOf } from '#shared/core/dates';
import { issuerKey, issuerNumbers } from '../documents/issuer-numbers';
import { recordTables } from '../records/records';
import type { Reader } from '../store/table';
import { citers, latestInvoices, partyKey } from './books';
import type { Arrival } from './fields';

export async function readAhead(reader: Reader, arrivals: readonly Arrival[]): Promise<void> {
  const all = arrivals.flatMap(({ terms }) => terms ?? []);
  const parties = all.map(({ side, party }) => partyKey(side, party));
  await Promise.all([
    reader.getMany(
      recordTables.eInvoice,
      arrivals.map(({ id }) => id),
    ),
    reader.getMany(
      issuerNumbers,
      all.map(({ party, issueDate }) => issuerKey(party.taxId, yearOf(issueDate))),
    ),
    reader.getMany(latestInvoices, parties),
    reader.getMany(citers, parties),
  ]);
}
