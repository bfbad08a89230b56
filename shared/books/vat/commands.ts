import { z } from 'zod';
import { accept, refuse } from '#shared/core/result';
import { dateProblem } from '#shared/domain/documents/dates';
import { defineCommand } from '../command';
import * as fields from '../fields';
import { findOptionalRecord } from '../records/lookup';
import { recordFacts } from '../records/records';
import { fromRecord } from '../records/untouched';

/** Adds a rate that the law brought in after this version was made. */
export const saveVatRate = defineCommand({
  right: 'configure',
  input: z.object({
    id: fields.optionalReference,
    code: fields.percentage,
    validFrom: fields.date,
    validTo: fields.optionalDate,
    source: fields.text(200),
  }),
  refresh: fromRecord('vatRate', (record) => record),
  async decide({ reader, newId }, input) {
    const before = await findOptionalRecord(reader, 'vatRate', input.id);
    if (!before.ok) return before;
    if (input.validTo !== null && input.validTo < input.validFrom) {
      return refuse(dateProblem('ends-before-start'), 'validTo');
    }
    const rate = { ...input, id: input.id ?? newId() };
    return accept({ facts: recordFacts('vatRate', before.value, rate), outcome: { id: rate.id } });
  },
});
