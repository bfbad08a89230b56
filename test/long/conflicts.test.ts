/** The rarer conflicts, each with the figures that its remedy leaves. */
import { expect, test } from 'vitest';
import { unwrap } from '#shared/core/result';
import { ACCOUNTS } from '#shared/domain/ledger/chart';
import { line, TODAY } from '../support/books';
import { openPair } from '../support/desks/pair';
import { itemOf } from '../support/firm';
import { fileOf, statementOf } from '../support/importing';

const OPENING = { '100-01': 3000_00, '899': -3000_00 };
const SOLD = { ...OPENING, '201': 123_00, '221-01': -23_00, '700': -100_00 };
const euros = (value: string) => ({ currency: 'EUR', exchangeRate: { value } });

test('two counterparties merged both ways end as one, with the debts of both', async () => {
  const { office, shop, desks, firm, meet, resolveAtBoth } = await openPair();
  const [first, second] = [
    firm.ids.consumer,
    (
      await office.run('saveCounterparty', {
        kind: 'consumer',
        name: 'Klient 2',
        street: 'Próbna 1',
        city: 'Ełk',
      })
    ).id,
  ];
  for (const counterpartyId of [first, second])
    await office.run('issueInvoice', firm.inputs.invoice({ counterpartyId }));
  await meet();
  await office.run('mergeCounterparties', { duplicateId: first, counterpartyId: second });
  await shop.run('mergeCounterparties', { duplicateId: second, counterpartyId: first });
  expect(await meet()).toEqual(['merged-both-ways']);
  expect(await resolveAtBoth('restore')).toEqual([]);
  for (const { books } of desks) {
    const records = await Promise.all(
      [first, second].map(async (id) => (await books.query('counterparty', { id }))!.value),
    );
    const kept = records.find(({ archived }) => !archived)!;
    expect(records.map(({ id, mergedInto }) => mergedInto ?? id)).toEqual([kept.id, kept.id]);
    const { rows } = await books.query('wholeReport', {
      report: 'open-items',
      query: { counterpartyId: kept.id },
    });
    expect(rows.map(({ cells }) => cells['open'])).toEqual([123_00, 123_00]);
  }
});

test.each(['bank', 'cash'] as const)(
  'a %s account booked on while its currency was changed ends empty',
  async (kind) => {
    const { office, shop, firm, meet } = await openPair();
    const account = { kind, name: 'Nowe', iban: 'X1', notIban: true };
    const { id } = await office.run('saveMoneyAccount', account);
    await meet();
    await shop.run('saveMoneyAccount', { ...account, id, currency: 'EUR' });
    await office.run('recordPayment', firm.inputs.payment({ moneyAccountId: id }));
    expect(await meet()).toEqual(['currency-changed']);
    // A till's entries are voided only at its own desk.
    const conflictId = (await office.books.query('conflicts', undefined)).open[0]!.id;
    await office.run('resolveConflict', { conflictId, remedy: 'void' });
    expect(await meet()).toEqual([]);
    expect(await shop.balances()).toEqual(OPENING);
    await office.run(
      'recordPayment',
      firm.inputs.payment({ moneyAccountId: id, amount: '10', ...euros('4') }),
    );
    expect(await meet()).toEqual([]);
    const states = await shop.books.query('accountStates', undefined);
    expect(states.find((one) => one.account.id === id)?.balance).toEqual({
      amount: 10_00,
      home: 40_00,
    });
  },
);

test.each([0, 40])(
  'an opening balance entered twice, %i busy days apart, counts once',
  async (days) => {
    const { office, shop, firm, meet, resolveAtBoth } = await openPair();
    const dayAt = (offset: number) =>
      new Date(Date.UTC(2026, 0, 1 + offset)).toISOString().slice(0, 10);
    const opening = (date: string) =>
      firm.inputs.payment({ purpose: 'opening-balance', amount: '500', date });
    await office.run('recordPayment', opening(dayAt(0)));
    for (let day = 1; day <= days; day++)
      await office.run('recordPayment', firm.inputs.payment({ date: dayAt(day), amount: '1' }));
    await shop.run('recordPayment', opening(dayAt(days)));
    expect(await meet()).toEqual(['opened-twice']);
    const [first] = (await office.books.query('conflicts', undefined)).open[0]!.sides;
    expect(first?.date).toBe(dayAt(0));
    expect(await resolveAtBoth('void')).toEqual([]);
    expect(await shop.balances()).toMatchObject({
      '130-01': 500_00 + days * 1_00,
      '899': -3500_00,
    });
  },
);

