import { formatMoney, magnitude, type Amount } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { asWarning, defineProblems, problemIf, type Problem } from '#shared/core/result';
import { toHome } from '#shared/domain/currencies/exchange';
import { LARGE_TRANSACTION } from '#shared/domain/money/limits';
import type { Payment } from '#shared/domain/money/payment';
import type { Purchase } from '#shared/domain/purchases/purchase';
import type { SalesInvoice } from '#shared/domain/sales/invoice';
import type { OpenItem } from '#shared/domain/settlements/open-items';
import { balanceOf, readTurnover } from '../ledger/books';
import type { Reader } from '../store/table';

const problem = defineProblems({
  'till-below-zero': (balance: Amount) =>
    phrase(
      `Tego dnia w kasie jest tylko ${formatMoney(balance, 'pl')}.`,
      `The till holds only ${formatMoney(balance, 'en')} on that day.`,
    ),
  'cash-over-limit': () =>
    phrase(
      `Transakcje między firmami powyżej ${formatMoney(LARGE_TRANSACTION, 'pl')} opłaca się z rachunku. Zapłata gotówką nie jest kosztem.`,
      `Deals between firms above ${formatMoney(LARGE_TRANSACTION, 'en')} must be paid through a bank. Paid in cash, they are not a cost.`,
    ),
});

export function doubtCashDeal({
  kind,
  paymentMethod,
  party,
  booked,
}: SalesInvoice | Purchase): Problem[] {
  const isInCash = kind !== 'pro-forma' && paymentMethod === 'cash' && party.taxId !== '';
  return problemIf(isInCash && booked.gross > LARGE_TRANSACTION, 'paymentMethod', () =>
    asWarning(problem('cash-over-limit')),
  );
}

/** The limit is on the deal, however many payments it is split into. */
export async function doubtCash(
  reader: Reader,
  payment: Payment,
  settled: readonly OpenItem[] = [],
): Promise<Problem[]> {
  const { moneyAccount, kind, party, issueDate } = payment;
  if (moneyAccount.kind !== 'cash') return [];
  const amount = toHome(payment.amount, payment.exchangeRate);
  const balance = balanceOf(
    await readTurnover(reader, { to: issueDate }),
    moneyAccount.ledgerAccount,
  );
  const deals = [amount, ...settled.map((item) => magnitude(item.amount))];
  const isWithFirm = party !== null && party.taxId !== '';
  return [
    ...problemIf(kind === 'payment-out' && amount > balance, 'amount', () =>
      asWarning(problem('till-below-zero', balance)),
    ),
    ...problemIf(isWithFirm && deals.some((deal) => deal > LARGE_TRANSACTION), 'amount', () =>
      asWarning(problem('cash-over-limit')),
    ),
  ];
}
