/** The same stretch of time, billed at two desks. */
import { earlierOf, type ClosedPeriod } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { phrase } from '#shared/core/phrase';
import { billingsIn, type Billing } from '#shared/domain/container-returns/month';
import type { BookDocument } from '#shared/domain/documents/document';
import { takenPeriods } from '#shared/domain/recurring/template';
import type { Fact, RecordKind } from '#shared/formats/journal/change';
import { returnOutlines } from '../../container-returns/outlines';
import { letterList } from '../../documents/lists';
import { readRecord } from '../../records/records';
import { readEntries } from '../../store/daybook-reading';
import type { Reader } from '../../store/table';
import type { Conflict, Detector } from '../detector';
import { readStanding } from '../made';
import { detectRepeats, repeated, type RepeatWords } from './repeats';
import { CORRECT_TO_ZERO } from './sales';

const overlap = (left: ClosedPeriod, right: ClosedPeriod): boolean =>
  left.from <= right.to && right.from <= left.to;

/** The record that a fact changes, if it is of the given kind. */
const recordOf =
  (kind: RecordKind) =>
  (fact: Fact): string[] =>
    fact.type === 'record' && fact.kind === kind ? [fact.id] : [];

async function billedTwice<Item extends { readonly invoice: { readonly id: Id } | null }>(
  reader: Reader,
  words: RepeatWords,
  items: readonly Item[],
  areSame: (left: Item, right: Item) => boolean,
): Promise<Conflict[]> {
  const found: Conflict[] = [];
  for (const [index, left] of items.entries()) {
    for (const right of items.slice(index + 1).filter((other) => areSame(left, other))) {
      const [first, second] = await readStanding(
        reader,
        [left, right].flatMap(({ invoice }) => invoice?.id ?? []),
      );
      if (first && second) found.push(await repeated(reader, words, [first, second]));
    }
  }
  return found;
}

const PERIOD: RepeatWords = {
  kind: 'period-billed-twice',
  title: ({ entry }) =>
    phrase(`Okres zafakturowano dwa razy: ${entry.party}`, `Period billed twice: ${entry.party}`),
  text: CORRECT_TO_ZERO,
};

export const recurringPeriods: Detector = {
  subjects: recordOf('recurringLog'),
  find: async (reader, id) =>
    billedTwice(
      reader,
      PERIOD,
      takenPeriods(await readRecord(reader, 'recurringLog', id)),
      overlap,
    ),
};

const RETURNS: RepeatWords = {
  kind: 'returns-billed-twice',
  title: ({ entry }) =>
    phrase(
      `Zwroty opakowań zafakturowano dwa razy: ${entry.party}`,
      `Container returns billed twice: ${entry.party}`,
    ),
  text: CORRECT_TO_ZERO,
};

function shareReturns(left: Billing, right: Billing): boolean {
  return Object.entries(left.keys).some(([month, keys]) => {
    const others = new Set(right.keys[month]);
    return keys.some((key) => others.has(key));
  });
}

export const containerMonths: Detector = {
  subjects: (fact) =>
    fact.type === 'record' && Object.keys(fact.fields).some((field) => field.startsWith('billing '))
      ? recordOf('returnsMonth')(fact).map((id) => id.split(' ')[0] ?? id)
      : [],
  async find(reader, counterpartyId) {
    // A late return is billed with a later month, so the two billings need not be of the same one.
    const outlines = (await reader.get(returnOutlines, counterpartyId)) ?? [];
    const all = outlines.flatMap((outline) => outline.billings);
    const isShared = (month: string): boolean =>
      all.filter(({ taken }) => month in taken).length > 1;
    const billings: Billing[] = [];
    for (const { month, billings: own } of outlines) {
      if (!own.some(({ taken }) => Object.keys(taken).some(isShared))) continue;
      const stored = await readRecord(reader, 'returnsMonth', `${counterpartyId} ${month}`);
      billings.push(...(stored ? billingsIn(stored) : []));
    }
    return billedTwice(reader, RETURNS, billings, shareReturns);
  },
};

const chargesOf = (document: BookDocument): (ClosedPeriod & { itemId: string })[] =>
  document.kind === 'interest-note'
    ? document.interest.charges.flatMap(({ itemId, periods }) =>
        periods.map(({ from, to }) => ({ itemId, from, to })),
      )
    : [];

export const interestNotes = detectRepeats({
  kind: 'interest-charged-twice',
  title: ({ entry }) =>
    phrase(`Odsetki naliczono dwa razy: ${entry.party}`, `Interest charged twice: ${entry.party}`),
  text: phrase(
    'Noty z dwóch stanowisk liczą odsetki od tego samego długu za te same dni. Czego nie obejmie pozostawiona nota, naliczy następna.',
    'The notes of two desks charge interest on the same debt for the same days. Whatever the remaining note leaves out, the next one will charge.',
  ),
  concerns: ({ kind }) => kind === 'interest-note',
  async rivals(reader, note) {
    const from = chargesOf(note)
      .map((charge) => charge.from)
      .reduce(earlierOf, note.issueDate);
    const test = ({ kind, partyId }: { kind: string; partyId: Id | null }): boolean =>
      kind === note.kind && partyId === note.party?.id;
    return (await readEntries(reader, letterList, { from, test })).map(({ id }) => id);
  },
  areSame: (first, second) =>
    chargesOf(first).some((one) =>
      chargesOf(second).some((other) => one.itemId === other.itemId && overlap(one, other)),
    ),
});
