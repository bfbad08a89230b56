/** The template form's values: blank, of a saved template, or carrying on from an invoice. */
import type { CommandInput } from '#shared/books/commands';
import type { Setup } from '#shared/books/company/queries';
import { pick } from '#shared/core/collections';
import { daysBetween, formatDate, monthOf, parseDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { HOME_CURRENCY } from '#shared/core/money';
import type { Language } from '#shared/core/phrase';
import { scheduleAfter, type Schedule } from '#shared/domain/recurring/schedule';
import type { RecurringTemplate, TakenPeriod } from '#shared/domain/recurring/template';
import type { SalesDocument } from '#shared/domain/sales/invoice';
import { lineValue, type PricingRule } from '#shared/domain/vat/calculator';
import type { Connection } from '../../app/books/connection';
import { usualRate } from '../documents/line-values';
import {
  blankSalesLine,
  lastLiveState,
  salesLineValuesOf,
  type SalesLineValues,
} from '../sales/sales-values';

type Input = Required<CommandInput<'saveRecurringTemplate'>>;

export interface TemplateValues extends Omit<Input, 'lines' | keyof PricingRule>, PricingRule {
  counterpartyName: string;
  recipientName: string;
  payerName: string;
  lines: SalesLineValues[];
}

export interface OpenedTemplate {
  readonly values: TemplateValues;
  readonly taken: readonly TakenPeriod[];
}

function blankValues(setup: Setup): TemplateValues {
  const { company, today } = setup;
  return {
    ...pick(company, ['pricing', 'vatMethod', 'exemptionBasis']),
    id: '',
    paused: false,
    interval: 'monthly',
    day: '1',
    bills: 'current',
    validFrom: formatDate(`${monthOf(today)}-01`),
    validTo: '',
    byCalendar: false,
    prorated: true,
    counterpartyId: '',
    counterpartyName: '',
    recipientId: '',
    recipientName: '',
    payerId: '',
    payerName: '',
    procedure: 'domestic',
    currency: HOME_CURRENCY,
    seriesId: '',
    paymentMethod: '',
    paymentDays: '',
    bankAccountId: '',
    splitPayment: false,
    taxedAtIssue: false,
    orderNumber: '',
    notes: '',
    lines: [blankSalesLine(usualRate(setup))],
  };
}

type Terms = Omit<RecurringTemplate, 'deviceId'>;

function termsAfter(invoice: SalesDocument, setup: Setup): Terms {
  const { party, recipient, payer, issueDate, saleDate, vatDate, bankAccount } = invoice;
  const isAbroad = invoice.procedure === 'services-abroad';
  const { currency, pricing, vatMethod, paymentMethod, splitPayment } = invoice;
  return {
    ...scheduleAfter(invoice),
    ...pick(invoice, ['exemptionBasis', 'orderNumber', 'notes']),
    id: '',
    paused: false,
    prorated: true,
    counterpartyId: party.id,
    recipientId: recipient?.id ?? null,
    payerId: payer?.id ?? null,
    procedure: isAbroad ? 'services-abroad' : 'domestic',
    currency,
    pricing,
    vatMethod,
    paymentMethod,
    splitPayment,
    seriesId: null,
    paymentDays: daysBetween(issueDate, invoice.dueDate),
    bankAccountId: setup.moneyAccounts.find(({ iban }) => iban === bankAccount?.iban)?.id ?? null,
    taxedAtIssue: vatDate === issueDate && vatDate !== saleDate && invoice.paidAtIssue === 0,
    lines: invoice.lines,
  };
}

async function valuesOf(
  terms: Terms,
  books: Connection,
  language: Language,
): Promise<TemplateValues> {
  const nameOf = async (id: Id | null): Promise<string> =>
    id ? ((await books.query('counterparty', { id }))?.value.name ?? '') : '';
  return {
    ...terms,
    day: String(terms.day),
    validFrom: formatDate(terms.validFrom),
    validTo: terms.validTo ? formatDate(terms.validTo) : '',
    counterpartyName: await nameOf(terms.counterpartyId),
    recipientId: terms.recipientId ?? '',
    recipientName: await nameOf(terms.recipientId),
    payerId: terms.payerId ?? '',
    payerName: await nameOf(terms.payerId),
    seriesId: terms.seriesId ?? '',
    paymentMethod: terms.paymentMethod ?? '',
    paymentDays: String(terms.paymentDays ?? ''),
    bankAccountId: terms.bankAccountId ?? '',
    lines: terms.lines.map((line) =>
      salesLineValuesOf({ ...line, value: lineValue(line) }, language),
    ),
  };
}

/** Null if there is no such template. */
export async function openTemplate(
  { id, invoiceId }: { id: Id | null; invoiceId: Id | null },
  books: Connection,
  setup: Setup,
  language: Language,
): Promise<OpenedTemplate | null> {
  if (id) {
    const view = await books.query('recurringTemplate', { id });
    return view && { values: await valuesOf(view.template, books, language), taken: view.taken };
  }
  const history = invoiceId ? await books.query('saleHistory', { id: invoiceId }) : null;
  const values = history
    ? await valuesOf(
        termsAfter({ ...history.invoice, lines: lastLiveState(history).lines }, setup),
        books,
        language,
      )
    : blankValues(setup);
  return { values, taken: [] };
}

/** Null while its start cannot be read. */
export function readSchedule(values: TemplateValues): Schedule | null {
  const { interval, bills, day, validTo, byCalendar } = values;
  const validFrom = parseDate(values.validFrom);
  return validFrom
    ? { interval, bills, byCalendar, day: Number(day), validFrom, validTo: parseDate(validTo) }
    : null;
}
