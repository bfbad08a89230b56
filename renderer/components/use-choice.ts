import { useEffect, useRef, useState, type KeyboardEvent } from 'react';
import { holdKeysUntil } from './form/type-ahead';

interface Options {
  /** Each new search starts again at the top. */
  readonly search: string;
  readonly count: number;
  /** The option that is highlighted at first, or -1 for none. */
  readonly first: number;
  /** Whether the options answer the current search. */
  readonly isFresh: boolean;
  readonly onChoose: (index: number) => void;
}

export interface Choice {
  readonly active: number;
  /** Answers whether it took the key. */
  readonly onKeyDown: (event: KeyboardEvent) => boolean;
}

/**
 * Arrows and Enter over options that arrive after the typing. A quick typist presses Enter before
 * they have, and must get the match for the whole word, not for its first letters.
 */
export function useChoice({ search, count, first, isFresh, onChoose }: Options): Choice {
  const [moved, setMoved] = useState<{ search: string; steps: number } | null>(null);
  const isWaiting = useRef(false);
  // Counted from the first option, which is not known until the options have arrived.
  const steps = moved?.search === search ? moved.steps : 0;
  const active = Math.min(Math.max(first, first + steps), count - 1);

  useEffect(() => {
    if (!isWaiting.current || !isFresh) return;
    isWaiting.current = false;
    onChoose(active);
  });

  const chooseWhenFresh = (): void => {
    isWaiting.current = true;
    holdKeysUntil(() => !isWaiting.current);
  };

  return {
    active,
    onKeyDown(event) {
      if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
        const step = event.key === 'ArrowDown' ? 1 : -1;
        if (isFresh)
          setMoved({ search, steps: Math.max(0, Math.min(count - 1, active + step)) - first });
        else setMoved({ search, steps: steps + step });
      } else if (event.key === 'Enter' && !event.ctrlKey && !event.metaKey) {
        if (isFresh) onChoose(active);
        else chooseWhenFresh();
      } else return false;
      event.preventDefault();
      event.stopPropagation();
      return true;
    },
  };
}
