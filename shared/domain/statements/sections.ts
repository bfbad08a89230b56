/** A file's statements, joined into one run of lines for each account and currency. */
import { groupBy } from '#shared/core/collections';
import type { CalendarDate, ClosedPeriod } from '#shared/core/dates';
import { add, subtract, sumOf, type Amount, type Currency } from '#shared/core/money';
import { compareExactly } from '#shared/core/text';
import type { BankStatement, BankTransaction } from './statement';
import { accountKey } from './tokens';

export interface Section extends ClosedPeriod {
  /** The account's number and currency. */
  readonly key: string;
  readonly account: string;
  readonly currency: Currency;
  /** A balance that the file lacks is worked out from the other one. */
  readonly opening: Amount | null;
  readonly closing: Amount | null;
  /** The first day of a statement that does not open as the one before it closed. */
  readonly gap: CalendarDate | null;
  /** Oldest first, and none of them for nothing. */
  readonly transactions: readonly BankTransaction[];
}

const turnoverOf = (lines: readonly BankTransaction[]): Amount =>
  sumOf(lines, ({ amount }) => amount);

function firstDayOf({ transactions, closingDate, openingDate }: BankStatement): CalendarDate {
  return transactions[0]?.date ?? closingDate ?? openingDate ?? '';
}

/** Files that were joined by hand may hold the same statement twice. */
function withoutCopies(statements: readonly BankStatement[]): BankStatement[] {
  const keyOf = (statement: BankStatement): string =>
    JSON.stringify(statement, (field, value: unknown) => (field === 'line' ? undefined : value));
  if (statements.length < 2) return [...statements];
  return [...new Map(statements.map((statement) => [keyOf(statement), statement])).values()];
}

function join(key: string, group: readonly BankStatement[]): Section[] {
  const statements = withoutCopies(group).sort((left, right) =>
    compareExactly(firstDayOf(left), firstDayOf(right)),
  );
  const transactions = statements
    .flatMap((statement) => statement.transactions)
    .filter(({ amount }) => amount !== 0)
    .sort((left, right) => compareExactly(left.date, right.date));
  const [first, last] = [statements[0], statements.at(-1)];
  const from = transactions[0]?.date ?? (first && firstDayOf(first));
  if (!first || !last || !from) return [];
  const ends = [from, transactions.at(-1)?.date ?? '', last.closingDate ?? ''];
  const broken = statements.find(({ opening }, index) => {
    const before = statements[index - 1]?.closing ?? null;
    return before !== null && opening !== null && before !== opening;
  });
  const turnover = turnoverOf(transactions);
  return [
    {
      key,
      from,
      transactions,
      to: ends.sort().at(-1) ?? from,
      account: first.account,
      currency: first.currency,
      opening: first.opening ?? (last.closing === null ? null : subtract(last.closing, turnover)),
      closing: last.closing ?? (first.opening === null ? null : add(first.opening, turnover)),
      gap: broken ? firstDayOf(broken) : null,
    },
  ];
}

export function sectionsOf(statements: readonly BankStatement[]): Section[] {
  const groups = groupBy(
    statements,
    ({ account, currency }) => `${accountKey(account)} ${currency}`,
  );
  return [...groups].flatMap(([key, group]) => join(key, group));
}
