/**
 * A change is one whole business action, and the journal is the list of them. It stores results,
 * not input: replaying it under a later version or a later VAT rate gives the same books.
 * docs/data-format.md describes the file.
 */
import type { Id } from '#shared/core/ids';
import type { DocumentScans } from '#shared/domain/attachments/scan';
import type { Company } from '#shared/domain/company/company';
import type { Acknowledgement } from '#shared/domain/conflicts/conflict';
import type { ReturnsMonth } from '#shared/domain/container-returns/month';
import type { ContainerRate } from '#shared/domain/container-returns/rates';
import type { Counterparty } from '#shared/domain/counterparties/counterparty';
import type { OwnReferenceRate } from '#shared/domain/debts/interest-rates';
import type { AgreedInterest } from '#shared/domain/debts/letters';
import type { Desk } from '#shared/domain/desks/desk';
import type { BookDocument } from '#shared/domain/documents/document';
import type { Item } from '#shared/domain/items/item';
import type { KsefOutage } from '#shared/domain/ksef-outbox/deadlines';
import type { KsefConnection, KsefRules } from '#shared/domain/ksef-outbox/duty';
import type { ReceivedInvoice } from '#shared/domain/ksef-inbox/received';
import type { KsefFact } from '#shared/domain/ksef-outbox/events';
import type { Account } from '#shared/domain/ledger/chart';
import type { MoneyAccount } from '#shared/domain/money/money-account';
import type { Series } from '#shared/domain/numbering/series';
import type { RecurringLog, RecurringTemplate } from '#shared/domain/recurring/template';
import type { SelfBillingAgreement } from '#shared/domain/self-billing/agreement';
import type { Schedule } from '#shared/domain/settlements/instalments';
import type { Allocation } from '#shared/domain/settlements/open-items';
import type { SettlementRules } from '#shared/domain/settlements/rules';
import type { DutyAccounts, TransferBatch, Withdrawal } from '#shared/domain/transfers/batch';
import type { BankConfirmation } from '#shared/domain/statements/bank-entry';
import type { ImportedStatement } from '#shared/domain/statements/imported';
import type { StatementRule } from '#shared/domain/statements/rules';
import type { Till } from '#shared/domain/till/till';
import type { User } from '#shared/domain/users/user';
import type { VatRateEntry } from '#shared/domain/vat/rates';
import type { RememberedMapping } from '../bank-csv/mapping';

/** Raised whenever a change may hold something that the previous release would misread. */
export const FORMAT_VERSION = 1;

/** Master data, by kind. */
export interface Records {
  company: Company;
  counterparty: Counterparty;
  item: Item;
  documentScans: DocumentScans;
  account: Account;
  moneyAccount: MoneyAccount;
  series: Series;
  desk: Desk;
  acknowledgement: Acknowledgement;
  dutyAccounts: DutyAccounts;
  ksefRules: KsefRules;
  ksefOutage: KsefOutage;
  ksefConnection: KsefConnection;
  selfBillingAgreement: SelfBillingAgreement;
  recurringTemplate: RecurringTemplate;
  recurringLog: RecurringLog;
  containerRate: ContainerRate;
  returnsMonth: ReturnsMonth;
  referenceRate: OwnReferenceRate;
  agreedInterest: AgreedInterest;
  settlementRules: SettlementRules;
  importedStatement: ImportedStatement;
  bankConfirmation: BankConfirmation;
  eInvoice: ReceivedInvoice;
  statementRule: StatementRule;
  user: User;
  columnMapping: RememberedMapping;
  till: Till;
  vatRate: VatRateEntry & { readonly id: Id };
}
export type RecordKind = keyof Records;

/** Creates a record, or sets the named fields of one. */
export interface RecordFact<Kind extends RecordKind = RecordKind> {
  readonly type: 'record';
  readonly kind: Kind;
  readonly id: string;
  readonly fields: Partial<Records[Kind]>;
}

interface Countable {
  /** On a conflict's remedy. Of the facts with one key, which are alike, only one counts. */
  readonly once?: string;
}

export interface DocumentFact extends Countable {
  readonly type: 'document';
  readonly document: BookDocument;
}

export interface AllocationFact extends Countable {
  readonly type: 'allocation';
  readonly allocation: Allocation;
}

export interface ScheduleFact {
  readonly type: 'schedule';
  readonly schedule: Schedule;
}

export type TransferFact =
  | { readonly type: 'transferBatch'; readonly batch: TransferBatch }
  | { readonly type: 'transferWithdrawal'; readonly withdrawal: Withdrawal };

export type Fact =
  TransferFact | KsefFact | ScheduleFact | RecordFact | DocumentFact | AllocationFact;

/** What a command answers, and answers again when it is repeated. */
export interface Outcome {
  readonly id: Id;
  readonly number?: string;
  /** How many records an import added. */
  readonly count?: number;
}

/** A change before the journal has chained it to the one before. */
export interface NewChange {
  readonly format: number;
  readonly device: Id;
  /** Counts this device's changes from 1. */
  readonly sequence: number;
  /** A logical clock: above that of every change the device had applied. */
  readonly clock: number;
  /** The last sequence number applied from each other device. */
  readonly seen: Readonly<Record<Id, number>>;
  readonly author: string;
  /** The wall clock, for people only. It never decides order. */
  readonly at: string;
  readonly command: { readonly id: Id; readonly name: string };
  readonly outcome: Outcome;
  readonly facts: readonly Fact[];
}

export interface Change extends NewChange {
  /** The hash of this device's previous change; empty on its first. */
  readonly previous: string;
  /** On a change moved out of a forked journal: its sequence number under each former name. */
  readonly formerly?: Readonly<Record<Id, number>>;
}

/** A place between two records of one device's journal. */
export interface JournalPosition {
  readonly sequence: number;
  readonly hash: string;
  /** In bytes from the start of the file. */
  readonly offset: number;
}

export const JOURNAL_START: JournalPosition = { sequence: 0, hash: '', offset: 0 };
