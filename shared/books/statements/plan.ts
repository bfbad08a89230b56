import type { CalendarDate } from '#shared/core/dates';
import { add, HOME_CURRENCY, sumOf, ZERO, type Currency } from '#shared/core/money';
import { accept, asWarning, refuse, type Problem, type Result } from '#shared/core/result';
import type { ExchangeRate } from '#shared/domain/currencies/exchange';
import { doubtDate } from '#shared/domain/documents/dates';
import { sectionsOf } from '#shared/domain/statements/sections';
import { readCompany } from '../company/company';
import { checkOpen } from '../money/guard';
import type { Reader } from '../store/table';
import { findAccount } from './accounts';
import { MOST_LINES, type Answers, type ReadFile } from './fields';
import { planRows } from './plan-rows';
import { balanceSection, surveySection, type SurveyedSection } from './plan-section';
import { isNew, type ImportPlan, type PlannedRow, type PlannedSection } from './preview';
import { importProblem, onLine } from './problems';

export function rateFor(
  rates: Answers['rates'],
  currency: Currency,
  date: CalendarDate,
): ExchangeRate | null {
  return currency === HOME_CURRENCY
    ? null
    : (rates[`${currency} ${date}`] ?? rates[currency] ?? null);
}

function bookedDays({ rows, from, openingToBook }: PlannedSection): CalendarDate[] {
  const days = rows.filter(isNew).map(({ transfer }) => transfer.date);
  return [...new Set(openingToBook === null ? days : [from, ...days])];
}

function rowDigest({ state, proposals, payment, occurrence }: PlannedRow): string {
  const [booking] = state === 'doubtful' ? [] : proposals;
  const shares = booking?.shares.map(({ id, amount }) => `${id}=${amount}`).join() ?? '';
  const account = booking?.otherAccount ?? booking?.purpose ?? '';
  return `${payment?.id ?? account} ${occurrence} ${booking?.party?.id ?? ''} ${shares}`;
}

function sectionDigest({
  moneyAccount,
  openingToBook,
  supersedes,
  booksClosing,
  rows,
}: PlannedSection): string {
  return [
    moneyAccount?.id,
    openingToBook,
    supersedes?.id,
    booksClosing,
    ...rows.map(rowDigest),
  ].join('\n');
}

function doubtsOf(section: PlannedSection, start: CalendarDate, today: CalendarDate): Problem[] {
  const { gap, to, opening, closing, booksClosing, currency, rows } = section;
  // A file that does not balance has its own warning, and the books are not to blame.
  const computed = add(
    opening ?? ZERO,
    sumOf(rows, ({ transfer }) => transfer.amount),
  );
  const days = bookedDays(section);
  const ends = [...new Set([...days.slice(0, 1), ...days.slice(-1)])];
  const dates = ends.flatMap((day) => doubtDate('', day, start, today)).slice(0, 1);
  return [
    ...(gap === null ? [] : [importProblem('statement-missing', gap)]),
    ...(closing === null || [closing, computed].includes(booksClosing)
      ? []
      : [importProblem('books-differ', to, booksClosing, closing, currency)]),
    ...dates,
  ].map(asWarning);
}

/** Says in the preview what the books would refuse: a day that a bank report has closed. */
async function checkDays(reader: Reader, section: PlannedSection): Promise<readonly Problem[]> {
  const [date] = bookedDays(section);
  if (!section.moneyAccount || date === undefined) return [];
  const closed = await checkOpen(reader, section.moneyAccount, [{ date, isPayment: true }]);
  if (!closed) return [];
  const line = section.rows.find(isNew)?.transfer.line;
  return line === undefined ? [closed] : onLine(line, refuse(closed)).problems;
}

export async function planImport(
  { reader, today }: { reader: Reader; today: CalendarDate },
  file: ReadFile,
  { accounts, rates, choices }: Answers,
): Promise<Result<ImportPlan>> {
  const parts = sectionsOf(file.statements);
  if (parts.reduce((sum, { transactions }) => sum + transactions.length, 0) > MOST_LINES)
    return refuse(importProblem('too-many-lines', MOST_LINES));
  const problems: Problem[] = [];
  const surveyed: SurveyedSection[] = [];
  for (const section of parts) {
    const found = await findAccount(reader, section, file, accounts[section.key]);
    if (!found.ok) return found;
    const { account, warnings } = found.value;
    if (account && surveyed.some((other) => other.account?.id === account.id))
      problems.push(importProblem('account-twice'));
    problems.push(...warnings);
    surveyed.push(await surveySection(reader, section, account, file.format));
  }
  const planned = await planRows(reader, surveyed, choices);
  if (!planned.ok) return planned;
  const { rows, rules } = planned.value;
  const sections = await Promise.all(
    surveyed.map((one, position) => balanceSection(reader, one, rows[position] ?? [])),
  );

  const rateDays = sections
    .filter(({ currency }) => currency !== HOME_CURRENCY)
    .flatMap((section) =>
      bookedDays(section).map((date) => ({ currency: section.currency, date })),
    );
  const unrated = rateDays.filter(({ currency, date }) => !rateFor(rates, currency, date));
  for (const { currency, date } of new Map(
    unrated.toReversed().map((day) => [day.currency, day]),
  ).values())
    problems.push(importProblem('rate-missing', currency, date));
  for (const section of sections) problems.push(...(await checkDays(reader, section)));
  const { startDate } = await readCompany(reader);
  problems.push(...sections.flatMap((section) => doubtsOf(section, startDate, today)));
  const digest = sections.map(sectionDigest).join('\n\n');
  return accept({ sections, rules, rateDays, problems, digest });
}
