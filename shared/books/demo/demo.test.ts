import { expect, test } from 'vitest';
import { REGIMES } from '#shared/domain/company/company';
import { parseNip } from '#shared/domain/counterparties/identifiers';
import { DOCUMENT_KIND_NAMES, isSale } from '#shared/domain/documents/document';
import {
  PURCHASE_VARIANT_NAMES,
  SALE_VARIANT_NAMES,
  variantOf,
} from '#shared/domain/documents/variants';
import { purposesOf } from '#shared/domain/money/payment';
import {
  COST_CATEGORIES,
  DEDUCTION_KINDS,
  PURCHASE_PROCEDURES,
} from '#shared/domain/purchases/purchase';
import { OWN_USE_PURPOSES } from '#shared/domain/sales/own-use';
import { SALE_PROCEDURES } from '#shared/domain/sales/procedures';
import type { Label } from '#shared/formats/report/model';
import { openDesk, TODAY } from '../../../test/support/books';
import type { Books } from '../books';
import { DOCUMENT_LIST_NAMES } from '../documents/queries';
import { verifyBooks } from '../verify/verify';
import { createDemo, demoIdentity, type DemoOptions } from './demo';

async function openDemo(options: Partial<DemoOptions> = {}) {
  const { open, session } = await openDesk();
  const { today = TODAY } = options;
  const books = await open({ session: { ...session, now: () => new Date(`${today}T12:00`) } });
  await createDemo(books, { today, ...options });
  return books;
}

async function documentsOf(books: Books) {
  const batches = DOCUMENT_LIST_NAMES.map((list) => books.query('documentBatch', { list }));
  return (await Promise.all(batches)).flatMap(({ documents }) => documents);
}

async function cellsOf(books: Books, report: string, filters = {}) {
  const { rows } = await books.query('wholeReport', { report, query: { filters } });
  return rows.map(({ cells }) => cells);
}

test.each<Partial<DemoOptions> & { documents: number }>([
  { documents: 0 },
  { documents: 1 },
  { documents: 7, regime: 'kpir' },
  { documents: 99, regime: 'lump-sum', seed: -5 },
  { documents: 150, today: '2026-01-01' },
  { documents: 200, today: '2026-02-03', seed: 2 },
  { documents: 320, today: '2026-01-09', seed: 5 },
  { documents: 300, year: 2024, seed: 3 },
  { documents: 250, today: '2026-03-01', modules: 'all' },
  { documents: 2001, seed: 4 },
])('%j gives sound books of that size, never short of money', async (options) => {
  const books = await openDemo(options);
  expect(await books.inspect(verifyBooks)).toMatchObject({
    documents: options.documents,
    findings: [],
  });
  const dates = (await documentsOf(books)).flatMap(({ effects }) =>
    effects.postings.map(({ date }) => date),
  );
  const year = String(options.year ?? 2026);
  const today = options.today ?? TODAY;
  expect(dates.filter((date) => date > today || !date.startsWith(year))).toEqual([]);
  for (const account of ['100-01', '130-01']) {
    const card = await cellsOf(books, 'account-card', { account });
    expect(card.filter(({ balance }) => Number(balance) < 0)).toEqual([]);
  }
});

