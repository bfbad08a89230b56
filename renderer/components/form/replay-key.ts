/** A browser does nothing by itself with a key event made by a script, so its part is done here. */
const TAB_STOPS = 'a[href], button, input, select, textarea, [tabindex]';

const CARET_MOVES: Readonly<Record<string, readonly [string, string]>> = {
  ArrowLeft: ['backward', 'character'],
  ArrowRight: ['forward', 'character'],
  Home: ['backward', 'lineboundary'],
  End: ['forward', 'lineboundary'],
};

const EDITS: Readonly<Record<string, string>> = {
  Backspace: 'delete',
  Delete: 'forwardDelete',
  Enter: 'insertLineBreak',
};

/** Letters typed one after another in a list spell the start of an option. */
let spelling = '';

function isTabStop(element: HTMLElement): boolean {
  return (
    element.tabIndex >= 0 &&
    !element.matches(':disabled, [type="radio"]:not(:checked)') &&
    element.checkVisibility()
  );
}

function tab(from: HTMLElement, backwards: boolean): void {
  const stops = [...document.querySelectorAll<HTMLElement>(TAB_STOPS)].filter(
    (element) => element === from || isTabStop(element),
  );
  const next = stops[stops.indexOf(from) + (backwards ? -1 : 1)];
  next?.focus();
  if (next instanceof HTMLInputElement) next.select();
}

function chooseOption(list: HTMLSelectElement, key: string): void {
  const step = Number(key === 'ArrowDown') - Number(key === 'ArrowUp');
  const option =
    spelling === ''
      ? list.options[list.selectedIndex + step]
      : [...list.options].find(({ text }) => text.toLowerCase().startsWith(spelling));
  if (!option || option.selected) return;
  option.selected = true;
  list.dispatchEvent(new Event('change', { bubbles: true }));
}

/** `execCommand` is the only way to edit a field that keeps its caret and its undo history. */
function edit({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): void {
  const move = CARET_MOVES[key];
  const command = EDITS[key];
  if (move) getSelection()?.modify(shiftKey ? 'extend' : 'move', ...move);
  else if ((ctrlKey && !altKey) || metaKey) {
    if (key === 'a') document.execCommand('selectAll');
  } else if (command) document.execCommand(command);
  else if (key.length === 1) document.execCommand('insertText', false, key);
}

export function replayKey(pressed: KeyboardEvent): void {
  const target = document.activeElement;
  if (!(target instanceof HTMLElement)) return;
  const { key, code, ctrlKey, metaKey, altKey, shiftKey } = pressed;
  const copy = { key, code, ctrlKey, metaKey, altKey, shiftKey, bubbles: true, cancelable: true };
  const isList = target instanceof HTMLSelectElement;
  spelling = isList && key.length === 1 ? spelling + key.toLowerCase() : '';
  if (!target.dispatchEvent(new KeyboardEvent('keydown', copy))) return;

  if (key === 'Tab') tab(target, shiftKey);
  else if (isList) chooseOption(target, key);
  else if (key === 'Enter' && target.matches('a, button')) target.click();
  else if (key === ' ' && target.matches('button, [type="checkbox"]')) target.click();
  else if (target.matches(':read-write')) edit(pressed);
}
