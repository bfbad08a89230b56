/** Each file is one change. One that is refused books nothing, and does not stop the others. */
import { phrase, phraseBy } from '#shared/core/phrase';
import { attempt, invariant, type Problem } from '#shared/core/result';
import { MAX_STATEMENT_BYTES, STATEMENT_TOO_LARGE } from '#shared/formats/statement/limits';
import { changeCompanyBooks } from './books';
import { refusal } from './failure';
import { statementImporter } from './import-statement';
import type { Importer, ImportOptions } from './importer';
import { readInputFile } from './input-file';
import { print, say, type Context } from './terminal';

/** The first that knows a file takes it. A statement has no mark of its own, so it comes last. */
const IMPORTERS: readonly Importer[] = [statementImporter];

export async function importFiles(
  context: Context,
  paths: readonly string[],
  options: ImportOptions,
): Promise<void> {
  let refused = 0;
  await changeCompanyBooks(context, options.dryRun ?? false, async (company) => {
    for (const path of paths) {
      const tell = ({ message }: Pick<Problem, 'message'>): void =>
        say(
          context,
          phraseBy((language) => `${path}: ${message[language]}`),
        );
      const result = await attempt(async () => {
        const bytes = await readInputFile(path, MAX_STATEMENT_BYTES, STATEMENT_TOO_LARGE);
        const importer = IMPORTERS.find((one) => one.knows(bytes));
        invariant(importer, 'the last importer takes any file');
        return importer.run({ context, company, options, path, bytes, warn: tell });
      });
      if (result.ok)
        await print(result.value.map((line) => `${line[context.language]}\n`).join(''));
      else result.problems.forEach(tell);
      refused += Number(!result.ok);
    }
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
