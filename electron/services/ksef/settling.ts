/**
 * Finds out what became of a session's files, by asking. The session is closed first, so that a
 * request still on its way can no longer get in. A file counts as not sent only when KSeF has
 * finished with the session and does not list it.
 */
import { z } from 'zod';
import type { Problem } from '#shared/core/result';
import type { Client } from './client';
import { hashOf } from './encryption';
import { ksefProblem } from './problems';
import type { SessionNote, Verdict } from './session-notes';
import {
  hasCode,
  KsefRefusal,
  parsed,
  poll,
  statusInfo,
  unreadable,
  wordsOf,
  SUCCESS,
} from './wire';

const DUPLICATE = 440;
/** Faults of the session or of KSeF itself, after which the same file may be sent again. */
const PASSING_FAULTS = [405, 435, 500, 550];

/** HTTP statuses. */
const HIDDEN = [400, 403, 404];

const ALREADY_CLOSED = 21180;
const NO_SUCH_SESSION = 21173;
/** A batch with a part missing or cut short is never processed. */
const INCOMPLETE_BATCH = [21157, 21205, 21208];

export interface Settlement {
  readonly client: Client;
  /** Answers with the attachment's name. */
  readonly keep: (file: Buffer) => Promise<string>;
  /** The file is certainly not in KSeF. */
  release(hash: string, why: Problem): void;
}

const sessionStatus = z.object({ status: statusInfo });
const listedInvoice = z.object({
  invoiceHash: z.string(),
  ksefNumber: z.string().nullish(),
  upoDownloadUrl: z.string().nullish(),
  status: statusInfo.extend({ extensions: z.record(z.string(), z.unknown()).nullish() }),
});
const invoicePage = z.object({
  continuationToken: z.string().nullish(),
  invoices: z.array(listedInvoice),
});
const original = z.object({
  originalSessionReferenceNumber: z.string(),
  originalKsefNumber: z.string(),
});

type Listed = z.output<typeof listedInvoice>;

async function listInvoices(client: Client, reference: string): Promise<Listed[]> {
  const listed: Listed[] = [];
  let next: string | null | undefined;
  do {
    const reply = await client.call({
      method: 'GET',
      route: '/sessions/{}/invoices?pageSize=1000',
      values: [reference],
      headers: next ? { 'x-continuation-token': next } : {},
    });
    const page = parsed(invoicePage, reply);
    listed.push(...page.invoices);
    next = page.continuationToken;
  } while (next);
  return listed;
}

function askForUpo(
  client: Client,
  ...values: [session: string, ksefNumber: string]
): Promise<Buffer> {
  return client.call({ method: 'GET', route: '/sessions/{}/invoices/ksef/{}/upo', values });
}

function upoField(upo: Buffer, name: string): string {
  const value = new RegExp(`<(?:\\w+:)?${name}>([^<]+)<`).exec(upo.toString())?.[1];
  if (value === undefined) throw unreadable();
  return value.trim();
}

/** An invoice is accepted on the evidence of a UPO that names this very file. */
async function acceptance(
  settlement: Settlement,
  upo: Buffer,
  hash: string,
): Promise<Verdict | null> {
  if (upoField(upo, 'SkrotDokumentu') !== hash) return null;
  return {
    name: 'accepted',
    ksefNumber: upoField(upo, 'NumerKSeFDokumentu'),
    acceptedAt: upoField(upo, 'DataNadaniaNumeruKSeF'),
    upoHash: await settlement.keep(upo),
  };
}

/** Null if KSeF will not show it to this login, which no later attempt would change. */
function unlessHidden(asking: Promise<Buffer>): Promise<Buffer | null> {
  return asking.catch((error: unknown) => {
    if (error instanceof KsefRefusal && HIDDEN.includes(error.status)) return null;
    throw error;
  });
}

