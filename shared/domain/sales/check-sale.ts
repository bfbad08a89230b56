/** What the VAT Act asks of an invoice, as a flat run of named problems. Some are only warnings. */
import { daysBetween, type CalendarDate } from '#shared/core/dates';
import { HOME_CURRENCY, hundredths, type Amount, type Currency } from '#shared/core/money';
import { asWarning, at, problemIf, type Problem } from '#shared/core/result';
import { vatFilingDay, vatPeriodOf, type Company } from '../company/company';
import { HOME_COUNTRY } from '../counterparties/countries';
import { OTHER_EU_COUNTRIES } from '../counterparties/identifiers';
import { toHome } from '../currencies/exchange';
import { dateProblem, doubtDate, MOST_DAYS_BEFORE_SALE } from '../documents/dates';
import { sumTotals } from '../vat/calculator';
import { DEPOSIT, EXEMPT, isPercentage } from '../vat/rates';
import { leftOfAdvance, leftOfOrder } from './advances';
import { checkExtras, checkLineExtras } from './check-extras';
import { hasDeliveries } from './deliveries';
import type { InvoiceTerms } from './draft-invoice';
import type { AdvancePart, SalesLineTerms, UnissuedInvoice, UnissuedSale } from './invoice';
import { isDelivered } from './order';
import { vatDatesOf } from './placement';
import { saleProblem } from './problems';
import { isMargin, isOnMargin } from './procedures';
import { totalsOfLines, type AdvanceTerms } from './sale-state';

/** VAT Act, art. 106e ust. 5 pkt 3, unchanged since 2014-01-01. */
const SIMPLIFIED_LIMITS: Readonly<Record<Currency, Amount>> = {
  PLN: hundredths(450_00),
  EUR: hundredths(100_00),
};
/** A tax point further than this from both of an invoice's dates is most likely a slip. */
const USUAL_DAYS_TO_TAX_POINT = 200;

function lineProblems(
  lines: readonly SalesLineTerms[],
  field: string,
  isWrong: (line: SalesLineTerms) => boolean,
  problem: Problem,
): Problem[] {
  return lines.flatMap((line, index) =>
    isWrong(line) ? [at(`lines.${index}.${field}`, problem)] : [],
  );
}

export function checkRatesOfFirm(lines: readonly SalesLineTerms[], company: Company): Problem[] {
  if (company.vatStatus === 'active') return [];
  return lineProblems(
    lines,
    'rate',
    ({ rate }) => isPercentage(rate),
    saleProblem('exempt-firm-charges-vat'),
  );
}

/** Only returned containers, and the lines of a discount or a credit note, count down. */
function checkQuantities(sale: UnissuedSale, mayBeZero: boolean): Problem[] {
  const mayCountDown = sale.form === 'discount' || sale.kind === 'accounting-note';
  const isWrong = ({ quantity, rate }: SalesLineTerms): boolean =>
    quantity === '0' ? !mayBeZero : quantity.startsWith('-') && rate !== DEPOSIT && !mayCountDown;
  return lineProblems(sale.lines, 'quantity', isWrong, saleProblem('zero-quantity'));
}

function checkMargin({ procedure, lines }: UnissuedSale): Problem[] {
  if (!isMargin(procedure)) return [];
  const isTaxed = (line: SalesLineTerms): boolean => isOnMargin(line, procedure);
  return [
    ...lineProblems(
      lines,
      'cost',
      (line) => isTaxed(line) && line.cost === undefined,
      saleProblem('margin-needs-cost'),
    ),
    ...lineProblems(
      lines,
      'rate',
      (line) => isTaxed(line) && !isPercentage(line.rate),
      saleProblem('margin-needs-rate'),
    ),
  ];
}

export function checkAdvance(sale: UnissuedSale, terms: AdvanceTerms): Problem[] {
  const { amount, others, finals = [] } = terms;
  if (isDelivered(sale.lines, finals)) return [at('advanceAmount', saleProblem('order-invoiced'))];
  const left = leftOfOrder(totalsOfLines(sale), others, finals);
  const most = sumTotals(left).gross;
  const exceeds = amount > most || left.some(({ gross }) => gross < 0);
  const shown = hundredths(Math.max(0, most));
  return problemIf(exceeds, 'advanceAmount', () =>
    saleProblem('advance-exceeds-order', shown, sale.currency),
  );
}

