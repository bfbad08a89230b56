/** Why a printer refuses, whatever the protocol. Each protocol has its own number for it. */
export type Reason =
  | 'already-open'
  | 'not-open'
  | 'wrong-step'
  | 'no-rates'
  | 'bad-name'
  | 'name-locked'
  | 'bad-rate'
  | 'bad-price'
  | 'bad-quantity'
  | 'line-value'
  | 'zero-value'
  | 'nothing-left'
  | 'too-many-lines'
  | 'reversal'
  | 'no-lines'
  | 'zero-total'
  | 'payments-short'
  | 'change'
  | 'overflow'
  | 'empty-report'
  | 'bad-date'
  | 'bad-period';

export class Refusal extends Error {
  /** A number is an error code of the protocol's own. */
  constructor(readonly reason: Reason | number) {
    super(`The printer refuses: ${reason}`);
  }
}

export function insist(condition: boolean, reason: Reason | number): asserts condition {
  if (!condition) throw new Refusal(reason);
}

/** Runs a command, and gives its error code: 0 if it went through. */
export function errorCodeOf(command: () => void, codes: Readonly<Record<Reason, number>>): number {
  try {
    command();
    return 0;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return typeof error.reason === 'number' ? error.reason : codes[error.reason];
  }
}
