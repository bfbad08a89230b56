import type { Id } from '#shared/core/ids';
import type { ItemKind } from '../items/item';
import type { ScaleRule } from './barcodes';

export const TILL_KINDS = ['printer', 'register'] as const;

/**
 * A point of sale: this program with a fiscal printer, or a stand-alone cash register whose daily
 * reports are typed in. It belongs to the desk that has its cash account, and goes where that goes.
 */
export interface Till {
  readonly id: Id;
  readonly name: string;
  readonly kind: (typeof TILL_KINDS)[number];
  /** The drawer. No other till has it. */
  readonly moneyAccountId: Id;
  /** The revenue that a sale counts as when no receipt in the books says. */
  readonly sells: ItemKind;
  /** Nothing is sold until a shift is open. */
  readonly needsShift: boolean;
  readonly scaleRules: readonly ScaleRule[];
  readonly archived: boolean;
}