test('a period closed twice keeps one report', async () => {
  const { office, shop, both, firm, meet, resolveAtBoth, acknowledgeAll } = await openPair();
  await office.run('recordPayment', firm.inputs.payment());
  await meet();
  await shop.takeAllOf(office.id);
  await both('closeCashReport', { moneyAccountId: firm.bankId, from: '2026-12-01', to: TODAY });
  expect(await meet()).toEqual(['closed-twice', 'number-repeated']);
  expect(await resolveAtBoth('void')).not.toContain('closed-twice');
  expect(await acknowledgeAll()).toEqual([]);
  const states = await office.books.query('accountStates', undefined);
  expect(states.find(({ account }) => account.id === firm.bankId)).toMatchObject({
    balance: { amount: 123_00 },
    lastReport: { issueDate: TODAY },
  });
});

test('currencies revalued twice are revalued once', async () => {
  const { office, both, firm, meet, resolveAtBoth } = await openPair();
  await office.run(
    'recordPayment',
    firm.inputs.payment({
      purpose: 'opening-balance',
      date: '2026-11-02',
      amount: '100',
      ...euros('4'),
    }),
  );
  await meet();
  await both('revalueCurrencies', { date: '2026-11-30', rates: { EUR: { value: '4.5' } } });
  expect(await meet()).toEqual(['revalued-twice']);
  expect(await resolveAtBoth('void')).toEqual([]);
  expect((await office.balances({ to: '2026-11-30' }))[ACCOUNTS.fundsValuation]).toBe(50_00);
});

test('FIFO differences that missed a payout are booked again', async () => {
  const { office, shop, firm, meet, resolveAtBoth } = await openPair();
  const { payment } = firm.inputs;
  const payout = payment({ purpose: 'supplier', amount: '10', ...euros('5') });
  await office.run('recordPayment', payment({ date: '2026-12-01', amount: '100', ...euros('4') }));
  await office.run('recordPayment', payout);
  await meet();
  const period = { moneyAccountId: firm.euroId, to: TODAY };
  await office.run('bookFifoDifferences', period);
  await shop.run('recordPayment', payout);
  expect(await meet()).toEqual(['entry-in-valued-period']);
  expect(await resolveAtBoth('void')).toEqual([]);
  await office.run('bookFifoDifferences', period);
  expect(await meet()).toEqual([]);
  // 80 euros are left, of those bought at 4,00.
  expect((await shop.balances())['130-02']).toBe(320_00);
});

test.each([
  ['void', {}],
  ['void-settlement', { '130-01': 200_00, '234': -200_00 }],
])('an employee’s advance settled twice, with the remedy %s', async (remedy, balances) => {
  const { office, both, firm, meet, resolveAtBoth } = await openPair();
  const terms = { counterpartyId: firm.ids.employee, moneyAccountId: firm.bankId, date: TODAY };
  const advance = await office.run('recordPayment', {
    ...terms,
    direction: 'out',
    purpose: 'employee',
    amount: '200',
  });
  await meet();
  await both('settleAdvance', { ...terms, lines: [{ itemId: itemOf(advance) }] });
  expect(await meet()).toEqual(['accounted-twice']);
  expect(await resolveAtBoth(remedy)).toEqual([]);
  expect(await office.balances()).toEqual({ ...OPENING, ...balances });
});

test('an own transfer completed twice arrives once', async () => {
  const { office, both, firm, meet, resolveAtBoth } = await openPair();
  const sent = await office.run('moveMoney', {
    fromAccountId: firm.tillId,
    toAccountId: firm.bankId,
    date: TODAY,
    amount: '500',
    isUnderWay: true,
  });
  await meet();
  await both('completeTransfer', { paymentId: sent.id, moneyAccountId: firm.bankId, date: TODAY });
  expect(await meet()).toEqual(['paired-twice']);
  expect(await resolveAtBoth('void')).toEqual([]);
  expect(await office.balances()).toEqual({ ...OPENING, '100-01': 2500_00, '130-01': 500_00 });
});

test('a payment explained twice is booked once', async () => {
  const { office, both, firm, meet, resolveAtBoth } = await openPair();
  const file = fileOf(statementOf([{ date: TODAY, amount: 77_00, title: 'Przelew' }]));
  const { digest } = unwrap(await office.books.query('previewStatement', { file }));
  await office.run('importStatement', { file, digest });
  await meet();
  const paymentId = (await office.books.query('paymentsToExplain', undefined))[0]!.key;
  await both('explainPayments', {
    explanations: [{ paymentId, purpose: 'customer', counterpartyId: firm.customerId }],
  });
  expect(await meet()).toEqual(['explained-twice']);
  expect(await resolveAtBoth('void')).toEqual([]);
  expect(await office.balances()).toEqual({ ...OPENING, '130-01': 77_00, '201': -77_00 });
});

