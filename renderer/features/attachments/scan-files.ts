/** A scan's way to the data folder and back. */
import type { Id } from '#shared/core/ids';
import { Refusal } from '#shared/core/result';
import { cleanText } from '#shared/core/text';
import {
  LARGEST_SCAN,
  LONGEST_SCAN_NAME,
  scanProblem,
  scanTypeOf,
  type Scan,
  type ScanType,
} from '#shared/domain/attachments/scan';
import { safeFileName } from '#shared/formats/file-name';
import { base64Bytes } from '#shared/formats/pdf/base64';
import type { Base64 } from '#shared/host';
import { host } from '../../app/host';
import { deliver } from '../../app/output/deliver';

export const MEDIA_TYPES: Readonly<Record<ScanType, string>> = {
  pdf: 'application/pdf',
  jpeg: 'image/jpeg',
  png: 'image/png',
  webp: 'image/webp',
  xml: 'text/xml',
};

/** A call takes only so many arguments. */
const BYTES_AT_ONCE = 0x8000;

export function base64Of(content: Uint8Array): Base64 {
  // Many times faster, where the browser has it.
  if (typeof content.toBase64 === 'function') return content.toBase64();
  let binary = '';
  for (let start = 0; start < content.length; start += BYTES_AT_ONCE)
    binary += String.fromCharCode(...content.subarray(start, start + BYTES_AT_ONCE));
  return btoa(binary);
}

export async function storeScan(companyId: Id, file: File): Promise<Scan> {
  const name = cleanText(file.name.slice(0, LONGEST_SCAN_NAME).toWellFormed()) || '_';
  if (file.size > LARGEST_SCAN) throw new Refusal(scanProblem('scan-too-large', name));
  const buffer = await file.arrayBuffer().catch(() => null);
  if (!buffer) throw new Refusal(scanProblem('scan-unreadable', name));
  const content = new Uint8Array(buffer);
  const type = scanTypeOf(content);
  if (!type) throw new Refusal(scanProblem('scan-of-other-type', name));
  const hash = await host.saveAttachment(companyId, base64Of(content));
  return { hash, name, type, size: content.length };
}

/** Null if the file is missing or damaged. */
export async function readScan(companyId: Id, { hash, type }: Scan): Promise<Blob | null> {
  const content = await host.readAttachment(companyId, hash);
  return content === null ? null : new Blob([base64Bytes(content)], { type: MEDIA_TYPES[type] });
}

/** The copy's extension is that of its content, whatever the file was called. */
export async function saveCopy({ name, type }: Scan, file: Blob): Promise<void> {
  const copyName = safeFileName(name.replace(/\.[a-z]+$/i, ''), type === 'jpeg' ? 'jpg' : type);
  await deliver('save', copyName, new Uint8Array(await file.arrayBuffer()));
}

/** Electron shows a PDF only in the window that it prints from. */
export async function openInViewer({ name }: Scan, file: Blob): Promise<void> {
  await deliver('print', name, new Uint8Array(await file.arrayBuffer()));
}
