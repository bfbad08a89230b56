/** The commands of a Thermal receipt, after Posnet's Thermal programmer's manual v1.06. */
import { EXEMPT, ONE_UNIT, percentOff, readFixed, sum, valueOf } from '../arithmetic';
import type { FiscalUnit } from '../fiscal-unit';
import { CASH, LETTERS, type Paid } from '../memory';
import { insist } from '../refusal';
import { BAD_PARAMETER, type TextReader } from './frames';

export type Dialect = 'novitus' | 'posnet';

export interface Printer {
  readonly unit: FiscalUnit;
  readonly dialect: Dialect;
  /** Reversals use up a number too. */
  linesNumbered: number;
}

export type Order = (printer: Printer, parameters: readonly number[], text: TextReader) => void;

const [BAD_TEXT, BAD_PAYMENT, BAD_TOTAL] = [25, 26, 27];
const HIGHEST_PRICE = 99_999_999;
const COMMON_FORMS = [CASH, 'KARTA', 'CZEK', 'BON', 'INNA', 'KREDYT', 'KONTO KLIENTA'];
const PAYMENT_FORMS: Readonly<Record<Dialect, readonly string[]>> = {
  posnet: [...COMMON_FORMS, 'VOUCHER', 'WALUTA'],
  novitus: [...COMMON_FORMS, 'WALUTA', 'PRZELEW', 'MOBILNA', 'VOUCHER'],
};

function formOf({ dialect }: Printer, type: number | undefined): string {
  const form = PAYMENT_FORMS[dialect][type ?? -1];
  insist(form !== undefined, BAD_PARAMETER);
  return form;
}

function slotOf({ memory: { rates } }: FiscalUnit, letter: string): number {
  const isOnlyExempt = rates.indexOf(EXEMPT) === rates.lastIndexOf(EXEMPT);
  if (letter === 'Z' && isOnlyExempt) return rates.indexOf(EXEMPT);
  return letter.length === 1 ? LETTERS.indexOf(letter) : -1;
}

/** A line and a close number their kinds of discount differently. */
const LINE_DISCOUNTS = ['none', 'amount off', 'percent off', 'amount on', 'percent on'];
const CLOSING_DISCOUNTS = ['none', 'percent off', 'percent on', 'amount off', 'amount on'];

function discountOn(value: number, kind: string | undefined, figure: number): number {
  insist(kind !== undefined, BAD_PARAMETER);
  if (kind === 'none' || figure === 0) return 0;
  const signed = kind.endsWith('off') ? figure : -figure;
  return kind.startsWith('percent') ? percentOff(value, signed) : signed;
}

/** 6 gives packaging out, and 10 takes it back. */
export function addPackaging(unit: FiscalUnit, kind: number, sold: Packaging): void {
  insist(kind === 6 || kind === 10, BAD_PARAMETER);
  insist(/^\d{0,4}$/.test(sold.number) && sold.quantity > 0n, 'bad-quantity');
  insist(sold.amount > 0, 'bad-price');
  const name = `Opakowanie zwr. ${sold.number}`.trim();
  unit.addPackaging(name, sold.quantity, kind === 6 ? sold.amount : -sold.amount);
}

interface Packaging {
  readonly number: string;
  readonly quantity: bigint;
  readonly amount: number;
}

interface Closing {
  readonly cashier: string;
  readonly total: number;
  readonly discountKind: number;
  readonly discount: number;
  readonly payments: readonly Paid[];
  /** Null leaves it to the printer. */
  readonly change: number | null;
}

function close({ unit }: Printer, closing: Closing, text: TextReader): void {
  const { sale, isOpen } = unit.memory;
  insist(text.isAtEnd, BAD_PARAMETER);
  insist(isOpen, 'not-open');
  insist(closing.total === unit.total, BAD_TOTAL);
  const discount = discountOn(
    unit.total,
    CLOSING_DISCOUNTS[closing.discountKind],
    closing.discount,
  );
  const stated = closing.payments.filter(({ amount }) => amount > 0);
  const payments = stated.length > 0 ? stated : sale.payments;
  const surplus = sum(payments.map(({ amount }) => amount)) - (unit.due - discount);
  insist(payments.length === 0 || surplus >= 0, 'payments-short');
  insist(closing.change === null || closing.change === Math.max(0, surplus), 'change');
  if (discount !== 0) unit.discountAll(discount);
  sale.payments = payments;
  unit.cashier = closing.cashier;
  unit.close();
}

/** The amounts of packaging in a close only check what was sent before, if anything was. */
function settlePackaging(unit: FiscalUnit, kind: 6 | 10, amounts: readonly number[]): void {
  const sent = unit.packagingTotal(kind === 6 ? 1 : -1);
  insist(amounts.length === 0 || sent === 0 || sent === sum(amounts), BAD_TOTAL);
  for (const amount of sent === 0 ? amounts : []) {
    if (amount > 0) addPackaging(unit, kind, { number: '', quantity: ONE_UNIT, amount });
  }
}

