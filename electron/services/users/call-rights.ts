/** The right that each call to the main process asks for. The compiler demands a line for each. */
import { ANY_OVERVIEW, ANY_RIGHT, demand, OWNERS_ONLY } from '#shared/books/users/needs';
import type { Id } from '#shared/core/ids';
import { phrase } from '#shared/core/phrase';
import { defineProblems, Refusal } from '#shared/core/result';
import { may, type Need } from '#shared/domain/users/rights';
import type { NewChange } from '#shared/formats/journal/change';
import type { Host } from '#shared/host';
import { userFacts } from './roster';

/** A call's first argument is its company, unless it concerns the whole desk. */
type Rule = Need | { readonly desk: Need };

const FORMS: Need = ['sell', 'correct', 'purchase', 'pay', 'till', 'edit-records', 'configure'];
const AT_TILL: Need = ['till', 'till-returns', 'till-cash', 'till-reports', 'sell', 'configure'];
const MAILING: Need = ['sell', 'correct', 'purchase', 'pay'];

const CALL_RULES: Readonly<Record<keyof Host, Rule>> = {
  describe: 'anyone',
  waitForNews: 'anyone',
  readPreferences: 'anyone',
  savePreferences: 'anyone',
  listCompanies: 'anyone',
  labelCompany: 'anyone',
  deleteDemoCompany: 'anyone',
  readAccess: 'anyone',
  logIn: 'anyone',
  logOut: 'anyone',
  hashSecret: 'anyone',
  readAuditTrail: 'view-audit',

  // The books open, and record what has happened outside, before anyone has logged in.
  describeDesk: 'anyone',
  openJournal: 'anyone',
  readJournal: 'anyone',
  appendJournal: 'anyone',
  checkJournal: 'anyone',

  listDrafts: FORMS,
  // A form saves itself as it closes, which may be just after its user has logged out.
  saveDraft: 'anyone',
  deleteDraft: FORMS,
  saveAttachment: FORMS,
  saveAttachments: FORMS,
  // By a hash, which only a query that the user may ask gives out.
  readAttachment: ANY_RIGHT,

  readOnlineSettings: 'anyone',
  saveOnlineSettings: { desk: 'configure' },
  exchangeRate: ANY_RIGHT,
  updateRates: 'anyone',
  askWhiteList: FORMS,
  askVies: FORMS,

  readBackupWarning: 'anyone',
  readBackupState: 'backup',
  saveBackupSettings: 'backup',
  backUpNow: 'backup',
  // A restore only adds a company, which comes with its own users.
  sendArchivePart: 'anyone',
  restoreArchive: 'anyone',
  dropArchive: 'anyone',

  listSerialPorts: { desk: 'configure' },
  saveTillDevices: 'configure',
  detectFiscalPrinter: 'configure',
  testFiscalPrinter: 'configure',
  testSlipPrinter: 'configure',
  readTillDevices: AT_TILL,
  readPrinterStatus: AT_TILL,
  readTrainingPaper: AT_TILL,
  openDrawer: AT_TILL,
  printSlip: AT_TILL,
  printPeriodicReport: ['till-reports', 'configure'],
  // The books ask for each kind of job's own right when they prepare it.
  runFiscalJob: AT_TILL,
  decideFiscalJob: AT_TILL,
  // What has been printed is booked even if the screen was locked meanwhile.
  settleFiscalJobs: 'anyone',
  finishFiscalJob: 'anyone',

  // Invoices have deadlines, so they come and go whoever is at the desk. No secret ever comes back.
  readKsefAccount: 'anyone',
  deliverToKsef: 'anyone',
  finishKsefDeliveries: 'anyone',
  fetchFromKsef: 'anyone',
  finishKsefArrivals: 'anyone',
  signKsefLink: ANY_RIGHT,
  saveKsefAccount: 'configure',
  saveKsefCertificate: 'configure',
  forgetKsefSecret: 'configure',
  testKsefAccount: 'configure',

  // Sync runs by itself, whoever is at the desk. Joining is done before any company is open.
  readSyncStatus: 'anyone',
  syncNow: 'anyone',
  noteBooksHash: 'anyone',
  joinFirm: 'anyone',
  enableSync: 'manage-desks',
  leaveSync: 'manage-desks',
  changeHub: 'manage-desks',
  inviteDesk: 'manage-desks',
  revokeDesk: 'manage-desks',

  readMailAccount: [...MAILING, 'configure'],
  saveMailAccount: 'configure',
  testMailAccount: 'configure',
  queueMail: MAILING,
  listMail: ANY_OVERVIEW,
  decideMail: MAILING,
};

const problem = defineProblems({
  'log-in-again': () =>
    phrase(
      'Zaloguj się ponownie i od razu powtórz tę zmianę.',
      'Log in again, and repeat this change at once.',
    ),
});

/** No page can make its user an owner, whatever it has the books decide. */
async function checkUserChanges(host: Host, companyId: Id, changes: NewChange[]): Promise<void> {
  const facts = changes.flatMap(userFacts);
  if (facts.length === 0) return;
  const { actor, isFresh } = await host.readAccess(companyId);
  if (actor.userId === undefined) return demand(actor, OWNERS_ONLY);
  const own = actor.provedBy === 'pin' ? ['pin'] : ['password', 'pin', 'recoveryCode'];
  for (const { id, fields } of facts) {
    const isOwn = id === actor.userId;
    const isSecret = ([key, value]: [string, unknown]): boolean =>
      own.includes(key) || (key === 'resetAskedAt' && value === null);
    if (!isOwn || !Object.entries(fields).every(isSecret)) demand(actor, OWNERS_ONLY);
    const needsProof = may(actor, OWNERS_ONLY) ? ['password', 'recoveryCode'] : own;
    if (isOwn && !isFresh && needsProof.some((key) => key in fields))
      throw new Refusal(problem('log-in-again'));
  }
}

/** Otherwise the demo, which has no users, would open the settings that all companies share. */
async function checkDesk(host: Host, need: Need): Promise<void> {
  const companies = await host.listCompanies();
  const accesses = await Promise.all(companies.map(({ id }) => host.readAccess(id)));
  const guarded = accesses
    .map(({ actor }) => actor)
    .filter(({ rights, userId }) => rights !== 'all' || userId !== undefined);
  const [first] = guarded;
  if (first && !guarded.some((actor) => may(actor, need))) demand(first, need);
}

export async function checkCall(
  host: Host,
  method: keyof Host,
  parameters: unknown[],
): Promise<void> {
  const [companyId, , changes] = parameters;
  if (method === 'appendJournal')
    return checkUserChanges(host, companyId as Id, changes as NewChange[]);
  const rule = CALL_RULES[method] ?? { desk: OWNERS_ONLY };
  if (rule === 'anyone') return;
  if (typeof rule === 'object' && 'desk' in rule) return checkDesk(host, rule.desk);
  // Null stands for a company that is still being founded.
  if (companyId !== null) demand((await host.readAccess(companyId as Id)).actor, rule);
}

/** For the command line, whose calls pass no door of their own. */
export function withRights(host: Host): Host {
  const guarded = Object.keys(host).map((name) => {
    const method = name as keyof Host;
    const run = host[method].bind(host) as (...parameters: unknown[]) => Promise<unknown>;
    const call: typeof run = (...parameters) =>
      checkCall(host, method, parameters).then(() => run(...parameters));
    return [method, call];
  });
  return Object.fromEntries(guarded) as Host;
}
