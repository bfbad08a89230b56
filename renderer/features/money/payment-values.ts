/** The payment form's values: where they start, and how the amount is shared among invoices. */
import type { Setup } from '#shared/books/company/queries';
import { sideOf, type OpenItemEntry } from '#shared/books/settlements/books';
import { isPresent } from '#shared/core/collections';
import { formatDate } from '#shared/core/dates';
import { magnitude, smaller, subtract, sumOf, type Amount } from '#shared/core/money';
import type { Language } from '#shared/core/phrase';
import type { PaymentPurpose } from '#shared/domain/money/payment';
import type { Connection } from '../../app/books/connection';
import { typedAmount } from '../../components/form/typed';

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
  title: string;
  /** The ids of the items to settle. */
  ticked: string[];
}

/** Whether a payment of this direction and purpose can settle the item. */
export function canSettle(
  { direction, purpose }: Pick<PaymentValues, 'direction' | 'purpose'>,
  item: OpenItemEntry,
): boolean {
  const isOwedToUs = item.open > 0;
  return (
    (sideOf(item) === 'payable') === (purpose === 'supplier') && isOwedToUs === (direction === 'in')
  );
}

export function sumOpen(items: readonly OpenItemEntry[]): Amount {
  return sumOf(items, (item) => magnitude(item.open));
}

/** Each ticked item, in order, takes all that it has open, until the amount runs out. */
export function shareOut(amount: Amount, items: readonly OpenItemEntry[]): Map<string, Amount> {
  let left = amount;
  const shares = new Map<string, Amount>();
  for (const item of items) {
    if (left <= 0) break;
    const share = smaller(left, magnitude(item.open));
    shares.set(item.id, share);
    left = subtract(left, share);
  }
  return shares;
}

/** A blank payment, or one for the documents that the address lists in `settles`. */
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
  const account = accounts.find(({ kind }) => (kind === 'cash') === isCash) ?? accounts[0];
  const kind = {
    direction: first && first.open < 0 ? 'out' : 'in',
    purpose: first && sideOf(first) === 'payable' ? 'supplier' : 'customer',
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
    title: '',
    ticked: items.map(({ id }) => id),
  };
}
