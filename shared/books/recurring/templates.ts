import { z } from 'zod';
import { phrase } from '#shared/core/phrase';
import {
  accept,
  asWarning,
  defineProblems,
  problemIf,
  unlessRefused,
  type Problem,
} from '#shared/core/result';
import { dateProblem } from '#shared/domain/documents/dates';
import { MAXIMUM_LINES } from '#shared/domain/documents/lines';
import { PAYMENT_METHODS } from '#shared/domain/money/payment-methods';
import { checkPlaceholders } from '#shared/domain/recurring/placeholders';
import { BILLED_PERIODS, INTERVALS, LAST_DAY } from '#shared/domain/recurring/schedule';
import { RECURRING_PROCEDURES, type RecurringTemplate } from '#shared/domain/recurring/template';
import { PRICINGS, VAT_METHODS } from '#shared/domain/vat/calculator';
import { defineCommand, type CommandContext } from '../command';
import { readCompany } from '../company/company';
import { currency } from '../currencies/fields';
import * as fields from '../fields';
import { findOptionalRecord, findRecord } from '../records/lookup';
import { recordFacts } from '../records/records';
import { fromRecord } from '../records/untouched';
import { saleFields } from '../sales/fields';
import { decideInvoice } from '../sales/invoice';
import { invoiceInputOf } from './invoice-input';

const problem = defineProblems({
  'template-taken-over': () =>
    phrase(
      'Z tego szablonu wystawia faktury inne stanowisko. Zapis przenosi go tutaj, więc najpierw upewnij się, że masz wszystkie jego faktury.',
      'Another desk issues from this template. Saving moves it here, so first make sure that you have all its invoices.',
    ),
});

/** What concerns the buyer or the day, such as a credit limit, may well be right by the time of issue. */
const OWN_FIELD = /^(lines|exemptionBasis|procedure|bankAccountId|notes|orderNumber)\b/;

/** Tries an invoice of today, so that a wrong line is found now and not on the day of issue. */
async function tryInvoice(
  context: CommandContext,
  template: RecurringTemplate,
): Promise<Problem[]> {
  const { reader, today } = context;
  const input = await invoiceInputOf(
    reader,
    template,
    { from: today, to: today, part: null },
    today,
  );
  const vatExchangeRate = { value: '1', date: null, table: '' };
  const tried = input.ok
    ? await decideInvoice(context, { ...input.value, vatExchangeRate })
    : input;
  return tried.ok ? [] : tried.problems.filter(({ field = '' }) => OWN_FIELD.test(field));
}

export const saveRecurringTemplate = defineCommand({
  right: 'sell',
  input: z.object({
    id: fields.optionalReference,
    paused: fields.flag,
    interval: z.enum(INTERVALS).default('monthly'),
    day: fields.optionalCount(1, LAST_DAY).transform((day) => day ?? 1),
    bills: z.enum(BILLED_PERIODS).default('current'),
    validFrom: fields.date,
    validTo: fields.optionalDate,
    byCalendar: fields.flag,
    prorated: fields.flag,
    counterpartyId: fields.reference,
    recipientId: fields.optionalReference,
    payerId: fields.optionalReference,
    procedure: z.enum(RECURRING_PROCEDURES).default('domestic'),
    currency,
    seriesId: fields.optionalReference,
    pricing: z.enum(PRICINGS).optional(),
    vatMethod: z.enum(VAT_METHODS).optional(),
    paymentMethod: z.enum(['', ...PAYMENT_METHODS]).default(''),
    paymentDays: fields.optionalCount(0, 365),
    bankAccountId: fields.optionalReference,
    splitPayment: fields.flag,
    taxedAtIssue: fields.flag,
    exemptionBasis: saleFields.exemptionBasis,
    orderNumber: fields.optionalText(256),
    notes: saleFields.notes,
    lines: z.array(saleFields.lines.element.omit({ cost: true })).max(MAXIMUM_LINES),
  }),
  refresh: fromRecord('recurringTemplate', (record) => ({
    ...record,
    paymentMethod: record.paymentMethod ?? ('' as const),
    lines: [...record.lines],
  })),
  async decide(context, input) {
    const { reader, deviceId } = context;
    const { validFrom, validTo, lines } = input;
    const company = await readCompany(reader);
    const before = await findOptionalRecord(reader, 'recurringTemplate', input.id);
    if (!before.ok) return before;
    const buyer = await findRecord(reader, 'counterparty', input.counterpartyId, 'counterpartyId');
    if (!buyer.ok) return buyer;

    const template: RecurringTemplate = {
      ...input,
      id: input.id ?? context.newId(),
      deviceId,
      pricing: input.pricing ?? company.pricing,
      vatMethod: input.vatMethod ?? company.vatMethod,
      paymentMethod: input.paymentMethod || null,
    };
    const warnings = unlessRefused([
      ...problemIf(validTo !== null && validTo < validFrom, 'validTo', () =>
        dateProblem('ends-before-start'),
      ),
      ...lines.flatMap(({ name }, index) => checkPlaceholders(name, `lines.${index}.name`)),
      ...checkPlaceholders(input.notes, 'notes'),
      ...checkPlaceholders(input.orderNumber, 'orderNumber'),
      ...(await tryInvoice(context, template)),
      ...problemIf(
        validFrom < company.startDate && validFrom !== before.value?.validFrom,
        'validFrom',
        () => asWarning(dateProblem('date-before-books', validFrom, company.startDate)),
      ),
      ...problemIf((before.value?.deviceId ?? deviceId) !== deviceId, '', () =>
        asWarning(problem('template-taken-over')),
      ),
    ]);
    if (!warnings.ok) return warnings;
    return accept({
      facts: recordFacts('recurringTemplate', before.value, template),
      outcome: { id: template.id },
      warnings: warnings.value,
    });
  },
});
