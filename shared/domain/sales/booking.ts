/** A sale debits the buyer with the gross, and credits revenue and output VAT. */
import { groupBy } from '#shared/core/collections';
import { add, apportion, negate, subtract, sumOf, ZERO, type Amount } from '#shared/core/money';
import { toHome, totalInHome } from '../currencies/exchange';
import {
  balanced,
  bookingDifference,
  creditTo,
  debitTo,
  type Booking,
  type UndatedPosting,
  type UndatedVatRow,
} from '../documents/booking';
import { ACCOUNTS } from '../ledger/chart';
import { mergeByRate, sumTotals, totalsByLine, type RateTotal } from '../vat/calculator';
import { DEPOSIT, MARGIN } from '../vat/rates';
import { bookedLines, hasDeliveries } from './deliveries';
import type { UnissuedSale } from './invoice';
import { marginRows } from './margin';
import { isMargin } from './procedures';
import { reratedInHome } from './rerating';

export const REVENUE_ACCOUNTS = {
  service: ACCOUNTS.serviceSales,
  goods: ACCOUNTS.goodsSales,
} as const;

function totalsInHome(sale: UnissuedSale): RateTotal[] {
  if (hasDeliveries(sale)) return mergeByRate(bookedLines(sale));
  if (sale.rerated) return reratedInHome(sale).totals;
  const basis = sale.form === 'advance' ? 'gross' : sale.pricing;
  return sale.wholeTotals
    .filter(({ rate }) => rate !== DEPOSIT && rate !== MARGIN)
    .map((total) => totalInHome(total, sale.exchange, basis));
}

/** The sale's rows in the register, which are also the VAT in PLN that a foreign invoice shows. */
function vatRowsOf(sale: UnissuedSale): UndatedVatRow[] {
  if (sale.kind === 'accounting-note') return [];
  return [
    ...(isMargin(sale.procedure) ? marginRows(sale) : []),
    ...totalsInHome(sale).map(({ rate, net, vat }) => ({
      register: 'sales' as const,
      rate,
      net,
      vat,
    })),
  ];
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
  if (hasDeliveries(sale))
    return bookedLines(sale).map(({ line, revenue }) =>
      creditTo(REVENUE_ACCOUNTS[line.kind], revenue),
    );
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
function bookingOfSale(sale: UnissuedSale): Booking {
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
  const marginVat = sumOf(vatRows, (row) => (row.mark ? row.vat : ZERO));
  const net = hasDeliveries(sale)
    ? sumOf(bookedLines(sale), ({ revenue }) => revenue)
    : add(subtract(shownNet, marginVat), sale.rerated ? reratedInHome(sale).revenue : ZERO);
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
