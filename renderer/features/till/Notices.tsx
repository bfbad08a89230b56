/** What stands between the cashier and the next receipt, in words to act on with a queue waiting. */
import { useState, type ReactNode } from 'react';
import { useWords } from '../../app/i18n';
import type { Counter } from './counter/counter';
import type { Outgoing } from './counter/state';
import { KEYS } from './function-keys';
import { Key } from './Key';
import classes from './till.module.css';

interface NoticeProps {
  readonly tone: 'attention' | 'bad';
  readonly title: string;
  readonly text?: string;
  readonly children?: ReactNode;
}

export function Notice({ tone, title, text, children }: NoticeProps): ReactNode {
  return (
    <div role="alert" className={classes['notice']} data-tone={tone}>
      <div>
        <b>{title}</b>
        {text && <p>{text}</p>}
      </div>
      {children && <div className={classes['remedies']}>{children}</div>}
    </div>
  );
}

export function PrintTrouble({ print, act }: { print: Outgoing; act: Counter['act'] }): ReactNode {
  const { t, say, money } = useWords();
  const [isByPaper, setByPaper] = useState(false);
  const { state, kind, total, problems } = print;
  const what = t(`till.prints.${kind}`, { total: total === null ? '' : money(total) });
  const why = [...new Set(problems.map(({ message }) => say(message)))].slice(0, 2).join(' ');
  if (state === 'refused') {
    return (
      <Notice tone="bad" title={t('till.notPrinted', { what })} text={why}>
        <Key shortcut={KEYS.no} onClick={() => act((actions) => actions.takeBack())}>
          {t('till.takeBack')}
        </Key>
        <Key look="main" shortcut={KEYS.pay} onClick={() => act((actions) => actions.retry())}>
          {t('till.printAgain')}
        </Key>
      </Notice>
    );
  }
  if (state === 'unknown' && !isByPaper) {
    const text = `${why} ${t('till.unknownText')}`;
    return (
      <Notice tone="attention" title={t('till.unknown', { what })} text={text}>
        {problems.length > 0 && <Key onClick={() => setByPaper(true)}>{t('till.byPaper')}</Key>}
      </Notice>
    );
  }
  const shortcuts = state === 'ask-cashier' ? KEYS : undefined;
  const text = t(kind === 'receipt' ? 'till.askReceipt' : 'till.askOther');
  return (
    <Notice
      tone="attention"
      title={t('till.ask', { what })}
      text={shortcuts ? `${why} ${text}` : text}
    >
      <Key shortcut={shortcuts?.yes} onClick={() => act((actions) => actions.decide(true))}>
        {t('till.wasPrinted')}
      </Key>
      <Key shortcut={shortcuts?.no} onClick={() => act((actions) => actions.decide(false))}>
        {t('till.wasNotPrinted')}
      </Key>
      {!shortcuts && <Key onClick={() => setByPaper(false)}>{t('till.keepWaiting')}</Key>}
    </Notice>
  );
}

export function UnknownCodes(props: { codes: readonly string[]; act: Counter['act'] }): ReactNode {
  const { t } = useWords();
  const title = t('till.unknownCode', { codes: props.codes.join(', ') });
  return (
    <Notice tone="bad" title={title} text={t('till.unknownCodeText')}>
      <Key shortcut="Escape" onClick={() => props.act((actions) => actions.dismissCodes())}>
        {t('common.close')}
      </Key>
    </Notice>
  );
}
