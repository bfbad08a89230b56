/** Every sample e-invoice is read, booked as a purchase and printed. The figures are from the files. */
import { readdirSync, readFileSync } from 'node:fs';
import { extractText } from 'unpdf';
import { expect, test } from 'vitest';
import { unwrap } from '#shared/core/result';
import { printEInvoice } from '#shared/formats/e-invoice/print';
import { readEInvoice } from '#shared/formats/e-invoice/read';
import { documentPdf } from '#shared/formats/pdf/document-pdf';
import { WORDINGS } from '#shared/formats/print/wording';
import { arrivalOf } from '../support/e-invoices';
import { openInboxFirm } from '../support/inbox-firm';
import { referencePath } from '../support/reference';

const FOLDERS = ['fa3-ministry', 'fa3-other', 'fa2', 'fa-rr'];
const [ABC, JAN] = ['9999999999', '1111111111'];
const bytesOf = (name: string) => readFileSync(referencePath('data/pl/samples', `${name}.xml`));
const ministry = (number: number) =>
  `fa3-ministry/FA_3_Przyklad_${String(number).padStart(2, '0')}`;

interface Expected {
  kind: string;
  gross: number;
  /** The day, net and VAT in the purchase register. */
  row?: [string, number, number];
  seller?: string;
  buyer?: string;
  /** Unless given, the row's net is on 402 and its VAT on 221-02, and the gross is owed on 202. */
  ledger?: Record<string, number>;
  warnings?: string[];
}

const REBATE: Expected = { kind: 'KOR', gross: -200_00, row: ['2026-03-15', -162_60, -37_40] };
const DISCOUNT: Expected = {
  kind: 'KOR',
  gross: -50_000_00,
  row: ['2026-07-15', -40_650_41, -9349_59],
};
const DRILL: Expected = { kind: 'UPR', gross: 450_00, row: ['2026-02-15', 365_85, 84_15] };
const POWER: Expected = { kind: 'VAT', gross: 53_63, row: ['2026-02-28', 43_60, 10_03] };
const LEASE: Expected = { kind: 'VAT', gross: 2760_00, row: ['2026-02-15', 2300_00, 460_00] };
const ADVANCE: Expected = {
  kind: 'ZAL',
  gross: 20_000_00,
  row: ['2026-02-15', 16_260_16, 3739_84],
  ledger: { 305: 16_260_16, '221-02': 3739_84, 202: -20_000_00 },
};
const in2022 = (same: Expected): Expected => {
  const [day, net, vat] = same.row!;
  return { ...same, row: [day.replace('2026', '2022'), net, vat] };
};

