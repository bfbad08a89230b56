import { memo, type ReactNode } from 'react';
import { useWords } from '../../app/i18n';
import type { Counter } from './counter/counter';
import type { Prompt } from './counter/state';
import { KEYS, PROMPT_KEYS } from './function-keys';
import { Key } from './Key';
import classes from './keys.module.css';

interface Props {
  readonly prompt: Prompt;
  readonly isBlank: boolean;
  readonly parked: number;
  readonly act: Counter['act'];
}

export const FunctionBar = memo(function FunctionBar(props: Props): ReactNode {
  const { prompt, isBlank, parked, act } = props;
  const { t } = useWords();
  return (
    <div role="group" aria-label={t('till.functions')} className={classes['functions']}>
      {PROMPT_KEYS.map((one) => (
        <Key
          key={one.key}
          shortcut={one.key}
          aria-current={prompt === one.prompt || undefined}
          onClick={() => act((actions) => actions.ask(one.prompt))}
        >
          {t(`till.keys.${one.prompt}`)}
        </Key>
      ))}
      <Key
        shortcut={KEYS.park}
        aria-current={prompt === 'parked' || undefined}
        onClick={() => act((actions) => actions.park())}
      >
        {t(isBlank ? 'till.keys.parked' : 'till.keys.park')}
        {parked > 0 && <mark> {parked}</mark>}
      </Key>
      <Key shortcut="Delete" onClick={() => act((actions) => actions.remove())}>
        {t('till.keys.remove')}
      </Key>
      <Key
        shortcut="Shift+Delete"
        aria-current={prompt === 'abandon' || undefined}
        onClick={() => act((actions) => actions.ask('abandon'))}
      >
        {t('till.keys.abandon')}
      </Key>
    </div>
  );
});
