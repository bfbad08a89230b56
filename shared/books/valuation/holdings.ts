import { groupBy } from '#shared/core/collections';
import type { CalendarDate } from '#shared/core/dates';
import { HOME_CURRENCY, sumOf, ZERO } from '#shared/core/money';
import { ACCOUNTS } from '#shared/domain/ledger/chart';
import { copyOfAccount } from '#shared/domain/money/money-account';
import type { Holding } from '#shared/domain/valuation/revaluation';
import { movementIn } from '../money/account-sums';
import { readMoneySums } from '../money/balances';
import { readRecords } from '../records/records';
import type { OpenItemEntry } from '../settlements/books';
import { readOpenItemsOn } from '../settlements/queries';
import type { Reader } from '../store/table';

/** A customer's or a supplier's payment that no invoice has used up yet. */
function isPrepaid({ kind, account }: Pick<OpenItemEntry, 'kind' | 'account'>): boolean {
  return (
    (kind === 'payment-in' && account === ACCOUNTS.customers) ||
    (kind === 'payment-out' && account === ACCOUNTS.suppliers)
  );
}

/** The funds and debts in other currencies at the end of a day. */
export async function readHoldings(reader: Reader, day: CalendarDate): Promise<Holding[]> {
  const sums = await readMoneySums(reader, { to: day });
  const funds = (await readRecords(reader, 'moneyAccount'))
    .filter(({ currency }) => currency !== HOME_CURRENCY)
    .map((account) => ({
      account: copyOfAccount(account),
      currency: account.currency,
      ...movementIn(sums, account.id).balance,
    }));
  const rows = (await readOpenItemsOn(reader, day)).filter(({ foreign }) => foreign);
  // An item that falls due in instalments has a row for each.
  const debts = [...groupBy(rows, ({ itemId }) => itemId).values()].flatMap((parts) =>
    parts.slice(0, 1).map(({ documentId: id, number, issueDate, party, foreign, ...row }) => ({
      document: { id, number, issueDate },
      party,
      isPrepayment: isPrepaid(row),
      currency: foreign?.currency ?? HOME_CURRENCY,
      amount: sumOf(parts, (part) => part.foreign?.open ?? ZERO),
      home: sumOf(parts, ({ open }) => open),
    })),
  );
  return [...funds, ...debts].filter(({ amount }) => amount !== 0);
}
