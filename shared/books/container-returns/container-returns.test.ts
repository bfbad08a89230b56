import { expect, test } from 'vitest';
import { JOURNAL_START, type Change } from '#shared/formats/journal/change';
import { COMPANY_ID, problems } from '../../../test/support/books';
import { IN_DECEMBER, NOVEMBER, openScheme } from '../../../test/support/container-scheme';
import { contentOf } from '../../../test/support/stores';
import { applyChange } from '../apply';
import { createMemoryStorage } from '../store/memory-storage';
import { createStore } from '../store/store';
import { beginTransaction } from '../store/transaction';

const WORKED_LINES = [
  { quantity: '20500', price: '0.1', rate: 'deposit', value: 2050_00 },
  { quantity: '20000', price: '0.025', rate: '23', value: 500_00 },
  { quantity: '500', price: '0.01', rate: '23', value: 5_00 },
];

test('the operator issues one self-billed invoice: 2050,00 + 500,00 + 5,00', async () => {
  const { load, run, view, bill, balances, objections, table, statements, findings } =
    await openScheme('buyer');
  await load([...NOVEMBER, IN_DECEMBER]);
  expect(await statements()).toEqual([
    ['2026-12', 5_00, 'collecting'],
    ['2026-11', 2555_00, 'late'],
  ]);
  expect(await table('container-statements', { to: '2026-11-30' }, 'deadline')).toEqual([
    ['2026-12-07'],
  ]);
  const { id } = await run('billContainerReturns', bill);
  expect((await view(id)).document).toMatchObject({
    kind: 'purchase-invoice',
    number: 'SF/S1/1/2026',
    saleDate: '2026-11-30',
    lines: WORKED_LINES,
  });
  expect(await balances()).toMatchObject({ '248': 2050_00, '202': -2671_15 });
  expect(await table('vat-purchases', {}, 'net', 'vat')).toEqual([[505_00, 116_15]]);
  expect(await objections('billContainerReturns', bill)).toEqual(['returns-invoiced']);
  expect(await objections('billContainerReturns', { ...bill, month: '2026-12' })).toEqual([
    'month-not-over@issueDate',
  ]);
  expect(await findings()).toEqual([]);
});

test('the shop records it as a sale, which clears the deposits that it paid out', async () => {
  const { load, run, view, bill, pay, tillId, fillTill, books, table, objections, findings } =
    await openScheme('seller');
  await fillTill();
  await load(NOVEMBER);
  await pay({
    direction: 'out',
    purpose: 'container-deposit',
    moneyAccountId: tillId,
    amount: '2050',
  });
  expect(await books.query('depositBalance', undefined)).toBe(2050_00);
  expect(await objections('billContainerReturns', { ...bill, buyerNumber: '' })).toEqual([
    'required@buyerNumber',
  ]);
  const { id } = await run('billContainerReturns', bill);
  const { document, entry } = await view(id);
  expect(document).toMatchObject({ buyerNumber: 'OP/7', lines: WORKED_LINES });
  expect(entry.open).toBe(2671_15);
  expect(await books.query('depositBalance', undefined)).toBe(0);
  expect(await table('vat-sales', { to: '2026-11-30' }, 'net', 'vat')).toEqual([[505_00, 116_15]]);
  expect(await findings()).toEqual([]);
});

test('the breakdown sums to the lines, each of which is rounded once', async () => {
  const { load, table } = await openScheme('buyer');
  // Three at 0,025 are 0,075, which is 0,08. Rounding each row would give 0,09.
  await load(['A', 'B', 'C'].map((name) => `Sklep;automat;${name};;plastik;1;03.11.2026;`));
  expect(await table('container-breakdown', {}, 'source', 'deposit', 'fee')).toEqual([
    ['A', 10, 3],
    ['B', 10, 2],
    ['C', 10, 3],
  ]);
});

test('a return takes the rate of its day, and an invoice keeps the rates that it had', async () => {
  const { load, rate, run, bill, statements, customerId } = await openScheme('buyer');
  await load(NOVEMBER);
  // 12 000 at 0,025 and 8 000 at 0,03 are 540,00.
  await rate({ validFrom: '2026-11-30', fee: '0,03', counterpartyId: customerId });
  await run('billContainerReturns', bill);
  await rate({ validFrom: '2026-11-01', fee: '1' });
  expect(await statements()).toEqual([['2026-11', 2595_00, 'accepted']]);
});

test('a return with no rate stops the invoice', async () => {
  const { load, objections, bill } = await openScheme('buyer');
  await load([...NOVEMBER, 'Sklep 1;automat;A-1;;szkło;5;03.11.2026;']);
  expect(await objections('billContainerReturns', bill)).toEqual(['no-container-rate']);
});

