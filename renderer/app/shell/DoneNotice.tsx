import { IconCircleCheck } from '@tabler/icons-react';
import { useEffect, type ReactNode } from 'react';
import { done } from '../notices';
import { useObserved } from '../observable';
import classes from './shell.module.css';

const SHOWN_FOR = 3500;

/** Says that something is done. It is one plain element, so that it can appear at once. */
export function DoneNotice(): ReactNode {
  const notice = useObserved(done);
  useEffect(() => {
    const timer = setTimeout(() => done.set(null), SHOWN_FOR);
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    <div aria-live="polite">
      {notice && (
        <div className={classes['done']}>
          <IconCircleCheck size={19} aria-hidden />
          {notice.message}
        </div>
      )}
    </div>
  );
}
