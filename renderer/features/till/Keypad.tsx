import { IconBackspace, IconCornerDownLeft } from '@tabler/icons-react';
import { memo, type ReactNode } from 'react';
import { useWords } from '../../app/i18n';
import type { Counter } from './counter/counter';
import { Key } from './Key';
import classes from './keys.module.css';

export const Keypad = memo(function Keypad({ act }: { act: Counter['act'] }): ReactNode {
  const { t, language } = useWords();
  const typing = (text: string, label?: string): ReactNode => (
    <Key
      key={text}
      look="digit"
      aria-label={label}
      onClick={() => act((actions) => actions.type(text))}
    >
      {text === '*' ? '×' : text}
    </Key>
  );
  return (
    <div role="group" aria-label={t('till.keypad')} className={classes['keypad']}>
      {['7', '8', '9'].map((digit) => typing(digit))}
      <Key
        look="digit"
        aria-label={t('till.erase')}
        onClick={() => act((actions) => actions.erase())}
      >
        <IconBackspace size={24} aria-hidden />
      </Key>
      {['4', '5', '6'].map((digit) => typing(digit))}
      {typing('*', t('till.times'))}
      {['1', '2', '3'].map((digit) => typing(digit))}
      <Key
        look="digit"
        data-tall
        aria-label="Enter"
        onClick={() => act((actions) => actions.enter())}
      >
        <IconCornerDownLeft size={24} aria-hidden />
      </Key>
      {['0', '00', language === 'pl' ? ',' : '.'].map((digit) => typing(digit))}
    </div>
  );
});
