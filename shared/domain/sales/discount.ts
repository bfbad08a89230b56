/**
 * One correction that lowers many invoices of one buyer, as for a volume rebate (VAT Act, art. 106j
 * ust. 3). It is shared among the rates in proportion to what those invoices came to.
 */
import { groupBy, pick } from '#shared/core/collections';
import { laterOf, type CalendarDate } from '#shared/core/dates';
import type { DecimalText } from '#shared/core/decimal';
import type { Id } from '#shared/core/ids';
import {
  apportion,
  negate,
  roundToAmount,
  sumOf,
  toDecimal,
  ZERO,
  type Amount,
} from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { asWarning, at, defineProblems, problemIf, type Problem } from '#shared/core/result';
import { issuerOf, type Company } from '../company/company';
import type { Party } from '../counterparties/counterparty';
import type { Exchange } from '../currencies/exchange';
import { dateProblem, doubtDate } from '../documents/dates';
import { cite } from '../documents/document';
import { totalsByLine, totalsByRate, type PricingRule } from '../vat/calculator';
import { compareRates, DEPOSIT } from '../vat/rates';
import { checkSale } from './check-sale';
import { exceedsInvoices, type GivenDiscount } from './discount-room';
import { isReverseCharged } from './draft-invoice';
import { latestOf, type SaleHistory, type SalesLine, type UnissuedCorrection } from './invoice';
import { lastTaxPoint } from './placement';
import { isMargin } from './procedures';

export interface DiscountTerms extends Pick<PricingRule, 'pricing'> {
  readonly party: Party;
  readonly issueDate: CalendarDate;
  readonly dueDate: CalendarDate;
  readonly reason: string;
  readonly notes: string;
  /** A percentage of each invoice, or one amount in all, net or gross as `pricing` says. */
  readonly size: { readonly percent: DecimalText } | { readonly amount: Amount };
  readonly exchange: Exchange | null;
  /** The records merged with the buyer's, whose invoices are the buyer's too. */
  readonly buyerIds?: readonly Id[];
  /** The discounts that these invoices have had. */
  readonly earlier?: readonly GivenDiscount[];
  /** At least one. */
  readonly sales: readonly [SaleHistory, ...SaleHistory[]];
}

const LINE_NAMES = { goods: 'Rabat do dostaw towarów', service: 'Rabat do usług' } as const;

export const discountProblem = defineProblems({
  'discounted-before': (number: string) =>
    phrase(
      `Część tych faktur obniżyła już korekta zbiorcza ${number}. Nowy rabat liczy się od wartości sprzed niej.`,
      `The collective correction ${number} has already lowered some of these invoices. The new discount is worked out on their value before it.`,
    ),
  'discount-too-large': () =>
    phrase(
      'Rabat nie może przekroczyć wartości wybranych faktur, pomniejszonej o wcześniejsze rabaty.',
      'The discount cannot exceed the chosen invoices, less earlier discounts.',
    ),
  'discount-is-nothing': () =>
    phrase('Wpisz rabat większy od zera.', 'Type a discount above zero.'),
  'discount-not-for': (number: string) =>
    phrase(
      `Faktury ${number} nie można objąć tym rabatem. Obejmuje on faktury jednego nabywcy i płatnika, w jednej walucie, bez zaliczkowych i marży.`,
      `Invoice ${number} cannot be part of this discount. It covers invoices of one buyer and payer, in one currency, except advance and margin ones.`,
    ),
});

/** What the invoices now come to, for each rate and kind of revenue. */
function basesOf({
  sales,
  pricing,
}: DiscountTerms): (Pick<SalesLine, 'rate' | 'kind'> & { base: Amount })[] {
  const lines = sales
    .map(latestOf)
    .flatMap((sale) => totalsByLine(sale.lines, sale))
    .filter(({ rate }) => rate !== DEPOSIT);
  return [...groupBy(lines, ({ rate, kind }) => `${rate} ${kind}`).values()]
    .flatMap((group) =>
      group[0]
        ? [
            {
              rate: group[0].rate,
              kind: group[0].kind,
              base: sumOf(group, (line) => line[pricing]),
            },
          ]
        : [],
    )
    .sort((left, right) => compareRates(left.rate, right.rate));
}

function linesOf(terms: DiscountTerms): SalesLine[] {
  const { size } = terms;
  const bases = basesOf(terms);
  const amounts =
    'amount' in size
      ? apportion(
          size.amount,
          bases.map(({ base }) => base),
        )
      : bases.map(({ base }) => roundToAmount(toDecimal(base).times(size.percent).div(100)));
  return bases.flatMap(({ rate, kind }, index) => {
    const amount = amounts[index] ?? ZERO;
    const figures = {
      quantity: '-1',
      price: toDecimal(amount).toFixed(),
      discount: '0',
      value: negate(amount),
    };
    const line = {
      itemId: null,
      name: LINE_NAMES[kind],
      unit: '',
      rate,
      kind,
      gtu: '',
      pkwiu: '',
      ean: '',
      ...figures,
    };
    return amount === 0 ? [] : [line];
  });
}

