/** All that a cashier can do at the counter, whether by key or by touch. */
import { parseNip } from '#shared/domain/counterparties/identifiers';
import type { Tender } from '#shared/domain/devices/fiscal';
import type { Item } from '#shared/domain/items/item';
import type { Basket } from '#shared/domain/till/basket';
import { countChoices } from './choices';
import type { Printing } from './printing';
import * as prompts from './prompts';
import { pick, takeScan, takeTyped } from './ringing';
import { findScan, type Run } from './scanner';
import { isBlank, type Prompt } from './state';
import { READY, type Store } from './store';
import { splitTimes } from './typed';

const LONGEST_ENTRY = 200;
const BY_HAND: Run = { text: '', isFast: false };

export interface Actions {
  setEntry(entry: string): void;
  type(text: string): void;
  erase(): void;
  enter(run?: Run): void | Promise<void>;
  /** A code that was read while another field had the cursor. */
  scan(code: string): Promise<void>;
  escape(): void;
  /** Over the prompt's choices if it has any, and else over the lines. */
  move(step: 1 | -1): void;
  select(line: number): void;
  choose(choice: number): void;
  pick(item: Item): void;
  ask(prompt: Prompt): void;
  step(step: 1 | -1): void;
  remove(): void;
  amend(change: (basket: Basket) => Basket): void;
  park(): void;
  pay(): void | Promise<void>;
  tender(method: Tender, amount?: string): void;
  retry(): void;
  takeBack(): void;
  decide(wasPrinted: boolean): void;
  dismissCodes(): void;
}

export function actionsOf(store: Store, printing: Printing, searchSoon: () => void): Actions {
  const { get, update } = store;

  function setEntry(entry: string): void {
    update({ entry: entry.slice(-LONGEST_ENTRY), problems: [] });
    if (get().prompt !== 'item') return;
    update({ choice: 0 });
    searchSoon();
  }

  function enter(run = BY_HAND): void | Promise<void> {
    const { prompt, entry } = get();
    const scan = findScan(entry, run);
    // A loyalty card may carry the buyer's NIP.
    const isNip = prompt === 'nip' && parseNip(scan?.codes[0] ?? '') !== null;
    // A word is looked up as a code first in any case, however fast it came.
    const isWord = prompt === 'item' && /^[\p{L} ]+$/u.test(splitTimes(entry).rest);
    if (scan && !isNip && !isWord) return takeScan(store, scan);
    if (isNip) update({ entry: scan?.codes[0] ?? entry });
    if (prompt === 'item') return takeTyped(store);
    return prompt === 'payment' ? prompts.tender(store, printing, 'cash') : prompts.answer(store);
  }

  return {
    setEntry,
    enter,
    type(text) {
      const { prompt, entry } = get();
      const isStep = prompt === 'item' && entry === '' && (text === '+' || text === '-');
      if (isStep) prompts.stepQuantity(store, text === '+' ? 1 : -1);
      else setEntry(entry + text);
    },
    erase: () => setEntry(get().entry.slice(0, -1)),
    scan: (code) => takeScan(store, { codes: [code], before: get().entry }),
    escape() {
      const { prompt, entry, problems } = get();
      const isIdle = prompt === 'item' && entry === '' && problems.length === 0;
      update(isIdle ? { unknownCodes: [] } : READY);
    },
    move(step) {
      const { choice, selected, cart, prompt } = get();
      const within = (index: number, count: number): number =>
        Math.min(Math.max(index + step, 0), count - 1);
      const choices = countChoices(get());
      if (choices > 0) update({ choice: within(choice, choices) });
      else if (prompt === 'item') update({ selected: within(selected, cart.basket.lines.length) });
    },
    select: (selected) => update({ ...READY, selected, problems: get().problems }),
    choose(choice) {
      update({ choice });
      const isUnfinished = get().prompt.endsWith('discount') && get().entry === '';
      if (!isUnfinished) prompts.answer(store);
    },
    pick: (item) => pick(store, item),
    ask: (prompt) => prompts.ask(store, prompt),
    step: (step) => prompts.stepQuantity(store, step),
    remove() {
      const { prompt, entry, selected } = get();
      if (entry !== '') setEntry('');
      else if (prompt === 'item') prompts.removeLine(store, selected);
    },
    amend: (change) => store.setBasket(change(get().cart.basket)),
    park() {
      if (isBlank(get().cart.basket)) prompts.ask(store, 'parked');
      else prompts.putOnCounter(store, store.newCart());
    },
    pay() {
      return get().prompt === 'payment' ? undefined : prompts.beginPayment(store);
    },
    tender(method, amount) {
      if (amount !== undefined && get().prompt === 'payment') update({ entry: amount });
      prompts.tender(store, printing, method);
    },
    takeBack() {
      prompts.takeBack(store);
      void printing.settle();
    },
    retry: printing.retry,
    decide: printing.decide,
    dismissCodes: () => update({ unknownCodes: [] }),
  };
}
