/**
 * This desk's note of each session: which files may have gone into it, and what became of them.
 * A note is on the disk before its first file is sent. A file that is in no note is not in KSeF,
 * or else the books already have its outcome.
 */
import { createHash } from 'node:crypto';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { KsefState } from '#shared/domain/ksef/exchange';
import { listFolder, readJsonIfSound, replaceFile } from '../files';

export type SessionKind = 'online' | 'batch';
export type Verdict = Extract<KsefState, { name: 'accepted' | 'rejected' }>;

export interface SessionNote {
  readonly reference: string;
  readonly kind: SessionKind;
  isClosed: boolean;
  /** By each file's hash. Null until KSeF has spoken. */
  readonly files: Record<string, Verdict | null>;
}

export interface SessionNotes {
  list(): Promise<SessionNote[]>;
  /** A note with no files left is removed. */
  save(note: SessionNote): Promise<void>;
}

function isNote(value: unknown): value is SessionNote {
  return typeof value === 'object' && value !== null && 'reference' in value && 'files' in value;
}

export function sessionNotesIn(folder: string): SessionNotes {
  return {
    async list() {
      const names = (await listFolder(folder)).filter((name) => name.endsWith('.json'));
      const notes = await Promise.all(names.map((name) => readJsonIfSound(join(folder, name))));
      return notes.filter(isNote);
    },
    save(note) {
      // KSeF's text never becomes part of a path.
      const name = createHash('sha256').update(note.reference).digest('hex').slice(0, 32);
      const path = join(folder, `${name}.json`);
      return Object.keys(note.files).length === 0
        ? rm(path, { force: true })
        : replaceFile(path, JSON.stringify(note));
    },
  };
}
