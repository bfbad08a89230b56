/**
 * The one contract between the renderer and the main process. The Electron shell carries it over
 * IPC and the browser shell over HTTP, so every argument and answer is plain JSON.
 */
import type { CalendarDate } from './core/dates';
import type { Id } from './core/ids';
import type { Currency } from './core/money';
import type { Language } from './core/phrase';
import type { Result } from './core/result';
import type { RegisterAnswer } from './domain/counterparties/tax-check';
import type { MailAccount } from './domain/mail/account';
import type { Mail, MailDecision, NewMail } from './domain/mail/mail';
import type { OnlineSettings } from './domain/online/settings';
import type { JournalPosition, NewChange } from './formats/journal/change';
import type { PublishedRate } from './formats/nbp/table-a';
import type { BackupHost } from './hosts/backup';
import type { DeviceHost } from './hosts/devices';
import type { FiscalJobHost } from './hosts/fiscal-jobs';
import type { KsefHost } from './hosts/ksef';
import type { SyncHost } from './hosts/sync';
import type { UsersHost } from './hosts/users';

export interface Installation {
  readonly version: string;
  /** The operating system's user, who is the author of changes in a firm with no users. */
  readonly userName: string;
  readonly dataFolder: string;
}

/** Which desk a data folder is in one company. */
export interface DeskIdentity {
  readonly id: Id;
  /** It began as a copy of another desk's books, or as a restored backup. */
  readonly isCopy: boolean;
  /** The desk that it was copied from, if that is known. */
  readonly formerId: Id | null;
}

/** Enough to pick a company without opening its books. */
export interface CompanyLabel {
  readonly name: string;
  readonly nip: string;
  readonly demo: boolean;
}

export interface CompanyEntry extends CompanyLabel {
  readonly id: Id;
}

export interface Preferences {
  readonly language?: Language | undefined;
  readonly theme?: 'light' | 'dark' | 'auto' | undefined;
  readonly lastCompanyId?: Id | undefined;
}

export interface OpenedJournal {
  /** The end of each device's journal. */
  readonly ends: Readonly<Record<Id, JournalPosition>>;
  /** Files to which a half-written last record has just been moved. */
  readonly setAside: readonly string[];
}

export interface JournalChunk {
  /** A JSON array of changes. Text crosses threads far faster than objects do. */
  readonly changes: string;
  readonly position: JournalPosition;
}

/** Unfinished typing. It belongs to this desk alone and never enters the journal. */
export interface Draft {
  /** Also the id of the command that issues it, so a draft can be issued only once. */
  readonly id: Id;
  /** The form that reopens it. */
  readonly form: string;
  readonly savedAt: string;
  readonly title: string;
  /** The form's values, as JSON. */
  readonly values: string;
}

export type Base64 = string;

export interface MailHost {
  /** The password itself never comes back. */
  readMailAccount(companyId: Id): Promise<MailAccount & { hasPassword: boolean }>;
  /** An empty password keeps the saved one, as long as the server and login stay the same. */
  saveMailAccount(companyId: Id, account: MailAccount, password: string): Promise<void>;
  /** Connects and logs in, and sends nothing. */
  testMailAccount(companyId: Id): Promise<void>;
  /** Answers once the mail is on the disk. It is sent when the server can be reached. */
  queueMail(companyId: Id, mail: NewMail): Promise<void>;
  /** A document's mails, or else the queue. */
  listMail(companyId: Id, documentId: Id | null): Promise<Mail[]>;
  decideMail(companyId: Id, mailId: Id, decision: MailDecision): Promise<void>;
}

/** `journal` means that another desk's changes have arrived. */
export type Topic = 'journal' | 'sync' | 'devices' | 'backup' | 'ksef';

export interface News {
  /** Counts all news since the main process started. */
  readonly edition: number;
  readonly topics: readonly Topic[];
}

