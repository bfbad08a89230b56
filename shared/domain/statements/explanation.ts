/**
 * A payment never changes, and its bank report may be closed. So what it turns out to be for is a
 * document of its own, dated with the payment: an explanation moves the money from account 247 to
 * where it belongs, and an unmatching moves a wrongly booked payment there to be explained anew.
 */
import type { Id } from '#shared/core/ids';
import { phrase } from '#shared/core/phrase';
import type { Result } from '#shared/core/result';
import { toHome } from '../currencies/exchange';
import type { Citation, DocumentBase, Effects, Unissued } from '../documents/base';
import { ACCOUNTS } from '../ledger/chart';
import { credit, debit, mergePostings } from '../ledger/postings';
import type { Payment } from '../money/payment';
import { settle, type ItemToSettle, type Settling } from '../money/settling';
import type { SettlementRules } from '../settlements/rules';

export interface Explanation
  extends
    DocumentBase,
    Pick<Payment, 'purpose' | 'otherAccount' | 'party' | 'amount' | 'exchangeRate' | 'title'> {
  /** An unmatching repeats the purpose and party that it takes back. */
  readonly kind: 'explanation' | 'unmatching';
  readonly payment: Citation;
  readonly direction: 'in' | 'out';
}

export const EXPLANATION_KIND_NAMES = {
  explanation: phrase('Wyjaśnienie płatności', 'Payment explanation'),
  unmatching: phrase('Cofnięcie dopasowania', 'Undone match'),
} as const;

export function isExplanation(document: { readonly kind: string }): document is Explanation {
  return document.kind === 'explanation' || document.kind === 'unmatching';
}

/** Just what a direct payment would have done, with account 247 in the bank's place. */
export function settleExplained(
  id: Id,
  payment: Payment,
  explanation: Unissued<Explanation>,
  items: readonly ItemToSettle[],
  rules: SettlementRules,
): Result<Settling> {
  const moneyAccount = { ...payment.moneyAccount, ledgerAccount: ACCOUNTS.unexplained };
  return settle(id, { ...explanation, kind: payment.kind, moneyAccount }, items, rules);
}

/** Takes the payment's reversed effects, and leaves the money in the bank. */
export function unmatchedEffects(payment: Payment, reversed: Effects): Effects {
  const post = payment.kind === 'payment-in' ? credit : debit;
  const postings = [
    ...reversed.postings.filter(({ account }) => account !== payment.moneyAccount.ledgerAccount),
    post(payment.issueDate, ACCOUNTS.unexplained, toHome(payment.amount, payment.exchangeRate)),
  ];
  return { ...reversed, postings: mergePostings(postings) };
}
