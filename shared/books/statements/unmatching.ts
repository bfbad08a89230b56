import { pick } from '#shared/core/collections';
import type { Id } from '#shared/core/ids';
import { accept, invariant, refuse, type Result } from '#shared/core/result';
import { cite } from '#shared/domain/documents/document';
import {
  isExplanation,
  unmatchedEffects,
  type Explanation,
} from '#shared/domain/statements/explanation';
import type { CommandContext, Decision } from '../command';
import { decideVoiding } from '../documents/commands';
import { documentFact, findDocument } from '../documents/documents';
import { readFollowers } from '../documents/followers';
import { takeNumber } from '../numbering/counters';
import { importProblem } from './problems';

/** It does all that voiding the payment would, under the same checks, but leaves the money in the bank. */
export async function unmatch(context: CommandContext, paymentId: Id): Promise<Result<Decision>> {
  const { reader } = context;
  const found = await findDocument(reader, paymentId, ['payment-in', 'payment-out'], 'paymentId');
  if (!found.ok) return found;
  const payment = found.value;
  const isUndone = (await readFollowers(reader, paymentId)).some(isExplanation);
  if (!payment.bankEntry || payment.purpose === 'unexplained' || isUndone)
    return refuse(importProblem('not-matched'));
  const voided = await decideVoiding(context, payment, '');
  if (!voided.ok) return voided;
  const numbered = await takeNumber(context, 'explanation', payment.issueDate);
  if (!numbered.ok) return numbered;
  const [voiding, ...allocations] = voided.value.facts;
  invariant(voiding?.type === 'document', 'a voiding comes before its allocations');
  // The allocations name the reversed items by the voiding's id.
  const { id, effects } = voiding.document;
  const unmatching: Explanation = {
    ...numbered.value.identity,
    ...pick(payment, [
      'issueDate',
      'currency',
      'exchangeRate',
      'title',
      'purpose',
      'party',
      'amount',
    ]),
    ...(payment.otherAccount && { otherAccount: payment.otherAccount }),
    id,
    kind: 'unmatching',
    payment: cite(payment),
    direction: payment.kind === 'payment-in' ? 'in' : 'out',
    effects: unmatchedEffects(payment, effects),
  };
  const outcome = { id, number: unmatching.number };
  return accept({ facts: [documentFact(unmatching), ...allocations], outcome });
}