test('of two instalment plans the earlier is left', async () => {
  const { office, shop, firm, meet, resolveAtBoth } = await openPair();
  const invoice = await office.run('issueInvoice', firm.inputs.invoice());
  await meet();
  const plan = (...amounts: string[]) => ({
    itemId: itemOf(invoice),
    date: TODAY,
    instalments: amounts.map((amount, index) => ({ due: `2027-0${index + 2}-01`, amount })),
  });
  await office.run('planInstalments', plan('100', '23'));
  await shop.run('saveItem', { name: 'Stół', rate: '23' });
  await shop.run('planInstalments', plan('41', '41', '41'));
  expect(await meet()).toEqual(['planned-twice']);
  expect(await resolveAtBoth('void')).toEqual([]);
  expect((await shop.books.query('document', invoice))!.openItems.map(({ open }) => open)).toEqual([
    100_00, 23_00,
  ]);
});

test('a bill voided while it was paid leaves the payment open', async () => {
  const { office, shop, firm, meet, resolveAtBoth } = await openPair();
  const bill = await office.run('recordPurchase', firm.inputs.purchase());
  await meet();
  await office.run('voidDocument', { documentId: bill.id, reason: 'Pomyłka' });
  const payment = await shop.run(
    'recordPayment',
    firm.inputs.payment({ purpose: 'supplier', settles: [{ itemId: itemOf(bill) }] }),
  );
  expect(await meet()).toEqual(['voided-while-settled']);
  expect(await resolveAtBoth('unsettle')).toEqual([]);
  expect([await office.openOf(bill), await office.openOf(payment)]).toEqual([0, 123_00]);
  expect(await office.balances()).toEqual({ ...OPENING, '130-01': -123_00, '202': 123_00 });
});

test('a settlement undone twice is undone once', async () => {
  const { office, both, firm, meet, resolveAtBoth } = await openPair();
  const invoice = await office.run('issueInvoice', firm.inputs.invoice());
  const payment = await office.run(
    'recordPayment',
    firm.inputs.payment({ settles: [{ itemId: itemOf(invoice) }] }),
  );
  await meet();
  await both('undoSettlement', { itemId: itemOf(invoice), otherItemId: itemOf(payment) });
  expect(await meet()).toEqual(['unsettled-twice']);
  expect(await resolveAtBoth('restore')).toEqual([]);
  expect([await office.openOf(invoice), await office.openOf(payment)]).toEqual([123_00, -123_00]);
});

test('a pro forma invoiced twice, or voided while it was invoiced', async () => {
  const { office, shop, both, firm, meet, resolveAtBoth } = await openPair();
  const offer = async () => ({
    proFormaId: (await office.run('issueInvoice', firm.inputs.invoice({ kind: 'pro-forma' }))).id,
    issueDate: TODAY,
  });
  const [first, second] = [await offer(), await offer()];
  await meet();
  const [, surplus] = await both('invoiceProForma', first);
  expect(await meet()).toEqual(['invoiced-twice']);
  await shop.run('correctInvoice', firm.inputs.correction(surplus.id));
  expect(await meet()).toEqual([]);
  expect(await office.balances()).toEqual(SOLD);

  await office.run('voidDocument', { documentId: second.proFormaId, reason: 'Pomyłka' });
  await shop.run('invoiceProForma', second);
  expect(await meet()).toEqual(['voided-while-used']);
  expect(await resolveAtBoth()).toEqual([]);
  expect((await office.balances())['201']).toBe(246_00);
});

test('an advance deducted at two desks is deducted once after a correction to zero', async () => {
  const { office, shop, both, firm, meet } = await openPair();
  const advance = await office.run('issueInvoice', firm.inputs.invoice({ advanceAmount: '61.50' }));
  await meet();
  const [, surplus] = await both('issueInvoice', firm.inputs.invoice({ advanceIds: [advance.id] }));
  expect(await meet()).toEqual(['advance-used-twice']);
  await shop.run(
    'correctInvoice',
    firm.inputs.correction(surplus.id, { lines: [line('0', '100')] }),
  );
  expect(await meet()).toEqual([]);
  expect(await office.balances()).toEqual({ ...SOLD, '130-01': 61_50, '201': 61_50 });
});

test.each([
  ['saveItem', { name: 'Stół', rate: '23' }, 'archive'],
  ['saveSeries', { kind: 'sales-invoice', mask: 'A/{N}/{RRRR}', reset: 'yearly' }, 'archive'],
  ['saveMoneyAccount', { kind: 'cash', name: 'Nowa' }, undefined],
  ['saveVatRate', { code: '24', validFrom: '2027-01-01', source: 'Ustawa' }, undefined],
] as const)('%s at both desks makes twins', async (name, input, remedy) => {
  const { both, meet, resolveAtBoth } = await openPair();
  await both(name, input);
  expect(await meet()).toEqual(['created-twice']);
  expect(await resolveAtBoth(remedy)).toEqual([]);
});
