/** What the demo firm sells: it lays out and tends gardens, and trades in what they need. */
import type { ItemKind } from '#shared/domain/items/item';
import type { CommandInput } from '../commands';

const SEASONS = {
  always: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12],
  growing: [3, 4, 5, 6, 7, 8, 9, 10],
  winter: [1, 2, 11, 12],
  advent: [11, 12],
} as const;

export interface Offer {
  readonly kind: ItemKind;
  readonly name: string;
  readonly unit: string;
  /** Net. */
  readonly price: string;
  readonly rate: string;
  /** The largest quantity on one line. */
  readonly most: number;
  readonly months: readonly number[];
}

type Row = readonly [
  name: string,
  unit: string,
  price: string,
  rate: string,
  most: number,
  season: keyof typeof SEASONS,
];

const SERVICES: readonly Row[] = [
  ['Pielęgnacja terenów zieleni', 'godz.', '95', '8', 48, 'growing'],
  ['Zakładanie trawnika z rolki', 'm²', '38.50', '8', 180, 'growing'],
  ['Cięcie drzew i krzewów', 'godz.', '140', '8', 24, 'always'],
  ['Odśnieżanie parkingu i chodników', 'godz.', '160', '8', 24, 'winter'],
  ['Projekt ogrodu z wizualizacją', 'usł.', '3200', '23', 1, 'always'],
  ['Montaż systemu nawadniania', 'usł.', '4850', '23', 1, 'growing'],
  ['Montaż oświetlenia ogrodowego', 'godz.', '130', '23', 24, 'always'],
  ['Dekoracja świąteczna wejścia', 'kpl.', '1450', '23', 3, 'advent'],
  ['Transport z rozładunkiem', 'usł.', '180', '23', 3, 'always'],
];

const GOODS: readonly Row[] = [
  ['Tuja szmaragdowa 120 cm', 'szt.', '42.50', '8', 80, 'growing'],
  ['Hortensja bukietowa, donica 5 l', 'szt.', '36.90', '8', 40, 'growing'],
  ['Klon palmowy 150 cm', 'szt.', '289', '8', 8, 'growing'],
  ['Lawenda wąskolistna, donica 2 l', 'szt.', '14.80', '8', 90, 'growing'],
  ['Fikus do biura 140 cm', 'szt.', '215', '8', 12, 'always'],
  ['Donica z włókna szklanego 60 cm', 'szt.', '249', '23', 12, 'always'],
  ['Ławka ogrodowa dębowa', 'szt.', '1190', '23', 4, 'always'],
  ['Lampa ogrodowa LED', 'szt.', '164.23', '23', 16, 'always'],
  ['Obrzeże trawnikowe stalowe', 'm', '27.60', '23', 70, 'growing'],
  ['Sekator kowadełkowy', 'szt.', '72.36', '23', 6, 'always'],
  ['Girlanda świetlna 20 m', 'szt.', '129', '23', 18, 'advent'],
  ['Poradnik „Ogród przez cały rok”', 'szt.', '56.19', '5', 10, 'always'],
  ['Miód wielokwiatowy 0,9 kg', 'szt.', '42.86', '5', 24, 'always'],
];

function offersOf(kind: ItemKind, rows: readonly Row[]): Offer[] {
  return rows.map(([name, unit, price, rate, most, season]) => {
    return { kind, name, unit, price, rate, most, months: SEASONS[season] };
  });
}

export const OFFERS = [...offersOf('service', SERVICES), ...offersOf('goods', GOODS)];

/** Codes that start with 20 are for a shop's own use, so they name nobody's product. */
function shopEan(position: number): string {
  const digits = `20${String(position).padStart(10, '0')}`;
  const sum = Array.from(digits, Number).reduce(
    (total, digit, index) => total + digit * (index % 2 === 0 ? 1 : 3),
    0,
  );
  return digits + ((10 - (sum % 10)) % 10);
}

export function itemOf(offer: Offer, position: number): CommandInput<'saveItem'> {
  const { kind, name, unit, price, rate } = offer;
  const isGoods = kind === 'goods';
  return {
    kind,
    name,
    unit,
    price,
    rate,
    code: `${isGoods ? 'T' : 'U'}-${String(position + 1).padStart(3, '0')}`,
    ean: isGoods ? shopEan(position + 1) : '',
    pkwiu: name.includes('zieleni') ? '81.30.10.0' : '',
  };
}
