/** The sales model holds all that the Ministry's FA(3) samples say, and works out their sums. */
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { add, hundredths, sumOf, ZERO } from '#shared/core/money';
import { sumOfAmounts } from '#shared/domain/sales/extras';
import type {
  SaleHistory,
  SalesCorrection,
  SalesDocument,
  SalesLine,
} from '#shared/domain/sales/invoice';
import { isMargin } from '#shared/domain/sales/procedures';
import { totalsOfLines } from '#shared/domain/sales/sale-state';
import { fromNet, sumTotals, type RateTotal } from '#shared/domain/vat/calculator';
import { printInLanguage } from '#shared/formats/print/languages';
import { referencePath } from '../support/reference';
import { readInvoice, type Element } from './fa3-model/element';
import { partyOf } from './fa3-model/parts';
import { rowsOf, saleOf } from './fa3-model/sale';

const FOLDER = referencePath('data/pl/samples/fa3-ministry');
const FILES = readdirSync(FOLDER).sort();

/** The samples that each one corrects, or whose advance it settles, oldest first. */
// prettier-ignore
const FOLLOWS: Record<number, number[]> = {
  2: [1], 3: [1], 5: [4], 11: [10], 12: [10, 11], 13: [10, 11, 12], 14: [10, 11, 12, 13], 17: [10, 11, 12, 13], 18: [17],
};

/** Figures that a sample states and its own lines do not give, as `element: stated, worked out`. */
const INCONSISTENT: Record<number, string[]> = {
  // Its own sums by rate come to 2 050,99, and it asks for a round 2 051,00.
  1: ['P_15: 205100, 205099'],
  // Wrong on purpose: it takes off 37 635,00 of advances of 30 000,00. Sample 18 corrects it.
  17: [
    'P_13_2: 27322405, 28017759',
    'P_14_2: 2185792, 2241421',
    'P_13_1: 399840, 410016',
    'P_14_1: 91963, 94304',
    'P_15: 30000000, 30763500',
  ],
  // 1 000,00 gross at 23% holds 186,99, which it rounds to a whole złoty.
  19: ['P_13_1: 81300, 81301', 'P_14_1: 18700, 18699'],
};

/** They describe the file, not the invoice. */
const OF_THE_FILE = [
  'KodFormularza',
  'KodFormularza/@kodSystemowy',
  'KodFormularza/@wersjaSchemy',
  'WariantFormularza',
  'DataWytworzeniaFa',
  'SystemInfo',
];

// prettier-ignore
const BOXES: Record<string, string> = {
  23: '1', 8: '2', 5: '3', '0-wdt': '6_2', '0-export': '6_3', zw: '7', margin: '11',
};

function open(number: number) {
  return readInvoice(readFileSync(`${FOLDER}/${FILES[number - 1]}`, 'utf8'));
}

function statedTotals(fa: Element): RateTotal[] {
  return Object.entries(BOXES).flatMap(([rate, box]) => {
    const [net, vat = ZERO] = [fa.amount(`P_13_${box}`), fa.amount(`P_14_${box}`)];
    return net === undefined ? [] : [{ rate, net, vat, gross: add(net, vat) }];
  });
}

/** A correction starts from what its invoice stated, even where that was wrong. */
function historyOf(numbers: readonly number[] = []): SaleHistory | null {
  const [first, ...rest] = numbers;
  if (first === undefined) return null;
  const root = open(first);
  const invoice = {
    ...saleOf(root, historyOf(FOLLOWS[first])),
    wholeTotals: statedTotals(root.one('Fa')!),
  };
  const corrections: SalesCorrection[] = [];
  for (const number of rest)
    corrections.push(
      saleOf(open(number), { invoice, corrections: [...corrections] }) as SalesCorrection,
    );
  return { invoice, corrections };
}

function kindOf({ kind, form }: SalesDocument) {
  const own = { advance: 'ZAL', final: 'ROZ', simplified: 'UPR' }[form as string];
  if (kind === 'sales-correction') return own ? `KOR_${own}` : 'KOR';
  return own ?? 'VAT';
}

function checkRows(
  fa: Element,
  state: 'before' | 'after',
  lines: readonly SalesLine[],
  less: readonly SalesLine[] = [],
) {
  const { suffix, rows } = rowsOf(fa, state);
  rows.forEach((row, index) => {
    const line = lines[index]!;
    const value = line.value - (less[index]?.value ?? 0);
    row.follows(suffix ? 'NrWierszaZam' : 'NrWierszaFa', String(index + 1));
    for (const name of ['P_11', 'P_11A', 'P_11NettoZ']) row.follows(name, value);
    row.follows('P_11VatZ', fromNet(line.value, line.rate).vat);
  });
}

