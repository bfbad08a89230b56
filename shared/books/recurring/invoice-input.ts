import { pick } from '#shared/core/collections';
import { addDays, type CalendarDate } from '#shared/core/dates';
import type { Result } from '#shared/core/result';
import { fillPlaceholders } from '#shared/domain/recurring/placeholders';
import type { PlannedPeriod } from '#shared/domain/recurring/schedule';
import { linesOfPeriod, type RecurringTemplate } from '#shared/domain/recurring/template';
import { survivorOf } from '../counterparties/merging';
import { parseInput } from '../fields';
import { invoiceFields, type InvoiceInput } from '../sales/fields';
import type { Reader } from '../store/table';

/** A service billed by periods is sold on a period's last day (VAT Act, art. 19a ust. 3). */
export async function invoiceInputOf(
  reader: Reader,
  template: RecurringTemplate,
  period: Omit<PlannedPeriod, 'issueDay'>,
  issueDate: CalendarDate,
): Promise<Result<InvoiceInput>> {
  const { paymentDays, recipientId, payerId } = template;
  return parseInput(invoiceFields, {
    ...pick(template, [
      'procedure',
      'currency',
      'pricing',
      'vatMethod',
      'splitPayment',
      'exemptionBasis',
    ]),
    counterpartyId: await survivorOf(reader, template.counterpartyId),
    recipientId: recipientId ? await survivorOf(reader, recipientId) : '',
    payerId: payerId ? await survivorOf(reader, payerId) : '',
    seriesId: template.seriesId ?? '',
    issueDate,
    periodStart: period.from,
    saleDate: period.to,
    vatDate: template.taxedAtIssue ? issueDate : '',
    dueDate: paymentDays === null ? '' : addDays(issueDate, paymentDays),
    paymentMethod: template.paymentMethod ?? undefined,
    bankAccountId: template.bankAccountId ?? undefined,
    orderNumber: fillPlaceholders(template.orderNumber, period),
    notes: fillPlaceholders(template.notes, period),
    lines: linesOfPeriod(template, period.part).map((line) => ({
      ...line,
      itemId: line.itemId ?? '',
      name: fillPlaceholders(line.name, period),
    })),
  });
}
