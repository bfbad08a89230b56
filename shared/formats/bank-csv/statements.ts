/** Gathers a file's rows into one statement for each account and currency, with its balances. */
import { groupBy } from '#shared/core/collections';
import { earlierOf, laterOf } from '#shared/core/dates';
import {
  add,
  HOME_CURRENCY,
  subtract,
  sumOf,
  type Amount,
  type Currency,
} from '#shared/core/money';
import { joined, type Reading } from '../statement/parts';
import { onLine, statementProblem } from '../statement/problems';
import type { Movement } from './movements';
import { accountNumber, type Surroundings } from './surroundings';

/** The rows whose balance does not follow from the row before. */
function breaks(movements: readonly Movement[]): Movement[] {
  return movements.filter(({ balance, transaction }, index) => {
    const before = movements[index - 1]?.balance ?? null;
    return balance !== null && before !== null && add(before, transaction.amount) !== balance;
  });
}

/** The running balance tells the order best, since all the rows may be of one day. */
function oldestFirst(movements: readonly Movement[]): readonly Movement[] {
  const reversed = movements.toReversed();
  const [forwards, backwards] = [breaks(movements).length, breaks(reversed).length];
  const [first = '', last = ''] = [movements[0]?.transaction.date, reversed[0]?.transaction.date];
  const isProven =
    forwards !== backwards && (Math.min(forwards, backwards) === 0 || first === last);
  return (isProven ? backwards < forwards : first > last) ? reversed : movements;
}

function total(movements: readonly Movement[]): Amount {
  return sumOf(movements, ({ transaction }) => transaction.amount);
}

function runningBalances(
  movements: readonly Movement[],
): Pick<Surroundings, 'opening' | 'closing'> {
  const first = movements.findIndex(({ balance }) => balance !== null);
  const last = movements.findLastIndex(({ balance }) => balance !== null);
  const [early = null, late = null] = [movements[first]?.balance, movements[last]?.balance];
  if (early === null || late === null) return { opening: null, closing: null };
  return {
    opening: subtract(early, total(movements.slice(0, first + 1))),
    closing: add(late, total(movements.slice(last + 1))),
  };
}

function statementOf(rows: readonly Movement[], around: Surroundings, currency: Currency): Reading {
  const movements = oldestFirst(rows);
  const running = runningBalances(movements);
  const [opening, closing] = [around.opening ?? running.opening, around.closing ?? running.closing];
  const dates = movements.map(({ transaction }) => transaction.date);
  const [broken] = breaks(movements);
  const statement = {
    account: accountNumber(rows.find(({ account }) => account)?.account ?? '', around),
    currency,
    number: '',
    openingDate: opening === null || dates.length === 0 ? null : dates.reduce(earlierOf),
    opening,
    closingDate: closing === null || dates.length === 0 ? null : dates.reduce(laterOf),
    closing,
    transactions: movements.map(({ transaction }) => transaction),
  };
  return {
    statements: [statement],
    warnings: broken
      ? [onLine(broken.transaction.line, statementProblem('running-balance-broken'))]
      : [],
  };
}

export function gatherStatements(
  movements: readonly Movement[],
  around: Surroundings,
  fallback: Currency = HOME_CURRENCY,
): Reading {
  const usual = around.currency || fallback;
  const groups = [...groupBy(movements, ({ currency }) => currency || usual)].flatMap(
    ([currency, rows]) => {
      // Card payments and fees often name no account, and belong to the only one that is named.
      const named = new Set(rows.map(({ account }) => account).filter(Boolean));
      const byAccount =
        named.size > 1 ? [...groupBy(rows, ({ account }) => account).values()] : [rows];
      return byAccount.map((own) => ({ currency, rows: own }));
    },
  );
  if (groups.length === 0) return statementOf([], around, usual);
  const shared = groups.length === 1 ? around : { ...around, opening: null, closing: null };
  return joined(groups.map(({ rows, currency }) => statementOf(rows, shared, currency)));
}
