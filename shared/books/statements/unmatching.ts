import { pick } from '#shared/core/collections';
import type { Id } from '#shared/core/ids';
import { accept, refuse, type Result } from '#shared/core/result';
import { cite } from '#shared/domain/documents/document';
import { reverseEffects } from '#shared/domain/documents/voiding';
import { unmatchedEffects, type Explanation } from '#shared/domain/statements/explanation';
import type { CommandContext, Decision } from '../command';
import { undoingAllocations } from '../documents/commands';
import { documentFact, findDocument } from '../documents/documents';
import { readFollowers } from '../documents/followers';
import { standings } from '../documents/standing';
import { takeNumber } from '../numbering/counters';
import { allocationFact } from '../settlements/allocations';
import { importProblem } from './problems';

/** The money stays in the bank, and whatever it had settled is open again. */
export async function unmatch(context: CommandContext, paymentId: Id): Promise<Result<Decision>> {
  const { reader } = context;
  const found = await findDocument(reader, paymentId, ['payment-in', 'payment-out'], 'paymentId');
  if (!found.ok) return found;
  const payment = found.value;
  const standing = await reader.get(standings, paymentId);
  const isFollowed = (await readFollowers(reader, paymentId)).length > 0;
  if (!standing || !payment.bankEntry || payment.purpose === 'unexplained' || isFollowed)
    return refuse(importProblem('not-matched'));
  const numbered = await takeNumber(context, 'explanation', payment.issueDate);
  if (!numbered.ok) return numbered;
  const { identity } = numbered.value;
  const reversed = reverseEffects(payment.effects, identity.id);
  const unmatching: Explanation = {
    ...identity,
    ...pick(payment, ['issueDate', 'currency', 'exchangeRate', 'title', 'purpose', 'party', 'amount']),
    ...(payment.otherAccount && { otherAccount: payment.otherAccount }),
    kind: 'unmatching',
    payment: cite(payment),
    direction: payment.kind === 'payment-in' ? 'in' : 'out',
    effects: unmatchedEffects(payment, reversed),
  };
  const allocations = undoingAllocations(standing.allocations, payment.effects, reversed);
  return accept({
    facts: [documentFact(unmatching), ...allocations.map(allocationFact)],
    outcome: pick(identity, ['id', 'number']),
  });
}
