import { expect, test } from 'vitest';
import {
  at23,
  correcting,
  eInvoiceXml,
  row,
  tags,
  type Sample,
} from '../../../test/support/e-invoices';
import { openInboxFirm } from '../../../test/support/inbox-firm';

const SOLD = { seller: '1111111111', buyer: '2222222222' };
const adjusted = (name: string, Kwota: string, Powod: string) =>
  tags({ Rozliczenie: tags({ [name]: tags({ Kwota, Powod }) }) });

test.each<[string, Sample, string[], Record<string, number>]>([
  [
    'its own VAT, not the rate’s',
    { totals: at23('100', '22.99', '122.99') },
    [],
    { 402: 100_00, '221-02': 22_99, 202: -122_99 },
  ],
  [
    'an amount due that the rates do not explain',
    { totals: at23('100', '23', '130') },
    ['gross-disagrees'],
    { 402: 107_00, '221-02': 23_00, 202: -130_00 },
  ],
  [
    'a simplified invoice at two rates',
    {
      kind: 'UPR',
      totals: { P_15: '231' },
      rest: row({ P_11A: '123', P_12: '23' }) + row({ P_11A: '108', P_12: '8' }),
    },
    [],
    { 402: 200_00, '221-02': 31_00, 202: -231_00 },
  ],
  [
    'a simplified invoice with no rate',
    { kind: 'UPR', totals: { P_15: '50' } },
    ['no-rates'],
    { 402: 50_00, 202: -50_00 },
  ],
  [
    'a reverse charge beside ordinary VAT',
    { totals: { P_13_1: '100', P_14_1: '23', P_13_10: '1000', P_15: '1123' } },
    ['self-assessed'],
    { 402: 1100_00, '221-02': 253_00, '221-01': -230_00, 202: -1123_00 },
  ],
  [
    'another state’s VAT',
    { totals: { P_13_5: '100', P_14_5: '19', P_15: '119' } },
    [],
    { 402: 119_00, 202: -119_00 },
  ],
  [
    'euros with only the VAT in PLN, which implies 4,30',
    { currency: 'EUR', totals: { P_13_1: '100', P_14_1: '23', P_14_1W: '98.90', P_15: '123' } },
    [],
    { 402: 430_00, '221-02': 98_90, 202: -528_90 },
  ],
  [
    'returned deposits',
    { rest: adjusted('Odliczenia', '3', 'Zwrot kaucji') },
    [],
    { 402: 100_00, '221-02': 23_00, 248: -3_00, 202: -120_00 },
  ],
  [
    'an older debt added to it',
    { rest: adjusted('Obciazenia', '40', 'Zaległość') },
    ['adjustment-left-out'],
    { 402: 100_00, '221-02': 23_00, 202: -123_00 },
  ],
  ['a sale', SOLD, [], { 201: 123_00, '221-01': -23_00, 700: -100_00 }],
  [
    'a sale under OSS',
    { ...SOLD, totals: { P_13_5: '100', P_14_5: '19', P_15: '119' } },
    ['foreign-vat'],
    { 201: 119_00, '221-03': -19_00, 700: -100_00 },
  ],
])('%s is booked as issued', async (_, sample, doubts, balances) => {
  const firm = await openInboxFirm();
  expect(await firm.doubts(sample)).toEqual(doubts);
  await firm.take(sample);
  expect(await firm.balances()).toEqual(balances);
  expect(await firm.findings()).toEqual([]);
});

test('choices settle what the file cannot say', async () => {
  const firm = await openInboxFirm();
  const dollars = { currency: 'USD', totals: { P_13_7: '100', P_15: '100' } };
  expect(await firm.doubts(dollars)).toEqual(['rate-missing@vatExchangeRate.value']);
  expect(await firm.inbox()).toEqual([[], [], []]);
  await firm.take(dollars, { vatExchangeRate: { value: '3,65' }, category: 'other' });
  const charged = { number: 'F/2', rest: adjusted('Obciazenia', '17', 'Opłata skarbowa') };
  await firm.take(charged, { booksAdjustment: true, category: 'fees' });
  // Bought for 1 800 and sold for 2 415, the margin of 615 holds 115 of VAT.
  const used = { ...SOLD, totals: { P_13_11: '2415', P_15: '2415' } };
  await firm.take(used, { marginCost: '1800', revenue: 'goods' });
  expect(await firm.balances()).toEqual({
    201: 2415_00,
    202: -505_00,
    '221-01': -115_00,
    '221-02': 23_00,
    403: 117_00,
    409: 365_00,
    730: -2300_00,
  });
  expect(await firm.findings()).toEqual([]);
});

