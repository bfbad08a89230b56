/** One company's sync on one desk. It has no timers, and does one thing at a time when asked. */
import type { Id } from '#shared/core/ids';
import { createQueue } from '#shared/core/queue';
import { problemsOf, Refusal, type Problem } from '#shared/core/result';
import type { BooksHash, Exchanged, Invitation, SyncStatus } from '#shared/hosts/sync';
import { introducedBy, textsOf, type History } from '../../../hub/history';
import { createClient } from './client';
import { readAddress, type Code } from './code';
import { exchangeOnce, meet } from './exchange';
import { keyPairOf } from './keys';
import { newLink, readLink, type Link, type Place, type Report } from './link';
import * as members from './members';
import { syncProblem } from './problems';
import { describeDesks, noteVisits, ownReport } from './reports';
import { LINK_NOTE, type DeskStorage, type Surroundings } from './seams';
import * as sessions from './session';
import { stampsNote } from './stamps';

type Session = sessions.Session;

export interface Engine {
  /** Null if the company does not sync. */
  status(): Promise<SyncStatus | null>;
  enable(place: Place): Promise<void>;
  join(code: Code): Promise<void>;
  changeHub(place: Place): Promise<void>;
  leave(): Promise<void>;
  invite(): Promise<Invitation>;
  revoke(desk: Id): Promise<void>;
  exchange(): Promise<Exchanged>;
  /** Waits a while at the hub, and answers whether it has anything new since the last exchange. */
  readonly waitForHub: (signal: AbortSignal) => Promise<boolean>;
  /** Answers once the work in hand is over. */
  idle(): Promise<void>;
  noteBooks(books: BooksHash): void;
}

export interface EngineEvents {
  /** Changes or files have arrived, or the folder has become a new desk. */
  readonly onJournal?: () => void;
  readonly onStatus?: () => void;
}

const STATES: Readonly<Record<string, SyncStatus['state']>> = {
  'hub-unreachable': 'offline',
  'desk-revoked': 'needs-code',
  'keys-missing': 'needs-code',
};

