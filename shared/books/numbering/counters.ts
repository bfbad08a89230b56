/** The last number that each series has given out in each period. */
import { formatDate, laterOf, type CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { phrase } from '#shared/core/phrase';
import { accept, asWarning, at, defineProblems, refuse } from '#shared/core/result';
import type { Problem, Result } from '#shared/core/result';
import { isOutsideSeries, NO_SERIES } from '#shared/domain/conflicts/conflict';
import type { DocumentBase, Identity } from '#shared/domain/documents/base';
import {
  firstCounter,
  formatNumber,
  periodOf,
  placeInSeries,
  SERIES_KIND_DETAILS,
  type Series,
  type SeriesKind,
} from '#shared/domain/numbering/series';
import type { CommandContext } from '../command';
import { defineTable, type Reader } from '../store/table';
import type { Transaction } from '../store/transaction';
import { readSeries } from './own-series';

export interface Counter {
  readonly last: number;
  readonly lastDate: CalendarDate;
  /** More documents than numbers means that two desks have used the series at once. */
  readonly count: number;
}

/** By series, then by period. */
export const counters = defineTable<Readonly<Record<string, Counter>>>('counters', 500);

export async function countDocument(
  transaction: Transaction,
  document: Pick<DocumentBase, 'numbering' | 'issueDate'>,
): Promise<void> {
  if (isOutsideSeries(document)) return;
  const { seriesId, period, counter } = document.numbering;
  await transaction.update(counters, seriesId, (periods) => {
    const current = periods?.[period];
    const last = Math.max(current?.last ?? 0, counter);
    const lastDate = laterOf(current?.lastDate ?? document.issueDate, document.issueDate);
    const changed = transaction.own(periods, (stored) => ({ ...stored }));
    changed[period] = { last, lastDate, count: (current?.count ?? 0) + 1 };
    return changed;
  });
}

export const numberingProblem = defineProblems({
  'no-series': (kind: SeriesKind) =>
    phrase(
      `To stanowisko nie ma serii numeracji „${SERIES_KIND_DETAILS[kind].name.pl}”. Dodaj ją w ustawieniach.`,
      `This desk has no number series for “${SERIES_KIND_DETAILS[kind].name.en}”. Add one in the settings.`,
    ),
  'series-unavailable': () =>
    phrase(
      'Tej serii nie można tu użyć: jest wyłączona albo należy do innego stanowiska.',
      'This series cannot be used here: it is switched off or belongs to another desk.',
    ),
  'hand-over-under-way': () =>
    phrase(
      'Przekazanie jeszcze trwa: nie dotarły tu wszystkie dokumenty poprzedniego stanowiska. Zsynchronizuj i spróbuj ponownie.',
      'The hand-over is still under way: the previous desk’s documents have not all arrived. Sync, and try again.',
    ),
  'till-of-other-desk': () =>
    phrase(
      'Ta kasa należy do innego stanowiska. Wybierz własną, dodaj ją w ustawieniach albo poproś o przekazanie tej.',
      'This till belongs to another desk. Choose your own, add one in the settings, or have this one handed over.',
    ),
  'number-taken': (number: string) =>
    phrase(
      `Numer ${number} nadała już inna seria. Wybierz serię o innym wzorze.`,
      `Another series has already given out ${number}. Choose a series with a different mask.`,
    ),
  'earlier-than-last': (date: CalendarDate) =>
    phrase(
      `W tej serii jest już dokument z ${formatDate(date)}, więc numery nie będą szły w kolejności dat.`,
      `This series already has a document of ${formatDate(date)}, so numbers will not follow dates.`,
    ),
});

/** The series that this desk may use for a kind of document, the one to propose first. */
export function usableSeries(all: readonly Series[], kind: SeriesKind, deviceId: Id): Series[] {
  return all
    .filter((series) => series.kind === kind && series.deviceId === deviceId && !series.archived)
    .sort((left, right) => Number(right.preferred) - Number(left.preferred));
}

export async function nextCounter(reader: Reader, series: Series, period: string): Promise<number> {
  const current = (await reader.get(counters, series.id))?.[period];
  return current ? current.last + 1 : firstCounter(series, period);
}

/** Different masks can still meet: `FV/1{N}/{RR}` at 1 and `FV/{N}/{RR}` at 11. */
async function isGivenOut(reader: Reader, series: Series, number: string): Promise<boolean> {
  const place = placeInSeries(series, number);
  if (place === null || place.counter < 1) return false;
  return place.counter < (await nextCounter(reader, series, place.period));
}

/** `taken` counts the numbers of the period that the same command has already used. */
export async function takeNumberFrom(
  { reader, newId }: CommandContext,
  all: readonly Series[],
  series: Series,
  date: CalendarDate,
  taken = 0,
): Promise<Result<Identity>> {
  const period = periodOf(series.reset, date);
  const counter = (await nextCounter(reader, series, period)) + taken;
  const number = formatNumber(series.mask, date, counter);
  const rivals = all.filter((other) => other !== series && placeInSeries(other, number) !== null);
  for (const other of rivals) {
    if (await isGivenOut(reader, other, number))
      return refuse(numberingProblem('number-taken', number), 'seriesId');
  }
  return accept({ id: newId(), number, numbering: { seriesId: series.id, period, counter } });
}

export interface Numbered {
  readonly identity: Identity;
  readonly warnings: readonly Problem[];
}

/** The id and number for a new document. The number is used up only if the change is written. */
export async function takeNumber(
  context: CommandContext,
  kind: SeriesKind,
  date: CalendarDate,
  seriesId: Id | null = null,
): Promise<Result<Numbered>> {
  const { reader, deviceId, remedyMark } = context;
  if (remedyMark !== undefined) {
    const number = `${SERIES_KIND_DETAILS[kind].symbol}/K-${remedyMark}`;
    return accept({
      identity: { id: context.newId(), number, numbering: NO_SERIES },
      warnings: [],
    });
  }
  const all = await readSeries(reader, deviceId);
  const usable = usableSeries(all, kind, deviceId);
  const series =
    usable.find(({ id }) => (seriesId ?? id) === id) ??
    usable.find(({ standsInFor }) => standsInFor === seriesId);
  if (!series && seriesId) return refuse(numberingProblem('series-unavailable'), 'seriesId');
  if (!series) return refuse(numberingProblem('no-series', kind));

  const identity = await takeNumberFrom(context, all, series, date);
  if (!identity.ok) return identity;
  const { period } = identity.value.numbering;
  const lastDate = (await reader.get(counters, series.id))?.[period]?.lastDate ?? date;
  const isBackdated = date < lastDate;
  return accept({
    identity: identity.value,
    warnings: isBackdated
      ? [asWarning(at('issueDate', numberingProblem('earlier-than-last', lastDate)))]
      : [],
  });
}