test.each(['kpir', 'lump-sum', 'ledger'] as const)(
  'an exempt %s firm deducts nothing',
  async (regime) => {
    const firm = await openInboxFirm({ regime, vatStatus: 'exempt' });
    await firm.take({}, { deduction: 'full' });
    expect(await firm.balances()).toEqual({ 402: 123_00, 202: -123_00 });
    expect(await firm.register('purchases')).toEqual([]);
  },
);

test('an invoice to a receipt adds nothing where the till books receipts', async () => {
  const firm = await openInboxFirm();
  const sale = { ...SOLD, rest: tags({ FP: '1' }) };
  expect(await firm.doubts(sale)).toEqual(['for-receipt']);
  await firm.take(sale, { isAtTill: true });
  expect([await firm.balances(), await firm.findings()]).toEqual([{}, []]);
});

function everyOrder<Item>(items: Item[]): Item[][] {
  if (items.length < 2) return [items];
  return items.flatMap((item, index) =>
    everyOrder(items.toSpliced(index, 1)).map((rest) => [item, ...rest]),
  );
}

const ORDER: Sample[] = [
  { kind: 'ZAL', number: 'Z/1', date: '2026-09-10', totals: at23('1000', '230', '1230') },
  {
    kind: 'KOR_ZAL',
    number: 'K/1',
    date: '2026-10-10',
    totals: at23('-200', '-46', '-246'),
    rest: correcting('Z/1', '2026-09-10'),
  },
  {
    kind: 'ROZ',
    number: 'R/1',
    totals: at23('3000', '690', '3690'),
    rest: tags({ FakturaZaliczkowa: tags({ NrKSeFZN: '1', NrFaZaliczkowej: 'Z/1' }) }),
  },
];

test.each([
  ['purchase', {}, [305, 402, 202, '221-02'], 1],
  ['sale', SOLD, [841, 700, 201, '221-01'], -1],
])(
  'a %s’s advance, correction and final invoice may come in any order',
  async (_, side, accounts, sign) => {
    const [held, result, party, vat] = accounts;
    for (const files of everyOrder(ORDER)) {
      const firm = await openInboxFirm();
      for (const file of files) await firm.take({ ...file, ...side });
      expect(await firm.balances({ to: '2026-10-31' })).toEqual({
        [held]: sign * 800_00,
        [vat]: sign * 184_00,
        [party]: sign * -984_00,
      });
      expect(await firm.balances()).toEqual({
        [result]: sign * 3800_00,
        [vat]: sign * 874_00,
        [party]: sign * -4674_00,
      });
      expect(await firm.openItems()).toEqual([
        ['Z/1', sign * -984_00],
        ['R/1', sign * -3690_00],
      ]);
      expect(await firm.findings()).toEqual([]);
    }
  },
);

const REBATE = {
  kind: 'KOR',
  number: 'K/1',
  date: '2026-12-02',
  totals: at23('-20', '-4.60', '-24.60'),
  rest: correcting('F/1', '2026-11-10'),
};

test('a correction is booked like its original, in its own month', async () => {
  const firm = await openInboxFirm();
  const invoice = await firm.take({}, { category: 'materials', deduction: 'car' });
  const correction = await firm.take(REBATE);
  expect((await firm.view(invoice.id)).followers.map(({ id }) => id)).toEqual([correction.id]);
  expect(await firm.register('purchases')).toEqual([
    ['2026-11-10', 50_00, 11_50],
    ['2026-12-02', -10_00, -2_30],
  ]);
  expect(await firm.balances()).toEqual({ 401: 89_20, '221-02': 9_20, 202: -98_40 });
});

test('a correction that came first is linked when its original comes', async () => {
  const firm = await openInboxFirm();
  expect(await firm.doubts(REBATE)).toEqual(['original-missing']);
  const correction = await firm.take(REBATE);
  const invoice = await firm.take({});
  const linkedTo = async (documentId: string) =>
    (await firm.books.query('eInvoicesOf', { documentId })).linked.map(({ number }) => number);
  expect([await linkedTo(invoice.id), await linkedTo(correction.id)]).toEqual([['K/1'], ['F/1']]);
  expect(await firm.openItems()).toEqual([['F/1', -98_40]]);
  expect(await firm.books.query('purchaseWithCorrections', invoice)).toHaveLength(2);
});