export const RECEIPT_ORDERS: Readonly<Record<string, Order>> = {
  $h(printer, [blockLines = 0, footerLines = 0, , , hasBuyer = 0, ...rest], text) {
    insist(blockLines <= 80, 'too-many-lines');
    insist(rest.length === 0 && (hasBuyer === 0 || printer.dialect === 'novitus'), BAD_PARAMETER);
    text.strings(footerLines, 40, BAD_TEXT);
    const buyerNip = hasBuyer === 1 ? text.string(16, BAD_TEXT) : '';
    insist(text.isAtEnd, BAD_PARAMETER);
    printer.unit.open();
    printer.unit.memory.sale.buyerNip = buyerNip;
    printer.linesNumbered = 0;
  },
  $l(printer, [number = -1, kind = 0, label = 0, hasDescription = 0], text) {
    const { unit } = printer;
    insist(unit.memory.isOpen, 'not-open');
    const name = text.string(40, 'bad-name');
    const counted = text.quantity();
    const letter = text.until('/', 'bad-rate');
    const [price, value] = [text.amount('bad-price'), text.amount('line-value')];
    insist(price <= HIGHEST_PRICE, 'bad-price');
    if (letter === 'P') {
      const { quantity } = counted;
      addPackaging(unit, number, { number: name, quantity, amount: valueOf(price, quantity) });
      return;
    }
    insist(value <= HIGHEST_PRICE, 'line-value');
    const figure = kind === 0 && text.isAtEnd ? 0 : text.amount('line-value');
    if (label === 16) text.string(20, BAD_TEXT);
    if (hasDescription === 1) text.string(35, BAD_TEXT);
    insist(text.isAtEnd && (number === 0 || number === printer.linesNumbered + 1), BAD_PARAMETER);
    const discount = discountOn(value, LINE_DISCOUNTS[kind], figure);
    const line = { ...counted, name, price, value, discount, slot: slotOf(unit, letter) };
    if (number === 0) unit.reverse(line);
    else unit.sell(line);
    printer.linesNumbered += 1;
  },
  $b(printer, [action, type], text) {
    const paid = { form: formOf(printer, type), amount: text.amount(BAD_PAYMENT) };
    const { sale, isOpen } = printer.unit.memory;
    if (!text.isAtEnd) text.string(16, BAD_TEXT);
    insist(action === 1, BAD_PARAMETER);
    insist(isOpen, 'not-open');
    sale.payments.push(paid);
  },
  $e(printer, [action, percent = 0, footerLines = 0, , discountKind], text) {
    if (action === 0) return printer.unit.cancel();
    insist(action === 1, BAD_PARAMETER);
    const cashier = text.string(3, BAD_TEXT);
    text.strings(footerLines, 40, BAD_TEXT);
    const payments = [{ form: CASH, amount: text.amount(BAD_PAYMENT) }];
    const total = text.amount(BAD_TOTAL);
    const discount =
      discountKind === undefined
        ? { discountKind: 1, discount: percent * 100 }
        : { discountKind, discount: text.amount(BAD_TOTAL) };
    return close(printer, { cashier, total, payments, change: null, ...discount }, text);
  },
  $x(printer, [, , , discountKind = 0, ...flags], text) {
    insist(flags.length === 7, BAD_PARAMETER);
    const cashier = text.string(3, BAD_TEXT);
    text.strings(5, 40, BAD_TEXT);
    text.strings(3, 16, BAD_TEXT);
    const [total = 0, discount = 0] = text.amounts(2, BAD_TOTAL);
    const amounts = text.amounts(7, BAD_PAYMENT);
    const flagged = (index: number): number[] =>
      flags[index] === 1 ? amounts.slice(index, index + 1) : [];
    const payments = COMMON_FORMS.slice(0, 4).map((form, index) => ({
      form,
      amount: sum(flagged(index)),
    }));
    settlePackaging(printer.unit, 6, flagged(4));
    settlePackaging(printer.unit, 10, flagged(5));
    const [change = null] = flagged(6);
    close(printer, { cashier, total, discountKind, discount, payments, change }, text);
  },
  $y(printer, parameters, text) {
    const [footerLines = 0, , , , discountKind = 0, given = 0, taken = 0] = parameters;
    const [count = 0, hasChange, hasCash, ...types] = parameters.slice(8);
    insist(hasCash !== undefined && [0, 1].includes(types.length - count), BAD_PARAMETER);
    text.string(8, BAD_TEXT);
    const cashier = text.string(17, BAD_TEXT);
    text.string(30, BAD_TEXT);
    text.strings(footerLines, 40, BAD_TEXT);
    text.strings(count, 16, BAD_TEXT);
    for (const kinds of [given, taken]) {
      text.strings(kinds, 4, 'bad-quantity');
      text.strings(kinds, 16, 'bad-quantity');
    }
    if (types[count] === 1) text.string(16, BAD_TEXT);
    const [total = 0, , discount = 0] = text.amounts(3, BAD_TOTAL);
    const cash = text.amount(BAD_PAYMENT);
    // In this list, type 0 is not cash: it marks an entry to pass over.
    const others = text
      .amounts(count, BAD_PAYMENT)
      .map((amount, index) => ({ form: formOf(printer, types[index]), amount }))
      .filter(({ form }) => form !== CASH);
    const stated = text.amount(BAD_PAYMENT);
    settlePackaging(printer.unit, 6, text.amounts(given, BAD_TOTAL));
    settlePackaging(printer.unit, 10, text.amounts(taken, BAD_TOTAL));
    const payments = [{ form: CASH, amount: hasCash === 1 ? cash : 0 }, ...others];
    const change = hasChange === 1 ? stated : null;
    close(printer, { cashier, total, discountKind, discount, payments, change }, text);
  },
  $d({ unit }, [kind = 0], text) {
    const amount = text.amount('bad-price');
    const [number = '', count = '1'] = text.isAtEnd ? [] : text.strings(2, 16, 'bad-quantity');
    addPackaging(unit, kind, { number, quantity: readFixed(count, 8) ?? 0n, amount });
  },
};
