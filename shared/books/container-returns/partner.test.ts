import { expect, test } from 'vitest';
import { IN_DECEMBER, NOVEMBER, openScheme } from '../../../test/support/container-scheme';
import { recordTables } from '../records/records';
import { createStore } from '../store/store';
import type { Reader } from '../store/table';
import { readPartner } from './partner';
import { readStatements } from './statements';

/** The shop was entered twice, and the second record has an agreement and a rate of its own. */
async function openWithDuplicate() {
  const scheme = await openScheme('buyer');
  const { run, rate, file, customerId } = scheme;
  const { id: counterpartyId } = await run('saveCounterparty', {
    kind: 'consumer',
    name: 'Sklep bis',
    city: 'Ełk',
  });
  await run('saveSelfBillingAgreement', { counterpartyId, role: 'buyer', validFrom: '2026-01-01' });
  await rate({ counterpartyId, material: 'metal', fee: '0,05' });
  return {
    ...scheme,
    duplicate: { counterpartyId },
    loadDuplicate: (lines: string[]) =>
      run('importContainerReturns', { ...file(lines), counterpartyId }),
    merge: () =>
      run('mergeCounterparties', { duplicateId: counterpartyId, counterpartyId: customerId }),
  };
}

/** 100 × (0,10 + 0,05) = 15,00. */
const CANS = 'Sklep 3;automat;A-3;;metal;100;04.11.2026 10:00;';

test('merged duplicates make one statement, in which a return recorded twice counts once', async () => {
  const { load, loadDuplicate, merge, statements, run, bill, table } = await openWithDuplicate();
  await load(NOVEMBER);
  await loadDuplicate([...NOVEMBER.slice(0, 1), CANS]);
  await merge();
  expect(await statements()).toEqual([['2026-11', 2570_00, 'late']]);
  expect((await load([CANS])).count).toBe(0);
  expect((await run('billContainerReturns', bill)).number).toBe('SF/S1/1/2026');
  expect(await statements()).toEqual([['2026-11', 2570_00, 'accepted']]);
  expect(await table('container-returns', { search: 'A-3' }, 'status')).toEqual([['billed']]);
});

test('invoices that both duplicates had for a month both stand', async () => {
  const { load, loadDuplicate, merge, statements, run, bill, duplicate, books, november } =
    await openWithDuplicate();
  await load(NOVEMBER);
  await loadDuplicate([CANS]);
  await run('billContainerReturns', bill);
  const { id: invoiceId } = await run('billContainerReturns', { ...bill, ...duplicate });
  await merge();
  expect((await statements()).map(([, net]) => net)).toEqual([2555_00, 15_00]);
  expect((await books.query('containerStatement', { ...november, invoiceId }))?.sums.count).toBe(
    100,
  );
});

test('a month that is billed in full is not loaded to list the statements', async () => {
  const { load, run, bill, storage, customerId } = await openScheme('buyer');
  await load([...NOVEMBER, IN_DECEMBER]);
  await run('billContainerReturns', bill);
  const store = createStore(storage);
  const loaded: string[] = [];
  const reader: Reader = {
    ...store,
    get(table, key) {
      if (table.name === recordTables.returnsMonth.name) loaded.push(key.slice(-7));
      return store.get(table, key);
    },
  };
  const statements = await readStatements(
    reader,
    await readPartner(reader, customerId),
    '2026-12-20',
  );
  expect(statements.map(({ sums }) => sums.count)).toEqual([20_500, 40]);
  expect(loaded).toEqual(['2026-12']);
});
