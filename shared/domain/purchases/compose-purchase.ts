/**
 * A purchase is entered by lines, or by totals per rate. Totals are booked as the supplier
 * printed them: VAT that is a few grosz off our own sum is the supplier's rounding, not an error.
 */
import { groupBy } from '#shared/core/collections';
import { daysBetween, laterOf, monthOf, type CalendarDate } from '#shared/core/dates';
import { add, formatMoney, HOME_CURRENCY, magnitude, subtract, sumOf } from '#shared/core/money';
import { MAXIMUM_AMOUNT, type Amount } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, asWarning, at, defineProblems, refuse, refuseAll } from '#shared/core/result';
import type { Problem, Result } from '#shared/core/result';
import type { Company } from '../company/company';
import type { Party } from '../counterparties/counterparty';
import type { Citation, Unissued } from '../documents/base';
import { dateProblem, doubtDate, MOST_DAYS_BEFORE_SALE } from '../documents/dates';
import { lineProblem, valueLines } from '../documents/lines';
import type { PaymentMethod } from '../money/payment-methods';
import { fromNet, mergeByRate, sumTotals, totalsByLine } from '../vat/calculator';
import type { PricingRule } from '../vat/calculator';
import { carriesVat, type RateCode } from '../vat/rates';
import type { Purchase, PurchaseLine, PurchaseLineTerms, PurchasePart } from './purchase';

export type PartTerms = Omit<PurchasePart, 'gross'>;

export interface PurchaseTerms extends PricingRule {
  readonly party: Party;
  readonly supplierNumber: string;
  readonly corrects: readonly Citation[];
  readonly issueDate: CalendarDate;
  readonly saleDate: CalendarDate;
  readonly receivedDate: CalendarDate;
  readonly dueDate: CalendarDate;
  readonly paymentMethod: PaymentMethod;
  readonly description: string;
  readonly content: { lines: readonly PurchaseLineTerms[] } | { parts: readonly PartTerms[] };
}

/** More than this between the typed VAT and the rate's own is likelier a slip than rounding. */
const ROUNDING_TOLERANCE = 10;

const problem = defineProblems({
  'received-before-issue': () =>
    phrase(
      'Data wpływu nie może być wcześniejsza niż data wystawienia.',
      'The date received cannot be earlier than the issue date.',
    ),
  'no-amounts': () => phrase('Wpisz kwoty z faktury.', 'Type the invoice’s amounts.'),
  'vat-at-untaxed-rate': () =>
    phrase('Przy tej stawce VAT musi wynosić 0.', 'At this rate the VAT must be 0.'),
  'negative-purchase': () =>
    phrase(
      'Kwota ujemna to korekta. Otwórz korygowaną fakturę i wybierz „Dodaj korektę”.',
      'A negative total is a correction. Open the invoice it corrects and choose “Add correction”.',
    ),
  'vat-differs-from-rate': (typed: Amount, expected: Amount) =>
    phrase(
      `Wpisany VAT to ${formatMoney(typed, 'pl')}, a ze stawki wynika ${formatMoney(expected, 'pl')}.`,
      `The VAT typed is ${formatMoney(typed, 'en')}, but the rate gives ${formatMoney(expected, 'en')}.`,
    ),
});

interface Content {
  readonly lines: readonly PurchaseLine[];
  readonly parts: readonly PurchasePart[];
}

function fromLines(
  entered: readonly PurchaseLineTerms[],
  rule: PricingRule,
  rates: readonly RateCode[],
): Result<Content> {
  const lines = valueLines(entered, rates);
  if (!lines.ok) return lines;
  const groups = groupBy(totalsByLine(lines.value, rule), (line) => line.rate + line.category);
  const parts = [...groups.values()].flatMap((group) =>
    group[0] ? [{ rate: group[0].rate, category: group[0].category, ...sumTotals(group) }] : [],
  );
  return accept({ lines: lines.value, parts });
}