test('importing again adds nothing, and a file with errors adds none of its rows', async () => {
  const { load, file, books, table } = await openScheme('buyer');
  const errors = async (lines: string[]) => {
    const result = await books.execute('importContainerReturns', file(lines));
    return result.ok
      ? []
      : result.problems.map(({ code, message }) => `${code} ${message.en.split(':')[0]}`);
  };
  expect((await load(NOVEMBER)).count).toBe(4);
  expect((await load(NOVEMBER.toReversed())).count).toBe(0);
  expect(await errors([IN_DECEMBER, 'Sklep;automat;A;5,9E+12;drewno;1.500;32.11.2026;'])).toEqual([
    'code-rounded Row 3, Product code',
    'unknown-material Row 3, Material',
    'invalid-count Row 3, Count',
    'invalid-moment Row 3, Arrival time',
  ]);
  expect(
    await errors([
      IN_DECEMBER,
      'Sklep 1;ręcznie;p-100;;metal;9;02.12.2026;',
      'Sklep 1;ręcznie;P-100;;plastik;501;15.11.2026;',
      'Sklep 1;ręcznie;P-101;;plastik;1;21.12.2026;',
    ]),
  ).toEqual([
    'seal-used Row 3, Machine or seal',
    'return-differs Row 4, Machine or seal',
    'date-in-future Row 5, Arrival time',
  ]);
  expect(await table('container-returns', {}, 'source')).toHaveLength(4);
});

test('a late return moves to the next month, and a correction to zero frees its returns', async () => {
  const { load, run, bill, file, objections, statements, buy, customerId } =
    await openScheme('buyer');
  await load(NOVEMBER);
  const invoice = await run('billContainerReturns', bill);
  const late = ['Sklep 1;ręcznie;P-101;;plastik;100;16.11.2026;'];
  expect(await objections('importContainerReturns', file(late))).toEqual(['month-invoiced']);
  await load(late);
  expect(await statements()).toEqual([
    ['2026-12', 11_00, 'collecting'],
    ['2026-11', 2555_00, 'accepted'],
  ]);
  const lines = WORKED_LINES.map(({ quantity, price, rate }) => ({
    name: 'Zwrot',
    quantity: `-${quantity}`,
    price,
    rate,
  }));
  await buy({ counterpartyId: customerId, correctedId: invoice.id, lines });
  expect(await statements()).toEqual([['2026-11', 2566_00, 'late']]);
});

test('a return can be removed only until it is billed', async () => {
  const { load, run, bill, report, objections, statements, november } = await openScheme('buyer');
  await load(NOVEMBER);
  const removal = async (search: string) => ({
    ...november,
    keys: (await report('container-returns', { search })).rows.map(({ id }) =>
      id.slice(id.indexOf('return ')),
    ),
  });
  await run('removeContainerReturns', await removal('P-100'));
  await run('billContainerReturns', bill);
  expect(await statements()).toEqual([['2026-11', 2500_00, 'accepted']]);
  expect(await objections('removeContainerReturns', await removal('A-1'))).toEqual([
    'return-billed',
  ]);
});

test('a dispute is opened or withdrawn within five days, and ends in acceptance', async () => {
  const { load, run, bill, november, objections, state } = await openScheme('seller');
  await load(NOVEMBER);
  await run('billContainerReturns', { ...bill, issueDate: '2026-12-14' });
  const review = (verdict: 'disputed' | 'withdrawn' | 'accepted', day: number) =>
    objections('reviewContainerStatement', {
      ...november,
      verdict,
      date: `2026-12-${day}`,
      reason: 'Brak worka',
    });
  expect(await state()).toBe('accepted');
  expect(await review('disputed', 20)).toEqual(['dispute-window-passed@date']);
  expect(await review('disputed', 19)).toEqual([]);
  expect(await state()).toBe('disputed');
  expect(await review('withdrawn', 20)).toEqual(['dispute-window-passed@date']);
  expect(await review('accepted', 20)).toEqual([]);
  expect(await state()).toBe('accepted');
  expect(await review('disputed', 19)).toEqual(['review-closed']);
});

test('a correcting invoice ends a dispute', async () => {
  const { load, run, bill, november, buy, customerId, state } = await openScheme('buyer');
  await load(NOVEMBER);
  const { id } = await run('billContainerReturns', { ...bill, issueDate: '2026-12-15' });
  expect(await state()).toBe('issued');
  const dispute = { verdict: 'disputed', date: '2026-12-16', reason: 'Brak worka' } as const;
  await run('reviewContainerStatement', { ...november, ...dispute });
  await buy({
    counterpartyId: customerId,
    correctedId: id,
    lines: [{ name: 'Kaucja', quantity: '100', price: '0,10', rate: 'deposit' }],
  });
  expect(await state()).toBe('corrected');
});

test('its changes give the same store in reverse order', async () => {
  const { load, run, bill, november, host, session, storage } = await openScheme('buyer');
  await load(NOVEMBER.slice(1));
  await load([...NOVEMBER, IN_DECEMBER]);
  await run('billContainerReturns', bill);
  await run('reviewContainerStatement', { ...november, verdict: 'accepted', date: '2026-12-05' });
  const { changes } = await host.readJournal(COMPANY_ID, session.deviceId, JOURNAL_START);
  const reversed = createMemoryStorage();
  const transaction = beginTransaction(createStore(reversed));
  for (const change of (JSON.parse(changes) as Change[]).toReversed())
    await applyChange(transaction, change);
  await transaction.commit();
  expect(await contentOf(reversed)).toEqual({ ...(await contentOf(storage)), progress: {} });
});

test('returns need the module and an agreement', async () => {
  const { books, run, file, supplierId } = await openScheme('buyer');
  const stranger = { ...file(NOVEMBER), counterpartyId: supplierId };
  expect(problems(await books.execute('importContainerReturns', stranger))).toEqual([
    'no-self-billing-agreement@counterpartyId',
  ]);
  await run('switchModule', { module: 'container-returns', on: false });
  expect(problems(await books.execute('importContainerReturns', file(NOVEMBER)))).toEqual([
    'returns-off',
  ]);
});
