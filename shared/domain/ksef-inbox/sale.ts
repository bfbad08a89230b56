/**
 * A sale that another program issued, booked by its own totals. Its lines stay in its file. It
 * keeps its number, and has a record number from a series that no invoice of ours uses.
 */
import { earlierOf, laterOf, type CalendarDate } from '#shared/core/dates';
import { add, hundredths, subtract, sumOf, ZERO, type Amount } from '#shared/core/money';
import { issuerOf } from '../company/company';
import { partyOf } from '../counterparties/counterparty';
import { toHome, totalInHome } from '../currencies/exchange';
import type { Identity } from '../documents/base';
import { balanced, creditTo, debitTo, effectsOfBooking } from '../documents/booking';
import type { Booking, UndatedVatRow } from '../documents/booking';
import { cite } from '../documents/document';
import { ACCOUNTS } from '../ledger/chart';
import { REVENUE_ACCOUNTS } from '../sales/booking';
import type { SalesDocument, UnissuedSale } from '../sales/invoice';
import { withDeferredRevenue } from '../sales/period-revenue';
import type { SaleForm, SaleProcedure } from '../sales/procedures';
import { fromGross, mergeByRate, sumTotals } from '../vat/calculator';
import { DEPOSIT, EU_SERVICES, EXPORT, FOREIGN_VAT, INTRA_EU_SUPPLY } from '../vat/rates';
import { MARGIN, REVERSE_CHARGE, STANDARD_RATE, UNTAXED, type RateCode } from '../vat/rates';
import { intraEuTaxPoint } from '../vat/tax-point';
import { heldOn, originOf, paymentTermsOf, releasedIfLate, totalsToBook } from './booking';
import type { BookingCase } from './booking';
import { isAdvanceKind, isCorrectionKind, type ETotal } from './e-invoice';
import { MARGIN_PROCEDURES, type InvoiceTerms } from './terms';

const PROCEDURES = new Map<RateCode, SaleProcedure>([
  [INTRA_EU_SUPPLY, 'intra-eu-supply'],
  [EXPORT, 'export'],
  [EU_SERVICES, 'services-abroad'],
]);

function procedureOf({ totals, margin }: InvoiceTerms): SaleProcedure {
  if (totals.some(({ rate }) => rate === MARGIN)) return MARGIN_PROCEDURES[margin ?? 'used-goods'];
  return PROCEDURES.get(totals[0]?.rate ?? '') ?? 'domestic';
}

function formOf({ kind }: InvoiceTerms): SaleForm {
  if (isAdvanceKind(kind)) return 'advance';
  if (kind === 'UPR') return 'simplified';
  return kind.endsWith('ROZ') ? 'final' : 'standard';
}

function datesOf({ terms, relatives }: BookingCase): Record<'vat' | 'revenue', CalendarDate> {
  const { kind, issueDate, saleDate, corrects, isBackdated } = terms;
  const [original] = relatives.originals;
  if (!isCorrectionKind(kind)) {
    const isToEu = procedureOf(terms) === 'intra-eu-supply';
    const vat = isToEu ? intraEuTaxPoint(saleDate, issueDate).date : saleDate;
    return { vat, revenue: earlierOf(saleDate, issueDate) };
  }
  if (!isBackdated)
    return { vat: laterOf(issueDate, original?.vatDate ?? issueDate), revenue: issueDate };
  if (original) return { vat: original.vatDate, revenue: original.bookingDate };
  const cited = corrects[0]?.issueDate ?? issueDate;
  // A correction that states no date of sale has its own issue date in that place.
  return { vat: saleDate === issueDate ? cited : saleDate, revenue: earlierOf(saleDate, cited) };
}

