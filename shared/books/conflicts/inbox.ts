import { digestOf } from '#shared/core/digest';
import type { Id } from '#shared/core/ids';
import { compareExactly } from '#shared/core/text';
import { readRecord } from '../records/records';
import type { Reader } from '../store/table';
import type { Conflict } from './detector';
import { suspects } from './suspects';
import { conflictsOf, keyOf } from './watching';

export interface Found extends Conflict {
  readonly id: Id;
  /** `waiting` on the remedy of another conflict, which it may only be the result of. */
  readonly state: 'open' | 'acknowledged' | 'mended' | 'waiting';
}

/** Every conflict in the books, in an order that is the same on every desk. */
export async function readConflicts(reader: Reader): Promise<Found[]> {
  const all = (await reader.all(suspects)).toSorted((left, right) =>
    compareExactly(keyOf(left), keyOf(right)),
  );
  const found = new Map<Id, Found>();
  for (const conflict of (await Promise.all(all.map((one) => conflictsOf(reader, one)))).flat()) {
    const id = digestOf(`${conflict.kind} ${conflict.key}`);
    const isAcknowledged =
      !conflict.needsRemedy && (await readRecord(reader, 'acknowledgement', id))?.isAcknowledged;
    const state = isAcknowledged ? 'acknowledged' : 'open';
    if (!found.has(id))
      found.set(id, { ...conflict, id, state: conflict.isMended ? 'mended' : state });
  }
  const removed = new Set(
    [...found.values()].flatMap((one) => (one.state === 'open' ? (one.removes ?? []) : [])),
  );
  return [...found.values()]
    .map((one): Found =>
      one.state === 'open' && one.restsOn?.some((id) => removed.has(id))
        ? { ...one, state: 'waiting' }
        : one,
    )
    .sort((left, right) =>
      compareExactly(`${left.kind} ${left.key}`, `${right.kind} ${right.key}`),
    );
}
