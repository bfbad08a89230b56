/** The form of one discount over many invoices: its values, and the correction they make so far. */
import type { Setup } from '#shared/books/company/queries';
import { pick } from '#shared/core/collections';
import { formatDate, parseDate, quarterPeriod } from '#shared/core/dates';
import { parseDecimal } from '#shared/core/decimal';
import { ZERO } from '#shared/core/money';
import { draftDiscount } from '#shared/domain/sales/discount';
import type { SaleHistory, UnissuedCorrection } from '#shared/domain/sales/invoice';
import type { Party } from '#shared/domain/counterparties/counterparty';
import type { PricingRule } from '#shared/domain/vat/calculator';
import { useFreshAnswer } from '../../app/books/hooks';
import { readAmount } from '../../components/form/typed';
import { startingTerms, type TermsValues } from '../documents/payment-terms';
import { blankExchange, readExchange, type ExchangeValues } from './exchange-values';

export interface DiscountValues extends TermsValues, ExchangeValues {
  from: string;
  to: string;
  /** Every invoice of the period is covered, but for these. */
  leftOutIds: string[];
  percent: string;
  amount: string;
  pricing: PricingRule['pricing'];
  seriesId: string;
  reason: string;
  notes: string;
}

export function startDiscount({ company, today }: Setup): DiscountValues {
  return {
    ...startingTerms(company, today),
    ...blankExchange(),
    from: formatDate(quarterPeriod(today).from),
    to: formatDate(today),
    leftOutIds: [],
    percent: '',
    amount: '',
    pricing: 'net',
    seriesId: '',
    reason: '',
    notes: '',
  };
}

/** Undefined until there is a buyer and a period, and their answer has come. */
export function useDiscountable(
  counterpartyId: string,
  typedFrom: string,
  typedTo: string,
): SaleHistory[] | undefined {
  const [from, to] = [parseDate(typedFrom), parseDate(typedTo)];
  const { answer, isFresh } = useFreshAnswer(
    'discountableSales',
    counterpartyId && from && to ? { counterpartyId, from, to } : null,
  );
  return isFresh ? answer : undefined;
}

/** Null while it covers no invoice. */
export function sketchDiscount(
  values: DiscountValues,
  [first, ...others]: readonly SaleHistory[],
  party: Party,
  { company, today }: Setup,
): UnissuedCorrection | null {
  if (!first) return null;
  const issueDate = parseDate(values.issueDate) ?? today;
  const percent = parseDecimal(values.percent);
  return draftDiscount(
    {
      ...pick(values, ['reason', 'notes', 'pricing']),
      party,
      issueDate,
      dueDate: parseDate(values.dueDate) ?? issueDate,
      size: percent?.abs().lessThanOrEqualTo(100)
        ? { percent: percent.toFixed() }
        : { amount: readAmount(values.amount) ?? ZERO },
      exchange: readExchange(values),
      sales: [first, ...others],
    },
    company,
  );
}
