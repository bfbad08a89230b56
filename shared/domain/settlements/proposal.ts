/** What two sides can settle of each other, the items given first going first. */
import type { DecimalText } from '#shared/core/decimal';
import { add, smaller, subtract, ZERO, type Amount, type Currency } from '#shared/core/money';
import { convert } from './conversion';

export interface Offer {
  readonly id: string;
  readonly isDebit: boolean;
  readonly currency: Currency;
  /** The most that it may give, in its currency. */
  readonly most: Amount;
}

/** Amounts of one currency meet first, and only then is anything converted. */
export function proposeAmounts(
  offers: readonly Offer[],
  rateOf: (currency: Currency) => DecimalText,
): Map<string, Amount> {
  const given = new Map<string, Amount>();
  const leftOf = ({ id, most }: Offer): Amount => subtract(most, given.get(id) ?? ZERO);
  const give = ({ id }: Offer, amount: Amount): unknown =>
    given.set(id, add(given.get(id) ?? ZERO, amount));
  const credits = offers.filter(({ isDebit }) => !isDebit);
  for (const converts of [false, true]) {
    for (const debit of offers.filter(({ isDebit }) => isDebit)) {
      for (const credit of credits) {
        if (leftOf(debit) <= 0) break;
        if (leftOf(credit) <= 0 || (debit.currency !== credit.currency) !== converts) continue;
        const [debitRate, creditRate] = [rateOf(debit.currency), rateOf(credit.currency)];
        const wanted = convert(leftOf(debit), debitRate, creditRate);
        const taken = smaller(wanted, leftOf(credit));
        const met = taken === wanted ? leftOf(debit) : convert(taken, creditRate, debitRate);
        if (taken === 0 || met === 0) continue;
        give(debit, smaller(met, leftOf(debit)));
        give(credit, taken);
      }
    }
  }
  return given;
}
