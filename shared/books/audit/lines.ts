/** From an entry of the trail to its lines: one for each document, new record, changed field or event. */
import { magnitude, formatMoney, type Amount } from '#shared/core/money';
import { phrase, phraseBy, type Phrase } from '#shared/core/phrase';
import type {
  DocumentSubject,
  EventSubject,
  RecordSubject,
  TrailEntry,
} from '#shared/domain/audit/trail';
import { nameOfKind } from '#shared/domain/documents/variants';
import { publicNumber } from '#shared/domain/documents/document';
import { moneyAccountName } from '#shared/domain/money/money-account';
import type { RecordKind } from '#shared/formats/journal/change';
import type { Link } from '#shared/formats/report/model';
import { readDeskName } from '../desks/desks';
import { documents } from '../documents/documents';
import { readRecord, recordTables, type StoredRecord } from '../records/records';
import type { Reader, Table } from '../store/table';
import { FIELDS, joined, same } from './fields';
import { EVENT_NAMES, OTHER_DATA, RECORD_NAMES, type Action } from './words';

export interface Line {
  readonly entry: TrailEntry;
  readonly action: Action;
  readonly kind: Phrase;
  readonly name: Phrase;
  readonly field?: Phrase;
  readonly before?: Phrase;
  readonly after?: Phrase;
  readonly link?: Link | undefined;
}

type Fields = Readonly<Record<string, unknown>>;

const ORDER = Object.keys(FIELDS);
const NOTHING = same('–');
const money = (amount: Amount): Phrase => phraseBy((language) => formatMoney(amount, language));

function readStored(
  reader: Reader,
  kind: RecordKind,
  id: string,
): Promise<StoredRecord<Fields> | undefined> {
  return reader.get(recordTables[kind] as Table<unknown> as Table<StoredRecord<Fields>>, id);
}

async function numberOf(reader: Reader, id: string): Promise<Phrase> {
  const stored = await reader.get(documents, id);
  return same(stored ? publicNumber(stored.document) : '');
}

/** What a record is called today. */
async function nameOf(reader: Reader, kind: RecordKind, id: string): Promise<Phrase> {
  if (kind === 'desk') return readDeskName(reader, id);
  if (kind === 'documentScans') return numberOf(reader, id);
  const terms = kind === 'eInvoice' && (await readRecord(reader, kind, id))?.terms;
  if (terms) return same(terms.number);
  if (kind === 'agreedInterest') return nameOf(reader, 'counterparty', id);
  if (kind === 'recurringLog') return nameOf(reader, 'recurringTemplate', id);
  const account = kind === 'moneyAccount' && (await readRecord(reader, kind, id));
  if (account) return moneyAccountName(account);
  const value = (await readStored(reader, kind, id))?.value ?? {};
  const own = ['name', 'mask', 'fileName', 'code', 'words', 'number']
    .map((key) => value[key])
    .find(Boolean);
  if (typeof own === 'string') return same(own);
  if (kind === 'account') return joined([same(id), own as Phrase], ' ');
  const partyId = value['counterpartyId'];
  return typeof partyId === 'string' ? nameOf(reader, 'counterparty', partyId) : same('');
}

const isEmpty = (value: unknown): boolean =>
  value === undefined ||
  value === null ||
  value === '' ||
  (Array.isArray(value) && value.length === 0);

/** An attachment is a field of its own, named by its hash. */
function fieldOf(kind: RecordKind, key: string): (typeof FIELDS)[string] | undefined {
  // The whole invoice, which the inbox shows.
  if (kind === 'eInvoice' && key === 'terms') return undefined;
  if (key.startsWith('sha256:'))
    return ['Plik', 'File', ({ name }: { name: string }) => same(name)];
  return Object.hasOwn(FIELDS, key) ? FIELDS[key] : undefined;
}

async function describe(
  reader: Reader,
  kind: RecordKind,
  key: string,
  value: unknown,
): Promise<Phrase> {
  const reading = fieldOf(kind, key)?.[2];
  if (!reading || isEmpty(value)) return NOTHING;
  if (typeof reading === 'string') return nameOf(reader, reading, value as string);
  try {
    return reading(value as never);
  } catch {
    // Fields are known by name alone, and a later kind of record may give a name another shape.
    return OTHER_DATA;
  }
}

