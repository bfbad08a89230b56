import type { ReactNode, RefObject } from 'react';
import { useWords } from '../../app/i18n';
import type { Counter } from './counter/counter';
import { isLinePrompt, type CounterState } from './counter/state';
import classes from './till.module.css';

interface Props {
  readonly state: CounterState;
  readonly input: RefObject<HTMLInputElement | null>;
  readonly act: Counter['act'];
  /** What Enter takes if nothing is typed. */
  readonly usual: string;
}

export function EntryLine({ state, input, act, usual }: Props): ReactNode {
  const { t, say } = useWords();
  const { prompt, entry, problems, cart, selected } = state;
  const line = isLinePrompt(prompt) ? cart.basket.lines[selected] : undefined;
  const [problem] = problems;
  return (
    <div className={classes['entry']} data-prompt={prompt}>
      <label>
        <span>
          {t(`till.prompts.${prompt}`)}
          {line && `: ${line.name}`}
        </span>
        <input
          ref={input}
          autoFocus
          autoComplete="off"
          spellCheck={false}
          // Figures come from the keypad below, which the system's own keyboard would cover.
          inputMode={prompt === 'item' ? 'search' : 'none'}
          placeholder={usual}
          aria-invalid={problem !== undefined}
          aria-describedby={problem && 'till-problem'}
          value={entry}
          onChange={({ currentTarget: { value } }) => act((actions) => actions.setEntry(value))}
        />
      </label>
      {problem && (
        <p id="till-problem" role="alert">
          {say(problem.message)}
        </p>
      )}
    </div>
  );
}