/** What the model does not store, because it follows from what it does. */
function checkDerived(root: Element, sale: SalesDocument) {
  const fa = root.one('Fa')!;
  const { extras = {}, lines, totals, party, procedure, exemptionBasis } = sale;
  const yesOrNo = (isSo: boolean) => (isSo ? '1' : '2');
  const marked = (isSo: boolean) => (isSo ? '1' : undefined);
  const hasRole = (role: string) =>
    yesOrNo(extras.thirdParties?.some((one) => one.role === role) ?? false);
  root.follows('Podmiot1/PrefiksPodatnika', party.kind === 'eu' ? 'PL' : undefined);
  root.follows('Podmiot2/JST', hasRole('council-recipient'));
  root.follows('Podmiot2/GV', hasRole('group-recipient'));
  fa.follows('RodzajFaktury', kindOf(sale));
  fa.follows('Adnotacje/P_17', yesOrNo(sale.buyerNumber !== ''));
  fa.follows('Adnotacje/P_18', yesOrNo(sale.reverseCharge));
  fa.follows('Adnotacje/P_23', yesOrNo(lines.some(({ details }) => details?.procedure === 'TT_D')));
  fa.follows('Adnotacje/Zwolnienie/P_19', marked(exemptionBasis !== ''));
  fa.follows('Adnotacje/Zwolnienie/P_19N', marked(exemptionBasis === ''));
  fa.follows(
    'Adnotacje/NoweSrodkiTransportu/P_22N',
    marked(!lines.some((line) => line.newVehicle)),
  );
  fa.follows('Adnotacje/PMarzy/P_PMarzy', marked(isMargin(procedure)));
  fa.follows('Adnotacje/PMarzy/P_PMarzyN', marked(!isMargin(procedure)));
  fa.follows(
    'Platnosc/ZnacznikZaplatyCzesciowej',
    marked(sumOfAmounts(extras.partPayments) < sumTotals(totals).gross),
  );
  if (sale.form === 'advance') fa.follows('Platnosc/DataZaplaty', sale.saleDate);
  fa.follows('Zamowienie/WartoscZamowienia', sumTotals(totalsOfLines(sale)).gross);
  const deposits = sumOf(totals, ({ rate, gross }) => (rate === 'deposit' ? gross : ZERO));
  const [charged, credited] = [sumOfAmounts(extras.charges), sumOfAmounts(extras.credits)];
  fa.follows('Rozliczenie/SumaObciazen', charged + deposits);
  fa.follows('Rozliczenie/SumaOdliczen', credited);
  fa.follows('Rozliczenie/DoZaplaty', sumTotals(totals).gross + charged - credited);
  if (sale.kind !== 'sales-correction') return checkRows(fa, 'after', lines);

  const before = fa.one('Podmiot2K');
  expect(before && { ...partyOf(before), id: party.id }).toEqual(before && sale.partyBefore);
  before?.follows('IDNabywcy', extras.buyerContact?.key);
  fa.follows('P_15ZK', sumTotals(sale.wholeTotalsBefore).gross);
  checkRows(fa, 'before', sale.linesBefore);
  return checkRows(
    fa,
    'after',
    lines,
    rowsOf(fa, 'before').rows.length > 0 ? [] : sale.linesBefore,
  );
}

function differingSums(fa: Element, { totals, effects }: SalesDocument) {
  const taxed = totals.filter(({ rate }) => rate !== 'deposit');
  const ours = Object.entries(BOXES).flatMap(([rate, box]) => {
    const { net, vat } = sumTotals(taxed.filter((total) => total.rate === rate));
    const inHome = sumOf(effects.vatRows, (row) => (row.rate === rate ? row.vat : ZERO));
    return [
      [`P_13_${box}`, net],
      [`P_14_${box}`, vat],
      [`P_14_${box}W`, inHome],
    ] as const;
  });
  // Only a simplified invoice may leave its sums out, and only one in a currency gives VAT in PLN.
  const mayLack = (name: string) => name.endsWith('W') || fa.take('RodzajFaktury') === 'UPR';
  return [...ours, ['P_15', sumTotals(taxed).gross] as const].flatMap(([name, amount]) => {
    const stated = fa.amount(name) ?? (mayLack(name) ? amount : hundredths(0));
    return stated === amount ? [] : [`${name}: ${stated}, ${amount}`];
  });
}

test('the Ministry has 26 samples', () => expect(FILES).toHaveLength(26));

test.each(FILES.map((_, index) => index + 1))('sample %i', async (number) => {
  const root = open(number);
  const sale = saleOf(root, historyOf(FOLLOWS[number]));
  for (const path of OF_THE_FILE) root.take(`Naglowek/${path}`);
  checkDerived(root, sale);
  expect.soft(differingSums(root.one('Fa')!, sale)).toEqual(INCONSISTENT[number] ?? []);
  expect.soft(root.untaken()).toEqual([]);
  const stored = JSON.stringify(sale);
  expect.soft(root.kept.filter((text) => !stored.includes(text))).toEqual([]);
  for (const language of ['pl', 'en', 'de', 'fr', 'es'] as const) {
    const print = await printInLanguage(sale, language, { demo: false });
    expect(JSON.stringify(print)).not.toMatch(/undefined|NaN/);
  }
});

test('an element with no home is noticed', () => {
  const xml = readFileSync(`${FOLDER}/${FILES[0]}`, 'utf8').replace('<FP>', '<Nowe>1</Nowe><FP>');
  const root = readInvoice(xml);
  saleOf(root, null);
  expect(root.untaken()).toContain('/Fa/Nowe');
});