/** The original may be this same file: uploaded by hand, or sent before a backup was restored. */
async function verdictOnDuplicate(
  settlement: Settlement,
  first: z.output<typeof original>,
  hash: string,
): Promise<Verdict> {
  const { client } = settlement;
  const { originalSessionReferenceNumber: session, originalKsefNumber: ksefNumber } = first;
  const rejected = (code: 'ksef-duplicate' | 'ksef-duplicate-hidden'): Verdict => ({
    name: 'rejected',
    code: DUPLICATE,
    problem: ksefProblem(code, ksefNumber),
  });
  const upo = await unlessHidden(askForUpo(client, session, ksefNumber));
  if (upo) return (await acceptance(settlement, upo, hash)) ?? rejected('ksef-duplicate');
  const file = await unlessHidden(
    client.call({ method: 'GET', route: '/invoices/ksef/{}', values: [ksefNumber] }),
  );
  if (!file) return rejected('ksef-duplicate-hidden');
  return hashOf(file) === hash ? { name: 'accepted', ksefNumber } : rejected('ksef-duplicate');
}

async function verdictOn(
  settlement: Settlement,
  reference: string,
  listed: Listed,
): Promise<Verdict> {
  const { client } = settlement;
  const { status, invoiceHash, upoDownloadUrl: url } = listed;
  const { code } = status;
  if (code === SUCCESS) {
    // The link is free of rate limits.
    const upo = await (url
      ? client.follow({ url, method: 'GET' })
      : askForUpo(client, reference, listed.ksefNumber ?? ''));
    const accepted = await acceptance(settlement, upo, invoiceHash);
    if (!accepted) throw unreadable();
    return accepted;
  }
  const first = code === DUPLICATE ? original.safeParse(status.extensions).data : undefined;
  if (first) return verdictOnDuplicate(settlement, first, invoiceHash);
  return { name: 'rejected', code, problem: ksefProblem('ksef-rejected', code, wordsOf(status)) };
}

async function close(client: Client, note: SessionNote): Promise<void> {
  if (note.isClosed) return;
  const route = `/sessions/${note.kind}/{}/close`;
  await client.call({ method: 'POST', route, values: [note.reference] }).catch((error: unknown) => {
    if (!hasCode(error, ALREADY_CLOSED)) throw error;
  });
  note.isClosed = true;
}

/** Changes the note as far as it gets, even if it then throws. */
export async function settle(settlement: Settlement, note: SessionNote): Promise<void> {
  const { client } = settlement;
  const open = Object.keys(note.files).filter((hash) => note.files[hash] === null);
  const release = (hash: string, said: string): void => {
    delete note.files[hash];
    settlement.release(hash, ksefProblem('ksef-not-taken', said));
  };
  const askStatus = async (): Promise<z.output<typeof statusInfo>> => {
    const reply = await client.call({
      method: 'GET',
      route: '/sessions/{}',
      values: [note.reference],
    });
    return parsed(sessionStatus, reply).status;
  };

  let session: z.output<typeof statusInfo>;
  try {
    await close(client, note);
    session = await poll(client.timing, askStatus, ({ code }) => code >= SUCCESS);
  } catch (error) {
    // A session opened under another login is hidden. KSeF then refuses what it already has as a duplicate.
    if (!hasCode(error, NO_SUCH_SESSION, ...INCOMPLETE_BATCH)) throw error;
    for (const hash of open) release(hash, error.said);
    return;
  }

  const listed = new Map(
    (await listInvoices(client, note.reference)).map((one) => [one.invoiceHash, one]),
  );
  for (const hash of open) {
    const invoice = listed.get(hash);
    if (!invoice) {
      if (session.code >= SUCCESS) release(hash, session.code === SUCCESS ? '' : wordsOf(session));
    } else if (PASSING_FAULTS.includes(invoice.status.code)) {
      release(hash, wordsOf(invoice.status));
    } else if (invoice.status.code >= SUCCESS) {
      note.files[hash] = await verdictOn(settlement, note.reference, invoice);
    }
  }
}
