/** The engines of a data folder's companies, with the network, the hosted hub and the runners. */
import { hostname } from 'node:os';
import type { Id } from '#shared/core/ids';
import { createQueue } from '#shared/core/queue';
import { at, isRefusal, problemsOf, Refusal } from '#shared/core/result';
import type { Exchanged, SyncHost } from '#shared/hosts/sync';
import type { Announce } from '../news';
import { guardHost } from '../online/asking';
import type { KeyStore } from '../secrets';
import { readCode } from './code';
import { diskStorage } from './disk';
import { createEngine, type Engine } from './engine';
import type { HostedHub } from './hosting';
import type { Place } from './link';
import { syncProblem } from './problems';
import { keepInSync, type Runner } from './runner';
import type { SyncedJournals, Transport } from './seams';
import { httpTransport } from './transport';

export interface SyncOptions {
  readonly dataFolder: string;
  readonly now: () => Date;
  readonly keyStore: KeyStore | undefined;
  readonly announce: Announce;
  readonly journals: (companyId: Id) => SyncedJournals;
}

export interface SyncingDesk {
  readonly host: SyncHost;
  /** Starts the company's runner, or wakes it. */
  run(companyId: Id): void;
  stop(): Promise<void>;
}

export function createSyncingDesk(options: SyncOptions): SyncingDesk {
  const { dataFolder, now, keyStore, announce, journals } = options;
  const computer = hostname();
  const engines = new Map<Id, Engine>();
  const runners = new Map<Id, Runner>();
  const stopping = new AbortController();
  const inTurn = createQueue();
  let hosted: HostedHub | null = null;
  let hostingFailure: unknown = null;

  const transportOf =
    (companyId: Id): Transport =>
    async (address, request, signal = stopping.signal) => {
      if (hosted && address.endsWith(hosted.pin)) {
        signal.throwIfAborted();
        return hosted.ask(request, signal);
      }
      await guardHost(dataFolder, companyId, new URL(address).hostname);
      return httpTransport(address, request, signal);
    };

  function engineOf(companyId: Id): Engine {
    const engine =
      engines.get(companyId) ??
      createEngine(
        companyId,
        diskStorage(dataFolder, companyId, journals(companyId), keyStore),
        { transport: transportOf(companyId), now, computer },
        { onJournal: () => announce('journal'), onStatus: () => announce('sync') },
      );
    engines.set(companyId, engine);
    return engine;
  }

  async function hostHere(known: string | null): Promise<Place> {
    const port = known === null ? null : Number(new URL(known).port || 443);
    const hub = await inTurn(async () => {
      hosted ??= await (await import('./hosting')).hostHub(dataFolder, port);
      return hosted;
    });
    return { hub: hub.addressAfter(known), hostedOn: computer };
  }

  async function stopHostingIfUnused(): Promise<void> {
    const statuses = await Promise.all([...engines.values()].map((engine) => engine.status()));
    if (!statuses.some((status) => status?.isHostedHere)) await stopHosting();
  }

  function stopHosting(): Promise<void> {
    return inTurn(async () => {
      const closing = hosted;
      hosted = null;
      await closing?.close();
    });
  }

  /** If the hub cannot start, `rachuba hub` or a copy of this folder may be serving at its address. */
  async function ready(companyId: Id): Promise<Engine> {
    const engine = engineOf(companyId);
    const status = await engine.status();
    hostingFailure = null;
    if (!status?.isHostedHere) return engine;
    try {
      const place = await hostHere(status.hub);
      // The computer has a new address, which invitations must carry.
      if (place.hub !== status.hub) await engine.changeHub(place);
    } catch (error) {
      hostingFailure = error;
    }
    return engine;
  }

  const exchange = async (companyId: Id): Promise<Exchanged> => (await ready(companyId)).exchange();

  async function place(hub: string | null, apply: (place: Place) => Promise<void>): Promise<void> {
    // Another name for this desk's own hub must not stop it.
    const hostedOn = hosted && hub?.trim().endsWith(hosted.pin) ? computer : null;
    await apply(hub === null ? await hostHere(null) : { hub, hostedOn }).finally(
      stopHostingIfUnused,
    );
  }

  return {
    host: {
      async readSyncStatus(companyId) {
        const status = await engineOf(companyId).status();
        const isPortTaken = isRefusal(hostingFailure, 'hub-port-taken');
        if (!isPortTaken || !status?.isHostedHere || !status.problem) return status;
        return { ...status, state: 'failed', problem: problemsOf(hostingFailure)[0] ?? null };
      },
      enableSync: (companyId, hub) => place(hub, (chosen) => engineOf(companyId).enable(chosen)),
      changeHub: (companyId, hub) => place(hub, (chosen) => engineOf(companyId).changeHub(chosen)),
      leaveSync: (companyId) => engineOf(companyId).leave().then(stopHostingIfUnused),
      inviteDesk: async (companyId) => (await ready(companyId)).invite(),
      revokeDesk: async (companyId, deskId) => (await ready(companyId)).revoke(deskId),
      syncNow: exchange,
      noteBooksHash: async (companyId, books) => engineOf(companyId).noteBooks(books),
      async joinFirm(typed, expected) {
        const code = readCode(typed);
        if (expected !== null && expected !== code.companyId)
          throw new Refusal(at('code', syncProblem('code-of-other-company')));
        await engineOf(code.companyId).join(code).finally(stopHostingIfUnused);
        return code.companyId;
      },
    },
    run(companyId) {
      const runner = runners.get(companyId);
      if (runner || stopping.signal.aborted) return runner?.wake();
      const { waitForHub } = engineOf(companyId);
      runners.set(companyId, keepInSync({ exchange: () => exchange(companyId), waitForHub }));
    },
    async stop() {
      stopping.abort();
      await Promise.all([...runners.values()].map((runner) => runner.stop()));
      await Promise.all([...engines.values()].map((engine) => engine.idle()));
      await stopHosting();
    },
  };
}
