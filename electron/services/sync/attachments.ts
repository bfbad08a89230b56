/**
 * The hub keeps a firm's files in one growing list, and a desk remembers how far it has read. New
 * local files wait in an outbox. Only when the list is not the one it knew does a desk compare all.
 */
import { createHash } from 'node:crypto';
import { Refusal } from '#shared/core/result';
import { LIMITS, markAfter, NO_FILES, type FilesMark } from '../../../hub/protocol';
import { rejection } from './batches';
import { fileNamer, lock, unlockOrRefuse } from './keyring';
import { syncProblem } from './problems';
import { LARGEST_BLOB } from './push';
import type { Session } from './session';

type Namer = (hash: string) => string;

const contextOf = ({ link }: Session, name: string): string => `${link.firm}/file/${name}`;

/** Null if the hub's list does not lead from one mark to the other. */
async function listBetween(
  { client, self }: Session,
  from: FilesMark,
  to: FilesMark,
): Promise<string[] | null> {
  const names: string[] = [];
  while (from.count + names.length < to.count) {
    const page = await client.call(self, 'listFiles', { after: from.count + names.length });
    if (page.names.length === 0) return null;
    names.push(...page.names.slice(0, to.count - from.count - names.length));
  }
  return names.reduce(markAfter, from).digest === to.digest ? names : null;
}

/** A file that is not what its name says does not keep the others from coming. */
async function download(
  session: Session,
  nameOf: Namer,
  after: number,
  wanted: readonly (string | null)[],
  onPage: (soundCount: number) => void,
): Promise<Refusal | null> {
  let fault: Refusal | null = null;
  for (let index = 0; index < wanted.length;) {
    const gap = wanted.indexOf(null, index);
    const most = (gap < 0 ? wanted.length : gap) - index;
    if (most === 0) {
      index++;
      continue;
    }
    const { blobs } = await session.client.call(session.self, 'getFiles', {
      after: after + index,
      most,
    });
    if (blobs.length === 0) throw new Refusal(syncProblem('hub-busy'));
    for (const blob of blobs.slice(0, most)) {
      const name = wanted[index++] ?? '';
      try {
        const content = unlockOrRefuse(session, contextOf(session, name), blob);
        const hash = createHash('sha256').update(content).digest('hex');
        if (nameOf(hash) !== name) throw rejection('altered');
        await session.storage.files.receive(hash, content);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        fault = error;
      }
    }
    onPage(fault ? 0 : index);
  }
  return fault;
}

async function upload(
  session: Session,
  key: Buffer,
  start: FilesMark,
  unsent: ReadonlyMap<string, string>,
): Promise<{ mark: FilesMark; tooLarge: string[] }> {
  const tooLarge: string[] = [];
  let mark = start;
  let page = new Map<string, Buffer>();
  let size = 0;
  const send = async (): Promise<void> => {
    if (page.size === 0) return;
    const input = { after: mark, names: [...page.keys()] };
    await session.client.call(session.self, 'putFiles', input, { blobs: [...page.values()] });
    mark = input.names.reduce(markAfter, mark);
    page = new Map();
    size = 0;
  };
  for (const [name, hash] of unsent) {
    const content = await session.storage.files.read(hash);
    if (!content) continue;
    if (content.length > LARGEST_BLOB) {
      tooLarge.push(hash);
      continue;
    }
    if (size + content.length > LIMITS.pageBytes || page.size === LIMITS.pageRecords) await send();
    page.set(name, lock(key, contextOf(session, name), content));
    size += content.length;
  }
  await send();
  return { mark, tooLarge };
}

/** Answers with what went wrong for single files, if anything did. */
export async function exchangeFiles(
  session: Session,
  key: Buffer,
  end: FilesMark,
  onFile: () => void,
): Promise<Refusal | null> {
  const { link, storage, keyring, history } = session;
  const outbox = await storage.files.listUnsent();
  if (outbox.length === 0 && link.files?.digest === end.digest) return null;
  const nameOf = fileNamer(keyring, history);
  const added = link.files && (await listBetween(session, link.files, end));
  const names = added ?? (await listBetween(session, NO_FILES, end));
  if (!names) throw new Refusal(syncProblem('hub-busy'));
  const hashes = added ? outbox : await storage.files.list();
  const local = new Map(hashes.map((hash) => [nameOf(hash), hash]));
  const wanted = names.map((name) => (local.has(name) ? null : name));
  let passed = 0;
  const fault = await download(session, nameOf, end.count - names.length, wanted, (count) => {
    // After a full comparison the mark waits, since it also says that nothing is left to send.
    if (added && link.files) link.files = names.slice(passed, count).reduce(markAfter, link.files);
    passed = count;
    onFile();
  });
  for (const name of names) local.delete(name);
  const { mark, tooLarge } = await upload(session, key, end, local);
  if (!fault) link.files = mark;
  await storage.files.markSent(outbox.filter((hash) => !tooLarge.includes(hash)));
  return fault ?? (tooLarge.length > 0 ? new Refusal(syncProblem('too-large-to-sync')) : null);
}
