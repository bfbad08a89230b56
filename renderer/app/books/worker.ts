/** The books run here, so that no command, replay or long report ever freezes the window. */
import './jitless';
import { createBirpc } from 'birpc';
import { loadOperations, openBooks, type Books } from '#shared/books/books';
import type { CommandInput } from '#shared/books/commands';
import type { QueryInput } from '#shared/books/queries';
import { createDexieStorage } from '#shared/books/store/dexie-storage';
import { TABLES } from '#shared/books/tables';
import { demand } from '#shared/books/users/needs';
import { identifyBy } from '#shared/books/users/users';
import { localDate } from '#shared/core/dates';
import { createIdSource, type Id } from '#shared/core/ids';
import { attempt, invariant } from '#shared/core/result';
import type { Login } from '#shared/domain/users/access';
import type { HostCall } from '#shared/host';
import { callOverHttp } from '../host-over-http';
import { hostOver } from '../host-proxy';
import { firstPageFirst } from './first-page';
import { databaseName, type WindowFunctions, type WorkerFunctions } from './protocol';

/** In milliseconds. The first page has the processor to itself for this long. */
const FIRST_PAGE_TIME = 600;

let opened: Books | undefined;
/** The main process's word on who is logged in, kept until the page says that it has changed. */
let login: Promise<Login | null> | undefined;

function readLogin(companyId: Id): Promise<Login | null> {
  login ??= hostOver(callHost)
    .readAccess(companyId)
    .then((access) => access.login);
  login.catch(() => (login = undefined));
  return login;
}

function books(): Books {
  invariant(opened, 'the books are opened before they are used');
  return opened;
}

/** Electron's bridge exists only in the page. Over HTTP, the worker need not wait for the page. */
const callHost: HostCall = (method, parameters) =>
  location.protocol === 'http:'
    ? callOverHttp(method, parameters)
    : page.callHost(method, parameters);

const functions: WorkerFunctions = {
  open: (companyId, { userName }) =>
    attempt(async () => {
      const tableNames = TABLES.map((table) => table.name);
      const host = hostOver(callHost);
      const findDesk = async (): Promise<Id> => (await host.describeDesk(companyId)).id;
      opened = await openBooks({
        companyId,
        host,
        findDesk,
        storage: createDexieStorage(databaseName(companyId), tableNames),
        session: {
          deviceId: await findDesk(),
          actor: { name: userName, rights: 'all' },
          now: () => new Date(),
          newId: createIdSource(),
        },
        identify: identifyBy(() => readLogin(companyId), userName),
        onProgress: (done) => void page.progressed(done),
        onChange: () => void page.changed(),
      });
      // A failure is reported to whatever needs the code.
      setTimeout(() => void loadOperations().catch(() => undefined), FIRST_PAGE_TIME);
      return opened.opened;
    }),
  execute: (name, input, options) =>
    books().execute(name, input as CommandInput<typeof name>, options),
  catchUp: () => attempt(() => books().catchUp()),
  noteLogin: async () => void (login = undefined),
  executeEach: (name, inputs) =>
    attempt(() =>
      books().batch(async (execute) => {
        const results = [];
        for (const input of inputs)
          results.push(await execute(name, input as CommandInput<typeof name>));
        return results;
      }),
    ),
  rehearse: (name, input) => books().rehearse(name, input as CommandInput<typeof name>),
  query: (name, input) =>
    attempt(() =>
      firstPageFirst(name, () => books().query(name, input as QueryInput<typeof name>)),
    ),
  wholeReportText: (request) =>
    attempt(async () => {
      const { wholeReport } = (await loadOperations()).QUERIES;
      const report = await books().inspect((context) => {
        demand(context.actor, 'export');
        return wholeReport(context, request);
      });
      return JSON.stringify(report);
    }),
  createDemo: (companyId, takenNips) =>
    attempt(async () => {
      const { createDemo, demoIdentity } = await import('#shared/books/demo/demo');
      const onProgress = (done: number): void => void page.progressed(done);
      const today = localDate(new Date());
      const saveFiles = (files: readonly string[]): Promise<void> =>
        hostOver(callHost).saveAttachments(companyId, files);
      let seed = 1;
      while (takenNips.includes(demoIdentity({ seed }).nip)) seed++;
      await createDemo(books(), { seed, today, modules: 'till', saveFiles, onProgress });
    }),
  verify: () =>
    attempt(async () => {
      const { verifyBooks } = await import('#shared/books/verify/verify');
      return books().inspect((context) => {
        demand(context.actor, 'view-books');
        return verifyBooks(context);
      });
    }),
  close: async () => opened?.close(),
};

const page = createBirpc<WindowFunctions, WorkerFunctions>(functions, {
  post: (message) => self.postMessage(message),
  on: (receive) => self.addEventListener('message', (event) => receive(event.data)),
  eventNames: ['progressed', 'changed'],
  timeout: -1,
});
