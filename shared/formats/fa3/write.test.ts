/** Values worked out by hand. The schema itself is checked in test/conformance. */
import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { line } from '../../../test/support/books';
import { xmlOf } from '../../../test/support/ksef-firm';
import { IN_EUR, openWideFirm } from '../../../test/support/wide-firm';
import { DICTIONARY, packFile, unpackFile } from './write-packing';

async function openFirm() {
  const firm = await openWideFirm();
  /** The named elements of the invoice's file, in order, as `name=value`. */
  async function told(invoice: { id: string }, names: string) {
    const found = (await xmlOf(firm.books, invoice)).matchAll(
      new RegExp(`<(${names})>([^<]*)<`, 'g'),
    );
    return Array.from(found, ([, name, value]) => `${name}=${value}`).join(' ');
  }
  return { ...firm, told };
}

const SUMS = String.raw`P_1[345]\w*`;

test('in a currency, only P_14_xW is in złoty', async () => {
  const { sell, told } = await openFirm();
  const invoice = await sell({ ...IN_EUR, lines: [line('3', '100'), line('1', '50', '8')] });
  expect(await told(invoice, `KodWaluty|${SUMS}|KursWaluty`)).toBe(
    'KodWaluty=EUR P_13_1=300.00 P_14_1=69.00 P_14_1W=282.90 P_13_2=50.00 P_14_2=4.00 P_14_2W=16.40 P_15=423.00 KursWaluty=4.1 KursWaluty=4.1',
  );
});

test('a discount is an amount, a surcharge is in the price, and gross prices have their own fields', async () => {
  const { sell, told } = await openFirm();
  const lines = [
    { ...line('2', '50'), discount: '10' },
    { ...line('2', '50'), discount: '-10' },
  ];
  const names = 'P_9A|P_9B|P_10|P_11|P_11A|P_11Vat';
  expect(await told(await sell({ lines }), names)).toBe(
    'P_9A=50 P_10=10.00 P_11=90.00 P_9A=55 P_11=110.00',
  );
  const gross = await sell({ lines: [line('1', '123')], pricing: 'gross', vatMethod: 'lines' });
  expect(await told(gross, names)).toBe('P_9B=123 P_11A=123.00 P_11Vat=23.00');
});

test('deposits stand outside P_15, as in the Ministry’s sample 26', async () => {
  const { sell, told } = await openFirm();
  const deposits = [
    line('10', '0.5', 'deposit', 'Butelka'),
    line('-2', '1', 'deposit', 'Kaucja za szkło'),
  ];
  const invoice = await sell({ lines: [line('10', '3', '5'), ...deposits] });
  expect(await told(invoice, `${SUMS}|NrWierszaFa|Kwota|Powod|DoZaplaty`)).toBe(
    'P_13_3=30.00 P_14_3=1.50 P_15=31.50 NrWierszaFa=1 Kwota=5.00 Powod=Kaucja: Butelka, 10 x 0,50 Kwota=2.00 Powod=Kaucja za szkło, 2 x 1,00 DoZaplaty=34.50',
  );
});

test('a correction has differences in its sums, and only the changed rows, before and after', async () => {
  const { sell, correct, told } = await openFirm();
  const invoice = await sell({ lines: [line('1', '10'), line('2', '100')] });
  const correction = await correct(invoice, { lines: [line('1', '10'), line('1', '100')] });
  expect(
    await told(correction, `${SUMS}|RodzajFaktury|TypKorekty|NrKSeFN|NrWierszaFa|P_11|StanPrzed`),
  ).toBe(
    'P_13_1=-100.00 P_14_1=-23.00 P_15=-123.00 RodzajFaktury=KOR TypKorekty=2 NrKSeFN=1 NrWierszaFa=2 P_11=200.00 StanPrzed=1 NrWierszaFa=2 P_11=100.00',
  );
});

