/** A sale debits the customer with the gross, and credits revenue and output VAT. */
import type { Id } from '#shared/core/ids';
import { negate } from '#shared/core/money';
import type { Effects } from '../documents/base';
import { ACCOUNTS } from '../ledger/chart';
import { credit, debit, mergePostings, type Posting } from '../ledger/postings';
import { openItemsOf } from '../settlements/open-items';
import { sumTotals, totalsByLine } from '../vat/calculator';
import { postVat, vatRowsOf } from '../vat/register';
import type { SalesLine, UnissuedSale } from './invoice';

const REVENUE_ACCOUNTS = { service: ACCOUNTS.serviceSales, goods: ACCOUNTS.goodsSales } as const;

function postRevenue(sale: UnissuedSale, lines: readonly SalesLine[]): Posting[] {
  return totalsByLine(lines, sale).map((line) =>
    credit(sale.bookingDate, REVENUE_ACCOUNTS[line.kind], line.net),
  );
}

export function effectsOfSale(id: Id, sale: UnissuedSale): Effects {
  const { bookingDate, vatDate } = sale;
  const { vat, gross } = sumTotals(sale.totals);
  const revenueBefore = sale.kind === 'sales-correction' ? postRevenue(sale, sale.linesBefore) : [];
  return {
    vatRows: vatRowsOf('sales', vatDate, sale.totals),
    postings: mergePostings([
      debit(bookingDate, ACCOUNTS.customers, gross),
      ...postRevenue(sale, sale.lines),
      ...revenueBefore.map((posting) => ({ ...posting, amount: negate(posting.amount) })),
      ...postVat('sales', vat, bookingDate, vatDate),
    ]),
    openItems: openItemsOf(id, {
      counterpartyId: sale.party.id,
      account: ACCOUNTS.customers,
      date: bookingDate,
      due: sale.dueDate,
      amount: gross,
    }),
  };
}
