import type { ComponentProps, ReactNode } from 'react';
import classes from './keys.module.css';

interface Props extends ComponentProps<'button'> {
  /** The key of the keyboard that does the same. */
  readonly shortcut?: string | undefined;
  readonly look?: 'main' | 'tile' | 'digit' | 'row' | 'bar';
}

const SHORT_NAMES: Readonly<Record<string, string>> = {
  Escape: 'Esc',
  Delete: 'Del',
  'Shift+Delete': 'Shift+Del',
};

/** A large button. A tap leaves the cursor in the entry line, so Enter never presses it again. */
export function Key({ shortcut, look, children, ...button }: Props): ReactNode {
  return (
    <button
      type="button"
      data-look={look}
      aria-keyshortcuts={shortcut}
      onMouseDown={(event) => event.preventDefault()}
      {...button}
      className={classes['key']}
    >
      {children}
      {shortcut && <kbd aria-hidden>{SHORT_NAMES[shortcut] ?? shortcut}</kbd>}
    </button>
  );
}
