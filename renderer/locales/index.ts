/**
 * Every text stands as a pair, Polish then English, so neither language can fall behind. Keys
 * ending in `_one`, `_few`, `_many` and `_other` are the plural forms that i18next chooses from.
 */
import type { Language } from '#shared/core/phrase';
import { backups } from './backups';
import { common, fields, form, history, list, menu, output, palette, period } from './common';
import { company, settings, start } from './company';
import { containers } from './container-returns';
import { debts } from './debts';
import { conflicts, desks } from './desks';
import { devices } from './devices';
import { dashboard, documents, reports } from './documents';
import { ksefAccount } from './ksef-account';
import { ksefOutbox } from './ksef-outbox';
import { inbox } from './ksef-inbox';
import { money } from './money';
import { mail, online, rates, registers } from './online';
import { payments, purchases, scans } from './purchases';
import { counterparties, items } from './records';
import { recurring } from './recurring';
import { advances, corrections, discounts, notes, ownUse, proFormas, sales } from './sales';
import { extras } from './sale-extras';
import { selfBilling } from './self-billing';
import { settlements } from './settlements';
import { transfers } from './transfers';
import { valuation } from './valuation';
import { statements } from './statements';
import { sync } from './sync';
import { till } from './till';
import { tillOffice } from './till-office';
import { users } from './users';

type Pair = readonly [polish: string, english: string];

interface Texts {
  readonly [key: string]: Pair | Texts;
}

const TEXTS = {
  common,
  fields,
  form,
  history,
  list,
  menu,
  output,
  palette,
  period,
  company,
  settings,
  start,
  corrections,
  dashboard,
  documents,
  payments,
  money,
  valuation,
  purchases,
  scans,
  reports,
  sales,
  advances,
  discounts,
  notes,
  ownUse,
  proFormas,
  extras,
  counterparties,
  items,
  recurring,
  selfBilling,
  settlements,
  debts,
  transfers,
  containers,
  till,
  tillOffice,
  statements,
  sync,
  inbox,
  rates,
  online,
  registers,
  ksefAccount,
  ksefOutbox,
  mail,
  devices,
  users,
  backups,
  desks,
  conflicts,
} as const satisfies Texts;

type InOneLanguage<Tree> = {
  [Key in keyof Tree]: Tree[Key] extends Pair ? Tree[Key][1] : InOneLanguage<Tree[Key]>;
};
export type Translations = InOneLanguage<typeof TEXTS>;

function isPair(entry: Pair | Texts): entry is Pair {
  return Array.isArray(entry);
}

function pick(texts: Texts, side: 0 | 1): object {
  const entries = Object.entries(texts).map(([key, entry]) => [
    key,
    isPair(entry) ? entry[side] : pick(entry, side),
  ]);
  return Object.fromEntries(entries) as object;
}

export function translationsFor(language: Language): Translations {
  return pick(TEXTS, language === 'pl' ? 0 : 1) as Translations;
}
