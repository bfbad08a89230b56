/**
 * What an invoice asks its buyer for, and by when. The form, the print, its QR code and the open
 * item all read it here. Of 1 230,00 zł with 230,00 paid and an instalment of 400,00, the other
 * 600,00 fall due on the due date.
 */
import { add, magnitude, smaller, subtract, ZERO, type Amount } from '#shared/core/money';
import { compareExactly } from '#shared/core/text';
import type { Instalment, OpenItem } from '../settlements/open-items';
import { sumTotals } from '../vat/calculator';
import { adjustmentOf, sumOfAmounts, type PaymentTerm } from './extras';
import type { UnissuedSale } from './invoice';

/** The invoice, with whatever else it adds or takes off. */
export function askedOf({ totals, extras }: UnissuedSale): Amount {
  return add(sumTotals(totals).gross, adjustmentOf(extras));
}

export function paidOf({ paidAtIssue, extras }: UnissuedSale): Amount {
  return add(paidAtIssue, sumOfAmounts(extras?.partPayments));
}

export function leftToPay(sale: UnissuedSale): Amount {
  return subtract(askedOf(sale), paidOf(sale));
}

type TermWithAmount = PaymentTerm & { readonly amount: Amount };

export function termsWithAmounts({ extras }: UnissuedSale): TermWithAmount[] {
  return (extras?.paymentTerms ?? []).flatMap(({ amount, ...term }) =>
    amount ? [{ ...term, amount }] : [],
  );
}

/** The payments still asked for, earliest first and then those with no date. None if it is one. */
export function scheduleOf(sale: UnissuedSale): TermWithAmount[] {
  const agreed = termsWithAmounts(sale);
  if (agreed.length === 0) return [];
  const rest = subtract(leftToPay(sale), sumOfAmounts(agreed));
  const all = [...(rest > 0 ? [{ date: sale.dueDate, amount: rest }] : []), ...agreed];
  return all.sort((left, right) => compareExactly(left.date ?? '9', right.date ?? '9'));
}

/**
 * Whatever settles an item takes its earliest part, so that part also holds what the invoice says
 * is paid or deducted. Charges are other documents' debts, and are left out.
 */
export function inInstalments(item: OpenItem, sale: UnissuedSale): OpenItem {
  const agreed = termsWithAmounts(sale).flatMap(({ date, amount }) =>
    date ? [{ due: date, amount }] : [],
  );
  if (agreed.length === 0) return item;
  const whole = magnitude((item.foreign ?? item).amount);
  const covered = add(paidOf(sale), sumOfAmounts(sale.extras?.credits));
  const byDate = (left: Instalment, right: Instalment): number =>
    compareExactly(left.due, right.due);
  let room = subtract(whole, covered);
  const parts: Instalment[] = [];
  for (const { due, amount } of [...agreed.sort(byDate), { due: sale.dueDate, amount: whole }]) {
    if (room <= 0) break;
    parts.push({ due, amount: smaller(amount, room) });
    room = subtract(room, amount);
  }
  if (parts.length === 0) return item;
  return {
    ...item,
    parts: parts.sort(byDate).map(({ due, amount }, index) => ({
      due,
      amount: add(amount, index === 0 ? covered : ZERO),
    })),
  };
}
