/** The invoice form's values: where they start, and the invoice that they make so far. */
import type { Setup } from '#shared/books/company/queries';
import { pick } from '#shared/core/collections';
import { parseDate } from '#shared/core/dates';
import { HOME_CURRENCY } from '#shared/core/money';
import type { Language } from '#shared/core/phrase';
import { partyOf, type Counterparty, type Party } from '#shared/domain/counterparties/counterparty';
import { HOME_COUNTRY } from '#shared/domain/counterparties/countries';
import { draftInvoice, type InvoiceTerms } from '#shared/domain/sales/draft-invoice';
import type { UnissuedSale } from '#shared/domain/sales/invoice';
import type { PricingRule } from '#shared/domain/vat/calculator';
import type { Connection } from '../../app/books/connection';
import { typedDiscount, usualRate } from '../documents/line-values';
import { startingTerms, type TermsValues } from '../documents/payment-terms';
import {
  blankSalesLine,
  lastLiveState,
  readSalesLines,
  salesLineValuesOf,
  type SalesLineValues,
} from './sales-values';

export interface InvoiceValues extends TermsValues, PricingRule {
  /** The chosen buyer's standing discount, as typed into the lines. */
  standingDiscount: string;
  seriesId: string;
  bankAccountId: string;
  splitPayment: boolean;
  exemptionBasis: string;
  notes: string;
  lines: SalesLineValues[];
}

/** A blank invoice, one for the `counterparty` in the address, or a `copy` of an earlier one. */
export async function startInvoice(
  parameters: URLSearchParams,
  books: Connection,
  setup: Setup,
  language: Language,
): Promise<InvoiceValues> {
  const { company, today, moneyAccounts } = setup;
  const copiedId = parameters.get('copy');
  const history = copiedId ? await books.query('saleHistory', { id: copiedId }) : null;
  const buyerId = history?.invoice.party.id ?? parameters.get('counterparty');
  const buyer = buyerId ? (await books.query('counterparty', { id: buyerId }))?.value : undefined;
  const banks = moneyAccounts.filter(({ kind, archived }) => kind === 'bank' && !archived);
  const blank: InvoiceValues = {
    ...startingTerms(company, today, buyer),
    pricing: company.pricing,
    vatMethod: company.vatMethod,
    standingDiscount: typedDiscount(buyer?.discount ?? '0', language),
    seriesId: '',
    bankAccountId: banks[0]?.id ?? '',
    splitPayment: false,
    exemptionBasis: company.exemptionBasis,
    notes: '',
    lines: [blankSalesLine(usualRate(setup), typedDiscount(buyer?.discount ?? '0', language))],
  };
  if (!history) return blank;
  const {
    pricing,
    vatMethod,
    paymentMethod,
    splitPayment,
    exemptionBasis,
    notes,
    lines,
    bankAccount,
  } = lastLiveState(history);
  return {
    ...blank,
    pricing,
    vatMethod,
    paymentMethod,
    splitPayment,
    notes,
    exemptionBasis: exemptionBasis || blank.exemptionBasis,
    bankAccountId: banks.find(({ iban }) => iban === bankAccount?.iban)?.id ?? blank.bankAccountId,
    lines: lines.map((line) => salesLineValuesOf(line, language)),
  };
}

const NOBODY: Party = {
  id: '',
  kind: 'firm',
  name: '',
  taxId: '',
  street: '',
  postalCode: '',
  city: '',
  country: HOME_COUNTRY,
};

export function sketchInvoice(
  values: InvoiceValues,
  { company, today, moneyAccounts }: Setup,
  buyer: Counterparty | undefined,
): UnissuedSale {
  const issueDate = parseDate(values.issueDate) ?? today;
  const terms: InvoiceTerms = {
    ...pick(values, [
      'pricing',
      'vatMethod',
      'paymentMethod',
      'paidNow',
      'splitPayment',
      'exemptionBasis',
      'notes',
    ]),
    kind: 'sales-invoice',
    procedure: 'domestic',
    simplified: false,
    cashMethod: company.cashMethod,
    currency: HOME_CURRENCY,
    exchange: null,
    party: buyer ? partyOf(buyer) : NOBODY,
    recipient: null,
    payer: null,
    buyerNumber: '',
    orderNumber: '',
    proForma: null,
    issueDate,
    saleDate: parseDate(values.saleDate) ?? issueDate,
    dueDate: parseDate(values.dueDate) ?? issueDate,
    periodStart: null,
    vatDate: null,
    bankAccount: moneyAccounts.find(({ id }) => id === values.bankAccountId) ?? null,
    lines: readSalesLines(values.lines),
    advance: null,
    earlierAdvances: [],
    availableAdvances: [],
  };
  return draftInvoice(terms, company);
}
