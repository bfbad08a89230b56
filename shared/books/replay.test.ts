import { copyFile, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { IDBFactory } from 'fake-indexeddb';
import { describe, expect, test, vi } from 'vitest';
import { unwrap } from '#shared/core/result';
import { COMPANY_ID, openDesk, problems, SAMPLE_CUSTOMER } from '../../test/support/books';
import { itemOf, openTradingFirm } from '../../test/support/firm';
import { contentOf, DATABASE_NAME, indexedDbStorage, writeRow } from '../../test/support/stores';
import { ensureFolder } from '../../electron/services/files';
import type { Books } from './books';
import { createMemoryStorage } from './store/memory-storage';
import { StorageFailure } from './store/storage';
import { verifyBooks } from './verify/verify';

async function numbersIn(books: Books) {
  const { rows } = await books.query('wholeReport', { report: 'vat-sales', query: {} });
  return rows.map(({ cells }) => cells['number']);
}

describe.each([
  ['memory', createMemoryStorage],
  ['IndexedDB', () => indexedDbStorage()],
])('a store in %s', (_, createStorage) => {
  test('catches up when it is behind, without starting again', async () => {
    const firm = await openTradingFirm();
    const storage = createStorage();
    await firm.open({ storage });
    await firm.sell();
    const reset = vi.spyOn(storage, 'reset');
    await firm.open({ storage });
    expect(await contentOf(storage)).toEqual(await contentOf(firm.storage));
    expect(reset).not.toHaveBeenCalled();
  });

  test('is rebuilt when it is of another schema', async () => {
    const firm = await openTradingFirm();
    const storage = createStorage();
    await firm.open({ storage });
    await writeRow(storage, 'progress', 'progress', { schema: 0 });
    await writeRow(storage, 'monthLists', 'sales', 'of another shape');
    expect((await firm.open({ storage })).opened.wasAhead).toBe(false);
    expect(await contentOf(storage)).toEqual(await contentOf(firm.storage));
  });

  test.each([0, 1, 3])('gives way to an older journal that has grown by %i', async (grown) => {
    const { open, journalPath, inputs } = await openTradingFirm();
    const older = await readFile(journalPath);
    const storage = createStorage();
    const first = await open({ storage });
    unwrap(await first.execute('issueInvoice', inputs.invoice()));
    expect(await numbersIn(first)).toHaveLength(1);
    await writeFile(journalPath, older);
    const elsewhere = await open();
    for (let count = 0; count < grown; count++) {
      unwrap(await elsewhere.execute('saveItem', { name: 'Kreda', rate: '23' }));
    }
    const books = await open({ storage });
    expect(books.opened.wasAhead).toBe(true);
    expect(await numbersIn(books)).toEqual([]);
    expect(await books.query('findItems', { search: '', limit: 9 })).toHaveLength(grown);
  });
});

test('IndexedDB deleted while the books are open comes back by itself', async () => {
  const { open, inputs, sell } = await openTradingFirm();
  await sell();
  const indexedDB = new IDBFactory();
  const books = await open({ storage: indexedDbStorage(indexedDB) });
  const wipe = () =>
    new Promise((done) =>
      indexedDB.deleteDatabase(DATABASE_NAME).addEventListener('success', done),
    );
  vi.spyOn(console, 'warn').mockReturnValue();

  await wipe();
  expect(unwrap(await books.execute('issueInvoice', inputs.invoice())).number).toBe('FV/2/12/2026');
  expect(await numbersIn(books)).toEqual(['FV/1/12/2026', 'FV/2/12/2026']);
  await wipe();
  expect(await books.inspect(verifyBooks)).toMatchObject({ documents: 2, findings: [] });
});

test('a command is done once the journal has it, even if the store then fails', async () => {
  const { books, storage, sell } = await openTradingFirm();
  vi.spyOn(storage, 'write').mockRejectedValueOnce(new StorageFailure('quota'));
  expect((await sell()).number).toBe('FV/1/12/2026');
  expect(await numbersIn(books)).toEqual(['FV/1/12/2026']);
});

test('a lost answer from the journal, and a retry, issue one invoice', async () => {
  const { books, host, inputs } = await openTradingFirm();
  const append = host.appendJournal.bind(host);
  vi.spyOn(host, 'appendJournal').mockImplementationOnce(async (...parameters) => {
    await append(...parameters);
    throw new Error('connection lost');
  });
  const issue = () => books.execute('issueInvoice', inputs.invoice(), { commandId: 'draft' });
  expect(problems(await issue())).toEqual(['unexpected']);
  expect(unwrap(await issue()).number).toBe('FV/1/12/2026');
  expect(await numbersIn(books)).toEqual(['FV/1/12/2026']);
});

test('books that another window has overtaken never repeat its number', async () => {
  const { open, inputs, sell } = await openTradingFirm();
  const stale = await open();
  await sell();
  const issue = () => stale.execute('issueInvoice', inputs.invoice());
  expect(problems(await issue())).toEqual(['journal-moved-on']);
  expect(unwrap(await issue()).number).toBe('FV/2/12/2026');
});

test('closed books do not reopen their storage', async () => {
  const { open, inputs } = await openTradingFirm();
  const books = await open({ storage: indexedDbStorage() });
  await books.close();
  expect(problems(await books.execute('issueInvoice', inputs.invoice()))).toEqual(['books-closed']);
  await expect(numbersIn(books)).rejects.toThrow('no longer open');
});

test('two desks that exchange journals end with the same books', async () => {
  const office = await openTradingFirm();
  const shop = await openDesk();
  const { customerId: id, inputs } = office;
  const deliver = async (
    from: { journalPath: string; session: { deviceId: string } },
    to: string,
  ) => {
    await ensureFolder(dirname(to));
    await copyFile(from.journalPath, join(dirname(to), `${from.session.deviceId}.jsonl`));
  };
  const invoice = await office.sell();
  await deliver(office, shop.journalPath);

  const storage = createMemoryStorage();
  const books = await shop.open({ storage });
  unwrap(await books.execute('saveSeries', { kind: 'bank', mask: 'S/{N}/{RR}', reset: 'yearly' }));
  const payment = inputs.payment({ amount: '100', settles: [{ itemId: itemOf(invoice) }] });
  unwrap(await books.execute('recordPayment', payment));
  unwrap(await books.execute('saveCounterparty', { ...SAMPLE_CUSTOMER, id, city: 'Radom' }));
  await books.close();
  await office.run('saveCounterparty', { ...SAMPLE_CUSTOMER, id, notes: 'Stały klient' });
  await office.sell();

  await deliver(office, shop.journalPath);
  await deliver(shop, office.journalPath);
  const merged = await shop.open({ storage });
  await office.open({ storage: office.storage });
  await office.host.checkJournal(COMPANY_ID);
  const rebuilt = createMemoryStorage();
  await office.open({ storage: rebuilt });

  expect(await contentOf(office.storage)).toEqual(await contentOf(storage));
  expect(await contentOf(rebuilt)).toEqual(await contentOf(storage));
  expect((await merged.query('document', invoice))?.entry.open).toBe(23_00);
  expect(await merged.query('counterparty', { id })).toMatchObject({
    value: { city: 'Radom', notes: 'Stały klient' },
  });
  expect(await merged.inspect(verifyBooks)).toMatchObject({ documents: 3, findings: [] });
});
