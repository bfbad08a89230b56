/** The numbers that others gave their invoices, so that none of those is entered twice. */
import { isPresent } from '#shared/core/collections';
import { yearOf } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { isPurchase, publicNumber, type BookDocument } from '#shared/domain/documents/document';
import { survivorOf, taxIdOfFamily } from '../counterparties/merging';
import { defineTable, type Reader } from '../store/table';
import type { Transaction } from '../store/transaction';
import type { DocumentEntry } from './lists';
import { isVoided, standings } from './standing';

/** A row for each tax number and year, and one for issuers with none: the documents by number. */
export const issuerNumbers = defineTable<Readonly<Record<string, readonly Id[]>>>(
  'issuerNumbers',
  500,
);

export function issuerKey(taxId: string, year: number): string {
  return `${taxId}|${year}`;
}

export function compactNumber(number: string): string {
  return number.toUpperCase().replace(/\s/g, '');
}

/** Voided ones too. */
export async function readNumberedIds(
  reader: Reader,
  side: 'purchase' | 'sale',
  taxId: string,
  year: number,
  number: string,
): Promise<readonly Id[]> {
  const numbers = await reader.get(issuerNumbers, issuerKey(taxId, year));
  return numbers?.[`${side} ${compactNumber(number)}`] ?? [];
}

/** Null for a document that the firm numbered itself. */
function placeOf(document: BookDocument, taxId?: string): { key: string; number: string } | null {
  const { party, issueDate } = document;
  const number = publicNumber(document);
  const isOwn = isPurchase(document) ? document.issuer !== null : number === document.number;
  if (!party || isOwn) return null;
  // By tax number where there is one, which also catches an issuer that is on file twice.
  const key = issuerKey(taxId ?? party.taxId, yearOf(issueDate));
  return {
    key,
    number: `${isPurchase(document) ? 'purchase' : 'sale'} ${compactNumber(number)}`,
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

/** The ids of the documents with this one's issuer and number, its own among them. */
export async function readSameNumbered(
  reader: Reader,
  document: BookDocument,
  taxId?: string,
): Promise<readonly Id[]> {
  const place = placeOf(document, taxId);
  return (place && (await reader.get(issuerNumbers, place.key))?.[place.number]) ?? [];
}

async function readNumbered(
  reader: Reader,
  document: BookDocument,
  taxId: string,
): Promise<DocumentEntry[]> {
  const ids = await readSameNumbered(reader, document, taxId);
  const found = (await reader.getMany(standings, ids)).filter(isPresent);
  return found.flatMap((one) => (one.entry && !isVoided(one) ? [one.entry] : []));
}

/** A document already in the books with the same issuer and number. */
export async function findTwin(
  reader: Reader,
  document: BookDocument,
): Promise<DocumentEntry | null> {
  const { party } = document;
  if (!party || !placeOf(document)) return null;
  const taxId = party.taxId || (await taxIdOfFamily(reader, party.id));
  const [twin] = taxId === '' ? [] : await readNumbered(reader, document, taxId);
  if (twin) return twin;
  // The issuer may have been entered with no tax number, on this record or on one since merged.
  for (const other of await readNumbered(reader, document, '')) {
    const issuerId = other.partyId && (await survivorOf(reader, other.partyId));
    if (issuerId === (await survivorOf(reader, party.id))) return other;
  }
  return null;
}
