/**
 * A quick typist does not wait for the screen. After `Cement⏎` comes the quantity, whether or not
 * the catalogue has answered and the cursor has moved on. Keys pressed during such a wait are held,
 * and then played in order to the fields that they were meant for.
 */
import { replayKey } from './replay-key';

/** Whatever goes wrong, the keyboard is never held for longer than this many milliseconds. */
const LONGEST_WAIT = 5000;
const CHECK_INTERVAL = 4;
/** Other shortcuts are the browser's own, and could not be played later. */
const HELD_SHORTCUTS = new Set(['Enter', 'a', 'k']);

let waits: { readonly isOver: () => boolean; readonly deadline: number }[] = [];
/** Each plays one key or click. */
let held: (() => void)[] = [];
let isHolding = false;

/** The attribute lets a script that moves the focus by itself wait for its turn. */
function setHeld(plays: (() => void)[]): void {
  held = plays;
  document.documentElement.toggleAttribute('data-keys-held', plays.length > 0);
}

function hold(play: () => void): void {
  setHeld([...held, play]);
}

function canHold({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  if (/^F\d+$/.test(key)) return false;
  // With Alt, or with both as Windows reports AltGr, a key is a Polish letter.
  if (altKey) return key.length === 1;
  return ctrlKey || metaKey ? HELD_SHORTCUTS.has(key) : true;
}

function holdKey(event: KeyboardEvent): void {
  if (!isHolding || !event.isTrusted || !canHold(event)) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  if (!event.repeat) hold(() => replayKey(event));
}

/** Text can also come with no key: pasted, or from an input method. */
function holdText(event: InputEvent): void {
  if (!isHolding || !event.cancelable || !event.data) return;
  event.preventDefault();
  for (const key of event.data) hold(() => replayKey(new KeyboardEvent('keydown', { key })));
}

/** A click must not overtake held keys, or it would send a form with half of an amount in it. */
function holdClick(event: MouseEvent): void {
  const { target } = event;
  if (held.length === 0 || !event.isTrusted || !(target instanceof Element)) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  if (event.type !== 'click') return;
  hold(() => {
    target.closest<HTMLElement>('a, button, input, select, textarea')?.focus();
    target.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }));
  });
}

addEventListener('mousedown', holdClick, { capture: true });
addEventListener('click', holdClick, { capture: true });
addEventListener('keydown', holdKey, { capture: true });
addEventListener('beforeinput', holdText, { capture: true });

/** One key a turn, so that the page has drawn what one key did before it gets the next. */
function takeTurn(): void {
  const wasWaiting = waits.length > 0;
  waits = waits.filter(({ isOver, deadline }) => !isOver() && performance.now() < deadline);
  if (!wasWaiting) {
    const [play, ...later] = held;
    setHeld(later);
    isHolding = play !== undefined;
    if (!play) return;
    play();
  }
  setTimeout(takeTurn, wasWaiting ? CHECK_INTERVAL : 0);
}

export function holdKeysUntil(isOver: () => boolean): void {
  waits.push({ isOver, deadline: performance.now() + LONGEST_WAIT });
  if (!isHolding) setTimeout(takeTurn);
  isHolding = true;
}

/** After a refusal, keys meant for the next page must not overwrite the field that is at fault. */
export function dropHeldKeys(): void {
  setHeld([]);
}