test('an advance has its order, and the final invoice the whole sale and what is left', async () => {
  const { sell, correct, told } = await openFirm();
  const lines = [line('1', '1000')];
  const advance = await sell({ lines, advanceAmount: '246' });
  const names = `${SUMS}|RodzajFaktury|NrFaZaliczkowej|P_11|Zaplacono|WartoscZamowienia|P_11VatZ|StanPrzedZ`;
  expect(await told(advance, names)).toBe(
    'P_13_1=200.00 P_14_1=46.00 P_15=246.00 RodzajFaktury=ZAL Zaplacono=1 WartoscZamowienia=1230.00 P_11VatZ=230.00',
  );
  expect(await told(await correct(advance, { lines, advanceAmount: '123' }), names)).toBe(
    'P_13_1=-100.00 P_14_1=-23.00 P_15=-123.00 RodzajFaktury=KOR_ZAL P_15ZK=246.00 WartoscZamowienia=1230.00 P_11VatZ=230.00 StanPrzedZ=1 P_11VatZ=230.00',
  );
  expect(await told(await sell({ lines, advanceIds: [advance.id] }), names)).toBe(
    `P_13_1=900.00 P_14_1=207.00 P_15=1107.00 RodzajFaktury=ROZ NrFaZaliczkowej=${advance.number} P_11=1000.00`,
  );
});

test('a margin invoice tells neither the cost, the rate nor the VAT, even when corrected', async () => {
  const { sell, correct, told } = await openFirm();
  const sold = (cost: string) => [{ ...line('1', '2415'), cost }];
  const invoice = await sell({ procedure: 'margin-used-goods', lines: sold('1800') });
  const names = `${SUMS}|P_PMarzy_3_1|P_9B|P_11A|P_12`;
  expect(await told(invoice, names)).toBe(
    'P_13_11=2415.00 P_15=2415.00 P_PMarzy_3_1=1 P_9B=2415 P_11A=2415.00',
  );
  expect(await told(await correct(invoice, { lines: sold('1900') }), names)).toBe(
    'P_15=0.00 P_PMarzy_3_1=1',
  );
});

test('a service for an EU firm is reverse charged, with both prefixes', async () => {
  const { sell, told, ids } = await openFirm();
  const invoice = await sell({ counterpartyId: ids.eu, procedure: 'services-abroad' });
  expect(await told(invoice, `PrefiksPodatnika|KodUE|NrVatUE|${SUMS}|P_18|P_12`)).toBe(
    'PrefiksPodatnika=PL KodUE=DE NrVatUE=999999999 P_13_9=100.00 P_15=100.00 P_18=1 P_12=np II',
  );
});

test('a farmer’s invoice is FA_RR, with the farmer first and the total in words', async () => {
  const { buy, told, ids } = await openFirm();
  const lines = [{ ...line('100', '2', '7-rr', 'Jabłka'), category: 'goods' as const, grade: 'I' }];
  const invoice = await buy({ counterpartyId: ids.farmer, procedure: 'farmer', lines });
  expect(await told(invoice, String.raw`NIP|P_1[12]_\d|RodzajFaktury|P_6C|P_9`)).toBe(
    'NIP=4444444444 NIP=1111111111 P_11_1=200.00 P_11_2=14.00 P_12_1=214.00 P_12_2=dwieście czternaście złotych 00/100 RodzajFaktury=VAT_RR P_6C=I P_9=7',
  );
});

test('a packed file comes back the same, and the dictionary of version 1 never changes', () => {
  const text = '<Nazwa>Żółć &amp; 😀</Nazwa>'.repeat(5000);
  expect(unpackFile(packFile(text))).toBe(text);
  expect(createHash('sha256').update(DICTIONARY).digest('hex')).toBe(
    '5a8699637ad52b6a1f76186052d5ab7897d05cfe68f4e6a00411d5e80caed3ce',
  );
  expect(() => unpackFile('2:AAAA')).toThrow(/newer/);
});
