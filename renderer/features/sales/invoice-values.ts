/** The values of the invoice form and the note form, and where they start. */
import type { Setup } from '#shared/books/company/queries';
import { pick } from '#shared/core/collections';
import { HOME_CURRENCY } from '#shared/core/money';
import { invoicedAccount } from '#shared/domain/money/money-account';
import type { Language } from '#shared/core/phrase';
import type { Counterparty } from '#shared/domain/counterparties/counterparty';
import { CURRENCIES } from '#shared/domain/currencies/currencies';
import { lastingExtras, repeatableExtras } from '#shared/domain/sales/extras';
import type { SaleHistory, SalesDocument } from '#shared/domain/sales/invoice';
import { leftToDeliver } from '#shared/domain/sales/order';
import { rateOfProcedure, type SaleProcedure } from '#shared/domain/sales/procedures';
import type { PricingRule } from '#shared/domain/vat/calculator';
import { DEPOSIT } from '#shared/domain/vat/rates';
import type { Connection } from '../../app/books/connection';
import { typedDiscount, usualRate } from '../documents/line-values';
import { startingTerms, type TermsValues } from '../documents/payment-terms';
import { blankExchange, type ExchangeValues } from './exchange-values';
import { extrasValuesOf, type ExtrasValues } from './extras/values';
import { INVOICE_TYPES, NOTE_TYPES, proceduresOf, type SaleType } from './kinds';
import {
  blankSalesLine,
  lastLiveState,
  salesLineValuesOf,
  usualKind,
  type SalesLineValues,
} from './sales-values';

/** What few invoices have, and the form keeps behind "more". */
export const BLANK_DETAILS = {
  recipientId: '',
  recipientName: '',
  payerId: '',
  payerName: '',
  orderNumber: '',
  periodStart: '',
  vatDate: '',
};

export const BLANK_ADVANCES = {
  advanceAmount: '',
  /** While it is filled in, the amount follows the order. */
  advancePercent: '',
  earlierAdvanceId: '',
  receiptItemId: '',
  advanceIds: [] as string[],
};

type Details = typeof BLANK_DETAILS;
type Advances = typeof BLANK_ADVANCES;

export interface InvoiceValues
  extends TermsValues, PricingRule, ExchangeValues, Details, Advances, ExtrasValues {
  type: SaleType;
  procedure: SaleProcedure;
  showsKind: boolean;
  showsDetails: boolean;
  /** Rises when an order replaces the lines, whose prices are then not to be converted. */
  ordersTaken: number;
  /** The chosen buyer's standing discount, as typed into the lines. */
  standingDiscount: string;
  seriesId: string;
  buyerNumber: string;
  proFormaId: string;
  bankAccountId: string;
  splitPayment: boolean;
  cashMethod: boolean;
  exemptionBasis: string;
  notes: string;
  lines: SalesLineValues[];
}

export function isPlain({
  type,
  procedure,
  currency,
}: Pick<InvoiceValues, 'type' | 'procedure' | 'currency'>): boolean {
  return type === 'invoice' && procedure === 'domestic' && currency === HOME_CURRENCY;
}

function blankInvoice(
  setup: Setup,
  buyer: Counterparty | undefined,
  procedure: SaleProcedure,
  language: Language,
): InvoiceValues {
  const { company, today, moneyAccounts } = setup;
  const standingDiscount = typedDiscount(buyer?.discount ?? '0', language);
  return {
    ...startingTerms(company, today, buyer),
    ...pick(company, ['pricing', 'vatMethod', 'exemptionBasis']),
    cashMethod: company.cashMethod && company.vatStatus === 'active',
    ...blankExchange(),
    ...BLANK_DETAILS,
    ...BLANK_ADVANCES,
    type: 'invoice',
    procedure,
    showsKind: false,
    showsDetails: false,
    ordersTaken: 0,
    standingDiscount,
    seriesId: '',
    buyerNumber: '',
    proFormaId: '',
    bankAccountId: invoicedAccount(moneyAccounts, HOME_CURRENCY)?.id ?? '',
    splitPayment: false,
    notes: '',
    sections: [],
    extras: {},
    lines: [{ ...blankSalesLine(usualRate(setup), standingDiscount), kind: usualKind(procedure) }],
  };
}

