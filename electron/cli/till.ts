import { createHash } from 'node:crypto';
import type { Books } from '#shared/books/books';
import { readSaleFile, saleFileProblem } from '#shared/books/till/sale-file';
import { decideJob, isUnsettled, recoverTill, runDailyReport } from '#shared/books/till/selling';
import { sell, type TillAccess, type TillOutcome } from '#shared/books/till/selling';
import { createIdSource, type Id } from '#shared/core/ids';
import { formatMoney } from '#shared/core/money';
import { phrase, phraseBy, type Phrase } from '#shared/core/phrase';
import { Refusal, unwrap } from '#shared/core/result';
import type { FiscalProtocol } from '#shared/domain/devices/settings';
import { differenceOf } from '#shared/domain/till/daily-report';
import type { Need } from '#shared/domain/users/rights';
import { formatRate } from '#shared/domain/vat/rates';
import { withGivenPrinter } from '../services/devices/given-printer';
import { changeCompanyBooks } from './books';
import { mustBeOneOf, wrongUsage } from './failure';
import { readInputFile } from './input-file';
import { requireRight } from './login';
import { print, say, type Context } from './terminal';

export interface PrinterFlags {
  readonly protocol: FiscalProtocol;
  readonly device: string;
  readonly till?: string;
}

export interface SettleFlags extends PrinterFlags {
  readonly printed?: true;
  readonly notPrinted?: true;
}

const MOST_BYTES = 2_000_000;

const ADVICE: Readonly<Record<'unknown' | 'ask-cashier', Phrase>> = {
  unknown: phrase(
    'Gdy drukarka znów odpowie, uruchom to samo polecenie jeszcze raz. Nic nie wydrukuje się dwa razy.',
    'Once the printer answers again, run the same command once more. Nothing will print twice.',
  ),
  'ask-cashier': phrase(
    'Spójrz na papier i uruchom „rachuba till settle” z --printed albo --not-printed.',
    'Look at the paper, and run “rachuba till settle” with --printed or --not-printed.',
  ),
};

/** The oldest by default, so that adding a till never moves a script's sales to it. */
async function pickTill(books: Books, name: string | undefined): Promise<Id> {
  const { tills, firstTillId } = await books.query('tills', undefined);
  const own = tills
    .filter(({ isOwn, till }) => isOwn && till.kind === 'printer' && !till.archived)
    .map(({ till }) => till);
  if (name === undefined) return own[0]?.id ?? firstTillId;
  const named = own.find((till) => till.name === name);
  if (named) return named.id;
  throw mustBeOneOf(
    '--till',
    name,
    own.map((till) => till.name),
  );
}

function atTill(
  context: Context,
  flags: PrinterFlags,
  need: Need,
  work: (access: TillAccess) => Promise<void>,
): Promise<void> {
  return changeCompanyBooks(context, false, async ({ host: ownHost, companyId, books }) => {
    await requireRight(ownHost, companyId, need);
    const { execute, query } = books;
    const tillId = await pickTill(books, flags.till);
    await withGivenPrinter(context.dataFolder, flags, (host) =>
      work({ execute, query, host, companyId, tillId }),
    );
  });
}

function demandBooked(result: TillOutcome): Extract<TillOutcome, { state: 'booked' }> {
  if (result.state === 'booked') return result;
  const advice =
    result.state === 'refused' ? [] : [{ code: result.state, message: ADVICE[result.state] }];
  throw new Refusal(...result.problems, ...advice);
}

/** Nothing new is printed while an earlier print is in doubt. Answers with the reports that it booked. */
async function recover(context: Context, access: TillAccess): Promise<TillOutcome[]> {
  const jobs = await recoverTill(access);
  for (const { result } of jobs) {
    if (result.state !== 'booked') continue;
    const { number = '' } = result.outcome;
    say(
      context,
      phrase(
        `Zaksięgowano przerwany wydruk: ${number}.`,
        `Booked an interrupted print: ${number}.`,
      ),
    );
  }
  for (const { result } of jobs.filter(isUnsettled)) demandBooked(result);
  return jobs.flatMap(({ work, result }) =>
    work.kind === 'daily-report' && result.state === 'booked' ? [result] : [],
  );
}

export async function sellFile(context: Context, file: string, flags: PrinterFlags): Promise<void> {
  const bytes = await readInputFile(file, MOST_BYTES, saleFileProblem('sale-file-too-large'));
  const request = unwrap(readSaleFile(bytes));
  const digest = createHash('sha256').update(request.reference, 'utf16le').digest('hex');
  const id = `sale-${digest.slice(0, 40)}`;
  await atTill(context, flags, 'till', async (access) => {
    if (!(await access.query('commandOutcome', { id }))) await recover(context, access);
    const { outcome, repeated } = demandBooked(await sell(access, { id, ...request }));
    if (repeated)
      say(context, phrase('Ten paragon jest już wydrukowany.', 'This receipt is already printed.'));
    await print(`${outcome.number}\n`);
  });
}

export function dailyReport(context: Context, flags: PrinterFlags): Promise<void> {
  return atTill(context, flags, 'till-reports', async (access) => {
    // A report that was interrupted is the one being asked for again.
    const [recovered] = await recover(context, access);
    const { outcome } = demandBooked(
      recovered ?? (await runDailyReport(access, createIdSource()())),
    );
    const report = (await access.query('tillSale', outcome))?.sale;
    for (const { rate, gross } of report?.kind === 'daily-report' ? differenceOf(report) : []) {
      const heading = phrase(
        'Różnica drukarki wobec paragonów',
        'The printer differs from the receipts',
      );
      say(
        context,
        phraseBy(
          (language) =>
            `${heading[language]}, ${formatRate(rate, language)}: ${formatMoney(gross, language)}`,
        ),
      );
    }
    await print(`${outcome.number}\n`);
  });
}

export function settle(context: Context, flags: SettleFlags): Promise<void> {
  const { printed, notPrinted } = flags;
  if (printed && notPrinted)
    throw wrongUsage(
      phrase('Podaj --printed albo --not-printed.', 'Give --printed or --not-printed.'),
    );
  return atTill(context, flags, ['till', 'till-reports'], async (access) => {
    for (const job of await recoverTill(access)) {
      const isDecided = isUnsettled(job) && (printed || notPrinted);
      const result = isDecided ? await decideJob(access, job.id, printed === true) : job.result;
      if (result.state === 'refused')
        say(context, phrase('Nie wydrukowano.', 'It was not printed.'));
      else await print(`${demandBooked(result).outcome.number}\n`);
    }
    say(context, phrase('Żaden wydruk nie czeka na wyjaśnienie.', 'No print is in doubt.'));
  });
}
