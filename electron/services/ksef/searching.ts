/** Finding and downloading a period's invoices: one at a time, or all in an encrypted export. */
import { unzipSync } from 'fflate';
import { z } from 'zod';
import { Refusal } from '#shared/core/result';
import type { KsefRole } from '#shared/domain/ksef/exchange';
import type { Client } from './client';
import { createCipher, hashOf, type Cipher } from './encryption';
import { ksefProblem } from './problems';
import {
  KsefRefusal,
  parsed,
  poll,
  statusInfo,
  unreadable,
  wordsOf,
  IN_PROGRESS,
  SUCCESS,
} from './wire';

/** KSeF takes files of up to 3 MB. The list of an export's 10,000 invoices is larger. */
const LARGEST_ENTRY = 40_000_000;

/** By the time when KSeF stored each invoice for good. With no end, up to its high-water mark. */
export interface Search {
  readonly role: KsefRole;
  readonly from: string;
  readonly to: string | undefined;
}

const metadata = z.object({
  ksefNumber: z.string(),
  acquisitionDate: z.string(),
  permanentStorageDate: z.string(),
  invoiceHash: z.string(),
});
const metadataList = z.object({ invoices: z.array(metadata) });
const metadataPage = metadataList.extend({
  hasMore: z.boolean(),
  isTruncated: z.boolean(),
  permanentStorageHwmDate: z.string().nullish(),
});
const exportedPackage = z.object({
  isTruncated: z.boolean(),
  lastPermanentStorageDate: z.string().nullish(),
  permanentStorageHwmDate: z.string().nullish(),
  parts: z.array(
    z.object({
      ordinalNumber: z.int(),
      method: z.string(),
      url: z.string(),
      encryptedPartHash: z.string(),
    }),
  ),
});
const exportStatus = z.object({ status: statusInfo, package: exportedPackage.nullish() });

export type Metadata = z.output<typeof metadata>;
export type MetadataPage = z.output<typeof metadataPage>;

export interface Found {
  readonly metadata: Metadata;
  readonly file: Buffer;
}

export interface Export {
  readonly reference: string;
  readonly cipher: Cipher;
  readonly search: Search;
}

export interface Exported {
  readonly found: readonly Found[];
  /** Where the next search starts, if KSeF says. */
  readonly next: string | null | undefined;
  readonly isTruncated: boolean;
}

function filtersOf({ role, from, to }: Search): object {
  return {
    subjectType: role === 'seller' ? 'Subject1' : 'Subject2',
    dateRange: { dateType: 'PermanentStorage', from, to, restrictToPermanentStorageHwmDate: true },
  };
}

function checked(metadata: Metadata, file: Uint8Array | undefined): Found {
  if (!file || hashOf(file) !== metadata.invoiceHash) throw unreadable();
  return { metadata, file: Buffer.from(file) };
}

export async function askPage(client: Client, search: Search, page: number): Promise<MetadataPage> {
  const route = `/invoices/query/metadata?sortOrder=Asc&pageSize=250&pageOffset=${page}`;
  return parsed(
    metadataPage,
    await client.call({ method: 'POST', route, body: filtersOf(search) }),
  );
}

export async function download(client: Client, metadata: Metadata): Promise<Found> {
  const values = [metadata.ksefNumber];
  return checked(
    metadata,
    await client.call({ method: 'GET', route: '/invoices/ksef/{}', values }),
  );
}

export function startExport(client: Client, search: Search): Promise<Export> {
  return client.withKey('SymmetricKeyEncryption', async (key) => {
    const cipher = createCipher(key);
    const body = { encryption: cipher.encryption, filters: filtersOf(search) };
    const reply = await client.call({ method: 'POST', route: '/invoices/exports', body });
    const { referenceNumber } = parsed(z.object({ referenceNumber: z.string() }), reply);
    return { reference: referenceNumber, cipher, search };
  });
}

function unpack(cipher: Cipher, parts: readonly Buffer[]): Found[] {
  if (parts.length === 0) return [];
  try {
    const archive = Buffer.concat(parts.map((part) => cipher.decrypt(part)));
    const files = unzipSync(archive, { filter: (entry) => entry.originalSize <= LARGEST_ENTRY });
    const { invoices } = parsed(metadataList, Buffer.from(files['_metadata.json'] ?? []));
    return invoices.map((one) => checked(one, files[`${one.ksefNumber}.xml`]));
  } catch {
    throw unreadable();
  }
}

export async function collectExport(
  client: Client,
  { reference, cipher }: Export,
): Promise<Exported> {
  const route = '/invoices/exports/{}';
  const { status, package: contents } = await poll(
    client.timing,
    async () =>
      parsed(exportStatus, await client.call({ method: 'GET', route, values: [reference] })),
    (reply) => reply.status.code !== IN_PROGRESS,
  );
  if (status.code === IN_PROGRESS) throw new Refusal(ksefProblem('ksef-working'));
  if (status.code !== SUCCESS || !contents) throw new KsefRefusal(0, [], wordsOf(status));
  const parts: Buffer[] = [];
  for (const part of contents.parts.sort(
    (left, right) => left.ordinalNumber - right.ordinalNumber,
  )) {
    const content = await client.follow(part);
    if (hashOf(content) !== part.encryptedPartHash) throw unreadable();
    parts.push(content);
  }
  const { isTruncated, lastPermanentStorageDate, permanentStorageHwmDate } = contents;
  const next = isTruncated ? lastPermanentStorageDate : permanentStorageHwmDate;
  return { found: unpack(cipher, parts), next, isTruncated };
}
