import { IconX } from '@tabler/icons-react';
import { memo, useLayoutEffect, useRef, type ReactNode } from 'react';
import { formatDecimal } from '#shared/core/decimal';
import { hundredths, negate, subtract, type Amount } from '#shared/core/money';
import { depositsOf, type Basket, type BasketFigures } from '#shared/domain/till/basket';
import type { BasketLine } from '#shared/domain/till/basket';
import { formatRate } from '#shared/domain/vat/rates';
import { useWords } from '../../app/i18n';
import classes from './basket.module.css';
import type { Counter } from './counter/counter';
import { Key } from './Key';

interface RowProps {
  readonly line: BasketLine;
  readonly index: number;
  readonly value: Amount;
  readonly discount: Amount;
  readonly isSelected: boolean;
  readonly isAtFault: boolean;
  readonly act: Counter['act'] | null;
}

const Row = memo(function Row(props: RowProps): ReactNode {
  const { line, index, value, discount, isSelected, isAtFault, act } = props;
  const { t, amount, language } = useWords();
  const row = useRef<HTMLLIElement>(null);
  useLayoutEffect(() => {
    if (isSelected || isAtFault) row.current?.scrollIntoView({ block: 'nearest' });
  }, [isSelected, isAtFault, line]);
  const percent = line.discount && 'percent' in line.discount ? line.discount.percent : null;
  const step = (by: 1 | -1): ReactNode => (
    <Key
      look="digit"
      aria-label={t(by > 0 ? 'till.more' : 'till.less')}
      onClick={(event) => {
        event.stopPropagation();
        act?.((actions) => actions.step(by));
      }}
    >
      {by > 0 ? '+' : '−'}
    </Key>
  );
  return (
    <li
      ref={row}
      className={classes['line']}
      aria-current={isSelected || undefined}
      data-tone={isAtFault ? 'bad' : undefined}
      onClick={() => act?.((actions) => actions.select(index))}
    >
      <span className={classes['number']}>{index + 1}</span>
      <div className={classes['what']}>
        <div className={classes['name']}>{line.name}</div>
        <div className={classes['detail']}>
          <b>
            {formatDecimal(line.quantity, language)} {line.unit}
          </b>{' '}
          × {amount(line.price)} · {formatRate(line.rate, language)}
          {line.deposit > 0 && ` · ${t('till.withDeposit', { amount: amount(line.deposit) })}`}
          {discount > 0 && (
            <em>
              {t('till.discount')} {percent && `${formatDecimal(percent, language)}% `}
              {amount(negate(discount))}
            </em>
          )}
        </div>
      </div>
      {isSelected && (
        <div className={classes['steps']}>
          {step(-1)}
          {step(1)}
        </div>
      )}
      <span className={classes['value']}>{amount(subtract(value, discount))}</span>
    </li>
  );
});

interface Props {
  readonly basket: Basket;
  readonly figures: BasketFigures;
  readonly selected: number;
  readonly faultyLines: readonly (number | undefined)[];
  /** Null for a basket that can only be looked at. */
  readonly act: Counter['act'] | null;
}

export function BasketLines({ basket, figures, selected, faultyLines, act }: Props): ReactNode {
  const { t, amount } = useWords();
  const remove = (index: number): void =>
    act?.((actions) =>
      actions.amend((now) => ({ ...now, containers: now.containers.toSpliced(index, 1) })),
    );
  return (
    <ol
      className={classes['lines']}
      aria-label={t(act ? 'till.basket' : 'till.waitingBasket')}
      tabIndex={0}
    >
      {basket.lines.map((line, index) => (
        <Row
          key={index}
          line={line}
          index={index}
          value={figures.lines[index]?.value ?? hundredths(0)}
          discount={figures.lines[index]?.ownDiscount ?? hundredths(0)}
          isSelected={index === selected}
          isAtFault={faultyLines.includes(index)}
          act={act}
        />
      ))}
      {basket.containers.map((one, index) => (
        <li key={`containers ${index}`} className={classes['line']}>
          <span className={classes['number']} />
          <div className={classes['what']}>
            <div className={classes['name']}>
              {t(one.count < 0 ? 'till.containersBack' : 'till.containersOut')}
            </div>
            <div className={classes['detail']}>
              <b>{Math.abs(one.count)}</b> × {amount(one.deposit)}
            </div>
          </div>
          {act && (
            <div className={classes['steps']}>
              <Key
                look="digit"
                aria-label={t('till.removeContainers')}
                onClick={() => remove(index)}
              >
                <IconX size={18} aria-hidden />
              </Key>
            </div>
          )}
          <span className={classes['value']}>{amount(depositsOf([one]))}</span>
        </li>
      ))}
    </ol>
  );
}
