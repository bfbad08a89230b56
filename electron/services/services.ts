/** The one set of services behind the Electron shell, the browser shell and the command line. */
import { userInfo } from 'node:os';
import { join, resolve } from 'node:path';
import { Refusal } from '#shared/core/result';
import { journalProblem } from '#shared/formats/journal/problems';
import type { Host } from '#shared/host';
import manifest from '../../package.json' with { type: 'json' };
import { readAttachment, saveAttachment, saveAttachments } from './attachments';
import { createBackups, type Backups } from './backup/backups';
import { deleteDemoCompany, labelCompany, listCompanies } from './companies';
import { createDevices } from './devices/devices';
import { createDrafts } from './drafts';
import { asWriteRefusal, ensureFolder } from './files';
import { lockFolder } from './folder-lock';
import { createIdentity, type Identity } from './identity';
import { createJournals } from './journal/journals';
import { createKsef } from './ksef/ksef';
import { createMail } from './mail/mail';
import { createNewsroom } from './news';
import { createRates } from './online/rates';
import { readOnlineSettings, saveOnlineSettings } from './online/settings';
import { createVies } from './online/vies';
import { createWhiteList } from './online/white-list';
import { createPreferences } from './preferences';
import { createSecrets, type KeyStore } from './secrets';
import { createSync } from './sync/sync';
import { createLogins } from './users/logins';

export interface Services {
  readonly host: Host;
  readonly identity: Identity;
  readonly backups: Backups;
  /** The shells call it once: from then on, companies sync by themselves. */
  startSyncing(): Promise<void>;
  stopSyncing(): Promise<void>;
  /** An open link to a printer would keep the process alive. */
  stopDevices(): Promise<void>;
  /** Lets another process have the folder. */
  close(): Promise<void>;
}

export interface ServiceOptions {
  readonly keyStore?: KeyStore;
  readonly now?: () => Date;
  /** How long an outside service may take, in milliseconds. */
  readonly timeout?: number;
  /** Waits between requests to KSeF. */
  readonly pause?: (milliseconds: number) => Promise<void>;
}

function currentUserName(): string {
  try {
    return userInfo().username;
  } catch {
    // A container may run under a user id that has no name.
    return '';
  }
}

async function holdFolder(dataFolder: string): Promise<Services['close']> {
  await ensureFolder(dataFolder).catch((error: unknown) => {
    throw asWriteRefusal(error);
  });
  return lockFolder(dataFolder);
}

const refuseWriting = (): Promise<never> =>
  Promise.reject(new Refusal(journalProblem('read-only')));

/** To write, the folder must not be held by another process. Reading needs no such thing. */
export async function openServices(
  folder: string,
  access: 'write' | 'read',
  { keyStore, now = () => new Date(), timeout = 15_000, pause }: ServiceOptions = {},
): Promise<Services> {
  const dataFolder = resolve(folder);
  const mayWrite = access === 'write';
  const close = mayWrite ? await holdFolder(dataFolder) : async (): Promise<void> => undefined;
  const surroundings = { dataFolder, now, timeout };
  const news = createNewsroom();
  const identity = createIdentity(dataFolder, mayWrite, () => news.announce('journal'));
  const mail = createMail(
    surroundings,
    createSecrets(join(dataFolder, 'secrets', 'mail'), keyStore),
  );
  const devices = createDevices(dataFolder, mayWrite, { announce: news.announce });
  const journals = createJournals(dataFolder, identity, mayWrite);
  const { announce } = news;
  const sync = createSync({ dataFolder, now, keyStore, announce, journals: journals.synced });
  const backups = createBackups(
    {
      ...surroundings,
      secrets: createSecrets(join(dataFolder, 'secrets', 'backup'), keyStore),
      announce: news.announce,
    },
    identity,
  );
  const host: Host = {
    describe: async () => ({
      version: manifest.version,
      userName: currentUserName(),
      dataFolder,
    }),
    describeDesk: (companyId) => identity.describeDesk(companyId),
    listCompanies: () => listCompanies(dataFolder),
    async deleteDemoCompany(companyId) {
      const wasSyncing = await sync.host.readSyncStatus(companyId);
      await deleteDemoCompany(dataFolder, companyId);
      // Or else the hub would bring it back.
      if (wasSyncing) await sync.host.leaveSync(companyId);
    },
    labelCompany: (companyId, label) => labelCompany(dataFolder, companyId, label),
    saveAttachment: (companyId, content) =>
      saveAttachment(dataFolder, companyId, content).finally(() => sync.noteChange(companyId)),
    saveAttachments: (companyId, contents) =>
      saveAttachments(dataFolder, companyId, contents).finally(() => sync.noteChange(companyId)),
    readAttachment: (companyId, hash) => readAttachment(dataFolder, companyId, hash),
    readOnlineSettings: () => readOnlineSettings(dataFolder),
    saveOnlineSettings: (settings) => saveOnlineSettings(dataFolder, settings),
    ...createRates(surroundings),
    ...createWhiteList(surroundings),
    ...createVies(surroundings),
    ...news.host,
    ...mail.host,
    ...backups.host,
    ...devices.host,
    ...createKsef({ ...surroundings, keyStore, pause, announce: news.announce }),
    ...createPreferences(dataFolder),
    ...createDrafts(dataFolder),
    ...createLogins(surroundings, mayWrite),
    ...sync.host,
    ...journals.host,
    appendJournal: (companyId, after, changes) =>
      journals.host
        .appendJournal(companyId, after, changes)
        .finally(() => sync.noteChange(companyId)),
  };
  const running = {
    startSyncing: mayWrite ? sync.start : refuseWriting,
    stopSyncing: sync.stop,
    stopDevices: () => devices.stop(),
  };
  if (mayWrite)
    return {
      host,
      identity,
      backups,
      ...running,
      close: () =>
        Promise.all([mail.stop(), backups.stop(), sync.stop(), devices.stop()]).then(close),
    };
  const writers = {
    deleteDemoCompany: refuseWriting,
    labelCompany: refuseWriting,
    saveAttachment: refuseWriting,
    saveAttachments: refuseWriting,
    savePreferences: refuseWriting,
    saveDraft: refuseWriting,
    deleteDraft: refuseWriting,
    saveOnlineSettings: refuseWriting,
    exchangeRate: refuseWriting,
    updateRates: refuseWriting,
    askWhiteList: refuseWriting,
    saveMailAccount: refuseWriting,
    queueMail: refuseWriting,
    listMail: refuseWriting,
    decideMail: refuseWriting,
    saveBackupSettings: refuseWriting,
    backUpNow: refuseWriting,
    sendArchivePart: refuseWriting,
    restoreArchive: refuseWriting,
    dropArchive: refuseWriting,
    enableSync: refuseWriting,
    leaveSync: refuseWriting,
    changeHub: refuseWriting,
    inviteDesk: refuseWriting,
    revokeDesk: refuseWriting,
    joinFirm: refuseWriting,
    syncNow: refuseWriting,
    saveKsefAccount: refuseWriting,
    saveKsefCertificate: refuseWriting,
    forgetKsefSecret: refuseWriting,
    deliverToKsef: refuseWriting,
    finishKsefDeliveries: refuseWriting,
    fetchFromKsef: refuseWriting,
    finishKsefArrivals: refuseWriting,
  };
  return { host: { ...host, ...writers }, identity, backups, ...running, close };
}
