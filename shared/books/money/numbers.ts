/** Numbers for an account's documents, any count of them within one command. */
import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { accept, refuse, type Result } from '#shared/core/result';
import type { Identity } from '#shared/domain/documents/base';
import { periodOf, type Series, type SeriesKind } from '#shared/domain/numbering/series';
import type { CommandContext } from '../command';
import { numberingProblem, takeNumberFrom, usableSeries } from '../numbering/counters';
import { readSeries } from '../numbering/own-series';

interface Taken {
  readonly series: readonly Series[];
  /** By series and period, the numbers that this command has used and the books do not yet have. */
  readonly counts: Map<string, number>;
}

/** A context lives as long as its command. */
const takenIn = new WeakMap<CommandContext, Taken>();

export interface OfferedNumber {
  readonly identity: Identity;
  /** Until this is called, the same number is offered again. */
  readonly use: () => void;
}

export async function offerNumber(
  context: CommandContext,
  kind: SeriesKind,
  accountId: Id,
  date: CalendarDate,
): Promise<Result<OfferedNumber>> {
  const taken = takenIn.get(context) ?? {
    series: await readSeries(context.reader, context.deviceId),
    counts: new Map<string, number>(),
  };
  takenIn.set(context, taken);
  const series = usableSeries(taken.series, kind, context.deviceId).find(
    ({ moneyAccountId = accountId }) => moneyAccountId === accountId,
  );
  if (!series) {
    const holder = taken.series.find((one) => one.moneyAccountId === accountId)?.deviceId;
    if (holder === '') return refuse(numberingProblem('hand-over-under-way'));
    const isElsewhere = holder !== undefined && holder !== context.deviceId;
    return refuse(
      isElsewhere ? numberingProblem('till-of-other-desk') : numberingProblem('no-series', kind),
    );
  }
  const key = `${series.id} ${periodOf(series.reset, date)}`;
  const count = taken.counts.get(key) ?? 0;
  const identity = await takeNumberFrom(context, taken.series, series, date, count);
  if (!identity.ok) return identity;
  return accept({ identity: identity.value, use: () => void taken.counts.set(key, count + 1) });
}
