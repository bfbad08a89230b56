/** A scan is a file kept with a document. Its type is judged by its content, never by its name. */
import type { Id } from '#shared/core/ids';
import { phrase } from '#shared/core/phrase';
import { defineProblems } from '#shared/core/result';

export const SCAN_TYPES = ['pdf', 'jpeg', 'png', 'webp', 'xml'] as const;
export type ScanType = (typeof SCAN_TYPES)[number];

export const LARGEST_SCAN_MEGABYTES = 20;
export const LARGEST_SCAN = LARGEST_SCAN_MEGABYTES * 1024 * 1024;
export const LONGEST_SCAN_NAME = 200;
export const MOST_SCANS = 50;

export interface Scan {
  /** The SHA-256 of the content, which also names the stored file. */
  readonly hash: string;
  readonly name: string;
  readonly type: ScanType;
  /** In bytes. */
  readonly size: number;
}

/**
 * One document's scans, under the document's id. Each file is a field of its own, so two desks
 * that attach different files both keep theirs. A removed one is null.
 */
export interface DocumentScans {
  readonly id: Id;
  readonly [file: `sha256:${string}`]: Omit<Scan, 'hash'> | null;
}

export const scanProblem = defineProblems({
  'scan-too-large': (name: string) =>
    phrase(
      `Plik „${name}” ma ponad ${LARGEST_SCAN_MEGABYTES} MB. Zeskanuj dokument w niższej rozdzielczości.`,
      `“${name}” is larger than ${LARGEST_SCAN_MEGABYTES} MB. Scan the document at a lower resolution.`,
    ),
  'scan-of-other-type': (name: string) =>
    phrase(
      `„${name}” nie jest plikiem PDF, JPEG, PNG, WebP ani XML.`,
      `“${name}” is not a PDF, JPEG, PNG, WebP or XML file.`,
    ),
  'scan-unreadable': (name: string) =>
    phrase(
      `Nie udało się odczytać „${name}”. Wybierz plik, a nie folder.`,
      `“${name}” could not be read. Choose a file, not a folder.`,
    ),
  'too-many-scans': () =>
    phrase(
      `Dokument może mieć najwyżej ${MOST_SCANS} skanów.`,
      `A document can have at most ${MOST_SCANS} scans.`,
    ),
});

/** PDF readers look this far for the header. */
const HEAD_LENGTH = 1024;

/** A byte order mark, and the zeros of UTF-16, are passed over. */
function isXml(head: string): boolean {
  const text = head
    .replace(/^(\u00ef\u00bb\u00bf|\u00ff\u00fe|\u00fe\u00ff)/, '')
    .replaceAll('\0', '');
  return /^\s*(<\?xml\s|<(?!html|svg)[\w:.-]+\s[^>]*xmlns)/.test(text);
}

export function scanTypeOf(content: Uint8Array): ScanType | null {
  const head = String.fromCodePoint(...content.subarray(0, HEAD_LENGTH));
  if (head.startsWith('\u00ff\u00d8\u00ff')) return 'jpeg';
  if (head.startsWith('\u0089PNG\r\n')) return 'png';
  if (head.startsWith('RIFF') && head.startsWith('WEBP', 8)) return 'webp';
  if (isXml(head)) return 'xml';
  return /%PDF-\d/.test(head) ? 'pdf' : null;
}
