/** The payment form's values: where they start, and how the amount is shared among invoices. */
import type { Setup } from '#shared/books/company/queries';
import type { OpenItemEntry } from '#shared/books/settlements/books';
import { isPresent } from '#shared/core/collections';
import { formatDate } from '#shared/core/dates';
import {
  HOME_CURRENCY,
  magnitude,
  smaller,
  subtract,
  sumOf,
  type Amount,
  type Currency,
} from '#shared/core/money';
import type { Language } from '#shared/core/phrase';
import { fittingAccount } from '#shared/domain/money/money-account';
import {
  PAYMENT_PURPOSES,
  PURPOSE_DETAILS,
  purposeOfAccount,
  type PaymentPurpose,
} from '#shared/domain/money/payment';
import type { Connection } from '../../app/books/connection';
import { typedAmount } from '../../components/form/typed';
import { BLANK_RATE, type RateValues } from './rate-values';

export interface PaymentValues {
  direction: 'in' | 'out';
  purpose: PaymentPurpose;
  counterpartyId: string;
  counterpartyName: string;
  moneyAccountId: string;
  date: string;
  amount: string;
  /** Until the amount is typed, it is the sum of the ticked items. */
  isAmountTyped: boolean;
  currency: Currency;
  exchangeRate: RateValues;
  title: string;
  otherAccount: string;
  person: string;
  /** The ids of the items to settle. */
  ticked: string[];
}

export function currencyOf(item: OpenItemEntry): Currency {
  return item.foreign?.currency ?? HOME_CURRENCY;
}

/** In the item's own currency. */
export function openOf(item: OpenItemEntry): Amount {
  return magnitude((item.foreign ?? item).open);
}

/** Whether a payment of this direction, purpose and currency can settle the item. */
export function canSettle(
  { direction, purpose, currency }: Pick<PaymentValues, 'direction' | 'purpose' | 'currency'>,
  item: OpenItemEntry,
): boolean {
  const isOwedToUs = item.open > 0;
  return (
    item.account === PURPOSE_DETAILS[purpose].account &&
    currencyOf(item) === currency &&
    isOwedToUs === (direction === 'in')
  );
}

export function sumOpen(items: readonly OpenItemEntry[]): Amount {
  return sumOf(items, openOf);
}

/** Each ticked item, in order, takes all that it has open, until the amount runs out. */
export function shareOut(amount: Amount, items: readonly OpenItemEntry[]): Map<string, Amount> {
  let left = amount;
  const shares = new Map<string, Amount>();
  for (const item of items) {
    if (left <= 0) break;
    const share = smaller(left, openOf(item));
    shares.set(item.id, share);
    left = subtract(left, share);
  }
  return shares;
}

/**
 * A payment for the documents that the address lists in `settles`, or a blank one, on the
 * `account` and with the `direction` and `purpose` that it may name.
 */
export async function startPayment(
  parameters: URLSearchParams,
  books: Connection,
  { moneyAccounts, today }: Setup,
  language: Language,
): Promise<PaymentValues> {
  const ids = parameters.get('settles')?.split(',') ?? [];
  const views = (await Promise.all(ids.map((id) => books.query('document', { id })))).filter(
    isPresent,
  );
  const open = views.flatMap((view) => view.openItems);
  const [first] = open;
  const document = views[0]?.document;
  const isCash =
    document !== undefined && 'paymentMethod' in document && document.paymentMethod === 'cash';
  const accounts = moneyAccounts.filter((account) => !account.archived);
  const account =
    accounts.find(({ id }) => id === parameters.get('account')) ??
    fittingAccount(accounts, isCash ? 'cash' : 'bank', first ? currencyOf(first) : HOME_CURRENCY) ??
    accounts[0];
  const isOut = first ? first.open < 0 : parameters.get('direction') === 'out';
  const asked = PAYMENT_PURPOSES.find((one) => one === parameters.get('purpose'));
  const kind = {
    direction: isOut ? 'out' : 'in',
    purpose: first ? purposeOfAccount(first.account) : (asked ?? (isOut ? 'supplier' : 'customer')),
    currency: account?.currency ?? HOME_CURRENCY,
  } as const;
  const items = open.filter((item) => item.partyId === first?.partyId && canSettle(kind, item));
  return {
    ...kind,
    counterpartyId: first?.partyId ?? '',
    counterpartyName: first?.party ?? '',
    moneyAccountId: account?.id ?? '',
    date: formatDate(today),
    amount: first ? typedAmount(sumOpen(items), language) : '',
    isAmountTyped: false,
    exchangeRate: BLANK_RATE,
    title: '',
    otherAccount: '',
    person: '',
    ticked: items.map(({ id }) => id),
  };
}
