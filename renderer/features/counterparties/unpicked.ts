import { phrase } from '#shared/core/phrase';
import { defineProblems, problemIf, refuseAll, type Result } from '#shared/core/result';

const problem = defineProblems({
  'counterparty-not-picked': () =>
    phrase(
      'Wybierz kontrahenta z listy albo wyczyść to pole.',
      'Pick the counterparty from the list, or clear this field.',
    ),
});

/** In an optional picker, a name that was typed but never picked would be saved as nobody. */
export function refuseUnpicked<Name extends string>(
  values: Readonly<Record<`${NoInfer<Name>}${'Id' | 'Name'}`, string>>,
  names: readonly Name[],
): Promise<Result<never>> | null {
  const problems = names.flatMap((name) =>
    problemIf(values[`${name}Id`] === '' && values[`${name}Name`].trim() !== '', `${name}Id`, () =>
      problem('counterparty-not-picked'),
    ),
  );
  return problems.length > 0 ? Promise.resolve(refuseAll(problems)) : null;
}
