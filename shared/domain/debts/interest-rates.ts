/**
 * Every rate of interest for delay follows from NBP's reference rate. At 3,75%, statutory interest
 * is 9,25% and a contract may ask at most 18,50%. The commercial rate takes the reference rate of
 * 1 January or 1 July, and keeps it for the half-year.
 */
import { addDays, addMonths, laterOf, monthOf, type CalendarDate } from '#shared/core/dates';
import { Decimal, type DecimalText } from '#shared/core/decimal';
import type { Id } from '#shared/core/ids';
import { phrase, type Phrase } from '#shared/core/phrase';
import { compareExactly } from '#shared/core/text';
import type { CounterpartyKind } from '../counterparties/counterparty';

export const INTEREST_KINDS = ['commercial', 'statutory', 'healthcare', 'contractual'] as const;
export type InterestKind = (typeof INTEREST_KINDS)[number];

export const INTEREST_KIND_NAMES: Readonly<Record<InterestKind, Phrase>> = {
  commercial: phrase('W transakcjach handlowych', 'Commercial transactions'),
  statutory: phrase('Ustawowe za opóźnienie', 'Statutory, for delay'),
  healthcare: phrase('Handlowe: publiczny podmiot leczniczy', 'Commercial: public healthcare'),
  contractual: phrase('Umowne', 'Contractual'),
};

export interface InterestTerms {
  readonly kind: InterestKind;
  /** In per cent a year. Present exactly when the kind is contractual. */
  readonly rate: DecimalText | null;
}

export interface ReferenceRate {
  readonly validFrom: CalendarDate;
  readonly rate: DecimalText;
  readonly source: string;
}

/** An entry that the user added. It replaces a built-in one of the same day. */
export interface OwnReferenceRate extends ReferenceRate {
  readonly id: Id;
  /** The day it was entered, on which the table is taken to have been complete. */
  readonly checkedOn: CalendarDate;
  readonly withdrawn: boolean;
}

export interface RateTable {
  /** Oldest first. */
  readonly entries: readonly ReferenceRate[];
  readonly checkedOn: CalendarDate;
}

/** The formulas below came in on this day (Dz.U. 2015 poz. 1830). */
export const FIRST_INTEREST_DAY = '2016-01-01';
/** The reference rate of this day is confirmed by M.P. 2026 poz. 642. */
const BUILT_IN_CHECKED_ON = '2026-07-01';
/** The Monetary Policy Council decides about once a month. */
const DAYS_TRUSTED = 45;

const DECISION = 'Uchwała Rady Polityki Pieniężnej';

// prettier-ignore
const DECISIONS = [
  [FIRST_INTEREST_DAY, '1.5'],
  ['2020-03-18', '1'], ['2020-04-09', '0.5'], ['2020-05-29', '0.1'],
  ['2021-10-07', '0.5'], ['2021-11-04', '1.25'], ['2021-12-09', '1.75'],
  ['2022-01-05', '2.25'], ['2022-02-09', '2.75'], ['2022-03-09', '3.5'], ['2022-04-07', '4.5'],
  ['2022-05-06', '5.25'], ['2022-06-09', '6'], ['2022-07-08', '6.5'], ['2022-09-08', '6.75'],
  ['2023-09-07', '6'], ['2023-10-05', '5.75'],
  ['2025-05-08', '5.25'], ['2025-07-03', '5'], ['2025-09-04', '4.75'], ['2025-10-09', '4.5'],
  ['2025-11-06', '4.25'], ['2025-12-04', '4'],
  ['2026-03-05', '3.75'],
] as const;

const COMMERCIAL_ACT = 'ustawy o przeciwdziałaniu nadmiernym opóźnieniom w transakcjach handlowych';

/** Percentage points above the reference rate, newest first. */
// prettier-ignore
const MARGINS = [
  { kind: 'statutory', validFrom: FIRST_INTEREST_DAY, points: '5.5', source: 'Art. 481 § 2 Kodeksu cywilnego' },
  { kind: 'commercial', validFrom: '2020-01-01', points: '10', source: `Art. 4 pkt 3 lit. b ${COMMERCIAL_ACT}` },
  { kind: 'commercial', validFrom: FIRST_INTEREST_DAY, points: '8', source: 'Dz.U. 2015 poz. 1830' },
  { kind: 'healthcare', validFrom: FIRST_INTEREST_DAY, points: '8', source: `Art. 4 pkt 3 lit. a ${COMMERCIAL_ACT}` },
] as const;

