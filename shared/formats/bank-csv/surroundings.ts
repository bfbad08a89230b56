/** What a file says above and below its table: the account, its currency and its balances. */
import type { Amount, Currency } from '#shared/core/money';
import { bare } from '../csv/read-table';
import { tidyAccount } from '../statement/parts';
import { parseMoney, readMoney } from './cells';
import type { Row } from './rows';

export interface Surroundings {
  /** Each with the text of its row, which may hold the name that the table calls it by. */
  readonly accounts: readonly { readonly number: string; readonly text: string }[];
  readonly currency: Currency;
  readonly opening: Amount | null;
  readonly closing: Amount | null;
}

const ACCOUNT = /(?<!\d)(?:PL ?)?\d\d(?: ?\d{4}){6}(?!\d)/;

/** The value stands beside its label, or under it. */
function labelled(rows: readonly Row[], label: RegExp, value: RegExp): [string, number] | null {
  for (const [index, { cells, line }] of rows.entries()) {
    const place = cells.findIndex((cell) => cell !== '' && label.test(bare(cell)));
    if (place < 0) continue;
    const found = [cells.slice(place + 1).find(Boolean), rows[index + 1]?.cells[place]].find(
      (cell) => cell !== undefined && value.test(cell),
    );
    if (found) return [found, line];
  }
  return null;
}

export function readSurroundings(preamble: readonly Row[], notes: readonly Row[]): Surroundings {
  const rows = [...preamble, ...notes];
  const balance = (label: RegExp): Amount | null => {
    const found = labelled(rows, label, /^\W?\d/);
    return found && readMoney(...found).amount;
  };
  return {
    accounts: preamble.flatMap(({ cells }) => {
      const text = cells.join(' ');
      const number = ACCOUNT.exec(text)?.[0];
      return number ? [{ number: tidyAccount(number), text }] : [];
    }),
    currency: labelled(preamble, /^waluta(rachunku)?$/, /^[A-Z]{3}$/)?.[0] ?? '',
    opening: balance(/^(saldopocza?tkowe|openingbalance)$/),
    closing: balance(/^(saldokon?cowe|closingbalance)$/),
  };
}

export function readSantanderSummary({ cells }: Row): Surroundings {
  const [, , account = '', , currency = '', opening = '', closing = ''] = cells;
  const amountOf = (cell: string): Amount | null => {
    const money = parseMoney(cell);
    return typeof money === 'string' ? null : money.amount;
  };
  return {
    accounts: [{ number: tidyAccount(account), text: '' }],
    currency,
    opening: amountOf(opening),
    closing: amountOf(closing),
  };
}

/** The number of the account that rows call by a name, or by a masked number: `eKonto 1234 ... 5678`. */
export function accountNumber(called: string, { accounts }: Surroundings): string {
  const compact = tidyAccount(called);
  if (/^([A-Z]{2})?\d[\dA-Z*]{7,}$/.test(compact)) return compact;
  const [, start, end] = /(\d{4}) ?\.\.\. ?(\d{4})/.exec(called) ?? [];
  const fitting = accounts.filter(({ number, text }) =>
    start && end ? number.startsWith(start) && number.endsWith(end) : text.includes(called),
  );
  const [only, another] = fitting.length > 0 || start ? fitting : accounts;
  return only && !another ? only.number : '';
}