// prettier-ignore
const SAMPLES: Record<string, Expected> = {
  // Its rates come to a grosz less than its total.
  [ministry(1)]: { kind: 'VAT', gross: 2051_00, row: ['2026-02-15', 1667_61, 383_38], ledger: { 402: 1667_62, '221-02': 383_38, 202: -2051_00 } },
  [ministry(2)]: REBATE,
  [ministry(3)]: REBATE,
  [ministry(4)]: { kind: 'VAT', gross: 64_279_92, row: ['2026-02-15', 52_260_10, 12_019_82] },
  [ministry(5)]: { kind: 'KOR', gross: 0, ledger: {} },
  [ministry(6)]: DISCOUNT,
  [ministry(7)]: DISCOUNT,
  [ministry(8)]: { kind: 'VAT', gross: 15_000_00, row: ['2026-02-27', 15_000_00, 0], ledger: { 402: 15_000_00, 202: -15_000_00 } },
  [ministry(9)]: LEASE,
  [ministry(10)]: ADVANCE,
  [ministry(11)]: { kind: 'KOR_ZAL', gross: 0, row: ['2026-03-15', 2221_34, -2221_34], ledger: { 305: 2221_34, '221-02': -2221_34 } },
  [ministry(12)]: { kind: 'KOR_ZAL', gross: 10_000_00, row: ['2026-03-17', 9240_75, 759_25], ledger: { 305: 9240_75, '221-02': 759_25, 202: -10_000_00 } },
  [ministry(13)]: { kind: 'KOR_ZAL', gross: 0, ledger: {} },
  // These three are delivered a month after their issue, and cannot be deducted sooner.
  [ministry(14)]: { kind: 'ROZ', gross: 307_635_00, row: ['2026-09-17', 284_277_75, 23_357_25] },
  [ministry(17)]: { kind: 'ROZ', gross: 300_000_00, row: ['2026-09-17', 277_222_45, 22_777_55] },
  [ministry(18)]: { kind: 'KOR_ROZ', gross: 7635_00, row: ['2026-09-17', 7055_30, 579_70] },
  [ministry(15)]: DRILL,
  [ministry(16)]: DRILL,
  [ministry(19)]: { kind: 'VAT', gross: 3000_00, row: ['2026-02-15', 2813_00, 187_00] },
  // 13 560 EUR at 4,5005, and then 4 060 at 4,4080 + 5 000 at 4,5005 + 4 500 at 4,3250.
  [ministry(20)]: { kind: 'VAT', gross: 16_678_80, row: ['2026-02-26', 61_026_78, 14_036_16], ledger: { 402: 61_026_78, '221-02': 14_036_16, 202: -75_062_94 } },
  [ministry(21)]: { kind: 'VAT', gross: 16_678_80, row: ['2026-02-20', 59_861_48, 13_768_14], ledger: { 402: 59_861_48, '221-02': 13_768_14, 202: -73_629_62 } },
  // These state no rate, and are given 4,20.
  [ministry(22)]: { kind: 'VAT', gross: 4000_00, buyer: '', row: ['2026-02-15', 16_800_00, 0], ledger: { 402: 16_800_00, 202: -16_800_00 } },
  [ministry(23)]: { kind: 'VAT', gross: 8000_00, buyer: '', row: ['2026-06-15', 33_600_00, 0], ledger: { 402: 33_600_00, 202: -33_600_00 } },
  [ministry(24)]: POWER,
  [ministry(25)]: POWER,
  [ministry(26)]: { kind: 'VAT', gross: 31_50, buyer: '2222222222', row: ['2026-02-01', 30_00, 1_50], ledger: { 402: 30_00, '221-02': 1_50, 248: 5_00, 202: -36_50 } },
  'fa3-other/pdf-generator-invoice': { kind: 'VAT', gross: 33_569_50, seller: '5265877635', buyer: '6808208874', row: ['2025-10-31', 27_292_28, 6277_22] },
  'fa2/FA_2_Przyklad_2': in2022(REBATE),
  'fa2/FA_2_Przyklad_9': in2022(LEASE),
  'fa2/FA_2_Przyklad_10': in2022(ADVANCE),
  'fa2/FA_2_Przyklad_15': in2022(DRILL),
  'fa2/FA_2_Przyklad_20': { kind: 'VAT', gross: 17_115_45, seller: '5451824119', row: ['2023-11-30', 13_915_00, 3200_45] },
  // Its totals leave out an exempt line.
  'fa2/FA_2_Przyklad_4': { kind: 'VAT', gross: 123_00, seller: '5451824119', buyer: '4660430720', row: ['2024-10-21', 432_00, 99_36], ledger: { 402: 432_00, '221-02': 99_36, 202: -531_36 }, warnings: ['lines-disagree'] },
  // It states a value of 0 and a refund of 20 000 in 24 600. A refund waits for the payment.
  'fa-rr/FA_RR_1_Przyklad_1': { kind: 'VAT_RR', gross: 24_600_00, seller: '5451824119', buyer: '7583893420', ledger: { 330: 4600_00, '221-04': 20_000_00, 202: -24_600_00 }, warnings: ['lines-disagree', 'vat-disagrees', 'gross-disagrees'] },
};

const RATE = { vatExchangeRate: { value: '4.2' } };

test('no sample is left out', () => {
  const names = FOLDERS.flatMap((folder) =>
    readdirSync(referencePath('data/pl/samples', folder)).map((name) => `${folder}/${name}`),
  );
  expect(names.sort()).toEqual(
    Object.keys(SAMPLES)
      .map((name) => `${name}.xml`)
      .sort(),
  );
});

