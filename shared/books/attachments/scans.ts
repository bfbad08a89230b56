/** Links between documents and stored files. A file is always on the disk before its link. */
import { z } from 'zod';
import type { Id } from '#shared/core/ids';
import { accept, refuse } from '#shared/core/result';
import {
  LARGEST_SCAN,
  LONGEST_SCAN_NAME,
  MOST_SCANS,
  SCAN_TYPES,
  scanProblem,
  type DocumentScans,
  type Scan,
} from '#shared/domain/attachments/scan';
import type { RecordFact } from '#shared/formats/journal/change';
import { defineCommand } from '../command';
import { documents } from '../documents/documents';
import * as fields from '../fields';
import type { QueryContext } from '../query';
import { lookupProblem } from '../records/lookup';
import { readRecord } from '../records/records';
import type { Reader } from '../store/table';
import { demandDocument } from '../users/document-needs';
import { ATTACHING } from '../users/needs';

const PREFIX = 'sha256:';

const hash = z.string().regex(/^[0-9a-f]{64}$/);

export const scanList = z
  .array(
    z.object({
      hash,
      name: fields.text(LONGEST_SCAN_NAME),
      type: z.enum(SCAN_TYPES),
      size: z.int().positive().max(LARGEST_SCAN),
    }),
  )
  .max(MOST_SCANS)
  .default([]);

function linkFacts(id: Id, links: readonly [string, Omit<Scan, 'hash'> | null][]): RecordFact[] {
  if (links.length === 0) return [];
  const set = Object.fromEntries(links.map(([file, link]) => [PREFIX + file, link]));
  return [{ type: 'record', kind: 'documentScans', id, fields: set }];
}

export function scanFacts(documentId: Id, scans: readonly Scan[]): RecordFact[] {
  return linkFacts(
    documentId,
    scans.map(({ hash: file, ...link }) => [file, link]),
  );
}

/** In the order in which they were first attached. */
async function readScans(reader: Reader, id: Id): Promise<Scan[]> {
  const { id: _id, ...links }: DocumentScans = (await readRecord(reader, 'documentScans', id)) ?? {
    id,
  };
  return Object.keys(links).flatMap((field) => {
    const file = field.slice(PREFIX.length);
    const link = links[`${PREFIX}${file}`];
    return link ? [{ hash: file, ...link }] : [];
  });
}

export async function scansOf(
  { store, actor }: QueryContext,
  { documentId }: { documentId: Id },
): Promise<Scan[]> {
  await demandDocument(store, actor, documentId);
  return readScans(store, documentId);
}

/** A file that the document already has is passed over. */
export const attachScans = defineCommand({
  right: ATTACHING,
  input: z.object({ documentId: fields.reference, scans: scanList }),
  async decide({ reader }, { documentId, scans }) {
    if (!(await reader.get(documents, documentId)))
      return refuse(lookupProblem('not-found'), 'documentId');
    const held = await readScans(reader, documentId);
    const added = scans.filter((scan) => !held.some((one) => one.hash === scan.hash));
    if (held.length + added.length > MOST_SCANS) return refuse(scanProblem('too-many-scans'));
    return accept({ facts: scanFacts(documentId, added), outcome: { id: documentId } });
  },
});

/** Only the link ends. The file stays, and so does the journal's record of it. */
export const removeScan = defineCommand({
  right: ATTACHING,
  input: z.object({ documentId: fields.reference, hash }),
  async decide({ reader }, { documentId, hash: file }) {
    const isHeld = (await readScans(reader, documentId)).some((scan) => scan.hash === file);
    return accept({
      facts: linkFacts(documentId, isHeld ? [[file, null]] : []),
      outcome: { id: documentId },
    });
  },
});
