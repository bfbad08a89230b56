/** One account's lines set against what the books already have of it. */
import { addDays } from '#shared/core/dates';
import { add, subtract, sumOf, ZERO, type Amount } from '#shared/core/money';
import type { MoneyAccount } from '#shared/domain/money/money-account';
import { findRepeats, type BookedLine } from '#shared/domain/statements/overlap';
import type { Section } from '#shared/domain/statements/sections';
import { paymentList, type DocumentEntry } from '../documents/lists';
import { readMovement } from '../money/balances';
import { readEntries } from '../store/daybook-reading';
import type { Reader } from '../store/table';
import { amountOf, NO_LINES, readAccountLines, type AccountLines } from './account-lines';
import { isNew, type PlannedRow, type PlannedSection } from './preview';

export interface SurveyedSection {
  readonly section: Section;
  readonly account: MoneyAccount | null;
  readonly lines: AccountLines;
  /** For each transaction, the booked line that it repeats. */
  readonly repeats: readonly (BookedLine | undefined)[];
}

/** With balances, a file is known to hold whole days, unless it opens where the books leave off. */
async function partialDaysOf(reader: Reader, id: string, section: Section): Promise<string[]> {
  const { from, to, opening } = section;
  if (opening === null) return [from, to];
  const before = await readMovement(reader, id, { to: addDays(from, -1) });
  const through = await readMovement(reader, id, { to: from });
  return opening === through.balance.amount && opening !== before.balance.amount ? [from] : [];
}

export async function surveySection(
  reader: Reader,
  section: Section,
  account: MoneyAccount | null,
  format: string,
): Promise<SurveyedSection> {
  if (!account) return { section, account, lines: NO_LINES, repeats: [] };
  const lines = await readAccountLines(reader, account.id, section);
  const partialDays = await partialDaysOf(reader, account.id, section);
  const coverage = { from: section.from, to: section.to, format, partialDays };
  const repeats = findRepeats(section.transactions, lines.booked, coverage);
  return { section, account, lines, repeats };
}

/** The account's first entry, if it is an opening balance that this earlier statement arrives at. */
async function findLaterOpening(
  reader: Reader,
  id: string,
  { from, opening, transactions }: Section,
): Promise<DocumentEntry | undefined> {
  if (opening === null || (await readMovement(reader, id, { to: from })).count > 0)
    return undefined;
  const test = (entry: DocumentEntry): boolean => entry.moneyAccountId === id && !entry.voided;
  const [first] = await readEntries(reader, paymentList, { from, test }, 1);
  if (first?.purpose !== 'opening-balance') return undefined;
  const before = transactions.filter(({ date }) => date < first.date);
  return add(
    opening,
    sumOf(before, ({ amount }) => amount),
  ) === amountOf(first)
    ? first
    : undefined;
}

export async function balanceSection(
  reader: Reader,
  { section, account, lines }: SurveyedSection,
  rows: readonly PlannedRow[],
): Promise<PlannedSection> {
  const { transactions: _transactions, ...heading } = section;
  const whole = account && (await readMovement(reader, account.id));
  const soFar = account && (await readMovement(reader, account.id, { to: section.to }));
  // Payments that this very statement confirms do not make an account any less empty.
  const isEmpty = (whole?.count ?? 0) === rows.filter(({ state }) => state === 'typed').length;
  const later =
    account && !isEmpty ? await findLaterOpening(reader, account.id, section) : undefined;
  const openingToBook = (isEmpty || later) && section.opening ? section.opening : null;
  const replaced = later && later.date <= section.to ? amountOf(later) : ZERO;
  // One that was typed under a later day counts on the bank's.
  const added = rows.filter((row) => isNew(row) || lines.later.has(row.payment?.id ?? ''));
  const booksClosing: Amount = add(
    add(subtract(soFar?.balance.amount ?? ZERO, replaced), openingToBook ?? ZERO),
    sumOf(added, ({ transfer }) => transfer.amount),
  );
  const supersedes = later ? { id: later.id, number: later.number } : null;
  return { ...heading, moneyAccount: account, openingToBook, supersedes, booksClosing, rows };
}
