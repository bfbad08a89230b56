/** From a blank window to one company's open books, and back. */
import type { Books } from '#shared/books/books';
import type { CommandInput } from '#shared/books/commands';
import { createIdSource, type Id } from '#shared/core/ids';
import { attempt, problemsOf, unwrap, type Problem, type Result } from '#shared/core/result';
import type { Outcome } from '#shared/formats/journal/change';
import type { CompanyEntry, Installation } from '#shared/host';
import { connect, type Connection } from './books/connection';
import { databaseName } from './books/protocol';
import { queryClient, refreshQueries } from './books/query-client';
import { holdCompany } from './books/tab-lock';
import { host } from './host';
import { navigate } from './navigation';
import { observable } from './observable';
import { applyPreferences, changePreferences, preferences } from './preferences';

export type Stage =
  | { readonly name: 'starting' }
  | { readonly name: 'choosing'; readonly companies: readonly CompanyEntry[] }
  | { readonly name: 'working'; readonly task: 'replay' | 'demo'; readonly done: number }
  | { readonly name: 'open'; readonly books: Connection; readonly opened: Books['opened'] }
  | { readonly name: 'elsewhere'; readonly companyId: Id }
  | { readonly name: 'failed'; readonly problems: readonly Problem[] };

export const stage = observable<Stage>({ name: 'starting' });
/** How far the open books have got with repairing their store, or null if they are whole. */
export const repair = observable<number | null>(null);

let installation: Promise<Installation> | undefined;
let current: { books: Connection; release: () => void } | undefined;

export function describeInstallation(): Promise<Installation> {
  return (installation ??= host.describe());
}

function fail(error: unknown): void {
  stage.set({ name: 'failed', problems: problemsOf(error) });
}

async function closeCurrent(): Promise<void> {
  const closing = current;
  const wasOpen = stage.get().name === 'open';
  current = undefined;
  if (wasOpen) {
    stage.set({ name: 'starting' });
    await closing?.books.close();
  }
  closing?.books.abandon();
  closing?.release();
  queryClient.clear();
}

async function attach(
  companyId: Id,
  task: 'replay' | 'demo',
): Promise<Extract<Stage, { name: 'open' }>> {
  await closeCurrent();
  const books = connect(companyId, {
    progressed(done) {
      if (stage.get().name === 'open') repair.set(done);
      else stage.set({ name: 'working', task, done });
    },
    changed() {
      repair.set(null);
      refreshQueries();
    },
    crashed: fail,
  });
  const release = await holdCompany(companyId, () => {
    void closeCurrent().then(() => stage.set({ name: 'elsewhere', companyId }));
  });
  current = { books, release };
  return {
    name: 'open',
    books,
    opened: unwrap(await books.open(companyId, await describeInstallation())),
  };
}

function show(open: Extract<Stage, { name: 'open' }>): void {
  const { companyId } = open.books;
  if (preferences.get().lastCompanyId !== companyId)
    changePreferences({ lastCompanyId: companyId });
  stage.set(open);
}

export async function openCompany(companyId: Id): Promise<void> {
  await attach(companyId, 'replay').then(show, fail);
}

export async function chooseCompany(): Promise<void> {
  const left = current?.books.companyId;
  await closeCurrent();
  if (left) await host.logOut(left).catch(() => undefined);
  navigate('/');
  await host.listCompanies().then((companies) => stage.set({ name: 'choosing', companies }), fail);
}

export async function createDemoCompany(takenNips: readonly string[]): Promise<void> {
  stage.set({ name: 'working', task: 'demo', done: 0 });
  try {
    const open = await attach(createIdSource()(), 'demo');
    unwrap(await open.books.createDemo(open.books.companyId, takenNips));
    show(open);
  } catch (error) {
    fail(error);
  }
}

export async function deleteDemoCompany(companyId: Id): Promise<void> {
  try {
    await host.deleteDemoCompany(companyId);
    indexedDB.deleteDatabase(databaseName(companyId));
    await chooseCompany();
  } catch (error) {
    fail(error);
  }
}

/** The form keeps one id through its attempts, so a refused attempt leaves no second company. */
export async function createCompany(
  companyId: Id,
  input: CommandInput<'createCompany'>,
): Promise<Result<Outcome>> {
  const open = await attempt(() => attach(companyId, 'replay'));
  if (!open.ok) return open;
  const created = await open.value.books.execute('createCompany', input, { commandId: companyId });
  if (created.ok) show(open.value);
  return created;
}

export async function startApp(): Promise<void> {
  try {
    const [saved, companies] = await Promise.all([
      host.readPreferences(),
      host.listCompanies(),
      describeInstallation(),
    ]);
    applyPreferences(saved);
    // Only a hint to the browser: the journal can bring the store back in any case.
    void navigator.storage.persist();
    const only = companies.length === 1 ? companies[0] : undefined;
    const company = companies.find(({ id }) => id === saved.lastCompanyId) ?? only;
    if (company) await openCompany(company.id);
    else stage.set({ name: 'choosing', companies });
  } catch (error) {
    fail(error);
  }
}
