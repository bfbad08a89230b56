/** Setting existing items against each other, such as an overpayment and a later invoice. */
import { z } from 'zod';
import { accept, refuse, refuseAll, type Problem, type Result } from '#shared/core/result';
import { amountsOf } from '#shared/domain/money/settling';
import { lastDateOf, matchItems } from '#shared/domain/settlements/matching';
import { checkOpposite, documentIdOf } from '#shared/domain/settlements/open-items';
import { defineCommand, type CommandContext, type Decision } from '../command';
import * as fields from '../fields';
import { allocationFact } from './allocations';
import { clearedLines, findPart, findParts, issueClearing, lineFields } from './parts';
import type { FoundPart } from './parts';

/** A clearing document is issued only if there is something to post. */
export async function decideMatching(
  context: CommandContext,
  parts: readonly FoundPart[],
): Promise<Result<Decision>> {
  const id = context.newId();
  const matched = matchItems(id, parts);
  if (!matched.ok) return matched;
  const { workings, warnings } = matched.value;
  const effects = workings.effects();
  if (effects.openItems.length === 0) {
    const outcome = { id: documentIdOf(parts[0]?.item.id ?? '') };
    return accept({ facts: workings.allocations.map(allocationFact), outcome });
  }
  const cleared = clearedLines(parts, workings);
  const issueDate = lastDateOf(
    parts.filter(({ item }) => cleared.some(({ itemId }) => itemId === item.id)),
  );
  const issued = await issueClearing(
    context,
    { id, kind: 'clearing', issueDate, cleared, note: '', effects },
    workings.allocations,
  );
  return issued.ok ? accept({ ...issued.value, warnings }) : issued;
}

/** Two items, for as much as both have open unless an amount is given. */
export const settleItems = defineCommand({
  right: 'pay',
  input: z.object({
    itemId: fields.text(80),
    otherItemId: fields.text(80),
    /** In the first item's currency. */
    amount: fields.optionalPositiveAmount,
    /** In the other's, if that differs. Left out, it follows from the two documents' rates. */
    otherAmount: fields.optionalPositiveAmount,
  }),
  async decide(context, { itemId, otherItemId, amount, otherAmount }) {
    const one = await findPart(context.reader, itemId, 'itemId');
    if (!one.ok) return one;
    const other = await findPart(context.reader, otherItemId, 'otherItemId');
    if (!other.ok) return other;
    const wrong = checkOpposite(one.value.item, other.value.item);
    if (wrong) return refuse(wrong);
    const [first, second] = amountsOf(one.value.item, other.value.item, {
      amount,
      itemAmount: otherAmount,
    });
    const decision = await decideMatching(context, [
      { ...one.value, amount: first },
      { ...other.value, amount: second },
    ]);
    // Its problems stand at lines, which this command does not have.
    return decision.ok ? decision : refuseAll(decision.problems.slice(0, 1).map(withoutField));
  },
});

function withoutField({ code, message }: Problem): Problem {
  return { code, message };
}

/** Any number of items on each side, each for an amount in its own currency. */
export const settleMany = defineCommand({
  right: 'pay',
  input: z.object({ lines: lineFields }),
  async decide(context, { lines }) {
    const parts = await findParts(context.reader, lines);
    return parts.ok ? decideMatching(context, parts.value) : parts;
  },
});
