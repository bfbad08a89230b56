/**
 * A desk always has a series for every common kind of document. One that it lacks is made up on the
 * spot, with the desk's mark in its mask, and enters the journal with the first fact that names it.
 */
import type { Id } from '#shared/core/ids';
import { deskMark, markedMask } from '#shared/domain/desks/desk';
import {
  accountKindOfSeries,
  COMMON_SERIES_KINDS,
  defaultMask,
  type Series,
} from '#shared/domain/numbering/series';
import type { Fact } from '#shared/formats/journal/change';
import type { CommandContext } from '../command';
import { isOnItsWay, readOwnMark } from '../desks/holding';
import { readRecord, readRecords, recordFacts } from '../records/records';
import type { Reader } from '../store/table';

export const DESK_SERIES_KINDS = COMMON_SERIES_KINDS.filter((kind) => !accountKindOfSeries(kind));

type Pattern = Pick<Series, 'kind' | 'mask' | 'reset' | 'standsInFor'>;

function lacking(stored: readonly Series[], deviceId: Id): Pattern[] {
  const own = stored.filter((series) => series.deviceId === deviceId && !series.archived);
  const kinds = DESK_SERIES_KINDS.filter((kind) => !own.some((series) => series.kind === kind));
  // Each seller is numbered apart, so another desk's series for one is matched here.
  const sellers = stored.filter(
    ({ id, kind, standsInFor, archived }) =>
      kind === 'self-billing' &&
      !standsInFor &&
      !archived &&
      !own.some((series) => series.id === id || series.standsInFor === id),
  );
  return [
    ...kinds.map((kind) => ({ kind, mask: defaultMask(kind), reset: 'monthly' as const })),
    ...sellers.map(({ id, kind, mask, reset }) => ({ kind, mask, reset, standsInFor: id })),
  ];
}

function makeUp(
  pattern: Pattern,
  stored: readonly Series[],
  deviceId: Id,
  isFirst: boolean,
): Series {
  // A desk that has given a series away needs a second mark for the next.
  for (let turn = isFirst ? 0 : 1; ; turn++) {
    const id = `${deviceId}-${pattern.standsInFor ?? pattern.kind}-${turn}`;
    const mark = deskMark(deviceId) + (turn > 1 ? turn : '');
    const mask = turn === 0 ? pattern.mask : markedMask(pattern.mask, mark);
    if (stored.some((other) => other.id === id || other.mask.toUpperCase() === mask.toUpperCase()))
      continue;
    const preferred = !pattern.standsInFor;
    return { ...pattern, id, mask, deviceId, start: null, preferred, archived: false };
  }
}

/** Every series as this desk sees them. One that is still on its way here is held by nobody. */
export async function readSeries(reader: Reader, deviceId: Id): Promise<Series[]> {
  const stored = await readRecords(reader, 'series');
  for (const [index, series] of stored.entries()) {
    if (series.awaits && series.deviceId === deviceId && (await isOnItsWay(reader, series)))
      stored[index] = { ...series, deviceId: '' };
  }
  const patterns = lacking(stored, deviceId);
  if (patterns.length === 0) return stored;
  const isFirst = (await readOwnMark(reader, deviceId)) === null;
  return [...stored, ...patterns.map((pattern) => makeUp(pattern, stored, deviceId, isFirst))];
}

function seriesNamedBy(fact: Fact): unknown {
  if (fact.type === 'document') return fact.document.numbering.seriesId;
  if (fact.type === 'transferBatch') return fact.batch.numbering.seriesId;
  return fact.type === 'record' && 'seriesId' in fact.fields ? fact.fields.seriesId : null;
}

/** The facts, followed by the records of the made-up series that they are the first to name. */
export async function withNewSeries(
  { reader, deviceId }: CommandContext,
  facts: readonly Fact[],
): Promise<readonly Fact[]> {
  const added: Fact[] = [];
  for (const id of new Set(facts.map(seriesNamedBy))) {
    if (typeof id !== 'string' || !id.startsWith(`${deviceId}-`)) continue;
    if (await readRecord(reader, 'series', id)) continue;
    const series = (await readSeries(reader, deviceId)).find((one) => one.id === id);
    if (series) added.push(...recordFacts('series', undefined, series));
  }
  return added.length === 0 ? facts : [...facts, ...added];
}
