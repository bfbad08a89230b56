import { hundredths } from '#shared/core/money';
import type { Item } from '#shared/domain/items/item';
import { EXEMPT, type RateCode } from '#shared/domain/vat/rates';

const GOODS = [
  ['Chleb żytni', 'szt.', '5', '6.49', 0],
  ['Bułka kajzerka', 'szt.', '5', '0.89', 0],
  ['Mleko 3,2% 1 l', 'szt.', '5', '3.99', 0],
  ['Jabłka', 'kg', '5', '4.50', 0],
  ['Woda 1,5 l', 'szt.', '23', '2.29', 50],
  ['Kawa mielona', 'szt.', '23', '18.99', 0],
  ['Gazeta', 'szt.', '8', '5.90', 0],
  ['Torba papierowa', 'szt.', '23', '0.99', 0],
] as const;

/** Quick keys to train on in a firm that has none. They are in no catalogue. */
export function practiceItems(rates: readonly RateCode[]): Item[] {
  return GOODS.map(([name, unit, rate, price, deposit], index) => ({
    id: `practice-${index}`,
    kind: 'goods',
    name,
    unit,
    price,
    rate: rates.includes(rate) ? rate : EXEMPT,
    pricing: 'gross',
    deposit: hundredths(deposit),
    quickKey: index + 1,
    code: '',
    ean: '',
    barcodes: [],
    printName: '',
    exemptionBasis: '',
    gtu: '',
    pkwiu: '',
    archived: false,
  }));
}
