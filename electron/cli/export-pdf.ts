import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { usualPrintLanguage } from '#shared/books/documents/print-language';
import type { Period } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { phrase } from '#shared/core/phrase';
import { leavesTheFirm, type BookDocument } from '#shared/domain/documents/document';
import { documentPdf } from '#shared/formats/pdf/document-pdf';
import { printInLanguage } from '#shared/formats/print/languages';
import type { Base64 } from '#shared/host';
import { saveExport } from '../services/exported-files';
import { errorCode } from '../services/files';
import { readCompanyBooks, type OpenCompany } from './books';
import { documentBatches } from './documents';
import type { ExportOptions } from './export';
import { refusal, wrongUsage } from './failure';
import { createFileNamer } from './file-names';
import { isStandardOutput } from './output';
import { print, say, withProgress, type Context } from './terminal';

const NEEDS_FOLDER = phrase(
  'Podaj folder na pliki PDF przez --out.',
  'Name a folder for the PDF files with --out.',
);
const WRITING = phrase('Zapisywanie faktur', 'Writing invoices');
const NOTHING_ISSUED = phrase(
  'W tym okresie nie wystawiono żadnej faktury.',
  'No invoice was issued in this period.',
);
const LOGO_MISSING = phrase(
  'Brakuje pliku z logo, więc faktury zapisano bez niego.',
  'The logo’s file is missing, so invoices are written without it.',
);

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

async function voidedIds({ books }: OpenCompany): Promise<Set<Id>> {
  const ids = new Set<Id>();
  for await (const documents of documentBatches(books, 'voidings')) {
    for (const document of documents) if (document.kind === 'voiding') ids.add(document.voids.id);
  }
  return ids;
}

function createLogoReader(
  context: Context,
  { host, companyId }: OpenCompany,
): (hash: string | null) => Promise<Record<string, Base64>> {
  const known = new Map<string, Record<string, Base64>>();
  return async (hash) => {
    if (hash === null) return {};
    if (!known.has(hash)) {
      const logo = await host.readAttachment(companyId, hash);
      if (logo === null) say(context, LOGO_MISSING);
      known.set(hash, logo === null ? {} : { [hash]: logo });
    }
    return known.get(hash) ?? {};
  };
}

async function readInvoices(
  { books }: OpenCompany,
  period: Period,
  issuedAsBuyer: boolean,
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
export async function exportPdf(
  context: Context,
  period: Period,
  folder: string | undefined,
  { printLanguage, issuedAsBuyer = false }: ExportOptions,
): Promise<void> {
  if (isStandardOutput(folder)) throw wrongUsage(NEEDS_FOLDER);
  const open = await readCompanyBooks(context);
  const { company } = await open.books.query('setup', undefined);
  const voided = await voidedIds(open);
  const readLogo = createLogoReader(context, open);
  const nameFile = createFileNamer('pdf');
  const paths: string[] = [];
  await makeFolder(folder);
  await withProgress(context, WRITING, async (onProgress) => {
    const invoices = await readInvoices(open, period, issuedAsBuyer);
    for (const invoice of invoices) {
      const language = printLanguage ?? (await usualPrintLanguage(open.books, invoice));
      const printed = await printInLanguage(invoice, language, {
        demo: company.demo,
        voided: voided.has(invoice.id),
      });
      const path = join(folder, nameFile(invoice.number));
      const pdf = await documentPdf([printed], await readLogo(printed.logo));
      await saveExport(context.dataFolder, path, pdf);
      onProgress(paths.push(path) / invoices.length);
    }
  });
  if (paths.length === 0) say(context, NOTHING_ISSUED);
  // Only now, so that a reader who stops listening cannot cut the export short.
  await print(paths.map((path) => `${path}\n`).join(''));
}