function fromParts(entered: readonly PartTerms[], rates: readonly RateCode[]): Result<Content> {
  const problems = entered.flatMap(({ rate, vat }, index) => {
    if (!rates.includes(rate)) {
      return [at(`parts.${index}.rate`, lineProblem('rate-not-in-force', rate))];
    }
    if (vat === 0 || carriesVat(rate)) return [];
    return [at(`parts.${index}.vat`, problem('vat-at-untaxed-rate'))];
  });
  if (problems.length > 0) return refuseAll(problems);
  if (entered.every(({ net, vat }) => net === 0 && vat === 0)) {
    return refuse(problem('no-amounts'), 'parts');
  }
  if (sumOf(entered, (part) => magnitude(part.net)) > MAXIMUM_AMOUNT) {
    return refuse(lineProblem('document-too-large'), 'parts');
  }
  const parts = entered.map((part) => ({ ...part, gross: add(part.net, part.vat) }));
  return accept({ lines: [], parts });
}

export function composePurchase(
  terms: PurchaseTerms,
  deductsVat: boolean,
  rates: readonly RateCode[],
): Result<Unissued<Purchase>> {
  const { content: entered, ...header } = terms;
  const { issueDate, saleDate, receivedDate } = terms;
  const isCorrection = terms.corrects.length > 0;
  const content =
    'lines' in entered ? fromLines(entered.lines, terms, rates) : fromParts(entered.parts, rates);
  const problems: Problem[] = content.ok ? [] : [...content.problems];
  if (receivedDate < issueDate) problems.push(at('receivedDate', problem('received-before-issue')));
  if (terms.dueDate < issueDate) problems.push(at('dueDate', dateProblem('due-before-issue')));
  for (const { issueDate: corrected } of terms.corrects) {
    if (issueDate < corrected)
      problems.push(at('issueDate', dateProblem('correction-before-original', corrected)));
  }
  if (!content.ok || problems.length > 0) return refuseAll(problems);
  const totals = mergeByRate(content.value.parts);
  if (!isCorrection && sumTotals(totals).gross < 0) {
    return refuse(problem('negative-purchase'), 'lines' in entered ? 'lines' : 'parts');
  }
  return accept({
    ...header,
    ...content.value,
    kind: isCorrection ? 'purchase-correction' : 'purchase-invoice',
    currency: HOME_CURRENCY,
    // VAT is deductible once the sale has happened and the invoice has come (art. 86 ust. 10, 10b).
    vatDate: laterOf(saleDate, receivedDate),
    // The cost belongs to the month of the invoice, even if the invoice comes later.
    bookingDate: monthOf(receivedDate) === monthOf(issueDate) ? receivedDate : issueDate,
    deductsVat,
    totals,
  });
}

export function doubtPurchase(
  purchase: Unissued<Purchase>,
  company: Company,
  today: CalendarDate,
): Problem[] {
  const doubts = [
    ...doubtDate('issueDate', purchase.issueDate, company.startDate, today),
    ...doubtDate('receivedDate', purchase.receivedDate, company.startDate, today),
  ].slice(0, 1);
  // The sale date can put off the deduction, so a slip in its year would hide the VAT for years.
  if (daysBetween(purchase.issueDate, purchase.saleDate) > MOST_DAYS_BEFORE_SALE) {
    doubts.push(...doubtDate('saleDate', purchase.saleDate, company.startDate, today));
  }
  if (purchase.lines.length > 0) return doubts;
  purchase.parts.forEach(({ net, vat, rate }, index) => {
    const expected = fromNet(net, rate).vat;
    if (magnitude(subtract(vat, expected)) <= ROUNDING_TOLERANCE) return;
    const doubt = problem('vat-differs-from-rate', vat, expected);
    doubts.push(asWarning(at(`parts.${index}.vat`, doubt)));
  });
  return doubts;
}
