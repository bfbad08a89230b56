/** From what the user entered to the content of an invoice that the VAT Act allows. */
import { daysBetween, earlierOf, type CalendarDate } from '#shared/core/dates';
import { HOME_CURRENCY, ZERO } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, asWarning, at, defineProblems, refuseAll } from '#shared/core/result';
import type { Problem, Result } from '#shared/core/result';
import { issuerOf, type Company } from '../company/company';
import type { Party } from '../counterparties/counterparty';
import type { Unissued } from '../documents/base';
import { dateProblem, doubtDate, MOST_DAYS_BEFORE_SALE } from '../documents/dates';
import { valueLines } from '../documents/lines';
import type { PaymentMethod } from '../money/payment-methods';
import { sumTotals, totalsByRate, type PricingRule } from '../vat/calculator';
import { EXEMPT, isPercentage, type RateCode } from '../vat/rates';
import type { PrintedBankAccount, SalesInvoice, SalesLineTerms } from './invoice';

export interface InvoiceTerms extends PricingRule {
  readonly party: Party;
  readonly issueDate: CalendarDate;
  readonly saleDate: CalendarDate;
  readonly dueDate: CalendarDate;
  readonly paymentMethod: PaymentMethod;
  readonly bankAccount: PrintedBankAccount | null;
  readonly paidNow: boolean;
  readonly splitPayment: boolean;
  readonly exemptionBasis: string;
  readonly notes: string;
  readonly lines: readonly SalesLineTerms[];
}

const problem = defineProblems({
  'exemption-needs-basis': () =>
    phrase(
      'Pozycja zwolniona z VAT wymaga podstawy prawnej zwolnienia.',
      'An exempt line needs the legal basis of the exemption.',
    ),
  'exempt-firm-charges-vat': () =>
    phrase(
      'Firma zwolniona z VAT wystawia faktury ze stawką „zw”.',
      'A VAT-exempt firm invoices at the rate “zw”.',
    ),
  'seller-needs-address': () =>
    phrase(
      'Faktura musi zawierać adres sprzedawcy. Uzupełnij go w ustawieniach firmy.',
      'An invoice must show the seller’s address. Add it in the company settings.',
    ),
  'buyer-needs-address': () =>
    phrase(
      'Faktura musi zawierać adres nabywcy. Uzupełnij go w danych kontrahenta.',
      'An invoice must show the buyer’s address. Add it to the counterparty.',
    ),
  'zero-quantity': () => phrase('Wpisz ilość większą od zera.', 'Type a quantity above zero.'),
  'issued-too-early': () =>
    phrase(
      `Faktury co do zasady nie wystawia się wcześniej niż ${MOST_DAYS_BEFORE_SALE} dni przed sprzedażą.`,
      `As a rule, an invoice is not issued more than ${MOST_DAYS_BEFORE_SALE} days before the sale.`,
    ),
});

/** The legal basis to print: none without an exempt line, and an exempt firm's own by default. */
export function exemptionBasisFor(
  lines: readonly SalesLineTerms[],
  typed: string,
  company: Company,
): string {
  if (!lines.some((line) => line.rate === EXEMPT)) return '';
  return typed === '' && company.vatStatus === 'exempt' ? company.exemptionBasis : typed;
}

/** What art. 106e asks of an invoice and of its correction alike. */
export function checkSale(
  terms: Pick<InvoiceTerms, 'party' | 'issueDate' | 'dueDate' | 'lines' | 'exemptionBasis'>,
  company: Company,
): Problem[] {
  const { party, lines } = terms;
  const problems: Problem[] = [];
  if (company.street === '' && company.city === '') problems.push(problem('seller-needs-address'));
  if (party.city === '') problems.push(at('counterpartyId', problem('buyer-needs-address')));
  if (terms.dueDate < terms.issueDate) {
    problems.push(at('dueDate', dateProblem('due-before-issue')));
  }
  if (lines.some((line) => line.rate === EXEMPT) && terms.exemptionBasis === '') {
    problems.push(at('exemptionBasis', problem('exemption-needs-basis')));
  }
  return problems;
}

export function checkRatesOfFirm(lines: readonly SalesLineTerms[], company: Company): Problem[] {
  if (company.vatStatus === 'active') return [];
  return lines.flatMap(({ rate }, index) =>
    isPercentage(rate) ? [at(`lines.${index}.rate`, problem('exempt-firm-charges-vat'))] : [],
  );
}

function checkNewLines(lines: readonly SalesLineTerms[], company: Company): Problem[] {
  const empty = lines.flatMap(({ quantity }, index) =>
    quantity === '0' ? [at(`lines.${index}.quantity`, problem('zero-quantity'))] : [],
  );
  return [...empty, ...checkRatesOfFirm(lines, company)];
}

export function composeInvoice(
  terms: InvoiceTerms,
  company: Company,
  ratesInForce: readonly RateCode[],
): Result<Unissued<SalesInvoice>> {
  const { paidNow, ...entered } = terms;
  const exemptionBasis = exemptionBasisFor(terms.lines, terms.exemptionBasis, company);
  const lines = valueLines(terms.lines, ratesInForce);
  const problems = [
    ...checkSale({ ...terms, exemptionBasis }, company),
    ...checkNewLines(terms.lines, company),
    ...(lines.ok ? [] : lines.problems),
  ];
  if (!lines.ok || problems.length > 0) return refuseAll(problems);

  const totals = totalsByRate(lines.value, terms);
  return accept({
    ...entered,
    kind: 'sales-invoice',
    currency: HOME_CURRENCY,
    issuer: issuerOf(company),
    // VAT falls due on delivery, or on a payment that comes before it (VAT Act, art. 19a ust. 1, 8).
    vatDate: paidNow ? earlierOf(terms.saleDate, terms.issueDate) : terms.saleDate,
    // Revenue arises on delivery, but no later than the invoice (PIT Act, art. 14 ust. 1c; CIT Act,
    // art. 12 ust. 3a).
    bookingDate: earlierOf(terms.saleDate, terms.issueDate),
    paidAtIssue: paidNow ? sumTotals(totals).gross : ZERO,
    exemptionBasis,
    lines: lines.value,
    totals,
  });
}

export function doubtInvoice(
  { issueDate, saleDate }: Unissued<SalesInvoice>,
  company: Company,
  today: CalendarDate,
): Problem[] {
  const doubts = doubtDate('issueDate', issueDate, company.startDate, today);
  if (saleDate < issueDate && doubts.length === 0) {
    doubts.push(...doubtDate('saleDate', saleDate, company.startDate, today));
  }
  if (daysBetween(issueDate, saleDate) > MOST_DAYS_BEFORE_SALE) {
    doubts.push(asWarning(at('saleDate', problem('issued-too-early'))));
  }
  return doubts;
}
