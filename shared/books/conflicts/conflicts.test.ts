import { expect, test } from 'vitest';
import { unwrap } from '#shared/core/result';
import { line, problems, SAMPLE_CUSTOMER, TODAY } from '../../../test/support/books';
import { NOVEMBER, returnsOf } from '../../../test/support/container-scheme';
import { openPair } from '../../../test/support/desks/pair';
import { itemOf } from '../../../test/support/firm';
import { fileOf, statementOf } from '../../../test/support/importing';
import { verifyBooks } from '../verify/verify';

/** The till's opening balance, which the books start with. */
const OPENING = { '100-01': 3000_00, '899': -3000_00 };
const SALE = { '201': 123_00, '221-01': -23_00 };

async function openWithInvoice() {
  const pair = await openPair();
  const invoice = await pair.office.run('issueInvoice', pair.firm.inputs.invoice());
  await pair.meet();
  return {
    ...pair,
    invoice,
    payment: pair.firm.inputs.payment({ settles: [{ itemId: itemOf(invoice) }] }),
  };
}

test.each([
  ['unsettle', { '130-01': 246_00, '201': -123_00 }],
  ['void', { '130-01': 123_00 }],
])('an invoice paid twice, with the remedy %s at both desks at once', async (remedy, balances) => {
  const { both, meet, resolveAtBoth, office, invoice, payment } = await openWithInvoice();
  await both('recordPayment', payment);
  expect(await meet()).toEqual(['settled-twice']);
  expect(await office.books.inspect(verifyBooks)).toMatchObject({
    findings: [],
    conflicts: [{ en: 'Paid twice: FV/1/12/2026' }],
  });
  const [{ id: conflictId } = { id: '' }] = (await office.books.query('conflicts', undefined)).open;
  expect(problems(await office.books.execute('acknowledgeConflict', { conflictId }))).toEqual([
    'conflict-needs-remedy',
  ]);
  expect(await resolveAtBoth(remedy)).toEqual([]);
  expect(await office.openOf(invoice)).toBe(0);
  expect(await office.balances()).toMatchObject(balances);
});

test('a purchase entered twice, or voided twice, ends up counted rightly', async () => {
  const { both, meet, resolveAtBoth, office, firm } = await openPair();
  const [first] = await both('recordPurchase', firm.inputs.purchase());
  expect(await meet()).toEqual(['entered-twice']);
  expect(await resolveAtBoth('void')).toEqual([]);
  expect(await office.balances()).toMatchObject({ '202': -123_00, '221-02': 23_00 });

  const { documents } = await office.books.query('documentBatch', { list: 'purchases' });
  const open = await Promise.all(documents.map(office.openOf));
  await both('voidDocument', {
    documentId: (documents[open.indexOf(-123_00)] ?? first).id,
    reason: 'Pomyłka',
  });
  expect(await meet()).toEqual(['voided-twice']);
  expect(await resolveAtBoth('reverse')).toEqual([]);
  expect(await office.balances()).toEqual(OPENING);
});

test('a statement imported twice is one conflict, not also an invoice paid twice', async () => {
  const { desks, meet, resolveAtBoth, office, invoice } = await openWithInvoice();
  const fee = { date: TODAY, amount: -5_00, title: 'Przelew' };
  const file = fileOf(
    statementOf([
      { date: TODAY, amount: 123_00, title: invoice.number!, counterparty: SAMPLE_CUSTOMER.name },
      fee,
      fee,
    ]),
  );
  for (const { books, run } of desks)
    await run('importStatement', {
      file,
      digest: unwrap(await books.query('previewStatement', { file })).digest,
    });
  expect(await meet()).toEqual(['imported-twice']);
  expect(await resolveAtBoth('void')).toEqual([]);
  expect(await office.balances()).toMatchObject({ '130-01': 113_00 });
  expect(await office.openOf(invoice)).toBe(0);
});

test('an entry in a report closed elsewhere reopens the report', async () => {
  const { office, shop, firm, meet, resolveAtBoth, payment } = await openWithInvoice();
  const period = { moneyAccountId: firm.bankId, from: '2026-12-01', to: TODAY };
  await office.run('closeCashReport', period);
  await shop.run('recordPayment', payment);
  expect(await meet()).toEqual(['entry-in-closed-report']);
  expect(await resolveAtBoth('void')).toEqual([]);
  expect((await office.run('closeCashReport', period)).number).toBe('RB/2/12/2026');
});

