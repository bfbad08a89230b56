/** What the function keys ask, and what Enter does with the answer. */
import { Decimal } from '#shared/core/decimal';
import type { Problem, Result } from '#shared/core/result';
import type { Tender } from '#shared/domain/devices/fiscal';
import { calculateBasket, type Basket } from '#shared/domain/till/basket';
import { isTillQuantity } from '#shared/domain/till/check-basket';
import { containerChoices } from './choices';
import { DISCOUNT_KINDS, editLine, withContainers, withDiscount } from './edits';
import { withNip, withPayment } from './edits';
import type { Printing } from './printing';
import { counterProblem } from './problems';
import { isBlank, isLinePrompt, lineOf, troubled, type Cart, type Prompt } from './state';
import { READY, type Store } from './store';

/** Moves to the first line at fault, so that the next function key mends it. */
function pointAt(store: Store, problems: readonly Problem[]): void {
  const line = problems.map(lineOf).find((index) => index !== undefined);
  if (line !== undefined) store.update({ ...READY, selected: line });
  store.complain(problems);
}

export function ask(store: Store, prompt: Prompt): void {
  const { cart, selected, entry, prompt: current } = store.get();
  const { lines, buyerNip } = cart.basket;
  const needsLines = isLinePrompt(prompt) || prompt === 'receipt-discount';
  if (needsLines && lines.length === 0) return store.complain([counterProblem('no-line-yet')]);
  // An item with no price of its own can be priced by anyone.
  const denied = prompt === 'price' && lines[selected]?.price !== 0 && store.backend.priceLock();
  if (denied) return store.complain([denied]);
  // As on a cash register, the figure may come before its key.
  const figure = current === 'item' && /^[\d.,]{1,10}$/.test(entry) ? entry : '';
  store.update({ ...READY, prompt, entry: prompt === 'nip' ? figure || buyerNip : figure });
}

export async function beginPayment(store: Store): Promise<void> {
  const { id, basket } = store.get().cart;
  if (troubled(store.get())) return store.complain([counterProblem('earlier-print-first')]);
  const { due } = calculateBasket(basket);
  if (basket.lines.length === 0)
    return store.complain([counterProblem(due < 0 ? 'containers-alone' : 'no-line-yet')]);
  const payments = due > 0 ? [{ method: 'cash', amount: due } as const] : [];
  const faults = await store.backend.rehearse({ id, basket: { ...basket, payments } });
  return faults.length > 0 ? pointAt(store, faults) : ask(store, 'payment');
}

/** Whatever was on the counter is parked, so nothing is ever replaced. */
export function putOnCounter(store: Store, cart: Cart): void {
  const { cart: current, parked } = store.get();
  const leaving = isBlank(current.basket) ? [] : [{ ...current, since: new Date().toISOString() }];
  store.update({
    ...READY,
    cart: { id: cart.id, basket: cart.basket },
    parked: [...parked.filter(({ id }) => id !== cart.id), ...leaving],
    outgoing: store.get().outgoing.filter(({ id }) => id !== cart.id),
    selected: cart.basket.lines.length - 1,
    unknownCodes: [],
    lastPaid: null,
  });
}

/** Only a basket that is certainly not in the printer's memory may be changed. */
export function takeBack(store: Store): void {
  const print = troubled(store.get());
  if (print?.state !== 'refused' || !print.basket) return;
  putOnCounter(store, { id: print.id, basket: print.basket });
  pointAt(store, print.problems);
}

export function removeLine({ get, setBasket }: Store, index: number): void {
  const { basket } = get().cart;
  const lines = basket.lines.filter((_, other) => other !== index);
  const discount = lines.length > 0 ? basket.discount : null;
  const selected = Math.min(index, lines.length - 1);
  setBasket({ ...basket, lines, discount }, { ...READY, selected });
}

export function stepQuantity({ get, setBasket }: Store, step: 1 | -1): void {
  const { cart, selected } = get();
  const line = cart.basket.lines[selected];
  const quantity = new Decimal(line?.quantity ?? 0).plus(step).toFixed();
  if (!line || !isTillQuantity(quantity)) return;
  setBasket({ ...cart.basket, lines: cart.basket.lines.with(selected, { ...line, quantity }) });
}

/** The receipt prints as soon as the payments cover it. */
export function tender(store: Store, printing: Printing, method: Tender): void {
  const { cart, entry, prompt } = store.get();
  if (prompt !== 'payment') return;
  if (troubled(store.get())) return store.complain([counterProblem('earlier-print-first')]);
  const paid = withPayment(cart.basket, method, entry);
  if (!paid.ok) return store.complain(paid.problems);
  const faults = store.backend.check(paid.value).filter(({ code }) => code !== 'payment-short');
  if (faults.length > 0) return pointAt(store, faults);
  if (calculateBasket(paid.value).missing > 0) return store.setBasket(paid.value, { entry: '' });
  printing.send(paid.value);
}

function answered({ get }: Store): Result<Basket> | undefined {
  const { cart, prompt, entry, selected, choice } = get();
  const { basket } = cart;
  const [kind = 'percent', line] = [DISCOUNT_KINDS[choice], basket.lines[selected]];
  const container = containerChoices(basket)[choice];
  if (prompt === 'receipt-discount') return withDiscount(basket, entry, kind);
  if (prompt === 'nip') return withNip(basket, entry);
  if (prompt === 'containers' && container) return withContainers(basket, entry, container);
  if (!isLinePrompt(prompt) || !line) return undefined;
  const edited = editLine(line, prompt, entry, kind);
  if (!edited.ok) return edited;
  return { ok: true, value: { ...basket, lines: basket.lines.with(selected, edited.value) } };
}

export function answer(store: Store): void {
  const { prompt, parked, choice } = store.get();
  if (prompt === 'abandon') {
    return store.update({ ...READY, cart: store.newCart(), selected: -1, unknownCodes: [] });
  }
  const resumed = prompt === 'parked' ? parked[choice] : undefined;
  if (resumed) return putOnCounter(store, resumed);
  const basket = answered(store);
  if (!basket) store.update(READY);
  else if (basket.ok) store.setBasket(basket.value, READY);
  else store.complain(basket.problems);
}
