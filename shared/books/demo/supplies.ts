/** What the demo firm buys, and from what kind of supplier. */
import type { CostCategory } from '#shared/domain/purchases/purchase';
import type { Trade } from './counterparties';

export interface Supply {
  readonly trade: Trade;
  readonly description: string;
  readonly category: CostCategory;
  readonly rate: string;
  /** The range of an invoice's net total, in whole złoty. */
  readonly size: readonly [least: number, most: number];
  /** A supply that names its wares is entered by lines, any other by totals. */
  readonly wares?: readonly (readonly [name: string, unit: string, price: number])[];
  /** Paid for on the spot. */
  readonly paidBy?: 'cash' | 'card';
}

export const RENT: Supply = {
  trade: ['Magazyn', 'y'],
  description: 'Najem placu i magazynu',
  category: 'services',
  rate: '23',
  size: [3400, 3400],
};

export const PLANTS: Supply = {
  trade: ['Szkółka', 'a'],
  description: 'Rośliny do odsprzedaży',
  category: 'goods',
  rate: '8',
  size: [4000, 12_000],
  wares: [
    ['Tuja szmaragdowa 120 cm', 'szt.', 24],
    ['Hortensja bukietowa, donica 5 l', 'szt.', 19],
    ['Fikus do biura 140 cm', 'szt.', 128],
  ],
};

/** The most frequent first. */
export const SUPPLIES: readonly Supply[] = [
  PLANTS,
  {
    trade: ['Hurtownia', 'a'],
    description: 'Wyposażenie ogrodów',
    category: 'goods',
    rate: '23',
    size: [3500, 10_000],
    wares: [
      ['Donica z włókna szklanego 60 cm', 'szt.', 152],
      ['Lampa ogrodowa LED', 'szt.', 97],
      ['Obrzeże trawnikowe stalowe', 'm', 16],
    ],
  },
  {
    trade: ['Skład', 'y'],
    description: 'Kruszywo, kora i podłoże',
    category: 'materials',
    rate: '23',
    size: [1500, 6000],
  },
  {
    trade: ['Spedycja', 'a'],
    description: 'Przewóz roślin i materiałów',
    category: 'services',
    rate: '23',
    size: [900, 3800],
  },
  {
    trade: ['Stacja', 'a'],
    description: 'Paliwo do maszyn ogrodniczych',
    category: 'materials',
    rate: '23',
    size: [250, 700],
    paidBy: 'card',
  },
  {
    trade: ['Warsztat', 'y'],
    description: 'Serwis kosiarek',
    category: 'services',
    rate: '23',
    size: [120, 480],
    paidBy: 'cash',
  },
  {
    trade: ['Asekuracja', 'a'],
    description: 'Ubezpieczenie sprzętu',
    category: 'other',
    rate: 'zw',
    size: [600, 1800],
  },
  {
    trade: ['Kancelaria', 'a'],
    description: 'Opłaty sądowe i skarbowe',
    category: 'fees',
    rate: 'np',
    size: [100, 500],
  },
];
