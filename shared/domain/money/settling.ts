/**
 * What a payment does. Each item that it settles is cleared at the rate at which it was booked, and
 * the gap to the payment's own rate is an exchange gain or loss: 10 000,00 EUR booked at 4,25 and
 * paid at 4,20 is a gain of 500,00 zł.
 */
import type { Id } from '#shared/core/ids';
import {
  add,
  magnitude,
  negate,
  roundToAmount,
  smaller,
  subtract,
  sumOf,
  toDecimal,
  type Amount,
} from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, at, defineProblems, refuse, type Result } from '#shared/core/result';
import { toHome } from '../currencies/exchange';
import type { Effects, Unissued } from '../documents/base';
import { ACCOUNTS } from '../ledger/chart';
import { credit, debit, mergePostings, type Posting } from '../ledger/postings';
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
import type { VatRow } from '../vat/register';
import { PURPOSE_DETAILS, type Payment } from './payment';

export interface ItemToSettle {
  readonly item: ItemBalance;
  /** The number of its document. */
  readonly number: string;
  /** In the payment's currency. Left out, the item takes as much of the payment as it can. */
  readonly amount?: Amount | undefined;
  /** Only for what a farmer pays back. */
  readonly deductions?: FarmerDeductions | undefined;
}

/** What the payments of a farmer's invoice and of its corrections have put in the register. */
export interface FarmerDeductions {
  /** The numbers of those documents. */
  readonly sources: readonly string[];
  /** The payments' rows, which may be for other invoices too. */
  readonly rows: readonly VatRow[];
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

/** The held rows' share of this allocation, rounded as a running total so that the shares add up. */
function releasedVat({ item, number }: ItemToSettle, { date, amount }: Allocation): VatRow[] {
  const share = (held: Amount, open: Amount): Amount =>
    roundToAmount(toDecimal(held).times(open).div(magnitude(item.amount)));
  const [before, after] = [magnitude(item.open), subtract(magnitude(item.open), amount)];
  const released = (held: Amount): Amount => subtract(share(held, before), share(held, after));
  return (item.heldVat ?? []).map((row) => ({
    ...row,
    date,
    net: released(row.net),
    vat: released(row.vat),
    source: number,
  }));
}

/** Paid in cash, a farmer's VAT can never be deducted, and becomes a cost. */
interface Released {
  readonly deducted: VatRow[];
  readonly lost: VatRow[];
}

/** Money that comes back, whichever way, undoes the deduction as far as one stands, then the cost. */
function takeBack(row: VatRow, { sources, rows }: FarmerDeductions, released: Released): void {
  const own = [...rows, ...released.deducted].filter(({ source = '' }) => sources.includes(source));
  const [net, vat] = [sumOf(own, (one) => one.net), sumOf(own, (one) => one.vat)];
  if (vat <= 0) {
    released.lost.push(row);
  } else if (add(vat, row.vat) >= 0) {
    released.deducted.push(row);
  } else {
    released.deducted.push({ ...row, net: negate(net), vat: negate(vat) });
    released.lost.push({ ...row, net: add(row.net, net), vat: add(row.vat, vat) });
  }
}

function effectsOf(
  payment: Unissued<Payment>,
  own: OpenItem | undefined,
  booked: Amount,
  { deducted, lost }: Released,
): Effects {
  const { issueDate: date, moneyAccount, kind } = payment;
  const paid = toHome(payment.amount, payment.exchangeRate);
  const other = PURPOSE_DETAILS[payment.purpose].account;
  const gain = kind === 'payment-in' ? subtract(paid, booked) : subtract(booked, paid);
  const postings: Posting[] = [
    ...(kind === 'payment-in'
      ? [debit(date, moneyAccount.ledgerAccount, paid), credit(date, other, booked)]
      : [debit(date, other, booked), credit(date, moneyAccount.ledgerAccount, paid)]),
    gain > 0
      ? credit(date, ACCOUNTS.financialIncome, gain)
      : debit(date, ACCOUNTS.financialCosts, negate(gain)),
    ...deducted.map((row) => debit(row.date, ACCOUNTS.inputVat, row.vat)),
    ...lost.map((row) => debit(row.date, ACCOUNTS.otherCosts, row.vat)),
    ...[...deducted, ...lost].map((row) => credit(row.date, ACCOUNTS.deferredInputVat, row.vat)),
  ];
  return {
    vatRows: deducted,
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
  const released: Released = { deducted: [], lost: [] };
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
    for (const row of releasedVat({ ...wanted, item }, allocation)) {
      if (wanted.deductions) takeBack(row, wanted.deductions, released);
      else released[payment.moneyAccount.kind === 'bank' ? 'deducted' : 'lost'].push(row);
    }
    left = subtract(left, taken);
  }
  const booked = add(
    sumOf(allocations, ({ amount }) => amount),
    toHome(left, exchangeRate),
  );
  return accept({ effects: effectsOf(payment, own, booked, released), allocations });
}
