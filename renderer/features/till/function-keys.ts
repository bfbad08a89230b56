/** One table gives each key its work and each button its label, so the two cannot disagree. */
import type { Tender } from '#shared/domain/devices/fiscal';
import type { Actions } from './counter/actions';
import { troubled, type CounterState, type Prompt } from './counter/state';

export const PROMPT_KEYS = [
  { key: 'F2', prompt: 'quantity' },
  { key: 'F3', prompt: 'price' },
  { key: 'F4', prompt: 'discount' },
  { key: 'F5', prompt: 'receipt-discount' },
  { key: 'F6', prompt: 'nip' },
  { key: 'F7', prompt: 'containers' },
] as const satisfies readonly { key: string; prompt: Prompt }[];

export const TENDER_KEYS: readonly { readonly key?: string; readonly method: Tender }[] = [
  { key: 'Enter', method: 'cash' },
  { key: 'F9', method: 'card' },
  { key: 'F10', method: 'voucher' },
  { method: 'transfer' },
  { method: 'credit' },
  { method: 'other' },
];

export const KEYS = { menu: 'F1', park: 'F8', yes: 'F9', no: 'F10', pay: 'F12' } as const;

const WORK: Readonly<Record<string, (actions: Actions) => void | Promise<void>>> = {
  [KEYS.park]: (actions) => actions.park(),
  [KEYS.pay]: (actions) => actions.pay(),
  Escape: (actions) => actions.escape(),
  Backspace: (actions) => actions.erase(),
  Delete: (actions) => actions.remove(),
  ArrowUp: (actions) => actions.move(-1),
  ArrowDown: (actions) => actions.move(1),
};

/** F5 would reload a browser, so every function key but full screen's F11 is taken, used or not. */
export function isCounterKey(key: string): boolean {
  return key in WORK || (/^F\d+$/.test(key) && key !== 'F11');
}

export function press(key: string, actions: Actions, state: CounterState): void | Promise<void> {
  const asked = PROMPT_KEYS.find((one) => one.key === key);
  if (asked) return actions.ask(asked.prompt);
  const tender = TENDER_KEYS.find((one) => one.key === key);
  // During a payment these keys mean its methods, even if a question has just come up.
  if (tender && state.prompt === 'payment') return actions.tender(tender.method);
  const trouble = troubled(state)?.state;
  if (trouble === 'refused' && key === KEYS.no) return actions.takeBack();
  if (trouble === 'refused' && key === KEYS.pay) return actions.retry();
  if (trouble === 'ask-cashier' && tender) return actions.decide(key === KEYS.yes);
  return WORK[key]?.(actions);
}
