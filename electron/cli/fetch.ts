import { fetchEInvoices } from '#shared/books/ksef-inbox/intake';
import { phrase } from '#shared/core/phrase';
import { Refusal } from '#shared/core/result';
import { changeCompanyBooks, type OpenCompany } from './books';
import { print, type Context } from './terminal';

export interface FetchOptions {
  readonly sales?: boolean;
  readonly book?: boolean;
}

/** Those with a warning stay in the inbox, for a person to look at. */
async function bookReady({ books }: OpenCompany): Promise<number> {
  const ids = await books.query('waitingEInvoices', undefined);
  return books.batch(async (execute) => {
    let count = 0;
    for (const id of ids) count += Number((await execute('bookEInvoice', { id })).ok);
    return count;
  });
}

export function fetchInvoices(context: Context, options: FetchOptions): Promise<void> {
  return changeCompanyBooks(context, false, async (company) => {
    const { books, host, companyId } = company;
    const { nip } = (await books.query('setup', undefined)).company;
    const intake = { companyId, nip, host, execute: books.execute };
    const answers = [await fetchEInvoices(intake, 'buyer', true)];
    if (options.sales) answers.push(await fetchEInvoices(intake, 'seller', true));
    const count = answers.reduce((sum, answer) => sum + answer.count, 0);
    const booked = options.book ? await bookReady(company) : 0;
    const waiting = await books.query('inboxCount', undefined);
    const summary = phrase(
      `Nowe: ${count}, zaksięgowane: ${booked}, w skrzynce: ${waiting}`,
      `New: ${count}, booked: ${booked}, in the inbox: ${waiting}`,
    );
    await print(`${summary[context.language]}\n`);
    const problem = answers.find((answer) => answer.problem)?.problem;
    if (problem) throw new Refusal(problem);
  });
}
