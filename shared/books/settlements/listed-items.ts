/** Whole items with what a list to tick needs to show of them. Instalments count as one. */
import { groupBy } from '#shared/core/collections';
import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { magnitude, sumOf, type Amount } from '#shared/core/money';
import { documentIdOf, isOpen, itemIdOf } from '#shared/domain/settlements/open-items';
import type { ItemBalance } from '#shared/domain/settlements/open-items';
import { familyOf } from '../counterparties/merging';
import type { DocumentEntry } from '../documents/lists';
import { listEntriesOf, standings } from '../documents/standing';
import type { QueryContext } from '../query';
import { readEntries } from '../store/daybook-reading';
import { readBalances } from './allocations';
import { openItemBook } from './books';

export interface ListedItem
  extends ItemBalance, Pick<DocumentEntry, 'documentId' | 'kind' | 'variant' | 'number' | 'party'> {
  readonly issueDate: CalendarDate;
}

/** Those that are still open, in the order asked for. */
export async function listedItems(
  { store }: QueryContext,
  { itemIds }: { itemIds: readonly string[] },
): Promise<ListedItem[]> {
  const wanted = [...new Set(itemIds.map(itemIdOf))];
  const documentIds = [...new Set(wanted.map(documentIdOf))];
  const balances = new Map((await readBalances(store, documentIds)).map((one) => [one.id, one]));
  const found = await store.getMany(standings, wanted.map(documentIdOf));
  return wanted.flatMap((id, index) => {
    const [item, standing] = [balances.get(id), found[index]];
    const [entry] = standing ? listEntriesOf(standing) : [];
    if (!item || !entry || !isOpen(item)) return [];
    const { documentId, kind, variant, number, date: issueDate, due = item.due } = entry;
    const { party } = entry.debtor ?? entry;
    return { ...item, documentId, kind, variant, number, party, issueDate, due };
  });
}

/** The earliest due first. */
export async function listedItemsOf(
  context: QueryContext,
  { counterpartyIds }: { counterpartyIds: readonly Id[] },
): Promise<ListedItem[]> {
  const { store } = context;
  const partyIds = (await Promise.all(counterpartyIds.map((id) => familyOf(store, id)))).flat();
  const entries = await readEntries(store, openItemBook, { partyIds });
  return listedItems(context, { itemIds: entries.map(({ itemId }) => itemId) });
}

/** Items with no more than the limit open, in PLN. */
export async function smallItems(
  context: QueryContext,
  { limit }: { limit: Amount },
): Promise<ListedItem[]> {
  const entries = await readEntries(context.store, openItemBook, {});
  const itemIds = [...groupBy(entries, ({ itemId }) => itemId)]
    .filter(([, rows]) => magnitude(sumOf(rows, ({ open }) => open)) <= limit)
    .map(([itemId]) => itemId);
  return listedItems(context, { itemIds });
}
