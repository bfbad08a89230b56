import { createHash } from 'node:crypto';
import { basename, resolve } from 'node:path';
import { isSameAccount } from '#shared/books/statements/accounts';
import type { AnswersInput } from '#shared/books/statements/fields';
import { changesBooks, countStates, fileToImport } from '#shared/books/statements/preview';
import type { ImportPlan, PlannedRow, PlannedSection } from '#shared/books/statements/preview';
import { amountToText } from '#shared/core/money';
import { phrase, phraseBy, type Phrase } from '#shared/core/phrase';
import { Refusal, unwrap } from '#shared/core/result';
import { compareText } from '#shared/core/text';
import { LARGEST_SCAN } from '#shared/domain/attachments/scan';
import { lastWorkingDayBefore } from '#shared/domain/calendar/working-days';
import { moneyAccountName } from '#shared/domain/money/money-account';
import { describeBooking, UNEXPLAINED } from '#shared/domain/statements/bill';
import { sectionsOf } from '#shared/domain/statements/sections';
import type { BankStatement } from '#shared/domain/statements/statement';
import { readStatementFile } from '#shared/formats/statement/read';
import { keptTable } from '../services/online/kept-rates';
import { refusal } from './failure';
import type { FileToImport } from './importer';

async function chosenAccounts(
  { company, options: { account: typed } }: FileToImport,
  statements: readonly BankStatement[],
): Promise<AnswersInput['accounts']> {
  if (typed === undefined) return {};
  const { moneyAccounts } = await company.books.query('setup', undefined);
  const chosen = moneyAccounts.find(
    ({ kind, iban, name, ledgerAccount }) =>
      kind === 'bank' &&
      (isSameAccount(iban, typed) || ledgerAccount === typed || compareText(name, typed) === 0),
  );
  if (!chosen)
    throw refusal(
      phrase(
        `--account: firma nie ma rachunku „${typed}”.`,
        `--account: the firm has no account “${typed}”.`,
      ),
    );
  const unnamed = sectionsOf(statements).filter(({ account }) => account === '');
  return Object.fromEntries(unnamed.map(({ key }) => [key, chosen.id]));
}

/** Only rates that are already on the disk: a script must not wait for the network. */
async function ratesFor(
  { context, options: { rate: typed = {} } }: FileToImport,
  days: ImportPlan['rateDays'],
): Promise<AnswersInput['rates']> {
  const rates: NonNullable<AnswersInput['rates']> = {};
  for (const { currency, date } of days) {
    const table = await keptTable(resolve(context.dataFolder), lastWorkingDayBefore(date));
    const [own, kept] = [typed[currency], table?.rates[currency]];
    if (own) rates[currency] = { value: own };
    else if (table && kept)
      rates[`${currency} ${date}`] = { value: kept, date: table.date, table: table.number };
  }
  return rates;
}

function describeRow({ transfer, state, proposals: [first], payment }: PlannedRow): Phrase {
  const { date, amount, counterparty, title } = transfer;
  const booking = (state !== 'doubtful' && first) || UNEXPLAINED;
  const result = payment
    ? phrase(`już w księgach: ${payment.number}`, `already in the books: ${payment.number}`)
    : describeBooking(booking);
  const text = [counterparty, title].filter(Boolean).join(': ');
  return phraseBy((language) => {
    const reason = state === 'certain' && first ? ` (${first.reason[language]})` : '';
    return `  ${date} ${amountToText(amount).padStart(13)}  ${text} → ${result[language]}${reason}`;
  });
}

function describeSection(path: string, section: PlannedSection): Phrase {
  const { moneyAccount, account, currency, from, to, rows, openingToBook } = section;
  const { certain, doubtful, known, typed } = countStates(rows);
  const name = moneyAccount
    ? moneyAccountName(moneyAccount)
    : phrase(`nowy rachunek ${account}`.trim(), `new account ${account}`.trim());
  const opening = openingToBook === null ? '' : amountToText(openingToBook);
  const period = `${currency}, ${from} – ${to}`;
  return phrase(
    `${path}: ${name.pl}, ${period}: dopasowane ${certain}, do wyjaśnienia ${doubtful}, już w księgach ${known + typed}${opening && `, saldo początkowe ${opening}`}`,
    `${path}: ${name.en}, ${period}: ${certain} matched, ${doubtful} to explain, ${known + typed} already in the books${opening && `, opening balance ${opening}`}`,
  );
}

function rateAdvice({ rateDays }: ImportPlan): Phrase {
  const flags = [...new Set(rateDays.map(({ currency }) => `--rate ${currency}=…`))].join(' ');
  return phrase(`Podaj kurs w złotych: ${flags}`, `Give the rate in PLN: ${flags}`);
}

/** Books the file as one change and answers with the lines to print, or throws a `Refusal`. */
export async function importStatement(job: FileToImport): Promise<Phrase[]> {
  const { company, options, path, bytes, warn } = job;
  const { books, host, companyId } = company;
  const remembered = await books.query('statementRules', undefined);
  const mappings = remembered.mappings.map(({ mapping }) => mapping);
  const read = unwrap(readStatementFile(bytes, { mappings, guess: true }));
  const file = fileToImport(basename(path), createHash('sha256').update(bytes).digest('hex'), read);
  const input: AnswersInput = { accounts: await chosenAccounts(job, read.statements) };
  let plan = unwrap(await books.query('previewStatement', { file, ...input }));
  if (plan.rateDays.length > 0) {
    input.rates = await ratesFor(job, plan.rateDays);
    plan = unwrap(await books.query('previewStatement', { file, ...input }));
  }
  const obstacles = plan.problems.filter(({ warning }) => !warning);
  if (obstacles.some(({ code }) => code === 'rate-missing'))
    obstacles.push({ code: 'advice', message: rateAdvice(plan) });
  if (obstacles.length > 0) throw new Refusal(...obstacles);

  // A file is always on the disk before the record that names it.
  if (plan.sections.some(changesBooks) && bytes.length <= LARGEST_SCAN)
    await host.saveAttachment(companyId, Buffer.from(bytes).toString('base64'));
  unwrap(await books.execute('importStatement', { file, digest: plan.digest, ...input }));
  [...read.warnings, ...plan.problems].forEach(warn);
  return plan.sections.flatMap((section) => [
    describeSection(path, section),
    ...(options.dryRun ? section.rows.map(describeRow) : []),
  ]);
}
