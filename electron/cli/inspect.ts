/** Prints what a file holds. It touches no data folder. */
import { looksLikeEInvoice } from '#shared/formats/e-invoice/limits';
import { MAX_STATEMENT_BYTES, STATEMENT_TOO_LARGE } from '#shared/formats/statement/limits';
import { readInputFile } from './input-file';
import { inspectEInvoice } from './inspect-e-invoice';
import { inspectStatement } from './inspect-statement';
import { print, say, type Context } from './terminal';

export async function inspect(context: Context, path: string): Promise<void> {
  const bytes = await readInputFile(path, MAX_STATEMENT_BYTES, STATEMENT_TOO_LARGE);
  const { type, warnings, ...content } = looksLikeEInvoice(bytes)
    ? inspectEInvoice(bytes)
    : inspectStatement(bytes);
  for (const { message } of warnings) say(context, message);
  const worded = warnings.map(({ message }) => message[context.language]);
  await print(`${JSON.stringify({ type, warnings: worded, ...content }, null, 2)}\n`);
}
