import { IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { amountToText, subtract } from '#shared/core/money';
import { TENDER_NAMES, type BasketFigures } from '#shared/domain/till/basket';
import { useWords } from '../../app/i18n';
import { likelyCash } from './counter/choices';
import type { Counter } from './counter/counter';
import { LARGEST_BANKNOTE } from './counter/edits';
import type { CounterState } from './counter/state';
import { readAmount } from './counter/typed';
import { TENDER_KEYS } from './function-keys';
import { Key } from './Key';
import classes from './keys.module.css';

interface Props {
  readonly state: CounterState;
  readonly figures: BasketFigures;
  readonly act: Counter['act'];
}

export function PaymentPanel({ state, figures: { missing }, act }: Props): ReactNode {
  const { t, say, money, amount } = useWords();
  const typed = readAmount(state.entry);
  const change = typed === null ? null : subtract(typed, missing);
  const hasChange = change !== null && change > 0 && change < LARGEST_BANKNOTE;
  const undo = (): void =>
    act((actions) => actions.amend((now) => ({ ...now, payments: now.payments.slice(0, -1) })));
  return (
    <div role="group" aria-label={t('till.payment')} className={classes['payment']}>
      <div className={classes['balance']}>
        <span role="status">
          {t(hasChange ? 'till.change' : 'till.missing')}{' '}
          <b>{money(hasChange ? change : missing)}</b>
        </span>
        {state.cart.basket.payments.length > 0 && (
          <Key onClick={undo}>
            <IconX size={16} aria-hidden />
            {t('till.undoPayment')}
          </Key>
        )}
      </div>
      <div className={classes['tenders']}>
        {TENDER_KEYS.map(({ key, method }) => (
          <Key
            key={method}
            look={method === 'cash' || method === 'card' ? 'main' : undefined}
            shortcut={key}
            onClick={() => act((actions) => actions.tender(method))}
          >
            {say(TENDER_NAMES[method])}
          </Key>
        ))}
      </div>
      <div className={classes['banknotes']}>
        {(missing > 0 ? likelyCash(missing) : []).map((cash) => (
          <Key
            key={cash}
            aria-label={`${say(TENDER_NAMES.cash)} ${money(cash)}`}
            onClick={() => act((actions) => actions.tender('cash', amountToText(cash)))}
          >
            {amount(cash).slice(0, -3)} zł
          </Key>
        ))}
      </div>
    </div>
  );
}