const MAXIMUM = { timesStatutory: 2, source: 'Art. 481 § 2¹ Kodeksu cywilnego' };

/** The notices that announce the commercial rate of each half-year. */
export const COMMERCIAL_NOTICES: Readonly<Record<CalendarDate, string>> = {
  '2024-01-01': 'M.P. 2023 poz. 1465',
  '2024-07-01': 'M.P. 2024 poz. 546',
  '2025-01-01': 'M.P. 2024 poz. 1106',
  '2025-07-01': 'M.P. 2025 poz. 602',
  '2026-01-01': 'M.P. 2025 poz. 1257',
  '2026-07-01': 'M.P. 2026 poz. 642',
};

export function rateTableWith(own: readonly OwnReferenceRate[]): RateTable {
  const standing = own.filter(({ withdrawn }) => !withdrawn);
  const builtIn = DECISIONS.map(([validFrom, rate]) => ({ validFrom, rate, source: DECISION }));
  return {
    entries: [...builtIn, ...standing].sort((a, b) => compareExactly(a.validFrom, b.validFrom)),
    checkedOn: standing.map(({ checkedOn }) => checkedOn).reduce(laterOf, BUILT_IN_CHECKED_ON),
  };
}

export function halfYearStart(day: CalendarDate): CalendarDate {
  return `${day.slice(0, 4)}-${day.slice(5) < '07' ? '01' : '07'}-01`;
}

function nextHalfYear(day: CalendarDate): CalendarDate {
  return `${addMonths(monthOf(halfYearStart(day)), 6)}-01`;
}

export function isCommercial(kind: InterestKind): boolean {
  return kind === 'commercial' || kind === 'healthcare';
}

export function referenceRateOn({ entries }: RateTable, day: CalendarDate): DecimalText | null {
  return entries.findLast(({ validFrom }) => validFrom <= day)?.rate ?? null;
}

/** Null before the table begins. */
export function legalRateOn(
  table: RateTable,
  kind: Exclude<InterestKind, 'contractual'>,
  day: CalendarDate,
): DecimalText | null {
  const reference = referenceRateOn(table, isCommercial(kind) ? halfYearStart(day) : day);
  const margin = MARGINS.find((one) => one.kind === kind && one.validFrom <= day);
  return reference && margin ? new Decimal(reference).plus(margin.points).toFixed() : null;
}

export function maximumRateOn(table: RateTable, day: CalendarDate): DecimalText | null {
  const statutory = legalRateOn(table, 'statutory', day);
  return statutory && new Decimal(statutory).times(MAXIMUM.timesStatutory).toFixed();
}

/** A contract that asks more than the maximum gets the maximum (Civil Code, art. 481 § 2²). */
export function rateOn(
  table: RateTable,
  { kind, rate }: InterestTerms,
  day: CalendarDate,
): DecimalText | null {
  if (kind !== 'contractual') return legalRateOn(table, kind, day);
  const maximum = maximumRateOn(table, day);
  return maximum && Decimal.min(maximum, rate ?? maximum).toFixed();
}

/** The days after `from`, up to `to`, on which a rate of any kind may change. */
export function rateChanges(
  table: RateTable,
  from: CalendarDate,
  to: CalendarDate,
): CalendarDate[] {
  const days = table.entries.map(({ validFrom }) => validFrom);
  for (let day = nextHalfYear(from); day <= to; day = nextHalfYear(day)) days.push(day);
  return [...new Set(days)].filter((day) => day > from && day <= to).sort(compareExactly);
}

/** Whether the rate of this day may have been set by a decision that the table does not know. */
export function mayBeOutdated(table: RateTable, kind: InterestKind, day: CalendarDate): boolean {
  if (isCommercial(kind)) return halfYearStart(day) > table.checkedOn;
  return day > addDays(table.checkedOn, DAYS_TRUSTED);
}

/** A debt of a private person is never a commercial transaction. */
export function isConsumer(kind: CounterpartyKind): boolean {
  return kind === 'consumer' || kind === 'employee';
}

/** The act on commercial transactions reaches firms in Poland and the EU (art. 2). */
export function usualTerms(kind: CounterpartyKind): InterestTerms {
  return { kind: isConsumer(kind) || kind === 'foreign' ? 'statutory' : 'commercial', rate: null };
}