test.each(Object.entries(SAMPLES))('%s', async (name, expected) => {
  const { kind, gross, row, seller = ABC, buyer = JAN, warnings = [] } = expected;
  const bytes = bytesOf(name);
  const { invoice, warnings: found } = unwrap(readEInvoice(bytes));
  expect(invoice).toMatchObject({ kind, gross, seller: { nip: seller }, buyer: { nip: buyer } });
  expect(found.map(({ code }) => code)).toEqual(warnings);

  // A buyer abroad could not be a firm of ours, so it gives way to one.
  const atHome = bytes
    .toString()
    .replace(
      /<KodUE>[^]*<\/NrVatUE>|<KodKraju>US<\/KodKraju>\s*<NrID>.*<\/NrID>/,
      `<NIP>${JAN}</NIP>`,
    );
  const firm = await openInboxFirm({ nip: buyer || JAN });
  await firm.take(buyer ? bytes : Buffer.from(atHome), RATE);
  expect(await firm.register('purchases')).toEqual(row ? [row] : []);
  const ledger = expected.ledger ?? { 402: row![1], '221-02': row![2], 202: -gross };
  expect(await firm.balances()).toEqual(ledger);
  expect((await firm.openItems()).map(([, open]) => open)).toHaveLength(ledger[202] ? 1 : 0);
  expect(await firm.findings()).toEqual([]);

  const print = printEInvoice(invoice, { id: '' }, { wording: WORDINGS.pl, demo: false });
  const { text } = await extractText(await documentPdf([print], {}), { mergePages: true });
  const printed = text.replace(/\s/g, '');
  const written = [
    ...bytes.toString().matchAll(/<(P_2|P_7Z?|Nazwa|Powod|Wartosc|NrFaKorygowanej)>([^<]+)/g),
  ];
  const words = written.filter(([, element]) => !(kind === 'VAT_RR' && element === 'P_7'));
  for (const word of words.flatMap((match) => match[2].split(/\s+/)))
    expect(printed).toContain(word);
  expect(printed).toContain((gross / 100).toFixed(2).replace('.', ','));
});

test.each([[[10, 11, 12, 13, 17, 18]], [[18, 17, 13, 12, 11, 10]]])(
  'the flat’s advances and invoices leave nothing on 305, in the order %j',
  async (numbers) => {
    const firm = await openInboxFirm();
    for (const number of numbers) await firm.take(bytesOf(ministry(number)));
    // The order comes to 307 500 at 8% and 4 500 at 23%.
    expect(await firm.balances()).toEqual({
      402: 312_000_00,
      '221-02': 25_635_00,
      202: -337_635_00,
    });
    expect(await firm.findings()).toEqual([]);
  },
);

test('of the samples that share a number, each is booked or is said to be in the books', async () => {
  const firm = await openInboxFirm();
  const repeats = [];
  for (const number of [...Array.from({ length: 21 }, (_, index) => index + 1), 24, 25]) {
    const bytes = bytesOf(ministry(number));
    const doubts = await firm.doubts(bytes);
    if (doubts.includes('other-file')) repeats.push(number);
    await firm.take(bytes);
  }
  // Each restates the sample before it in another style.
  expect(repeats).toEqual([3, 7, 16, 25]);
  expect((await firm.inbox())[2]).toHaveLength(23);
  expect(await firm.findings()).toEqual([]);
});

test('every Ministry sample can be taken in as its seller’s sale', async () => {
  const firm = await openInboxFirm({ nip: ABC });
  for (let number = 1; number <= 26; number++) {
    const arrival = arrivalOf(bytesOf(ministry(number)), ABC);
    expect(arrival.terms.side).toBe('sale');
    await firm.run('importEInvoice', { arrival, ...RATE });
  }
  expect(await firm.table('sales', {}, 'number')).toHaveLength(22);
  expect(await firm.findings()).toEqual([]);
});
