import { expect, test } from 'vitest';
import { line, problems } from '../../../test/support/books';
import { openTradingFirm, type Changes } from '../../../test/support/firm';

const DECEMBER = { from: '2026-12-01', to: '2026-12-31' };
const NOVEMBER = { from: '2026-11-01', to: '2026-11-30' };

/** 500,00 zł a month since October, issued on the 20th. Today is 20 December. */
async function openWithTemplate(changes: Changes<'saveRecurringTemplate'> = {}) {
  const firm = await openTradingFirm();
  const input = {
    counterpartyId: firm.customerId,
    day: '20',
    validFrom: '2026-10-01',
    lines: [line('1', '500', '23', 'Abonament za {miesiąc} {rok}')],
    ...changes,
  };
  const { id: templateId } = await firm.run('saveRecurringTemplate', input);
  return {
    ...firm,
    input,
    templateId,
    edit: (edits: Changes<'saveRecurringTemplate'>) =>
      firm.run('saveRecurringTemplate', { ...input, id: templateId, ...edits }),
    due: () => firm.table('recurring-due', {}, 'from', 'status'),
  };
}

test('every missed period is listed, and one is issued as an ordinary invoice', async () => {
  const { due, run, view, templateId, balances, findings } = await openWithTemplate({
    paymentDays: '7',
  });
  expect(await due()).toEqual([
    ['2026-10-01', 'late'],
    ['2026-11-01', 'late'],
    ['2026-12-01', 'due-today'],
  ]);
  const { id } = await run('issueRecurringInvoice', { templateId, ...NOVEMBER });
  expect((await view(id)).document).toMatchObject({
    number: 'FV/1/12/2026',
    issueDate: '2026-12-20',
    periodStart: '2026-11-01',
    saleDate: '2026-11-30',
    vatDate: '2026-11-30',
    dueDate: '2026-12-27',
    lines: [{ name: 'Abonament za listopad 2026' }],
    booked: { net: 500_00, vat: 115_00, gross: 615_00 },
  });
  expect((await balances())['201']).toBe(615_00);
  expect((await due()).map(([from]) => from)).toEqual(['2026-10-01', '2026-12-01']);
  expect(await findings()).toEqual([]);
});

test('a period is not issued twice: at once, after a replay, or after an edit', async () => {
  const { books, open, edit, due, templateId, table } = await openWithTemplate();
  const period = { templateId, ...NOVEMBER };
  const both = await Promise.all([1, 2].map(() => books.execute('issueRecurringInvoice', period)));
  expect(both.map(problems)).toEqual([[], ['period-invoiced']]);

  await edit({ interval: 'quarterly' });
  const quarter = { templateId, from: '2026-10-01', to: '2026-12-31' };
  expect(problems(await books.execute('issueRecurringInvoice', quarter))).toEqual([
    'period-invoiced',
  ]);
  expect((await due()).map(([from]) => from)).toEqual(['2026-10-01', '2026-12-01']);
  expect(await table('sales', {}, 'number')).toHaveLength(1);

  const replayed = await open();
  expect(problems(await replayed.execute('issueRecurringInvoice', period))).toEqual([
    'period-invoiced',
  ]);
});

test('another desk issues nothing until it takes the template over', async () => {
  const { open, session, input, templateId } = await openWithTemplate();
  const other = await open({ session: { ...session, deviceId: 'other-desk' } });
  expect(
    problems(await other.execute('issueRecurringInvoice', { templateId, ...DECEMBER })),
  ).toEqual(['template-of-other-desk']);
  expect(
    problems(await other.execute('saveRecurringTemplate', { ...input, id: templateId })),
  ).toEqual(['template-taken-over']);
});

test('a skipped period cannot be issued until it is restored', async () => {
  const { run, objections, table, due, templateId } = await openWithTemplate();
  const period = { templateId, ...NOVEMBER };
  await run('skipRecurringPeriod', period);
  expect(await objections('issueRecurringInvoice', period)).toEqual(['period-not-due']);
  expect(await table('recurring-history', {}, 'from', 'status')).toEqual([
    ['2026-11-01', 'skipped'],
  ]);
  await run('restoreRecurringPeriod', period);
  expect(await due()).toHaveLength(3);
});

