/** What each answer of the cashier does to a basket. Nothing here waits for anything. */
import { Decimal, parseDecimal } from '#shared/core/decimal';
import { hundredths, type Amount } from '#shared/core/money';
import { accept, refuse, type Result } from '#shared/core/result';
import { identityProblem } from '#shared/domain/counterparties/counterparty';
import { parseNip } from '#shared/domain/counterparties/identifiers';
import type { Tender } from '#shared/domain/devices/fiscal';
import { calculateBasket, discountOn, valueOf } from '#shared/domain/till/basket';
import type { Basket, BasketLine, Containers, Discount } from '#shared/domain/till/basket';
import { isTillQuantity } from '#shared/domain/till/check-basket';
import { counterProblem } from './problems';
import type { LinePrompt } from './state';
import { readAmount, readQuantity, splitTimes } from './typed';

export const DISCOUNT_KINDS = ['percent', 'amount'] as const;
type DiscountKind = (typeof DISCOUNT_KINDS)[number];

/** Whoever is due this much has handed over a banknote too many, or the amount is mistyped. */
export const LARGEST_BANKNOTE = hundredths(50_000);

/** Another piece of what was just added raises its quantity. Each weighing keeps its own line. */
export function withLine(basket: Basket, line: BasketLine): Basket {
  const last = basket.lines.at(-1);
  const quantity = new Decimal(line.quantity).plus(last?.quantity ?? 0).toFixed();
  const isMore =
    last?.itemId === line.itemId &&
    last.price === line.price &&
    !(last.discount ?? last.labelled ?? line.labelled) &&
    !`${last.quantity}${line.quantity}`.includes('.') &&
    isTillQuantity(quantity);
  const lines = isMore ? basket.lines.with(-1, { ...last, quantity }) : [...basket.lines, line];
  return { ...basket, lines };
}

function readDiscount(typed: string, kind: DiscountKind, value: Amount): Result<Discount | null> {
  const figure = parseDecimal(typed);
  if (typed.trim() === '' || figure?.isZero()) return accept(null);
  const amount = readAmount(typed);
  if (!figure || amount === null) return refuse(counterProblem('unreadable-discount'));
  const isPercent = typed.includes('%') || (kind === 'percent' && !/[a-z]/i.test(typed));
  const discount = isPercent ? { percent: figure.toFixed() } : { amount };
  return discountOn(value, discount) < value
    ? accept(discount)
    : refuse(counterProblem('unreadable-discount'));
}

export function editLine(
  line: BasketLine,
  prompt: LinePrompt,
  typed: string,
  kind: DiscountKind,
): Result<BasketLine> {
  if (prompt === 'discount') {
    const discount = readDiscount(typed, kind, valueOf(line.quantity, line.price));
    return discount.ok ? accept({ ...line, discount: discount.value }) : discount;
  }
  if (typed.trim() === '') return accept(line);
  if (prompt === 'quantity') {
    const quantity = readQuantity(typed);
    return quantity ? accept({ ...line, quantity }) : refuse(counterProblem('unreadable-quantity'));
  }
  const price = readAmount(typed);
  const { labelled: _, ...priced } = line;
  return price ? accept({ ...priced, price }) : refuse(counterProblem('unreadable-amount'));
}

export function withDiscount(basket: Basket, typed: string, kind: DiscountKind): Result<Basket> {
  const discount = readDiscount(typed, kind, calculateBasket(basket).subtotal);
  return discount.ok ? accept({ ...basket, discount: discount.value }) : discount;
}

export function withNip(basket: Basket, typed: string): Result<Basket> {
  const buyerNip = typed.trim() === '' ? '' : parseNip(typed);
  return buyerNip === null
    ? refuse(identityProblem('invalid-nip'))
    : accept({ ...basket, buyerNip });
}

/** `one` is a single container, given out or taken back. `6*0,35` names another deposit. */
export function withContainers(basket: Basket, typed: string, one: Containers): Result<Basket> {
  const { times, rest } = splitTimes(typed);
  const count = times ?? (rest || '1');
  const deposit = times !== null && rest !== '' ? readAmount(rest) : one.deposit;
  if (!/^[1-9]\d{0,3}$/.test(count) || !deposit) return refuse(counterProblem('unreadable-count'));
  const containers = [...basket.containers, { deposit, count: Number(count) * one.count }];
  return accept({ ...basket, containers });
}

/** With nothing typed, the payment is all that is still missing. */
export function withPayment(basket: Basket, method: Tender, typed: string): Result<Basket> {
  const { missing } = calculateBasket(basket);
  const amount = typed.trim() === '' ? missing : readAmount(typed);
  if (amount === null) return refuse(counterProblem('unreadable-amount'));
  if (amount === 0) return accept(basket);
  const paid = { ...basket, payments: [...basket.payments, { method, amount }] };
  const { change } = calculateBasket(paid);
  const isMistyped = method === 'cash' && change >= LARGEST_BANKNOTE;
  return isMistyped ? refuse(counterProblem('change-too-large', change)) : accept(paid);
}
