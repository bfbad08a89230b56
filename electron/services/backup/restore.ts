/**
 * An archive is unpacked beside the companies and checked there. Only then does each company
 * appear, by one rename. No existing file is ever replaced or deleted.
 */
import { rename, rm, rmdir, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Id } from '#shared/core/ids';
import { isRefusal, Refusal, type Problem } from '#shared/core/result';
import { parseNip } from '#shared/domain/counterparties/identifiers';
import type { CompanyEntry } from '#shared/host';
import type { RestoreChoices, Restored } from '#shared/hosts/backup';
import { listCompanies } from '../companies';
import { companiesFolder, companyPath } from '../data-folder';
import { asWriteRefusal, ensureFolder, errorCode, syncFolder, withFile } from '../files';
import type { Identity } from '../identity';
import { listJournalFiles } from '../journal/journals';
import { checkFile } from '../journal/reading';
import { readTail } from '../journal/tail';
import type { FileHeading, Manifest } from './contents';
import { damaged } from './frames';
import { noteGoodBackup } from './notes';
import { backupProblem } from './problems';
import { readBackup } from './read';

type Archived = Manifest['companies'][number];

export interface RestoreOrder extends RestoreChoices {
  readonly dataFolder: string;
  readonly identity: Pick<Identity, 'becomeNewDesk'>;
  readonly path: string;
  /** The NIP or id of the one company that is wanted. */
  readonly only?: string | undefined;
  readonly onProgress?: ((done: number) => void) | undefined;
}

async function isDamaged(dataFolder: string, companyId: Id): Promise<boolean> {
  try {
    for (const file of await listJournalFiles(dataFolder, companyId))
      await checkFile(file, (await readTail(file)).end.offset);
    return false;
  } catch (error) {
    if (isRefusal(error, 'journal-damaged')) return true;
    throw error;
  }
}

async function clashOf(
  { dataFolder, keepsBoth }: RestoreOrder,
  present: readonly CompanyEntry[],
  { id, nip, name }: Archived,
): Promise<Problem | null> {
  if (present.some((company) => company.id === id)) {
    if (!(await isDamaged(dataFolder, id))) return backupProblem('books-exist', name);
    return keepsBoth ? null : backupProblem('damaged-books-exist', name);
  }
  const twin = present.find((company) => company.nip === nip && nip !== '');
  return twin && !keepsBoth ? backupProblem('same-nip-exists', twin.name) : null;
}

async function choose(
  order: RestoreOrder,
  { companies }: Manifest,
): Promise<Pick<Restored, 'skipped'> & { wanted: Archived[] }> {
  const { only } = order;
  const asked = companies.filter(
    ({ id, nip }) => only === undefined || id === only || nip === parseNip(only),
  );
  if (asked.length === 0) throw new Refusal(backupProblem('not-in-backup', only ?? ''));
  const present = await listCompanies(order.dataFolder);
  const clashes = await Promise.all(asked.map((company) => clashOf(order, present, company)));
  const skipped = clashes.filter((clash) => clash !== null);
  if (skipped.length === asked.length) throw new Refusal(...skipped);
  return { wanted: asked.filter((_, index) => clashes[index] === null), skipped };
}

async function unpack(
  staging: string,
  file: FileHeading,
  data: AsyncIterable<Buffer>,
): Promise<string> {
  const path = companyPath(staging, file.company, ...file.path.split('/'));
  await ensureFolder(dirname(path));
  await withFile(path, 'wx', async (handle) => {
    await writeFile(handle, data);
    await handle.sync();
  });
  return dirname(path);
}

async function checkCompany(staging: string, id: Id): Promise<void> {
  if (await isDamaged(staging, id)) throw damaged();
  if (!(await listCompanies(staging)).some((company) => company.id === id)) throw damaged();
}

async function moveIn(dataFolder: string, staging: string, id: Id): Promise<void> {
  const place = companyPath(dataFolder, id);
  await ensureFolder(companiesFolder(dataFolder));
  // Damaged books, or what is left of a company whose journal has gone.
  if (await stat(place).catch(() => null)) {
    const aside = join(dataFolder, 'set-aside', `${id}-${Date.now()}`);
    await ensureFolder(dirname(aside));
    await rename(place, aside);
  }
  await rename(companyPath(staging, id), place);
  await syncFolder(companiesFolder(dataFolder));
}

/** The caller holds the data folder. */
export async function restoreBackup(order: RestoreOrder): Promise<Restored> {
  const { dataFolder, identity, path, passphrase, onProgress } = order;
  const staging = join(dataFolder, 'restoring', 'unpacked');
  const folders = new Set<string>();
  let choice: Awaited<ReturnType<typeof choose>> = { wanted: [], skipped: [] };
  try {
    await rm(staging, { recursive: true, force: true });
    const { madeAt, isEncrypted } = await readBackup(path, {
      passphrase,
      onProgress,
      onManifest: async (manifest) => void (choice = await choose(order, manifest)),
      async onFile(file, data) {
        if (choice.wanted.some(({ id }) => id === file.company))
          folders.add(await unpack(staging, file, data));
      },
    });
    const { wanted, skipped } = choice;
    for (const folder of folders) await syncFolder(folder);
    for (const { id } of wanted) await checkCompany(staging, id);
    for (const { id, desk } of wanted) {
      await moveIn(dataFolder, staging, id);
      await identity.becomeNewDesk(id, undefined, desk);
      await noteGoodBackup(dataFolder, id, madeAt);
    }
    const companies = wanted.map(({ id, name, nip }) => ({ id, name, nip }));
    return { madeAt, wasEncrypted: isEncrypted, companies, skipped };
  } catch (error) {
    // A name that is both a file's and a folder's.
    throw ['EEXIST', 'ENOTDIR'].includes(errorCode(error) ?? '')
      ? damaged()
      : asWriteRefusal(error);
  } finally {
    await rm(staging, { recursive: true, force: true });
    await rmdir(dirname(staging)).catch(() => undefined);
  }
}
