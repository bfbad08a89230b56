import { expect, test } from 'vitest';
import { putEntry, removeEntry, type Daybook, type Entry } from './daybook';
import { readEntries } from './daybook-reading';
import { createMemoryStorage } from './memory-storage';
import { createStore } from './store';
import { beginTransaction } from './transaction';

const book: Daybook<Entry> = {
  name: 'sample',
  indexed: true,
  sums: () => ({}),
  searchText: ({ id }) => id,
};
const entry = (order: number, partyId: string) => ({
  id: `entry${order}`,
  date: '2026-03-02',
  order,
  partyId,
});

test('a search inside a transaction sees what the transaction added and removed', async () => {
  const store = createStore(createMemoryStorage());
  const earlier = beginTransaction(store);
  await putEntry(earlier, book, entry(1, 'baker'));
  await putEntry(earlier, book, entry(2, 'miller'));
  await earlier.commit();

  const transaction = beginTransaction(store);
  await removeEntry(transaction, book, entry(1, 'baker'));
  await putEntry(transaction, book, entry(3, 'baker'));
  const of = (partyId: string) => readEntries(transaction, book, { partyIds: [partyId] });
  expect(await of('baker')).toEqual([entry(3, 'baker')]);
  expect(await of('miller')).toEqual([entry(2, 'miller')]);
});
