import type { ReactNode } from 'react';
import classes from './settlements.module.css';

/** A field in a table: its label is for screen readers only, and its problem still shows. */
export function Unlabelled({ children }: { children: ReactNode }): ReactNode {
  return <div className={classes['unlabelled']}>{children}</div>;
}
