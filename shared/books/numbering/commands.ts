import { z } from 'zod';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse } from '#shared/core/result';
import {
  accountKindOfSeries,
  checkMask,
  periodOf,
  RESETS,
  SERIES_KINDS,
  type Series,
} from '#shared/domain/numbering/series';
import { defineCommand } from '../command';
import * as fields from '../fields';
import { lookupProblem } from '../records/lookup';
import { readRecord, readRecords, recordFacts } from '../records/records';
import { fromRecord } from '../records/untouched';
import { counters, usableSeries } from './counters';
import { readSeries } from './own-series';

const problem = defineProblems({
  'series-of-other-desk': () =>
    phrase('Ta seria należy do innego stanowiska.', 'This series belongs to another desk.'),
  'series-in-use': () =>
    phrase(
      'W tej serii wystawiono już dokumenty, więc jej wzór jest stały. Dodaj nową serię.',
      'This series has numbered documents, so its mask is fixed. Add a new series.',
    ),
  'start-is-fixed': () =>
    phrase(
      'W tej serii wystawiono już dokumenty, więc jej pierwszy numer jest stały.',
      'This series has numbered documents, so its first number is fixed.',
    ),
  'mask-taken': () =>
    phrase('Taki wzór ma już inna seria.', 'Another series already has this mask.'),
  'last-series': () =>
    phrase(
      'To jedyna seria tego rodzaju. Najpierw dodaj inną.',
      'This is the only series of its kind. Add another first.',
    ),
});

export const saveSeries = defineCommand({
  right: 'configure',
  input: z.object({
    id: fields.optionalReference,
    kind: z.enum(SERIES_KINDS),
    /** For the kinds that belong to a till or an account. Left out, the first one's. */
    moneyAccountId: fields.optionalReference,
    mask: fields.text(60),
    reset: z.enum(RESETS),
    /** The counter of the first document in the current period. */
    firstCounter: fields.optionalCount(1, 999_999_999),
    preferred: fields.flag,
    archived: fields.flag,
  }),
  refresh: fromRecord('series', ({ mask, reset, preferred, archived }) => ({
    mask,
    reset,
    preferred,
    archived,
  })),
  async decide({ reader, deviceId, today, newId }, { firstCounter, moneyAccountId, ...input }) {
    const before = (await readSeries(reader, deviceId)).find(({ id }) => id === input.id);
    if (input.id !== null && !before) return refuse(lookupProblem('not-found'), 'id');
    if (before && before.deviceId !== deviceId) return refuse(problem('series-of-other-desk'));
    const wrongMask = checkMask(input.mask, input.reset);
    if (wrongMask) return refuse(wrongMask, 'mask');

    const others = (await readRecords(reader, 'series')).filter(({ id }) => id !== before?.id);
    if (others.some(({ mask }) => mask.toUpperCase() === input.mask.toUpperCase())) {
      return refuse(problem('mask-taken'), 'mask');
    }
    const isUsed = before !== undefined && (await reader.get(counters, before.id)) !== undefined;
    if (isUsed && (before.mask !== input.mask || before.reset !== input.reset)) {
      return refuse(problem('series-in-use'), 'mask');
    }
    if (isUsed && firstCounter !== null && firstCounter !== (before.start?.counter ?? 1)) {
      return refuse(problem('start-is-fixed'), 'firstCounter');
    }
    const kind = before?.kind ?? input.kind;
    const accountKind = accountKindOfSeries(kind);
    const wantedId = before?.moneyAccountId ?? moneyAccountId;
    const account = (await readRecords(reader, 'moneyAccount')).find(
      (one) => one.kind === accountKind && (wantedId ?? one.id) === one.id,
    );
    if (accountKind && !account)
      return refuse(fields.fieldProblem('choice-required'), 'moneyAccountId');
    const siblings = usableSeries(others, kind, deviceId).filter(
      (other) => other.moneyAccountId === account?.id,
    );
    if (input.archived && siblings.length === 0) return refuse(problem('last-series'), 'archived');

    const period = periodOf(input.reset, today);
    const wantedStart = firstCounter === null ? null : { period, counter: firstCounter };
    const start = isUsed ? before.start : wantedStart;
    const series: Series = {
      ...before,
      ...input,
      id: before?.id ?? newId(),
      kind,
      deviceId,
      start,
      ...(account && { moneyAccountId: account.id }),
    };
    const demoted = (series.preferred ? siblings : []).flatMap((sibling) =>
      recordFacts('series', sibling, { ...sibling, preferred: false }),
    );
    const facts = [
      ...recordFacts('series', await readRecord(reader, 'series', series.id), series),
      ...demoted,
    ];
    return accept({ facts, outcome: { id: series.id } });
  },
});