/** What a later invoice takes over from an earlier document, less what `finals` have delivered. */
export function orderValuesOf(
  history: SaleHistory,
  setup: Setup,
  language: Language,
  finals: readonly SaleHistory[] = [],
): Partial<InvoiceValues> {
  const sale = lastLiveState(history);
  const { recipient, payer, orderNumber, exemptionBasis } = sale;
  const left = leftToDeliver(sale.lines, finals);
  const procedureRate = rateOfProcedure(sale.procedure, sale.party);
  return {
    ...pick(sale, ['procedure', 'pricing', 'vatMethod', 'splitPayment', 'orderNumber']),
    ...blankExchange(sale.currency),
    exemptionBasis: exemptionBasis || setup.company.exemptionBasis,
    recipientId: recipient?.id ?? '',
    recipientName: recipient?.name ?? '',
    payerId: payer?.id ?? '',
    payerName: payer?.name ?? '',
    showsDetails: recipient !== null || payer !== null || orderNumber !== '',
    ...extrasValuesOf(
      sale.kind === 'pro-forma' ? sale.extras : lastingExtras(sale.extras),
      language,
    ),
    lines: (left.length > 0 ? left : sale.lines).map((line) => ({
      // The day of a delivery is never that of another.
      ...salesLineValuesOf({ ...line, delivery: undefined }, language),
      ...(procedureRate && line.rate !== DEPOSIT && { rate: usualRate(setup) }),
    })),
  };
}

function typeOfCopy({ kind, form, buyerNumber }: SalesDocument): SaleType {
  if (kind === 'pro-forma') return kind;
  if (buyerNumber !== '') return 'billed-by-buyer';
  return form === 'advance' || form === 'simplified' ? form : 'invoice';
}

/** How the new document follows from the one that it starts from. */
async function sequelOf(
  history: SaleHistory,
  type: SaleType,
  books: Connection,
): Promise<Partial<InvoiceValues>> {
  const { id, kind, party } = history.invoice;
  if (kind === 'pro-forma') return { proFormaId: id };
  if (type === 'advance') return { earlierAdvanceId: id };
  const open = await books.query('openAdvances', { counterpartyId: party.id });
  const own = open.filter(({ order }) => order.some(({ invoice }) => invoice.id === id));
  return { advanceIds: own.map((advance) => advance.history.invoice.id) };
}

/**
 * The address may name a `type`, `procedure`, `currency` and `counterparty`, an earlier document to
 * `copy`, or a pro forma or an advance invoice that the new one `follows`.
 */
export async function startInvoice(
  parameters: URLSearchParams,
  books: Connection,
  setup: Setup,
  language: Language,
): Promise<InvoiceValues> {
  const named = <Value extends string>(key: string, among: readonly Value[]): Value | undefined =>
    among.find((one) => one === parameters.get(key));
  const earlierId = parameters.get('copy') ?? parameters.get('follows');
  const history = earlierId ? await books.query('saleHistory', { id: earlierId }) : null;
  const buyerId = history?.invoice.party.id ?? parameters.get('counterparty');
  const buyer = buyerId ? (await books.query('counterparty', { id: buyerId }))?.value : undefined;
  const procedure = named('procedure', proceduresOf(setup.company)) ?? 'domestic';
  const blank: InvoiceValues = {
    ...blankInvoice(setup, buyer, procedure, language),
    ...blankExchange(named('currency', CURRENCIES)),
    type: named('type', [...INVOICE_TYPES, ...NOTE_TYPES]) ?? 'invoice',
  };
  if (!history) return { ...blank, showsKind: !isPlain(blank) };

  const { invoice } = history;
  const bank = setup.moneyAccounts.find(
    ({ iban, archived }) => !archived && iban === invoice.bankAccount?.iban,
  );
  const isDelivery =
    parameters.has('follows') && invoice.form === 'advance' && blank.type !== 'advance';
  const standing = isDelivery ? await books.query('advanceStanding', { id: invoice.id }) : null;
  const values: InvoiceValues = {
    ...blank,
    ...orderValuesOf(standing?.order.at(-1) ?? history, setup, language, standing?.finals),
    ...pick(invoice, ['paymentMethod', 'notes']),
    bankAccountId: bank?.id ?? blank.bankAccountId,
    ...(parameters.has('copy')
      ? {
          type: typeOfCopy(invoice),
          orderNumber: '',
          ...extrasValuesOf(repeatableExtras(lastLiveState(history).extras), language),
        }
      : await sequelOf(history, blank.type, books)),
  };
  return { ...values, showsKind: !isPlain(values) };
}