/** A method that cannot do its work throws a `Refusal`. */
export interface Host
  extends BackupHost, DeviceHost, FiscalJobHost, KsefHost, MailHost, SyncHost, UsersHost {
  describe(): Promise<Installation>;
  /** Answers once there is news after the given edition, or after a while with none. */
  waitForNews(after: number): Promise<News>;
  readPreferences(): Promise<Preferences>;
  savePreferences(changes: Preferences): Promise<void>;

  listCompanies(): Promise<CompanyEntry[]>;
  /** Real books are never deleted: it refuses any company that was not created as a demo. */
  deleteDemoCompany(companyId: Id): Promise<void>;
  labelCompany(companyId: Id, label: CompanyLabel): Promise<void>;

  /** It may change while the books are open, which is news of the topic `journal`. */
  describeDesk(companyId: Id): Promise<DeskIdentity>;
  /** Reads only the end of each journal. A company that has none yet opens empty. */
  openJournal(companyId: Id): Promise<OpenedJournal>;
  /** The next few megabytes after a position, checked against their hashes and chain. */
  readJournal(companyId: Id, deviceId: Id, after: JournalPosition): Promise<JournalChunk>;
  /** Answers once the changes are on the disk. If it refuses, none of them is. */
  appendJournal(
    companyId: Id,
    after: JournalPosition,
    changes: readonly NewChange[],
  ): Promise<JournalPosition>;
  /** Checks every record of every journal. Once damage is found, appending is refused. */
  checkJournal(companyId: Id): Promise<void>;

  listDrafts(companyId: Id): Promise<Draft[]>;
  saveDraft(companyId: Id, draft: Draft): Promise<void>;
  deleteDraft(companyId: Id, draftId: Id): Promise<void>;

  /** Answers with the content's hash, by which it is read back. */
  saveAttachment(companyId: Id, content: Base64): Promise<string>;
  /** The same for many files, which share the wait for the disk. */
  saveAttachments(companyId: Id, contents: readonly Base64[]): Promise<void>;
  readAttachment(companyId: Id, hash: string): Promise<Base64 | null>;

  readOnlineSettings(): Promise<OnlineSettings>;
  saveOnlineSettings(settings: OnlineSettings): Promise<void>;
  /** NBP's average rate for a working day: a kept one, or else fetched and kept. */
  exchangeRate(companyId: Id, currency: Currency, day: CalendarDate): Promise<PublishedRate>;
  /** Fetches the recent tables, and answers with the day of the newest one kept. */
  updateRates(companyId: Id): Promise<CalendarDate | null>;
  /** Today's entry for a NIP. The account may be empty, and the company is null while being founded. */
  askWhiteList(companyId: Id | null, nip: string, iban: string): Promise<RegisterAnswer>;
  askVies(companyId: Id, euVatNumber: string, ownNip: string): Promise<RegisterAnswer>;
}

/** How a shell carries one call. In the browser shell this is `POST /host/<method>`. */
export type HostCall = (method: string, parameters: unknown[]) => Promise<Result<unknown>>;

export const MENU_ACTIONS = [
  'new-invoice',
  'new-purchase',
  'new-payment',
  'search',
  'settings',
  'companies',
] as const;
export type MenuAction = (typeof MENU_ACTIONS)[number];

/** What Electron's preload script puts at `window.rachuba`. The browser shell has none. */
export interface DesktopBridge {
  readonly call: HostCall;
  /** Asks where to save. Answers false if the user cancels. */
  saveFile(name: string, content: Uint8Array): Promise<Result<boolean>>;
  /** Null if the user cancels. */
  chooseFolder(): Promise<Result<string | null>>;
  printPdf(name: string, content: Uint8Array): Promise<Result<null>>;
  /** Translates the menu and dialogs. */
  setLanguage(language: Language): void;
  /** Answers with the function that stops listening. */
  onMenu(listener: (action: MenuAction) => void): () => void;
}
