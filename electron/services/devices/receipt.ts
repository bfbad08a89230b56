/** What every protocol needs worked out about a receipt, and about the printer's VAT table. */
import { monthOf, monthPeriod, type ClosedPeriod } from '#shared/core/dates';
import { parseDecimal } from '#shared/core/decimal';
import { add, subtract, sumOf, ZERO, type Amount } from '#shared/core/money';
import { at, Refusal, type Problem } from '#shared/core/result';
import { TENDERS, type FiscalDay, type FiscalLine } from '#shared/domain/devices/fiscal';
import type { FiscalReceipt } from '#shared/domain/devices/fiscal';
import { EXEMPT, type RateCode } from '#shared/domain/vat/rates';
import type { Counters } from './driver';
import { linkProblem, LinkTrouble, receiptProblem } from './problems';
import type { LineOnPaper } from './refusals';
import { printable } from './text';

export interface ReceiptLimits {
  readonly lines: number;
  readonly deposits: number;
  readonly nameLength: number;
  /** In grosze. */
  readonly amount: number;
}

export interface PlacedLine extends FiscalLine, LineOnPaper {
  /** Its rate's letter, from 0 for A. */
  readonly slot: number;
}

/** Both protocols write 100 for exempt and 101 for inactive. */
export function readRate(text: string | undefined): RateCode | null {
  const percent = parseDecimal((text ?? '').replace('%', ''));
  if (!percent) throw new LinkTrouble(linkProblem('link-garbled'));
  if (percent.eq(100)) return EXEMPT;
  return percent.gt(100) ? null : percent.toFixed();
}

function lineProblem(line: PlacedLine, typed: string, limits: ReceiptLimits): Problem | null {
  const { number, name, price, value, discount } = line;
  if (!/[\p{Letter}\d]/u.test(name)) {
    return receiptProblem('name-unprintable', number, typed.replace(/\p{Control}/gu, ' '));
  }
  if (line.slot < 0) return receiptProblem('rate-not-in-printer', number, name, line.rate);
  const isInRange = price > 0 && discount < value && Math.max(price, value) <= limits.amount;
  return isInRange ? null : receiptProblem('line-out-of-range', number, name);
}

/** The lines with printable names and their letters. Refuses what the printer would. */
export function placeLines(
  { lines, deposits }: FiscalReceipt,
  { rates }: Counters,
  limits: ReceiptLimits,
): PlacedLine[] {
  if (lines.length === 0) throw new Refusal(receiptProblem('receipt-empty'));
  if (lines.length > limits.lines || deposits.length > limits.deposits) {
    throw new Refusal(receiptProblem('receipt-too-long', limits.lines, limits.deposits));
  }
  return lines.map((line, index) => {
    const name = printable(line.name, limits.nameLength);
    const placed = { ...line, name, number: index + 1, slot: rates.indexOf(line.rate) };
    const problem = lineProblem(placed, line.name, limits);
    if (problem) throw new Refusal(at(`lines.${index}`, problem));
    return placed;
  });
}

export function grossOf(lines: readonly FiscalLine[]): Amount {
  return sumOf(lines, ({ value, discount }) => subtract(value, discount));
}

/** What a receipt adds to the printer's totals, by letter. */
export function grossByLetter({ lines }: FiscalReceipt, { rates }: Counters): Amount[] {
  return rates.map((_, slot) => grossOf(lines.filter(({ rate }) => rates.indexOf(rate) === slot)));
}

/** One payment for each method used. */
export function mergedPayments({ payments }: FiscalReceipt): FiscalReceipt['payments'] {
  return TENDERS.map((method) => ({
    method,
    amount: sumOf(payments, (payment) => (payment.method === method ? payment.amount : ZERO)),
  })).filter(({ amount }) => amount > 0);
}

/** At most four letters. Pieces go without saying, and a digit could be read as the quantity's. */
export function printedUnit({ unit }: FiscalLine): string {
  const letters = printable(unit, 20).replace(/\.$/, '');
  return /^\p{Letter}{1,4}$/u.test(letters) && letters !== 'szt' ? letters : '';
}

export function dayOf(counters: Counters): FiscalDay {
  const { deviceNumber, reportNumber, receipts, rates, totals } = counters;
  const gross: Record<RateCode, Amount> = {};
  rates.forEach((rate, slot) => {
    const total = totals?.[slot];
    if (rate !== null && total) gross[rate] = add(gross[rate] ?? ZERO, total);
  });
  return { deviceNumber, reportNumber, receipts, gross };
}

export function isWholeMonth({ from, to }: ClosedPeriod): boolean {
  const month = monthPeriod(monthOf(from));
  return from === month.from && to === month.to;
}
