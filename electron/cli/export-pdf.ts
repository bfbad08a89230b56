import { usualPrintLanguage } from '#shared/books/documents/print-language';
import { printOriginal } from '#shared/books/ksef-inbox/original';
import { NO_CERTIFICATE, readKsefCodes, withKsefCodes } from '#shared/books/ksef-outbox/codes';
import type { Period } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { phrase } from '#shared/core/phrase';
import type { BookDocument } from '#shared/domain/documents/document';
import { documentPdf } from '#shared/formats/pdf/document-pdf';
import { printInLanguage } from '#shared/formats/print/languages';
import type { Base64 } from '#shared/host';
import { readCompanyBooks, type OpenCompany } from './books';
import { documentBatches } from './documents';
import type { ExportOptions } from './export';
import { exportInvoices } from './export-folder';
import { wrongUsage } from './failure';
import { isStandardOutput } from './output';
import { say, type Context } from './terminal';

const NEEDS_FOLDER = phrase(
  'Podaj folder na pliki PDF przez --out.',
  'Name a folder for the PDF files with --out.',
);
const LOGO_MISSING = phrase(
  'Brakuje pliku z logo, więc faktury zapisano bez niego.',
  'The logo’s file is missing, so invoices are written without it.',
);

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
  const { books, host, companyId } = open;
  let lacksCertificate = false;

  async function contentOf(invoice: BookDocument): Promise<Uint8Array> {
    const language = printLanguage ?? (await usualPrintLanguage(books, invoice));
    const options = { demo: company.demo, voided: voided.has(invoice.id) };
    const original =
      'eInvoice' in invoice &&
      (await printOriginal({ companyId, query: books.query, host }, invoice.id, {
        ...options,
        language: language === 'en' ? 'en' : 'pl',
      }));
    if (original) return documentPdf([original], {});
    const printed = await printInLanguage(invoice, language, options);
    const codes = await readKsefCodes({ companyId, query: books.query, host }, invoice.id);
    lacksCertificate ||= codes?.lacksCertificate === true;
    return documentPdf([withKsefCodes(printed, codes)], await readLogo(printed.logo));
  }
  await exportInvoices(context, open, {
    period,
    folder,
    extension: 'pdf',
    issuedAsBuyer,
    contentOf,
  });
  if (lacksCertificate && !company.demo) say(context, NO_CERTIFICATE);
}
