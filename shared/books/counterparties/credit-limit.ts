import { add, formatMoney, type Amount } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { asWarning, at, defineProblems, type Problem } from '#shared/core/result';
import type { Counterparty } from '#shared/domain/counterparties/counterparty';
import { readRecord } from '../records/records';
import { openItemBook } from '../settlements/books';
import { sumEntries } from '../store/daybook-reading';
import type { Reader } from '../store/table';
import { amountIn } from '../store/totals';
import { familyOf, survivorOf } from './merging';

const problem = defineProblems({
  'over-credit-limit': (debt: Amount, limit: Amount) =>
    phrase(
      `Z tym dokumentem kontrahent będzie winien ${formatMoney(debt, 'pl')}, a jego limit kredytowy to ${formatMoney(limit, 'pl')}.`,
      `With this document the counterparty will owe ${formatMoney(debt, 'en')}, and their credit limit is ${formatMoney(limit, 'en')}.`,
    ),
  'credit-limit-blocks': (debt: Amount, limit: Amount) =>
    phrase(
      `Z tym dokumentem kontrahent byłby winien ${formatMoney(debt, 'pl')}, a jego limit kredytowy to ${formatMoney(limit, 'pl')}. Przyjmij zapłatę albo zmień limit w jego karcie.`,
      `With this document the counterparty would owe ${formatMoney(debt, 'en')}, and their credit limit is ${formatMoney(limit, 'en')}. Take a payment, or change the limit on their card.`,
    ),
});

/**
 * `added` is what a new sale leaves unpaid, in złoty. The debt is the balance of the customer's
 * open items, so an overpayment lowers it, and what the firm owes them as a supplier does not.
 */
export async function checkCreditLimit(
  reader: Reader,
  counterparty: Counterparty,
  added: Amount,
): Promise<Problem[]> {
  const survivor = counterparty.mergedInto
    ? await readRecord(reader, 'counterparty', await survivorOf(reader, counterparty.id))
    : counterparty;
  const limit = survivor?.creditLimit ?? null;
  if (limit === null || added <= 0) return [];
  const family = await familyOf(reader, counterparty.id);
  // Not by the search index, which lags behind inside a batch of commands.
  const sums = await sumEntries(reader, openItemBook, {
    test: ({ partyId }) => partyId !== null && family.includes(partyId),
  });
  const debt = add(amountIn(sums, 'receivable'), added);
  if (debt <= limit) return [];
  const exceeded =
    survivor?.overCreditLimit === 'block'
      ? problem('credit-limit-blocks', debt, limit)
      : asWarning(problem('over-credit-limit', debt, limit));
  return [at('counterpartyId', exceeded)];
}
