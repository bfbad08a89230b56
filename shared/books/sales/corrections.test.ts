import { expect, test } from 'vitest';
import { line, SAMPLE_CUSTOMER } from '../../../test/support/books';
import { itemOf, openTradingFirm, type Changes } from '../../../test/support/firm';

test.each([
  [line('1', '40'), line('1', '50'), [10_00, 2_30, 12_30]],
  [line('1', '1336.50'), line('0', '1336.50'), [-1336_50, -307_40, -1643_90]],
  [line('1', '100'), line('1', '100', '8'), [0, -15_00, -15_00]],
])('worked example %#: the register takes the difference', async (before, after, difference) => {
  const { sell, correct, table } = await openTradingFirm();
  await correct(await sell({ lines: [before] }), { lines: [after] });
  expect((await table('vat-sales', {}, 'net', 'vat', 'gross'))[1]).toEqual(difference);
});

test('a correction of a correction starts from the latest state and cites the invoice', async () => {
  const { sell, correct, view, openOf, objections, inputs, books } = await openTradingFirm();
  const invoice = await sell({ lines: [line('3', '100')] });
  const first = await correct(invoice, { lines: [line('2', '100')] });
  expect(await objections('correctInvoice', inputs.correction(invoice.id))).toEqual([
    'corrected-meanwhile',
  ]);
  const second = await correct(first, { lines: [line('2', '90')] });
  expect((await view(second.id)).document).toMatchObject({
    number: 'FK/2/12/2026',
    corrects: [{ number: 'FV/1/12/2026' }],
    earlierCorrections: [{ number: 'FK/1/12/2026' }],
    linesBefore: [{ quantity: '2', price: '100' }],
    totals: [{ rate: '23', net: -20_00, vat: -4_60 }],
  });
  expect(await openOf(invoice)).toBe(221_40);
  expect((await books.query('saleHistory', { id: first.id }))?.corrections).toHaveLength(2);
});

test('a reduction first lowers the debt, and only the rest is to be refunded', async () => {
  const { sell, pay, correct, table, balances } = await openTradingFirm();
  const invoice = await sell();
  await pay({ amount: '100', settles: [{ itemId: itemOf(invoice) }] });
  const correction = await correct(invoice);
  expect(await table('sales', {}, 'open', 'status')).toEqual([
    [-100_00, 'to-refund'],
    [0, 'settled'],
  ]);
  await pay({ direction: 'out', amount: '100', settles: [{ itemId: itemOf(correction) }] });
  expect(await balances()).toEqual({});
});

test.each([
  ['mistake', '200', '2026-10-10', -200_00],
  ['mistake', '50', '2026-12-20', -50_00],
  ['later-event', '200', '2026-12-20', -100_00],
  ['later-event', '50', '2026-12-20', -100_00],
] as const)(
  'a %s that makes 100 into %s has its VAT on %s',
  async (cause, price, date, revenue) => {
    const { sell, correct, table, balances } = await openTradingFirm();
    await correct(await sell({ issueDate: '2026-10-10' }), { cause, lines: [line('1', price)] });
    expect((await table('vat-sales', {}, 'date'))[1]).toEqual([date]);
    expect((await balances({ to: '2026-10-31' }))['700']).toBe(revenue);
  },
);

test.each<[Changes<'correctInvoice'>, string]>([
  [{ correctedId: 'nothing' }, 'not-found@correctedId'],
  [{ reason: '' }, 'required@reason'],
  [{ lines: [line('1,0', '100,00'), line('1', '5')] }, 'correction-changes-nothing@lines'],
  [{ lines: [line('1', '100')] }, 'correction-drops-line@lines'],
  [{ lines: [line('1', '100', '7'), line('1', '5')] }, 'rate-not-in-force@lines.0.rate'],
  [{ lines: [line('1', '100', 'zw'), line('1', '5')] }, 'exemption-needs-basis@exemptionBasis'],
  [{ issueDate: '2026-12-19' }, 'correction-before-original@issueDate'],
  [{ issueDate: '2026-12-21' }, 'date-in-future@issueDate'],
  [{ dueDate: '2026-12-19' }, 'due-before-issue@dueDate'],
])('%j meets %s', async (changes, expected) => {
  const { sell, objections, inputs } = await openTradingFirm();
  const { id } = await sell({ lines: [line('1', '100'), line('1', '5')] });
  const input = inputs.correction(id, { lines: [line('0', '100'), line('1', '5')], ...changes });
  expect(await objections('correctInvoice', input)).toEqual([expected]);
});

test('a correction restates the buyer’s address, but never the NIP', async () => {
  const { run, sell, correct, view, objections, inputs, customerId } = await openTradingFirm();
  const restating = { lines: [line('1', '100')], refreshBuyer: true };
  const invoice = await sell();
  await run('saveCounterparty', { ...SAMPLE_CUSTOMER, id: customerId, city: 'Radom' });
  const { id } = await correct(invoice, restating);
  expect((await view(id)).document).toMatchObject({
    party: { city: 'Radom' },
    partyBefore: { city: 'Warszawa' },
    effects: { postings: [], vatRows: [], openItems: [] },
  });
  await run('saveCounterparty', { ...SAMPLE_CUSTOMER, id: customerId, taxId: '4444444444' });
  expect(await objections('correctInvoice', inputs.correction(id, restating))).toEqual([
    'correction-changes-buyer@refreshBuyer',
  ]);
});
