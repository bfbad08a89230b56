import { add, negate, sumOf, type Amount } from '#shared/core/money';

/** Money in an account's own currency, and what it is worth in the books. In PLN they are equal. */
export interface Valued {
  readonly amount: Amount;
  readonly home: Amount;
}

export function addValued(left: Valued, right: Valued): Valued {
  return { amount: add(left.amount, right.amount), home: add(left.home, right.home) };
}

export function negateValued({ amount, home }: Valued): Valued {
  return { amount: negate(amount), home: negate(home) };
}

export function sumValued(all: readonly Valued[]): Valued {
  return { amount: sumOf(all, ({ amount }) => amount), home: sumOf(all, ({ home }) => home) };
}
