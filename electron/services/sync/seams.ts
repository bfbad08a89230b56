/** All that the sync engine knows of the world, so that tests can run it without disk or network. */
import type { Id } from '#shared/core/ids';
import type { JournalPosition } from '#shared/formats/journal/change';

/** The changes after `at` leave `from` and become a journal of their own. */
export interface Fork {
  readonly from: Id;
  readonly at: JournalPosition;
}

export interface SyncedJournals {
  ends(): Promise<Readonly<Record<Id, JournalPosition>>>;
  /** About `size` bytes of whole lines, from the byte `offset`. */
  read(desk: Id, offset: number, size: number): Promise<Buffer>;
  /** Appends checked lines, durably. Refuses unless the journal still ends at `after`. */
  receive(desk: Id, after: JournalPosition, lines: Buffer, end: JournalPosition): Promise<void>;
  /** If `from` is this desk, it continues as a new one. */
  moveFork(fork: Fork): Promise<void>;
  thisDesk(): Promise<Id>;
  becomeNewDesk(): Promise<Id>;
}

export interface SyncedFiles {
  list: () => Promise<string[]>;
  /** Files saved here that the hub may not have. */
  listUnsent(): Promise<string[]>;
  markSent(hashes: readonly string[]): Promise<void>;
  read(hash: string): Promise<Buffer | null>;
  receive(hash: string, content: Buffer): Promise<void>;
}

/** A company syncs if it has this note. */
export const LINK_NOTE = 'link';

/** Named texts, each replaced whole or not at all. */
export interface Notes {
  read(name: string): Promise<string | null>;
  save(name: string, text: string): Promise<void>;
  forget(name: string): Promise<void>;
}

/** One company in one data folder. */
export interface DeskStorage {
  readonly journals: SyncedJournals;
  readonly files: SyncedFiles;
  readonly notes: Notes;
  /** This desk's private key. */
  readonly secret: {
    read(): Promise<string | null>;
    save(text: string): Promise<void>;
    forget(): Promise<void>;
  };
}

/** Carries one request to the hub at an address. Throws if no answer comes back. */
export type Transport = (address: string, request: Buffer, signal?: AbortSignal) => Promise<Buffer>;

export interface Surroundings {
  readonly transport: Transport;
  /** Only for showing times. It may be wrong by any amount. */
  readonly now: () => Date;
  readonly computer: string;
}
