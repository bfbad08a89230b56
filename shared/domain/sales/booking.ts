/** A sale debits the buyer with the gross, and credits revenue and output VAT. */
import { groupBy } from '#shared/core/collections';
import { Decimal } from '#shared/core/decimal';
import {
  add,
  apportion,
  hundredths,
  negate,
  roundToAmount,
  subtract,
  sumOf,
  ZERO,
  type Amount,
} from '#shared/core/money';
import { toHome, totalInHome } from '../currencies/exchange';
import type { Effects, Identity } from '../documents/base';
import {
  balanced,
  bookingDifference,
  creditTo,
  debitTo,
  effectsOfBooking,
  type Booking,
  type UndatedPosting,
  type UndatedVatRow,
} from '../documents/booking';
import { ACCOUNTS } from '../ledger/chart';
import { fromGross, sumTotals, totalsByLine, type Totals } from '../vat/calculator';
import { DEPOSIT } from '../vat/rates';
import type { SalesLine, UnissuedSale } from './invoice';
import { withDeferredRevenue } from './period-revenue';
import { isMargin } from './procedures';

const REVENUE_ACCOUNTS = { service: ACCOUNTS.serviceSales, goods: ACCOUNTS.goodsSales } as const;

/** A line sold at a loss is not taxed, and does not lower the margin of the others (art. 120). */
function marginOf(line: SalesLine, sale: UnissuedSale): Amount {
  const cost = roundToAmount(new Decimal(line.quantity).times(line.cost ?? 0));
  return hundredths(Math.max(0, subtract(toHome(line.value, sale.exchange?.vat), cost)));
}

/** Bought for 1 800,00 and sold for 2 415,00 at 23%, the register gets 500,00 and 115,00 of VAT. */
function marginRows(sale: UnissuedSale): UndatedVatRow[] {
  const mark = sale.procedure === 'margin-travel' ? 'margin-travel' : 'margin-goods';
  const taxed = sale.lines.filter(({ rate }) => rate !== DEPOSIT);
  return Array.from(
    groupBy(taxed, (line) => line.rate),
    ([rate, lines]) => {
      const { net, vat } = fromGross(
        sumOf(lines, (line) => marginOf(line, sale)),
        rate,
      );
      return { register: 'sales', rate, net, vat, mark };
    },
  );
}

/** The sale's rows in the register, which are also the VAT in PLN that a foreign invoice shows. */
function vatRowsOf(sale: UnissuedSale): UndatedVatRow[] {
  if (sale.kind === 'accounting-note') return [];
  if (isMargin(sale.procedure)) return marginRows(sale);
  const basis = sale.form === 'advance' ? 'gross' : sale.pricing;
  return sale.wholeTotals
    .filter(({ rate }) => rate !== DEPOSIT)
    .map((total) => totalInHome(total, sale.exchange, basis))
    .map(({ rate, net, vat }) => ({ register: 'sales', rate, net, vat }));
}

function postRevenue(sale: UnissuedSale, net: Amount): UndatedPosting[] {
  if (sale.form === 'advance') return [creditTo(ACCOUNTS.advancesReceived, net)];
  if (sale.kind === 'accounting-note') {
    return [
      net < 0
        ? debitTo(ACCOUNTS.otherOperatingCosts, negate(net))
        : creditTo(ACCOUNTS.otherOperatingIncome, net),
    ];
  }
  // Advances become revenue on delivery, at the exchange rates of the days they came.
  const advanced = sumOf(sale.deductions, ({ booked }) => booked);
  const lines = totalsByLine(sale.lines, sale).filter(({ rate }) => rate !== DEPOSIT);
  const kinds = [...groupBy(lines, (line) => line.kind)];
  const shares = apportion(
    add(net, advanced),
    kinds.map(([, own]) => sumOf(own, (line) => line.net)),
  );
  return [
    debitTo(ACCOUNTS.advancesReceived, advanced),
    ...kinds.map(([kind], index) => creditTo(REVENUE_ACCOUNTS[kind], shares[index] ?? ZERO)),
  ];
}

/** The whole sale as this document leaves it. */
export function bookingOfSale(sale: UnissuedSale): Booking {
  const rate = sale.exchange?.incomeTax;
  const whole = sumTotals(sale.wholeTotals);
  const deposits = sumOf(sale.wholeTotals, (total) =>
    total.rate === DEPOSIT ? total.gross : ZERO,
  );
  const vatRows = vatRowsOf(sale);
  const vat = sumOf(vatRows, (row) => row.vat);
  const gross = toHome(whole.gross, rate);
  const homeDeposits = toHome(deposits, rate);
  const shownNet = subtract(toHome(whole.net, rate), homeDeposits);
  const net = isMargin(sale.procedure) ? subtract(shownNet, vat) : shownNet;
  return balanced({
    vatRows,
    postings: [...postRevenue(sale, net), creditTo(ACCOUNTS.deposits, homeDeposits)],
    debt: { ...debitTo(ACCOUNTS.customers, gross), foreign: whole.gross },
    totals: { net, vat, gross },
  });
}

/** What this document itself adds, given the state of the sale before it. */
export function ownBookingOf(sale: UnissuedSale, before: UnissuedSale | null): Booking {
  return before
    ? bookingDifference(bookingOfSale(before), bookingOfSale(sale))
    : bookingOfSale(sale);
}

/** A pro forma is only an offer, so it does nothing to the books. */
export function issueSale<Sale extends UnissuedSale>(
  identity: Identity,
  sale: Sale,
  before: UnissuedSale | null = null,
): Identity & Sale & { booked: Totals; effects: Effects } {
  const booking = ownBookingOf(sale, before);
  const effects =
    sale.kind === 'pro-forma'
      ? { vatRows: [], postings: [], openItems: [] }
      : effectsOfBooking(identity.id, booking, sale, (sale.payer ?? sale.party).id);
  return {
    ...identity,
    ...sale,
    booked: booking.totals,
    effects: withDeferredRevenue(effects, sale),
  };
}
