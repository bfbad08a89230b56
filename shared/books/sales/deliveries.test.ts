import fc from 'fast-check';
import { expect, test } from 'vitest';
import { amountToText, hundredths } from '#shared/core/money';
import { seeded } from '../../../test/support/arbitraries';
import { line } from '../../../test/support/books';
import { openWideFirm } from '../../../test/support/wide-firm';

function on(date: string, quantity: string, price: string, rate?: string) {
  return { ...line(quantity, price), delivery: { date, vatExchangeRate: { value: rate ?? '' } } };
}

const OCTOBER = on('2026-10-30', '1', '100');
const NOVEMBER = on('2026-11-02', '1', '200');
const SALE = { issueDate: '2026-11-10', lines: [OCTOBER, NOVEMBER, line('1', '400')] };

test('each line’s VAT and revenue fall on its own day, and the debt on the invoice’s', async () => {
  const { sell, effectsOf, balances } = await openWideFirm();
  expect((await effectsOf(await sell(SALE))).rows).toEqual([
    'sales 10-30 23 100.00 23.00',
    'sales 11-02 23 200.00 46.00',
    'sales 11-10 23 400.00 92.00',
  ]);
  expect(await balances({ to: '2026-10-31' })).toEqual({
    700: -100_00,
    840: 100_00,
    '221-01': -23_00,
    '221-03': 23_00,
  });
  expect(await balances()).toEqual({ 201: 861_00, 700: -700_00, '221-01': -161_00 });
});

test('the lines’ VAT adds up to that of their sum', async () => {
  const { sell, effectsOf } = await openWideFirm();
  const lines = ['10-30', '11-02', '12-01'].map((day) => on(`2026-${day}`, '1', '0.10'));
  const { rows, posted } = await effectsOf(await sell({ lines }));
  expect([rows.length, posted['221-01']]).toEqual([3, -7]);
});

test('a payment at issue, an intra-EU supply and a date set by hand decide a line’s tax point', async () => {
  const { sell, effectsOf, ids } = await openWideFirm();
  const days = async (terms: Parameters<typeof sell>[0]) =>
    (await effectsOf(await sell(terms))).rows.map((row) => row.split(' ')[1]);
  const lines = [OCTOBER, on('2027-01-05', '1', '100')];
  expect(await days({ lines, paidNow: true })).toEqual(['10-30', '12-20']);
  expect(await days({ lines, counterpartyId: ids.eu, procedure: 'intra-eu-supply' })).toEqual([
    '11-15',
    '12-20',
  ]);
  expect(await days({ lines, vatDate: '2026-12-01' })).toEqual(['12-01']);
});

test('each line is converted at its own rate, and a correction to zero leaves nothing', async () => {
  const { sell, correct, effectsOf, balances, objections, inputs } = await openWideFirm();
  const terms = { currency: 'EUR', vatExchangeRate: { value: '4.20' } };
  const lines = [on('2026-10-30', '1', '100', '4.10'), on('2026-11-03', '1', '200', '4.30')];
  expect(await objections('issueInvoice', inputs.invoice({ ...terms, lines: [OCTOBER] }))).toEqual([
    'exchange-rate-missing@lines.0.delivery.vatExchangeRate.value',
  ]);
  const invoice = await sell({ ...terms, lines });
  // 369,00 EUR at 4,20 is 1 549,80 zł, which is 12,30 zł short of 1 270,00 and 292,10.
  expect(await effectsOf(invoice)).toEqual({
    rows: ['sales 10-30 23 410.00 94.30', 'sales 11-03 23 860.00 197.80'],
    posted: { 201: 1549_80, 700: -1270_00, 755: 12_30, '221-01': -292_10 },
    item: [1549_80, 369_00],
  });
  const returned = await correct(invoice, {
    lines: [on('2026-10-30', '0', '100', '9'), lines[1]!],
  });
  expect((await effectsOf(returned)).rows).toEqual(['sales 12-20 23 -410.00 -94.30']);
  await correct(returned, { lines: lines.map((one) => ({ ...one, quantity: '0' })) });
  expect(await balances()).toEqual({});
});

test('a mistake goes back to each line’s period only where it understated the VAT', async () => {
  const { sell, correct, effectsOf, balances } = await openWideFirm();
  const lines = [{ ...OCTOBER, price: '150' }, { ...NOVEMBER, price: '120' }, line('1', '400')];
  expect(
    (await effectsOf(await correct(await sell(SALE), { cause: 'mistake', lines }))).rows,
  ).toEqual(['sales 10-30 23 50.00 11.50', 'sales 12-20 23 -80.00 -18.40']);
  expect((await balances({ to: '2026-10-31' }))['700']).toBe(-150_00);
  expect((await balances({ to: '2026-11-30' }))['700']).toBe(-670_00);
});

