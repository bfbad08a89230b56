import { expect, test } from 'vitest';
import type { Row } from '#shared/formats/report/model';
import { TODAY } from '../../../test/support/books';
import { itemOf, SAMPLE_SUPPLIER, type Changes } from '../../../test/support/firm';
import { openBankingFirm, statementOf } from '../../../test/support/importing';
import type { Cursor } from '../reports/source';

const IBAN = 'PL27114020040000300201355387';
/** Of the NIP 1111111111, and of another. Their check digits were worked out apart from the code. */
const [TAX, OTHER_TAX, ZUS] = [
  'PL74101000712222111111111100',
  'PL30101000712222222222222200',
  'PL31600000020260011111111111',
];

async function openPayer() {
  const firm = await openBankingFirm();
  await firm.run('saveCounterparty', { ...SAMPLE_SUPPLIER, id: firm.supplierId, iban: IBAN });
  const input = (changes: Changes<'createTransferBatch'>) => ({
    moneyAccountId: firm.bankId,
    date: TODAY,
    ...changes,
  });
  const view = async ({ id }: { id: string }) => (await firm.books.query('transferBatch', { id }))!;
  const payables = async () =>
    (await firm.books.query('duePayables', { dueBy: '2027-12-31', currency: 'PLN', ids: [] }))
      .payables;
  return {
    ...firm,
    view,
    payables,
    order: async (changes: Changes<'createTransferBatch'>) =>
      view(await firm.run('createTransferBatch', input(changes))),
    doubts: (changes: Changes<'createTransferBatch'>) =>
      firm.objections('createTransferBatch', input(changes)),
    free: async () => (await payables()).map(({ free }) => free),
    settle: (invoice: { id: string }, amount: string) =>
      firm.pay({ purpose: 'supplier', amount, settles: [{ itemId: itemOf(invoice) }] }),
  };
}

const pay = (invoice: { id: string }, amount = '123', split = false) => ({
  id: itemOf(invoice),
  amount,
  split,
});

test('a payable in a batch is not sent twice, until it is withdrawn', async () => {
  const firm = await openPayer();
  const [first, second] = [await firm.buy(), await firm.buy()];
  const { batch } = await firm.order({ payables: [pay(first), pay(second)] });
  expect(batch).toMatchObject({
    number: 'PP/1/12/2026',
    orders: [{ title: 'D/1', amount: 12_300 }, { title: 'D/2' }],
  });
  expect(await firm.doubts({ payables: [pay(first)] })).toEqual([
    'already-in-batch@payables.0.amount',
  ]);

  await firm.run('withdrawTransfers', { batchId: batch.id, positions: [2] });
  expect(await firm.free()).toEqual([0, 12_300]);
  await firm.settle(first, '123');
  expect((await firm.view(batch)).orders.map(({ state }) => state)).toEqual([
    'settled',
    'withdrawn',
  ]);
  expect(await firm.objections('withdrawTransfers', { batchId: batch.id })).toEqual([
    'nothing-to-withdraw',
  ]);
  await firm.order({ payables: [pay(second)] });
  expect(await firm.table('transfer-batches', {}, 'number', 'amount', 'status')).toEqual([
    ['PP/2/12/2026', 12_300, 'awaited'],
    ['PP/1/12/2026', 12_300, 'settled'],
  ]);
  expect(await firm.findings()).toEqual([]);
});

test('a payment frees its part of a batch, and a correction does not', async () => {
  const firm = await openPayer();
  const invoice = await firm.buy({ parts: [{ rate: '23', net: '1000' }] });
  await firm.order({ payables: [pay(invoice, '400')] });
  await firm.buy({ correctedId: invoice.id, parts: [{ rate: '23', net: '-100' }] });
  expect(await firm.free()).toEqual([123_000 - 12_300 - 40_000]);
  const payment = await firm.settle(invoice, '400');
  expect(await firm.payables()).toMatchObject([{ open: 70_700, free: 70_700, batches: [] }]);
  await firm.cancel(payment);
  expect(await firm.payables()).toMatchObject([{ open: 110_700, free: 70_700 }]);
});

type Payer = Awaited<ReturnType<typeof openPayer>>;
const halve = (firm: Payer, { id }: { id: string }) =>
  firm.buy({ correctedId: id, parts: [{ rate: '23', net: '-50' }] });

