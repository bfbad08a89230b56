import { formatMoney, magnitude } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { asWarning, defineProblems, problemIf, type Problem } from '#shared/core/result';
import { toHome } from '#shared/domain/currencies/exchange';
import { LARGE_TRANSACTION } from '#shared/domain/money/limits';
import type { Payment } from '#shared/domain/money/payment';
import type { Purchase } from '#shared/domain/purchases/purchase';
import type { SalesInvoice } from '#shared/domain/sales/invoice';
import type { OpenItem } from '#shared/domain/settlements/open-items';

const problem = defineProblems({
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
export function doubtCash(payment: Payment, settled: readonly OpenItem[] = []): Problem[] {
  const { moneyAccount, party } = payment;
  if (moneyAccount.kind !== 'cash' || party === null || party.taxId === '') return [];
  const amount = toHome(payment.amount, payment.exchangeRate);
  const deals = [amount, ...settled.map((item) => magnitude(item.amount))];
  return problemIf(
    deals.some((deal) => deal > LARGE_TRANSACTION),
    'amount',
    () => asWarning(problem('cash-over-limit')),
  );
}
