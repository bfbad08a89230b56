import { expect, test } from 'vitest';
import { openStartingFirm } from '../../../test/support/desks/firm';
import { runSeeds } from '../../../test/support/desks/run';

test('desks that work through faults end with the same books; test/long runs 200 seeds', async () => {
  expect(await runSeeds(await openStartingFirm(), 5, 2)).toContain('issueInvoice');
}, 120_000);
