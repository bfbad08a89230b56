/** The sync service. Its code is loaded only once a company syncs or is about to. */
import { ID_PATTERN, type Id } from '#shared/core/ids';
import type { SyncHost } from '#shared/hosts/sync';
import { companiesFolder } from '../data-folder';
import { listFolder } from '../files';
import type { SyncingDesk, SyncOptions } from './desk';
import { isLinked } from './folder';

export interface Sync {
  readonly host: SyncHost;
  /** From now on every company syncs by itself. The command line never asks for this. */
  readonly start: () => Promise<void>;
  /** This desk has a new change or file. */
  noteChange(companyId: Id): void;
  readonly stop: () => Promise<void>;
}

export function createSync(options: SyncOptions): Sync {
  const { dataFolder } = options;
  const running = new Set<Id>();
  let loading: Promise<SyncingDesk> | undefined;
  let isStarted = false;

  function desk(): Promise<SyncingDesk> {
    loading ??= import('./desk').then(({ createSyncingDesk }) => createSyncingDesk(options));
    return loading;
  }

  async function run(companyId: Id): Promise<void> {
    if (!isStarted) return;
    running.add(companyId);
    (await desk()).run(companyId);
  }

  function noteChange(companyId: Id): void {
    if (running.has(companyId)) void run(companyId);
  }

  async function thenRun<Value>(
    companyId: Id,
    work: (host: SyncHost) => Promise<Value>,
  ): Promise<Value> {
    const value = await work((await desk()).host);
    await run(companyId);
    return value;
  }

  return {
    noteChange,
    async start() {
      isStarted = true;
      for (const name of await listFolder(companiesFolder(dataFolder))) {
        if (ID_PATTERN.test(name) && (await isLinked(dataFolder, name))) await run(name);
      }
    },
    async stop() {
      isStarted = false;
      await (await loading)?.stop();
    },
    host: {
      readSyncStatus: async (id) =>
        (await isLinked(dataFolder, id)) ? (await desk()).host.readSyncStatus(id) : null,
      enableSync: (id, hub) => thenRun(id, (host) => host.enableSync(id, hub)),
      changeHub: (id, hub) => thenRun(id, (host) => host.changeHub(id, hub)),
      leaveSync: (id) => thenRun(id, (host) => host.leaveSync(id)),
      inviteDesk: (id) => thenRun(id, (host) => host.inviteDesk(id)),
      revokeDesk: (id, deskId) => thenRun(id, (host) => host.revokeDesk(id, deskId)),
      syncNow: (id) => thenRun(id, (host) => host.syncNow(id)),
      noteBooksHash: (id, books) => thenRun(id, (host) => host.noteBooksHash(id, books)),
      async joinFirm(code, expected) {
        const id = await (await desk()).host.joinFirm(code, expected);
        await run(id);
        return id;
      },
    },
  };
}
