/** The commands of a job. The last is the one that changes the printer's memory. */
import type { CalendarDate } from '#shared/core/dates';
import { Decimal } from '#shared/core/decimal';
import { amountToText, magnitude, ZERO, type Amount } from '#shared/core/money';
import type { FiscalDeposit, FiscalReceipt, FiscalWork } from '#shared/domain/devices/fiscal';
import { RATE_LETTERS } from '#shared/domain/devices/status';
import type { Counters } from '../driver';
import { receiptProblem } from '../problems';
import { grossOf, mergedPayments, placeLines, printedUnit, type PlacedLine } from '../receipt';
import { printable } from '../text';
import type { Order } from './conversation';
import type { Dialect } from './dialects';

/** A close carries at most twenty amounts, of which payments and totals may take ten. */
const LIMITS = { lines: 255, deposits: 10, nameLength: 40, amount: 99_999_999 };
const CASHIER_LENGTH = 17;
/** In milliseconds. */
const LONGEST_DAILY_REPORT = 60_000;

const PAYMENT_NAMES = {
  card: 'Karta',
  transfer: 'Przelew',
  voucher: 'Bon',
  credit: 'Kredyt',
  other: 'Inna',
};

/** Their text is printable, but not yet in the printer's code page. */
export interface Orders {
  readonly opening: readonly Order[];
  readonly last: Order;
}

const texts = (...list: string[]): string => list.map((text) => `${text}\r`).join('');
const amounts = (...list: Amount[]): string => list.map((one) => `${amountToText(one)}/`).join('');

/** `26;12;20` for 20 December 2026. */
export function dateParameters(date: CalendarDate): string {
  return date.slice(2).split('-').map(Number).join(';');
}

function lineOrder(line: PlacedLine): Order {
  const { number, name, price, value, discount } = line;
  const count = new Decimal(line.quantity);
  // A unit must follow a decimal point.
  const quantity = `${count.toFixed()} ${count.isInteger() ? '' : printedUnit(line)}`.trim();
  const sale = `${texts(name, quantity)}${RATE_LETTERS[line.slot]}/${amounts(price, value)}`;
  const body = discount > 0 ? `${number};1$l${sale}${amounts(discount)}` : `${number}$l${sale}`;
  return { body, line };
}

function depositTexts(deposits: readonly FiscalDeposit[]): string {
  const numbers = deposits.map((_, index) => String(index + 1));
  return texts(...numbers, ...deposits.map(({ quantity }) => quantity.replace('-', '')));
}

function closingBody(receipt: FiscalReceipt, { paymentTypes }: Dialect): string {
  const { change, deposits } = receipt;
  const total = grossOf(receipt.lines);
  const cashier = printable(receipt.cashier, CASHIER_LENGTH);
  const payments = mergedPayments(receipt);
  const cash = payments.find(({ method }) => method === 'cash')?.amount ?? ZERO;
  const others = payments.flatMap(({ method, amount }) =>
    method === 'cash' ? [] : [{ type: paymentTypes[method], name: PAYMENT_NAMES[method], amount }],
  );
  const taken = deposits.filter(({ amount }) => amount > 0);
  const returned = deposits.filter(({ amount }) => amount < 0);
  if (others.length + taken.length + returned.length === 0) {
    const initials = cashier.match(/(?<![^ ])[A-Za-z\d]/g)?.join('') ?? '';
    return `1;0$e${texts(`1${initials}00`.slice(0, 3))}${amounts(cash, total)}`;
  }
  const hasChange = Number(change > 0);
  const parameters = [
    // No footer lines, the usual feed and the full summary. The display shows minus the change.
    [0, 0, 0, hasChange],
    // No closing discount, and no system number.
    [0, taken.length, returned.length, 0],
    [others.length, hasChange, Number(cash > 0)],
    others.map(({ type }) => type),
  ];
  return [
    `${parameters.flat().join(';')}$y`,
    texts('1', cashier || '00', '', ...others.map(({ name }) => name)),
    depositTexts(taken),
    depositTexts(returned),
    amounts(total, change, ZERO, cash, ...others.map(({ amount }) => amount), change),
    amounts(...[...taken, ...returned].map(({ amount }) => magnitude(amount))),
  ].join('');
}

function receiptOrders(receipt: FiscalReceipt, counters: Counters, dialect: Dialect): Orders {
  const nipGoes = receipt.buyerNip === '' ? 'nowhere' : dialect.buyerNip;
  const nip = texts(receipt.buyerNip);
  const opening: Order[] = [
    { body: nipGoes === 'at-opening' ? `0;0;0;1;1$h${nip}` : '0$h' },
    ...placeLines(receipt, counters, LIMITS).map(lineOrder),
  ];
  if (nipGoes === 'before-closing') {
    opening.push({ body: `1$N${nip}`, ifUnknown: receiptProblem('nip-not-printable') });
  }
  return { opening, last: { body: closingBody(receipt, dialect) } };
}

export function ordersFor(work: FiscalWork, counters: Counters, dialect: Dialect): Orders {
  switch (work.kind) {
    case 'receipt':
      return receiptOrders(work.receipt, counters, dialect);
    case 'daily-report': {
      const body = `1;${dateParameters(work.date)}#r`;
      return { opening: [], last: { body, longest: LONGEST_DAILY_REPORT } };
    }
    case 'cash': {
      const body = `0#${work.amount > 0 ? 'i' : 'd'}${amounts(magnitude(work.amount))}`;
      return { opening: [], last: { body } };
    }
  }
}