export function createEngine(
  companyId: Id,
  storage: DeskStorage,
  surroundings: Surroundings,
  { onJournal = () => undefined, onStatus = () => undefined }: EngineEvents = {},
): Engine {
  const inTurn = createQueue();
  /** Without its key, a desk still knows its hub and the other desks. */
  let loading: Promise<Session | { link: Link; history: History } | null> | undefined;
  let state: SyncStatus['state'] = 'starting';
  let problem: Problem | null = null;
  let progress: number | null = null;
  let edition: string | undefined;
  let books: BooksHash | null = null;

  async function load(): NonNullable<typeof loading> {
    const link = await readLink(storage.notes);
    if (!link) return null;
    const history = await sessions.readHistory(storage, link.firm);
    const self = await sessions.readSelf(storage);
    if (!self) return { link, history };
    return sessions.startSession({ storage, surroundings, link, history, self });
  }

  function loaded(): NonNullable<typeof loading> {
    loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
    return loading;
  }

  async function current(): Promise<Session> {
    const session = await loaded();
    if (!session) throw new Refusal(syncProblem('sync-off'));
    if ('self' in session) return session;
    // The system's key store may only have been locked.
    loading = undefined;
    throw new Refusal(syncProblem('keys-missing'));
  }

  function show(next: SyncStatus['state'], why: Problem | null = null): void {
    [state, problem, progress] = [next, why, null];
    onStatus();
  }

  function showFailure(error: unknown): never {
    const [first = null] = problemsOf(error);
    show(STATES[first?.code ?? ''] ?? 'failed', first);
    throw error;
  }

  /** The link goes last, because it is what makes the company one that syncs. */
  async function begin(link: Link, history: History, self: sessions.Self): Promise<void> {
    const session = sessions.startSession({ storage, surroundings, link, history, self });
    await members.announceSelf(session);
    await sessions.saveHistory(storage, history);
    await sessions.saveSelf(storage, self);
    await sessions.saveLink(session);
    loading = Promise.resolve(session);
    show('starting');
  }

  async function moveTo(session: Session, { hub, hostedOn = null }: Place): Promise<void> {
    const client = createClient(surroundings, readAddress(hub), session.link.firm);
    const moved = {
      ...session,
      client,
      link: { ...session.link, hub: readAddress(hub), hostedOn },
    };
    try {
      await meet(moved);
      await sessions.saveLink(moved);
    } finally {
      loading = undefined;
    }
    show('starting');
  }

  const report = async (): Promise<Report> =>
    ownReport(surroundings.computer, await storage.journals.ends(), books);

  async function exchange(): Promise<Exchanged> {
    const onProgress = (done: number): void => {
      [state, problem, progress] = ['working', null, done];
      onStatus();
    };
    const outcome = await current()
      .then((session) => exchangeOnce(session, { onJournal, onProgress, report }))
      .catch(showFailure);
    edition = outcome.edition;
    show('connected');
    return { sent: outcome.sent, received: outcome.received };
  }

  async function join(code: Code): Promise<void> {
    const { firm, hub, seed } = code;
    const known = await loaded();
    if (known && known.link.firm !== firm) throw new Refusal(syncProblem('code-of-other-desks'));
    const invitation = keyPairOf(seed);
    const isResuming =
      known?.link.lastExchange === null &&
      'self' in known &&
      [...known.history.values()].some(
        (entry) => entry.by === invitation.id && introducedBy(entry) === known.self.id,
      );
    // The same code again, after a download that broke off.
    if (isResuming) return;
    const atHub = await members.readInvitingHistory(surroundings, code);
    const history = sessions.withReceived(atHub, firm, known ? textsOf(known.history) : []);
    if (known && 'self' in known && members.isActive(history, known.self)) {
      return hub === known.link.hub ? undefined : moveTo(known, { hub });
    }
    const self = sessions.newSelf(await storage.journals.thisDesk());
    const link = { ...newLink(firm, { hub }), stamps: known?.link.stamps ?? {} };
    const admitted = members.admit(history, firm, invitation, self);
    await begin(link, admitted, self);
  }

  return {
    exchange: () => inTurn(exchange),
    join: (code) => inTurn(() => join(code)),
    changeHub: (place) => inTurn(async () => moveTo(await current(), place)),
    idle: () => inTurn(async () => undefined),
    noteBooks: (noted) => void (books = noted),
    enable: (place) =>
      inTurn(async () => {
        if (await loaded()) throw new Refusal(syncProblem('sync-already-on'));
        const self = sessions.newSelf(await storage.journals.thisDesk());
        const { firm, history } = members.found(companyId, self);
        await begin(newLink(firm, { ...place, hub: readAddress(place.hub) }), history, self);
      }),
    leave: () =>
      inTurn(async () => {
        const desks = Object.keys(await storage.journals.ends());
        for (const note of [LINK_NOTE, sessions.HISTORY_NOTE, ...desks.map(stampsNote)]) {
          await storage.notes.forget(note);
        }
        await storage.secret.forget();
        loading = undefined;
        show('starting');
      }),
    invite: () =>
      inTurn(async () => {
        // The new desk must find everything at the hub, even if this one is then switched off.
        await exchange();
        return members.invite(await current(), companyId);
      }),
    revoke: (desk) =>
      inTurn(async () => {
        // A desk that sends rubbish must not thereby keep itself from being revoked.
        await exchange().catch(async () => meet(await current()));
        await members.revoke(await current(), desk).finally(onStatus);
      }),
    async waitForHub(signal) {
      const session = await current();
      const overview = await session.client
        .call(session.self, 'look', { unless: edition }, { signal })
        .catch(() => null);
      if (overview?.edition !== edition || !overview) return true;
      noteVisits(session, overview);
      onStatus();
      return false;
    },
    async status() {
      const known = await loaded();
      if (!known) return null;
      const { link, history } = known;
      const own = await report();
      const waiting = Object.entries(own.heads).map(([desk, { sequence }]) =>
        Math.max(0, sequence - (link.acknowledged[desk] ?? 0)),
      );
      return {
        ...('self' in known
          ? { state, problem }
          : { state: 'needs-code', problem: syncProblem('keys-missing') }),
        hub: link.hub,
        isHostedHere: link.hostedOn === surroundings.computer,
        waitingChanges: waiting.reduce((sum, count) => sum + count, 0),
        waitingFiles: (await storage.files.listUnsent()).length,
        heldChanges: link.held,
        progress,
        lastExchange: link.lastExchange,
        becameNewDesk: link.becameNewDesk,
        desks: describeDesks(link, history, await storage.journals.thisDesk(), own),
      };
    },
  };
}
