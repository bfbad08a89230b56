/** The lines of an invoice as its corrections leave them. A correction's lines are differences. */
import { Decimal } from '#shared/core/decimal';
import { subtract, sumOf } from '#shared/core/money';
import { lineValue } from '../vat/calculator';
import type { PurchaseLine, PurchaseLineTerms, UnissuedPurchase } from './purchase';

const IDENTITY = ['name', 'grade', 'unit', 'price', 'discount', 'rate', 'category'] as const;

/**
 * Each change is worth its line after it, less the line before. Three items at 0,335 are 1,01, and
 * taking them off one by one is 0,34, 0,33 and 0,34.
 */
export function changeLines(
  before: readonly PurchaseLine[],
  changes: readonly PurchaseLineTerms[],
): { after: readonly PurchaseLine[]; changes: PurchaseLine[] } {
  let after = before;
  const valued = changes.map((change) => {
    const same = after.filter((line) => IDENTITY.every((key) => line[key] === change[key]));
    const quantity = Decimal.sum(change.quantity, ...same.map((line) => line.quantity)).toFixed();
    const joined = { ...change, quantity, value: lineValue({ ...change, quantity }) };
    const others = after.filter((line) => !same.includes(line));
    after = others.toSpliced(same[0] ? after.indexOf(same[0]) : others.length, 0, joined);
    const valueBefore = sumOf(same, ({ value }) => value);
    return { ...change, value: subtract(joined.value, valueBefore) };
  });
  return { after, changes: valued };
}

export function standingLines([
  invoice,
  ...corrections
]: readonly UnissuedPurchase[]): PurchaseLine[] {
  const changes = corrections.flatMap(({ lines }) => lines);
  return changeLines(invoice?.lines ?? [], changes).after.filter(
    ({ quantity }) => quantity !== '0',
  );
}
