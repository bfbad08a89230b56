import { amountToText } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { unwrap } from '#shared/core/result';
import { changeCompanyBooks, readCompanyBooks } from './books';
import { mustBeOneOf, refusal } from './failure';
import { print, type Context } from './terminal';

const ACKNOWLEDGE = { name: 'acknowledge', label: phrase('Zostaw tak', 'Leave as it is') };

export async function list(context: Context): Promise<void> {
  const { language } = context;
  const { books } = await readCompanyBooks(context);
  const { open, isComplete } = await books.query('conflicts', undefined);
  const conflicts = open.map(({ id, kind, title, text, sides, remedies, needsRemedy }) => ({
    id,
    kind,
    title: title[language],
    text: text[language],
    facts: sides.map(({ what, date = null, money, desk, author, at }) => ({
      what: what[language],
      date,
      amount: money ? amountToText(money.amount) : null,
      currency: money?.currency ?? null,
      desk: desk[language],
      author,
      at,
    })),
    remedies: [...remedies, ...(needsRemedy ? [] : [ACKNOWLEDGE])].map(({ name, label }) => ({
      name,
      label: label[language],
    })),
  }));
  await print(`${JSON.stringify({ conflicts, isComplete }, null, 2)}\n`);
}

export function resolve(context: Context, conflictId: string, remedy: string): Promise<void> {
  return changeCompanyBooks(context, false, async ({ books }) => {
    const conflict = (await books.query('conflicts', undefined)).open.find(
      ({ id }) => id === conflictId,
    );
    if (!conflict)
      throw refusal(
        phrase(
          `Nie ma otwartego konfliktu ${conflictId}.`,
          `There is no open conflict ${conflictId}.`,
        ),
      );
    const names = [...conflict.remedies, ACKNOWLEDGE].map(({ name }) => name);
    if (!names.includes(remedy)) throw mustBeOneOf('remedy', remedy, names);
    unwrap(
      remedy === ACKNOWLEDGE.name
        ? await books.execute('acknowledgeConflict', { conflictId })
        : await books.execute('resolveConflict', { conflictId, remedy }),
    );
  });
}
