import type { Execute } from '#shared/books/batch';
import { openBooks, type Books } from '#shared/books/books';
import { createMemoryStorage } from '#shared/books/store/memory-storage';
import { createIdSource } from '#shared/core/ids';
import type { Host } from '#shared/host';
import { openServices } from '../../../electron/services/services';
import type { Installation } from './installation';

/** Runs commands on the firm's books, accepting their warnings, before the app is started. */
export async function prepare(
  { folder }: Pick<Installation, 'folder'>,
  work: (execute: Execute, host: Host, books: Books) => Promise<unknown>,
) {
  const services = await openServices(folder, 'write');
  const { host } = services;
  const [company] = await host.listCompanies();
  const deviceId = await services.identity.deskOf(company!.id);
  const actor = { name: 'test', rights: 'all' } as const;
  const session = { deviceId, actor, now: () => new Date(), newId: createIdSource() };
  const books = await openBooks({
    host,
    storage: createMemoryStorage(),
    companyId: company!.id,
    session,
  });
  await work((name, input) => books.execute(name, input, { accepted: 'all' }), host, books);
  await services.close();
}
