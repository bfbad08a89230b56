/** Checks the payables that were ticked, and turns them into orders. */
import { groupBy } from '#shared/core/collections';
import { laterOf, type CalendarDate } from '#shared/core/dates';
import { HOME_CURRENCY, sumOf, type Amount } from '#shared/core/money';
import { asWarning, at, problemIf, type Problem } from '#shared/core/result';
import { isWorkingDay, lastWorkingDayBefore } from '../calendar/working-days';
import { LARGE_TRANSACTION } from '../money/limits';
import { LONGEST_TITLE, type TransferBatch, type TransferOrder } from './batch';
import { listingOf, vatShare, type Payable } from './payables';
import { transferProblem } from './problems';
import { withoutKeywords, writeSplitPaymentTitle } from './split-payment';

export interface Choice {
  readonly payable: Payable;
  readonly amount: Amount;
  readonly split: boolean;
  readonly paidBefore: Amount;
}

export interface OrderTerms {
  readonly date: CalendarDate;
  /** Each is paid on its due date, if that is later. */
  readonly whenDue: boolean;
  readonly combine: boolean;
}

export function canSplit({ invoice, iban }: Payable): boolean {
  return invoice !== null && invoice.vat > 0 && iban.startsWith('PL');
}

export function checkChoice(
  choice: Choice,
  payer: TransferBatch['payer'],
  field: string,
): Problem[] {
  const { payable, amount, split } = choice;
  const { payee, currency, free, open } = payable;
  const batches = payable.batches.map(({ number }) => number).join(', ');
  const isSplittable =
    canSplit(payable) && payer.iban.startsWith('PL') && vatShare(payable, amount) > 0;
  const isPayableFrom = payer.currency === HOME_CURRENCY || payer.currency === currency;
  const [amountField, splitField] = [`${field}.amount`, `${field}.split`];
  return [
    ...problemIf(payable.iban === '', amountField, () =>
      transferProblem('payee-has-no-account', payee.name),
    ),
    ...problemIf(/(?!\p{Script=Latin})\p{L}/u.test(payee.name), amountField, () =>
      transferProblem('payee-name-not-latin', payee.name),
    ),
    ...problemIf(!isPayableFrom, amountField, () =>
      transferProblem('account-in-other-currency', payer.currency),
    ),
    ...problemIf(amount > free, amountField, () =>
      amount <= open
        ? transferProblem('already-in-batch', batches)
        : transferProblem('exceeds-payable', free, currency),
    ),
    ...problemIf(split && !isSplittable, splitField, () => transferProblem('cannot-split')),
    ...problemIf(!split && payable.invoice?.requiresSplit === true, splitField, () =>
      asWarning(transferProblem('split-required', payable.number)),
    ),
  ];
}

/**
 * Whether the white list matters for these payables of one payee. It goes by the deal's value,
 * however it is paid, and several invoices may be one deal.
 */
export function isLargeDeal(payables: readonly Payable[]): boolean {
  const invoices = [
    ...new Map(payables.map(({ documentId, invoice }) => [documentId, invoice])).values(),
  ];
  return (
    sumOf(
      invoices.filter((invoice) => invoice !== null),
      ({ gross }) => gross,
    ) > LARGE_TRANSACTION
  );
}

/** One warning of each kind for each payee. */
export function checkPayees(choices: readonly Choice[], today: CalendarDate): Problem[] {
  const payables = choices.map(({ payable }) => payable);
  return [...groupBy(payables, ({ payee, iban }) => `${payee.id} ${iban}`).values()].flatMap(
    (own) => {
      const [first] = own;
      if (!first) return [];
      const { payee, taxCheck } = first;
      const listing = isLargeDeal(own) ? listingOf(first, today) : 'listed';
      const doubts = own.some(({ hasCredit }) => hasCredit)
        ? [transferProblem('payee-has-credit', payee.name)]
        : [];
      if (listing === 'stale')
        doubts.push(transferProblem('white-list-stale', payee.name, taxCheck?.date ?? today));
      if (listing === 'unlisted' || listing === 'unchecked')
        doubts.push(transferProblem(`white-list-${listing}`, payee.name));
      return doubts.map((doubt) =>
        asWarning(at(`payables.${payables.indexOf(first)}.amount`, doubt)),
      );
    },
  );
}

/** The KSeF number leads (VAT Act, art. 108g), so that no cut ever reaches it. */
function ordinaryTitle(choices: readonly Choice[]): string {
  const names = choices.map(({ payable }) =>
    `${payable.invoice?.ksefNumber ?? ''} ${payable.number}`.trim(),
  );
  return withoutKeywords([...new Set(names)].join(', '));
}

/** A KSeF number fills the invoice's field, so the supplier's own number moves to the note. */
function splitTitle({ payable, amount }: Choice): string {
  const ksefNumber = payable.invoice?.ksefNumber ?? '';
  return writeSplitPaymentTitle({
    vat: vatShare(payable, amount),
    nip: payable.payee.taxId,
    invoice: ksefNumber || payable.number,
    text: ksefNumber ? payable.number : '',
  });
}

function dateOf({ payable: { due } }: Choice, { date, whenDue }: OrderTerms): CalendarDate {
  if (!whenDue) return date;
  return laterOf(date, isWorkingDay(due) ? due : lastWorkingDayBefore(due));
}

type Bundle = [Choice, ...Choice[]];

/** As few orders as leave room in the title for every number. */
function bundles(choices: readonly Choice[]): Bundle[] {
  const found: Bundle[] = [];
  for (const choice of choices) {
    const last = found.at(-1);
    if (last && ordinaryTitle([...last, choice]).length <= LONGEST_TITLE) last.push(choice);
    else found.push([choice]);
  }
  return found;
}

function orderOf(bundle: Bundle, terms: OrderTerms): TransferOrder {
  const [first] = bundle;
  const { payee, iban, currency, taxCheck } = first.payable;
  const { name, street, postalCode, city, country } = payee;
  return {
    kind: first.split ? 'split' : 'ordinary',
    date: dateOf(first, terms),
    payee: { name, iban, street, postalCode, city, country },
    amount: sumOf(bundle, ({ amount }) => amount),
    currency,
    title: first.split
      ? splitTitle(first)
      : ordinaryTitle(bundle).slice(0, LONGEST_TITLE).toWellFormed(),
    claims: bundle.map(({ payable: { itemId }, amount, paidBefore }) => ({
      itemId,
      amount,
      paidBefore,
    })),
    taxCheck: taxCheck?.account?.iban === iban ? taxCheck : null,
  };
}

/**
 * A split payment always goes alone. One for several invoices must cover all of the supplier's
 * in a period (VAT Act, art. 108a ust. 3a), and needs an identifier that only KSeF gives out.
 */
export function ordersOf(choices: readonly Choice[], terms: OrderTerms): TransferOrder[] {
  const groups = groupBy(choices, (choice) => {
    const { payee, iban, currency } = choice.payable;
    const isAlone = choice.split || !terms.combine;
    return isAlone ? choice : [payee.id, iban, currency, dateOf(choice, terms)].join(' ');
  });
  return [...groups.values()].flatMap(bundles).map((bundle) => orderOf(bundle, terms));
}
