/** Under the entry line: quick keys, or whatever the prompt offers. */
import { memo, useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Item } from '#shared/domain/items/item';
import { grossPriceOf } from '#shared/domain/till/barcodes';
import { calculateBasket } from '#shared/domain/till/basket';
import { useWords, type Words } from '../../app/i18n';
import { formatMoment } from '../../components/RecordHistory';
import { containerChoices, foundItems } from './counter/choices';
import type { Counter } from './counter/counter';
import { DISCOUNT_KINDS } from './counter/edits';
import type { CounterState } from './counter/state';
import { Key } from './Key';
import classes from './keys.module.css';

interface Option {
  readonly label: string;
  readonly detail?: string;
  readonly figure?: string;
  readonly item?: Item;
}

function optionsOf(state: CounterState, { t, money }: Words): Option[] {
  const { prompt, cart, parked } = state;
  if (prompt.endsWith('discount'))
    return DISCOUNT_KINDS.map((kind) => ({ label: t(`till.discountKinds.${kind}`) }));
  if (prompt === 'containers') {
    return containerChoices(cart.basket).map(({ deposit, count }) => ({
      label: t(count < 0 ? 'till.containersBack' : 'till.containersOut'),
      figure: money(deposit),
    }));
  }
  if (prompt === 'parked') {
    return parked.map(({ basket, since }) => ({
      label: basket.lines.map(({ name }) => name).join(', ') || t('till.basket'),
      detail: formatMoment(since),
      figure: money(calculateBasket(basket).due),
    }));
  }
  if (prompt === 'abandon') return [{ label: t('till.abandonNow') }];
  return (foundItems(state) ?? []).map((item) => ({
    label: item.name,
    detail: [item.code, item.ean, item.unit].filter(Boolean).join(' · '),
    figure: money(grossPriceOf(item)),
    item,
  }));
}

export function Choices({ state, act }: { state: CounterState; act: Counter['act'] }): ReactNode {
  const words = useWords();
  const { t } = words;
  const { prompt, choice } = state;
  const options = optionsOf(state, words);
  const active = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    active.current?.scrollIntoView({ block: 'nearest' });
  }, [choice]);
  const isHinted = options.length === 0 || (prompt !== 'item' && prompt !== 'parked');
  return (
    <div
      role="group"
      aria-label={t('till.choices')}
      className={classes['choices']}
      data-prompt={prompt}
    >
      {options.map(({ label, detail, figure, item }, index) => (
        <Key
          key={index}
          ref={index === choice ? active : undefined}
          look="row"
          aria-current={index === choice || undefined}
          onClick={() => act((actions) => (item ? actions.pick(item) : actions.choose(index)))}
        >
          <span>
            {label} {detail && <small>{detail}</small>}
          </span>{' '}
          <b>{figure}</b>
        </Key>
      ))}
      {isHinted && prompt !== 'payment' && <p>{t(`till.hints.${prompt}`)}</p>}
    </div>
  );
}

interface QuickKeysProps {
  readonly items: readonly Item[] | undefined;
  readonly act: Counter['act'];
}

export const QuickKeys = memo(function QuickKeys({ items, act }: QuickKeysProps): ReactNode {
  const { t, amount } = useWords();
  return (
    <div role="group" aria-label={t('till.quickKeys')} className={classes['tiles']}>
      {items?.map((item) => (
        <Key key={item.id} look="tile" onClick={() => act((actions) => actions.pick(item))}>
          <span>{item.printName || item.name}</span> <small>{amount(grossPriceOf(item))}</small>
        </Key>
      ))}
      {items?.length === 0 && <p>{t('till.noQuickKeys')}</p>}
    </div>
  );
});
