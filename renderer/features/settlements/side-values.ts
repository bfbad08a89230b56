/** The ticks and amounts of a form with two sides. Amounts that were not typed keep the sides equal. */
import type { ListedItem } from '#shared/books/settlements/listed-items';
import type { DecimalText } from '#shared/core/decimal';
import { HOME_CURRENCY, magnitude, ZERO, type Amount, type Currency } from '#shared/core/money';
import type { Language } from '#shared/core/phrase';
import type { Result } from '#shared/core/result';
import { currencyOfItem, rateOfItem } from '#shared/domain/settlements/conversion';
import { isOwedToFirm } from '#shared/domain/settlements/open-items';
import { proposeAmounts } from '#shared/domain/settlements/proposal';
import { readAmount, typedAmount } from '../../components/form/typed';
import { BLANK_RATE, readRate } from '../money/rate-values';

export interface SideValues {
  ticked: string[];
  /** The ticked items whose amounts the user typed. */
  typed: string[];
  /** By item. */
  amounts: Record<string, string | undefined>;
  /** By currency. Left empty, a rate is that of the documents. */
  rates: Record<Currency, string | undefined>;
}

export const NOTHING_TICKED: SideValues = { ticked: [], typed: [], amounts: {}, rates: {} };

export function tickedOf({ ticked }: SideValues, items: readonly ListedItem[]): ListedItem[] {
  const ids = new Set(ticked);
  return items.filter(({ id }) => ids.has(id));
}

export function amountOf({ amounts }: SideValues, { id }: ListedItem): Amount {
  return readAmount(amounts[id] ?? '') ?? ZERO;
}

/** The rate at which the latest ticked item in that currency was booked. */
export function usualRate(
  values: SideValues,
  items: readonly ListedItem[],
  currency: Currency,
): DecimalText {
  const latest = tickedOf(values, items)
    .filter((item) => currencyOfItem(item) === currency)
    .reduce<ListedItem | null>((last, item) => (last && last.date > item.date ? last : item), null);
  return rateOfItem(latest ?? {});
}

export function rateOf(
  values: SideValues,
  items: readonly ListedItem[],
  currency: Currency,
): DecimalText {
  const typed = readRate({ ...BLANK_RATE, value: values.rates[currency] ?? '' });
  return typed?.value ?? usualRate(values, items, currency);
}

/** The currencies that need a rate: none, unless the ticked items have more than one. */
export function convertedCurrencies(values: SideValues, items: readonly ListedItem[]): Currency[] {
  const currencies = [...new Set(tickedOf(values, items).map(currencyOfItem))];
  return currencies.length > 1 ? currencies.filter((one) => one !== HOME_CURRENCY) : [];
}

export function balanced<Values extends SideValues>(
  values: Values,
  items: readonly ListedItem[],
  language: Language,
): Values {
  const ticked = tickedOf(values, items);
  const isTyped = ({ id }: ListedItem): boolean => values.typed.includes(id);
  const offers = [...ticked.filter(isTyped), ...ticked.filter((item) => !isTyped(item))].map(
    (item) => ({
      id: item.id,
      isDebit: isOwedToFirm(item),
      currency: currencyOfItem(item),
      most: isTyped(item) ? amountOf(values, item) : magnitude(item.openForeign),
    }),
  );
  const rates = new Map(offers.map(({ currency }) => [currency, '1']));
  for (const currency of convertedCurrencies(values, items))
    rates.set(currency, rateOf(values, items, currency));
  const hasBothSides = new Set(offers.map(({ isDebit }) => isDebit)).size === 2;
  const given = proposeAmounts(offers, (currency) => rates.get(currency) ?? '1');
  const amounts = offers.map(({ id, most }) => {
    if (values.typed.includes(id)) return [id, values.amounts[id]] as const;
    const amount = hasBothSides ? given.get(id) : most;
    return [id, amount ? typedAmount(amount, language) : ''] as const;
  });
  return { ...values, amounts: Object.fromEntries(amounts) };
}

/** As much as can be settled, the earliest due first. */
export function proposed<Values extends SideValues>(
  values: Values,
  items: readonly ListedItem[],
  language: Language,
): Values {
  const all = balanced(
    { ...values, typed: [], ticked: items.map(({ id }) => id) },
    items,
    language,
  );
  const ticked = all.ticked.filter((id) => all.amounts[id]);
  return balanced({ ...all, ticked }, items, language);
}

/** Sends the lines that have an amount, and puts each line's problem at its item's field. */
export async function sendLines<Outcome>(
  { ticked, amounts }: SideValues,
  items: readonly ListedItem[],
  send: (lines: { itemId: string; amount: string }[]) => Promise<Result<Outcome>>,
): Promise<Result<Outcome>> {
  const lines = items
    .map(({ id }) => ({ itemId: id, amount: amounts[id] ?? '' }))
    .filter(({ itemId, amount }) => ticked.includes(itemId) && amount.trim() !== '');
  const result = await send(lines);
  if (result.ok) return result;
  const problems = result.problems.map((problem) => {
    const position = /^lines\.(\d+)\./.exec(problem.field ?? '')?.[1];
    return position ? { ...problem, field: `amounts.${lines[Number(position)]?.itemId}` } : problem;
  });
  return { ok: false, problems };
}
