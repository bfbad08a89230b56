import type { ReactNode } from 'react';
import type { Label } from '#shared/formats/report/model';
import { useWords } from '../app/i18n';
import classes from './page.module.css';

export function Status({ label }: { label: Label | null }): ReactNode {
  const { say } = useWords();
  if (!label) return null;
  return (
    <span className={classes['status']} data-tone={label.tone ?? 'muted'}>
      {say(label)}
    </span>
  );
}
