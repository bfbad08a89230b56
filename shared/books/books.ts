/**
 * One company's open books. One writer runs commands in order:
 *
 *   checks → journal: append, fsync → answer → one store transaction
 *
 * A command is done once the journal has it. If the store then fails, it is repaired from the
 * journal before anything reads it.
 */
import { localDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { phrase } from '#shared/core/phrase';
import { createQueue, type Queue } from '#shared/core/queue';
import { defineProblems, isRefusal, problemsOf, Refusal, refuseAll } from '#shared/core/result';
import type { Actor } from '#shared/domain/users/rights';
import {
  JOURNAL_START,
  type JournalPosition,
  type NewChange,
} from '#shared/formats/journal/change';
import type { UsersHost } from '#shared/hosts/users';
import type { Execute, Session } from './batch';
import { FIRST_QUERIES } from './first-queries';
import type * as Operations from './operations';
import { advanceProgress, readProgress } from './progress';
import type { CommandInput, CommandName } from './commands';
import type { QueryInput, QueryName, QueryOutput } from './queries';
import type { QueryContext } from './query';
import { catchUp, replay, type Replayed, type ReplayOptions } from './replay';
import { StorageFailure } from './store/storage';
import type { Store } from './store/store';
import { beginTransaction, type Transaction } from './store/transaction';
import { demand, QUERY_NEEDS } from './users/needs';

export interface BooksOptions extends ReplayOptions {
  /** Books over a journal that is only in memory have no audit trail. */
  readonly host: ReplayOptions['host'] & Partial<Pick<UsersHost, 'readAuditTrail'>>;
  readonly session: Session;
  /** Asks which desk this is now, for books that may become a new one while they are open. */
  readonly findDesk?: (() => Promise<Id>) | undefined;
  /** Who is at work now, by the users in the store. Left out, always the session's actor. */
  readonly identify?: ((store: Store) => Promise<Actor>) | undefined;
  /** Called whenever what queries would answer may have changed. */
  readonly onChange?: (() => void) | undefined;
}

export type Query = <Name extends QueryName>(
  name: Name,
  input: QueryInput<Name>,
) => Promise<QueryOutput<Name>>;

export interface Books {
  /** What was found and put right while opening. */
  readonly opened: Omit<Replayed, 'store'>;
  readonly execute: Execute;
  /** Answers whether the command would pass, its warnings aside, and changes nothing. */
  rehearse<Name extends CommandName>(name: Name, input: CommandInput<Name>): Promise<boolean>;
  /** Runs many commands for the price of one write. If the work throws, nothing is written. */
  batch<Value>(work: (execute: Execute) => Promise<Value>): Promise<Value>;
  readonly query: Query;
  /** Reads with no command running, for work that must see one state from start to end. */
  inspect<Value>(work: (context: QueryContext) => Promise<Value>): Promise<Value>;
  /** Takes in the changes that other desks' journals have gained. */
  catchUp(): Promise<void>;
  close(): Promise<void>;
}

/** Unless a read needs it sooner, the store waits a frame, so that the answer is painted first. */
const COMMIT_DELAY = 20;

const problem = defineProblems({
  'books-closed': () =>
    phrase(
      'Te księgi są już zamknięte. Otwórz firmę ponownie.',
      'These books are no longer open. Open the company again.',
    ),
});

let operations: Promise<typeof Operations> | undefined;

/** Most of the books' code, which the first page need not wait for. */
export function loadOperations(): Promise<typeof Operations> {
  operations ??= import('./operations');
  return operations;
}

export async function openBooks(options: BooksOptions): Promise<Books> {
  const { host, storage, companyId, session, findDesk, onChange } = options;
  let { deviceId } = session;
  const queue = createQueue();
  /** Whatever reads or writes next waits for it, so nothing sees the store behind the journal. */
  let committed = (): Promise<void> => Promise.resolve();
  const inTurn: Queue = (work) => queue(() => committed().then(work));
  const { store: firstStore, ...opened } = await replay(options);
  /** Null while the store may differ from the journal. */
  let trusted: Store | null = firstStore;

  let isClosed = false;

  async function currentStore(): Promise<Store> {
    // A repair would reopen the storage behind the back of whoever has opened it since.
    if (isClosed) throw new Refusal(problem('books-closed'));
    if (trusted) return trusted;
    trusted = (await replay(options)).store;
    onChange?.();
    return trusted;
  }

  /** Work that meets a broken store has changed nothing, so it is tried again after the repair. */
  async function withStore<Value>(
    getStore: () => Promise<Store>,
    work: (store: Store) => Promise<Value>,
  ): Promise<Value> {
    const store = await getStore();
    try {
      return await work(store);
    } catch (error) {
      if (!(error instanceof StorageFailure)) throw error;
      if (trusted === store) trusted = null;
      return work(await getStore());
    }
  }

  /** Answers whether this has become another desk. */
  async function noticeNewDesk(): Promise<boolean> {
    const before = deviceId;
    deviceId = (await findDesk?.()) ?? before;
    return deviceId !== before;
  }

  async function takeIn(): Promise<void> {
    const isNewDesk = await noticeNewDesk();
    // The replay tells a broken store from a damaged journal, and reports the latter.
    const found = await catchUp(await currentStore(), options).catch(() => 'other');
    if (found === 'other') {
      trusted = null;
      await currentStore();
    } else if (found === 'moved' || isNewDesk) onChange?.();
  }

  /** The journal refuses an id that has been left behind, so the work is done again under the new one. */
  async function writeAsThisDesk<Value>(
    work: (execute: Execute) => Promise<Value>,
  ): Promise<Value> {
    const writing = (): Promise<Value> => withStore(currentStore, (store) => write(store, work));
    try {
      return await writing();
    } catch (error) {
      if (isRefusal(error, 'journal-moved-on') && (await noticeNewDesk())) return writing();
      throw error;
    }
  }

  async function sessionIn(store: Store): Promise<Session> {
    return { ...session, deviceId, actor: (await options.identify?.(store)) ?? session.actor };
  }

  async function write<Value>(
    store: Store,
    work: (execute: Execute) => Promise<Value>,
  ): Promise<Value> {
    const { beginBatch } = await loadOperations();
    const start = await readProgress(store);
    const transaction = beginTransaction(store);
    const { execute, changes } = beginBatch(transaction, start, await sessionIn(store));
    const value = await work(execute);
    const last = changes.at(-1);
    if (!last) return value;

    const after = start.journals[deviceId] ?? JOURNAL_START;
    // A failed append may still have reached the disk, if only its answer was lost. Asking the
    // journal settles that, and the command's id then keeps a retry from repeating it.
    const appending = host.appendJournal(companyId, after, changes).catch((error: unknown) => {
      trusted = null;
      throw error;
    });
    // The search texts are made while the disk works. If that fails, so does the commit.
    transaction.finish().catch(() => undefined);
    const end = await appending;
    let committing: Promise<void> | undefined;
    const commitOnce = (): Promise<void> => {
      clearTimeout(timer);
      committing ??= commit(transaction, end, last);
      return committing;
    };
    const timer = setTimeout(() => void commitOnce(), COMMIT_DELAY);
    committed = commitOnce;
    return value;
  }

  async function commit(
    transaction: Transaction,
    end: JournalPosition,
    last: NewChange,
  ): Promise<void> {
    try {
      await advanceProgress(transaction, last.device, end, last);
      await transaction.commit();
    } catch {
      trusted = null;
    }
    onChange?.();
  }

  const contextOf = async (store: Store): Promise<QueryContext> => ({
    store,
    today: localDate(session.now()),
    deviceId,
    actor: (await sessionIn(store)).actor,
    readTrail: async (request) =>
      (await host.readAuditTrail?.(companyId, request)) ?? { entries: [], offset: request.end },
  });

  const books: Books = {
    opened,
    batch: (work) => inTurn(() => writeAsThisDesk(work)),
    catchUp: () => inTurn(takeIn),
    execute: (name, input, executeOptions) =>
      books
        .batch((execute) => execute(name, input, executeOptions))
        .catch((error: unknown) => refuseAll(problemsOf(error))),
    rehearse: (name, input) =>
      books.inspect(async ({ store }) => {
        const { beginBatch } = await loadOperations();
        const { execute } = beginBatch(
          beginTransaction(store),
          await readProgress(store),
          await sessionIn(store),
        );
        return (await execute(name, input, { accepted: 'all' })).ok;
      }),
    async query<Name extends QueryName>(name: Name, input: QueryInput<Name>) {
      const queries: Partial<typeof Operations.QUERIES> =
        name in FIRST_QUERIES ? FIRST_QUERIES : (await loadOperations()).QUERIES;
      const run = queries[name] as (
        context: QueryContext,
        input: QueryInput<Name>,
      ) => Promise<QueryOutput<Name>>;
      const getStore = (): Promise<Store> =>
        committed().then(() => trusted ?? inTurn(currentStore));
      return withStore(getStore, async (store) => {
        const context = await contextOf(store);
        demand(context.actor, QUERY_NEEDS[name]);
        return run(context, input);
      });
    },
    inspect: (work) =>
      inTurn(() => withStore(currentStore, (store) => contextOf(store).then(work))),
    close: () =>
      inTurn(async () => {
        isClosed = true;
        trusted = null;
        storage.close();
      }),
  };
  return books;
}