/** What holds for an invoice and for its correction alike. */
export function checkSale(sale: UnissuedSale, company: Company): Problem[] {
  const { party, lines } = sale;
  const isExempt = lines.some((line) => line.rate === EXEMPT);
  return [
    ...problemIf(company.street === '' && company.city === '', '', () =>
      saleProblem('seller-needs-address'),
    ),
    ...problemIf(party.city === '' && sale.form !== 'simplified', 'counterpartyId', () =>
      saleProblem('buyer-needs-address'),
    ),
    ...problemIf(sale.dueDate < sale.issueDate, 'dueDate', () => dateProblem('due-before-issue')),
    ...problemIf(isExempt && sale.exemptionBasis === '', 'exemptionBasis', () =>
      saleProblem('exemption-needs-basis'),
    ),
    ...checkQuantities(sale, sale.kind === 'sales-correction'),
    ...checkMargin(sale),
    ...checkExtras(sale),
    ...checkLineExtras(sale, sale.kind === 'sales-correction' ? sale.linesBefore.length : 0),
  ];
}

function checkProcedure({ procedure, party, lines }: UnissuedInvoice, company: Company): Problem[] {
  const isOpenToExempt = procedure === 'domestic' || procedure === 'services-abroad';
  // A new means of transport is supplied at 0% to anyone in another EU country (art. 13 ust. 2 pkt 4).
  const isOfVehicles =
    OTHER_EU_COUNTRIES.includes(party.country) && lines.every(({ newVehicle }) => newVehicle);
  const lacksEuNumber = !isOfVehicles && (party.kind !== 'eu' || party.taxId === '');
  const isAtHome = party.country === HOME_COUNTRY;
  const isInEu = isAtHome || OTHER_EU_COUNTRIES.includes(party.country);
  return [
    ...problemIf(company.vatStatus === 'exempt' && !isOpenToExempt, 'procedure', () =>
      saleProblem('exempt-firm-procedure'),
    ),
    ...problemIf(procedure === 'intra-eu-supply' && lacksEuNumber, 'counterpartyId', () =>
      saleProblem('intra-eu-needs-number'),
    ),
    ...problemIf(procedure === 'export' && isInEu, 'counterpartyId', () =>
      asWarning(saleProblem('export-inside-eu')),
    ),
    ...problemIf(procedure === 'services-abroad' && isAtHome, 'counterpartyId', () =>
      asWarning(saleProblem('services-abroad-at-home')),
    ),
  ];
}

function checkSimplified(invoice: UnissuedInvoice): Problem[] {
  const { form, procedure, party } = invoice;
  if (
    form !== 'simplified' ||
    procedure !== 'domestic' ||
    party.taxId === '' ||
    party.country !== HOME_COUNTRY
  ) {
    return [at('simplified', saleProblem('simplified-not-allowed'))];
  }
  return checkSimplifiedLimit(invoice, 'simplified');
}

export function checkSimplifiedLimit(
  { wholeTotals, currency, exchange }: UnissuedSale,
  field: string,
): Problem[] {
  const { gross } = sumTotals(wholeTotals.filter(({ rate }) => rate !== DEPOSIT));
  const unit = currency in SIMPLIFIED_LIMITS ? currency : HOME_CURRENCY;
  const limit = SIMPLIFIED_LIMITS[unit] ?? hundredths(0);
  const compared = unit === currency ? gross : toHome(gross, exchange?.vat);
  return problemIf(compared > limit, field, () =>
    saleProblem('simplified-over-limit', limit, unit),
  );
}

/** An advance is taken off only at its own rates, so a buyer could be billed for what was paid. */
export function doubtAdvancesLeft(
  { wholeTotals, deductions, currency }: UnissuedSale,
  available: readonly AdvancePart[],
  field: string,
): Problem[] {
  const billed = wholeTotals.filter(({ rate, gross }) => rate !== DEPOSIT && gross > 0);
  if (billed.length === 0) return [];
  return available.flatMap((part) =>
    leftOfAdvance(part, deductions).totals.flatMap(({ rate, gross }) =>
      problemIf(gross > 0 && !billed.some((total) => total.rate === rate), field, () =>
        asWarning(saleProblem('advance-left-open', part.advance.number, gross, currency, rate)),
      ),
    ),
  );
}

function checkAdvances(
  invoice: UnissuedInvoice,
  { advance, availableAdvances }: InvoiceTerms,
): Problem[] {
  if (!advance && availableAdvances.length === 0) return [];
  const { procedure, saleDate, issueDate, deductions } = invoice;
  if (procedure === 'intra-eu-supply') return [at('procedure', saleProblem('advance-intra-eu'))];
  if (advance) {
    return [
      ...problemIf(advance.amount === 0, 'advanceAmount', () => saleProblem('advance-is-nothing')),
      ...checkAdvance(invoice, advance),
      ...problemIf(saleDate > issueDate, 'saleDate', () => saleProblem('advance-not-received')),
    ];
  }
  return availableAdvances.flatMap(({ advance: { id, number, issueDate: advanced } }) => [
    ...problemIf(!deductions.some((part) => part.advance.id === id), 'advanceIds', () =>
      saleProblem('advance-unused', number),
    ),
    ...problemIf(advanced > issueDate, 'advanceIds', () =>
      saleProblem('advance-after-invoice', number),
    ),
  ]);
}

