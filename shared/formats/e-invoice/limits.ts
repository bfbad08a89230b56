/** Apart from the reader, so that a file can be told and measured before that is loaded. */
import { phrase } from '#shared/core/phrase';
import type { Problem } from '#shared/core/result';

const MOST_MEGABYTES = 10;
export const MAX_E_INVOICE_BYTES = MOST_MEGABYTES * 1024 * 1024;

export const E_INVOICE_TOO_LARGE: Problem = {
  code: 'file-too-large',
  message: phrase(
    `Plik jest za duży: e-faktura może mieć najwyżej ${MOST_MEGABYTES} MB.`,
    `The file is too large: an e-invoice may have at most ${MOST_MEGABYTES} MB.`,
  ),
};

const HEAD_LENGTH = 65_536;

/** By its start alone and in any encoding, so that a damaged one is refused as an invoice. */
export function looksLikeEInvoice(bytes: Uint8Array): boolean {
  const head = new TextDecoder().decode(bytes.subarray(0, HEAD_LENGTH)).replaceAll('\0', '');
  return /^[\s\ufffd\ufeff]*</.test(head) && /<(!DOCTYPE\s+)?([^\s<>:]+:)?Faktura\b/.test(head);
}