test('the default firm uses everything, earns money and is alive today', async () => {
  const done: number[] = [];
  const books = await openDemo({ modules: 'till', onProgress: (fraction) => done.push(fraction) });
  const documents = await documentsOf(books);
  const sales = documents.filter(isSale);
  const purchases = documents.filter((one) => 'supplierNumber' in one);
  const payments = documents.filter((one) => 'moneyAccount' in one);
  const corrections = sales.filter((one) => one.kind === 'sales-correction');
  const lines = sales.flatMap((one) => one.lines);
  const both = [true, false];
  const variety: [unknown[], readonly unknown[]][] = [
    [documents.map(({ kind }) => kind), Object.keys(DOCUMENT_KIND_NAMES)],
    [
      payments.map(({ purpose }) => purpose),
      [...purposesOf({ modules: [] }), 'cash-takings', 'card-takings'],
    ],
    [purchases.flatMap(({ parts }) => parts.map(({ category }) => category)), COST_CATEGORIES],
    [purchases.map((one) => one.lines.length > 0), both],
    [sales.map(({ party }) => party.kind), ['firm', 'consumer', 'eu', 'foreign']],
    [sales.map(({ pricing }) => pricing), ['net', 'gross']],
    [sales.map(({ paymentMethod }) => paymentMethod), ['transfer', 'cash', 'card']],
    [
      lines.map(({ rate }) => rate),
      ['23', '8', '5', 'zw', 'np', 'np-eu', '0-wdt', '0-export', 'deposit'],
    ],
    [lines.map(({ itemId }) => itemId === null), both],
    [lines.map(({ discount }) => discount === '0'), both],
    [
      documents.flatMap((one) => variantOf(one) ?? []),
      Object.keys({ ...SALE_VARIANT_NAMES, ...PURCHASE_VARIANT_NAMES }),
    ],
    [documents.flatMap((one) => (one.kind === 'own-use' ? one.purpose : [])), OWN_USE_PURPOSES],
    [sales.map(({ procedure }) => procedure), SALE_PROCEDURES],
    [sales.map(({ recipient, payer }) => recipient !== null && payer !== null), both],
    [purchases.map(({ procedure }) => procedure), PURCHASE_PROCEDURES],
    [purchases.map(({ deduction }) => deduction.kind), DEDUCTION_KINDS],
    [purchases.map(({ settledAdvances }) => settledAdvances.length > 0), both],
    ...[sales, purchases, payments].map((some): [string[], string[]] => [
      some.map(({ currency }) => currency),
      ['PLN', 'EUR', 'USD'],
    ]),
    [corrections.map(({ form }) => form), ['standard', 'advance', 'final', 'discount']],
    [corrections.map(({ partyBefore }) => partyBefore === null), both],
    [corrections.map(({ saleDateBefore }) => saleDateBefore === null), both],
    [corrections.map(({ booked }) => Math.sign(booked.gross)), [-1, 0, 1]],
    [corrections.map(({ earlierCorrections }) => earlierCorrections.length > 0), both],
  ];
  for (const [used, all] of variety) expect(new Set(used)).toEqual(new Set(all));
  expect(documents).toHaveLength(600);
  expect([done[0], done.at(-1)]).toEqual([0, 1]);

  const { months, receivables } = await books.query('dashboard', undefined);
  const margin = months.reduce((sum, month) => sum + month.sales - month.purchases, 0);
  expect(margin).toBeGreaterThan(100_000_00);
  expect(receivables.overdueCount).toBe(4);
  expect(receivables.total).toBeGreaterThan(receivables.overdue);
  expect((await books.query('setup', undefined)).company).toMatchObject({
    ...demoIdentity({}),
    regime: 'ledger',
    demo: true,
  });
});

test('recurring invoices are due, and containers are returned only with the modules', async () => {
  const books = await openDemo({ documents: 200, modules: 'all' });
  const statuses = async (report: string) =>
    (await cellsOf(books, report)).map(({ status }) => (status as Label).code);
  expect((await statuses('recurring-due')).slice(0, 3)).toEqual(['late', 'due-today', 'due-today']);
  expect(await statuses('container-statements')).toEqual(['collecting', 'accepted', 'accepted']);
  expect(await cellsOf(await openDemo({ documents: 30 }), 'container-statements')).toEqual([]);
});

test('the same seed gives the same figures, and another seed others', async () => {
  const figuresOf = async (seed: number, today: string) => {
    const books = await openDemo({ documents: 120, year: 2025, seed, today });
    return [await cellsOf(books, 'vat-sales'), await cellsOf(books, 'payments')];
  };
  const figures = await figuresOf(7, TODAY);
  expect(await figuresOf(7, '2027-03-01')).toEqual(figures);
  expect(await figuresOf(8, TODAY)).not.toEqual(figures);
});

test('each seed and regime has a valid NIP of its own', () => {
  const nips = REGIMES.flatMap((regime) =>
    Array.from({ length: 500 }, (_, seed) => demoIdentity({ regime, seed }).nip),
  );
  expect(nips.map(parseNip)).toEqual(nips);
  expect(new Set(nips).size).toBe(1500);
});

test('a demo that cannot be made is refused before anything is written', async () => {
  const { open, host } = await openDesk();
  const books = await open();
  await expect(createDemo(books, { today: TODAY, year: 2010 })).rejects.toThrow('from 2011');
  await expect(createDemo(books, { today: TODAY, documents: -1 })).rejects.toThrow('whole number');
  expect(await host.listCompanies()).toEqual([]);
  await createDemo(books, { today: TODAY, documents: 0 });
  await expect(createDemo(books, { today: TODAY })).rejects.toThrow('already exists');
});
