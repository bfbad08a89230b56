import { expect, test } from 'vitest';
import { openMoneyFirm } from '../../../test/support/money-firm';

/** 1 000,00 to start with; 300,00 in and 120,00 out in November; 50,00 out in December. */
async function openTill() {
  const firm = await openMoneyFirm();
  const { enter, tillId } = firm;
  await firm.fillTill('1000', '2026-11-01');
  const receipt = await enter(tillId, '11-05', '300');
  await enter(tillId, '11-20', '-120');
  await firm.cancel(await enter(tillId, '11-21', '-7'));
  await enter(tillId, '12-03', '-50');
  const proposal = async () => (await firm.books.query('accountStates', undefined))[0]?.nextReport;
  return { ...firm, receipt, proposal };
}

test('each report opens with the balance that the last one closed with', async () => {
  const { close, tillId, table, proposal, documentOf } = await openTill();
  expect(await proposal()).toEqual({
    day: '2026-11-01',
    month: { from: '2026-11-01', to: '2026-11-30' },
  });
  const november = await close(tillId, '11-01', '11-30');
  expect(await proposal()).toEqual({
    day: '2026-12-03',
    month: { from: '2026-12-01', to: '2026-12-20' },
  });
  await close(tillId, '12-03', '12-03');
  expect(await proposal()).toBeNull();
  expect(
    await table('cash-reports', {}, 'number', 'opening', 'received', 'paid', 'closing'),
  ).toEqual([
    ['RK/1/12/2026', 1180_00, 0, 50_00, 1130_00],
    ['RK/1/11/2026', 1000_00, 300_00, 120_00, 1180_00],
  ]);
  expect(await documentOf(november)).toMatchObject({
    lines: [{ amount: 300_00, otherAccount: '240' }, { amount: -120_00 }],
  });
  expect(
    await table(
      'cash-book',
      { from: '2026-11-06', filters: { account: '100-01' } },
      'paid',
      'balance',
    ),
  ).toEqual([
    [120_00, 1180_00],
    [50_00, 1130_00],
  ]);
});

test('reports close in order, within a month, and not ahead of time', async () => {
  const { close, tillId, objections, periodOf } = await openTill();
  await close(tillId, '11-01', '11-10');
  for (const [from, to, problem] of [
    ['11-10', '11-30', 'period-already-closed@from'],
    ['11-21', '11-30', 'earlier-period-open@from'],
    ['11-11', '12-01', 'report-spans-months@to'],
    ['11-12', '11-11', 'ends-before-start@to'],
    ['11-11', '12-21', 'date-in-future@to'],
    ['11-11', '11-12', 'report-is-empty@to'],
  ] as const)
    expect(await objections('closeCashReport', periodOf(tillId, from, to))).toEqual([problem]);
});

test('a closed period takes no entry and no voiding until it is reopened, the latest first', async () => {
  const { close, tillId, bankId, objections, entryOf, inputs, receipt, voiding, table } =
    await openTill();
  const november = await close(tillId, '11-01', '11-30');
  const december = await close(tillId, '12-03', '12-03');
  const refusals = [
    await objections('recordPayment', entryOf(tillId, '11-30', '1')),
    await objections('recordPayment', entryOf(tillId, '12-02', '1')),
    await objections(
      'issueInvoice',
      inputs.invoice({ issueDate: '2026-12-03', paidNow: true, paymentMethod: 'cash' }),
    ),
    await voiding(receipt),
  ];
  expect(refusals).toEqual(refusals.map(() => ['report-closed@date']));
  expect(await objections('recordPayment', entryOf(tillId, '12-04', '1'))).toEqual([]);
  expect(await objections('recordPayment', entryOf(bankId, '11-30', '1'))).toEqual([]);

  expect(await voiding(november)).toEqual(['has-corrections']);
  for (const document of [december, november, receipt]) expect(await voiding(document)).toEqual([]);
  await close(tillId, '11-01', '11-30');
  expect(await table('cash-reports', { to: '2026-11-30' }, 'number', 'closing', 'status')).toEqual([
    ['RK/2/11/2026', 880_00, 'closed'],
    ['RK/1/11/2026', 1180_00, 'voided'],
  ]);
});

test('an opening balance cannot follow other entries', async () => {
  const { objections, inputs, tillId } = await openTill();
  const late = inputs.payment({
    purpose: 'opening-balance',
    moneyAccountId: tillId,
    date: '2026-11-02',
  });
  expect(await objections('recordPayment', late)).toEqual(['opening-balance-first@date']);
});
