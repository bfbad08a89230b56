/**
 * The totals that an e-invoice is booked by. They are the file's own. Only where it gives none, as
 * a simplified invoice may, are they taken out of its amount: 450,00 at 23% holds 84,15 of VAT.
 */
import { groupBy } from '#shared/core/collections';
import { Decimal, type DecimalText } from '#shared/core/decimal';
import { add, apportion, HOME_CURRENCY, negate, subtract, sumOf, ZERO } from '#shared/core/money';
import type { Amount } from '#shared/core/money';
import { fromGross, fromNet } from '../vat/calculator';
import { DEPOSIT, EXEMPT, MARGIN, REVERSE_CHARGE, UNTAXED, type RateCode } from '../vat/rates';
import { sumOfLines } from './doubts';
import type { EAdjustment, EInvoice, ELine, ETotal } from './e-invoice';

export function untaxed(rate: RateCode, net: Amount): ETotal[] {
  return net === 0 ? [] : [{ rate, net, vat: ZERO, homeVat: null }];
}

export function grossOfTotals(totals: readonly ETotal[]): Amount {
  return sumOf(totals, ({ net, vat }) => add(net, vat));
}

export function grossOfLine({ gross, net, vat, rate }: ELine): Amount | null {
  if (gross !== null || net === null) return gross;
  return add(net, vat ?? fromNet(net, rate ?? EXEMPT).vat);
}

/** The invoice's notes tell how a line with no rate is taxed. */
function rateByNotes({ notes }: EInvoice): RateCode {
  if (notes.margin) return MARGIN;
  if (notes.exemptionBasis !== '') return EXEMPT;
  return notes.reverseCharge ? REVERSE_CHARGE : UNTAXED;
}

function totalsOfAmount(invoice: EInvoice): ETotal[] {
  const lines = invoice.lines.length > 0 ? invoice.lines : (invoice.order?.lines ?? []);
  const groups = [...groupBy(lines, ({ rate }) => rate ?? rateByNotes(invoice))];
  const weights = groups.map(([, own]) => sumOfLines(own, grossOfLine));
  const canShare = groups.length === 1 || weights.some((weight) => weight !== 0);
  if (!canShare) return untaxed(rateByNotes(invoice), invoice.gross);
  const shares = apportion(invoice.gross, weights);
  return groups.map(([rate], index) => {
    const { net, vat } = fromGross(shares[index] ?? ZERO, rate);
    return { rate, net, vat, homeVat: null };
  });
}

/** They come to `P_15`. Whatever of it the rates leave unexplained is `UNTAXED`. */
export function totalsOf(invoice: EInvoice): ETotal[] {
  const counts = ({ net, vat, homeVat }: ETotal): boolean => Boolean(net || vat || homeVat);
  const stated = invoice.totals.filter(counts);
  if (stated.length === 0) return totalsOfAmount(invoice).filter(counts);
  return [...stated, ...untaxed(UNTAXED, subtract(invoice.gross, grossOfTotals(stated)))];
}

/** Container deposits are owed with the invoice. Other charges may be debts that are booked already. */
export function adjustmentsOf(invoice: EInvoice): { deposits: ETotal[]; other: Amount } {
  const all: EAdjustment[] = [
    ...invoice.charges,
    ...invoice.deductions.map(({ amount, reason }) => ({ amount: negate(amount), reason })),
  ];
  const isDeposit = ({ reason }: EAdjustment): boolean =>
    /kaucj|kaucyjn/i.test(reason) && !/gwaranc|zabezpiecz/i.test(reason);
  const sumWhere = (wanted: boolean): Amount =>
    sumOf(all, (one) => (isDeposit(one) === wanted ? one.amount : ZERO));
  return { deposits: untaxed(DEPOSIT, sumWhere(true)), other: sumWhere(false) };
}

type Weighed = readonly [rate: DecimalText | null, weight: Amount | null];

function average(pairs: readonly Weighed[]): Decimal | null {
  const known = pairs.flatMap(([rate, weight]) => (rate ? [{ rate, weight: weight ?? ZERO }] : []));
  const weights = sumOf(known, ({ weight }) => weight);
  if (weights === 0) return known[0] ? new Decimal(known[0].rate) : null;
  return known
    .reduce((sum, { rate, weight }) => sum.plus(new Decimal(rate).times(weight)), new Decimal(0))
    .div(weights)
    .toDecimalPlaces(8);
}

function rateOfVat({ totals }: EInvoice): Decimal | null {
  const converted = totals.filter(({ homeVat }) => homeVat);
  const vat = sumOf(converted, (total) => total.vat);
  if (vat === 0) return null;
  const rate = new Decimal(sumOf(converted, ({ homeVat }) => homeVat ?? ZERO)).div(vat);
  return rate.toDecimalPlaces(rate.lessThan(1) ? 6 : 4);
}

/** Beyond this factor, a stated rate is not the one that the VAT in PLN was converted at. */
const MOST_RATE_GAP = '1.5';

/**
 * The file's own rate: as stated, averaged by value where lines differ, or else as its VAT in PLN
 * implies. Null if it gives neither.
 */
export function exchangeRateOf(invoice: EInvoice): DecimalText | null {
  if (invoice.currency === HOME_CURRENCY) return null;
  const usable = (rate: Decimal | null): Decimal | null => (rate?.greaterThan(0) ? rate : null);
  const lines = invoice.lines.filter(({ isBefore }) => !isBefore);
  const stated =
    usable(average([[invoice.exchangeRate, null]])) ??
    usable(average(lines.map((line) => [line.exchangeRate, line.net ?? line.gross]))) ??
    usable(average(invoice.advancePayments.map((one) => [one.exchangeRate, one.amount])));
  const implied = usable(rateOfVat(invoice));
  const isFarOff =
    stated && implied && Decimal.max(stated.div(implied), implied.div(stated)).gt(MOST_RATE_GAP);
  return (isFarOff ? implied : (stated ?? implied))?.toFixed() ?? null;
}
