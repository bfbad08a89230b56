/**
 * Master data merges field by field. A record keeps every version of itself in the order of the
 * logical clock, and its value is those versions laid one over another, so the order in which
 * changes arrive makes no difference.
 */
import type { Id } from '#shared/core/ids';
import { compareExactly } from '#shared/core/text';
import { withOrigin, type Origin } from '#shared/domain/desks/origin';
import type { NewChange, RecordFact, RecordKind, Records } from '#shared/formats/journal/change';
import { definePackedTable, defineTable, type Reader, type Table } from '../store/table';
import type { Transaction } from '../store/transaction';

export interface RecordVersion<Value> {
  readonly clock: number;
  readonly device: Id;
  readonly at: string;
  readonly author: string;
  readonly fields: Partial<Value>;
  readonly origin?: Origin;
}

export interface StoredRecord<Value> {
  readonly value: Value;
  readonly versions: readonly RecordVersion<Value>[];
}

export const recordTables: { readonly [Kind in RecordKind]: Table<StoredRecord<Records[Kind]>> } = {
  company: defineTable('company', 1),
  counterparty: definePackedTable('counterparties', 500),
  item: definePackedTable('items', 500),
  documentScans: definePackedTable('documentScans', 100),
  account: defineTable('accounts', 2000),
  moneyAccount: defineTable('moneyAccounts', 200),
  series: defineTable('series', 500),
  desk: defineTable('desks', 100),
  acknowledgement: defineTable('acknowledgements', 500),
  dutyAccounts: defineTable('dutyAccounts', 1),
  ksefRules: defineTable('ksefRules', 1),
  ksefOutage: defineTable('ksefOutages', 100),
  ksefConnection: defineTable('ksefConnections', 50),
  selfBillingAgreement: defineTable('selfBillingAgreements', 500),
  recurringTemplate: definePackedTable('recurringTemplates', 100),
  recurringLog: defineTable('recurringLogs', 2000),
  containerRate: definePackedTable('containerRates', 50),
  returnsMonth: defineTable('returnsMonths', 100),
  referenceRate: defineTable('referenceRates', 200),
  agreedInterest: definePackedTable('agreedInterest', 100),
  settlementRules: defineTable('settlementRules', 1),
  importedStatement: definePackedTable('importedStatements', 100),
  bankConfirmation: definePackedTable('bankConfirmations', 500),
  eInvoice: defineTable('eInvoices', 2000),
  statementRule: defineTable('statementRules', 2000),
  user: defineTable('users', 200),
  columnMapping: defineTable('columnMappings', 50),
  till: defineTable('tills', 100),
  vatRate: defineTable('vatRates', 200),
};

export async function applyRecord<Kind extends RecordKind>(
  transaction: Transaction,
  { kind, id, fields }: RecordFact<Kind>,
  change: NewChange,
): Promise<void> {
  const { clock, device, at, author } = change;
  const version = { clock, device, at, author, fields, ...withOrigin(change) };
  await transaction.update(recordTables[kind], id, (current) => {
    const versions = [...(current?.versions ?? []), version].sort(
      (left, right) => left.clock - right.clock || compareExactly(left.device, right.device),
    );
    const merged = versions.reduce((sum, one) => ({ ...sum, ...one.fields }), { id });
    return { value: merged as Records[Kind], versions };
  });
}

export async function readRecord<Kind extends RecordKind>(
  reader: Reader,
  kind: Kind,
  id: string,
): Promise<Records[Kind] | undefined> {
  return (await reader.get(recordTables[kind], id))?.value;
}

/** In the order they were created. */
export async function readRecords<Kind extends RecordKind>(
  reader: Reader,
  kind: Kind,
): Promise<Records[Kind][]> {
  const created = (record: StoredRecord<unknown>): number => record.versions[0]?.clock ?? 0;
  return (await reader.all(recordTables[kind]))
    .toSorted((a, b) => created(a) - created(b) || compareExactly(a.value.id, b.value.id))
    .map((record) => record.value);
}

/** The fact that turns `before` into `after`, naming only the fields that differ; none if none. */
export function recordFacts<Kind extends RecordKind>(
  kind: Kind,
  before: Records[Kind] | undefined,
  after: Records[Kind],
): RecordFact[] {
  const old = new Map<string, unknown>(Object.entries(before ?? {}));
  const changed = Object.entries(after).filter(
    ([field, value]) => field !== 'id' && JSON.stringify(value) !== JSON.stringify(old.get(field)),
  );
  if (changed.length === 0) return [];
  return [{ type: 'record', kind, id: after.id, fields: Object.fromEntries(changed) }];
}
