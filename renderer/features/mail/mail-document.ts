import type { DocumentEntry } from '#shared/books/documents/lists';
import type { Id } from '#shared/core/ids';
import type { PrintLanguage } from '#shared/domain/counterparties/print-languages';
import { isLetterKind, letterLanguage } from '#shared/domain/debts/letters';
import { DOCUMENT_KIND_NAMES } from '#shared/domain/documents/document';
import { coveringLetter } from '#shared/domain/mail/covering-letter';
import type { NewMail } from '#shared/domain/mail/mail';
import { safeFileName } from '#shared/formats/file-name';
import type { Base64 } from '#shared/host';
import type { Connection } from '../../app/books/connection';
import { host } from '../../app/host';
import { documentsPdf } from '../../app/output/output';
import { newFormId } from '../../components/form/form-id';
import { refreshMails } from './use-mail';

export type Message = Pick<NewMail, 'to' | 'subject' | 'text'>;

function toBase64(bytes: Uint8Array): Base64 {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

/** In the language that the attachment is in. */
export function proposedText(
  { kind, number }: DocumentEntry,
  language: PrintLanguage,
  sender: string,
): Omit<Message, 'to'> {
  const spoken = isLetterKind(kind) ? letterLanguage(language) : language;
  return coveringLetter(spoken, { kindName: DOCUMENT_KIND_NAMES[kind], number, sender });
}

export async function queueDocument(
  books: Connection,
  { id: documentId, number }: DocumentEntry,
  message: Message,
  id: Id = newFormId(),
): Promise<Id> {
  const fileName = safeFileName(number, 'pdf');
  const pdf = await documentsPdf(books, [documentId], fileName);
  const attachment = await host.saveAttachment(books.companyId, toBase64(pdf));
  const mail = { ...message, id, documentId, documentNumber: number, fileName, attachment };
  await host.queueMail(books.companyId, mail);
  refreshMails();
  return id;
}

/** For a batch: a document that is voided, or has gone or is going already, is passed over. */
export async function mailToReader(
  books: Connection,
  id: Id,
  sender: string,
): Promise<{ fate: 'queued' | 'passed-over' | 'no-address'; reader: string }> {
  const entry = (await books.query('document', { id }))?.entry;
  const [reader] = entry?.partyId
    ? await books.query('counterpartyFamily', { id: entry.partyId })
    : [];
  const mails = await host.listMail(books.companyId, id);
  const hasGone = mails.some(({ state }) => state !== 'cancelled' && state !== 'refused');
  if (!entry || !reader || entry.voided || hasGone) return { fate: 'passed-over', reader: '' };
  if (reader.email === '') return { fate: 'no-address', reader: reader.name };
  const text = proposedText(entry, reader.printLanguage, sender);
  await queueDocument(books, entry, { to: reader.email, ...text });
  return { fate: 'queued', reader: reader.name };
}
