import { expect, test } from 'vitest';
import { isDebtLetter, letterAmount } from '#shared/domain/debts/letters';
import { printInLanguage } from '#shared/formats/print/languages';
import { line, TODAY } from '../../../test/support/books';
import { itemOf, openTradingFirm, type Changes } from '../../../test/support/firm';

/** 10 000,00 zł, due on Friday 20 February. */
const DEBT = {
  issueDate: '2026-02-06',
  dueDate: '2026-02-20',
  pricing: 'gross' as const,
  lines: [line('1', '10000')],
};

async function openCreditor() {
  const firm = await openTradingFirm();
  const { run, customerId: counterpartyId } = firm;
  const noteOf = (changes: Changes<'issueInterestNote'> = {}) => ({
    counterpartyId,
    issueDate: '2026-03-20',
    interestKind: 'statutory' as const,
    ...changes,
  });
  const letter = async ({ id }: { id: string }) => {
    const { document } = await firm.view(id);
    if (!isDebtLetter(document)) throw new Error('not a letter');
    return document;
  };
  return {
    ...firm,
    noteOf,
    letter,
    note: (changes?: Changes<'issueInterestNote'>) => run('issueInterestNote', noteOf(changes)),
    claimed: async (issued: { id: string }) => letterAmount(await letter(issued)),
    settle: (invoice: { id: string }, date: string, amount: string) =>
      firm.pay({ date, amount, settles: [{ itemId: itemOf(invoice) }] }),
    printed: async (issued: { id: string }, language: 'pl' | 'de' | 'pl-fr' = 'pl') =>
      printInLanguage(await letter(issued), language, { demo: false }),
  };
}

test('a note is posted, is paid like an invoice, and bears no interest itself', async () => {
  const { sell, settle, note, noteOf, balances, openOf, objections, printed, findings } =
    await openCreditor();
  await settle(await sell(DEBT), '2026-03-15', '10000');
  const issued = await note();
  expect(issued.number).toBe('NO/1/03/2026');
  expect(await balances()).toMatchObject({ '201': 59_11, '750': -59_11 });
  expect((await printed(issued)).tables[0]?.rows.map((row) => row.slice(2).join(' '))).toEqual([
    '21.02.2026 04.03.2026 12 10\u00a0000,00 9,50% 31,23',
    '05.03.2026 15.03.2026 11 10\u00a0000,00 9,25% 27,88',
  ]);
  expect((await printed(issued, 'de')).title).toBe('Interest note');
  expect((await printed(issued, 'pl-fr')).translatedTitle).toBe('Interest note');
  const again = noteOf({ issueDate: '2026-06-01' });
  expect(await objections('issueInterestNote', again)).toEqual(['nothing-to-charge']);
  await settle(issued, '2026-05-01', '59,11');
  expect(await openOf(issued)).toBe(0);
  expect(await findings()).toEqual([]);
});

test('a later note carries on, and a voided one frees its days', async () => {
  const { sell, settle, note, claimed, cancel, table, findings } = await openCreditor();
  const invoice = await sell(DEBT);
  const first = await note({ issueDate: '2026-03-04' });
  await settle(invoice, '2026-03-15', '10000');
  expect([await claimed(first), await claimed(await note())]).toEqual([31_23, 27_88]);
  expect(await table('interest-due', { filters: { lookBack: 'year' } }, 'interest')).toEqual([]);
  await cancel(first);
  // The same 12 days, now at the commercial 14%.
  expect(await table('interest-due', { filters: { lookBack: 'year' } }, 'interest')).toEqual([
    [46_03],
  ]);
  expect(await table('interest-due', {}, 'interest')).toEqual([]);
  expect(await claimed(await note())).toBe(31_23);
  expect(await findings()).toEqual([]);
});

test('what a correction takes back never bore interest', async () => {
  const { sell, correct, settle, note, claimed } = await openCreditor();
  const invoice = await sell(DEBT);
  await correct(invoice, { issueDate: '2026-03-10', lines: [line('1', '5000')] });
  await settle(invoice, '2026-03-15', '5000');
  expect(await claimed(await note())).toBe(15_62 + 13_94);
});