test.each<[string, (firm: Payer, invoice: { id: string }) => Promise<unknown>]>([
  ['corrected', halve],
  ['voided', (firm, invoice) => firm.cancel(invoice)],
  ['partly paid', (firm, invoice) => firm.settle(invoice, '23')],
  [
    'set off',
    async (firm, invoice) => {
      const both = [invoice, await firm.sell({ counterpartyId: firm.supplierId })];
      const lines = both.map((one) => ({ itemId: itemOf(one), amount: '123' }));
      await firm.run('issueSetOff', { date: TODAY, lines });
    },
  ],
  [
    'owed to another account',
    (firm) => firm.run('saveCounterparty', { ...SAMPLE_SUPPLIER, id: firm.supplierId, iban: TAX }),
  ],
])('an order is out of date once its invoice is %s', async (_, change) => {
  const firm = await openPayer();
  const invoice = await firm.buy();
  const { batch } = await firm.order({ payables: [pay(invoice)] });
  await change(firm, invoice);
  expect(await firm.view(batch)).toMatchObject({ state: 'outdated' });
  await firm.run('withdrawTransfers', { batchId: batch.id });
  expect([(await firm.view(batch)).state, await firm.findings()]).toEqual(['withdrawn', []]);
});

test('an outdated order that the bank made is settled, also by a later explanation', async () => {
  const firm = await openPayer();
  const invoice = await firm.buy();
  const { batch } = await firm.order({ payables: [pay(invoice)] });
  await halve(firm, invoice);
  await firm.take(statementOf([{ date: TODAY, amount: -123_00, title: 'Przelew' }]));
  const [waiting] = await firm.waiting();
  const choice = { counterpartyId: firm.supplierId, billIds: [itemOf(invoice)] };
  await firm.run('explainPayments', {
    explanations: [{ paymentId: waiting!.key, purpose: 'supplier', ...choice }],
  });
  expect((await firm.view(batch)).state).toBe('settled');
});

test('a batch is found by its number, and the lists of the bank’s files come in pages', async () => {
  const firm = await openPayer();
  for (const date of ['2026-12-01', '2026-12-02']) {
    await firm.order({ payables: [pay(await firm.buy()), pay(await firm.buy())] });
    await firm.take(statementOf([{ date, amount: 7_00, title: 'Dar' }]));
  }
  const { batches } = await firm.books.query('searchEverything', { search: 'pp/2/12' });
  expect(batches).toMatchObject([{ number: 'PP/2/12/2026' }]);

  const counts = { 'transfer-batches': 2, 'transfer-orders': 4, statements: 2, unexplained: 2 };
  for (const [report, count] of Object.entries(counts)) {
    const rows: Row[] = [];
    let cursor: Cursor | undefined;
    do {
      const page = await firm.books.query('reportPage', { report, query: {}, limit: 1, cursor });
      rows.push(...page.rows);
      cursor = page.next ?? undefined;
    } while (cursor);
    expect(rows).toHaveLength(count);
    expect(rows).toEqual((await firm.report(report)).rows);
  }
});

test('the VAT of part payments adds up to the invoice’s', async () => {
  const firm = await openPayer();
  const invoice = await firm.buy({ supplierNumber: 'FV/VAT/7', splitPayment: true });
  expect(await firm.doubts({ payables: [pay(invoice)] })).toEqual([
    'split-required@payables.0.split',
  ]);
  const titles = [];
  for (const amount of ['41', '41', '41'])
    titles.push((await firm.order({ payables: [pay(invoice, amount, true)] })).orders[0]?.title);
  expect(titles).toEqual(
    ['7,67', '7,66', '7,67'].map((vat) => `/VAT/${vat}/IDC/3333333333/INV/FV/VAT-7`),
  );
});

test('each instalment is ordered apart, and the others stay free', async () => {
  const firm = await openPayer();
  const itemId = itemOf(await firm.buy());
  const instalments = ['2026-12-28', '2027-01-28', '2027-02-26'].map((due) => ({
    due,
    amount: '41',
  }));
  await firm.run('planInstalments', { itemId, date: TODAY, instalments });
  const payables = [1, 2].map((part) => ({ id: `${itemId}#${part}`, amount: '41', split: true }));
  expect((await firm.order({ whenDue: true, payables })).orders).toMatchObject([
    { date: '2026-12-28', title: expect.stringContaining('/VAT/7,67/') },
    { date: '2027-01-28', title: expect.stringContaining('/VAT/7,66/') },
  ]);
  expect(await firm.free()).toEqual([0, 0, 4100]);
});

