/** Takes the keyboard, and so the scanner, wherever the focus is. */
import { useEffectEvent, useLayoutEffect, type RefObject } from 'react';
import type { Counter } from './counter/counter';
import { createPaceMeter, type Run } from './counter/scanner';
import { isCounterKey, KEYS, press } from './function-keys';

/** In milliseconds. Some scanners end a code with two keys, and the second must pay for nothing. */
const ECHO = 150;
/** In a form, anything shorter may be a quickly typed PIN or amount. */
const SHORTEST_IN_FORM = 9;
const REPEATABLE = new Set(['Backspace', 'ArrowUp', 'ArrowDown']);

type Field = HTMLInputElement | HTMLTextAreaElement;

function isField(target: unknown): target is Field {
  return target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
}

/** React notices a value only if the browser's own setter wrote it. */
function restore(field: Field, value: string): void {
  Reflect.set(Object.getPrototypeOf(field) as object, 'value', value, field);
  field.dispatchEvent(new Event('input', { bubbles: true }));
}

function swallow(event: KeyboardEvent): void {
  event.preventDefault();
  event.stopPropagation();
}

function isCodeInForm({ text, isFast }: Run, field: Field | null): boolean {
  if (field?.type === 'password' && !/^\d+$/.test(text)) return false;
  const isEan8 = text.length === 8 && field?.type !== 'password';
  return isFast && /^[\w-]*\d{4}[\w-]*$/.test(text) && (text.length >= SHORTEST_IN_FORM || isEan8);
}

function listenerFor(
  counter: Counter,
  entry: RefObject<HTMLInputElement | null>,
  openMenu: () => void,
): (event: KeyboardEvent) => void {
  const meter = createPaceMeter();
  let beforeRun: { field: Field; value: string } | null = null;
  let scanEnded = -Infinity;

  /** A dialog or a menu has the keys, except for a scan, which goes to the basket behind it. */
  function inForm(event: KeyboardEvent, run: Run): void {
    if (!isCodeInForm(run, beforeRun?.field ?? null)) return;
    swallow(event);
    if (beforeRun) restore(beforeRun.field, beforeRun.value);
    counter.act((actions) => actions.scan(run.text));
  }

  function atCounter(event: KeyboardEvent, run: Run): void {
    const { key, target, repeat } = event;
    const hasEntry = counter.isBusy() || counter.get().entry !== '';
    const isOnControl = target instanceof Element && target.matches('a, button, summary');
    if (key === 'Enter' || (key === 'Tab' && (run.isFast || /\d{8}$/.test(run.text)))) {
      if (isOnControl && !hasEntry) return;
      swallow(event);
      if (!repeat) counter.act((actions) => actions.enter(run));
    } else if (isCounterKey(key)) {
      swallow(event);
      if (repeat && !REPEATABLE.has(key)) return;
      entry.current?.focus();
      if (key === KEYS.menu) openMenu();
      else if (key === 'Delete' && event.shiftKey) counter.act((actions) => actions.ask('abandon'));
      else counter.act((actions) => press(key, actions, counter.get()));
    }
  }

  /** The browser edits the entry itself only where its caret has been moved off the end. */
  function isEditing({ key, target }: KeyboardEvent): boolean {
    const input = entry.current;
    const isEdit = key.length === 1 || key === 'Backspace' || key === 'Delete';
    const isInside = target === input && (input?.selectionStart ?? 0) < (input?.value.length ?? 0);
    return isEdit && isInside && !counter.isBusy();
  }

  return (event) => {
    const { key, target, timeStamp, ctrlKey, altKey, metaKey } = event;
    const isEnd = key === 'Enter' || key === 'Tab' || (ctrlKey && key === 'j');
    if (isEnd && timeStamp - scanEnded < ECHO) return swallow(event);
    // Windows reports AltGr, which makes Polish letters, as Ctrl and Alt together.
    if (metaKey || (ctrlKey && !altKey) || /^(Shift|Alt|AltGraph|CapsLock|NumLock)$/.test(key))
      return;
    const isAway = document.querySelector('[role="dialog"], [role="menu"]') !== null;
    scanEnded = -Infinity;
    if (key.length === 1) {
      if (meter.note(key, timeStamp))
        beforeRun = isField(target) ? { field: target, value: target.value } : null;
      const isPress = key === ' ' && target instanceof HTMLButtonElement;
      if (isAway || isPress || isEditing(event)) return;
      swallow(event);
      entry.current?.focus();
      return counter.act((actions) => actions.type(key));
    }
    const run = meter.end(timeStamp);
    if (isEnd && (run.isFast || /\d{8}$/.test(run.text))) scanEnded = timeStamp;
    if (!isAway && !isEditing(event)) atCounter(event, run);
    else if (isEnd) inForm(event, run);
  };
}

export function useTillKeys(
  counter: Counter,
  entry: RefObject<HTMLInputElement | null>,
  onMenu: () => void,
): void {
  const openMenu = useEffectEvent(onMenu);
  useLayoutEffect(() => {
    const listener = listenerFor(counter, entry, () => openMenu());
    addEventListener('keydown', listener, { capture: true });
    return () => removeEventListener('keydown', listener, { capture: true });
  }, [counter, entry]);
}
