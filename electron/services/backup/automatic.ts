/** A backup a day for each company that has a folder for it, for as long as the app is open. */
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { daysBetween, localDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { createQueue } from '#shared/core/queue';
import { at, attempt, invariant, problemsOf, Refusal, type Problem } from '#shared/core/result';
import { JOURNAL_START, type Change } from '#shared/formats/journal/change';
import type { BackupHost, BackupSettings } from '#shared/hosts/backup';
import { listCompanies } from '../companies';
import { listJournalFiles } from '../journal/journals';
import { readStretch } from '../journal/reading';
import type { Announce } from '../news';
import type { Secrets } from '../secrets';
import { checkStrength } from '../users/passwords';
import { adoptFolder, demandFolder, isOnSameDisk } from './folder';
import { noteGoodBackup, readLastBackup, readPlan, savePlan } from './notes';
import { backupProblem } from './problems';
import { presentIn, rotate } from './rotation';

const OLD_AFTER_DAYS = 7;
/** Copies on drives that are away are remembered, up to this many. */
const MOST_NOTED = 1000;

export interface Surroundings {
  readonly dataFolder: string;
  readonly now: () => Date;
  readonly secrets: Secrets;
  readonly announce: Announce;
}

export interface Automatic {
  readonly host: Pick<
    BackupHost,
    'readBackupWarning' | 'readBackupState' | 'saveBackupSettings' | 'backUpNow'
  >;
  /** Backs up each company that has no copy of today. */
  runDue(): Promise<void>;
  /** Gives up the one being made. */
  stop(): Promise<void>;
}

/** The day of the earliest change on any desk. */
async function foundedOn(dataFolder: string, companyId: Id): Promise<string | undefined> {
  const days = (await listJournalFiles(dataFolder, companyId)).map(async (file) => {
    const first = await readStretch(file, JOURNAL_START, 2 ** 26, 1024).catch(() => null);
    return first ? [localDate(new Date((JSON.parse(String(first.changes[0])) as Change).at))] : [];
  });
  return (await Promise.all(days)).flat().sort()[0];
}

/** The random part keeps apart the copies of desks that share a folder. */
function nameOf(nip: string, moment: Date): string {
  const time = moment.toTimeString().slice(0, 5).replace(':', '');
  const parts = [
    'rachuba',
    nip.replace(/\D/g, ''),
    localDate(moment),
    time,
    randomBytes(3).toString('hex'),
  ];
  return `${parts.join('-')}.rachuba-backup`;
}

export function createAutomatic(
  { dataFolder, now, secrets, announce }: Surroundings,
  deskOf: (companyId: Id) => Promise<Id>,
): Automatic {
  const inTurn = createQueue();
  const progress = new Map<Id, number>();
  const failures = new Map<Id, Problem>();
  let hasRun = false;
  let isStopped = false;

  function noteProgress(companyId: Id, done: number): void {
    if (isStopped) throw new Error('The program is closing.');
    if (done - (progress.get(companyId) ?? -1) < 0.04) return;
    progress.set(companyId, done);
    announce('backup');
  }

  async function make(companyId: Id): Promise<void> {
    const { settings, copies } = await readPlan(dataFolder, companyId);
    if (!settings) throw new Refusal(backupProblem('backups-off'));
    const { folder, keptDays, isEncrypted } = settings;
    await demandFolder(folder);
    const passphrase = isEncrypted ? await secrets.read(companyId) : '';
    if (passphrase === null) throw new Refusal(backupProblem('passphrase-lost'));
    const company = (await listCompanies(dataFolder)).find(({ id }) => id === companyId);
    invariant(company, 'only a listed company is backed up');
    const moment = now();
    const path = join(folder, nameOf(company.nip, moment));
    noteProgress(companyId, 0);
    const size = await (
      await import('./write')
    ).writeBackup({
      dataFolder,
      companies: [company],
      path,
      unfinishedPath: join(folder, `.rachuba-${await deskOf(companyId)}.unfinished`),
      passphrase,
      now: moment,
      onProgress: (done) => noteProgress(companyId, done),
    });
    const all = [...copies, { path, at: moment.toISOString(), size }];
    // Only now, with a new copy that has been read back.
    const deleted = await rotate(folder, all, keptDays);
    const left = all.filter((copy) => !deleted.includes(copy)).slice(-MOST_NOTED);
    await savePlan(dataFolder, companyId, { settings, copies: left });
    await noteGoodBackup(dataFolder, companyId, moment.toISOString());
  }

  async function backUp(companyId: Id): Promise<void> {
    try {
      await make(companyId);
      failures.delete(companyId);
    } catch (error) {
      for (const problem of problemsOf(error).slice(0, 1))
        if (problem.code !== 'backups-off') failures.set(companyId, problem);
      throw error;
    } finally {
      progress.delete(companyId);
      announce('backup');
    }
  }

  async function adopt(
    companyId: Id,
    settings: BackupSettings,
    passphrase: string,
  ): Promise<BackupSettings> {
    const isNew =
      settings.isEncrypted && (passphrase !== '' || (await secrets.read(companyId)) === null);
    const strength = await attempt(async () => isNew && checkStrength('password', passphrase));
    if (!strength.ok) throw new Refusal(...strength.problems.map((one) => at('passphrase', one)));
    const folder = await adoptFolder(dataFolder, settings.folder);
    if (isNew) await secrets.save(companyId, passphrase);
    return { ...settings, folder };
  }

  const host: Automatic['host'] = {
    backUpNow: (companyId) => inTurn(() => backUp(companyId)),
    saveBackupSettings: (companyId, typed, passphrase) =>
      inTurn(async () => {
        const settings = typed && (await adopt(companyId, typed, passphrase));
        await savePlan(dataFolder, companyId, {
          ...(await readPlan(dataFolder, companyId)),
          settings,
        });
        if (!settings?.isEncrypted) await secrets.forget(companyId);
        failures.delete(companyId);
        announce('backup');
      }),
    async readBackupState(companyId) {
      const { settings, copies } = await readPlan(dataFolder, companyId);
      return {
        settings,
        isOnSameDisk: settings !== null && (await isOnSameDisk(dataFolder, settings.folder)),
        copies: settings ? (await presentIn(settings.folder, copies)).toReversed() : [],
        lastAt: await readLastBackup(dataFolder, companyId),
        progress: progress.get(companyId) ?? null,
        failure: failures.get(companyId) ?? null,
      };
    },
    async readBackupWarning(companyId) {
      const problem = failures.get(companyId);
      if (problem) return { kind: 'failed', problem };
      const company = (await listCompanies(dataFolder)).find(({ id }) => id === companyId);
      const { settings } = await readPlan(dataFolder, companyId);
      const isComing = settings !== null && (!hasRun || progress.has(companyId));
      if (!company || company.demo || isComing) return null;
      const today = localDate(now());
      const lastAt = await readLastBackup(dataFolder, companyId);
      if (lastAt === null)
        return ((await foundedOn(dataFolder, companyId)) ?? today) < today
          ? { kind: 'none' }
          : null;
      const days = daysBetween(localDate(new Date(lastAt)), today);
      return days >= OLD_AFTER_DAYS ? { kind: 'old', days } : null;
    },
  };

  return {
    host,
    runDue: () =>
      inTurn(async () => {
        for (const { id } of await listCompanies(dataFolder)) {
          const { settings, copies } = await readPlan(dataFolder, id);
          const last = copies.at(-1);
          const isDone =
            last && localDate(new Date(last.at)) === localDate(now()) && !failures.has(id);
          // A failure stays on screen as a warning, and the next round tries again.
          if (settings && !isDone && !isStopped) await backUp(id).catch(() => undefined);
        }
        hasRun = true;
        announce('backup');
      }),
    stop() {
      isStopped = true;
      return inTurn(async () => undefined);
    },
  };
}
