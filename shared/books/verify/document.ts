/** Whether a document agrees with itself: its totals, postings, VAT rows and open items. */
import { negate } from '#shared/core/money';
import { phrase, type Phrase } from '#shared/core/phrase';
import type { Effects } from '#shared/domain/documents/base';
import type { BookDocument } from '#shared/domain/documents/document';
import { ACCOUNTS } from '#shared/domain/ledger/chart';
import type { Posting } from '#shared/domain/ledger/postings';
import { leftOver, total } from './tally';

export const VAT_ACCOUNTS = { sales: ACCOUNTS.outputVat, purchases: ACCOUNTS.inputVat } as const;
export const SETTLEMENT_ACCOUNTS: readonly string[] = [ACCOUNTS.customers, ACCOUNTS.suppliers];

export function debitOf({ side, amount }: Posting): number {
  return side === 'debit' ? amount : negate(amount);
}

function postedTo({ postings }: Effects, account: string): number {
  return total(postings, (posting) => (posting.account === account ? debitOf(posting) : 0));
}

/** Whether the postings on some accounts are the given debits, by account and day. */
function arePosted(
  { postings }: Effects,
  accounts: readonly string[],
  debits: readonly { account: string; date: string; amount: number }[],
): boolean {
  const posted = postings.filter(({ account }) => accounts.includes(account));
  const differing = leftOver([
    ...posted.map((one) => [`${one.account} ${one.date}`, debitOf(one)] as const),
    ...debits.map((one) => [`${one.account} ${one.date}`, -one.amount] as const),
  ]);
  return differing.length === 0;
}

type RateAmounts = readonly { rate: string; net: number; vat: number }[];

function byRate(rows: RateAmounts, sign: number): (readonly [string, number])[] {
  return rows.flatMap(({ rate, net, vat }) => [
    [`net ${rate}`, sign * net] as const,
    [`vat ${rate}`, sign * vat] as const,
  ]);
}

function totalsAgree(document: BookDocument): boolean {
  const { effects } = document;
  if (document.kind === 'voiding') return true;
  if ('moneyAccount' in document) {
    const amount = document.kind === 'payment-in' ? document.amount : negate(document.amount);
    return postedTo(effects, document.moneyAccount.ledgerAccount) === amount;
  }
  const { totals } = document;
  const isPurchase = 'supplierNumber' in document;
  const owed = isPurchase
    ? -postedTo(effects, ACCOUNTS.suppliers)
    : postedTo(effects, ACCOUNTS.customers);
  const registered = isPurchase && !document.deductsVat ? [] : totals;
  return (
    totals.every(({ net, vat, gross }) => net + vat === gross) &&
    owed === total(totals, ({ gross }) => gross) &&
    leftOver([...byRate(registered, 1), ...byRate(effects.vatRows, -1)]).length === 0
  );
}

export function faultsOfDocument(document: BookDocument): Phrase[] {
  const { effects } = document;
  const faults: Phrase[] = [];
  if (leftOver(effects.postings.map((one) => [one.date, debitOf(one)])).length > 0) {
    faults.push(phrase('strony Wn i Ma nie są równe', 'its debits and credits are not equal'));
  }
  const vatDebits = effects.vatRows.map(({ register, date, vat }) => {
    return {
      account: VAT_ACCOUNTS[register],
      date,
      amount: register === 'sales' ? negate(vat) : vat,
    };
  });
  if (!arePosted(effects, Object.values(VAT_ACCOUNTS), vatDebits)) {
    faults.push(
      phrase('VAT w rejestrze różni się od dekretu', 'its VAT rows differ from its postings'),
    );
  }
  if (!arePosted(effects, SETTLEMENT_ACCOUNTS, effects.openItems)) {
    faults.push(
      phrase('rozrachunek różni się od dekretu', 'its open items differ from its postings'),
    );
  }
  if (!totalsAgree(document)) {
    faults.push(
      phrase('sumy różnią się od zaksięgowanych', 'its totals differ from what was booked'),
    );
  }
  return faults;
}

/** Whether two documents together leave nothing, as a voiding and its original must. */
export function cancelOut(left: Effects, right: Effects): boolean {
  const amounts = [left, right].flatMap(({ postings, vatRows }) => [
    ...postings.map((one) => [`${one.date} ${one.account} ${one.side}`, one.amount] as const),
    ...byRate(vatRows, 1),
  ]);
  return leftOver(amounts).length === 0;
}
