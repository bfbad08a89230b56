/** The matcher is loaded only when a statement needs it, so the books open without it. */
import { z } from 'zod';
import { accept, refuse, unlessRefused } from '#shared/core/result';
import { defineCommand } from '../command';
import * as fields from '../fields';
import { findRecord } from '../records/lookup';
import { readRecord, recordFacts } from '../records/records';
import { answerFields, explanationFields, fileFields, mappingFields, MOST_LINES } from './fields';
import { isNew } from './preview';
import { importProblem } from './problems';

export const importStatement = defineCommand({
  right: 'pay',
  input: answerFields.extend({
    file: fileFields,
    /** The preview's. Left out, whatever the plan now is gets booked. */
    digest: z.string().optional(),
    /** The columns that the file was read by, to be remembered. */
    mapping: mappingFields.optional(),
  }),
  async decide(context, { file, digest, mapping, ...answers }) {
    const { planAgain, bookPlan } = await import('./work');
    const plan = await planAgain(context, file, answers);
    if (!plan.ok) return plan;
    if (digest !== undefined && digest !== plan.value.digest)
      return refuse(importProblem('preview-stale'));
    const allowed = unlessRefused(plan.value.problems);
    if (!allowed.ok) return allowed;
    const booked = await bookPlan(context, file, answers.rates, plan.value);
    if (!booked.ok) return booked;
    const facts = booked.value;
    if (mapping) {
      const id = mapping.signature;
      const before = await readRecord(context.reader, 'columnMapping', id);
      const after = { id, mapping, example: file.name, removed: false };
      facts.push(...recordFacts('columnMapping', before, after));
    }
    const count = plan.value.sections.flatMap(({ rows }) => rows).filter(isNew).length;
    const last = facts.findLast((fact) => fact.type === 'document');
    return accept({ facts, outcome: { id: last?.document.id ?? '', count } });
  },
});

export const explainPayments = defineCommand({
  right: 'pay',
  input: z.object({ explanations: z.array(explanationFields).min(1).max(MOST_LINES) }),
  decide: async (context, { explanations }) =>
    (await import('./work')).explain(context, explanations),
});

export const unmatchPayment = defineCommand({
  right: 'void',
  input: z.object({ paymentId: fields.reference }),
  decide: async (context, { paymentId }) => (await import('./work')).unmatch(context, paymentId),
});

/** What has been booked by it stays as it is. */
export const forgetStatementRule = defineCommand({
  right: 'pay',
  input: z.object({ kind: z.enum(['statementRule', 'columnMapping']), id: z.string().max(5000) }),
  async decide({ reader }, { kind, id }) {
    const found = await findRecord(reader, kind, id, 'id');
    if (!found.ok) return found;
    const facts = recordFacts(kind, found.value, { ...found.value, removed: true });
    return accept({ facts, outcome: { id: '' } });
  },
});