test('the compensation needs its rate, is charged once, and never to a consumer', async () => {
  const { sell, note, noteOf, claimed, objections, balances, run, findings } = await openCreditor();
  await sell(DEBT);
  const asked = { issueDate: '2026-03-04', withCompensation: true };
  expect(await objections('issueInterestNote', noteOf(asked))).toEqual([
    'euro-rate-missing@euroRates.2026-01-30.value',
  ]);
  await note({ ...asked, euroRates: { '2026-01-30': { value: '4,2131' } } });
  expect(await balances()).toMatchObject({ '750': -31_23, '760': -294_92 });
  expect(await claimed(await note({ ...asked, issueDate: '2026-03-15' }))).toBe(27_88);

  const { id: counterpartyId } = await run('saveCounterparty', {
    kind: 'consumer',
    name: 'Klient',
    street: 'ul. Próbna 3',
    city: 'Łódź',
  });
  await sell({ ...DEBT, counterpartyId });
  const refused = (changes: Changes<'issueInterestNote'>) =>
    objections('issueInterestNote', noteOf({ counterpartyId, ...changes }));
  expect(await refused(asked)).toEqual(['not-commercial@withCompensation']);
  expect(await refused({ interestKind: 'commercial' })).toEqual(['not-commercial@interestKind']);
  expect(
    await claimed(await note({ counterpartyId, issueDate: '2026-03-15', interestKind: '' })),
  ).toBe(59_11);
  expect(await findings()).toEqual([]);
});

test('a debt in euros bears interest in euros, at the agreed rate', async () => {
  const { sell, note, noteOf, run, customerId, objections, view, findings } = await openCreditor();
  await sell({ ...DEBT, currency: 'EUR', vatExchangeRate: { value: '4,2' } });
  await run('saveAgreedInterest', {
    counterpartyId: customerId,
    interestKind: 'contractual',
    interestRate: '7,3',
  });
  const asked = { currency: 'EUR', interestKind: '' as const, issueDate: '2026-03-02' };
  expect(await objections('issueInterestNote', noteOf())).toEqual(['nothing-to-charge']);
  expect(await objections('issueInterestNote', noteOf(asked))).toEqual([
    'exchange-rate-missing@exchangeRate.value',
  ]);
  const issued = await note({ ...asked, exchangeRate: { value: '4,3' } });
  expect((await view(issued.id)).openItems).toMatchObject([
    { open: 86_00, foreign: { open: 20_00 } },
  ]);
  expect(await findings()).toEqual([]);
});

test('doubts are raised about an old table, an excessive rate and a loose payment', async () => {
  const { sell, pay, noteOf, objections, run } = await openCreditor();
  await sell(DEBT);
  const doubts = (changes: Changes<'issueInterestNote'>) =>
    objections('issueInterestNote', noteOf(changes));
  expect(await doubts({ issueDate: TODAY })).toEqual(['rates-outdated']);
  expect(await doubts({ until: TODAY })).toEqual(['after-issue@until']);
  expect(await doubts({ interestKind: 'contractual', interestRate: '30' })).toEqual([
    'rate-capped',
  ]);
  await run('saveReferenceRate', { validFrom: '2026-11-05', rate: '3,5', source: 'Uchwała RPP' });
  await pay();
  expect(await doubts({ issueDate: TODAY })).toEqual(['loose-credit']);
});

test('reminders grow firmer, book nothing, and stay as they were issued', async () => {
  const firm = await openCreditor();
  const { sell, settle, run, table, claimed, printed, cancel, customerId: counterpartyId } = firm;
  const invoice = await sell(DEBT);
  await sell({ issueDate: '2026-12-01', dueDate: '2026-12-19' });
  const debtors = () => table('debtors', {}, 'overdue', 'reminded', 'next');
  // The second invoice fell due on Saturday, and today is Sunday.
  expect(await debtors()).toEqual([[10_000_00, null, 'payment-reminder']]);
  const early = { counterpartyId, issueDate: '2026-02-20' };
  expect(await firm.objections('issueReminder', early)).toEqual(['nothing-overdue']);
  const before = await firm.balances();
  await run('issueReminder', { counterpartyId, issueDate: '2026-03-01' });
  const demand = await run('issueReminder', {
    counterpartyId,
    issueDate: '2026-03-15',
    kind: 'payment-demand',
    withInterest: true,
    interestKind: 'statutory',
  });
  expect(await firm.balances()).toEqual(before);
  await settle(invoice, '2026-03-10', '4000');
  expect(await claimed(demand)).toBe(10_059_11);
  expect((await printed(demand)).payment.map(({ value }) => value)).toEqual([
    '22.03.2026',
    '73 1111 1111 1111 1111 1111 1111',
    'FV/1/02/2026',
  ]);
  expect(await debtors()).toEqual([[6000_00, '2026-03-15', 'final-demand']]);
  await cancel(demand);
  const about = await firm.books.query('lettersAbout', invoice);
  expect(about.map(({ number }) => number)).toEqual(['WDZ/1/03/2026']);
  expect(await debtors()).toEqual([[6000_00, '2026-03-01', 'payment-demand']]);
  expect(await firm.findings()).toEqual([]);
});

