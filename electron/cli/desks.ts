import type { Books } from '#shared/books/books';
import type { DeskView } from '#shared/books/desks/queries';
import { phrase, type Phrase } from '#shared/core/phrase';
import { unwrap } from '#shared/core/result';
import { compareText } from '#shared/core/text';
import { changeCompanyBooks, readCompanyBooks } from './books';
import { refusal } from './failure';
import { print, say, type Context } from './terminal';

const isCalled = (name: Phrase, typed: string): boolean =>
  Object.values(name).some((one) => compareText(one, typed) === 0);

function only<Item>(found: readonly Item[], typed: string): Item {
  const [match, ...others] = found;
  if (match && others.length === 0) return match;
  throw refusal(
    phrase(
      `„${typed}” nie wskazuje dokładnie jednej pozycji. Nazwy i identyfikatory pokaże „rachuba desks”.`,
      `“${typed}” does not name exactly one thing. “rachuba desks” shows the names and ids.`,
    ),
  );
}

async function findDesk(books: Books, typed: string): Promise<DeskView> {
  const all = await books.query('desks', undefined);
  return only(
    all.filter(
      ({ id, mark, name, replacedBy }) =>
        id === typed || mark === typed.toUpperCase() || (!replacedBy && isCalled(name, typed)),
    ),
    typed,
  );
}

async function findThisDesk(books: Books): Promise<DeskView> {
  return only(
    (await books.query('desks', undefined)).filter(({ isThisDesk }) => isThisDesk),
    '',
  );
}

export async function list(context: Context): Promise<void> {
  const { language } = context;
  const { books } = await readCompanyBooks(context);
  const desks = (await books.query('desks', undefined)).map(
    ({ name, replacedBy, held, ...desk }) => ({
      ...desk,
      name: name[language],
      replacedBy: replacedBy?.[language] ?? null,
      holds: held.map(({ id, type, isOnItsWay, ...one }) => ({
        id,
        type: type[language],
        name: one.name[language],
        isOnItsWay,
      })),
    }),
  );
  await print(`${JSON.stringify({ desks }, null, 2)}\n`);
}

export function rename(context: Context, name: string): Promise<void> {
  return changeCompanyBooks({ ...context, knowsOfCopy: true }, false, async ({ books }) => {
    unwrap(await books.execute('nameDesk', { deskId: (await findThisDesk(books)).id, name }));
    unwrap(await books.execute('keepDeskApart', {}));
  });
}

export function carryOn(context: Context, typed: string | undefined): Promise<void> {
  const quiet = { ...context, knowsOfCopy: true };
  return changeCompanyBooks(quiet, false, async ({ host, companyId, books }) => {
    const offer = await books.query('succession', await host.describeDesk(companyId));
    const former = typed === undefined ? offer?.former : await findDesk(books, typed);
    if (!former) {
      throw refusal(
        phrase(
          'Nie wiadomo, które stanowisko ma zastąpić ten folder. Podaj jedno z tych, które pokazuje „rachuba desks”.',
          'There is no desk that this folder is known to replace. Name one of those that “rachuba desks” shows.',
        ),
      );
    }
    unwrap(await books.execute('replaceDesk', { deskId: former.id }, { accepted: 'all' }));
    const series = await books.query('series', {});
    const next = series.find(
      ({ kind, onThisDesk, archived, preferred }) =>
        kind === 'sales-invoice' && onThisDesk && preferred && !archived,
    )?.nextNumber;
    say(
      context,
      phrase(
        `Ten folder zastępuje „${former.name.pl}”. Następna faktura to ${next}. Nie pracuj już na starym folderze, bo numery się powtórzą.`,
        `This folder replaces “${former.name.en}”. The next invoice is ${next}. Do not work in the old folder again, or numbers will repeat.`,
      ),
    );
  });
}

export function move(
  context: Context,
  command: 'handOver' | 'takeOver',
  typedDesk: string,
  things: readonly string[],
  isSure: boolean,
): Promise<void> {
  return changeCompanyBooks(context, false, async ({ books }) => {
    const other = await findDesk(books, typedDesk);
    const { held } = command === 'takeOver' ? other : await findThisDesk(books);
    const ids = things.map(
      (typed) =>
        only(
          held.filter(({ id, name }) => id === typed || isCalled(name, typed)),
          typed,
        ).id,
    );
    const result = await books.execute(
      command,
      { deskId: other.id, ids },
      { accepted: isSure ? 'all' : [] },
    );
    const [problem] = result.ok ? [] : result.problems;
    if (problem?.code === 'desk-may-be-alive')
      throw refusal(
        phrase(
          `${problem.message.pl} Potwierdź przez --yes.`,
          `${problem.message.en} Confirm with --yes.`,
        ),
      );
    unwrap(result);
  });
}
