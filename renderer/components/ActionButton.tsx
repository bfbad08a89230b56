import { Button } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import type { Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Need } from '#shared/domain/users/rights';
import { useMay } from '../features/users/use-rights';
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
  /** Hidden from whoever lacks it. Left out, the right that the page's work asks for. */
  readonly need?: Need;
  readonly children: string;
}

export function ActionButton({
  onClick,
  hotkey,
  icon: Icon,
  main = false,
  need,
  children,
}: Props): ReactNode {
  const onHotkey = (): void => {
    if (!document.querySelector('[role="dialog"]')) onClick();
  };
  const isAllowed = useMay()(need);
  useHotkeys(hotkey && isAllowed ? [[hotkey, onHotkey]] : []);
  if (!isAllowed) return null;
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
