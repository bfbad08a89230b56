/** Turns the rows under a header into transactions. No row that holds an amount is dropped unsaid. */
import { magnitude, negate, ZERO, type Amount, type Currency } from '#shared/core/money';
import type { BankTransaction } from '#shared/domain/statements/statement';
import { bare } from '../csv/read-table';
import { transactionOf, type Description, tidyAccount } from '../statement/parts';
import { brokenAt, statementProblem } from '../statement/problems';
import { dateOrderOf, dateReader, readCurrency, readMoney, unguarded, type Money } from './cells';
import type { Role } from './headings';
import type { Layout } from './layouts';
import type { Row } from './rows';
import { looksLikeDate, type Table } from './table';

export interface Movement {
  readonly transaction: BankTransaction;
  readonly balance: Amount | null;
  /** Empty if the row names none. */
  readonly currency: Currency;
  /** The firm's account as the row calls it: a number, a name or nothing. */
  readonly account: string;
}

export interface Movements {
  readonly movements: readonly Movement[];
  /** Rows that are no transactions: closing balances, sums and small print. */
  readonly notes: readonly Row[];
  readonly pending: number;
  /** How many counterparties' accounts a spreadsheet has spoilt. */
  readonly rounded: number;
}

type Cell = (role: Role) => string;

const SUMMARY =
  /^\W*(saldo|suma|razem|[łl][ąa]cznie|podsumowanie|obroty|liczba|total|(opening|closing) balance)/i;
/** A long number as a spreadsheet saves it. All of one bank's clients would seem to share it. */
const ROUNDED = /^\d([.,]\d+)?E\+\d+$/i;
const NOT_BOOKED =
  /^(blokad|oczekuj|odrzucon|anulowan|nierozliczon|pending|declined|reverted|failed)/i;
const MONEY_OUT =
  /^(d|dr|dt|wn|winien|dbit|debit|debet|obciazeni[ea]|wydatek|wyplata|rozchod|wychodzac[ay])$/;
const MONEY_IN =
  /^(c|cr|ct|ma|crdt|credit|kredyt|uznani[ea]|wplyw|wplata|przychod|przychodzac[ay])$/;

export function isDirection(text: string): boolean {
  return MONEY_OUT.test(bare(text)) || MONEY_IN.test(bare(text));
}

function isNote({ cells }: Row, cell: Cell, { header }: Table): boolean {
  if (looksLikeDate(cell('date') || cell('otherDate'))) return false;
  if (SUMMARY.test(cells.find(Boolean) ?? '')) return true;
  if (cells.every((text, place) => text === (header[place] ?? ''))) return true;
  // A row that was split on another separator has its figures in the wrong cell, but has them.
  const hasFigures = cells.some((text) => /^\W?\d|\d[.,]\d\d\W?[;,\t|]/.test(text));
  return !hasFigures && !/\d/.test(cell('amount') + cell('debit') + cell('credit'));
}

function isPending(cell: Cell): boolean {
  return (
    (cell('hold') !== '' && cell('amount') === '') ||
    NOT_BOOKED.test(cell('status')) ||
    /^w rozliczeniu/i.test(cell('balance')) ||
    (cell('date') === '' && NOT_BOOKED.test(cell('operation'))) ||
    cell('title').endsWith('transakcja nierozliczona')
  );
}

function checkWidth({ cells, line }: Row, { columns, unpack }: Layout, width: number): void {
  const figures = [
    columns.date,
    columns.amount ?? columns.debit,
    columns.currency,
    columns.balance,
  ];
  const isShort = figures.some((place = 0) => place >= cells.length);
  const isLong = !unpack && cells.length > width && cells.slice(width).some(Boolean);
  if (isShort || isLong)
    throw brokenAt(line, statementProblem('cells-shifted', cells.length, width));
}

