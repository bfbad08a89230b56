import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { line, problems } from '../../../test/support/books';
import { itemOf } from '../../../test/support/firm';
import {
  ACCOUNT,
  CUSTOMER,
  fileOf,
  openBankingFirm,
  statementOf,
} from '../../../test/support/importing';
import { mt940 } from '../../../test/support/mt940';
import { CAMT, CSV, MT940, OWN } from '../../../test/support/statement-files';

const FEE = { date: '2026-12-02', amount: -1_00, operation: 'PROWIZJA', title: 'Za przelew' };
const GIFT = { date: '2026-12-03', amount: 50_00, counterparty: 'Ktoś', title: 'Dziękuję' };
const PAID = { date: '2026-12-04', amount: 123_00, title: 'fv 1 12 2026', ...CUSTOMER };
const EARLY = { issueDate: '2026-12-01' };

test('a statement books its opening balance and every line, in one change', async () => {
  const { sell, take, balances, openOf, findings, journalPath } = await openBankingFirm();
  const invoice = await sell(EARLY);
  const before = await readFile(journalPath);
  expect(await take(statementOf([FEE, GIFT, PAID], 1000_00))).toEqual([
    'certain',
    'doubtful',
    'certain',
  ]);
  expect(await balances()).toMatchObject({
    '130-01': 1172_00,
    247: -50_00,
    402: 1_00,
    899: -1000_00,
  });
  expect([await openOf(invoice), await findings()]).toEqual([0, []]);

  // A line of the journal that a crash cuts short is dropped whole.
  const added = (await readFile(journalPath)).subarray(before.length).toString();
  expect(added.trimEnd().split('\n')).toHaveLength(1);
});

test('an import that would differ from its preview is refused', async () => {
  const { sell, pay, preview, books, tillId, balances } = await openBankingFirm();
  const invoice = await sell(EARLY);
  const text = statementOf([FEE, PAID]);
  const { digest } = await preview(text);
  await pay({ moneyAccountId: tillId, settles: [{ itemId: itemOf(invoice) }] });
  expect(problems(await books.execute('importStatement', { file: fileOf(text), digest }))).toEqual([
    'preview-stale',
  ]);
  expect(await balances()).not.toHaveProperty('130-01');
});

test('overlapping statements add nothing twice, while identical payments all stay', async () => {
  const { take, balances, preview, cancel, waiting } = await openBankingFirm();
  expect(await take(statementOf([FEE, FEE, GIFT]))).toEqual(['certain', 'certain', 'doubtful']);
  const longer = statementOf([FEE, FEE, { ...GIFT, reference: 'R9' }, GIFT, PAID]);
  expect(await take(longer)).toEqual(['known', 'known', 'known', 'doubtful', 'doubtful']);
  expect(await take(longer)).toEqual(Array(5).fill('known'));
  expect(await balances()).toMatchObject({ '130-01': 221_00 });
  expect((await preview(longer)).problems).toEqual([]);

  await cancel((await waiting())[0]!.payment!);
  const again = (await preview(longer)).sections[0]!.rows.filter(({ state }) => state !== 'known');
  expect(again.map(({ transfer, occurrence }) => [transfer.amount, occurrence])).toEqual([
    [50_00, 1],
  ]);
});

test('a later part of the same day is new, even if it looks the same', async () => {
  const { take } = await openBankingFirm();
  await take(statementOf([{ ...GIFT, reference: 'R1' }], 10_00));
  expect(await take(statementOf([{ ...GIFT, reference: 'R2' }], 60_00))).toEqual(['doubtful']);
  expect(await take(statementOf([{ ...GIFT, reference: 'R2' }], 60_00))).toEqual(['known']);
});

test('the same days in every format are booked once', async () => {
  const { take, balances } = await openBankingFirm({ bankAccounts: [{ name: '', iban: OWN }] });
  await take(CAMT);
  for (const text of [...Object.values(MT940), ...Object.values(CSV)])
    expect(await take(text)).toEqual(['known', 'known']);
  expect(await balances()).toMatchObject({ '130-01': 1984_50 });
});

test('a batch is known whether a format sums it or lists its parts', async () => {
  const { run, take } = await openBankingFirm();
  const parts = [-300_00, -200_00].map((amount) => ({ ...GIFT, amount }));
  await run('importStatement', { file: { ...fileOf(statementOf(parts)), format: 'camt.053' } });
  expect(await take(statementOf([{ ...GIFT, amount: -500_00 }]))).toEqual(['known']);
});

test('payments typed by hand or made at issue are confirmed, each by one line only', async () => {
  const { sell, pay, take, balances, findings } = await openBankingFirm();
  await sell({ ...EARLY, paidNow: true });
  await pay({ date: '2026-12-01', amount: '1', direction: 'out', purpose: 'bank-fee' });
  const other = await sell(EARLY);
  const lines = [
    { ...FEE, date: '2026-12-01' },
    FEE,
    { ...PAID, title: other.number! },
    { ...PAID, date: '2026-12-09' },
  ];
  expect(await take(statementOf(lines, 7_00))).toEqual(['typed', 'certain', 'certain', 'typed']);
  expect(await take(statementOf(lines, 7_00))).toEqual(Array(4).fill('known'));
  expect([(await balances())['130-01'], await findings()]).toEqual([251_00, []]);
});

