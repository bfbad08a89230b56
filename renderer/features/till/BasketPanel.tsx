import { IconBarcode, IconCircleCheck, IconPrinter } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { negate } from '#shared/core/money';
import {
  calculateBasket,
  TENDER_NAMES,
  type Basket,
  type BasketFigures,
} from '#shared/domain/till/basket';
import { useWords } from '../../app/i18n';
import classes from './basket.module.css';
import { BasketLines } from './BasketLines';
import type { Counter } from './counter/counter';
import { isBlank, lineOf, troubled, type Cart, type CounterState } from './counter/state';

interface Props {
  readonly state: CounterState;
  readonly figures: BasketFigures;
  readonly act: Counter['act'];
}

/** The change stays in view while the next customer's goods are scanned. */
function LastSale({ sale, state }: { sale: Cart; state: CounterState }): ReactNode {
  const { t, money } = useWords();
  const { due, change } = calculateBasket(sale.basket);
  const print = state.outgoing.find(({ id }) => id === sale.id);
  const isLarge = isBlank(state.cart.basket);
  const Icon = print ? IconPrinter : IconCircleCheck;
  return (
    <section className={classes['lastSale']} data-large={isLarge} aria-label={t('till.lastSale')}>
      <span role="status" className={classes['printed']}>
        <Icon size={isLarge ? 26 : 19} aria-hidden />
        {t(print ? 'till.printing' : 'till.printed', { total: money(due) })}
      </span>
      <span className={classes['change']}>
        {change > 0 ? t('till.change') : t('till.noChange')} {change > 0 && <b>{money(change)}</b>}
      </span>
    </section>
  );
}

function Totals({ basket, figures }: { basket: Basket; figures: BasketFigures }): ReactNode {
  const { t, say, money } = useWords();
  const { buyerNip, payments } = basket;
  const notes = [
    ...(buyerNip ? [[t('till.prompts.nip'), buyerNip]] : []),
    ...(figures.receiptDiscount > 0
      ? [[t('till.prompts.receipt-discount'), money(negate(figures.receiptDiscount))]]
      : []),
    ...(figures.containers.length > 0 ? [[t('till.deposits'), money(figures.deposits)]] : []),
    ...payments.map(({ method, amount }) => [say(TENDER_NAMES[method]), money(amount)]),
  ];
  return (
    <div className={classes['totals']}>
      <dl>
        {notes.map(([label, figure], index) => (
          <div key={index}>
            <dt>{label}</dt>
            <dd>{figure}</dd>
          </div>
        ))}
      </dl>
      <div className={classes['due']}>
        <span id="till-due">{t('till.due')}</span>
        <output aria-labelledby="till-due">{money(figures.due)}</output>
      </div>
    </div>
  );
}

export function BasketPanel({ state, figures, act }: Props): ReactNode {
  const { t, money } = useWords();
  const { cart, selected, problems } = state;
  const trouble = troubled(state);
  const isEmpty = cart.basket.lines.length + cart.basket.containers.length === 0;
  const held =
    isEmpty && trouble?.basket
      ? { ...trouble, basket: trouble.basket, figures: calculateBasket(trouble.basket) }
      : null;
  const lastSale = trouble ? null : state.lastPaid;
  return (
    <div className={classes['panel']}>
      {lastSale && <LastSale sale={lastSale} state={state} />}
      {!isEmpty && (
        <BasketLines
          basket={cart.basket}
          figures={figures}
          selected={selected}
          faultyLines={problems.map(lineOf)}
          act={act}
        />
      )}
      {held && (
        <>
          <p className={classes['waiting']}>
            {t('till.waitingText')}{' '}
            {held.figures.change > 0 && (
              <b>
                {t('till.change')} {money(held.figures.change)}
              </b>
            )}
          </p>
          <BasketLines
            basket={held.basket}
            figures={held.figures}
            selected={-1}
            faultyLines={held.problems.map(lineOf)}
            act={null}
          />
        </>
      )}
      {isEmpty && !held && !(lastSale && isBlank(cart.basket)) && (
        <div className={classes['empty']}>
          <IconBarcode size={56} stroke={1.2} aria-hidden />
          <b>{t('till.emptyTitle')}</b>
          {t('till.emptyText')}
        </div>
      )}
      <Totals basket={held?.basket ?? cart.basket} figures={held?.figures ?? figures} />
    </div>
  );
}
