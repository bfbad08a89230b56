import { Button } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import type { Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import classes from './page.module.css';

export function KeyHint({ children }: { children: string }): ReactNode {
  return (
    <kbd className={classes['key']} aria-hidden>
      {children}
    </kbd>
  );
}

interface Props {
  readonly onClick: () => void;
  /** A letter that presses the button while no field has the cursor and no dialog is open. */
  readonly hotkey?: string;
  readonly icon?: Icon;
  readonly main?: boolean;
  readonly children: string;
}

export function ActionButton({
  onClick,
  hotkey,
  icon: Icon,
  main = false,
  children,
}: Props): ReactNode {
  const onHotkey = (): void => {
    if (!document.querySelector('[role="dialog"]')) onClick();
  };
  useHotkeys(hotkey ? [[hotkey, onHotkey]] : []);
  return (
    <Button
      variant={main ? 'filled' : 'default'}
      onClick={onClick}
      leftSection={Icon && <Icon size={16} aria-hidden />}
      rightSection={hotkey && <KeyHint>{hotkey}</KeyHint>}
      aria-keyshortcuts={hotkey}
    >
      {children}
    </Button>
  );
}
