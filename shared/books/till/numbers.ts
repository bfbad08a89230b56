/** A till's series follow its drawer from desk to desk, like those of the drawer's own slips. */
import type { CalendarDate } from '#shared/core/dates';
import { markedMask } from '#shared/domain/desks/desk';
import type { Identity } from '#shared/domain/documents/base';
import { defaultMask, periodOf } from '#shared/domain/numbering/series';
import type { Series, TILL_SERIES_KINDS } from '#shared/domain/numbering/series';
import type { Till } from '#shared/domain/till/till';
import type { Fact } from '#shared/formats/journal/change';
import type { CommandContext } from '../command';
import { readOwnMark } from '../desks/holding';
import { takeNumberFrom, usableSeries } from '../numbering/counters';
import { readSeries } from '../numbering/own-series';
import { recordFacts } from '../records/records';

type Kind = (typeof TILL_SERIES_KINDS)[number];

export interface TillNumbers {
  take(kind: Kind, date: CalendarDate): Promise<Identity>;
  add(kind: Kind): void;
  /** The series that had to be made. They go before the documents. */
  readonly facts: readonly Fact[];
}

/** The first till numbers its receipts PA/…, the second PA2/… */
function freeMask(all: readonly Series[], kind: Kind, mark: string | null): string {
  for (let place = 1; ; place++) {
    const plain = defaultMask(kind).replace('/', place === 1 ? '/' : `${place}/`);
    const mask = mark === null ? plain : markedMask(plain, mark);
    if (all.every((other) => other.mask.toUpperCase() !== mask)) return mask;
  }
}

/** It never refuses, since the paper may already be printed: failing all else, it starts a series. */
export async function beginTillNumbers(context: CommandContext, till: Till): Promise<TillNumbers> {
  const { reader, deviceId, newId } = context;
  const { moneyAccountId } = till;
  const all = await readSeries(reader, deviceId);
  const mark = await readOwnMark(reader, deviceId);
  const facts: Fact[] = [];
  const used: Identity[] = [];

  function add(kind: Kind): Series {
    const own = { id: newId(), kind, mask: freeMask(all, kind, mark), deviceId, moneyAccountId };
    const series: Series = {
      ...own,
      reset: 'monthly',
      start: null,
      preferred: true,
      archived: false,
    };
    all.push(series);
    facts.push(...recordFacts('series', undefined, series));
    return series;
  }

  async function take(kind: Kind, date: CalendarDate): Promise<Identity> {
    const own = usableSeries(all, kind, deviceId).filter(
      (series) => series.moneyAccountId === moneyAccountId,
    );
    for (;;) {
      const series = own.shift() ?? add(kind);
      const period = periodOf(series.reset, date);
      const taken = used.filter(
        ({ numbering }) => numbering.seriesId === series.id && numbering.period === period,
      );
      const identity = await takeNumberFrom(context, all, series, date, taken.length);
      if (!identity.ok) continue;
      used.push(identity.value);
      return identity.value;
    }
  }
  return { take, add, facts };
}
