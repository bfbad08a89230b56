import type { Books } from '#shared/books/books';
import { phrase } from '#shared/core/phrase';
import { compareText } from '#shared/core/text';
import { wrongUsage } from './failure';

const CANDIDATES_SHOWN = 5;

/** The card is of one counterparty, which the command line names by its name or tax number. */
export async function counterpartyFilter(
  books: Books,
  report: string,
  search: string | undefined,
): Promise<{ counterparty?: string }> {
  if ((report === 'counterparty-card') !== (search !== undefined)) {
    throw wrongUsage(
      phrase(
        'Opcji --counterparty wymaga raport counterparty-card, i tylko on ją przyjmuje.',
        'The report counterparty-card needs --counterparty, and no other report takes it.',
      ),
    );
  }
  if (search === undefined) return {};
  const found = await books.query('findCounterparties', { search, limit: Infinity });
  const exact = found.filter(({ name }) => compareText(name, search) === 0);
  const [only, ...others] = exact.length > 0 ? exact : found;
  if (only && others.length === 0) return { counterparty: only.id };
  const names = found.slice(0, CANDIDATES_SHOWN).map(({ name }) => name);
  throw wrongUsage(
    only
      ? phrase(
          `Do „${search}” pasuje kilku kontrahentów: ${names.join('; ')}.`,
          `Several counterparties match “${search}”: ${names.join('; ')}.`,
        )
      : phrase(`Nie ma kontrahenta „${search}”.`, `There is no counterparty “${search}”.`),
  );
}
