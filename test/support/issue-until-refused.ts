/** A program that issues invoices until one is refused, and prints what each attempt answered. */
import { openBooks } from '#shared/books/books';
import { createMemoryStorage } from '#shared/books/store/memory-storage';
import { createIdSource } from '#shared/core/ids';
import { openServices } from '../../electron/services/services';

const MOST_ATTEMPTS = 200;

const [folder = '', companyId = '', invoice = ''] = process.argv.slice(2);
const { host } = await openServices(folder, 'write');
const session = {
  deviceId: (await host.describeDesk(companyId)).id,
  actor: { name: 'test', rights: 'all' as const },
  now: () => new Date(),
  newId: createIdSource(),
};
const books = await openBooks({ host, storage: createMemoryStorage(), companyId, session });
for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
  const result = await books.execute('issueInvoice', JSON.parse(invoice), { accepted: 'all' });
  console.log(result.ok ? result.value.number : result.problems[0]?.code);
  if (!result.ok) break;
}