test('an invoice corrected twice is acknowledged on one desk for all', async () => {
  const { both, firm, meet, resolveAtBoth, invoice, office } = await openWithInvoice();
  await both('correctInvoice', firm.inputs.correction(invoice.id, { lines: [line('1', '90')] }));
  expect(await meet()).toEqual(['corrected-twice']);
  expect(await resolveAtBoth()).toEqual([]);
  expect((await office.balances())['201']).toBe(SALE['201'] - 2 * 12_30);
});

test('master data made or edited at both desks', async () => {
  const { both, office, shop, firm, meet, resolveAtBoth } = await openPair();
  await both('saveCounterparty', { name: 'Nowy', taxId: '5555555555' });
  expect(await meet()).toEqual(['created-twice']);
  expect(await resolveAtBoth('merge')).toEqual([]);

  const customer = { ...SAMPLE_CUSTOMER, id: firm.customerId };
  const cityOf = async () => (await office.books.query('counterparty', customer))!.value.city;
  await office.run('saveCounterparty', { ...customer, city: 'Ełk', phone: '111' });
  await shop.run('saveCounterparty', { ...customer, city: 'Łódź' });
  expect(await meet()).toEqual(['edited-twice']);
  const before = await cityOf();
  expect(await resolveAtBoth('restore')).toEqual([]);
  expect([before, await cityOf()].sort((a, b) => a.localeCompare(b))).toEqual(['Ełk', 'Łódź']);
});

test('taking over from a living desk can repeat numbers and periods, and empty a till twice', async () => {
  const { both, office, shop, firm, meet } = await openPair();
  const template = {
    counterpartyId: firm.customerId,
    day: '20',
    validFrom: '2026-12-01',
    lines: [line('1', '500')],
  };
  const { id: templateId } = await office.run('saveRecurringTemplate', template);
  await meet();
  await shop.takeAllOf(office.id);
  const [invoice] = await both('issueRecurringInvoice', {
    templateId,
    from: '2026-12-01',
    to: '2026-12-31',
  });
  await both(
    'recordPayment',
    firm.inputs.payment({ purpose: 'supplier', moneyAccountId: firm.tillId, amount: '2000' }),
  );
  expect(await meet()).toEqual([
    'number-repeated',
    'number-repeated',
    'period-billed-twice',
    'till-below-zero',
  ]);
  await shop.run('correctInvoice', firm.inputs.correction(invoice.id));
  await shop.run(
    'recordPayment',
    firm.inputs.payment({ moneyAccountId: firm.tillId, amount: '1000' }),
  );
  expect(await meet()).toEqual(['number-repeated', 'number-repeated']);
});

test('interest charged twice, and one bill ordered to be paid twice', async () => {
  const { both, office, firm, meet, resolveAtBoth } = await openPair();
  await office.run(
    'issueInvoice',
    firm.inputs.invoice({ issueDate: '2026-10-01', lines: [line('1', '10000')] }),
  );
  const bill = await office.run('recordPurchase', firm.inputs.purchase());
  await meet();
  await both('issueInterestNote', {
    counterpartyId: firm.customerId,
    issueDate: TODAY,
    interestKind: 'contractual',
    interestRate: '12',
  });
  await both('createTransferBatch', {
    moneyAccountId: firm.bankId,
    date: TODAY,
    payables: [{ id: itemOf(bill), amount: '123' }],
  });
  expect(await meet()).toEqual(['interest-charged-twice', 'ordered-twice']);
  expect(await resolveAtBoth('void')).toEqual(['ordered-twice']);
  expect(await resolveAtBoth('withdraw')).toEqual([]);
});

test('a month of container returns billed twice', async () => {
  const { both, office, firm, meet } = await openPair();
  const { supplierId: counterpartyId } = firm;
  await office.run('switchModule', { module: 'container-returns', on: true });
  await office.run('saveContainerRate', {
    validFrom: '2026-01-01',
    material: 'plastic',
    channel: 'machine',
    deposit: '0,10',
    fee: '0,025',
  });
  await office.run('importContainerReturns', {
    counterpartyId,
    rows: returnsOf(NOVEMBER.slice(0, 1)),
  });
  await meet();
  await both('billContainerReturns', {
    counterpartyId,
    month: '2026-11',
    issueDate: '2026-12-04',
    feeRate: '23',
  });
  expect(await meet()).toEqual(['returns-billed-twice']);
});