function labelOf(kind: RecordKind, key: string): Phrase {
  if (kind === 'user' && key === 'archived') return phrase('Konto zablokowane', 'Blocked');
  const [pl = OTHER_DATA.pl, en = OTHER_DATA.en] = fieldOf(kind, key) ?? [];
  return phrase(pl, en);
}

function linkOf(kind: RecordKind, id: string): Link | undefined {
  if (kind === 'counterparty' || kind === 'item') return { to: kind, id };
  if (kind === 'agreedInterest') return { to: 'counterparty', id };
  if (kind === 'recurringTemplate' || kind === 'recurringLog') return { to: 'recurring', id };
  return kind === 'documentScans' ? { to: 'document', id } : undefined;
}

async function recordLines(
  reader: Reader,
  entry: TrailEntry,
  subject: RecordSubject,
): Promise<Line[]> {
  const { id } = subject;
  const kind = subject.kind as RecordKind;
  const versions = (await readStored(reader, kind, id))?.versions ?? [];
  const index = versions.findIndex(
    ({ clock, device }) => clock === entry.clock && device === entry.device,
  );
  const fields: Fields = versions[index]?.fields ?? {};
  if (RECORD_NAMES[kind] === null || index < 0) return [];
  const line = {
    entry,
    kind: RECORD_NAMES[kind] ?? OTHER_DATA,
    name: await nameOf(reader, kind, id),
    link: linkOf(kind, id),
  };
  const known = Object.keys(fields).filter((key) => fieldOf(kind, key));
  if (index === 0) {
    const stated = known
      .filter((key) => !isEmpty(fields[key]) && fields[key] !== false)
      .sort((left, right) => ORDER.indexOf(left) - ORDER.indexOf(right));
    const parts = stated.map(async (key) =>
      joined([labelOf(kind, key), await describe(reader, kind, key, fields[key])], ': '),
    );
    return [{ ...line, action: 'added', after: joined(await Promise.all(parts), ' · ') }];
  }
  if (known.length === 0) return [{ ...line, action: 'changed', field: OTHER_DATA }];
  const earlier: Fields = versions
    .slice(0, index)
    .reduce((sum, one) => ({ ...sum, ...one.fields }), {});
  return Promise.all(
    known.map(async (key) => ({
      ...line,
      action: 'changed' as const,
      field: labelOf(kind, key),
      before: await describe(reader, kind, key, earlier[key]),
      after: await describe(reader, kind, key, fields[key]),
    })),
  );
}

function documentLine(entry: TrailEntry, subject: DocumentSubject): Line {
  const { id, number, party, gross, voids } = subject;
  const name = same([voids?.number ?? number, party].filter(Boolean).join(' · '));
  const amount = subject.kind === 'payment-out' ? magnitude(gross) : gross;
  return {
    entry,
    action: voids ? 'voided' : 'issued',
    kind: nameOfKind(subject),
    name,
    after: voids ? same(voids.reason) : amount === 0 ? same('') : money(amount),
    link: { to: 'document', id },
  };
}

async function eventLine(reader: Reader, entry: TrailEntry, subject: EventSubject): Promise<Line> {
  const { documentIds, batch, amount } = subject;
  const numbers = await Promise.all(documentIds.map((id) => numberOf(reader, id)));
  const [id] = documentIds;
  return {
    entry,
    action: 'noted',
    kind: EVENT_NAMES[subject.name] ?? OTHER_DATA,
    name: batch ? same(batch.number) : joined(numbers),
    ...(amount !== undefined && { after: money(amount) }),
    link: batch ? { to: 'transferBatch', id: batch.id } : id ? { to: 'document', id } : undefined,
  };
}

/** The chart and the series that a company or an account comes with would drown what the user did. */
function isByProduct({ subjects }: TrailEntry, { kind }: RecordSubject): boolean {
  const isOwn = (one: string): boolean => one === 'account' || one === 'series';
  const isFounding = subjects.some((one) => one.type === 'record' && one.kind === 'company');
  return isOwn(kind) && (isFounding || subjects.some(({ type }) => type === 'document'));
}

export async function linesOf(reader: Reader, entry: TrailEntry): Promise<Line[]> {
  const lines: Line[] = [];
  for (const subject of entry.subjects) {
    if (subject.type === 'document') lines.push(documentLine(entry, subject));
    else if (subject.type === 'event') lines.push(await eventLine(reader, entry, subject));
    else if (!isByProduct(entry, subject))
      lines.push(...(await recordLines(reader, entry, subject)));
  }
  return lines;
}
