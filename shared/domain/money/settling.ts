/**
 * What a payment does. Each item that it settles is cleared at the rate at which it was booked, and
 * the gap to the payment's own rate is an exchange gain or loss: 10 000,00 EUR booked at 4,25 and
 * paid at 4,20 is a gain of 500,00 zł. The item may be in another currency than the payment.
 */
import { laterOf } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { magnitude, negate, smaller, subtract, type Amount } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse, type Problem, type Result } from '#shared/core/result';
import { toHome } from '../currencies/exchange';
import type { Effects, Unissued } from '../documents/base';
import { credit, debit, mergePostings } from '../ledger/postings';
import { beginWorkings, EXCHANGE_DIFFERENCE, type Part } from '../settlements/clearing';
import { convert, currencyOfItem, rateOfItem } from '../settlements/conversion';
import { doubtConversion } from '../settlements/matching';
import {
  checkOpposite,
  checkPart,
  openItemsOf,
  postingOf,
  shareOf,
  untouched,
  type Allocation,
  type ItemBalance,
} from '../settlements/open-items';
import { SMALL_EXCESS, type SettlementRules } from '../settlements/rules';
import { otherAccountOf, type Payment } from './payment';

export interface ItemToSettle extends Omit<Part, 'amount'> {
  /** In the payment's currency. Left out, the item takes as much of the payment as it can. */
  readonly amount?: Amount | undefined;
  /**
   * For an item in another currency: how much of it is settled, in that currency. Left out, it
   * follows from the rates of the two documents.
   */
  readonly itemAmount?: Amount | undefined;
}

export interface Settling {
  readonly effects: Effects;
  readonly allocations: readonly Allocation[];
  readonly warnings: readonly Problem[];
}

const problem = defineProblems({
  'allocations-exceed-payment': () =>
    phrase(
      'Rozliczane kwoty przekraczają kwotę płatności.',
      'The amounts being settled exceed the payment.',
    ),
  'settles-nothing': () =>
    phrase(
      'Faktury rozlicza tylko płatność od odbiorcy lub dla dostawcy.',
      'Only a customer’s or a supplier’s payment can settle invoices.',
    ),
  'too-small-to-convert': () =>
    phrase(
      'Po przeliczeniu na drugą walutę ta kwota wynosi zero.',
      'In the other currency this amount comes to nothing.',
    ),
});

/** The payment before it settles anything. */
function ownEffects(id: Id, payment: Unissued<Payment>): Effects {
  const { issueDate: date, moneyAccount, party, currency, exchangeRate } = payment;
  const comesIn = payment.kind === 'payment-in';
  const account = otherAccountOf(payment);
  const signed = comesIn ? negate(payment.amount) : payment.amount;
  const openItems = party
    ? openItemsOf(id, {
        counterpartyId: party.id,
        account,
        date,
        due: date,
        amount: toHome(signed, exchangeRate),
        ...(exchangeRate && { foreign: { currency, amount: signed, rate: exchangeRate.value } }),
      })
    : [];
  const paid = toHome(payment.amount, exchangeRate);
  const [item] = openItems;
  const other = item ? postingOf(item) : (comesIn ? credit : debit)(date, account, paid);
  const postings = comesIn
    ? [debit(date, moneyAccount.ledgerAccount, paid), other]
    : [other, credit(date, moneyAccount.ledgerAccount, paid)];
  return { vatRows: [], postings: mergePostings(postings), openItems };
}

/** How much of the payment meets how much of the item, each in its own currency. */
export function amountsOf(
  payment: Pick<ItemBalance, 'foreign' | 'openForeign'>,
  item: Pick<ItemBalance, 'foreign' | 'openForeign'>,
  { amount, itemAmount }: Pick<ItemToSettle, 'amount' | 'itemAmount'>,
): [paid: Amount, settled: Amount] {
  const [left, open] = [magnitude(payment.openForeign), magnitude(item.openForeign)];
  if (currencyOfItem(payment) === currencyOfItem(item)) {
    const taken = amount ?? smaller(left, open);
    return [taken, taken];
  }
  const worth = convert(itemAmount ?? open, rateOfItem(item), rateOfItem(payment));
  const paid = amount ?? smaller(left, worth);
  if (itemAmount !== undefined || paid >= worth) return [paid, itemAmount ?? open];
  return [paid, smaller(open, convert(paid, rateOfItem(payment), rateOfItem(item)))];
}

/** Whether paying the item in full leaves so little of the payment that the item takes that too. */
function takesExcess(own: ItemBalance, item: ItemBalance, settled: Amount): boolean {
  const excess = subtract(magnitude(own.open), settled);
  const isPlainDebt =
    !own.foreign && !item.foreign && !item.heldVat && item.open > 0 === item.amount > 0;
  return isPlainDebt && settled === magnitude(item.open) && excess <= SMALL_EXCESS;
}

export function settle(
  id: Id,
  payment: Unissued<Payment>,
  items: readonly ItemToSettle[],
  rules?: Pick<SettlementRules, 'keepsSmallExcess'>,
): Result<Settling> {
  const effects = ownEffects(id, payment);
  const [whole] = effects.openItems.map(untouched);
  const workings = beginWorkings(id, effects);
  const warnings: Problem[] = [];
  for (const [index, wanted] of items.entries()) {
    if (!whole) return refuse(problem('settles-nothing'), 'purpose');
    // An item named twice must not be paid twice.
    const [own, item] = [workings.now(whole), workings.now(wanted.item)];
    const left = magnitude(own.openForeign);
    if (left === 0 || (wanted.amount ?? 0) > left)
      return refuse(problem('allocations-exceed-payment'), 'amount');
    let [paid, settled] = amountsOf(own, item, wanted);
    const wrong = checkOpposite(own, item) ?? checkPart(item, settled);
    if (wrong) return refuse(wrong, `settles.${index}.amount`);
    if (paid === 0 || settled === 0)
      return refuse(problem('too-small-to-convert'), `settles.${index}.amount`);
    if (rules?.keepsSmallExcess && index === items.length - 1 && takesExcess(own, item, settled))
      [paid, settled] = [left, left];
    if (currencyOfItem(own) !== currencyOfItem(item))
      warnings.push(...doubtConversion(shareOf(own, paid), shareOf(item, settled)));
    workings.join(
      { item: own, number: '', amount: paid },
      { ...wanted, amount: settled },
      {
        date: laterOf(own.date, item.date),
        gap: EXCHANGE_DIFFERENCE,
        isTransfer: payment.moneyAccount.kind === 'bank',
        side: payment.kind === 'payment-in' ? 'credit' : 'debit',
      },
    );
  }
  return accept({ effects: workings.effects(), allocations: workings.allocations, warnings });
}
