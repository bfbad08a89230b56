/** Takes e-invoices into the inbox from the window. It loads the reader, so it is loaded late. */
import { MOST_ARRIVALS, type Arrival } from '#shared/books/ksef-inbox/fields';
import {
  fetchEInvoices,
  hashOfFile,
  readArrival,
  type Fetched,
} from '#shared/books/ksef-inbox/intake';
import { phraseBy } from '#shared/core/phrase';
import { accept, refuse, unwrap, type Problem, type Result } from '#shared/core/result';
import { scanProblem } from '#shared/domain/attachments/scan';
import type { KsefRole } from '#shared/domain/ksef/exchange';
import { E_INVOICE_TOO_LARGE, MAX_E_INVOICE_BYTES } from '#shared/formats/e-invoice/limits';
import type { Connection } from '../../app/books/connection';
import { host } from '../../app/host';
import { base64Of } from '../attachments/scan-files';

export function fetchInto(
  { companyId, execute }: Connection,
  nip: string,
  role: KsefRole,
  insists: boolean,
): Promise<Fetched> {
  return fetchEInvoices({ companyId, nip, execute, host }, role, insists);
}

interface Taken {
  readonly arrival: Arrival;
  readonly bytes: Uint8Array;
}

async function read(file: File, nip: string, known?: ArrayBuffer): Promise<Result<Taken>> {
  if (file.size > MAX_E_INVOICE_BYTES) return refuse(E_INVOICE_TOO_LARGE);
  const buffer = known ?? (await file.arrayBuffer().catch(() => null));
  if (!buffer) return refuse(scanProblem('scan-unreadable', file.name));
  const bytes = new Uint8Array(buffer);
  const hash = await hashOfFile(bytes);
  const arrival = readArrival({ name: file.name, hash, bytes }, nip);
  return arrival.ok ? accept({ arrival: arrival.value, bytes }) : arrival;
}

/** Each read is a trip to another process, so a group is read as one. If that fails, singly. */
async function readGroup(group: File[], nip: string): Promise<Result<Taken>[]> {
  const fits = group.every(({ size }) => size <= MAX_E_INVOICE_BYTES);
  const whole = fits ? await new Blob(group).arrayBuffer().catch(() => null) : null;
  let end = 0;
  return Promise.all(group.map((file) => read(file, nip, whole?.slice(end, (end += file.size)))));
}

const FILES_AT_ONCE = 125;
const BYTES_AT_ONCE = 2 * MAX_E_INVOICE_BYTES;

function inGroups(files: readonly File[]): File[][] {
  const groups: File[][] = [];
  let size = Infinity;
  for (const file of files) {
    size += file.size;
    if (size > BYTES_AT_ONCE || groups.at(-1)?.length === FILES_AT_ONCE) {
      groups.push([]);
      size = file.size;
    }
    groups.at(-1)?.push(file);
  }
  return groups;
}

export interface Dropped {
  readonly count: number;
  readonly known: number;
  /** Each names its file. */
  readonly refused: readonly Problem[];
}

export async function dropInto(
  books: Connection,
  nip: string,
  files: readonly File[],
): Promise<Dropped> {
  const refused: Problem[] = [];
  const arrivals: Arrival[] = [];
  async function keep(taken: readonly Taken[]): Promise<void> {
    const contents = taken.map(({ bytes }) => base64Of(bytes));
    await host.saveAttachments(books.companyId, contents);
    arrivals.push(...taken.map(({ arrival }) => arrival));
  }
  // One group is read while the one before is being written.
  let keeping = Promise.resolve();
  for (const group of inGroups(files)) {
    const [results] = await Promise.all([readGroup(group, nip), keeping]);
    for (const [index, result] of results.entries()) {
      for (const { code, message } of result.ok ? [] : result.problems) {
        const named = phraseBy((language) => `${group[index]?.name}: ${message[language]}`);
        refused.push({ code, message: named });
      }
    }
    keeping = keep(results.flatMap((result) => (result.ok ? result.value : [])));
  }
  await keeping;
  // Each command has the list read and drawn again, so there are as few as may be.
  let count = 0;
  for (let first = 0; first < arrivals.length; first += MOST_ARRIVALS) {
    const input = { arrivals: arrivals.slice(first, first + MOST_ARRIVALS) };
    count += unwrap(await books.execute('receiveEInvoices', input)).count ?? 0;
  }
  return { count, known: arrivals.length - count, refused };
}
