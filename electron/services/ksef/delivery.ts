/** Sending exactly once: settle what earlier sessions left open, and only then send the rest. */
import { groupBy } from '#shared/core/collections';
import { problemsOf, type Problem } from '#shared/core/result';
import type { KsefState } from '#shared/domain/ksef/exchange';
import type { Client } from './client';
import { ksefProblem } from './problems';
import type { SessionKind, SessionNote, SessionNotes } from './session-notes';
import { OPENERS, type Parcel, type Shipment } from './sessions';
import { settle } from './settling';

/** KSeF takes thirty single invoices a minute. */
const LARGEST_INTERACTIVE = 20;
const LARGEST_SESSION = 10_000;

export interface Dispatch {
  readonly notes: SessionNotes;
  readonly connect: () => Promise<Client>;
  readonly keep: (file: Buffer) => Promise<string>;
}

function kindFor(parcel: Parcel, isMany: boolean): SessionKind {
  if (parcel.replacesHash !== undefined) return 'online';
  return isMany || parcel.xml.includes('<Zalacznik>') ? 'batch' : 'online';
}

function shipmentsOf(parcels: readonly Parcel[]): { kind: SessionKind; parcels: Shipment }[] {
  const isMany = parcels.length > LARGEST_INTERACTIVE;
  const groups = groupBy(parcels.slice(0, LARGEST_SESSION), (parcel) =>
    kindFor(parcel, isMany) === 'batch' ? `${parcel.form} ${parcel.offline}` : parcel.form,
  );
  return [...groups.values()].flatMap(([first, ...others]) =>
    first ? [{ kind: kindFor(first, isMany), parcels: [first, ...others] }] : [],
  );
}

function firstProblem(error: unknown): Problem {
  return problemsOf(error)[0] ?? ksefProblem('ksef-unreachable');
}

/** Answers with each file's state, by its hash. */
export async function deliver(
  { notes, connect, keep }: Dispatch,
  parcels: readonly Parcel[],
): Promise<(hash: string) => KsefState> {
  const known = await notes.list();
  const noteOf = (hash: string): SessionNote | undefined =>
    known.find(({ files }) => hash in files);
  const troubles = new Map<string, Problem>();
  const blame = (hashes: readonly string[], error: unknown): void => {
    for (const hash of hashes) troubles.set(hash, firstProblem(error));
  };
  const release = (hash: string, why: Problem): void => void troubles.set(hash, why);

  // One session's trouble must not hold up the others.
  async function settleNote(client: Client, note: SessionNote): Promise<void> {
    await settle({ client, keep, release }, note).catch((error: unknown) =>
      blame(Object.keys(note.files), error),
    );
    await notes.save(note);
  }

  async function ship(client: Client, kind: SessionKind, shipment: Shipment): Promise<void> {
    const session = await OPENERS[kind](client, shipment);
    const files = Object.fromEntries(shipment.map(({ hash }) => [hash, null]));
    const note: SessionNote = { reference: session.reference, kind, isClosed: false, files };
    await notes.save(note);
    known.push(note);
    try {
      await session.fill(note);
    } finally {
      await settleNote(client, note);
    }
  }

  const undecided = [...new Map(parcels.map((one) => [one.hash, one])).values()].filter(
    ({ hash }) => !noteOf(hash)?.files[hash],
  );
  const hashesOf = (some: readonly Parcel[]): string[] => some.map(({ hash }) => hash);
  try {
    if (undecided.length > 0) {
      const client = await connect();
      for (const note of new Set(hashesOf(undecided).map(noteOf))) {
        if (note) await settleNote(client, note);
      }
      for (const { kind, parcels } of shipmentsOf(undecided.filter(({ hash }) => !noteOf(hash)))) {
        for (const { hash } of parcels) troubles.delete(hash);
        await ship(client, kind, parcels).catch((error: unknown) =>
          blame(hashesOf(parcels), error),
        );
      }
    }
  } catch (error) {
    blame(hashesOf(undecided), error);
  }

  return (hash) => {
    const note = noteOf(hash);
    const problem = troubles.get(hash) ?? null;
    if (note) return note.files[hash] ?? { name: 'sent', problem };
    return { name: 'waiting', problem: problem ?? ksefProblem('ksef-working') };
  };
}

export async function forgetDelivered(
  notes: SessionNotes,
  hashes: readonly string[],
): Promise<void> {
  for (const note of await notes.list()) {
    // A file whose outcome is still unknown keeps its note, whatever the books say.
    const decided = hashes.filter((hash) => note.files[hash]);
    for (const hash of decided) delete note.files[hash];
    if (decided.length > 0) await notes.save(note);
  }
}
