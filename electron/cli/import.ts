/** Each file is one change. One that is refused books nothing, and does not stop the others. */
import { phrase, phraseBy, type Phrase } from '#shared/core/phrase';
import { attempt, type Problem, type Result } from '#shared/core/result';
import { looksLikeEInvoice } from '#shared/formats/e-invoice/limits';
import { MAX_STATEMENT_BYTES, STATEMENT_TOO_LARGE } from '#shared/formats/statement/limits';
import { changeCompanyBooks } from './books';
import { refusal } from './failure';
import { importEInvoices } from './import-e-invoices';
import { importStatement } from './import-statement';
import type { FileToImport, ImportOptions } from './importer';
import { readInputFile } from './input-file';
import { print, say, type Context } from './terminal';

export async function importFiles(
  context: Context,
  paths: readonly string[],
  options: ImportOptions,
): Promise<void> {
  let refused = 0;
  const teller =
    (path: string) =>
    ({ message }: Pick<Problem, 'message'>): void =>
      say(
        context,
        phraseBy((language) => `${path}: ${message[language]}`),
      );
  async function report(path: string, result: Result<Phrase[]>): Promise<void> {
    if (result.ok) await print(result.value.map((line) => `${line[context.language]}\n`).join(''));
    else result.problems.forEach(teller(path));
    refused += Number(!result.ok);
  }
  await changeCompanyBooks(context, options.dryRun ?? false, async (company) => {
    const files: FileToImport[] = [];
    for (const path of paths) {
      const read = await attempt(() =>
        readInputFile(path, MAX_STATEMENT_BYTES, STATEMENT_TOO_LARGE),
      );
      if (!read.ok) await report(path, read);
      else files.push({ context, company, options, path, bytes: read.value, warn: teller(path) });
    }
    // Invoices come first, so that the statements find what they pay. A statement has no mark of its own.
    const invoices = new Set(files.filter(({ bytes }) => looksLikeEInvoice(bytes)));
    for (const { file, result } of await importEInvoices([...invoices]))
      await report(file.path, result);
    for (const file of files.filter((one) => !invoices.has(one)))
      await report(file.path, await attempt(() => importStatement(file)));
  });
  if (options.dryRun)
    say(
      context,
      phrase('To była próba: niczego nie zapisano.', 'This was a dry run: nothing was saved.'),
    );
  if (refused > 0)
    throw refusal(
      phrase(
        `Nie wczytano plików: ${refused} z ${paths.length}.`,
        `Files not imported: ${refused} of ${paths.length}.`,
      ),
    );
}
