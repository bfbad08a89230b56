import type { ExecuteOptions } from '#shared/books/batch';
import type { MatchedRow } from '#shared/books/statements/preview';
import { unwrap, type Result } from '#shared/core/result';
import type { Outcome } from '#shared/formats/journal/change';
import { useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { notifyDone, notifyFailure } from '../../app/notices';
import { choiceOf, firstValuesOf, type MatchValues } from './match-values';

interface Explaining {
  /** Books each row as its first proposal. */
  readonly accept: (rows: readonly MatchedRow[], remember: boolean, onRefused: () => void) => void;
  readonly send: (
    row: MatchedRow,
    values: MatchValues,
    options: ExecuteOptions,
  ) => Promise<Result<Outcome>>;
}

export function useExplaining(): Explaining {
  const { t } = useWords();
  const books = useBooks();
  const tell = ({ count = 0 }: Outcome): void => notifyDone(t('statements.explained', { count }));
  return {
    accept(rows, remember, onRefused) {
      const explanations = rows.map((row) => ({
        ...choiceOf(firstValuesOf(row), remember),
        paymentId: row.key,
      }));
      books
        .execute('explainPayments', { explanations })
        .then(unwrap)
        .then(tell, (error: unknown) => {
          onRefused();
          notifyFailure(error);
        });
    },
    async send({ key }, values, options) {
      const explanation = {
        ...choiceOf(values, values.remember),
        paymentId: key,
        amount: values.amount,
      };
      const result = await books.execute(
        'explainPayments',
        { explanations: [explanation] },
        options,
      );
      if (result.ok) {
        tell(result.value);
        return result;
      }
      const problems = result.problems.map((problem) => ({
        ...problem,
        field: problem.field?.replace('explanations.0.', '') ?? '',
      }));
      return { ok: false, problems };
    },
  };
}