test('a confirmation ignores later payments, keeps currencies apart and is checked against the card', async () => {
  const firm = await openCreditor();
  const { sell, buy, settle, run, printed, customerId: counterpartyId } = firm;
  const invoice = await sell(DEBT);
  await settle(invoice, '2026-03-31', '4000');
  await settle(invoice, '2026-04-01', '6000');
  await buy({ counterpartyId, issueDate: '2026-03-02' });
  await sell({ issueDate: '2026-03-05', currency: 'EUR', vatExchangeRate: { value: '4,2' } });
  const asked = { counterpartyId, issueDate: TODAY, asOf: '2026-03-31' };
  const unsent = { to: '2026-03-31', filters: { status: 'unsent' } };
  expect(await firm.table('counterparty-balances', unsent, 'ours')).toEqual([[5877_00]]);
  const print = await printed(await run('issueConfirmation', { ...asked, withOwnNumbers: true }));
  expect(print.tables.map(({ rows }) => rows)).toEqual([
    [
      ['FV/1/02/2026', '', '06.02.2026', '6\u00a0000,00', ''],
      ['D/1', 'ZK/1/03/2026', '02.03.2026', '', '123,00'],
    ],
    [['FV/1/03/2026', '', '05.03.2026', '123,00', '']],
  ]);
  expect(print.summary?.rows.map(([, balance]) => balance)).toEqual([
    '5\u00a0877,00\u00a0zł',
    '123,00\u00a0EUR',
  ]);
  expect(await firm.table('counterparty-balances', unsent, 'ours')).toEqual([]);
  const lines = [{ number: 'Saldo', open: '5877' }];
  expect(await firm.objections('issueConfirmation', { ...asked, lines })).toEqual([
    'differs-from-card',
  ]);
  expect(await firm.findings()).toEqual([]);
});

test('a set-off pays a debt, a write-off takes it back, and both stand on the card', async () => {
  const { sell, buy, run, note, claimed, table, customerId: counterpartyId } = await openCreditor();
  const invoice = await sell(DEBT);
  const parts = [{ rate: 'zw', net: '5000' }];
  const purchase = await buy({ counterpartyId, issueDate: '2026-03-01', parts });
  const lines = [invoice, purchase].map((one) => ({ itemId: itemOf(one), amount: '5000' }));
  await run('issueSetOff', { date: '2026-03-15', lines });
  await run('writeOffItems', { date: '2026-03-18', itemIds: [itemOf(invoice)] });
  expect(await claimed(await note())).toBe(15_62 + 13_94);
  const card = { filters: { counterparty: counterpartyId } };
  expect(await table('counterparty-card', card, 'kind', 'debit', 'credit')).toEqual([
    ['sales-invoice', 10_000_00, null],
    ['purchase-invoice', null, 5000_00],
    ['set-off', null, 5000_00],
    ['set-off', 5000_00, null],
    ['write-off', null, 5000_00],
    ['interest-note', 29_56, null],
  ]);
});

test('a plan gives each instalment its own delay, and the delay before it can still be charged', async () => {
  const { sell, run, note, claimed, table, findings } = await openCreditor();
  const instalments = [
    { due: '2026-04-10', amount: '4000' },
    { due: '2027-01-11', amount: '6000' },
  ];
  await run('planInstalments', {
    itemId: itemOf(await sell(DEBT)),
    date: '2026-03-05',
    instalments,
  });
  expect(await table('debtors', {}, 'overdue')).toEqual([[4000_00]]);
  expect(await table('ageing', {}, 'current', 'older')).toEqual([[6000_00, 4000_00]]);
  expect(await claimed(await note({ until: '2026-03-04' }))).toBe(31_23);
  expect(await claimed(await note({ issueDate: '2026-04-20' }))).toBe(10_14);
  expect(await findings()).toEqual([]);
});
