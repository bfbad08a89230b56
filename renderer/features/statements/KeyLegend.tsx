import { Fragment, type ReactNode } from 'react';
import { KeyHint } from '../../components/ActionButton';
import classes from './statements.module.css';

/** What each key does, by the key's name. */
export function KeyLegend({ keys }: { keys: Readonly<Record<string, string>> }): ReactNode {
  return (
    <div className={classes['keys']}>
      {Object.entries(keys).map(([key, meaning]) => (
        <Fragment key={key}>
          <KeyHint>{key}</KeyHint>
          {meaning}
        </Fragment>
      ))}
    </div>
  );
}
