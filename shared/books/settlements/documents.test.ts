import { describe, expect, test } from 'vitest';
import { hundredths } from '#shared/core/money';
import { equalInstalments } from '#shared/domain/settlements/rescheduling';
import { line, TODAY } from '../../../test/support/books';
import { itemOf } from '../../../test/support/firm';
import { IN_EUR, openWideFirm } from '../../../test/support/wide-firm';
import { readDueParts } from './schedules';

const priced = (price: string) => ({ lines: [line('1', price, '0')] });
const linesOf = (...lines: [{ id: string }, string][]) =>
  lines.map(([document, amount]) => ({ itemId: itemOf(document), amount }));

describe('a write-off', () => {
  test('takes shortfalls to 761 and excesses to 760, and one of them can be taken back', async () => {
    const { sell, payFor, run, effectsOf, view, openOf, cancel, balances } = await openWideFirm();
    const short = await sell();
    await payFor(short, { amount: '122.63' });
    const over = await payFor(await sell(), { amount: '125' });
    const writeOff = await run('writeOffItems', {
      date: TODAY,
      itemIds: [short, over].map(itemOf),
    });
    expect((await effectsOf(writeOff)).posted).toEqual({ 201: 1_63, 760: -2_00, 761: 37 });

    await run(
      'undoSettlement',
      (await view(over.id)).settlements.find(({ other }) => other.id === writeOff.id)!.undo!,
    );
    expect([await openOf(short), await openOf(over)]).toEqual([0, -2_00]);
    await cancel(writeOff);
    expect([await openOf(short), await openOf(over)]).toEqual([37, -2_00]);
    expect(Object.keys(await balances())).not.toContain('760');
  });

  test('comes with a payment, and asks before a large one', async () => {
    const { sell, run, inputs, objections, balances, openOf } = await openWideFirm();
    const invoice = await sell({ ...IN_EUR, ...priced('100') });
    const payment = inputs.payment({
      amount: '85',
      currency: 'EUR',
      exchangeRate: { value: '4.20' },
      settles: [{ itemId: itemOf(invoice) }],
      writesOffRest: true,
    });
    expect(await objections('recordPayment', payment)).toEqual(['large-write-off']);
    await run('recordPayment', payment);
    expect([await openOf(invoice), (await balances())['761']]).toEqual([0, 63_00]);
  });
});

describe('a set-off', () => {
  test('joins three counterparties, leaves the rest of a line open, and is voided whole', async () => {
    const { sell, buy, run, ids, effectsOf, openOf, cancel, objections } = await openWideFirm();
    const sale = await sell(priced('80'));
    const other = await sell({ ...priced('500'), counterpartyId: ids.consumer });
    const purchase = await buy();
    const open = () => Promise.all([sale, other, purchase].map(openOf));
    const terms = (amount: string, date = TODAY) => ({
      date,
      lines: linesOf([sale, '80'], [other, amount], [purchase, '123']),
    });
    expect(await objections('issueSetOff', terms('43.01'))).toEqual(['sides-differ']);
    expect(await objections('issueSetOff', terms('43', '2026-12-19'))).toEqual([
      'before-items@date',
    ]);
    const setOff = await run('issueSetOff', terms('43'));
    expect(setOff.number).toBe('KOM/1/12/2026');
    expect((await effectsOf(setOff)).posted).toEqual({ 201: -123_00, 202: 123_00 });
    expect(await open()).toEqual([0, 457_00, 0]);
    await cancel(setOff);
    expect(await open()).toEqual([80_00, 500_00, -123_00]);
  });

  test('of two currencies balances at the agreed rate, and books the gap to the item’s own', async () => {
    const { sell, buy, run, effectsOf, view, objections } = await openWideFirm();
    const sale = await sell({ ...IN_EUR, ...priced('100') });
    // 28,52 EUR at 4,3123 is 122,99 zł, and 28,53 EUR is 123,03 zł. At 4,20 it was booked as 119,78 zł.
    const terms = { date: TODAY, lines: linesOf([sale, '28.52'], [await buy(), '123']) };
    expect(await objections('issueSetOff', terms)).toEqual(['exchange-rate-missing@rates.EUR']);
    expect(await objections('issueSetOff', { ...terms, rates: { EUR: '4.32' } })).toEqual([
      'sides-differ',
    ]);
    const setOff = await run('issueSetOff', { ...terms, rates: { EUR: '4.3123' } });
    expect((await effectsOf(setOff)).posted).toEqual({ 201: -119_78, 202: 123_00, 756: -3_22 });
    expect((await view(setOff.id)).document).toMatchObject({
      cleared: [
        { value: 123_00, left: 71_48 },
        { value: -123_00, left: 0 },
      ],
    });
  });

  test('deducts a farmer’s VAT only against sales to the same farmer', async () => {
    const { sell, buy, run, ids, objections, balances } = await openWideFirm();
    const lines = [{ ...line('1', '1000'), grade: 'klasa I' }];
    const invoice = await buy({ procedure: 'farmer', counterpartyId: ids.farmer, lines });
    const against = async (counterpartyId: string) => ({
      date: TODAY,
      lines: linesOf([invoice, '535'], [await sell({ ...priced('535'), counterpartyId }), '535']),
    });
    expect(await objections('issueSetOff', await against(ids.customer))).toEqual([
      'farmer-set-off@lines.0.amount',
    ]);
    await run('issueSetOff', await against(ids.farmer));
    expect((await balances())['221-02']).toBe(35_00);
  });
});

