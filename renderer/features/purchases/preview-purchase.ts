/** The purchase that the form's values make so far, by the same rules that will book it. */
import type { Setup } from '#shared/books/company/queries';
import { isPresent } from '#shared/core/collections';
import { parseDate } from '#shared/core/dates';
import { Decimal, parseDecimal } from '#shared/core/decimal';
import { HOME_CURRENCY, MAXIMUM_AMOUNT, ZERO } from '#shared/core/money';
import { exchangeOf } from '#shared/domain/currencies/exchange';
import {
  deductionOf,
  draftPurchase,
  type PartTerms,
  type PurchaseTerms,
} from '#shared/domain/purchases/draft-purchase';
import type {
  PurchaseLineTerms,
  SettledAdvance,
  UnissuedPurchase,
} from '#shared/domain/purchases/purchase';
import { readAmount } from '../../components/form/typed';
import { NOBODY } from '../counterparties/nobody';
import { readLine } from '../documents/line-values';
import { readRate } from '../money/rate-values';
import {
  isLeftOut,
  type PartValues,
  type PurchaseLineValues,
  type PurchaseValues,
} from './purchase-values';

function readPart({ rate, category, ...typed }: PartValues): PartTerms | null {
  const net = readAmount(typed.net);
  return net === null ? null : { rate, category, net, vat: readAmount(typed.vat) };
}

/** Read as the books will read it, so that a correction finds the same line of its invoice. */
function readPurchaseLine(typed: PurchaseLineValues): PurchaseLineTerms | null {
  const line = readLine(typed);
  return line && { ...line, grade: line.grade.trim() || undefined };
}

export function previewPurchase(
  values: PurchaseValues,
  { today }: Setup,
  settledAdvances: readonly SettledAdvance[] = [],
  earlier: readonly UnissuedPurchase[] = [],
): UnissuedPurchase {
  const { procedure, isAdvance, currency, pricing, vatMethod, paymentMethod, customs } = values;
  const issueDate = parseDate(values.issueDate) ?? today;
  const exchange = exchangeOf(
    currency,
    readRate(values.vatExchangeRate),
    readRate(values.incomeTaxExchangeRate),
  );
  const percent = (parseDecimal(values.deductionPercent) ?? new Decimal(0)).clamp(0, 100);
  const lines = values.lines.filter((line) => !isLeftOut(line, values));
  const terms: PurchaseTerms = {
    procedure,
    isAdvance,
    currency,
    pricing,
    vatMethod,
    paymentMethod,
    settledAdvances,
    party: NOBODY,
    employee: values.byEmployee ? NOBODY : null,
    issuer: null,
    supplierNumber: '',
    supplierIban: '',
    description: '',
    exemptionBasis: '',
    splitPayment: false,
    cashMethod: false,
    corrects: values.correctedId
      ? [{ id: values.correctedId, number: values.correctedNumber, issueDate }]
      : [],
    issueDate,
    saleDate: parseDate(values.saleDate) ?? issueDate,
    receivedDate: parseDate(values.receivedDate) ?? issueDate,
    dueDate: issueDate,
    vatDate: parseDate(values.vatDate),
    taxDueDate: parseDate(values.taxDueDate),
    homeVat: values.homeVat.flatMap(({ rate, vat: typed }) => {
      const vat = readAmount(typed);
      return vat === null ? [] : [{ rate, vat }];
    }),
    exchange: exchange.ok ? exchange.value : null,
    deduction: deductionOf(values.deduction, percent.toFixed()),
    customs: {
      ...customs,
      duty: readAmount(customs.duty) ?? ZERO,
      base: readAmount(customs.base),
      vat: readAmount(customs.vat),
    },
    lines: values.entry === 'lines' ? lines.map(readPurchaseLine).filter(isPresent) : [],
    parts: values.entry === 'parts' ? values.parts.map(readPart).filter(isPresent) : [],
  };
  return draftPurchase(terms, earlier);
}

/** Whether it can be put in PLN: it has its exchange rate, and a size that the books would take. */
export function isBookable({ currency, exchange, parts }: UnissuedPurchase): boolean {
  const size = parts.reduce((sum, { net, vat }) => sum + Math.abs(net) + Math.abs(vat), 0);
  const rate = Decimal.max(1, exchange?.vat.value ?? 1, exchange?.incomeTax.value ?? 1);
  return (
    (currency === HOME_CURRENCY || exchange !== null) &&
    rate.times(size).lessThanOrEqualTo(2 * MAXIMUM_AMOUNT)
  );
}
