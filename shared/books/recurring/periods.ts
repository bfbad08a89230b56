/** A period is taken in the same change as its invoice, so neither can exist without the other. */
import { z } from 'zod';
import { pick } from '#shared/core/collections';
import { addDays, type ClosedPeriod } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { phrase } from '#shared/core/phrase';
import {
  accept,
  asWarning,
  defineProblems,
  problemIf,
  refuse,
  type Result,
} from '#shared/core/result';
import {
  formatPeriod,
  periodsToIssueBy,
  type PlannedPeriod,
} from '#shared/domain/recurring/schedule';
import {
  DAYS_AHEAD,
  takenPeriods,
  type RecurringLog,
  type RecurringTemplate,
} from '#shared/domain/recurring/template';
import type { Fact } from '#shared/formats/journal/change';
import { defineCommand, type CommandContext } from '../command';
import { exchangeRate } from '../currencies/fields';
import { isOnItsWay } from '../desks/holding';
import * as fields from '../fields';
import { findRecord } from '../records/lookup';
import { readRecord } from '../records/records';
import { decideInvoice } from '../sales/invoice';
import { invoiceInputOf } from './invoice-input';

const problem = defineProblems({
  'period-invoiced': (number: string) =>
    phrase(
      `Za ten okres wystawiono już ${number}.`,
      `${number} has already been issued for this period.`,
    ),
  'period-not-due': () =>
    phrase(
      'Tego okresu nie ma już na liście do wystawienia: pominięto go albo zmieniono szablon.',
      'This period is no longer on the list to issue: it was skipped, or the template has changed.',
    ),
  'template-paused': () => phrase('Ten szablon jest wstrzymany.', 'This template is paused.'),
  'template-of-other-desk': () =>
    phrase(
      'Z tego szablonu wystawia faktury inne stanowisko. Zapisz szablon tutaj, aby go przejąć.',
      'Another desk issues from this template. Save the template here to take it over.',
    ),
  'short-period': (period: ClosedPeriod) =>
    phrase(
      `Okres ${formatPeriod(period, 'pl')} jest niepełny, a faktura ma pełne ceny. Liczenie za dni włączysz w szablonie.`,
      `The period ${formatPeriod(period, 'en')} is not a whole one, but the invoice has full prices. The template can bill it by its days.`,
    ),
});

const periodFields = z.object({ templateId: fields.reference, from: fields.date, to: fields.date });

async function findOpenPeriod(
  { reader, deviceId, today }: CommandContext,
  { templateId, from, to }: z.output<typeof periodFields>,
): Promise<Result<{ template: RecurringTemplate; period: PlannedPeriod }>> {
  const found = await findRecord(reader, 'recurringTemplate', templateId, 'templateId');
  if (!found.ok) return found;
  const template = found.value;
  const taken = takenPeriods(await readRecord(reader, 'recurringLog', templateId));
  const invoice = taken.find((one) => one.invoice && one.from <= to && one.to >= from)?.invoice;
  if (invoice) return refuse(problem('period-invoiced', invoice.number));
  if (template.paused) return refuse(problem('template-paused'));
  if (template.deviceId !== deviceId || (await isOnItsWay(reader, template)))
    return refuse(problem('template-of-other-desk'));
  const period = periodsToIssueBy(template, taken, addDays(today, DAYS_AHEAD)).find(
    (one) => one.from === from && one.to === to,
  );
  return period ? accept({ template, period }) : refuse(problem('period-not-due'));
}

function logFact<Key extends Exclude<keyof RecurringLog, 'id'>>(
  id: Id,
  key: Key,
  entry: RecurringLog[Key],
): Fact {
  return { type: 'record', kind: 'recurringLog', id, fields: { [key]: entry } };
}

export const issueRecurringInvoice = defineCommand({
  right: 'sell',
  input: periodFields.extend({
    /** Left out, today. */
    issueDate: fields.optionalDate,
    vatExchangeRate: exchangeRate,
    incomeTaxExchangeRate: exchangeRate,
  }),
  async decide(context, input) {
    const { templateId, from, to } = input;
    const found = await findOpenPeriod(context, input);
    if (!found.ok) return found;
    const { template, period } = found.value;
    const issueDate = input.issueDate ?? context.today;
    const terms = await invoiceInputOf(context.reader, template, period, issueDate);
    if (!terms.ok) return terms;
    const decision = await decideInvoice(context, {
      ...terms.value,
      ...pick(input, ['vatExchangeRate', 'incomeTaxExchangeRate']),
    });
    if (!decision.ok) return decision;

    const { facts, outcome, warnings = [] } = decision.value;
    const invoice = { id: outcome.id, number: outcome.number ?? '', issueDate };
    return accept({
      facts: [...facts, logFact(templateId, `invoiced ${invoice.id}`, { from, to, invoice })],
      outcome,
      warnings: [
        ...problemIf(period.part !== null && !template.prorated, '', () =>
          asWarning(problem('short-period', period)),
        ),
        ...warnings,
      ],
    });
  },
});

export const skipRecurringPeriod = defineCommand({
  right: 'sell',
  input: periodFields,
  async decide(context, input) {
    const { templateId, from, to } = input;
    const found = await findOpenPeriod(context, input);
    if (!found.ok) return found;
    const fact = logFact(templateId, `skipped ${from}`, { from, to, invoice: null });
    return accept({ facts: [fact], outcome: { id: templateId } });
  },
});

/** Takes a skip back. */
export const restoreRecurringPeriod = defineCommand({
  right: 'sell',
  input: periodFields.omit({ to: true }),
  async decide({ reader }, { templateId, from }) {
    const log = await findRecord(reader, 'recurringLog', templateId, 'templateId');
    if (!log.ok) return log;
    const facts = log.value[`skipped ${from}`]
      ? [logFact(templateId, `skipped ${from}`, null)]
      : [];
    return accept({ facts, outcome: { id: templateId } });
  },
});
