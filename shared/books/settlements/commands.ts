import { z } from 'zod';
import { accept } from '#shared/core/result';
import { allocate, documentIdOf } from '#shared/domain/settlements/open-items';
import { defineCommand } from '../command';
import * as fields from '../fields';
import { allocationFact, findBalance } from './allocations';

/** Sets two existing items against each other, such as an overpayment and a later invoice. */
export const settleItems = defineCommand({
  right: 'pay',
  input: z.object({
    itemId: fields.text(80),
    otherItemId: fields.text(80),
    amount: fields.optionalPositiveAmount,
  }),
  async decide({ reader }, { itemId, otherItemId, amount }) {
    const item = await findBalance(reader, itemId, 'itemId');
    if (!item.ok) return item;
    const other = await findBalance(reader, otherItemId, 'otherItemId');
    if (!other.ok) return other;
    const allocation = allocate(item.value, other.value, amount);
    if (!allocation.ok) return allocation;
    return accept({
      facts: [allocationFact(allocation.value)],
      outcome: { id: documentIdOf(itemId) },
    });
  },
});
