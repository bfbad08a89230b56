/**
 * What a payment does. Each item that it settles is cleared at the rate at which it was booked, and
 * the gap to the payment's own rate is an exchange gain or loss: 10 000,00 EUR booked at 4,25 and
 * paid at 4,20 is a gain of 500,00 zł.
 */
import type { Id } from '#shared/core/ids';
import { add, magnitude, negate, smaller, subtract, sumOf, type Amount } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, at, defineProblems, refuse, type Result } from '#shared/core/result';
import { toHome } from '../currencies/exchange';
import type { Effects, Unissued } from '../documents/base';
import { ACCOUNTS } from '../ledger/chart';
import { credit, debit, mergePostings, type Posting } from '../ledger/postings';
import { releaseFarmerVat, type FarmerFamily, type PaidItem } from '../purchases/farmer-vat';
import {
  afterAllocations,
  allocationOf,
  checkPair,
  openItemsOf,
  shareOf,
  untouched,
  type Allocation,
  type ItemBalance,
  type OpenItem,
} from '../settlements/open-items';
import { otherAccountOf, PURPOSE_DETAILS, type Payment } from './payment';

export interface ItemToSettle {
  readonly item: ItemBalance;
  /** The number of its document. */
  readonly number: string;
  /** In the payment's currency. Left out, the item takes as much of the payment as it can. */
  readonly amount?: Amount | undefined;
  /** Only for an item that holds a farmer's VAT. */
  readonly family?: FarmerFamily | undefined;
}

export interface Settling {
  readonly effects: Effects;
  readonly allocations: readonly Allocation[];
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
});

function effectsOf(
  payment: Unissued<Payment>,
  own: OpenItem | undefined,
  booked: Amount,
  paidItems: readonly PaidItem[],
): Effects {
  const { issueDate: date, moneyAccount, kind } = payment;
  const paid = toHome(payment.amount, payment.exchangeRate);
  const other = otherAccountOf(payment);
  const gain = kind === 'payment-in' ? subtract(paid, booked) : subtract(booked, paid);
  const released = releaseFarmerVat(paidItems, moneyAccount.kind === 'bank');
  const foreign = own?.foreign && {
    foreign: { currency: payment.currency, amount: payment.amount },
  };
  const postings: Posting[] = [
    ...(kind === 'payment-in'
      ? [
          debit(date, moneyAccount.ledgerAccount, paid),
          { ...credit(date, other, booked), ...foreign },
        ]
      : [
          { ...debit(date, other, booked), ...foreign },
          credit(date, moneyAccount.ledgerAccount, paid),
        ]),
    gain > 0
      ? credit(date, ACCOUNTS.financialIncome, gain)
      : debit(date, ACCOUNTS.financialCosts, negate(gain)),
    ...released.postings,
  ];
  return {
    ...released,
    postings: mergePostings(postings),
    openItems: own ? [{ ...own, amount: kind === 'payment-in' ? negate(booked) : booked }] : [],
  };
}

export function settle(
  id: Id,
  payment: Unissued<Payment>,
  items: readonly ItemToSettle[],
): Result<Settling> {
  const { issueDate: date, party, currency, exchangeRate } = payment;
  const signed = payment.kind === 'payment-in' ? negate(payment.amount) : payment.amount;
  const [own] = party
    ? openItemsOf(id, {
        counterpartyId: party.id,
        account: PURPOSE_DETAILS[payment.purpose].account,
        date,
        due: date,
        amount: toHome(signed, exchangeRate),
        ...(exchangeRate && { foreign: { currency, amount: signed, rate: exchangeRate.value } }),
      })
    : [];
  const allocations: Allocation[] = [];
  const paidItems: PaidItem[] = [];
  let left = payment.amount;
  for (const [index, wanted] of items.entries()) {
    if (!own) return refuse(problem('settles-nothing'), 'purpose');
    if (left === 0 || (wanted.amount ?? 0) > left)
      return refuse(problem('allocations-exceed-payment'), 'amount');
    // An item named twice must not be paid twice.
    const item = afterAllocations(wanted.item, allocations);
    const taken = wanted.amount ?? smaller(left, magnitude(item.openForeign));
    const wrong = checkPair(untouched(own), item, taken);
    if (wrong) return refuse(at(`settles.${index}.amount`, wrong));
    const allocation = allocationOf(untouched(own), item, shareOf(item, taken), taken);
    allocations.push(allocation);
    paidItems.push({ ...wanted, item, allocation });
    left = subtract(left, taken);
  }
  const booked = add(
    sumOf(allocations, ({ amount }) => amount),
    toHome(left, exchangeRate),
  );
  return accept({ effects: effectsOf(payment, own, booked, paidItems), allocations });
}
