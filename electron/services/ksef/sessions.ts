/** Putting files into an interactive or a batch session. What became of them is asked afterwards. */
import { zipSync } from 'fflate';
import { z } from 'zod';
import type { KsefSubmission } from '#shared/domain/ksef/exchange';
import type { Client } from './client';
import { createCipher, hashOf } from './encryption';
import { ksefProblem } from './problems';
import type { SessionKind, SessionNote } from './session-notes';
import { hasCode, parsed, unreadable } from './wire';

const FORM_CODES: Readonly<Record<KsefSubmission['form'], object>> = {
  FA: { systemCode: 'FA (3)', schemaVersion: '1-0E', value: 'FA' },
  FA_RR: { systemCode: 'FA_RR (1)', schemaVersion: '1-1E', value: 'FA_RR' },
};

const PART_SIZE = 50_000_000;
/** Refusals of the file itself: a technical correction that is not allowed, its size, its hash. */
const FILE_REFUSALS = [21166, 21167, 21402, 21403, 21405];

export interface Parcel extends KsefSubmission {
  readonly hash: string;
}

/** Parcels of one form. In a batch they are also all online or all offline. */
export type Shipment = readonly [Parcel, ...Parcel[]];

export interface OpenSession {
  readonly reference: string;
  /** Marks in the note the files that KSeF turns away at the door. */
  fill(note: SessionNote): Promise<void>;
}

const opened = z.object({ referenceNumber: z.string() });
const openedBatch = opened.extend({
  partUploadRequests: z.array(
    z.object({
      ordinalNumber: z.int(),
      method: z.string(),
      url: z.string(),
      headers: z.record(z.string(), z.string()),
    }),
  ),
});

function openOnline(client: Client, parcels: Shipment): Promise<OpenSession> {
  return client.withKey('SymmetricKeyEncryption', async (key) => {
    const cipher = createCipher(key);
    const body = { formCode: FORM_CODES[parcels[0].form], encryption: cipher.encryption };
    const reply = await client.call({ method: 'POST', route: '/sessions/online', body });
    const reference = parsed(opened, reply).referenceNumber;

    function send({ xml, hash, offline, replacesHash }: Parcel): Promise<Buffer> {
      const plain = Buffer.from(xml);
      const encrypted = cipher.encrypt(plain);
      return client.call({
        method: 'POST',
        route: '/sessions/online/{}/invoices',
        values: [reference],
        body: {
          invoiceHash: hash,
          invoiceSize: plain.length,
          encryptedInvoiceHash: hashOf(encrypted),
          encryptedInvoiceSize: encrypted.length,
          encryptedInvoiceContent: encrypted.toString('base64'),
          offlineMode: offline || replacesHash !== undefined,
          hashOfCorrectedInvoice: replacesHash,
        },
      });
    }

    return {
      reference,
      async fill(note) {
        for (const parcel of parcels) {
          await send(parcel).catch((error: unknown) => {
            if (!hasCode(error, ...FILE_REFUSALS)) throw error;
            const [code = 0] = error.codes;
            const problem = ksefProblem('ksef-rejected', code, error.said);
            note.files[parcel.hash] = { name: 'rejected', code, problem };
          });
        }
      },
    };
  });
}

function openBatch(client: Client, parcels: Shipment): Promise<OpenSession> {
  const files = parcels.map(({ xml }, index) => [`${index + 1}.xml`, Buffer.from(xml)] as const);
  const archive = zipSync(Object.fromEntries(files));
  const sizeAndHash = (file: Uint8Array): object => ({
    fileSize: file.length,
    fileHash: hashOf(file),
  });
  return client.withKey('SymmetricKeyEncryption', async (key) => {
    const cipher = createCipher(key);
    const parts = Array.from({ length: Math.ceil(archive.length / PART_SIZE) }, (_, index) =>
      cipher.encrypt(archive.subarray(index * PART_SIZE, (index + 1) * PART_SIZE)),
    );
    const fileParts = parts.map((part, index) => ({
      ordinalNumber: index + 1,
      ...sizeAndHash(part),
    }));
    const body = {
      formCode: FORM_CODES[parcels[0].form],
      batchFile: { ...sizeAndHash(archive), fileParts },
      encryption: cipher.encryption,
      offlineMode: parcels[0].offline,
    };
    const reply = await client.call({ method: 'POST', route: '/sessions/batch', body });
    const { referenceNumber, partUploadRequests } = parsed(openedBatch, reply);
    return {
      reference: referenceNumber,
      async fill() {
        for (const upload of partUploadRequests) {
          const part = parts[upload.ordinalNumber - 1];
          if (!part) throw unreadable();
          await client.follow(upload, part);
        }
      },
    };
  });
}

export const OPENERS: Readonly<
  Record<SessionKind, (client: Client, parcels: Shipment) => Promise<OpenSession>>
> = { online: openOnline, batch: openBatch };
