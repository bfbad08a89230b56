/** What this desk knows of a company's backups. It lies outside the company, so no backup holds it. */
import { join } from 'node:path';
import { z } from 'zod';
import type { Id } from '#shared/core/ids';
import { safeName } from '../data-folder';
import { readJsonIfSound, replaceFile } from '../files';

export const backupSettings = z.object({
  folder: z.string().max(1000),
  keptDays: z.int().min(1).max(365),
  isEncrypted: z.boolean(),
});

const plan = z.object({
  settings: backupSettings.nullable(),
  /** Oldest first. Rotation deletes no file that is not named here. */
  copies: z.array(z.object({ path: z.string(), at: z.iso.datetime(), size: z.int() })),
});
export type Plan = z.output<typeof plan>;

const pathOf = (dataFolder: string, companyId: Id, name: string): string =>
  join(dataFolder, 'backups', safeName(companyId), name);

export async function readPlan(dataFolder: string, companyId: Id): Promise<Plan> {
  const content = await readJsonIfSound(pathOf(dataFolder, companyId, 'automatic.json'));
  return plan.safeParse(content).data ?? { settings: null, copies: [] };
}

export function savePlan(dataFolder: string, companyId: Id, saved: Plan): Promise<void> {
  return replaceFile(pathOf(dataFolder, companyId, 'automatic.json'), JSON.stringify(saved));
}

export async function readLastBackup(dataFolder: string, companyId: Id): Promise<string | null> {
  const content = await readJsonIfSound(pathOf(dataFolder, companyId, 'last.json'));
  return z.object({ at: z.iso.datetime() }).safeParse(content).data?.at ?? null;
}

/** A file of its own, since the command line writes it with no lock. It only quiets a warning. */
export async function noteGoodBackup(dataFolder: string, companyId: Id, at: string): Promise<void> {
  const path = pathOf(dataFolder, companyId, 'last.json');
  await replaceFile(path, JSON.stringify({ at })).catch(() => undefined);
}
