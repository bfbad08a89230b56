/**
 * Baskets are kept twice. The browser's storage is written at once, so it survives a reload in the
 * middle of a scan. A draft file follows, and survives the browser being killed or wiped.
 */
import type { Id } from '#shared/core/ids';
import { host } from '../../app/host';
import { notifyFailure } from '../../app/notices';
import type { Kept } from './counter/state';

interface Copy {
  readonly revision: number;
  readonly kept: Kept;
}

export interface Keeping {
  readonly kept: Kept | null;
  readonly save: (kept: Kept) => void;
}

function readCopy(text: string | null | undefined): Copy | null {
  try {
    const copy = JSON.parse(text ?? 'null') as Copy | null;
    return Array.isArray(copy?.kept.cart.basket.lines) ? copy : null;
  } catch {
    return null;
  }
}

export async function openKeeping(companyId: Id, tillId: Id): Promise<Keeping> {
  const id = `baskets-${tillId}`;
  const key = `${companyId} ${id}`;
  const draft = (await host.listDrafts(companyId)).find((one) => one.id === id);
  const [local, filed] = [readCopy(localStorage.getItem(key)), readCopy(draft?.values)];
  const newest = (local?.revision ?? 0) > (filed?.revision ?? 0) ? local : filed;
  let revision = newest?.revision ?? 0;
  let unwritten: string | null = null;
  let writing = Promise.resolve();

  /** Of the changes made during a write, only the last is written. */
  async function write(): Promise<void> {
    const values = unwritten;
    unwritten = null;
    if (values === null) return;
    const savedAt = new Date().toISOString();
    await host.saveDraft(companyId, { id, form: 'till', title: '', savedAt, values });
  }

  return {
    kept: newest?.kept ?? null,
    save(kept) {
      revision += 1;
      unwritten = JSON.stringify({ revision, kept });
      try {
        localStorage.setItem(key, unwritten);
      } catch {
        // The storage is full, which leaves the file.
      }
      writing = writing.then(write).catch(notifyFailure);
    },
  };
}
