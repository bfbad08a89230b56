/** How the payment form shares its amount among the ticked items. */
import type { OpenItemEntry } from '#shared/books/settlements/books';
import type { DecimalText } from '#shared/core/decimal';
import { amountToText, apportion, HOME_CURRENCY, magnitude, smaller } from '#shared/core/money';
import { subtract, sumOf, ZERO, type Amount, type Currency } from '#shared/core/money';
import { convert, currencyOfItem, rateOfItem } from '#shared/domain/settlements/conversion';
import { SMALL_EXCESS } from '#shared/domain/settlements/rules';
import { readAmount } from '../../components/form/typed';
import { readRate, type RateValues } from '../money/rate-values';

export interface ShareValues {
  amount: string;
  currency: Currency;
  exchangeRate: RateValues;
  /** By item: what the user typed for it, in the payment's currency and in its own. */
  shares: Record<string, { amount?: string; itemAmount?: string } | undefined>;
  writesOffRest: boolean;
}

export interface Share {
  readonly item: OpenItemEntry;
  /** In the payment's currency. */
  readonly paid: Amount;
  /** In the item's. */
  readonly settled: Amount;
}

type Terms = Pick<ShareValues, 'currency' | 'exchangeRate' | 'shares'>;

/** A bank's rate is seldom more than a twentieth from the one at which an invoice was booked. */
const CLOSE_SHARE = 20;
/** More than a fifth is a part payment, which nobody should write off by a slip of the mouse. */
const SMALL_SHARE = 5;

/** In the item's own currency. */
export function openOf(item: OpenItemEntry): Amount {
  return magnitude((item.foreign ?? item).open);
}

function typedFor(
  { shares }: Terms,
  { id }: OpenItemEntry,
  field: 'amount' | 'itemAmount',
): Amount | null {
  const typed = readAmount(shares[id]?.[field] ?? '');
  return typed !== null && typed > 0 ? typed : null;
}

/** The two rates at which the item meets the payment. Null until the payment's own is known. */
function ratesOf(
  terms: Terms,
  item: OpenItemEntry,
): [item: DecimalText, payment: DecimalText] | null {
  if (currencyOfItem(item) === terms.currency) return ['1', '1'];
  const rate = terms.currency === HOME_CURRENCY ? '1' : readRate(terms.exchangeRate)?.value;
  return rate ? [rateOfItem(item), rate] : null;
}

/** What the item asks of the payment. */
function claimOf(terms: Terms, item: OpenItemEntry): Amount {
  const rates = ratesOf(terms, item);
  const settled = typedFor(terms, item, 'itemAmount') ?? openOf(item);
  return typedFor(terms, item, 'amount') ?? (rates ? convert(settled, ...rates) : ZERO);
}

export function sumClaims(terms: Terms, items: readonly OpenItemEntry[]): Amount {
  return sumOf(items, (item) => claimOf(terms, item));
}

function settledBy(terms: Terms, item: OpenItemEntry, paid: Amount): Amount {
  if (currencyOfItem(item) === terms.currency) return paid;
  const [itemRate, rate] = ratesOf(terms, item) ?? ['1', '1'];
  const isWhole = paid >= convert(openOf(item), itemRate, rate);
  return (
    typedFor(terms, item, 'itemAmount') ?? (isWhole ? openOf(item) : convert(paid, rate, itemRate))
  );
}

/**
 * Each item, in order, takes all that it asks until the amount runs out. Items in another currency
 * come last, and take the whole rest if that is about what they are worth.
 */
export function shareOut(values: ShareValues, ticked: readonly OpenItemEntry[]): Share[] {
  let left = readAmount(values.amount) ?? ZERO;
  const inTurn = (items: readonly OpenItemEntry[]): Share[] =>
    items.map((item) => {
      const paid = typedFor(values, item, 'amount') ?? smaller(left, claimOf(values, item));
      left = paid < left ? subtract(left, paid) : ZERO;
      return { item, paid, settled: settledBy(values, item, paid) };
    });
  const isFixed = (item: OpenItemEntry): boolean => typedFor(values, item, 'amount') !== null;
  const loose = ticked.filter((item) => !isFixed(item));
  const converted = loose.filter((item) => currencyOfItem(item) !== values.currency);
  const first = inTurn([
    ...ticked.filter(isFixed),
    ...loose.filter((item) => !converted.includes(item)),
  ]);
  const claims = converted.map((item) => claimOf(values, item));
  const worth = sumOf(claims, (claim) => claim);
  const isClose = magnitude(subtract(left, worth)) * CLOSE_SHARE <= worth;
  const parts = apportion(left, claims);
  const last = isClose
    ? converted.map((item, index) => ({
        item,
        paid: parts[index] ?? ZERO,
        settled: typedFor(values, item, 'itemAmount') ?? openOf(item),
      }))
    : inTurn(converted);
  return [...first, ...last].filter(({ paid }) => paid > 0);
}

interface Rest {
  readonly amount: Amount;
  readonly currency: Currency;
  readonly isExcess: boolean;
}

/** What would stay open, if it is all in one place and small enough to be a mere difference. */
export function restOf(values: ShareValues, shares: readonly Share[]): Rest | null {
  const rest = wholeRestOf(values, shares);
  const settled = sumOf(shares, (share) => (rest?.isExcess ? share.paid : share.settled));
  return rest && (rest.amount <= SMALL_EXCESS || rest.amount * SMALL_SHARE <= settled)
    ? rest
    : null;
}

function wholeRestOf(values: ShareValues, shares: readonly Share[]): Rest | null {
  const excess = subtract(
    readAmount(values.amount) ?? ZERO,
    sumOf(shares, ({ paid }) => paid),
  );
  const short = shares.filter(({ item, settled }) => settled < openOf(item));
  const [first] = short;
  // Writing off the rest of an instalment would take the later ones with it.
  if (shares.some(({ item }) => item.instalment)) return null;
  if (!first)
    return excess > 0 && shares.length > 0
      ? { amount: excess, currency: values.currency, isExcess: true }
      : null;
  if (short.length > 1 || excess !== 0) return null;
  const amount = subtract(openOf(first.item), first.settled);
  return { amount, currency: currencyOfItem(first.item), isExcess: false };
}

/** What `recordPayment` takes. A typed amount goes as typed, so that a bad one is refused. */
export function settlementOf(
  values: ShareValues,
  ticked: readonly OpenItemEntry[],
): { settles: { itemId: string; amount: string; itemAmount: string }[]; writesOffRest: boolean } {
  const shares = shareOut(values, ticked);
  return {
    settles: shares.map(({ item, paid, settled }) => ({
      itemId: item.id,
      amount: values.shares[item.id]?.amount || amountToText(paid),
      itemAmount: values.shares[item.id]?.itemAmount || amountToText(settled),
    })),
    writesOffRest: values.writesOffRest && restOf(values, shares) !== null,
  };
}
