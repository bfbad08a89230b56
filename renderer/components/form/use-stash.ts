import { useEffect, useState } from 'react';
import type { FieldValues, UseFormReturn } from 'react-hook-form';

interface Stash<Values> {
  /** The values that the form opened with. If those have changed since, the stash is out of date. */
  readonly opening: string;
  readonly values: Values;
}

/**
 * Keeps the typing in a short form through a reload or a crash, and brings it back when the same
 * form opens again. Answers with the function that forgets it. With no name, nothing is kept.
 */
export function useStash<Values extends FieldValues>(
  form: UseFormReturn<Values>,
  name: string | null,
  initial: Values,
): () => void {
  const key = name === null ? null : `stash ${name}`;
  const [opening] = useState(() => JSON.stringify(initial));
  useEffect(() => {
    if (key === null) return undefined;
    const stash = JSON.parse(localStorage.getItem(key) ?? 'null') as Stash<Values> | null;
    if (stash?.opening === opening) form.reset(stash.values);
    return form.subscribe({
      formState: { values: true },
      callback({ values }) {
        try {
          localStorage.setItem(key, JSON.stringify({ opening, values }));
        } catch {
          // A full store loses only this safety net, and must not stop the typing.
        }
      },
    });
  }, [form, key, opening]);
  return () => {
    if (key !== null) localStorage.removeItem(key);
  };
}