export function draftESale(booking: BookingCase): UnissuedSale {
  const { terms, company, counterparty, choices, exchange, relatives } = booking;
  const { issueDate, saleDate, periodStart, currency, cashMethod, splitPayment } = terms;
  const totals = mergeByRate(
    totalsToBook(booking).map(({ rate, net, vat }) => ({ rate, net, vat, gross: add(net, vat) })),
  );
  const dates = datesOf(booking);
  const content = {
    form: formOf(terms),
    procedure: procedureOf(terms),
    issuer: issuerOf(company),
    party: partyOf({ ...counterparty, ...terms.party }),
    recipient: null,
    payer: null,
    buyerNumber: terms.number,
    eInvoice: originOf(booking),
    issueDate,
    saleDate,
    periodStart,
    vatDate: choices.vatDate ?? dates.vat,
    bookingDate: dates.revenue,
    ...paymentTermsOf(booking),
    currency,
    exchange,
    bankAccount: null,
    paidAtIssue: ZERO,
    cashMethod,
    reverseCharge: totals.some(({ rate }) => rate === REVERSE_CHARGE || rate === EU_SERVICES),
    splitPayment,
    exemptionBasis: terms.exemptionBasis,
    orderNumber: '',
    notes: '',
    pricing: 'net',
    vatMethod: 'total',
    lines: [],
    earlierAdvances: [],
    deductions: relatives.advances.map((family) => ({
      advance: cite(family[0]),
      totals: mergeByRate(family.flatMap((one) => one.totals)),
      booked: heldOn(ACCOUNTS.advancesReceived, 'credit', family),
    })),
    wholeTotals: totals,
    totals,
  } as const;
  if (!isCorrectionKind(terms.kind)) return { kind: 'sales-invoice', proForma: null, ...content };
  return {
    kind: 'sales-correction',
    corrects: relatives.originals.map(cite),
    rootId: null,
    earlierCorrections: [],
    reason: terms.description,
    cause: terms.isBackdated ? 'mistake' : 'later-event',
    linesBefore: [],
    wholeTotalsBefore: [],
    partyBefore: null,
    saleDateBefore: null,
    offsetAtIssue: ZERO,
    ...content,
  };
}

function rowsOf(total: ETotal, { terms, choices, exchange }: BookingCase): UndatedVatRow[] {
  const { rate, net, vat, homeVat } = total;
  if (rate === DEPOSIT || rate === UNTAXED || rate === FOREIGN_VAT) return [];
  const home = totalInHome({ rate, net, vat, gross: add(net, vat) }, exchange, 'net');
  if (rate !== MARGIN || choices.marginCost === null) {
    const stated = exchange ? homeVat : null;
    return [{ register: 'sales', rate, net: home.net, vat: stated ?? home.vat }];
  }
  // A sale at a loss is not taxed. A correction's cost is a difference, as its price is.
  const gained = subtract(home.net, choices.marginCost);
  const margin = isCorrectionKind(terms.kind) ? gained : hundredths(Math.max(0, gained));
  const taxed = fromGross(margin, STANDARD_RATE);
  const mark = terms.margin === 'travel' ? 'margin-travel' : 'margin-goods';
  return [{ register: 'sales', rate: STANDARD_RATE, net: taxed.net, vat: taxed.vat, mark }];
}

function bookingOf(sale: UnissuedSale, booking: BookingCase): Booking {
  const inHome = (amount: Amount): Amount => toHome(amount, sale.exchange?.incomeTax);
  const at = (wanted: RateCode): ReturnType<typeof sumTotals> =>
    sumTotals(sale.totals.filter(({ rate }) => rate === wanted));
  const whole = sumTotals(sale.totals);
  const vatRows = totalsToBook(booking).flatMap((total) => rowsOf(total, booking));
  const [gross, deposits] = [inHome(whole.gross), inHome(at(DEPOSIT).net)];
  const marginVat = sumOf(vatRows, ({ mark, vat }) => (mark ? vat : ZERO));
  const net = subtract(inHome(whole.net), add(deposits, marginVat));
  const advanced = sumOf(sale.deductions, ({ booked }) => booked);
  const earned =
    sale.form === 'advance' ? ACCOUNTS.advancesReceived : REVENUE_ACCOUNTS[booking.choices.revenue];
  return balanced({
    vatRows,
    postings: [
      debitTo(ACCOUNTS.advancesReceived, advanced),
      creditTo(earned, add(net, advanced)),
      creditTo(ACCOUNTS.deposits, deposits),
      creditTo(ACCOUNTS.deferredOutputVat, inHome(at(FOREIGN_VAT).vat)),
    ],
    debt: { ...debitTo(ACCOUNTS.customers, gross), foreign: whole.gross },
    totals: { net, vat: sumOf(vatRows, ({ vat }) => vat), gross },
  });
}

export function issueESale(
  identity: Identity,
  sale: UnissuedSale,
  booking: BookingCase,
): SalesDocument {
  const worth = bookingOf(sale, booking);
  if (booking.choices.isAtTill) {
    const entered = { date: sale.issueDate, mark: 'from-receipt' } as const;
    const restatedRows = worth.vatRows.map((row) => ({ ...row, ...entered }));
    const nothing = { vatRows: [], postings: [], openItems: [], restatedRows };
    return { ...identity, ...sale, booked: sumTotals([]), effects: nothing };
  }
  const effects = withDeferredRevenue(
    effectsOfBooking(identity.id, worth, sale, sale.party.id),
    sale,
  );
  return releasedIfLate(
    { ...identity, ...sale, booked: worth.totals, effects },
    booking.relatives,
    [ACCOUNTS.advancesReceived, 'credit'],
    REVENUE_ACCOUNTS[booking.choices.revenue],
  );
}
