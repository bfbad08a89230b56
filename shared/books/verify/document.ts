/** Whether a document agrees with itself: its totals, postings, VAT rows and open items. */
import { negate } from '#shared/core/money';
import { phrase, type Phrase } from '#shared/core/phrase';
import { isDebtLetter } from '#shared/domain/debts/letters';
import type { Effects } from '#shared/domain/documents/base';
import type { BookDocument } from '#shared/domain/documents/document';
import { ACCOUNTS, SETTLEMENT_ACCOUNTS } from '#shared/domain/ledger/chart';
import type { Posting } from '#shared/domain/ledger/postings';
import { letterAgrees } from './letters';
import { isMoneyRecord } from '#shared/domain/money/records';
import { recordAddsUp } from './money';
import { leftOver, total } from './tally';
import { tillDocumentAddsUp } from './till';
import { isTillDocument } from '#shared/domain/till/documents';
import { toHome } from '#shared/domain/currencies/exchange';
import type { Purchase } from '#shared/domain/purchases/purchase';
import type { SalesDocument } from '#shared/domain/sales/invoice';
import {
  isSettlementDocument,
  type SettlementDocument,
} from '#shared/domain/settlements/documents';
import type { OpenItem } from '#shared/domain/settlements/open-items';
import { isExplanation } from '#shared/domain/statements/explanation';
import { DEPOSIT, FOREIGN_VAT, REVERSE_CHARGE, UNTAXED } from '#shared/domain/vat/rates';

export const VAT_ACCOUNTS = { sales: ACCOUNTS.outputVat, purchases: ACCOUNTS.inputVat } as const;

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

/** Whether the settlement accounts hold what the items do in each currency, by account and day. */
function agreeInCurrency({ postings, openItems }: Effects): boolean {
  const posted = postings.filter(({ account }) => SETTLEMENT_ACCOUNTS.includes(account));
  const amounts = [...posted, ...openItems].flatMap((one) => {
    if (!one.foreign) return [];
    const sign = 'side' in one && one.side === 'debit' ? -1 : 1;
    const key = `${one.account} ${one.date} ${one.foreign.currency}`;
    return [[key, sign * one.foreign.amount] as const, [`${key} home`, sign * one.amount] as const];
  });
  return leftOver(amounts).length === 0;
}

type RateAmounts = readonly { rate: string; net: number; vat: number }[];

function byRate(rows: RateAmounts, sign: number): (readonly [string, number])[] {
  return rows.flatMap(({ rate, net, vat }) => [
    [`net ${rate}`, sign * net] as const,
    [`vat ${rate}`, sign * vat] as const,
  ]);
}

/** In PLN, with all its VAT in the register at its own rates: its rows must be its totals. */
function isPlain(document: SalesDocument | Purchase): boolean {
  if (document.exchange || document.procedure !== 'domestic') return false;
  if (document.totals.some(({ rate }) => rate === REVERSE_CHARGE || rate === FOREIGN_VAT))
    return false;
  return 'deduction' in document
    ? document.deduction.percent === '100'
    : document.kind.startsWith('sales-');
}

function settlementAgrees(document: SettlementDocument): boolean {
  const { openItems, postings } = document.effects;
  const inCurrency = ({ amount, foreign }: OpenItem): number => foreign?.amount ?? amount;
  if (document.kind === 'instalment-plan') return postings.length === 0;
  if (document.kind === 'keyed-item') return total(openItems, inCurrency) === document.amount;
  const sign = document.kind === 'unsettling' ? -1 : 1;
  const differing = leftOver([
    ...document.cleared.map(({ itemId, amount }) => [itemId, sign * amount] as const),
    ...openItems.map((item) => [item.clears?.itemId ?? '', inCurrency(item)] as const),
  ]);
  const key = document.rates ? 'value' : 'amount';
  const isUneven = document.kind === 'set-off' && total(document.cleared, (one) => one[key]) !== 0;
  return differing.length === 0 && !isUneven;
}

function totalsAgree(document: BookDocument): boolean {
  const { effects } = document;
  if (document.kind === 'voiding') return true;
  if (isExplanation(document)) {
    const isDebit = (document.direction === 'in') === (document.kind === 'explanation');
    const home = toHome(document.amount, document.exchangeRate);
    return postedTo(effects, ACCOUNTS.unexplained) === (isDebit ? home : negate(home));
  }
  if (isTillDocument(document))
    return tillDocumentAddsUp(document, (account) => postedTo(effects, account));
  if (isDebtLetter(document)) return letterAgrees(document);
  if (document.kind === 'pro-forma') return effects.postings.length + effects.vatRows.length === 0;
  if (isSettlementDocument(document)) return settlementAgrees(document);
  if (isMoneyRecord(document))
    return recordAddsUp(document, (account) => postedTo(effects, account));
  if ('moneyAccount' in document) {
    const amount = document.kind === 'payment-in' ? document.amount : negate(document.amount);
    return (
      postedTo(effects, document.moneyAccount.ledgerAccount) ===
      toHome(amount, document.exchangeRate)
    );
  }
  const { totals } = document;
  const taxed = totals.filter(({ rate }) => rate !== DEPOSIT && rate !== UNTAXED);
  const isRegistered =
    leftOver([...byRate(taxed, 1), ...byRate(effects.restatedRows ?? effects.vatRows, -1)])
      .length === 0;
  if (document.kind === 'own-use') return isRegistered;
  if (effects.restatedRows) {
    const booksNothing = effects.postings.length + effects.vatRows.length === 0;
    return booksNothing && (isRegistered || !isPlain(document));
  }
  const sign = 'supplierNumber' in document ? -1 : 1;
  const owed = total(
    effects.openItems,
    ({ amount, foreign }) => sign * (foreign?.amount ?? amount),
  );
  // A few hundredths of a weak currency come to nothing in PLN, and leave no item.
  const isNothing = document.exchange !== null && effects.openItems.length === 0;
  return (
    totals.every(({ net, vat, gross }) => net + vat === gross) &&
    (isNothing || owed === total(totals, ({ gross }) => gross)) &&
    total(effects.openItems, ({ amount }) => sign * amount) === document.booked.gross &&
    (isRegistered || !isPlain(document))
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
  if (!arePosted(effects, SETTLEMENT_ACCOUNTS, effects.openItems) || !agreeInCurrency(effects)) {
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

/** Whether the documents together leave nothing, as a voiding and what it voids must. */
export function cancelOut(all: readonly Effects[]): boolean {
  const amounts = all.flatMap(({ postings, vatRows }) => [
    ...postings.map((one) => [`${one.date} ${one.account} ${one.side}`, one.amount] as const),
    ...byRate(vatRows, 1),
  ]);
  return leftOver(amounts).length === 0;
}
