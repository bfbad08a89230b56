/**
 * A form sends every field, and another desk may have changed some of them since it opened. So
 * those that the user left alone are taken from the books, before the command checks the whole.
 */
import type { RecordKind, Records } from '#shared/formats/journal/change';
import type { Reader } from '../store/table';
import { readRecord } from './records';

export type Refresh<Input> = (
  reader: Reader,
  input: Input,
  untouched: readonly string[],
) => Promise<Input>;

export function withCurrent<Input extends object>(
  input: Input,
  current: Partial<NoInfer<Input>>,
  untouched: readonly string[],
): Input {
  const kept = Object.entries(current).filter(
    ([field]) => field in input && untouched.includes(field),
  );
  return { ...input, ...Object.fromEntries(kept) };
}

/** For a command that edits the record named by its `id`. `asInput` gives it the parsed input's shape. */
export function fromRecord<Kind extends RecordKind, Input extends { readonly id: string | null }>(
  kind: Kind,
  asInput: (record: Records[Kind]) => Partial<NoInfer<Input>>,
): Refresh<Input> {
  return async (reader, input, untouched) => {
    const record = input.id === null ? undefined : await readRecord(reader, kind, input.id);
    return record ? withCurrent(input, asInput(record), untouched) : input;
  };
}
