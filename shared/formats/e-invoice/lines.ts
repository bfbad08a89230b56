/** Lines and totals. An invoice, an order and a farmer's invoice name the same things differently. */
import { ZERO } from '#shared/core/money';
import type { ELine, ETotal } from '#shared/domain/ksef-inbox/e-invoice';
import {
  EU_SERVICES,
  EXEMPT,
  EXPORT,
  FARMER_REFUND,
  FOREIGN_VAT,
  INTRA_EU_SUPPLY,
  MARGIN,
  OUT_OF_SCOPE,
  REVERSE_CHARGE,
  type RateCode,
} from '#shared/domain/vat/rates';
import { findAll, type XmlElement } from '../xml/read-xml';
import { amount, date, decimal, detailsExcept, flag, text, type Parent } from './values';

type LineNames = Readonly<Record<Exclude<keyof ELine, 'details'>, string>>;

const OF_INVOICE: LineNames = {
  ordinal: 'NrWierszaFa',
  name: 'P_7',
  unit: 'P_8A',
  quantity: 'P_8B',
  netPrice: 'P_9A',
  grossPrice: 'P_9B',
  discount: 'P_10',
  net: 'P_11',
  vat: 'P_11Vat',
  gross: 'P_11A',
  rate: 'P_12',
  date: 'P_6A',
  exchangeRate: 'KursWaluty',
  gtu: 'GTU',
  isBefore: 'StanPrzed',
};

const LINE_NAMES = {
  FaWiersz: OF_INVOICE,
  ZamowienieWiersz: {
    ...OF_INVOICE,
    ordinal: 'NrWierszaZam',
    name: 'P_7Z',
    unit: 'P_8AZ',
    quantity: 'P_8BZ',
    netPrice: 'P_9AZ',
    net: 'P_11NettoZ',
    vat: 'P_11VatZ',
    rate: 'P_12Z',
    gtu: 'GTUZ',
    isBefore: 'StanPrzedZ',
  },
  FakturaRRWiersz: {
    ...OF_INVOICE,
    name: 'P_5',
    unit: 'P_6A',
    quantity: 'P_6B',
    netPrice: 'P_7',
    discount: '',
    net: 'P_8',
    vat: 'P_10',
    gross: 'P_11',
    rate: 'P_9',
    date: 'P_4AA',
  },
} satisfies Record<string, LineNames>;

const RATES = new Map([
  ['0 KR', '0'],
  ['0 WDT', INTRA_EU_SUPPLY],
  ['0 EX', EXPORT],
  ['np I', OUT_OF_SCOPE],
  ['np II', EU_SERVICES],
]);

function rateOf(line: XmlElement, name: string): RateCode | null {
  const written = text(line, name);
  if (written === '') return text(line, `${name}_XII`) === '' ? null : FOREIGN_VAT;
  if (line.name === 'FakturaRRWiersz' && written === '7') return FARMER_REFUND;
  return RATES.get(written) ?? written;
}

export function readLines(from: Parent, element: keyof typeof LINE_NAMES): ELine[] {
  const names = LINE_NAMES[element];
  const typed = new Set([...Object.values(names), 'UU_ID', 'UU_IDZ']);
  return findAll(from, element).map((line) => ({
    ordinal: text(line, names.ordinal).replace(/^0+(?=\d)/, ''),
    name: text(line, names.name),
    unit: text(line, names.unit),
    quantity: decimal(line, names.quantity),
    netPrice: decimal(line, names.netPrice),
    grossPrice: decimal(line, names.grossPrice),
    discount: decimal(line, names.discount),
    net: amount(line, names.net),
    vat: amount(line, names.vat),
    gross: amount(line, names.gross),
    rate: rateOf(line, names.rate),
    date: date(line, names.date),
    exchangeRate: decimal(line, names.exchangeRate),
    gtu: text(line, names.gtu),
    isBefore: flag(line, names.isBefore),
    details: detailsExcept(line, typed),
  }));
}

/** The ending of `P_13_…`, its rate, and the older rate that the same field serves. */
const BANDS: readonly (readonly [string, RateCode, RateCode?])[] = [
  ['1', '23', '22'],
  ['2', '8', '7'],
  ['3', '5'],
  ['4', '4', '3'],
  ['5', FOREIGN_VAT],
  ['6_1', '0'],
  ['6_2', INTRA_EU_SUPPLY],
  ['6_3', EXPORT],
  ['7', EXEMPT],
  ['8', OUT_OF_SCOPE],
  ['9', EU_SERVICES],
  ['10', REVERSE_CHARGE],
  ['11', MARGIN],
];

export function readTotals(body: XmlElement, lines: readonly ELine[]): ETotal[] {
  const used = new Set(lines.map(({ rate }) => rate));
  return BANDS.flatMap(([ending, usual, older]) => {
    const [net, vat] = [amount(body, `P_13_${ending}`), amount(body, `P_14_${ending}`)];
    if (net === null && vat === null) return [];
    const rate = older && used.has(older) && !used.has(usual) ? older : usual;
    return { rate, net: net ?? ZERO, vat: vat ?? ZERO, homeVat: amount(body, `P_14_${ending}W`) };
  });
}

export function readFarmerTotals(body: XmlElement): ETotal[] {
  const [net, vat] = [amount(body, 'P_11_1') ?? ZERO, amount(body, 'P_11_2') ?? ZERO];
  return [{ rate: FARMER_REFUND, net, vat, homeVat: amount(body, 'P_11_2W') }];
}
