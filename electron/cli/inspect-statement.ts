import { groupBy, pick } from '#shared/core/collections';
import { amountToText, sumOf, type Amount } from '#shared/core/money';
import { unwrap } from '#shared/core/result';
import type { BankStatement, BankTransaction } from '#shared/domain/statements/statement';
import type { Description } from '#shared/formats/statement/parts';
import { readStatementFile, type StatementFile } from '#shared/formats/statement/read';

function balance(amount: Amount | null): string | null {
  return amount === null ? null : amountToText(amount);
}

type Entry = Description & { date: string; amount: string; parts?: readonly Entry[] };

type ShownStatement = Omit<BankStatement, 'account' | 'opening' | 'closing' | 'transactions'> &
  Record<'account' | 'opening' | 'closing', string | null> & { transactions: Entry[] };

interface Inspection extends Omit<StatementFile, 'statements' | 'encoding'> {
  readonly type: 'bank-statement';
  readonly statements: readonly ShownStatement[];
}

const TEXTS = [
  'title',
  'counterparty',
  'counterpartyAccount',
  'virtualAccount',
  'operation',
  'reference',
] as const;

function transactionOf(transaction: BankTransaction): Entry {
  return {
    date: transaction.date,
    amount: amountToText(transaction.amount),
    ...pick(transaction, TEXTS),
  };
}

/** As the bank booked them and the file lists them: a batch is one, with its `parts`. */
function entriesOf({ transactions }: BankStatement): Entry[] {
  const inFileOrder = transactions.toSorted((left, right) => left.line - right.line);
  return [
    ...groupBy(inFileOrder, (transaction) => transaction.batch ?? transaction).values(),
  ].flatMap((parts) => {
    const shown = parts.map(transactionOf);
    if (shown.length === 1) return shown;
    const whole = {
      amount: amountToText(sumOf(parts, ({ amount }) => amount)),
      title: shown.map(({ title }) => title).join('; '),
      counterparty: '',
      counterpartyAccount: '',
      parts: shown,
    };
    return shown.slice(0, 1).map((first) => ({ ...first, ...whole }));
  });
}

export function inspectStatement(bytes: Uint8Array): Inspection {
  const { statements, format, bank, warnings } = unwrap(readStatementFile(bytes, { guess: true }));
  return {
    type: 'bank-statement',
    warnings,
    format,
    ...(bank && { bank }),
    statements: statements.map((statement) => ({
      ...statement,
      account: statement.account || null,
      opening: balance(statement.opening),
      closing: balance(statement.closing),
      transactions: entriesOf(statement),
    })),
  };
}
