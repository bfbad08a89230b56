/** Which supplier's numbers are already in the books, so that no invoice is entered twice. */
import { isPresent } from '#shared/core/collections';
import { yearOf } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import type { Unissued } from '#shared/domain/documents/base';
import type { BookDocument } from '#shared/domain/documents/document';
import type { Purchase } from '#shared/domain/purchases/purchase';
import type { DocumentEntry } from '../documents/lists';
import { isVoided, standings } from '../documents/standing';
import { defineTable, type Reader } from '../store/table';
import type { Transaction } from '../store/transaction';

/** A row for each supplier and year: the documents under each number. */
export const supplierNumbers = defineTable<Readonly<Record<string, readonly Id[]>>>(
  'supplierNumbers',
  500,
);

function placeOf({ party, issueDate, supplierNumber }: Unissued<Purchase>): {
  key: string;
  number: string;
} {
  // By tax number where there is one, which also catches a supplier that is on file twice.
  const key = `${party.taxId || party.id}|${yearOf(issueDate)}`;
  return { key, number: `#${supplierNumber.toUpperCase().replace(/\s/g, '')}` };
}

export async function noteSupplierNumber(
  transaction: Transaction,
  document: BookDocument,
): Promise<void> {
  if (!('supplierNumber' in document)) return;
  const { key, number } = placeOf(document);
  await transaction.update(supplierNumbers, key, (current) => {
    const numbers = transaction.own(current, (stored) => ({ ...stored }));
    numbers[number] = [...(numbers[number] ?? []), document.id].sort();
    return numbers;
  });
}

export async function findSamePurchase(
  reader: Reader,
  purchase: Unissued<Purchase>,
): Promise<DocumentEntry | null> {
  const { key, number } = placeOf(purchase);
  const ids = (await reader.get(supplierNumbers, key))?.[number] ?? [];
  const twins = (await reader.getMany(standings, ids)).filter(isPresent);
  return twins.find((twin) => !isVoided(twin))?.entry ?? null;
}
