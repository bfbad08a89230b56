import type { DecimalText } from '#shared/core/decimal';
import type { Id } from '#shared/core/ids';
import type { Amount } from '#shared/core/money';
import { phrase, type Phrase } from '#shared/core/phrase';
import type { PricingRule } from '../vat/calculator';
import type { RateCode } from '../vat/rates';

export const ITEM_KINDS = ['service', 'goods'] as const;
export type ItemKind = (typeof ITEM_KINDS)[number];

export const ITEM_KIND_NAMES: Readonly<Record<ItemKind, Phrase>> = {
  service: phrase('Usługa', 'Service'),
  goods: phrase('Towar', 'Goods'),
};

export interface Item {
  readonly id: Id;
  readonly kind: ItemKind;
  readonly name: string;
  readonly code: string;
  readonly unit: string;
  readonly rate: RateCode;
  readonly exemptionBasis: string;
  readonly price: DecimalText;
  /** Whether `price` is net or gross. */
  readonly pricing: PricingRule['pricing'];
  readonly ean: string;
  /** `GTU_01` to `GTU_13`, or empty. */
  readonly gtu: string;
  readonly pkwiu: string;
  /** Further codes that a scanner finds it by. */
  readonly barcodes: readonly string[];
  /** Its name on a receipt, where that is not `name`. */
  readonly printName: string;
  /** Its place among the till's quick keys, from 1. */
  readonly quickKey: number | null;
  /** Charged at the till for the container of each piece. */
  readonly deposit: Amount;
  readonly archived: boolean;
}

export const COMMON_UNITS = [
  'szt.',
  'usł.',
  'godz.',
  'mies.',
  'kpl.',
  'opak.',
  'kg',
  'l',
  'm',
  'm²',
];

/** The groups of goods and services that JPK_V7 marks. */
export const GTU_NAMES: Readonly<Record<string, Phrase>> = {
  GTU_01: phrase('napoje alkoholowe', 'alcoholic drinks'),
  GTU_02: phrase('paliwa', 'fuels'),
  GTU_03: phrase('oleje opałowe i smary', 'heating oils and lubricants'),
  GTU_04: phrase('wyroby tytoniowe', 'tobacco products'),
  GTU_05: phrase('odpady', 'waste'),
  GTU_06: phrase('urządzenia elektroniczne', 'electronic devices'),
  GTU_07: phrase('pojazdy i części', 'vehicles and parts'),
  GTU_08: phrase('metale', 'metals'),
  GTU_09: phrase('leki i wyroby medyczne', 'medicines and medical devices'),
  GTU_10: phrase('budynki i grunty', 'buildings and land'),
  GTU_11: phrase('uprawnienia do emisji', 'emission allowances'),
  GTU_12: phrase('usługi niematerialne', 'intangible services'),
  GTU_13: phrase('transport i magazynowanie', 'transport and storage'),
};

/** An EAN-8, UPC-A, EAN-13 or GTIN-14 with the right check digit. */
export function isValidEan(code: string): boolean {
  if (!/^(\d{8}|\d{12,14})$/.test(code)) return false;
  const weighted = Array.from(code, Number)
    .reverse()
    .reduce((sum, digit, index) => sum + digit * (index % 2 === 1 ? 3 : 1), 0);
  return weighted % 10 === 0;
}

/** From a division (`62`) down to a position (`62.01.11.0`). */
export function isValidPkwiu(code: string): boolean {
  return /^\d{2}(\.\d|\.\d{2}(\.\d|\.\d{2}(\.\d)?)?)?$/.test(code);
}
