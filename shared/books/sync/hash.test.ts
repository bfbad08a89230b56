import { expect, test } from 'vitest';
import { line, openFirm, TODAY } from '../../../test/support/books';
import { contentOf, writeRow } from '../../../test/support/stores';

test('the hash is the same after a replay, and differs when a total is one grosz off', async () => {
  const { books, run, open, storage, customerId, host } = await openFirm();
  await run('issueInvoice', {
    counterpartyId: customerId,
    issueDate: TODAY,
    lines: [line('1', '100')],
  });
  const own = (await books.query('booksHash', undefined))!;
  expect(await (await open()).query('booksHash', undefined)).toEqual(own);
  const { ends } = await host.openJournal('test-company');
  expect(Object.values(own.heads)).toEqual(Object.values(ends).map(({ hash }) => hash));

  const row = (await contentOf(storage))['monthTotals']!['turnover|2026-12'];
  row.sums[Object.keys(row.sums)[0]!] += 1;
  await writeRow(storage, 'monthTotals', 'turnover|2026-12', row);
  const broken = (await (await open({ storage })).query('booksHash', undefined))!;
  expect([broken.heads, broken.hash === own.hash]).toEqual([own.heads, false]);
});

test('the hash differs when only a counterparty’s name does', async () => {
  const { books, open, storage, customerId } = await openFirm();
  const own = (await books.query('booksHash', undefined))!;
  const key = customerId.slice(0, -1);
  const row = (await contentOf(storage))['counterparties']![key];
  row[customerId.slice(-1)].value.name += ' bis';
  await writeRow(storage, 'counterparties', key, row);
  const broken = (await (await open({ storage })).query('booksHash', undefined))!;
  expect([broken.heads, broken.hash === own.hash]).toEqual([own.heads, false]);
});
