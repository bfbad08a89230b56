/** A document that two desks each took back, which takes it out of the books twice. */
import { phrase } from '#shared/core/phrase';
import { predecessorsOf } from '#shared/domain/documents/document';
import type { Fact } from '#shared/formats/journal/change';
import { standings } from '../../documents/standing';
import type { Reader } from '../../store/table';
import type { Conflict, Detector } from '../detector';
import { readMade, readStanding, sidesOf, touchedBy, type Made } from '../made';
import { reverseUndoing } from '../remedies';

/** The documents whose followers this fact changes, and the new one, whose followers may have come first. */
export function followedIn(fact: Fact, reader: Reader): string[] | Promise<string[]> {
  const idsOf = (document: Awaited<ReturnType<typeof touchedBy>>): string[] =>
    document ? [document, ...predecessorsOf(document)].map(({ id }) => id) : [];
  const touched = touchedBy(fact, reader);
  return touched instanceof Promise ? touched.then(idsOf) : idsOf(touched);
}

/** An unsettling takes back one clearing, and the others take back all that was left. */
const REACH: Readonly<Record<string, number>> = { voiding: 3, unmatching: 2, unsettling: 1 };

export const isUndoing = ({ kind }: { readonly kind: string }): boolean => kind in REACH;

const clearingsOf = ({ document }: Made): number[] =>
  document.effects.openItems.flatMap(({ clears }) => clears?.clearing ?? []);

function repeats(later: Made, kept: Made): boolean {
  if (later.entry.kind !== 'unsettling') return true;
  return clearingsOf(later).some((clearing) => clearingsOf(kept).includes(clearing));
}

async function undoneTwice(
  reader: Reader,
  original: Made,
  kept: Made,
  surplus: Made,
): Promise<Conflict> {
  const { number } = original.entry;
  const second = surplus.document.number;
  return {
    kind: 'voided-twice',
    key: surplus.id,
    title:
      surplus.entry.kind === 'voiding'
        ? phrase(`Anulowano dwa razy: ${number}`, `Voided twice: ${number}`)
        : phrase(`Cofnięto dwa razy: ${number}`, `Taken back twice: ${number}`),
    text: phrase(
      'Dwa stanowiska wycofały to samo, więc księgi i rejestry odejmują to podwójnie. Wystarczy unieważnić jedno z wycofań.',
      'Two desks took back the same thing, so the ledger and the registers subtract it twice. Cancelling one of the two puts that right.',
    ),
    sides: await sidesOf(reader, [original, kept, surplus]),
    remedies: [
      {
        name: 'reverse',
        label: phrase(`Unieważnij ${second}`, `Cancel ${second}`),
        right: 'void',
        work: (bench) => reverseUndoing(bench, surplus, original.id),
      },
    ],
    needsRemedy: true,
    explains: [`settled ${original.id}`, `voided ${original.id}`],
    removes: [surplus.id],
  };
}

export const undoings: Detector = {
  subjects: followedIn,
  async find(reader, id) {
    const ids = ((await reader.get(standings, id))?.followers ?? [])
      .filter(isUndoing)
      .map((one) => one.id);
    const original = ids.length > 1 ? await readMade(reader, id) : undefined;
    if (!original) return [];
    // The one that takes back the most is kept. The sort is stable, so among equals it is the first.
    const undone = (await readStanding(reader, ids)).sort(
      (left, right) =>
        (REACH[right.entry.kind] ?? 0) - (REACH[left.entry.kind] ?? 0) ||
        clearingsOf(right).length - clearingsOf(left).length,
    );
    return Promise.all(
      undone.flatMap((later, index) => {
        const kept = undone.slice(0, index).find((one) => repeats(later, one));
        return kept ? [undoneTwice(reader, original, kept, later)] : [];
      }),
    );
  },
};
