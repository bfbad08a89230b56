/** The companies in a data folder. */
import { rm } from 'node:fs/promises';
import { z } from 'zod';
import { ID_PATTERN, type Id } from '#shared/core/ids';
import { isPresent } from '#shared/core/collections';
import { phrase } from '#shared/core/phrase';
import { defineProblems, Refusal } from '#shared/core/result';
import { JOURNAL_START, type Change } from '#shared/formats/journal/change';
import type { CompanyEntry, CompanyLabel } from '#shared/host';
import { companiesFolder, companyPath } from './data-folder';
import { listFolder, readJsonIfSound, replaceFile } from './files';
import { listJournalFiles } from './journal/journals';
import { readStretch, type JournalFile } from './journal/reading';
import { readTail } from './journal/tail';

export const companyLabel = z.object({
  name: z.string().max(512),
  nip: z.string().max(10),
  demo: z.boolean(),
});

export function labelCompany(
  dataFolder: string,
  companyId: Id,
  label: CompanyLabel,
): Promise<void> {
  return replaceFile(
    companyPath(dataFolder, companyId, 'label.json'),
    `${JSON.stringify(label)}\n`,
  );
}

/** The label is only a convenience. Without it, the change that created the company will do. */
async function readFoundingLabel(file: JournalFile): Promise<CompanyLabel | null> {
  const { end } = await readTail(file);
  if (end.sequence === 0) return null;
  const [first] = (await readStretch(file, JOURNAL_START, end.offset, 1024)).changes;
  const { facts } = JSON.parse(String(first)) as Change;
  const founding = facts.find((fact) => fact.type === 'record' && fact.kind === 'company');
  return founding?.type === 'record'
    ? (companyLabel.safeParse(founding.fields).data ?? null)
    : null;
}

async function readEntry(dataFolder: string, id: Id): Promise<CompanyEntry | null> {
  const files = await listJournalFiles(dataFolder, id);
  if (files.length === 0) return null;
  const label = companyLabel.safeParse(
    await readJsonIfSound(companyPath(dataFolder, id, 'label.json')),
  );
  if (label.success) return { id, ...label.data };
  // Books that cannot be read must still be listed, so that opening them can say what is wrong.
  const unreadable = { name: companyPath(dataFolder, id), nip: '', demo: false };
  const labels = await Promise.all(
    files.map((file) => readFoundingLabel(file).catch(() => unreadable)),
  );
  const founding = labels.find(isPresent);
  return founding ? { id, ...founding } : null;
}

export async function listCompanies(dataFolder: string): Promise<CompanyEntry[]> {
  const ids = (await listFolder(companiesFolder(dataFolder))).filter((name) =>
    ID_PATTERN.test(name),
  );
  return (await Promise.all(ids.map((id) => readEntry(dataFolder, id)))).filter(isPresent);
}

const problem = defineProblems({
  'not-a-demo': () =>
    phrase('Usunąć można tylko firmę demonstracyjną.', 'Only a demo firm can be deleted.'),
});

/** Judged by the journal, because the label is a file that anything could have written. */
export async function deleteDemoCompany(dataFolder: string, companyId: Id): Promise<void> {
  const labels = await Promise.all(
    (await listJournalFiles(dataFolder, companyId)).map(readFoundingLabel),
  );
  if (!labels.find(isPresent)?.demo) throw new Refusal(problem('not-a-demo'));
  await rm(companyPath(dataFolder, companyId), { recursive: true });
}