/** Like `draftInvoice`, it checks nothing. */
export function draftDiscount(terms: DiscountTerms, company: Company): UnissuedCorrection {
  const { party, issueDate, pricing, sales } = terms;
  const saleDates = sales
    .map(latestOf)
    .flatMap(({ lines, saleDate }) => lines.map(({ delivery }) => delivery?.date ?? saleDate))
    .sort();
  const lines = linesOf(terms);
  const totals = totalsByRate(lines, { pricing, vatMethod: 'total' });
  const exemptionBases = new Set(
    sales.map((sale) => latestOf(sale).exemptionBasis).filter(Boolean),
  );
  return {
    ...pick(terms, ['party', 'issueDate', 'dueDate', 'reason', 'notes', 'pricing', 'exchange']),
    ...pick(latestOf(sales[0]), ['currency', 'procedure', 'payer', 'paymentMethod', 'bankAccount']),
    kind: 'sales-correction',
    form: 'discount',
    cause: 'later-event',
    issuer: issuerOf(company),
    recipient: null,
    partyBefore: null,
    saleDateBefore: null,
    offsetAtIssue: ZERO,
    buyerNumber: '',
    periodStart: saleDates[0] ?? issueDate,
    saleDate: saleDates.at(-1) ?? issueDate,
    // It cannot lower VAT that is not yet due.
    vatDate: sales.reduce((date, sale) => laterOf(date, lastTaxPoint(sale)), issueDate),
    bookingDate: issueDate,
    vatMethod: 'total',
    paidAtIssue: ZERO,
    cashMethod: company.cashMethod,
    reverseCharge: isReverseCharged(lines, party),
    splitPayment: false,
    exemptionBasis: [...exemptionBases].join('; '),
    orderNumber: '',
    corrects: sales.map(({ invoice }) => cite(invoice)),
    rootId: null,
    earlierCorrections: [],
    earlierAdvances: [],
    deductions: [],
    linesBefore: [],
    wholeTotalsBefore: [],
    lines,
    wholeTotals: totals,
    totals,
  };
}

/** Whether an invoice is of a sort that a discount can lower at all. */
export function takesDiscount({ invoice }: SaleHistory): boolean {
  return (
    invoice.kind === 'sales-invoice' &&
    invoice.form !== 'advance' &&
    !isMargin(invoice.procedure) &&
    invoice.buyerNumber === ''
  );
}

export function checkDiscount(
  discount: UnissuedCorrection,
  terms: DiscountTerms,
  company: Company,
  today: CalendarDate,
): Problem[] {
  const { issueDate, currency, party, payer } = discount;
  const { buyerIds = [], earlier = [] } = terms;
  const strangers = terms.sales.filter((sale) => {
    const { invoice } = sale;
    const isSameBuyer =
      [party.id, ...buyerIds].includes(invoice.party.id) ||
      (party.taxId !== '' && invoice.party.taxId === party.taxId);
    return (
      !takesDiscount(sale) ||
      !isSameBuyer ||
      invoice.currency !== currency ||
      invoice.payer?.id !== payer?.id
    );
  });
  const lastIssued =
    terms.sales
      .map((sale) => latestOf(sale).issueDate)
      .sort()
      .at(-1) ?? issueDate;
  const given = negate(sumOf(discount.lines, (line) => line.value));
  const field = 'amount' in terms.size ? 'amount' : 'percent';
  return [
    ...strangers.map(({ invoice }) =>
      at('invoiceIds', discountProblem('discount-not-for', invoice.number)),
    ),
    ...problemIf(given <= 0, field, () => discountProblem('discount-is-nothing')),
    ...problemIf(exceedsInvoices(discount, terms.sales, earlier), field, () =>
      discountProblem('discount-too-large'),
    ),
    ...earlier
      .map((one) => one.discount)
      .filter((one) => latestOf(one).wholeTotals.some(({ gross }) => gross !== 0))
      .slice(-1)
      .map(({ invoice }) =>
        asWarning(at('invoiceIds', discountProblem('discounted-before', invoice.number))),
      ),
    ...problemIf(issueDate < lastIssued, 'issueDate', () =>
      dateProblem('correction-before-original', lastIssued),
    ),
    ...checkSale(discount, company),
    ...doubtDate('issueDate', issueDate, company.startDate, today),
  ];
}