test('a collective discount lowers its invoices in turn, and restates none', async () => {
  const firm = await openInboxFirm();
  const first = await firm.take({});
  await firm.take({ number: 'F/2' });
  const rest = ['F/1', 'F/2', 'F/0'].map((number) => correcting(number, '2026-11-10')).join('');
  await firm.take({ ...REBATE, totals: at23('-150', '-34.50', '-184.50'), rest });
  expect(await firm.openItems()).toEqual([['F/2', -61_50]]);
  expect(await firm.books.query('purchaseWithCorrections', first)).toHaveLength(1);
  expect(await firm.findings()).toEqual([]);
});

function farmers(number: string, [net, refund, gross]: string[], rest = '') {
  const body = tags({
    KodWaluty: 'PLN',
    P_4B: '2026-11-10',
    P_4C: number,
    P_11_1: net,
    P_11_2: refund,
    P_12_1: gross,
    RodzajFaktury: rest ? 'KOR_VAT_RR' : 'VAT_RR',
  });
  return Buffer.from(eInvoiceXml().replace(/<Fa>[^]*<\/Fa>/, tags({ FakturaRR: body + rest })));
}

test('a farmer’s refund is deducted when it is paid, less its correction', async () => {
  const firm = await openInboxFirm();
  const invoice = await firm.take(farmers('RR/1', ['1000', '70', '1070']));
  await firm.take(farmers('RR/2', ['-100', '-7', '-107'], correcting('RR/1', '2026-11-10')));
  expect(await firm.register('purchases')).toEqual([]);
  const settles = [{ itemId: `${invoice.id}:1` }];
  await firm.pay({ purpose: 'supplier', counterpartyId: 'tax-4444444444', amount: '963', settles });
  expect(await firm.balances()).toEqual({ 330: 900_00, '221-02': 63_00, '130-01': -963_00 });
  expect(await firm.findings()).toEqual([]);
});

test('an e-invoice can be corrected to zero by hand, whatever its rates', async () => {
  const firm = await openInboxFirm();
  const { id } = await firm.take({ totals: { P_13_11: '100', P_15: '107' } });
  const parts = [
    { rate: 'margin', net: '-100' },
    { rate: 'untaxed', net: '-7' },
  ];
  await firm.buy({ correctedId: id, counterpartyId: 'tax-4444444444', parts });
  expect([await firm.balances(), await firm.findings()]).toEqual([{}, []]);
});

test('another program’s correction of the month of a sale is not passed over in silence', async () => {
  const firm = await openInboxFirm();
  await firm.take({ ...SOLD, number: 'S/1', date: '2026-11-10' });
  const doubtsOf = (P_6: string) =>
    firm.doubts({
      ...SOLD,
      kind: 'KOR',
      number: 'K/1',
      date: '2026-11-20',
      totals: { P_6, P_15: '0' },
      rest: correcting('S/1', '2026-11-10'),
    });
  expect(await doubtsOf('2026-10-30')).toEqual(['sale-date-moved']);
  expect(await doubtsOf('2026-11-09')).toEqual([]);
});

test('another program’s sale keeps its number, and is corrected only there', async () => {
  const firm = await openInboxFirm();
  const sale = await firm.take({ ...SOLD, number: 'SKLEP/7' });
  await firm.take({ ...SOLD, kind: 'ZAL', number: 'SKLEP/8' });
  expect((await firm.sell({ issueDate: '2026-11-10' })).number).toBe('FV/1/11/2026');
  expect(await firm.table('vat-sales', {}, 'number')).toEqual([
    ['SKLEP/7'],
    ['SKLEP/8'],
    ['FV/1/11/2026'],
  ]);
  expect(await firm.objections('correctInvoice', firm.inputs.correction(sale.id))).toEqual([
    'corrected-elsewhere',
  ]);
  expect(await firm.books.query('openAdvances', { counterpartyId: firm.customerId })).toEqual([]);
  await firm.cancel(sale);
  expect(await firm.inbox()).toEqual([['SKLEP/7'], [], ['SKLEP/8']]);
  expect(await firm.findings()).toEqual([]);
});
