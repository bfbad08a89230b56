/** A document may be seen by whoever may see the list that it stands in. */
import type { Id } from '#shared/core/ids';
import { Refusal, type Problem } from '#shared/core/result';
import { isSale, type BookDocument, type DocumentKind } from '#shared/domain/documents/document';
import { missingRight, type Actor, type Need } from '#shared/domain/users/rights';
import { documents } from '../documents/documents';
import { DOCUMENT_LISTS } from '../documents/lists';
import type { Reader } from '../store/table';
import { AT_TILL, OWNERS_ONLY } from './needs';

export const LIST_NEEDS: Readonly<Record<string, Need>> = {
  sales: 'view-sales',
  'other-sales': 'view-sales',
  purchases: 'view-purchases',
  payments: 'view-money',
  'cash-reports': 'view-money',
  'advance-settlements': 'view-money',
  valuations: 'view-money',
  explanations: 'view-money',
  'debt-letters': 'view-money',
  'settlement-documents': 'view-money',
  receipts: AT_TILL,
  'daily-reports': ['till-reports', 'view-sales'],
  'till-returns': ['till-returns', 'view-sales'],
  shifts: AT_TILL,
  voidings: 'view-books',
};

export function needOfKind(kind: DocumentKind): Need {
  return LIST_NEEDS[DOCUMENT_LISTS[kind].name] ?? OWNERS_ONLY;
}

/** Under a margin scheme the VAT alone gives the cost away, so the whole invoice is kept back. */
function showsCosts(document: BookDocument): boolean {
  return isSale(document) && document.lines.some(({ cost }) => cost !== undefined);
}

/** A voiding is as secret as what it voids. An id that names no document lacks nothing. */
async function lackFor(reader: Reader, actor: Actor, id: Id): Promise<Problem | undefined> {
  const document = actor.rights === 'all' ? undefined : (await reader.get(documents, id))?.document;
  if (!document) return undefined;
  if (document.kind === 'voiding') return lackFor(reader, actor, document.voids.id);
  return (
    missingRight(actor, needOfKind(document.kind)) ??
    (showsCosts(document) ? missingRight(actor, 'see-purchase-prices') : undefined)
  );
}

export async function demandDocument(reader: Reader, actor: Actor, id: Id): Promise<void> {
  const lack = await lackFor(reader, actor, id);
  if (lack) throw new Refusal(lack);
}

export async function visibleIds(reader: Reader, actor: Actor, ids: readonly Id[]): Promise<Id[]> {
  const lacks = await Promise.all(ids.map((id) => lackFor(reader, actor, id)));
  return ids.filter((_, index) => lacks[index] === undefined);
}
