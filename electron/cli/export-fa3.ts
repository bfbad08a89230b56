import type { Period } from '#shared/core/dates';
import { phrase, phraseBy, type Phrase } from '#shared/core/phrase';
import type { BookDocument } from '#shared/domain/documents/document';
import { readCompanyBooks } from './books';
import type { ExportOptions } from './export';
import { exportInvoices } from './export-folder';
import { wrongUsage } from './failure';
import { isStandardOutput } from './output';
import { say, type Context } from './terminal';

const NEEDS_FOLDER = phrase(
  'Podaj folder na pliki XML przez --out.',
  'Name a folder for the XML files with --out.',
);
const ORIGINAL_MISSING = phrase(
  'pominięto, bo na tym stanowisku brakuje oryginalnego pliku.',
  'left out, because this desk lacks its original file.',
);

function provisional(number: string): Phrase {
  return phrase(
    `${number} nie ma jeszcze numeru KSeF, więc plik wskazuje ją jako wystawioną poza nim. Nie wgrywaj go do KSeF.`,
    `${number} has no KSeF number yet, so the file cites it as issued outside. Do not upload it to KSeF.`,
  );
}

/** The frozen bytes where there are some, and otherwise a file written from the document. */
export async function exportFa3(
  context: Context,
  period: Period,
  folder: string | undefined,
  { issuedAsBuyer }: ExportOptions,
): Promise<void> {
  if (isStandardOutput(folder)) throw wrongUsage(NEEDS_FOLDER);
  const open = await readCompanyBooks(context);
  const { books, host, companyId } = open;
  const { demo } = (await books.query('setup', undefined)).company;

  async function contentOf({ id, number }: BookDocument): Promise<Uint8Array | null> {
    const tell = (note: Phrase): void =>
      say(
        context,
        phraseBy((language) => `${number}: ${note[language]}`),
      );
    const file = await books.query('ksefFile', { id });
    if (!file) return null;
    if ('attachment' in file) {
      const original = await host.readAttachment(companyId, file.attachment);
      if (original === null) tell(ORIGINAL_MISSING);
      return original === null ? null : Buffer.from(original, 'base64');
    }
    const [awaited] = file.awaited;
    if (awaited && !demo) tell(provisional(awaited.number));
    for (const { message } of file.problems) tell(message);
    return Buffer.from(file.xml);
  }
  await exportInvoices(context, open, {
    period,
    folder,
    extension: 'xml',
    issuedAsBuyer,
    contentOf,
  });
}
