/** The same books as the window's, replayed from the journal into memory. */
import { openBooks, type Books } from '#shared/books/books';
import { createMemoryStorage } from '#shared/books/store/memory-storage';
import { identifyBy } from '#shared/books/users/users';
import { createIdSource, type Id } from '#shared/core/ids';
import { phrase } from '#shared/core/phrase';
import type { Host } from '#shared/host';
import { openServices } from '../services/services';
import { withRights } from '../services/users/call-rights';
import { pickCompany, refuseKnownNip } from './companies';
import { print, say, withProgress, type Context } from './terminal';
import { settleTornTails } from './torn-tails';

export interface OpenCompany {
  readonly host: Host;
  readonly companyId: Id;
  readonly books: Books;
}

export async function replayBooks(context: Context, host: Host, companyId: Id): Promise<Books> {
  const { userName } = await host.describe();
  const findDesk = async (): Promise<Id> => (await host.describeDesk(companyId)).id;
  const session = {
    deviceId: await findDesk(),
    actor: { name: userName, rights: 'all' as const },
    now: () => new Date(),
    newId: createIdSource(),
  };
  const identify = identifyBy(async () => (await host.readAccess(companyId)).login, userName);
  return withProgress(context, phrase('Wczytywanie ksiąg', 'Reading the books'), (onProgress) =>
    openBooks({
      host,
      storage: createMemoryStorage(),
      companyId,
      session,
      findDesk,
      identify,
      onProgress,
    }),
  );
}

/** Needs no lock, so it works while the app is open. */
export async function readCompanyBooks(context: Context): Promise<OpenCompany> {
  const { host } = await openServices(context.dataFolder, 'read');
  const companyId = await pickCompany(host, context);
  const books = await replayBooks(context, host, companyId);
  await settleTornTails(context, companyId);
  return { host: withRights(host), companyId, books };
}

async function tellOfCopy(
  context: Context,
  { host, companyId, books }: OpenCompany,
): Promise<void> {
  const offer = await books.query('succession', await host.describeDesk(companyId));
  if (!offer) return;
  say(
    context,
    phrase(
      `Ten folder to kopia, więc pracuje jako nowe stanowisko (${offer.mark}), z osobną numeracją i bez dotychczasowych kas. Jeśli zastępuje stary, uruchom „rachuba desks carry-on”, a jeśli nie, nadaj mu nazwę przez „rachuba desks name”.`,
      `This folder is a copy, so it works as a new desk (${offer.mark}), with numbers of its own and without the former tills. If it replaces the old one, run “rachuba desks carry-on”. If not, name it with “rachuba desks name”.`,
    ),
  );
}

/** With `isDryRun` the work sees its own changes, but nothing reaches the disk and no lock is needed. */
export async function changeCompanyBooks(
  context: Context,
  isDryRun: boolean,
  work: (company: OpenCompany) => Promise<void>,
): Promise<void> {
  const services = await openServices(context.dataFolder, isDryRun ? 'read' : 'write');
  try {
    const unwritten: Pick<Host, 'appendJournal' | 'saveAttachment' | 'saveAttachments'> = {
      appendJournal: async (_, after, { length }) => ({
        ...after,
        sequence: after.sequence + length,
      }),
      saveAttachment: async () => '',
      saveAttachments: async () => undefined,
    };
    const host = isDryRun ? { ...services.host, ...unwritten } : services.host;
    const companyId = await pickCompany(host, context);
    const books = await replayBooks(context, host, companyId);
    if (!context.knowsOfCopy && (await books.query('setup', undefined)).hasOtherDesks)
      await tellOfCopy(context, { host, companyId, books });
    await work({ host: withRights(host), companyId, books }).finally(() => books.close());
  } finally {
    await services.close();
  }
}

/** Hands empty books to `fill`, which creates the company, and then prints its NIP and name. */
export async function foundCompany(
  context: Context,
  nip: string,
  fill: (books: Books, company: OpenCompany) => Promise<unknown>,
): Promise<void> {
  const services = await openServices(context.dataFolder, 'write');
  try {
    const { host } = services;
    await refuseKnownNip(host, nip);
    const companyId = createIdSource()();
    const books = await replayBooks(context, host, companyId);
    await fill(books, { host, companyId, books });
    const { company } = await books.query('setup', undefined);
    await host.labelCompany(companyId, {
      name: company.name,
      nip: company.nip,
      demo: company.demo,
    });
    await print(`${company.nip}  ${company.name}\n`);
  } finally {
    await services.close();
  }
}
