/** What the exports with a file for each invoice share. */
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Period } from '#shared/core/dates';
import { phrase } from '#shared/core/phrase';
import { leavesTheFirm, publicNumber, type BookDocument } from '#shared/domain/documents/document';
import { saveExport } from '../services/exported-files';
import { errorCode } from '../services/files';
import type { OpenCompany } from './books';
import { documentBatches } from './documents';
import { refusal } from './failure';
import { createFileNamer } from './file-names';
import { print, say, withProgress, type Context } from './terminal';

const WRITING = phrase('Zapisywanie faktur', 'Writing invoices');
const NOTHING_ISSUED = phrase(
  'W tym okresie nie wystawiono żadnej faktury.',
  'No invoice was issued in this period.',
);

export interface FolderExport {
  readonly period: Period;
  readonly folder: string;
  readonly extension: string;
  readonly issuedAsBuyer: boolean | undefined;
  /** Null leaves the invoice out. */
  readonly contentOf: (invoice: BookDocument) => Promise<Uint8Array | null>;
}

function makeFolder(folder: string): Promise<unknown> {
  return mkdir(folder, { recursive: true }).catch((error: unknown) => {
    throw refusal(
      phrase(
        `Nie udało się utworzyć folderu ${folder} (${errorCode(error)}).`,
        `The folder ${folder} could not be made (${errorCode(error)}).`,
      ),
    );
  });
}

async function readInvoices(
  { books }: OpenCompany,
  { period, issuedAsBuyer }: FolderExport,
): Promise<BookDocument[]> {
  const invoices: BookDocument[] = [];
  const lists = ['sales', ...(issuedAsBuyer ? (['purchases'] as const) : [])] as const;
  for (const list of lists) {
    for await (const batch of documentBatches(books, list, period))
      invoices.push(...batch.filter(leavesTheFirm));
  }
  return invoices;
}

/** A file for each invoice and correction issued in the period. Prints their paths. */
export async function exportInvoices(
  context: Context,
  open: OpenCompany,
  job: FolderExport,
): Promise<void> {
  const nameFile = createFileNamer(job.extension);
  const paths: string[] = [];
  await makeFolder(job.folder);
  await withProgress(context, WRITING, async (onProgress) => {
    const invoices = await readInvoices(open, job);
    if (invoices.length === 0) say(context, NOTHING_ISSUED);
    for (const invoice of invoices) {
      const content = await job.contentOf(invoice);
      if (!content) continue;
      const number = 'eInvoice' in invoice ? publicNumber(invoice) : invoice.number;
      const path = join(job.folder, nameFile(number));
      await saveExport(context.dataFolder, path, content);
      onProgress(paths.push(path) / invoices.length);
    }
  });
  // Only now, so that a reader who stops listening cannot cut the export short.
  await print(paths.map((path) => `${path}\n`).join(''));
}
