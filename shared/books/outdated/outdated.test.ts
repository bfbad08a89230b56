import { expect, test } from 'vitest';
import { line } from '../../../test/support/books';
import { itemOf } from '../../../test/support/firm';
import { openMoneyFirm } from '../../../test/support/money-firm';
import { IN_EUR } from '../../../test/support/wide-firm';

async function openWatched() {
  const firm = await openMoneyFirm();
  const { books, run } = firm;
  return {
    ...firm,
    fifo: (moneyAccountId: string) =>
      run('bookFifoDifferences', { moneyAccountId, to: '2026-11-30' }),
    lately: async (area: 'valuations' | 'interest') =>
      (await books.query('outdatedLately', { area })).map(({ id }) => id),
    by: async ({ id }: { id: string }) =>
      (await books.query('outdatedBy', { id })).map((one) => one.id),
  };
}

test('a revaluation is overtaken by what is dated up to its day, and by nothing later', async () => {
  const { sell, payFor, run, cancel, lately, by } = await openWatched();
  const invoice = await sell({ ...IN_EUR, issueDate: '2026-11-10' });
  const rates = { EUR: { value: '4.30' } };
  const revaluation = await run('revalueCurrencies', { date: '2026-11-30', rates });
  const inEuros = { currency: 'EUR', exchangeRate: { value: '4.22' }, amount: '10' };
  await payFor(invoice, { ...inEuros, date: '2026-12-01' });
  expect(await lately('valuations')).toEqual([]);

  const late = await payFor(invoice, { ...inEuros, date: '2026-11-30' });
  for (const found of [lately('valuations'), by(late), by(revaluation)])
    expect(await found).toEqual([revaluation.id]);
  expect(await by(invoice)).toEqual([]);
  await cancel(late);
  expect(await lately('valuations')).toEqual([]);
});

test('FIFO differences are overtaken by an earlier lot on the account that sent the money', async () => {
  const { enter, run, euroId, euroTillId, fifo, cancel, lately, by, balances } =
    await openWatched();
  await enter(euroId, '11-03', '100', '4.40');
  const terms = { fromAccountId: euroId, toAccountId: euroTillId, date: '2026-11-04' };
  await run('moveMoney', { ...terms, amount: '100', exchangeRate: { value: '4.50' } });
  await enter(euroTillId, '11-05', '-100', '4.20');
  const ofTill = await fifo(euroTillId);
  expect(await lately('valuations')).toEqual([]);

  expect(await by(await enter(euroId, '11-02', '100', '4.00'))).toEqual([ofTill.id]);
  await fifo(euroId);
  expect(await lately('valuations')).toEqual([ofTill.id]);
  await cancel(ofTill);
  await fifo(euroTillId);
  expect(await lately('valuations')).toEqual([]);
  // The 100 EUR that cost 400 were spent for 420.
  expect(await balances()).toEqual({ '130-02': 440_00, 240: -420_00, 756: -20_00 });
});

test('a payout valued before its other leg came is not realised twice', async () => {
  const { enter, entryOf, run, euroId, euroTillId, fifo, lately, balances } = await openWatched();
  const leg = (...terms: Parameters<typeof entryOf>) =>
    run('recordPayment', { ...entryOf(...terms), purpose: 'own-transfer' });
  await enter(euroId, '11-02', '100', '4.00');
  await leg(euroId, '11-04', '-100', '4.20');
  const ofBank = await fifo(euroId);
  await leg(euroTillId, '11-05', '100', '4.25');
  await enter(euroTillId, '11-06', '-100', '4.30');
  await fifo(euroTillId);
  // 430 less 400 in all, and nothing is left in transit.
  expect(await balances()).toEqual({ 240: 30_00, 756: -30_00 });
  expect(await lately('valuations')).toEqual([ofBank.id]);
});

test('an interest note is overtaken by an earlier payment, a correction or a rate', async () => {
  const { sell, payFor, correct, run, cancel, books, customerId, by, lately } = await openWatched();
  const debt = { pricing: 'gross' as const, lines: [line('1', '10000')] };
  const invoice = await sell({ ...debt, issueDate: '2026-10-01', dueDate: '2026-10-15' });
  const terms = { counterpartyId: customerId, interestKind: 'statutory' as const };
  const note = await run('issueInterestNote', { ...terms, issueDate: '2026-11-14' });
  const reason = async () => (await books.query('outdatedBy', { id: note.id }))[0]?.reason.en;
  await payFor(invoice, { date: '2026-11-14', amount: '1000' });
  expect(await lately('interest')).toEqual([]);

  // 10 000 for 30 days at 9,25% is 76,03. Now it is 25,34 for 10 days and 30,41 on 6 000 for 20.
  const paid = await payFor(invoice, { date: '2026-10-25', amount: '4000' });
  expect(await by(paid)).toEqual([note.id]);
  expect(await reason()).toMatch(/55\.75.*not.*76\.03/);
  await cancel(paid);
  expect(await reason()).toBeUndefined();

  const writeOff = await run('writeOffItems', { date: '2026-12-01', itemIds: [itemOf(invoice)] });
  expect(await reason()).toBeUndefined();
  await cancel(writeOff);

  const correction = await correct(invoice, { lines: [line('1', '5000')] });
  expect(await by(correction)).toEqual([note.id]);
  expect(await reason()).toContain('38.01');
  // 5 000 for 20 days at 9,25% is 25,34, and for 10 at 9% is 12,33.
  await run('saveReferenceRate', { validFrom: '2026-11-05', rate: '3,5', source: 'RPP' });
  expect(await reason()).toContain('37.67');
});
