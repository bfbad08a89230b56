import { expect, test } from 'vitest';
import { line } from '../../../test/support/books';
import type { Changes } from '../../../test/support/firm';
import { IN_EUR, openWideFirm, type PartyKind } from '../../../test/support/wide-firm';

type Terms = Changes<'recordPurchase'>;

const net = (amount: string) => ({ parts: [{ rate: '23', net: amount }] });
const IN_RETURN = {
  procedure: 'customs-import',
  customs: { number: 'M', inReturn: true },
} as const;

test.each<[PartyKind, Terms]>([
  ['eu', { procedure: 'intra-eu-acquisition' }],
  ['eu', { procedure: 'services-import' }],
  ['foreign', IN_RETURN],
])('a deduction put off leaves the tax due where it arose: %s, %j', async (supplier, terms) => {
  const { buy, ids, table, balances, findings } = await openWideFirm();
  const counterpartyId = ids[supplier];
  const dates = { issueDate: '2026-11-03', vatDate: '2026-12-10' };
  const invoice = await buy({ counterpartyId, ...dates, ...terms });
  await buy({
    counterpartyId,
    correctedId: invoice.id,
    issueDate: '2026-11-20',
    customs: { number: 'M' },
    ...net('-40'),
  });
  expect(await table('vat-sales', {}, 'date', 'vat')).toEqual([
    ['2026-11-03', 23_00],
    ['2026-11-20', -9_20],
  ]);
  expect(await table('vat-purchases', {}, 'date', 'vat')).toEqual([
    ['2026-12-10', 23_00],
    ['2026-12-10', -9_20],
  ]);
  expect(await balances({ to: '2026-11-30' })).toEqual({
    402: 60_00,
    202: -60_00,
    '221-01': -13_80,
    '221-04': 13_80,
  });
  expect(await findings()).toEqual([]);
});

test.each<[Terms, string[]]>([
  [{ vatDate: '2027-02-28' }, []],
  [{ vatDate: '2027-03-01' }, ['deducted-too-late@vatDate']],
  [{ vatDate: '2026-11-02' }, ['deducted-too-early@vatDate']],
  [{ taxDueDate: '2026-11-30' }, []],
  [{ taxDueDate: '2026-10-31' }, ['moves-tax-due@taxDueDate']],
  [{ taxDueDate: '2026-11-30', vatDate: '2026-11-29' }, ['deducted-too-early@vatDate']],
])('an import of services of 3 November with %j brings %j', async (dates, expected) => {
  const { objections, inputs, ids } = await openWideFirm();
  const terms = { counterpartyId: ids.eu, issueDate: '2026-11-03', ...dates };
  const input = inputs.purchase({ procedure: 'services-import', ...terms });
  expect(await objections('recordPurchase', input)).toEqual(expected);
});

test('the deduction follows a tax point that is set by hand', async () => {
  const { buy, ids, effectsOf } = await openWideFirm();
  const bought = await buy({
    counterpartyId: ids.eu,
    procedure: 'services-import',
    taxDueDate: '2026-11-25',
  });
  expect((await effectsOf(bought)).rows).toEqual([
    'purchases 11-25 23 100.00 23.00 services-import',
    'sales 11-25 23 100.00 23.00 services-import',
  ]);
});

test('an asset and a service are two register entries, which share the VAT typed in PLN', async () => {
  const { buy, table, findings } = await openWideFirm();
  const parts = [
    { rate: '23', net: '1000', category: 'fixed-asset' } as const,
    ...net('100').parts,
  ];
  await buy({ ...IN_EUR, parts, homeVat: [{ rate: '23', vat: '1045' }] });
  expect(await table('vat-purchases', {}, 'mark', 'net', 'vat')).toEqual([
    [null, 410_00, 95_00],
    ['fixed-asset', 4100_00, 950_00],
  ]);
  expect(await findings()).toEqual([]);
});

test('corrections change the VAT typed in PLN as typed, or else in proportion', async () => {
  const { buy, table, balances } = await openWideFirm();
  const homeVat = (vat: string) => [{ rate: '23', vat }];
  const { id: correctedId } = await buy({ ...IN_EUR, homeVat: homeVat('95') });
  await buy({ correctedId, ...net('-20'), homeVat: homeVat('-19,20') });
  await buy({ correctedId, ...net('0'), homeVat: homeVat('0,05') });
  await buy({ correctedId, ...net('-16') });
  await buy({ correctedId, ...net('-64') });
  expect((await table('vat-purchases', {}, 'vat')).flat()).toEqual([
    95_00, -19_20, 5, -15_17, -60_68,
  ]);
  expect(await balances()).toEqual({});
});

test.each<Terms>([{}, { pricing: 'gross' }, { vatMethod: 'lines' }])(
  'a self-billed invoice taken off item by item leaves nothing: %j',
  async (terms) => {
    const { run, buy, ids, balances } = await openWideFirm();
    const agreement = { counterpartyId: ids.supplier, validFrom: '2026-01-01' };
    await run('saveSelfBillingAgreement', { ...agreement, role: 'buyer' });
    const { id } = await buy({ ...terms, selfBilled: true, lines: [line('3', '10,335')] });
    for (const _ of [1, 2, 3]) await buy({ correctedId: id, lines: [line('-1', '10,335')] });
    expect(await balances()).toEqual({});
  },
);
