/** The numbers that others gave their invoices, so that none of those is entered twice. */
import { isPresent } from '#shared/core/collections';
import { yearOf } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { isPurchase, publicNumber, type BookDocument } from '#shared/domain/documents/document';
import { defineTable, type Reader } from '../store/table';
import type { Transaction } from '../store/transaction';
import type { DocumentEntry } from './lists';
import { isVoided, standings } from './standing';

/** A row for each issuer and year: the documents under each number. */
export const issuerNumbers = defineTable<Readonly<Record<string, readonly Id[]>>>(
  'issuerNumbers',
  500,
);

/** Null for a document that the firm numbered itself. */
function placeOf(document: BookDocument): { key: string; number: string } | null {
  const { party, issueDate } = document;
  const number = publicNumber(document);
  const isOwn = isPurchase(document) ? document.issuer !== null : number === document.number;
  if (!party || isOwn) return null;
  // By tax number where there is one, which also catches an issuer that is on file twice.
  const key = `${party.taxId || party.id}|${yearOf(issueDate)}`;
  return {
    key,
    number: `${isPurchase(document) ? 'purchase' : 'sale'} ${number.toUpperCase().replace(/\s/g, '')}`,
  };
}

export async function noteIssuerNumber(
  transaction: Transaction,
  document: BookDocument,
): Promise<void> {
  const place = placeOf(document);
  if (!place) return;
  await transaction.update(issuerNumbers, place.key, (current) => {
    const numbers = transaction.own(current, (stored) => ({ ...stored }));
    numbers[place.number] = [...(numbers[place.number] ?? []), document.id].sort();
    return numbers;
  });
}

/** A document already in the books with the same issuer and number. */
export async function findTwin(
  reader: Reader,
  document: BookDocument,
): Promise<DocumentEntry | null> {
  const place = placeOf(document);
  const ids = (place && (await reader.get(issuerNumbers, place.key))?.[place.number]) ?? [];
  const twins = (await reader.getMany(standings, ids)).filter(isPresent);
  return twins.find((twin) => !isVoided(twin))?.entry ?? null;
}
