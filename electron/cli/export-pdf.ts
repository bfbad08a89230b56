import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Period } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { phrase } from '#shared/core/phrase';
import { documentPdf } from '#shared/formats/pdf/document-pdf';
import { printDocument } from '#shared/formats/print/document';
import type { Base64 } from '#shared/host';
import { saveExport } from '../services/exported-files';
import { errorCode } from '../services/files';
import { readCompanyBooks, type OpenCompany } from './books';
import { documentBatches } from './documents';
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

/** A file for each sales invoice and correction issued in the period. Prints their paths. */
export async function exportPdf(
  context: Context,
  period: Period,
  folder: string | undefined,
): Promise<void> {
  if (isStandardOutput(folder)) throw wrongUsage(NEEDS_FOLDER);
  const open = await readCompanyBooks(context);
  const { company } = await open.books.query('setup', undefined);
  const voided = await voidedIds(open);
  const options = { language: context.chosenLanguage ?? 'pl', demo: company.demo };
  const readLogo = createLogoReader(context, open);
  const nameFile = createFileNamer('pdf');
  const paths: string[] = [];
  await makeFolder(folder);
  await withProgress(context, WRITING, async (onProgress) => {
    const sales = [];
    for await (const batch of documentBatches(open.books, 'sales', period)) sales.push(...batch);
    for (const sale of sales) {
      const printed = printDocument(sale, { ...options, voided: voided.has(sale.id) });
      const path = join(folder, nameFile(sale.number));
      const pdf = await documentPdf([printed], await readLogo(printed.logo));
      await saveExport(context.dataFolder, path, pdf);
      onProgress(paths.push(path) / sales.length);
    }
  });
  if (paths.length === 0) say(context, NOTHING_ISSUED);
  // Only now, so that a reader who stops listening cannot cut the export short.
  await print(paths.map((path) => `${path}\n`).join(''));
}