/** A document of today that changes a return already due is worth a second look. */
export function doubtFiledPeriod(
  { kind, issueDate, totals }: UnissuedSale,
  vatDate: CalendarDate,
  company: Company,
  today: CalendarDate,
): Problem[] {
  const period = vatPeriodOf(company, vatDate);
  const isTaxed = company.vatStatus === 'active' && kind.startsWith('sales-') && totals.length > 0;
  const isFiled = isTaxed && issueDate > period.to && today > vatFilingDay(period);
  return problemIf(isFiled, 'saleDate', () => asWarning(saleProblem('vat-period-filed', vatDate)));
}

function doubtDetails({
  kind,
  form,
  party,
  paymentMethod,
  bankAccount,
  paidAtIssue,
  extras,
}: UnissuedInvoice): Problem[] {
  const isIncomplete =
    form !== 'simplified' && party.city !== '' && party.street === '' && party.postalCode === '';
  const lacksAccount =
    paymentMethod === 'transfer' &&
    !bankAccount &&
    !extras?.factorAccounts &&
    !extras?.accounts &&
    paidAtIssue === 0 &&
    kind !== 'accounting-note';
  return [
    ...problemIf(isIncomplete, 'counterpartyId', () =>
      asWarning(saleProblem('buyer-address-incomplete')),
    ),
    ...problemIf(lacksAccount, 'bankAccountId', () =>
      asWarning(saleProblem('transfer-without-account')),
    ),
  ];
}

function doubtDates(
  { issueDate, saleDate, periodStart, vatDate, kind, lines }: UnissuedInvoice,
  company: Company,
  today: CalendarDate,
): Problem[] {
  const doubts = doubtDate('issueDate', issueDate, company.startDate, today);
  if (saleDate < issueDate && doubts.length === 0)
    doubts.push(...doubtDate('saleDate', saleDate, company.startDate, today));
  // An invoice that names its period may come long before that period ends (art. 106i ust. 8).
  const isEarly =
    kind === 'sales-invoice' &&
    daysBetween(issueDate, periodStart ?? saleDate) > MOST_DAYS_BEFORE_SALE;
  const isFar = [issueDate, saleDate].every(
    (date) => Math.abs(daysBetween(date, vatDate)) > USUAL_DAYS_TO_TAX_POINT,
  );
  return [
    ...doubts,
    ...lines.flatMap(({ delivery }, index) => {
      if (!delivery) return [];
      const field = `lines.${index}.delivery.date`;
      if (delivery.date < issueDate)
        return doubtDate(field, delivery.date, company.startDate, issueDate);
      return problemIf(daysBetween(issueDate, delivery.date) > MOST_DAYS_BEFORE_SALE, field, () =>
        asWarning(saleProblem('issued-too-early', MOST_DAYS_BEFORE_SALE)),
      );
    }),
    ...problemIf(isEarly, 'saleDate', () =>
      asWarning(saleProblem('issued-too-early', MOST_DAYS_BEFORE_SALE)),
    ),
    ...problemIf(isFar, 'vatDate', () => asWarning(saleProblem('unusual-vat-date'))),
  ];
}

export function checkInvoice(
  invoice: UnissuedInvoice,
  terms: InvoiceTerms,
  company: Company,
  today: CalendarDate,
): Problem[] {
  const { periodStart, saleDate } = invoice;
  const [vatDate = invoice.vatDate] = hasDeliveries(invoice) ? vatDatesOf(invoice) : [];
  return [
    ...checkSale(invoice, company),
    ...checkRatesOfFirm(invoice.lines, company),
    ...checkProcedure(invoice, company),
    ...(terms.simplified ? checkSimplified(invoice) : []),
    ...checkAdvances(invoice, terms),
    ...doubtAdvancesLeft(invoice, terms.availableAdvances, 'advanceIds'),
    ...problemIf(periodStart !== null && periodStart > saleDate, 'periodStart', () =>
      saleProblem('period-ends-before-start'),
    ),
    ...doubtDates(invoice, company, today),
    ...doubtFiledPeriod(invoice, vatDate, company, today),
    ...doubtDetails(invoice),
  ];
}
