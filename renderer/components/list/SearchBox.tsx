import { IconSearch } from '@tabler/icons-react';
import { useHotkeys } from '@mantine/hooks';
import { useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { useWords } from '../../app/i18n';
import { KeyHint } from '../ActionButton';
import { holdKeysUntil } from '../form/type-ahead';
import classes from './list.module.css';

interface Props {
  /** The search that the rows on screen answer, or null while they answer none. */
  readonly answered: string | null;
  readonly initial: string;
  readonly onSearch: (search: string) => void;
  readonly onFocus: () => void;
  /** Moves the cursor on into the rows. */
  readonly onLeave: () => void;
}

/** It keeps its own text, so that a keystroke redraws nothing else until the rows have come. */
export function SearchBox({ answered, initial, onSearch, onFocus, onLeave }: Props): ReactNode {
  const { t } = useWords();
  const box = useRef<HTMLInputElement>(null);
  const [text, setText] = useState(initial);
  useHotkeys([['/', () => box.current?.focus()]]);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'ArrowDown' && event.key !== 'Enter') return;
    event.preventDefault();
    onLeave();
    // The next key must open a row of this search, not of the one before.
    holdKeysUntil(() => box.current?.ariaBusy !== 'true');
  };
  return (
    <label className={classes['search']}>
      <IconSearch size={16} aria-hidden />
      <input
        ref={box}
        role="searchbox"
        aria-label={t('list.search')}
        aria-busy={text !== answered}
        placeholder={t('list.search')}
        value={text}
        onChange={(event) => {
          onSearch(event.currentTarget.value);
          setText(event.currentTarget.value);
        }}
        onFocus={onFocus}
        onKeyDown={onKeyDown}
      />
      <KeyHint>/</KeyHint>
    </label>
  );
}
