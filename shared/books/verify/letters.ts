/** Whether a letter about debts agrees with itself, and how it should be listed. */
import { HOME_CURRENCY } from '#shared/core/money';
import { daysBetween } from '#shared/core/dates';
import { letterAmount, type DebtLetter } from '#shared/domain/debts/letters';
import type { InterestPeriod } from '#shared/domain/debts/interest';
import { Decimal } from '#shared/core/decimal';
import { total } from './tally';

function followsItsRate({ from, to, base, rate, interest }: InterestPeriod): boolean {
  const exact = new Decimal(base).times(rate).times(daysBetween(from, to) + 1);
  return exact.div(36_500).minus(interest).abs().lessThanOrEqualTo('0.5');
}

export function letterAgrees(letter: DebtLetter): boolean {
  const { postings, vatRows, openItems } = letter.effects;
  const charges = letter.kind === 'balance-confirmation' ? [] : (letter.interest?.charges ?? []);
  if (vatRows.length > 0 || !charges.every(({ periods }) => periods.every(followsItsRate)))
    return false;
  if (letter.kind !== 'interest-note') return postings.length + openItems.length === 0;
  return (
    total(openItems, ({ amount, foreign }) => foreign?.amount ?? amount) === letterAmount(letter)
  );
}

export function listedLetter(letter: DebtLetter): { net: number; gross: number } {
  if (letter.kind !== 'interest-note')
    return { net: 0, gross: letter.currency === HOME_CURRENCY ? letterAmount(letter) : 0 };
  const gross = total(letter.effects.openItems, ({ amount }) => amount);
  return { net: gross, gross };
}
