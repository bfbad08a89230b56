/** Documents and record versions together with the desk that made them. */
import { isPresent } from '#shared/core/collections';
import type { Id } from '#shared/core/ids';
import { HOME_CURRENCY } from '#shared/core/money';
import { phraseBy, type Phrase } from '#shared/core/phrase';
import { compareExactly } from '#shared/core/text';
import { isOutsideSeries, type Side } from '#shared/domain/conflicts/conflict';
import { areUnaware, type Origin } from '#shared/domain/desks/origin';
import { DOCUMENT_KIND_NAMES, type BookDocument } from '#shared/domain/documents/document';
import type { Fact } from '#shared/formats/journal/change';
import { readDeskName } from '../desks/desks';
import { readFounder } from '../desks/holding';
import { documents, type StoredDocument } from '../documents/documents';
import type { DocumentEntry } from '../documents/lists';
import { isVoided, standings, type Standing } from '../documents/standing';
import type { RecordVersion } from '../records/records';
import type { Reader } from '../store/table';
import { onceWriters } from './once';

export interface Made extends Omit<StoredDocument, 'origin'> {
  readonly id: Id;
  readonly entry: DocumentEntry;
  readonly standing: Standing;
  /** Several only on a remedy's document that several desks wrote. */
  readonly origins: readonly Origin[];
}

/** What was stored with no origin is the first desk's, from before it had met another. */
export async function orFounders(
  reader: Reader,
  origin: Origin | undefined,
  clock: number,
): Promise<Origin> {
  return origin ?? { device: (await readFounder(reader)) ?? '', sequence: clock, seen: {} };
}

export async function readMade(reader: Reader, id: Id): Promise<Made | undefined> {
  const [stored, standing] = await Promise.all([
    reader.get(documents, id),
    reader.get(standings, id),
  ]);
  if (!stored || !standing?.entry) return undefined;
  const { entry } = standing;
  const origins = isOutsideSeries(stored.document)
    ? ((await reader.get(onceWriters, id)) ?? [])
    : [await orFounders(reader, stored.origin, entry.order)];
  return { ...stored, id, entry, standing, origins };
}

/** Those that have arrived and are not voided, in the order of the logical clock. */
export async function readStanding(reader: Reader, ids: Iterable<Id>): Promise<Made[]> {
  return (await Promise.all(Array.from(new Set(ids), (id) => readMade(reader, id))))
    .filter(isPresent)
    .filter(({ standing }) => !isVoided(standing))
    .sort(
      (left, right) => left.entry.order - right.entry.order || compareExactly(left.id, right.id),
    );
}

export function madeApart(left: Made, right: Made): boolean {
  return left.origins.every((one) => right.origins.every((other) => areUnaware(one, other)));
}

/** Every two of them, each pair in the order given. */
export function pairsOf<Item>(items: readonly Item[]): [earlier: Item, later: Item][] {
  return items.flatMap((later, index) =>
    items.slice(0, index).map((earlier): [Item, Item] => [earlier, later]),
  );
}

/** The document that a fact adds or, if that is a voiding, the one that it voids. */
export function touchedBy(
  fact: Fact,
  reader: Reader,
): Promise<BookDocument | undefined> | BookDocument | undefined {
  if (fact.type !== 'document') return undefined;
  if (fact.document.kind !== 'voiding') return fact.document;
  return reader.get(documents, fact.document.voids.id).then((stored) => stored?.document);
}

/** Subjects that follow from that document. */
export function byDocument(name: (document: BookDocument) => readonly string[]) {
  const nameIfAny = (document: BookDocument | undefined): readonly string[] =>
    document ? name(document) : [];
  return (fact: Fact, reader: Reader): readonly string[] | Promise<readonly string[]> => {
    const touched = touchedBy(fact, reader);
    return touched instanceof Promise ? touched.then(nameIfAny) : nameIfAny(touched);
  };
}

export async function sideOf(
  reader: Reader,
  { id, entry, origins, author, at }: Made,
): Promise<Side> {
  const { kind, number, ownNumber, party, date, gross, foreign } = entry;
  const amount = foreign?.gross ?? gross;
  const numbers = ownNumber ? `${number} (${ownNumber})` : number;
  return {
    link: { to: 'document', id },
    what: phraseBy(
      (language) => `${DOCUMENT_KIND_NAMES[kind][language]} ${numbers}${party && `, ${party}`}`,
    ),
    date,
    ...(amount !== 0 && { money: { amount, currency: foreign?.currency ?? HOME_CURRENCY } }),
    desk: await readDeskName(reader, origins[0]?.device ?? ''),
    author,
    at,
  };
}

export function sidesOf(reader: Reader, made: readonly Made[]): Promise<Side[]> {
  return Promise.all(made.map((one) => sideOf(reader, one)));
}

export function originOfVersion({ origin, device, clock }: RecordVersion<unknown>): Origin {
  return origin ?? { device, sequence: clock, seen: {} };
}

export async function sideOfVersion(
  reader: Reader,
  { device, author, at }: RecordVersion<unknown>,
  what: Phrase,
  link: Side['link'],
): Promise<Side> {
  return { link, what, desk: await readDeskName(reader, device), author, at };
}
