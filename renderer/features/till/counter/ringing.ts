/** Getting goods into the basket: by scanner, by code, by search or by a quick key. */
import type { Item } from '#shared/domain/items/item';
import { lineOfItem } from '#shared/domain/till/barcodes';
import type { BasketLine } from '#shared/domain/till/basket';
import { foundItems } from './choices';
import { withLine } from './edits';
import { counterProblem } from './problems';
import type { Scan } from './scanner';
import { isLinePrompt, type Prompt } from './state';
import { READY, type Store } from './store';
import { readQuantity, splitTimes } from './typed';

const MEASURED_UNITS = new Set(['kg', 'l', 'm', 'm²']);
const MOST_UNKNOWN_CODES = 5;

function add({ get, setBasket, complain }: Store, line: BasketLine, times: string | null): void {
  const { cart, prompt, selected } = get();
  const isWeighed = line.labelled === true || line.quantity !== '1';
  const quantity = times === null || isWeighed ? line.quantity : readQuantity(times);
  if (quantity === null) return complain([counterProblem('unreadable-quantity')]);
  const basket = withLine(cart.basket, { ...line, quantity });
  // A question about one line stays with that line, whatever is scanned meanwhile.
  const chosen = { selected: isLinePrompt(prompt) ? selected : basket.lines.length - 1 };
  const next: Prompt = line.price === 0 ? 'price' : 'item';
  const isAsking = prompt !== 'item' && prompt !== 'parked' && prompt !== 'abandon';
  setBasket(basket, isAsking ? chosen : { ...READY, ...chosen, prompt: next });
  if (times !== null && isWeighed) complain([counterProblem('label-multiplied')]);
}

function noteUnknown({ get, update, backend }: Store, code: string): void {
  const others = get().unknownCodes.filter((other) => other !== code);
  update({ unknownCodes: [...others, code].slice(-MOST_UNKNOWN_CODES) });
  backend.beep();
}

export function pick(store: Store, item: Item): void {
  const { prompt, entry } = store.get();
  const { times, rest } = splitTimes(prompt === 'item' ? entry : '');
  // On a touch screen the star is easily forgotten, and `3` before a quick key means no less.
  const count = times ?? (foundItems(store.get())?.includes(item) ? null : readQuantity(rest));
  const isMeasured = count === null && MEASURED_UNITS.has(item.unit);
  if (!isMeasured) return add(store, lineOfItem(item), count);
  const { basket } = store.get().cart;
  const lines = [...basket.lines, lineOfItem(item)];
  store.setBasket(
    { ...basket, lines },
    { ...READY, prompt: 'quantity', selected: lines.length - 1 },
  );
}

/** Whatever the prompt, a scan adds goods, and what was being typed is left as it was. */
export async function takeScan(store: Store, { codes, before }: Scan): Promise<void> {
  const isItem = store.get().prompt === 'item';
  store.update({ entry: isItem ? '' : before });
  const [first = ''] = codes;
  const { times, rest } = splitTimes(isItem ? before : '');
  // A scanner that stalls looks like typing and then a scan.
  for (const code of rest === '' ? codes : [rest + first, ...codes]) {
    const line = await store.backend.scan(code).catch((error: unknown) => {
      noteUnknown(store, first);
      throw error;
    });
    if (line) return add(store, line, times);
  }
  noteUnknown(store, first);
}

/** Enter after something that a person typed. A number is never taken for part of a name. */
export async function takeTyped(store: Store): Promise<void> {
  const { entry, choice } = store.get();
  const { times, rest: search } = splitTimes(entry);
  if (search === '') return;
  const shown = foundItems(store.get());
  const line = shown && choice > 0 ? null : await store.backend.scan(search);
  if (line) return add(store, line, times);
  if (/^\d+$/.test(search) && !shown?.length) {
    store.update({ entry: '' });
    return noteUnknown(store, search);
  }
  const items = shown ?? (await store.backend.search(search));
  store.update({ found: { search, items } });
  const item = items[shown ? choice : 0];
  if (!item) return store.complain([counterProblem('nothing-matches', search)]);
  // What has digits may be a slow scanner's unknown code, so its matches must be seen first.
  if (shown || !/\d/.test(search)) pick(store, item);
}