function moneyOf(cell: Cell, line: number, areDebitsSigned: boolean): Money {
  if (cell('amount') !== '') {
    const money = readMoney(cell('amount'), line);
    if (cell('direction') === '') return money;
    if (!isDirection(cell('direction'))) {
      throw brokenAt(line, statementProblem('bad-direction', cell('direction')));
    }
    const isOut = MONEY_OUT.test(bare(cell('direction')));
    return isOut ? { ...money, amount: negate(magnitude(money.amount)) } : money;
  }
  const [debit, credit] = [cell('debit'), cell('credit')].map((text) =>
    text === '' || text === '-' ? null : readMoney(text, line),
  );
  if (debit?.amount && credit?.amount) throw brokenAt(line, statementProblem('two-amounts'));
  if (debit && (credit?.amount ?? ZERO) === 0) {
    return areDebitsSigned ? debit : { ...debit, amount: negate(debit.amount) };
  }
  if (!credit) throw brokenAt(line, statementProblem('no-amount'));
  return credit;
}

function unpacked(
  { cells }: Row,
  cell: Cell,
  { unpack }: Layout,
  { header }: Table,
): Partial<Description> {
  return unpack?.([cell('title'), ...cells.filter((_, place) => !header[place])]) ?? {};
}

function describe(cell: Cell, packed: Partial<Description>, isIn: boolean): Description {
  return {
    title: packed.title ?? cell('title'),
    counterparty: packed.counterparty || cell('counterparty') || cell(isIn ? 'payer' : 'payee'),
    counterpartyAccount:
      packed.counterpartyAccount ||
      cell('counterpartyAccount') ||
      cell(isIn ? 'payerAccount' : 'payeeAccount'),
    virtualAccount: cell('virtualAccount'),
    operation: packed.operation || cell('operation'),
    reference: packed.reference || unguarded(cell('reference')),
  };
}

function withoutRounded(texts: Description): Description {
  const whole = (text: string): string => (ROUNDED.test(text) ? '' : text);
  return {
    ...texts,
    counterpartyAccount: whole(texts.counterpartyAccount),
    virtualAccount: whole(texts.virtualAccount),
    reference: whole(texts.reference),
  };
}

export function readMovements(table: Table, layout: Layout): Movements {
  const { columns } = layout;
  const cellsOf =
    ({ cells }: Row): Cell =>
    (role) =>
      cells[columns[role] ?? cells.length] ?? '';
  const column = (role: Role): string[] => table.rows.map((row) => cellsOf(row)(role));
  const readDate = dateReader(
    layout.dateOrder ?? dateOrderOf([...column('date'), ...column('otherDate')]),
  );
  // Where debits carry a minus, one without it is a refund.
  const areDebitsSigned = column('debit').some((text) => /[-−–(]/.test(text) && /\d/.test(text));
  const width = table.header.length || (table.rows[0]?.cells.length ?? 0);
  const movements: Movement[] = [];
  const notes: Row[] = [];
  let [pending, rounded] = [0, 0];
  for (const row of table.rows) {
    const [cell, { line }] = [cellsOf(row), row];
    if (isPending(cell)) pending++;
    else if (isNote(row, cell, table)) notes.push(row);
    else {
      checkWidth(row, layout, width);
      const date = readDate(cell('date') || cell('otherDate'), line);
      const { amount, currency: unit } = moneyOf(cell, line, areDebitsSigned);
      const currency = cell('currency') === '' ? unit : readCurrency(cell('currency'), line);
      if (unit !== '' && unit !== currency) {
        throw brokenAt(line, statementProblem('other-currency', unit, currency));
      }
      const isIn = amount >= 0;
      const texts = describe(cell, unpacked(row, cell, layout, table), isIn);
      if (ROUNDED.test(texts.counterpartyAccount)) rounded++;
      movements.push({
        transaction: transactionOf(date, amount, line, withoutRounded(texts)),
        balance: /^-?$/.test(cell('balance')) ? null : readMoney(cell('balance'), line).amount,
        currency,
        account: cell('account') || tidyAccount(cell(isIn ? 'payeeAccount' : 'payerAccount')),
      });
    }
  }
  return { movements, notes, pending, rounded };
}
