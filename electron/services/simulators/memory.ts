/** What a printer keeps through a power cut. It is plain JSON, so a host may store it. */
import { EXEMPT, INACTIVE } from './arithmetic';

export const LETTERS = 'ABCDEFG';

export interface SoldLine {
  readonly name: string;
  /** As printed, such as `0,35`. */
  readonly quantity: string;
  readonly unit: string;
  readonly price: number;
  /** From 0 for A to 6 for G. */
  readonly slot: number;
  readonly value: number;
  /** Negative for a surcharge. */
  readonly discount: number;
}

export interface Paid {
  /** As printed, such as `GOTÓWKA`. */
  readonly form: string;
  readonly amount: number;
}

export const CASH = 'GOTÓWKA';

export interface Sale {
  lines: SoldLine[];
  /** By slot, after discounts. */
  gross: number[];
  /** A negative amount is packaging taken back. */
  packaging: { name: string; quantity: string; amount: number }[];
  payments: Paid[];
  change: Paid[];
  buyerNip: string;
}

export interface StoredReceipt extends Sale {
  readonly number: number;
  /** Of the daily report that holds it, or will. */
  readonly reportNumber: number;
  readonly cashier: string;
}

export interface StoredReport {
  readonly number: number;
  readonly date: string;
  readonly receipts: number;
  readonly rates: readonly number[];
  readonly gross: readonly number[];
  readonly vat: readonly number[];
}

export interface Memory {
  deviceNumber: string;
  isFiscal: boolean;
  /** Seven, in hundredths of a percent, or `EXEMPT` or `INACTIVE`. */
  rates: number[];
  /** The last rate of each name, and whether its rate has ever been lowered. */
  names: Record<string, { rate: number; isLocked: boolean }>;
  /** The open receipt or the last one, whose sums outlive its close. */
  sale: Sale;
  isOpen: boolean;
  /** Thermal's TRF bit. */
  wasCompleted: boolean;
  day: { gross: number[]; completed: number; cancelled: number };
  printouts: number;
  cash: number;
  drawerOpenings: number;
  receipts: StoredReceipt[];
  reports: StoredReport[];
}

export const noGross = (): number[] => [0, 0, 0, 0, 0, 0, 0];

export function emptySale(): Sale {
  return { lines: [], gross: noGross(), packaging: [], payments: [], change: [], buyerNip: '' };
}

/** Whole percentages or `zw` from A on. Null, and every letter left out, is inactive. */
export type RateTable = readonly (number | 'zw' | null)[];

export function storedRates(table: RateTable): number[] {
  return noGross().map((_, slot) => {
    const rate = table[slot] ?? null;
    if (rate === null) return INACTIVE;
    return rate === 'zw' ? EXEMPT : rate * 100;
  });
}

export function newMemory(deviceNumber: string, rates: RateTable, isFiscal: boolean): Memory {
  return {
    deviceNumber,
    isFiscal,
    rates: storedRates(rates),
    names: {},
    sale: emptySale(),
    isOpen: false,
    wasCompleted: false,
    day: { gross: noGross(), completed: 0, cancelled: 0 },
    printouts: 0,
    cash: 0,
    drawerOpenings: 0,
    receipts: [],
    reports: [],
  };
}