test('a typed payment that only has the amount is offered, and the user can say that it is the one', async () => {
  const { pay, preview, take } = await openBankingFirm();
  const { id } = await pay({ date: '2026-12-01', amount: '50' });
  const text = statementOf([GIFT]);
  const plan = await preview(text);
  expect(plan.sections[0]!.rows[0]!.lookalikes).toMatchObject([{ id }]);
  expect(plan.problems.map(({ code }) => code)).toEqual(['books-differ']);
  expect(await take(text, { choices: { '0-0': { paymentId: id } } })).toEqual(['typed']);
});

test('an earlier statement takes over the opening balance', async () => {
  const { take, balances, findings } = await openBankingFirm();
  await take(statementOf([GIFT], 99_00));
  await take(statementOf([FEE], 100_00));
  expect(await balances()).toMatchObject({ '130-01': 149_00, 899: -100_00 });
  expect(await findings()).toEqual([]);
});

test('a choice teaches a rule for the rest of the file and for later ones, until it is removed', async () => {
  const { take, books, run, balances } = await openBankingFirm();
  const card = (day: string) => ({
    date: `2026-12-${day}`,
    amount: -9_00,
    title: `Pakiet SMS ${day}/2026`,
  });
  const choices = {
    '0-0': { purpose: 'ledger-account', otherAccount: '409', remember: true },
  } as const;
  expect(await take(statementOf([card('01'), card('02')]), { choices })).toEqual([
    'chosen',
    'certain',
  ]);
  expect(await take(statementOf([card('03')], -18_00))).toEqual(['certain']);
  const { rules } = await books.query('statementRules', undefined);
  await run('forgetStatementRule', { kind: 'statementRule', id: rules[0]!.id });
  expect(await take(statementOf([card('04')], -27_00))).toEqual(['doubtful']);
  expect(await balances()).toMatchObject({ 409: 27_00, 247: 9_00 });
});

test('a transfer less a refund that is due settles both', async () => {
  const { sell, pay, correct, take, table, findings, tillId } = await openBankingFirm();
  const first = await sell(EARLY);
  await pay({ moneyAccountId: tillId, date: '2026-12-01', settles: [{ itemId: itemOf(first) }] });
  await correct(first, { ...EARLY, lines: [line('1', '80')] });
  const second = await sell(EARLY);
  expect(await take(statementOf([{ ...PAID, amount: 98_40, title: second.number! }]))).toEqual([
    'certain',
  ]);
  expect([await table('open-items', {}, 'number'), await findings()]).toEqual([[], []]);
});

test('a currency statement makes its account, needs rates, and books the exchange difference', async () => {
  const { sell, books, take, balances, findings } = await openBankingFirm();
  await sell({ ...EARLY, currency: 'EUR', vatExchangeRate: { value: '4.25' } });
  const text = mt940('12345/678', 10_00, [PAID], 'EUR');
  expect(problems(await books.execute('importStatement', { file: fileOf(text) }))).toEqual([
    'rate-missing',
  ]);
  expect(await take(text, { rates: { EUR: { value: '4,20' } } })).toEqual(['certain']);
  expect(await take(text)).toEqual(['known']);
  // 133,00 EUR at 4,20, and 123,00 EUR paid 0,05 below the invoice's rate.
  expect(await balances()).toMatchObject({ '130-02': 558_60, 757: 6_15 });
  expect(await findings()).toEqual([]);
});

test('both legs of a transfer between the firm’s accounts cancel in transit', async () => {
  const { take, balances } = await openBankingFirm();
  const out = { date: '2026-12-02', amount: -40_00, counterpartyAccount: OWN };
  const text =
    statementOf([out]) + mt940(OWN, 0, [{ ...out, amount: 40_00, counterpartyAccount: ACCOUNT }]);
  expect(await take(text)).toEqual(['certain', 'certain']);
  expect(await balances()).toEqual({ '130-01': -40_00, '130-02': 40_00 });
});

test('a file that names no account goes to the one that has its lines, and else to a new one', async () => {
  const bankAccounts = [ACCOUNT, OWN].map((iban) => ({ name: '', iban }));
  const { take, preview } = await openBankingFirm({ bankAccounts });
  expect(await preview(CSV['PKO BP'])).toMatchObject({
    sections: [{ moneyAccount: null }],
    problems: [{ code: 'account-guessed' }],
  });
  await take(CAMT);
  expect(await take(CSV['PKO BP'])).toEqual(['known', 'known']);
});

test('a file that names no account stays off an account at another bank', async () => {
  const bankAccounts = [{ name: 'mBank', iban: '27114020040000300201355387' }];
  const { preview, take, books } = await openBankingFirm({ bankAccounts });
  const { problems: doubts, sections } = await preview(CSV['PKO BP']);
  expect([sections[0]?.moneyAccount, doubts[0]?.code]).toEqual([null, 'account-elsewhere']);
  await take(CSV['PKO BP']);
  const { moneyAccounts } = await books.query('setup', undefined);
  expect(moneyAccounts.map(({ name }) => name)).toContain('PKO BP');
});
