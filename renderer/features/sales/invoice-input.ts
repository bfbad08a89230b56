/**
 * A form keeps what was typed for one type of document while another is tried. Here it is cut down
 * to what the chosen type has, once, for both the live sketch and the command.
 */
import type { ExecuteOptions } from '#shared/books/batch';
import { fieldProblem } from '#shared/books/fields';
import { parseDate, type CalendarDate } from '#shared/core/dates';
import type { Currency } from '#shared/core/money';
import { problemIf, refuseAll, type Problem, type Result } from '#shared/core/result';
import { saleTaxPoint } from '#shared/domain/sales/deliveries';
import type { UnissuedInvoice } from '#shared/domain/sales/invoice';
import { isMargin } from '#shared/domain/sales/procedures';
import type { PricingRule } from '#shared/domain/vat/calculator';
import type { TaxPoint } from '#shared/domain/vat/tax-point';
import type { Outcome } from '#shared/formats/journal/change';
import type { Connection } from '../../app/books/connection';
import { withoutBlankLines } from '../../components/form/blank-lines';
import { refuseUnpicked } from '../counterparties/unpicked';
import { isBlankLine } from '../documents/line-values';
import { checkSecondRate, rateEventsOf, type RateEvents } from './exchange-values';
import { withOpenParts, type LinePart, type LinePartValues } from './extras/line-values';
import { openExtras } from './extras/values';
import type { InvoiceValues } from './invoice-values';
import type { SaleType } from './kinds';

interface InvoiceInput extends Omit<InvoiceValues, 'extras'> {
  extras: InvoiceValues['extras'] | undefined;
  kind: UnissuedInvoice['kind'];
  simplified: boolean;
}

function kindOf(type: SaleType): UnissuedInvoice['kind'] {
  if (type === 'debit-note' || type === 'credit-note') return 'accounting-note';
  return type === 'pro-forma' ? type : 'sales-invoice';
}

export function takesAdvances(type: SaleType): boolean {
  return type === 'invoice' || type === 'final' || type === 'billed-by-buyer';
}

export function canBePaidNow(type: SaleType): boolean {
  return kindOf(type) === 'sales-invoice' && type !== 'advance';
}

/** A margin's price always holds its VAT, and a sale abroad has none to hold. */
export function pricingOf({
  procedure,
  pricing,
}: Pick<InvoiceValues, 'procedure' | 'pricing'>): PricingRule['pricing'] {
  if (procedure === 'domestic') return pricing;
  return isMargin(procedure) ? 'gross' : 'net';
}

/** Only a line of an ordinary invoice has a date of its own. */
export function linePartsFor(
  procedure: InvoiceValues['procedure'],
  takesDates: boolean,
): LinePart[] {
  return [
    ...(takesDates && !isMargin(procedure) ? (['delivery'] as const) : []),
    'details',
    ...(procedure === 'intra-eu-supply' ? (['newVehicle'] as const) : []),
  ];
}

export function inputOf(values: InvoiceValues): InvoiceInput {
  const { type, procedure } = values;
  const kind = kindOf(type);
  const isAdvance = type === 'advance';
  return {
    ...values,
    kind,
    extras: values.sections.length > 0 ? openExtras(values, canBePaidNow(type)) : undefined,
    simplified: type === 'simplified',
    pricing: pricingOf(values),
    paidNow: values.paidNow && canBePaidNow(type),
    splitPayment: values.splitPayment && procedure === 'domestic',
    dueDate: isAdvance ? '' : values.dueDate,
    periodStart: isAdvance ? '' : values.periodStart,
    vatDate: kind === 'sales-invoice' ? values.vatDate : '',
    buyerNumber: type === 'billed-by-buyer' ? values.buyerNumber : '',
    proFormaId: kind === 'sales-invoice' ? values.proFormaId : '',
    advanceAmount: isAdvance ? values.advanceAmount.trim() || '0' : '',
    earlierAdvanceId: isAdvance ? values.earlierAdvanceId : '',
    receiptItemId: isAdvance ? values.receiptItemId : '',
    advanceIds: takesAdvances(type) ? values.advanceIds : [],
    ...(kind === 'accounting-note' && { saleDate: values.issueDate, cashMethod: false }),
    lines: values.lines.map((line) => ({
      ...withOpenParts(line),
      cost: isMargin(procedure) && !line.ownSupply ? line.cost : '',
      ...(kind === 'accounting-note' && {
        quantity: type === 'credit-note' ? '-1' : '1',
        unit: '',
        discount: '',
      }),
    })),
  };
}

