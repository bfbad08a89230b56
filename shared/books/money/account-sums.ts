/** Each account's share of a list's running totals. It costs no rows beside the list's own. */
import type { Id } from '#shared/core/ids';
import type { Amount } from '#shared/core/money';
import type { Valued } from '#shared/domain/money/valued';
import { amountIn, type Sums } from '../store/totals';

interface Moved {
  readonly moneyAccountId?: Id;
  /** In PLN, and positive coming in. */
  readonly gross: Amount;
  readonly foreign?: { readonly gross: Amount };
}

export function accountSums({ moneyAccountId: id, gross, foreign }: Moved): Sums {
  if (id === undefined) return {};
  return { [`count ${id}`]: 1, [`amount ${id}`]: foreign?.gross ?? gross, [`home ${id}`]: gross };
}

export interface Movement {
  /** How many entries stand. */
  readonly count: number;
  /** What came in, less what went out. */
  readonly balance: Valued;
}

export function movementIn(sums: Sums, id: Id): Movement {
  return {
    count: sums[`count ${id}`] ?? 0,
    balance: { amount: amountIn(sums, `amount ${id}`), home: amountIn(sums, `home ${id}`) },
  };
}
