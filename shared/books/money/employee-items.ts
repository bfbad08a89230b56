/** What employees have to account for, and what they have spent. */
import { groupBy } from '#shared/core/collections';
import type { Id } from '#shared/core/ids';
import { magnitude } from '#shared/core/money';
import { compareExactly } from '#shared/core/text';
import { cite, isPurchase } from '#shared/domain/documents/document';
import { ACCOUNTS } from '#shared/domain/ledger/chart';
import type { Accountable } from '#shared/domain/money/advance-settlement';
import { currencyOfItem, rateOfItem } from '#shared/domain/settlements/conversion';
import {
  documentIdOf,
  isOwedToFirm,
  type ItemBalance,
} from '#shared/domain/settlements/open-items';
import { documents } from '../documents/documents';
import type { QueryContext } from '../query';
import { readRecord } from '../records/records';
import { readBalances } from '../settlements/allocations';
import { openItemBook } from '../settlements/books';
import { readEntries } from '../store/daybook-reading';
import type { Reader } from '../store/table';

export async function describeItems(
  reader: Reader,
  items: readonly ItemBalance[],
): Promise<Accountable[]> {
  const stored = await reader.getMany(
    documents,
    items.map(({ id }) => documentIdOf(id)),
  );
  return items.flatMap((item, index) => {
    const document = stored[index]?.document;
    if (!document) return [];
    const title = 'title' in document ? document.title : '';
    return {
      itemId: item.id,
      document: cite(document),
      seller: isPurchase(document) ? document.party.name : '',
      title: isPurchase(document) ? document.description : title,
      isAdvance: isOwedToFirm(item),
      currency: currencyOfItem(item),
      rate: rateOfItem(item),
      open: magnitude(item.openForeign),
      home: magnitude(item.open),
    };
  });
}

export interface EmployeeAccount {
  readonly id: Id;
  readonly name: string;
  /** The oldest first. */
  readonly items: readonly Accountable[];
}

/** The employees who have anything open. */
export async function employeeAccounts({ store }: QueryContext): Promise<EmployeeAccount[]> {
  const rows = await readEntries(store, openItemBook, {
    test: ({ account }) => account === ACCOUNTS.employees,
  });
  const items = (await readBalances(store, [...new Set(rows.map(({ documentId }) => documentId))]))
    .filter(({ account, openForeign }) => account === ACCOUNTS.employees && openForeign !== 0)
    .sort((left, right) => compareExactly(left.date, right.date));
  return Promise.all(
    Array.from(
      groupBy(items, ({ counterpartyId }) => counterpartyId),
      async ([id, own]) => ({
        id,
        name: (await readRecord(store, 'counterparty', id))?.name ?? '',
        items: await describeItems(store, own),
      }),
    ),
  );
}
