/** The commands of a job. The last is the one that changes the printer's memory. */
import { Decimal } from '#shared/core/decimal';
import { magnitude, sumOf, ZERO } from '#shared/core/money';
import type { FiscalDeposit, FiscalReceipt } from '#shared/domain/devices/fiscal';
import type { FiscalWork, Tender } from '#shared/domain/devices/fiscal';
import type { CodePage } from '#shared/domain/devices/settings';
import type { Counters } from '../driver';
import { grossOf, mergedPayments, placeLines, printedUnit, type PlacedLine } from '../receipt';
import { encode, printable } from '../text';
import type { Order } from './conversation';

const LIMITS = { lines: 500, deposits: 100, nameLength: 80, amount: 9_999_999_999 };
const DEPOSIT_NAME_LENGTH = 40;

const PAYMENT_TYPES: Readonly<Record<Tender, number>> = {
  cash: 0,
  card: 2,
  credit: 5,
  other: 6,
  voucher: 7,
  transfer: 8,
};

export interface Orders {
  readonly opening: readonly Order[];
  readonly last: Order;
}

function lineOrder(line: PlacedLine, codePage: CodePage): Order {
  const fields = {
    na: encode(line.name, codePage),
    vt: line.slot,
    pr: line.price,
    il: new Decimal(line.quantity).toFixed(),
    wa: line.value,
    jm: encode(printedUnit(line), codePage) || undefined,
    ...(line.discount > 0 && { rd: 1, rw: line.discount }),
  };
  return { command: 'trline', fields, line };
}

function depositOrder({ name, quantity, amount }: FiscalDeposit, codePage: CodePage): Order {
  const value = magnitude(amount);
  const count = Math.abs(Number(quantity));
  // The printer takes only whole containers at a whole price.
  const pieces = Number.isInteger(count) && value % count === 0 ? count : 1;
  const fields = {
    ne: amount < 0 ? 1 : undefined,
    pr: value / pieces,
    il: pieces,
    wa: value,
    de: encode(printable(name, DEPOSIT_NAME_LENGTH), codePage) || undefined,
  };
  return { command: 'trpack', fields };
}

function receiptOrders(receipt: FiscalReceipt, counters: Counters, codePage: CodePage): Orders {
  const { buyerNip, change } = receipt;
  const lines = placeLines(receipt, counters, LIMITS);
  const deposits = receipt.deposits.filter(({ amount }) => amount !== 0);
  const payments = mergedPayments(receipt);
  const opening: Order[] = [
    { command: 'trinit', fields: { bm: 0 } },
    ...lines.map((line) => lineOrder(line, codePage)),
    ...deposits.map((deposit) => depositOrder(deposit, codePage)),
    ...(buyerNip ? [{ command: 'trnipset', fields: { ni: buyerNip } }] : []),
    ...payments.map(({ method, amount }) => ({
      command: 'trpayment',
      fields: { ty: PAYMENT_TYPES[method], wa: amount },
    })),
    ...(change > 0 ? [{ command: 'trpayment', fields: { ty: 0, wa: change, re: 1 } }] : []),
  ];
  const fields = {
    to: grossOf(lines),
    op: sumOf(deposits, ({ amount }) => (amount > 0 ? amount : ZERO)) || undefined,
    om: sumOf(deposits, ({ amount }) => (amount < 0 ? magnitude(amount) : ZERO)) || undefined,
    fp: sumOf(payments, ({ amount }) => amount) || undefined,
    re: change || undefined,
  };
  return { opening, last: { command: 'trend', fields } };
}

export function ordersFor(work: FiscalWork, counters: Counters, codePage: CodePage): Orders {
  switch (work.kind) {
    case 'receipt':
      return receiptOrders(work.receipt, counters, codePage);
    case 'daily-report':
      return { opening: [], last: { command: 'dailyrep', fields: { da: work.date } } };
    case 'cash': {
      const fields = { kw: magnitude(work.amount), wp: work.amount > 0 ? 1 : 0 };
      return { opening: [], last: { command: 'cash', fields } };
    }
  }
}
