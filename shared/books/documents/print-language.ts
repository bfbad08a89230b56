import type { PrintLanguage } from '#shared/domain/counterparties/print-languages';
import { leavesTheFirm, type BookDocument } from '#shared/domain/documents/document';
import type { Books } from '../books';

/** The language that the document's reader has on their record today. */
export async function usualPrintLanguage(
  books: Pick<Books, 'query'>,
  document: BookDocument,
): Promise<PrintLanguage> {
  if (!document.party || !leavesTheFirm(document)) return 'pl';
  const [reader] = await books.query('counterpartyFamily', { id: document.party.id });
  return reader?.printLanguage ?? 'pl';
}
