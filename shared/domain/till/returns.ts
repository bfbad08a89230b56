/**
 * A fiscal device cannot take a sale back, so returns and obvious mistakes have registers of their
 * own (the regulation on cash registers, § 3).
 */
import type { CalendarDate } from '#shared/core/dates';
import { Decimal, type DecimalText } from '#shared/core/decimal';
import { negate, roundToAmount, smaller, subtract, sumOf, toDecimal } from '#shared/core/money';
import type { Amount } from '#shared/core/money';
import type { Effects } from '../documents/base';
import { mergePostings } from '../ledger/postings';
import type { VatRow } from '../vat/register';
import type { Receipt, ReceiptLine, ReturnedLine, TillReturn } from './documents';
import { negateTakings, postTakings } from './takings';

/** Each line of a receipt, less what has been taken back. */
export function linesLeft(
  receipt: Receipt,
  earlier: readonly Pick<TillReturn, 'lines'>[],
): ReceiptLine[] {
  const returned = earlier.flatMap(({ lines }) => lines);
  return receipt.lines.map((line, index) => {
    const own = returned.filter((one) => one.index === index);
    const gross = sumOf(own, (one) => one.gross);
    // The deposit of a container that the buyer kept must not pass to the other pieces.
    const deposits = sumOf(
      own,
      (one) => one.deposits || partOf(line, index, one.quantity).deposits,
    );
    const quantity = own.reduce(
      (left, one) => left.minus(one.quantity),
      new Decimal(line.quantity),
    );
    return {
      ...line,
      quantity: quantity.toFixed(),
      gross: subtract(line.gross, gross),
      deposits: subtract(line.deposits, smaller(line.deposits, deposits)),
    };
  });
}

/** A share of what is left, so that the last piece takes the last grosz and never one more. */
export function partOf(left: ReceiptLine, index: number, quantity: DecimalText): ReturnedLine {
  const { itemId, kind, name, unit, rate } = left;
  const share = (amount: Amount): Amount =>
    roundToAmount(toDecimal(amount).times(quantity).div(left.quantity));
  const amounts = { gross: share(left.gross), deposits: share(left.deposits) };
  return { index, itemId, kind, name, unit, rate, quantity, ...amounts };
}

export function effectsOfReturn(
  date: CalendarDate,
  {
    lines,
    totals,
    deposits,
    tenders,
  }: Pick<TillReturn, 'lines' | 'totals' | 'deposits' | 'tenders'>,
): Effects {
  const vatRows = totals.map(({ rate, net, vat }): VatRow => {
    return {
      register: 'sales',
      date,
      rate,
      net: negate(net),
      vat: negate(vat),
      mark: 'till-return',
    };
  });
  const takenBack = negateTakings({ sales: lines, deposits, tenders });
  return { vatRows, postings: mergePostings(postTakings(date, takenBack, vatRows)), openItems: [] };
}