type Dating = Pick<
  InvoiceValues,
  'type' | 'procedure' | 'issueDate' | 'saleDate' | 'vatDate' | 'paidNow' | 'receiptItemId'
>;

/** The tax point that the dates give, and the days that the exchange rates hang on. */
export function datingOf(
  values: Dating,
  today: CalendarDate,
): { taxPoint: TaxPoint; events: RateEvents } {
  const { type, procedure, paidNow } = values;
  const issueDate = parseDate(values.issueDate) ?? today;
  const saleDate = parseDate(values.saleDate) ?? issueDate;
  const taxPoint = saleTaxPoint({ procedure, issueDate, saleDate, paidNow }, type === 'advance');
  if (kindOf(type) !== 'sales-invoice')
    return { taxPoint, events: { vat: issueDate, incomeTax: null } };
  const events = rateEventsOf(parseDate(values.vatDate) ?? taxPoint.date, { issueDate, saleDate });
  // An advance is booked at the rate of the receipt that it is for.
  const hasReceipt = type === 'advance' && values.receiptItemId !== '';
  return { taxPoint, events: hasReceipt ? { ...events, incomeTax: null } : events };
}

type LineDating = Pick<Dating, 'procedure' | 'issueDate' | 'vatDate'> & {
  paidNow?: boolean | undefined;
};

export function lineRateEvents(
  sale: LineDating,
  saleDate: string,
  today: CalendarDate,
): RateEvents {
  const paidNow = sale.paidNow ?? false;
  return datingOf({ ...sale, paidNow, saleDate, type: 'invoice', receiptItemId: '' }, today).events;
}

export function checkLineRates(
  sale: LineDating & { currency: Currency; lines: readonly LinePartValues[] },
  today: CalendarDate,
): Problem[] {
  return sale.lines.flatMap(({ delivery }, index) =>
    delivery
      ? checkSecondRate(
          { ...delivery, currency: sale.currency },
          lineRateEvents(sale, delivery.date, today),
          `lines.${index}.delivery.`,
        )
      : [],
  );
}

/** With these left empty, the books would issue a sound document of another kind than was meant. */
function checkIntent(input: InvoiceInput, today: CalendarDate): Problem[] {
  const { type } = input;
  const mustChoose = (): Problem => fieldProblem('choice-required');
  return [
    ...problemIf(type === 'billed-by-buyer' && input.buyerNumber.trim() === '', 'buyerNumber', () =>
      fieldProblem('required'),
    ),
    ...problemIf(type === 'final' && input.advanceIds.length === 0, 'advanceIds', mustChoose),
    ...checkSecondRate(input, datingOf(input, today).events),
    ...checkLineRates(input, today),
  ];
}

export async function sendInvoice(
  values: InvoiceValues,
  options: ExecuteOptions,
  books: Connection,
  today: CalendarDate,
): Promise<Result<Outcome>> {
  const input = inputOf(values);
  const unpicked = refuseUnpicked(input, ['recipient', 'payer']);
  if (unpicked) return unpicked;
  const problems = checkIntent(input, today);
  if (problems.length > 0) return refuseAll(problems);
  return withoutBlankLines('lines', input.lines, isBlankLine, (lines) =>
    books.execute('issueInvoice', { ...input, lines }, options),
  );
}

export function rehearseInvoice(values: InvoiceValues, books: Connection): Promise<boolean> {
  const input = inputOf(values);
  const lines = input.lines.filter((line) => !isBlankLine(line));
  return books.rehearse('issueInvoice', { ...input, lines });
}
