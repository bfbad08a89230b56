/** The way into the inbox, from files and from KSeF. A file is on the disk before its record. */
import type { Id } from '#shared/core/ids';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, unwrap, type Problem, type Result } from '#shared/core/result';
import { dayOfKsefNumber, readKsefNumber } from '#shared/domain/documents/ksef-number';
import type { KsefStamp } from '#shared/domain/ksef-inbox/received';
import { doubtInvoice, sideOf, termsOf, type InvoiceTerms } from '#shared/domain/ksef-inbox/terms';
import type { KsefArrival, KsefEnvironment, KsefRole } from '#shared/domain/ksef/exchange';
import { readEInvoice } from '#shared/formats/e-invoice/read';
import { base64Bytes } from '#shared/formats/pdf/base64';
import type { Host } from '#shared/host';
import type { Execute } from '../batch';
import type { Arrival } from './fields';

export interface Intake {
  readonly companyId: Id;
  readonly nip: string;
  readonly execute: Execute;
  readonly host: Pick<Host, 'readAttachment' | 'fetchFromKsef' | 'finishKsefArrivals'>;
}

export type ReadArrival = Arrival & { readonly terms: InvoiceTerms };

const problem = defineProblems({
  'arrival-missing': (ksefNumber: string) =>
    phrase(
      `Pobranego pliku faktury ${ksefNumber} nie ma na dysku. Pobierz go z KSeF i upuść w skrzynce.`,
      `The fetched file of invoice ${ksefNumber} is not on the disk. Download it from KSeF and drop it into the inbox.`,
    ),
});

/** A file does not hold its KSeF number, but KSeF names its downloads by it. */
function stampOfName(name: string, { issueDate }: InvoiceTerms, seller: string): KsefStamp | null {
  const number = readKsefNumber(
    /\d{10}-\d{8}-[\dA-F]{6}-?[\dA-F]{6}-[\dA-F]{2}/i.exec(name)?.[0] ?? '',
  );
  if (!number.ok || !number.value.startsWith(seller)) return null;
  const date = dayOfKsefNumber(number.value);
  return date && date >= issueDate
    ? { number: number.value, environment: 'production', date }
    : null;
}

export async function hashOfFile(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

export interface DroppedFile {
  readonly name: string;
  /** Its SHA-256, in hex. */
  readonly hash: string;
  readonly bytes: Uint8Array;
}

export function readArrival({ name, hash, bytes }: DroppedFile, nip: string): Result<ReadArrival> {
  const file = readEInvoice(bytes);
  if (!file.ok) return file;
  const { invoice, warnings } = file.value;
  const side = sideOf(invoice, nip);
  if (!side.ok) return side;
  const terms = termsOf(invoice, side.value);
  const ksef = stampOfName(name, terms, invoice.seller.nip);
  const doubts = [...warnings, ...doubtInvoice(invoice, terms)];
  return accept({ id: hash, terms, doubts, ...(ksef && { ksef }) });
}

const POLISH_DAY = new Intl.DateTimeFormat('sv', { timeZone: 'Europe/Warsaw' });

/** Whatever KSeF delivers is kept, even if it cannot be booked, so that nothing is lost unseen. */
async function readFetched(
  { host, companyId, nip }: Intake,
  { ksefNumber: number, acquiredAt, fileHash: hash }: KsefArrival,
  environment: KsefEnvironment,
): Promise<Arrival> {
  const ksef = { number, environment, date: POLISH_DAY.format(new Date(acquiredAt)) };
  const content = await host.readAttachment(companyId, hash);
  if (content === null) return { id: hash, doubts: [problem('arrival-missing', number)], ksef };
  const read = readArrival({ name: '', hash, bytes: base64Bytes(content) }, nip);
  return read.ok ? { ...read.value, ksef } : { id: hash, doubts: read.problems, ksef };
}

export interface Fetched {
  /** How many are new in the inbox. */
  readonly count: number;
  /** Why there may be more. */
  readonly problem: Problem | null;
  readonly checkedAt: string | null;
}

/** KSeF's client forgets an invoice only once the journal has it, and taking one twice adds nothing. */
export async function fetchEInvoices(
  intake: Intake,
  role: KsefRole,
  insists: boolean,
): Promise<Fetched> {
  const { host, companyId, execute } = intake;
  for (let count = 0, isFirst = true; ; isFirst = false) {
    const fetched = await host.fetchFromKsef(companyId, role, insists && isFirst);
    const { invoices, environment, checkedAt } = fetched;
    if (invoices.length === 0) return { count, problem: fetched.problem, checkedAt };
    const arrivals = await Promise.all(
      invoices.map((one) => readFetched(intake, one, environment)),
    );
    count += unwrap(await execute('receiveEInvoices', { arrivals })).count ?? 0;
    const numbers = invoices.map(({ ksefNumber }) => ksefNumber);
    await host.finishKsefArrivals(companyId, role, numbers);
    if (fetched.problem) return { count, problem: fetched.problem, checkedAt };
  }
}