describe('instalments', () => {
  const PLAN = {
    date: '2026-11-20',
    instalments: [
      { due: '2026-12-01', amount: '300' },
      { due: '2027-01-01', amount: '300' },
      { due: '2027-02-01', amount: '200' },
    ],
  };
  const INVOICE = { ...priced('1000'), issueDate: '2026-11-01', dueDate: '2026-11-15' };

  test('each fall due by themselves, are paid earliest first, and end with their plan', async () => {
    const { sell, payFor, run, table, books, view, cancel } = await openWideFirm();
    const invoice = await sell(INVOICE);
    await payFor(invoice, { amount: '200', date: '2026-11-18' });
    const plan = await run('planInstalments', { itemId: itemOf(invoice), ...PLAN });
    await payFor(invoice, { amount: '350', date: '2026-12-05' });
    const open = (to?: string) => table('open-items', { to }, 'due', 'homeOpen');
    expect(await open()).toEqual([
      ['2027-01-01', 250_00],
      ['2027-02-01', 200_00],
    ]);
    expect(await open('2026-11-19')).toEqual([['2026-11-15', 800_00]]);
    expect((await open('2026-12-04'))[0]).toEqual(['2026-12-01', 300_00]);
    expect((await view(invoice.id)).entry.due).toBe('2027-01-01');
    expect(await books.inspect(({ store }) => readDueParts(store, itemOf(invoice)))).toMatchObject([
      { due: '2026-11-15', open: 0, payments: [{ date: '2026-11-18', amount: 200_00 }] },
      { due: '2026-12-01', open: 0, payments: [{ date: '2026-12-05', amount: 300_00 }] },
      { due: '2027-01-01', open: 250_00, payments: [{ date: '2026-12-05', amount: 50_00 }] },
      { due: '2027-02-01', open: 200_00, payments: [] },
    ]);
    await cancel(plan);
    expect(await open()).toEqual([['2026-11-15', 450_00]]);
  });

  test('must add up and follow each other', async () => {
    const { sell, objections } = await openWideFirm();
    const itemId = itemOf(await sell(INVOICE));
    const refusal = (instalments: typeof PLAN.instalments) =>
      objections('planInstalments', { ...PLAN, itemId, instalments });
    expect(await refusal(PLAN.instalments)).toEqual(['instalments-differ@instalments.2.amount']);
    expect(await refusal(PLAN.instalments.toReversed())).toEqual([
      'instalment-out-of-order@instalments.1.due',
    ]);
  });

  test('are equal but for the first, and keep to the end of short months', () => {
    expect(equalInstalments(hundredths(1000_00), 3, '2027-01-31', 'month')).toEqual([
      { due: '2027-01-31', amount: 333_34 },
      { due: '2027-02-28', amount: 333_33 },
      { due: '2027-03-31', amount: 333_33 },
    ]);
  });
});

test('a keyed item is known by its own number, and is paid like an invoice', async () => {
  const { run, ids, payFor, table, balances, objections } = await openWideFirm();
  const terms = {
    counterpartyId: ids.supplier,
    side: 'payable',
    account: '249',
    otherAccount: '899',
    reference: 'U/7/2025',
    date: '2025-12-10',
    dueDate: '2026-01-10',
    amount: '100',
    currency: 'EUR',
    exchangeRate: { value: '4.25' },
  } as const;
  const keyed = await run('keyItem', terms);
  expect(await objections('keyItem', terms)).toEqual(['keyed-twice@reference']);
  await payFor(keyed, {
    ...terms,
    purpose: 'other-settlement',
    direction: 'out',
    otherAccount: '',
    date: TODAY,
    amount: '40',
  });
  expect(
    await table('open-items', { filters: { side: 'payable' } }, 'number', 'due', 'open'),
  ).toEqual([['U/7/2025', '2026-01-10', -60_00]]);
  expect(await balances()).toEqual({ '130-02': -170_00, 249: -255_00, 899: 425_00 });
});
