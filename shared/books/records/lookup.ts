import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse, type Result } from '#shared/core/result';
import type { RecordKind, Records } from '#shared/formats/journal/change';
import type { Reader } from '../store/table';
import { readRecord } from './records';

export const lookupProblem = defineProblems({
  'not-found': () =>
    phrase(
      'Nie ma takiego wpisu. Wybierz go z listy.',
      'There is no such entry. Pick it from the list.',
    ),
});

/** The record that a command's field refers to. */
export async function findRecord<Kind extends RecordKind>(
  reader: Reader,
  kind: Kind,
  id: string,
  field: string,
): Promise<Result<Records[Kind]>> {
  const record = await readRecord(reader, kind, id);
  return record ? accept(record) : refuse(lookupProblem('not-found'), field);
}

/** The same for a field that may be empty, such as the id of a record being created. */
export async function findOptionalRecord<Kind extends RecordKind>(
  reader: Reader,
  kind: Kind,
  id: string | null,
  field = 'id',
): Promise<Result<Records[Kind] | undefined>> {
  return id === null ? accept(undefined) : findRecord(reader, kind, id, field);
}
