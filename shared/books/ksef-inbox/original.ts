/** A document that books an e-invoice is shown and printed from that file. */
import type { Id } from '#shared/core/ids';
import type { EInvoice } from '#shared/domain/ksef-inbox/e-invoice';
import { printEInvoice } from '#shared/formats/e-invoice/print';
import { readEInvoice } from '#shared/formats/e-invoice/read';
import { base64Bytes } from '#shared/formats/pdf/base64';
import type { DocumentPrint, PrintOptions } from '#shared/formats/print/model';
import { WORDINGS } from '#shared/formats/print/wording';
import type { Host } from '#shared/host';
import type { Query } from '../books';

export interface FileSource {
  readonly companyId: Id;
  readonly host: Pick<Host, 'readAttachment'>;
}

export interface Original {
  readonly bytes: Uint8Array;
  /** Null if it cannot be read. */
  readonly invoice: EInvoice | null;
}

/** Null while the file is not on this desk. */
export async function readOriginal(
  { host, companyId }: FileSource,
  hash: string,
): Promise<Original | null> {
  const content = await host.readAttachment(companyId, hash);
  if (content === null) return null;
  const bytes = base64Bytes(content);
  const read = readEInvoice(bytes);
  return { bytes, invoice: read.ok ? read.value.invoice : null };
}

/** Null for a document with no e-invoice, or whose file is not at hand. */
export async function printOriginal(
  source: FileSource & { readonly query: Query },
  documentId: Id,
  { language, ...options }: PrintOptions,
): Promise<DocumentPrint | null> {
  const [file] = (await source.query('eInvoicesOf', { documentId })).files;
  const invoice = file && (await readOriginal(source, file.id))?.invoice;
  return invoice ? printEInvoice(invoice, file, { ...options, wording: WORDINGS[language] }) : null;
}
