/** Real books over a real journal in a temporary folder, with a clock that tests set. */
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { openBooks, type BooksOptions } from '#shared/books/books';
import type { CommandInput, CommandName } from '#shared/books/commands';
import { createMemoryStorage } from '#shared/books/store/memory-storage';
import { createIdSource } from '#shared/core/ids';
import { unwrap, type Result } from '#shared/core/result';
import type { ReportQuery } from '#shared/formats/report/model';
import { openServices } from '../../electron/services/services';

export const COMPANY_ID = 'test-company';
export const TODAY = '2026-12-20';

export const SAMPLE_COMPANY = {
  name: 'Przykładowa Stolarnia sp. z o.o.',
  nip: '1111111111',
  street: 'ul. Przykładowa 1',
  postalCode: '90-001',
  city: 'Łódź',
  regime: 'ledger',
  bankAccounts: [{ name: 'Rachunek bieżący', iban: '73111111111111111111111111' }],
} satisfies CommandInput<'createCompany'>;

export const SAMPLE_CUSTOMER = {
  name: 'Przykładowy Odbiorca sp. j.',
  taxId: '2222222222',
  street: 'ul. Próbna 2',
  postalCode: '00-002',
  city: 'Warszawa',
} satisfies CommandInput<'saveCounterparty'>;

export async function temporaryFolder() {
  const folder = await mkdtemp(join(tmpdir(), 'rachuba-test-'));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  return folder;
}

/** An empty data folder, and a way to open books on it as often as a test likes. */
export async function openDesk() {
  const folder = await temporaryFolder();
  const services = await openServices(folder, 'write');
  onTestFinished(() => services.close());
  const { host } = services;
  const { id: deviceId } = await host.describeDesk(COMPANY_ID);
  const session = {
    deviceId,
    actor: { name: 'test', rights: 'all' as const },
    now: () => new Date(`${TODAY}T12:00:00`),
    newId: createIdSource(),
  };
  const open = (options: Partial<BooksOptions> = {}) =>
    openBooks({ host, storage: createMemoryStorage(), companyId: COMPANY_ID, session, ...options });
  const journalPath = join(folder, 'companies', COMPANY_ID, 'journal', `${deviceId}.jsonl`);
  return { folder, services, host, session, journalPath, open };
}

export type OpenDesk = Awaited<ReturnType<typeof openDesk>>;

/** A company with a till, a bank account and one counterparty. */
export async function openFirm(
  company: Partial<CommandInput<'createCompany'>> = {},
  at?: OpenDesk,
) {
  const desk = at ?? (await openDesk());
  const storage = createMemoryStorage();
  const books = await desk.open({ storage });
  /** Runs a command that must succeed, accepting its warnings, and waits for the storage too. */
  const run = async <Name extends CommandName>(name: Name, input: CommandInput<Name>) => {
    const outcome = unwrap(await books.execute(name, input, { accepted: 'all' }));
    return books.inspect(async () => outcome);
  };
  await run('createCompany', { ...SAMPLE_COMPANY, ...company });
  const customer = await run('saveCounterparty', SAMPLE_CUSTOMER);
  const { moneyAccounts } = await books.query('setup', undefined);
  return {
    ...desk,
    books,
    storage,
    run,
    customerId: customer.id,
    tillId: moneyAccounts.find(({ kind }) => kind === 'cash')!.id,
    bankId: moneyAccounts.find(({ kind }) => kind === 'bank')?.id ?? '',
    view: async (id: string) => (await books.query('document', { id }))!,
    report: (report: string, query: ReportQuery = {}) =>
      books.query('wholeReport', { report, query }),
  };
}

export function line(quantity: string, price: string, rate = '23', name = 'Usługa') {
  return { name, unit: 'szt.', quantity, price, rate };
}

/** A refusal as `code` or `code@field` for each of its problems; an acceptance as none. */
export function problems(result: Result<unknown>) {
  return result.ok
    ? []
    : result.problems.map(({ code, field }) => (field ? `${code}@${field}` : code));
}
