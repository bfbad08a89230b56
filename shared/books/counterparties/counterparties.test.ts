import { describe, expect, test } from 'vitest';
import { hundredths } from '#shared/core/money';
import { SAMPLE_CUSTOMER, TODAY } from '../../../test/support/books';
import { openTradingFirm, type Changes } from '../../../test/support/firm';
import type { Reader } from '../store/table';
import { checkCreditLimit } from './credit-limit';
import { survivorOf } from './merging';

const DUPLICATE = { ...SAMPLE_CUSTOMER, name: 'Odbiorca (duplikat)' };

async function openRecords() {
  const firm = await openTradingFirm();
  const { books, run, customerId } = firm;
  const read = async (id = customerId) => (await books.query('counterparty', { id }))!.value;
  return {
    ...firm,
    read,
    edit: (changes: Changes<'saveCounterparty'>) =>
      run('saveCounterparty', { ...SAMPLE_CUSTOMER, id: customerId, ...changes }),
    add: async (changes: Changes<'saveCounterparty'> = {}) =>
      (await run('saveCounterparty', { ...DUPLICATE, ...changes })).id,
    merge: (duplicateId: string, counterpartyId = customerId) =>
      run('mergeCounterparties', { duplicateId, counterpartyId }),
    limitSays: async (added: number, id = customerId) => {
      const counterparty = await read(id);
      const found = await books.inspect(({ store }) =>
        checkCreditLimit(store, counterparty, hundredths(added)),
      );
      return found.map(({ field, warning }) => `${warning ? 'warns' : 'blocks'} at ${field}`);
    },
  };
}

// 9·1 + 0·3 + 0·7 + 1·9 + 0·1 + 1·3 = 21, so the check digit of 9001010000 is 9.
test.each([
  ['farmer', '90010100009', '90010100009'],
  ['farmer', '444-444-44-44', '4444444444'],
  ['employee', '90010100009', ''],
] as const)('a %s typed with %s keeps %j', async (kind, taxId, kept) => {
  const { add, read } = await openRecords();
  expect((await read(await add({ kind, taxId }))).taxId).toBe(kept);
});

test.each(['', '90010100008', '00000000000'])('a farmer with %j is refused', async (taxId) => {
  const { objections } = await openRecords();
  expect(await objections('saveCounterparty', { ...DUPLICATE, kind: 'farmer', taxId })).toEqual([
    'invalid-nip-or-pesel@taxId',
  ]);
});

describe('a credit limit', () => {
  test('counts unpaid sales less payments, and no purchases', async () => {
    const { edit, sell, buy, pay, limitSays, customerId } = await openRecords();
    await sell();
    expect(await limitSays(99_999_999)).toEqual([]);
    await buy({ counterpartyId: customerId });
    await pay({ amount: '23' });
    await edit({ creditLimit: '150' });
    expect(await limitSays(5000)).toEqual([]);
    expect(await limitSays(5001)).toEqual(['warns at counterpartyId']);
  });

  test('of zero blocks any credit, but not a sale that is paid at once', async () => {
    const { edit, sell, limitSays } = await openRecords();
    await sell();
    await edit({ creditLimit: '0', overCreditLimit: 'block' });
    expect(await limitSays(1)).toEqual(['blocks at counterpartyId']);
    expect(await limitSays(0)).toEqual([]);
  });
});

describe('merging', () => {
  test('brings a chain of duplicates under one record, and changes no document', async () => {
    const firm = await openRecords();
    const { add, merge, sell, read, books, table, customerId, edit, limitSays } = firm;
    const [first, second] = [await add({ email: 'biuro@example.com' }), await add()];
    const invoice = await sell({ counterpartyId: first });
    await sell({ counterpartyId: second });
    await sell();
    await sell({ counterpartyId: firm.supplierId });
    await merge(first, second);
    await merge(second);

    expect(await read(first)).toMatchObject({ archived: true, mergedInto: second });
    expect(await read()).toMatchObject({ name: SAMPLE_CUSTOMER.name, email: 'biuro@example.com' });
    expect((await firm.view(invoice.id)).document.party?.name).toBe(DUPLICATE.name);
    expect(await books.query('openItemsOf', { counterpartyId: customerId })).toHaveLength(3);
    const filters = { counterparty: customerId };
    expect(await table('sales', { filters }, 'number')).toHaveLength(3);
    expect(await table('open-items', { filters, to: TODAY }, 'number')).toHaveLength(3);
    await edit({ creditLimit: '370' });
    expect(await limitSays(100)).toEqual([]);
    expect(await limitSays(101, first)).toEqual(['warns at counterpartyId']);
    await edit({ ...DUPLICATE, id: first, archived: false });
    expect((await read(first)).archived).toBe(true);
    expect(await firm.findings()).toEqual([]);
  });

  test('is refused for itself, for a second time, and between different firms', async () => {
    const { add, merge, objections, customerId, supplierId } = await openRecords();
    const [duplicate, person] = [await add(), await add({ kind: 'consumer' })];
    await merge(duplicate, person);
    const merging = (duplicateId: string, counterpartyId: string) =>
      objections('mergeCounterparties', { duplicateId, counterpartyId });
    expect(await merging(person, duplicate)).toEqual(['merges-with-itself@counterpartyId']);
    expect(await merging(duplicate, customerId)).toEqual(['already-merged']);
    expect(await merging(customerId, supplierId)).toEqual(['different-tax-ids@counterpartyId']);
    expect(await merging(person, supplierId)).toEqual(['different-tax-ids@counterpartyId']);
  });

  test('in opposite directions on two desks still leaves one survivor', async () => {
    const merges: Record<string, string> = { a: 'c', b: 'c', c: 'b' };
    const reader = {
      get: async (_: unknown, id: string) => ({ value: { mergedInto: merges[id] } }),
    };
    const survivors = ['a', 'b', 'c'].map((id) => survivorOf(reader as unknown as Reader, id));
    expect(await Promise.all(survivors)).toEqual(['b', 'b', 'b']);
  });
});

test('a register’s answer outlives edits, until the number itself changes', async () => {
  const { run, objections, edit, read, books, customerId: id } = await openRecords();
  const check = {
    taxId: SAMPLE_CUSTOMER.taxId,
    date: TODAY,
    status: 'active',
    requestId: 'probe-1',
    account: null,
  } as const;
  await run('recordTaxCheck', { id, check });
  await edit({ city: 'Radom' });
  expect((await read()).taxCheck).toEqual(check);
  await edit({ taxId: '4444444444' });
  expect((await read()).taxCheck).toBeNull();
  expect((await books.query('counterparty', { id }))!.versions[1]!.fields).toEqual({
    taxCheck: check,
  });
  expect(await objections('recordTaxCheck', { id, check })).toEqual(['checked-other-number']);
});
