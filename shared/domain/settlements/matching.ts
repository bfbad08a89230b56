/**
 * Settling existing items of one counterparty and account, many against many. Amounts of one
 * currency meet in the order given. Whatever is then left on both sides is in different currencies,
 * and is exchanged as a whole.
 */
import { laterOf, type CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { formatMoney, magnitude, smaller, subtract, sumOf, ZERO } from '#shared/core/money';
import type { Amount, Currency } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, asWarning, at, defineProblems, refuse, refuseAll } from '#shared/core/result';
import type { Problem, Result } from '#shared/core/result';
import { beginWorkings, EXCHANGE_DIFFERENCE, type Part, type Workings } from './clearing';
import type { ClearingTerms } from './clearing';
import { currencyOfItem } from './conversion';
import { checkPart, checkSameAccount, isOwedToFirm, shareOf } from './open-items';

export interface MatchedPart extends Part {
  /** Whether it is money that went through a bank. */
  readonly isTransfer?: boolean | undefined;
}

/** A rate seldom moves by more than a fifth while an invoice is open. */
const DOUBTFUL_SHARE = 5;

export const matchProblem = defineProblems({
  'one-side-only': () =>
    phrase(
      'Zaznacz co najmniej po jednym dokumencie z każdej strony.',
      'Tick at least one document on each side.',
    ),
  'item-repeated': () =>
    phrase('Ten dokument jest już na liście.', 'This document is already on the list.'),
  'sides-differ': (gap: Amount, currency: Currency) =>
    phrase(
      `Strony różnią się o ${formatMoney(gap, 'pl', currency)}. Zmniejsz którąś kwotę, a jej reszta zostanie otwarta.`,
      `The sides differ by ${formatMoney(gap, 'en', currency)}. Lower one of the amounts, and the rest of it stays open.`,
    ),
  'doubtful-conversion': (first: Amount, second: Amount) =>
    phrase(
      `Po kursach z dokumentów strony są warte ${formatMoney(first, 'pl')} i ${formatMoney(second, 'pl')}. Cała różnica stanie się różnicą kursową.`,
      `At the documents’ own rates the sides are worth ${formatMoney(first, 'en')} and ${formatMoney(second, 'en')}. All of the gap will be an exchange difference.`,
    ),
});

/** The two values are in PLN. */
export function doubtConversion(first: Amount, second: Amount): Problem[] {
  const isFar = magnitude(subtract(first, second)) * DOUBTFUL_SHARE > Math.max(first, second);
  return isFar ? [asWarning(matchProblem('doubtful-conversion', first, second))] : [];
}

/** What is wrong with each line by itself, and with lines that are all on one side. */
export function checkLines(parts: readonly Part[]): Problem[] {
  const seen = new Set<string>();
  const problems = parts.flatMap(({ item, amount }, index) => {
    const wrong = seen.has(item.id) ? matchProblem('item-repeated') : checkPart(item, amount);
    seen.add(item.id);
    return wrong ? [at(`lines.${index}.amount`, wrong)] : [];
  });
  const sides = new Set(parts.map(({ item }) => isOwedToFirm(item)));
  return problems.length === 0 && sides.size < 2 ? [matchProblem('one-side-only')] : problems;
}

/** The day on which all the items exist. */
export function lastDateOf(parts: readonly Part[]): CalendarDate {
  return parts.reduce((date, { item }) => laterOf(date, item.date), '');
}

/** What a farmer was overpaid by bank and keeps for another invoice has gone by bank too. */
function wentByBank({ isTransfer, item, family }: MatchedPart): boolean {
  if (!item.heldVat) return isTransfer ?? false;
  return isOwedToFirm(item) && sumOf(family?.deducted ?? [], ({ vat }) => vat) > 0;
}

export interface Matching {
  readonly workings: Workings;
  readonly warnings: readonly Problem[];
}

/** The id is that of the clearing document, which is needed only if the workings have effects. */
export function matchItems(id: Id, parts: readonly MatchedPart[]): Result<Matching> {
  const problems = checkLines(parts);
  if (problems.length > 0) return refuseAll(problems);
  for (const [index, { item }] of parts.entries()) {
    const wrong = checkSameAccount(parts[0]?.item ?? item, item);
    if (wrong) return refuse(wrong, `lines.${index}.amount`);
  }
  const workings = beginWorkings(id);
  const termsOf = (met: readonly MatchedPart[]): ClearingTerms => ({
    date: lastDateOf(met),
    gap: EXCHANGE_DIFFERENCE,
    isTransfer: met.filter(({ item }) => isOwedToFirm(item)).every(wentByBank),
  });
  const waiting = parts.map((part) => ({ ...part }));
  const debits = waiting.filter(({ item }) => isOwedToFirm(item));
  const credits = waiting.filter(({ item }) => !isOwedToFirm(item));
  for (const debit of debits) {
    for (const credit of credits) {
      const amount = smaller(debit.amount, credit.amount);
      if (amount === 0 || currencyOfItem(debit.item) !== currencyOfItem(credit.item)) continue;
      workings.join({ ...debit, amount }, { ...credit, amount }, termsOf([debit, credit]));
      for (const met of [debit, credit]) met.amount = subtract(met.amount, amount);
    }
  }

  const rest = waiting.filter(({ amount }) => amount > 0);
  const [first] = rest;
  if (!first) return accept({ workings, warnings: [] });
  if (rest.every(({ item }) => isOwedToFirm(item) === isOwedToFirm(first.item))) {
    const currency = currencyOfItem(first.item);
    const gap = sumOf(rest, ({ item, amount }) =>
      currencyOfItem(item) === currency ? amount : ZERO,
    );
    return refuse(matchProblem('sides-differ', gap, currency));
  }
  const valueOf = (side: readonly Part[]): Amount =>
    sumOf(side, ({ item, amount }) => shareOf(workings.now(item), amount));
  const unmet = (side: readonly Part[]): Part[] => side.filter(({ amount }) => amount > 0);
  const warnings = doubtConversion(valueOf(unmet(debits)), valueOf(unmet(credits)));
  workings.clear(rest, termsOf(rest));
  return accept({ workings, warnings });
}