test('a debt in a currency is ordered in it, and is not added to złoty', async () => {
  const firm = await openPayer();
  const terms = {
    procedure: 'no-vat',
    currency: 'EUR',
    vatExchangeRate: { value: '4.25' },
  } as const;
  const invoice = await firm.buy({ ...terms, parts: [{ rate: 'np', net: '100' }] });
  const { batch } = await firm.order({
    combine: true,
    payables: [pay(invoice, '60'), pay(await firm.buy())],
  });
  expect(await firm.free()).toEqual([4000, 0]);
  expect(await firm.report('transfer-orders', { filters: { batch: batch.id } })).toMatchObject({
    rows: [
      { cells: { amount: 6000, currency: 'EUR' } },
      { cells: { amount: 12_300, currency: 'PLN' } },
    ],
    figures: [{ amounts: [{ amount: 6000 }] }, { amounts: [{ amount: 12_300 }] }],
  });
});

test('the KSeF number is checked on the purchase, and leads its transfer', async () => {
  const firm = await openPayer();
  // The example of the Ministry's description.
  const ksefNumber = '5265877635-20250826-0100001AF629-AF';
  const doubts = (typed: string) =>
    firm.objections('recordPurchase', firm.inputs.purchase({ ksefNumber: typed }));
  expect(await doubts(ksefNumber.replace('629', '692'))).toEqual([
    'invalid-ksef-number@ksefNumber',
  ]);
  expect(await doubts(ksefNumber)).toEqual(['ksef-number-of-another@ksefNumber']);
  const invoice = await firm.buy({ supplierNumber: 'FV 7', ksefNumber: ksefNumber.toLowerCase() });
  const titleOf = async (split: boolean) =>
    (await firm.order({ payables: [pay(invoice, '61,50', split)] })).orders[0]?.title;
  expect(await titleOf(false)).toBe(`${ksefNumber} FV 7`);
  expect(await titleOf(true)).toBe(`/VAT/11,50/IDC/3333333333/INV/${ksefNumber}/TXT/FV 7`);
});

test('ordinary transfers are combined while the title has room', async () => {
  const firm = await openPayer();
  const payables = [];
  for (const letter of 'ABCD')
    payables.push(
      pay(await firm.buy({ supplierNumber: letter.repeat(50) }), '123', letter === 'D'),
    );
  const { orders } = await firm.order({ combine: true, payables });
  expect(orders.map(({ kind, amount }) => `${kind} ${amount}`)).toEqual([
    'ordinary 24600',
    'ordinary 12300',
    'split 12300',
  ]);
  expect(orders[0]?.title).toBe(`${'A'.repeat(50)}, ${'B'.repeat(50)}`);
});

test('a debt due on a holiday is paid on the working day before', async () => {
  const firm = await openPayer();
  const payables = [pay(await firm.buy({ dueDate: '2026-12-26' }))];
  expect((await firm.order({ whenDue: true, payables })).orders).toMatchObject([
    { date: '2026-12-23' },
  ]);
});

test('a deal above 15 000 zł needs today’s word of the white list, however little is paid', async () => {
  const firm = await openPayer();
  const atLimit = await firm.buy({ procedure: 'no-vat', parts: [{ rate: 'np', net: '15000' }] });
  const payables = [pay(await firm.buy({ parts: [{ rate: '23', net: '12200' }] }), '10')];
  const check = (date: string, listed: boolean) =>
    firm.run('recordTaxCheck', {
      id: firm.supplierId,
      check: {
        taxId: SAMPLE_SUPPLIER.taxId,
        date,
        status: 'active',
        requestId: 'r1',
        account: { iban: IBAN, listed },
      },
    });
  expect(await firm.doubts({ payables: [pay(atLimit)] })).toEqual([]);
  expect(await firm.doubts({ payables })).toEqual(['white-list-unchecked@payables.0.amount']);
  await check('2026-12-19', true);
  expect(await firm.doubts({ payables })).toEqual(['white-list-stale@payables.0.amount']);
  await check(TODAY, false);
  expect(await firm.doubts({ payables })).toEqual(['white-list-unlisted@payables.0.amount']);
  await check(TODAY, true);
  expect(await firm.doubts({ payables })).toEqual([]);
});