test('putting one line’s date right moves only that line, and changes no amount', async () => {
  const { sell, correct, effectsOf, objections, inputs } = await openWideFirm();
  const invoice = await sell(SALE);
  const lines = [OCTOBER, on('2026-10-15', '1', '200'), line('1', '400')];
  const dearer = inputs.correction(invoice.id, { lines: lines.with(2, line('2', '400')) });
  expect(await objections('correctInvoice', dearer)).toEqual([
    'date-cannot-move@lines.1.delivery.date',
  ]);
  expect(await effectsOf(await correct(invoice, { lines }))).toEqual({
    rows: ['sales 11-02 23 -200.00 -46.00', 'sales 10-15 23 200.00 46.00'],
    posted: {},
    item: [],
  });
});

test('a discount waits for the last line’s tax point', async () => {
  const { sell, discount, effectsOf } = await openWideFirm();
  const invoice = await sell({ lines: [OCTOBER, on('2027-01-05', '1', '100')] });
  expect((await effectsOf(await discount([invoice], { percent: '10' }))).rows).toEqual([
    'sales 01-05 23 -20.00 -4.60',
  ]);
});

test('a line of an advance has no date of its own', async () => {
  const { objections, inputs } = await openWideFirm();
  expect(
    await objections('issueInvoice', inputs.invoice({ lines: [OCTOBER], advanceAmount: '10' })),
  ).toEqual(['line-date-not-allowed@lines.0.delivery.date']);
});

test('a sale moved to an earlier month leaves a return of the same day behind', async () => {
  const { sell, correct, effectsOf, balances } = await openWideFirm();
  const lines = [line('1', '60')];
  const returned = await correct(await sell({ issueDate: '2026-12-02' }), {
    issueDate: '2026-12-02',
    lines,
  });
  expect(
    (await effectsOf(await correct(returned, { lines, saleDate: '2026-11-30' }))).rows,
  ).toEqual(['sales 12-02 23 -100.00 -23.00', 'sales 11-30 23 100.00 23.00']);
  expect(await balances({ to: '2026-11-30' })).toMatchObject({ 700: -100_00, '221-01': -23_00 });
});

test('a sale moved past its return takes the return’s VAT along, and gives it back', async () => {
  const { sell, correct, balances } = await openWideFirm();
  const vatBy = async (to: string) => (await balances({ to }))['221-01'] ?? 0;
  const lines = [line('1', '60')];
  const returned = await correct(await sell({ issueDate: '2026-11-02' }), {
    issueDate: '2026-11-20',
    lines,
  });
  const later = await correct(returned, { lines, saleDate: '2026-12-05' });
  expect([await vatBy('2026-11-30'), await vatBy('2026-12-05')]).toEqual([0, -13_80]);
  await correct(later, { lines, saleDate: '2026-10-31' });
  expect([await vatBy('2026-10-31'), await vatBy('2026-11-30')]).toEqual([-23_00, -13_80]);
});

test('after corrections and moves, a sale stands where its last dates put it', async () => {
  const day = fc.constantFrom('2026-09-15', '2026-10-30', '2026-11-02');
  const price = fc
    .integer({ min: 1, max: 99_999 })
    .map((grosze) => amountToText(hundredths(grosze)));
  const anyLine = fc.record({
    day,
    movedTo: day,
    price,
    raised: price,
    rate: fc.constantFrom('23', '8'),
  });
  const property = fc.asyncProperty(
    fc.array(anyLine, { minLength: 1, maxLength: 4 }),
    async (all) => {
      const [corrected, right] = [await openWideFirm(), await openWideFirm()];
      const linesOf = (date: 'day' | 'movedTo', cost: 'price' | 'raised') =>
        all.map((one) => ({ ...on(one[date], '1', one[cost]), rate: one.rate }));
      const terms = { issueDate: '2026-11-10', vatMethod: 'lines' } as const;
      const invoice = await corrected.sell({ ...terms, lines: linesOf('day', 'price') });
      const changed = await corrected.correct(invoice, {
        cause: 'mistake',
        lines: linesOf('day', 'raised'),
        extras: { skonto: { size: '1%', conditions: 'od ręki' } },
      });
      await corrected.correct(changed, { lines: linesOf('movedTo', 'raised'), extras: {} });
      await right.sell({ ...terms, lines: linesOf('movedTo', 'raised') });
      for (const to of ['2026-09-30', '2026-10-31', '2026-11-30'])
        expect((await corrected.balances({ to }))['700']).toBe(
          (await right.balances({ to }))['700'],
        );
      expect(await corrected.balances()).toEqual(await right.balances());
    },
  );
  await fc.assert(property, seeded(8));
});
