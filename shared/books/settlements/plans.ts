/** Splitting what an item has open into instalments. */
import { z } from 'zod';
import { magnitude } from '#shared/core/money';
import { accept } from '#shared/core/result';
import { doubtDate } from '#shared/domain/documents/dates';
import type { InstalmentPlan } from '#shared/domain/settlements/documents';
import { partsOf } from '#shared/domain/settlements/instalments';
import { documentIdOf } from '#shared/domain/settlements/open-items';
import { MOST_INSTALMENTS, reschedule } from '#shared/domain/settlements/rescheduling';
import { defineCommand } from '../command';
import { readCompany } from '../company/company';
import { documentFact } from '../documents/documents';
import { standings } from '../documents/standing';
import * as fields from '../fields';
import { takeNumber } from '../numbering/counters';
import { checkDate, findPart } from './parts';

export const planInstalments = defineCommand({
  right: 'pay',
  input: z.object({
    itemId: fields.text(80),
    date: fields.date,
    instalments: z
      .array(z.object({ due: fields.date, amount: fields.positiveAmount }))
      .max(MOST_INSTALMENTS),
    note: fields.notes(1000),
  }),
  async decide(context, { itemId, date, instalments, note }) {
    const { reader, today } = context;
    const found = await findPart(reader, itemId, 'itemId');
    if (!found.ok) return found;
    const { item, cited } = found.value;
    const dated = checkDate([found.value], date);
    if (!dated.ok) return dated;
    const standing = await reader.get(standings, documentIdOf(itemId));
    const parts = reschedule(item, partsOf(item, standing?.schedules), instalments, date);
    if (!parts.ok) return parts;
    const numbered = await takeNumber(context, 'instalment-plan', date);
    if (!numbered.ok) return numbered;
    const plan: InstalmentPlan = {
      ...numbered.value.identity,
      kind: 'instalment-plan',
      issueDate: date,
      currency: cited.currency,
      party: cited.party,
      item: cited,
      instalments,
      value: magnitude(item.open),
      note,
      effects: { vatRows: [], postings: [], openItems: [] },
    };
    const schedule = { itemId: item.id, planId: plan.id, date, parts: parts.value };
    return accept({
      facts: [documentFact(plan), { type: 'schedule', schedule }],
      outcome: { id: plan.id, number: plan.number },
      warnings: doubtDate('date', date, (await readCompany(reader)).startDate, today),
    });
  },
});
