/** The ledger against the books kept beside it, as the reports would show them. */
import { formatMoney, hundredths } from '#shared/core/money';
import { phrase, type Phrase } from '#shared/core/phrase';
import { ACCOUNTS } from '#shared/domain/ledger/chart';
import type { Reader } from '../store/table';
import { readMonths, type Sums } from '../store/totals';
import { VAT_ACCOUNTS } from './document';
import { bookName, inMonth, type Findings } from './findings';
import { addTo, total, type Tally } from './tally';

function debitOn(sums: Sums, account: string): number {
  return (sums[`debit ${account}`] ?? 0) - (sums[`credit ${account}`] ?? 0);
}

function differsFrom(account: string, difference: number): Phrase {
  const amount = hundredths(Math.round(Math.abs(difference)));
  return phrase(
    `różnica wobec konta ${account} wynosi ${formatMoney(amount, 'pl')}`,
    `there is a difference of ${formatMoney(amount, 'en')} from account ${account}`,
  );
}

export async function reconcile(reader: Reader, findings: Findings): Promise<void> {
  const turnover = await readMonths(reader, 'turnover', {});
  for (const [register, account] of Object.entries(VAT_ACCOUNTS)) {
    const book = `vat-${register}`;
    const sign = register === 'sales' ? 1 : -1;
    const differences: Tally = new Map();
    for (const { month, sums } of turnover) addTo(differences, month, debitOn(sums, account));
    for (const { month, sums } of await readMonths(reader, book, {})) {
      addTo(differences, month, sign * (sums['vat'] ?? 0));
    }
    for (const [month, difference] of differences) {
      findings.add(inMonth(bookName(book), month), differsFrom(account, difference));
    }
  }

  const open = await readMonths(reader, 'open-items', {});
  const sumOf = (name: string): number => total(open, ({ sums }) => sums[name] ?? 0);
  const openByAccount = [
    [[ACCOUNTS.customers], sumOf('receivable') - sumOf('other receivable')],
    [[ACCOUNTS.suppliers, ACCOUNTS.employees], -sumOf('payable') - sumOf('other payable')],
    [[ACCOUNTS.otherSettlements], sumOf('other receivable') + sumOf('other payable')],
  ] as const;
  for (const [accounts, amount] of openByAccount) {
    const posted = total(accounts, (account) =>
      total(turnover, ({ sums }) => debitOn(sums, account)),
    );
    if (amount !== posted)
      findings.add(bookName('open-items'), differsFrom(accounts[0], amount - posted));
  }
}
