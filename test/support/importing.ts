/** A firm with shorthands for importing statements. */
import type { AnswersInput } from '#shared/books/statements/fields';
import { fileToImport } from '#shared/books/statements/preview';
import { unwrap } from '#shared/core/result';
import { SAMPLE_COMPANY } from './books';
import { openTradingFirm, type Changes } from './firm';
import { mt940, type Line } from './mt940';
import { readText } from './statement-files';

export const ACCOUNT = SAMPLE_COMPANY.bankAccounts[0]!.iban;
export const CUSTOMER = { counterparty: 'PRZYKLADOWY ODBIORCA SP.J.' };

export const fileOf = (text: string) => fileToImport('wyciag', '', readText(text));
export const statementOf = (lines: readonly Line[], opening = 0) => mt940(ACCOUNT, opening, lines);

export async function openBankingFirm(company: Changes<'createCompany'> = {}) {
  const firm = await openTradingFirm(company);
  const { books, run } = firm;
  const preview = async (text: string, answers: AnswersInput = {}) =>
    unwrap(await books.query('previewStatement', { file: fileOf(text), ...answers }));
  return {
    ...firm,
    preview,
    /** Books what the preview shows, and answers with the states of its rows. */
    take: async (text: string, answers: AnswersInput = {}) => {
      const { digest, sections } = await preview(text, answers);
      await run('importStatement', { file: fileOf(text), digest, ...answers });
      return sections.flatMap(({ rows }) => rows.map(({ state }) => state));
    },
    waiting: () => books.query('paymentsToExplain', undefined),
  };
}