test('a paused template has nothing due, and a finished one has expired', async () => {
  const { edit, due, run, table, objections, templateId } = await openWithTemplate();
  await edit({ paused: true });
  expect(await due()).toEqual([]);
  expect(await table('recurring-templates', {}, 'status')).toEqual([['paused']]);
  expect(await objections('issueRecurringInvoice', { templateId, ...DECEMBER })).toEqual([
    'template-paused',
  ]);
  await edit({ validFrom: NOVEMBER.from, validTo: NOVEMBER.to });
  await run('issueRecurringInvoice', { templateId, ...NOVEMBER });
  expect(await table('recurring-templates', {}, 'status')).toEqual([['expired']]);
});

test('a refusal or a warning leaves the period open', async () => {
  const { objections, run, view, due, templateId } = await openWithTemplate({
    currency: 'EUR',
    validTo: '2026-12-15',
  });
  const period = { templateId, from: '2026-12-01', to: '2026-12-15' };
  expect(await objections('issueRecurringInvoice', period)).toEqual([
    'exchange-rate-missing@vatExchangeRate.value',
  ]);
  const rated = { ...period, vatExchangeRate: { value: '4,20' } };
  expect(await objections('issueRecurringInvoice', rated)).toEqual(['short-period']);
  expect(await due()).toHaveLength(3);
  const { id } = await run('issueRecurringInvoice', rated);
  expect((await view(id)).document).toMatchObject({ booked: { net: 2100_00, vat: 483_00 } });
});

test('a quarter’s rent billed in advance is taxed at issue, with no warning', async () => {
  const { objections, table, templateId } = await openWithTemplate({
    interval: 'quarterly',
    bills: 'next',
    validFrom: '2027-01-01',
    taxedAtIssue: true,
  });
  const period = { templateId, from: '2027-01-01', to: '2027-03-31' };
  expect(await objections('issueRecurringInvoice', period)).toEqual([]);
  expect(await table('vat-sales', DECEMBER, 'vat')).toEqual([[115_00]]);
});

test('a template that could never be issued is refused at its field', async () => {
  const { objections, input } = await openWithTemplate();
  const wrong = { ...input, validTo: '2026-09-30', lines: [line('1', '5', 'zw', 'Za {msc}')] };
  expect(await objections('saveRecurringTemplate', wrong)).toEqual([
    'ends-before-start@validTo',
    'unknown-placeholder@lines.0.name',
    'exemption-needs-basis@exemptionBasis',
  ]);
});

test('short first and last periods are billed by their days', async () => {
  const { run, view, table, templateId, objections } = await openWithTemplate({
    validFrom: '2026-10-15',
    validTo: '2026-12-10',
    byCalendar: true,
    prorated: true,
    lines: [line('1', '500', '23', 'Abonament'), line('1000', '0,10', '23', 'Konta')],
  });
  // 17/31 of 500,00 and 100,00 is 274,19 and 54,84; 10/31 is 161,29 and 32,26.
  expect(await table('recurring-due', {}, 'from', 'net')).toEqual([
    ['2026-10-15', 329_03],
    ['2026-11-01', 600_00],
    ['2026-12-01', 193_55],
  ]);
  const { id } = await run('issueRecurringInvoice', {
    templateId,
    from: '2026-10-15',
    to: '2026-10-31',
  });
  expect((await view(id)).document).toMatchObject({
    lines: [
      { name: 'Abonament (17/31 dni)', price: '274.19', value: 274_19 },
      { quantity: '1000', price: '0.05484', value: 54_84 },
    ],
  });
  const last = { templateId, ...DECEMBER, to: '2026-12-10' };
  expect(await objections('issueRecurringInvoice', last)).toEqual([]);
});
