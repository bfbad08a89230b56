/** The payment form's values: where they start, and which items it can settle. */
import type { Setup } from '#shared/books/company/queries';
import type { OpenItemEntry } from '#shared/books/settlements/books';
import { isPresent } from '#shared/core/collections';
import { formatDate } from '#shared/core/dates';
import { HOME_CURRENCY } from '#shared/core/money';
import type { Language } from '#shared/core/phrase';
import { fittingAccount } from '#shared/domain/money/money-account';
import {
  PAYMENT_PURPOSES,
  PURPOSE_DETAILS,
  purposeOfAccount,
  type PaymentPurpose,
} from '#shared/domain/money/payment';
import { currencyOfItem } from '#shared/domain/settlements/conversion';
import type { Connection } from '../../app/books/connection';
import { typedAmount } from '../../components/form/typed';
import { sumClaims, type ShareValues } from '../settlements/payment-shares';
import { BLANK_RATE } from './rate-values';

export interface PaymentValues extends ShareValues {
  direction: 'in' | 'out';
  purpose: PaymentPurpose;
  counterpartyId: string;
  counterpartyName: string;
  moneyAccountId: string;
  date: string;
  /** Until the amount is typed, it is the sum of the ticked items. */
  isAmountTyped: boolean;
  title: string;
  otherAccount: string;
  person: string;
  /** The ids of the items to settle. */
  ticked: string[];
}

/** Whether a payment of this direction and purpose can settle the item. */
export function canSettle(
  { direction, purpose }: Pick<PaymentValues, 'direction' | 'purpose'>,
  item: OpenItemEntry,
): boolean {
  const isOwedToUs = item.open > 0;
  return item.account === PURPOSE_DETAILS[purpose].account && isOwedToUs === (direction === 'in');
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
    fittingAccount(
      accounts,
      isCash ? 'cash' : 'bank',
      first ? currencyOfItem(first) : HOME_CURRENCY,
    ) ??
    accounts[0];
  const isOut = first ? first.open < 0 : parameters.get('direction') === 'out';
  const asked = PAYMENT_PURPOSES.find((one) => one === parameters.get('purpose'));
  const kind = {
    direction: isOut ? 'out' : 'in',
    purpose: first ? purposeOfAccount(first.account) : (asked ?? (isOut ? 'supplier' : 'customer')),
    currency: account?.currency ?? HOME_CURRENCY,
  } as const;
  const items = open.filter((item) => item.partyId === first?.partyId && canSettle(kind, item));
  // Of a document in instalments, those that are due are paid, or else the next one.
  const due = items.filter(
    (item, index) => item.date <= today || item.itemId !== items[index - 1]?.itemId,
  );
  const terms = { ...kind, exchangeRate: BLANK_RATE, shares: {}, writesOffRest: false };
  return {
    ...terms,
    counterpartyId: first?.partyId ?? '',
    counterpartyName: first?.party ?? '',
    moneyAccountId: account?.id ?? '',
    date: formatDate(today),
    amount: first ? typedAmount(sumClaims(terms, due), language) : '',
    isAmountTyped: false,
    title: '',
    otherAccount: '',
    person: '',
    ticked: due.map(({ id }) => id),
  };
}
