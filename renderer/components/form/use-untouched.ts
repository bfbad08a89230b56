import { useRef } from 'react';
import type { FieldValues } from 'react-hook-form';
import type { Result } from '#shared/core/result';

type Save<Values> = <Answer>(
  values: Values,
  send: (untouched: string[]) => Promise<Result<Answer>>,
) => Promise<Result<Answer>>;

const textsOf = (values: FieldValues): Map<string, string> =>
  new Map(Object.entries(values).map(([field, value]) => [field, JSON.stringify(value)]));

/**
 * Tells a save which fields are as they were when the form opened, or when it was last saved, so
 * that it leaves in them whatever another desk has put there meanwhile.
 */
export function useUntouched<Values extends FieldValues>(initial: Values): Save<Values> {
  const before = useRef<Map<string, string>>(null);
  before.current ??= textsOf(initial);
  return async (values, send) => {
    const sent = textsOf(values);
    const result = await send(
      [...sent.keys()].filter((field) => sent.get(field) === before.current?.get(field)),
    );
    if (result.ok) before.current = sent;
    return result;
  };
}