test('taxes and ZUS are proposed, checked against the NIP and remembered', async () => {
  const firm = await openPayer();
  await firm.sell({
    issueDate: '2026-11-10',
    lines: [{ name: 'Stół', unit: 'szt.', quantity: '1', price: '1050', rate: '23' }],
  });
  await firm.buy({ issueDate: '2026-11-12', parts: [{ rate: '23', net: '110' }] });
  const proposed = await firm.books.query('dutyProposals', undefined);
  // 241,50 rounds to 242, and 25,30 to 25.
  expect(proposed.vat).toEqual({
    kind: 'tax',
    account: TAX,
    form: 'VAT-7',
    period: '26M11',
    amount: 21_700,
  });

  const vat = { ...proposed.vat, amount: '217' };
  const zus = { ...proposed.zus, account: ZUS, amount: '1 500,10' };
  expect(
    await firm.doubts({
      duties: [
        { ...vat, account: ZUS, form: '/TXT/' },
        { ...zus, account: IBAN },
      ],
    }),
  ).toEqual([
    'bad-tax-form@duties.0.form',
    'not-tax-account@duties.0.account',
    'not-zus-account@duties.1.account',
  ]);
  expect(await firm.doubts({ duties: [{ ...vat, account: OTHER_TAX }] })).toEqual([
    'account-of-another@duties.0.account',
  ]);
  const { batch, orders } = await firm.order({ duties: [vat, zus] });
  expect(orders.map(({ title }) => title)).toEqual([
    '/TI/N1111111111/OKR/26M11/SFP/VAT-7',
    'Składki za 11.2026',
  ]);
  expect((await firm.books.query('dutyProposals', undefined)).zus).toMatchObject({
    account: ZUS,
    amount: 150_010,
  });
  expect(await firm.doubts({ duties: [vat] })).toEqual(['duty-already-in-batch@duties.0.amount']);
  await firm.pay({ direction: 'out', purpose: 'vat', counterpartyId: '', amount: '217' });
  expect((await firm.view(batch)).orders.map(({ state }) => state)).toEqual(['settled', 'awaited']);
});

test('what cannot be ordered is refused at its field', async () => {
  const firm = await openPayer();
  const invoice = await firm.buy();
  const untaxed = await firm.buy({ parts: [{ rate: '0', net: '5' }] });
  const stranger = await firm.buy({ counterpartyId: firm.customerId });
  const refusals = [
    [{}, 'nothing-to-pay'],
    [{ date: '2026-12-19' }, 'date-in-the-past@date'],
    [{ moneyAccountId: firm.tillId }, 'not-a-bank-account@moneyAccountId'],
    [{ payables: [pay(invoice, '123,01')] }, 'exceeds-payable@payables.0.amount'],
    [{ payables: [pay(invoice), pay(invoice)] }, 'no-longer-payable@payables.1.amount'],
    [{ payables: [pay(await firm.sell())] }, 'no-longer-payable@payables.0.amount'],
    [{ payables: [pay(untaxed, '5', true)] }, 'cannot-split@payables.0.split'],
    [{ payables: [pay(stranger)] }, 'payee-has-no-account@payables.0.amount'],
  ] satisfies [Changes<'createTransferBatch'>, string][];
  for (const [changes, code] of refusals) expect(await firm.doubts(changes)).toEqual([code]);
  await firm.pay({ purpose: 'supplier', amount: '50' });
  expect(await firm.doubts({ payables: [pay(invoice)] })).toEqual([
    'payee-has-credit@payables.0.amount',
  ]);
  await firm.run('saveCounterparty', {
    ...SAMPLE_SUPPLIER,
    id: firm.supplierId,
    iban: IBAN,
    name: 'ТОВ Зразок',
  });
  expect(await firm.doubts({ payables: [pay(invoice)] })).toEqual([
    'payee-name-not-latin@payables.0.amount',
  ]);
});
