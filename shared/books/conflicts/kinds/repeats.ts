/** One thing that two desks each entered as a document of its own. */
import { phrase, type Phrase } from '#shared/core/phrase';
import type { BookDocument } from '#shared/domain/documents/document';
import { documents } from '../../documents/documents';
import { readSameNumbered } from '../../documents/issuer-numbers';
import { advanceSettlementList, valuationList } from '../../documents/lists';
import { readEntries } from '../../store/daybook-reading';
import type { Reader } from '../../store/table';
import type { Conflict, Detector, Remedy } from '../detector';
import { madeApart, pairsOf, readStanding, sidesOf, type Made } from '../made';
import { voiding } from '../remedies';
import { isCorrectedToZero } from './sales';

export interface RepeatWords {
  readonly kind: string;
  title(first: Made): Phrase;
  readonly text: Phrase;
  /** Left out, the later one is voided. */
  remedies?(reader: Reader, first: Made, second: Made): Promise<Remedy[]>;
}

/** The later one is always the one to go, so that two desks can never void one each. */
export async function repeated(
  reader: Reader,
  words: RepeatWords,
  [first, second]: readonly [Made, Made],
): Promise<Conflict> {
  const remedies = (await words.remedies?.(reader, first, second)) ?? voiding([second]);
  return {
    kind: words.kind,
    key: `${first.id} ${second.id}`,
    title: words.title(first),
    text: words.text,
    sides: await sidesOf(reader, [first, second]),
    remedies,
    isMended: (await isCorrectedToZero(reader, first)) || (await isCorrectedToZero(reader, second)),
    removes: remedies.length > 0 ? [second.id] : [],
  };
}

interface RepeatRule extends RepeatWords {
  concerns(document: BookDocument): boolean;
  /** The ids of the documents that may be the same thing as this one. */
  rivals(reader: Reader, document: BookDocument): Promise<readonly string[]>;
  areSame?(first: BookDocument, second: BookDocument): boolean;
}

export function detectRepeats(rule: RepeatRule): Detector {
  return {
    subjects: (fact) =>
      fact.type === 'document' && rule.concerns(fact.document) ? [fact.document.id] : [],
    async find(reader, id) {
      const stored = await reader.get(documents, id);
      const ids = new Set([id, ...(stored ? await rule.rivals(reader, stored.document) : [])]);
      if (ids.size < 2) return [];
      const pairs = pairsOf(await readStanding(reader, ids)).filter(
        ([first, second]) =>
          (first.id === id || second.id === id) &&
          madeApart(first, second) &&
          (rule.areSame?.(first.document, second.document) ?? true),
      );
      return Promise.all(pairs.map((pair) => repeated(reader, rule, pair)));
    },
  };
}

const idsOf = (entries: readonly { id: string }[]): string[] => entries.map(({ id }) => id);

export const purchases = detectRepeats({
  kind: 'entered-twice',
  title: ({ entry }) =>
    phrase(`Wprowadzono dwa razy: ${entry.number}`, `Entered twice: ${entry.number}`),
  text: phrase(
    'Dwa stanowiska wprowadziły dokument tego samego wystawcy o tym samym numerze, więc księgi i rejestr VAT liczą go podwójnie.',
    'Two desks entered a document with the same issuer and number, so the ledger and the VAT register count it twice.',
  ),
  concerns: (document) =>
    'supplierNumber' in document ||
    'reference' in document ||
    ('buyerNumber' in document && document.buyerNumber !== ''),
  rivals: readSameNumbered,
  areSame: (first, second) => first.party?.taxId !== '' || first.party.id === second.party?.id,
});

export const revaluations = detectRepeats({
  kind: 'revalued-twice',
  title: ({ entry }) =>
    phrase(`Wycena bilansowa dwa razy: ${entry.number}`, `Revalued twice: ${entry.number}`),
  text: phrase(
    'Dwa stanowiska wyceniły waluty na ten sam dzień, więc różnice są zaksięgowane podwójnie.',
    'Two desks revalued the currencies for the same day, so the differences are booked twice.',
  ),
  concerns: ({ kind }) => kind === 'revaluation',
  rivals: async (reader, { issueDate: day }) =>
    idsOf(
      await readEntries(reader, valuationList, {
        from: day,
        to: day,
        test: ({ kind }) => kind === 'revaluation',
      }),
    ),
});

const accountedIn = (document: BookDocument): string[] =>
  document.kind === 'advance-settlement'
    ? [...document.advances, ...document.expenses].map((line) => line.document.id)
    : [];

const readRestPayment = (reader: Reader, { document }: Made): Promise<Made[]> =>
  readStanding(
    reader,
    document.kind === 'advance-settlement' && document.restPaidBy ? [document.restPaidBy.id] : [],
  );

/** Where both paid the rest at once, the money most likely moved only once. */
async function voidingWithRest(reader: Reader, first: Made, second: Made): Promise<Remedy[]> {
  const [kept, surplus] = [
    await readRestPayment(reader, first),
    await readRestPayment(reader, second),
  ];
  if (kept.length === 0 || surplus.length === 0) return voiding([second]);
  const { number } = second.document;
  const label = phrase(
    `Pieniądze przeszły dwa razy: anuluj tylko ${number}`,
    `The money moved twice: void only ${number}`,
  );
  return [
    ...voiding([second, ...surplus]),
    ...voiding([second], label).map((remedy) => ({ ...remedy, name: 'void-settlement' })),
  ];
}

export const advanceSettlements = detectRepeats({
  kind: 'accounted-twice',
  title: ({ entry }) =>
    phrase(
      `Zaliczkę pracownika rozliczono dwa razy: ${entry.party}`,
      `Employee’s advance settled twice: ${entry.party}`,
    ),
  text: phrase(
    'Rozliczenia z dwóch stanowisk obejmują tę samą zaliczkę lub ten sam wydatek.',
    'The settlements of two desks cover the same advance or the same expense.',
  ),
  concerns: ({ kind }) => kind === 'advance-settlement',
  remedies: voidingWithRest,
  rivals: async (reader, { party }) =>
    idsOf(await readEntries(reader, advanceSettlementList, { partyIds: [party?.id ?? ''] })),
  areSame: (first, second) => accountedIn(first).some((id) => accountedIn(second).includes(id)),
});
