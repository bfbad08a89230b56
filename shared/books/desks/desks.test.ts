import { expect, test } from 'vitest';
import { deskMark } from '#shared/domain/desks/desk';
import { COMPANY_ID, openFirm, problems } from '../../../test/support/books';
import { openPair } from '../../../test/support/desks/pair';
import { itemOf, openTradingFirm } from '../../../test/support/firm';
import { contentOf, indexedDbStorage } from '../../../test/support/stores';

test('new desks number apart with no set-up, also for a till and a self-billed seller', async () => {
  const { desks, firm, meet } = await openPair(3);
  const numbers = [];
  for (const { run } of desks)
    numbers.push((await run('issueInvoice', firm.inputs.invoice())).number);
  const marks = desks.slice(1).map(({ id }) => deskMark(id));
  expect(numbers).toEqual(['FV/1/12/2026', ...marks.map((mark) => `FV/${mark}/1/12/2026`)]);

  const { run } = desks[1]!;
  await run('saveMoneyAccount', { kind: 'cash', name: 'Sklep' });
  const { id: moneyAccountId } = (
    await desks[1]!.books.query('setup', undefined)
  ).moneyAccounts.find(({ kind }) => kind === 'cash')!;
  expect((await run('recordPayment', firm.inputs.payment({ moneyAccountId }))).number).toBe(
    `KP2/${marks[0]}/1/12/2026`,
  );
  const lines = firm.inputs.invoice().lines;
  expect(
    (await run('recordPurchase', firm.inputs.purchase({ selfBilled: true, lines }))).number,
  ).toBe(`SF/${marks[0]}/S1/1/2026`);
  expect(await meet()).toEqual([]);
});

test('a series that is handed on goes on with the next number, once all its documents are there', async () => {
  const { desks, firm, office, shop, meet } = await openPair(3);
  const laptop = desks[2]!;
  const seriesId = (await office.held(office.id)).find(({ name }) => name.en.startsWith('FV/'))!.id;
  const ids = [seriesId, firm.tillId];
  const [invoice, slip] = [
    firm.inputs.invoice({ seriesId }),
    firm.inputs.payment({ moneyAccountId: firm.tillId }),
  ];
  const attempts = async ({ books }: typeof office) => [
    ...problems(await books.execute('issueInvoice', invoice)),
    ...problems(await books.execute('recordPayment', slip)),
  ];
  const carry = async (journal: string, from: typeof office, to: typeof office) => {
    to.seat.desk.folder.journals.set(journal, from.seat.desk.folder.journals.get(journal)!);
    await to.books.catchUp();
  };
  await office.run('issueInvoice', invoice);
  await office.run('handOver', { deskId: shop.id, ids });
  expect(await attempts(office)).toEqual(['series-unavailable@seriesId', 'till-of-other-desk']);
  await carry(office.id, office, shop);
  await shop.run('handOver', { deskId: laptop.id, ids });

  await carry(shop.id, shop, laptop);
  expect(await attempts(laptop)).toEqual(['series-unavailable@seriesId', 'hand-over-under-way']);
  await carry(office.id, office, laptop);
  expect((await laptop.run('issueInvoice', invoice)).number).toBe('FV/2/12/2026');
  expect((await laptop.run('recordPayment', slip)).number).toBe('KP/1/12/2026');
  expect((await office.run('issueInvoice', firm.inputs.invoice())).number).toBe(
    `FV/${deskMark(office.id)}/1/12/2026`,
  );
  expect(await meet()).toEqual([]);
});

test('a replay that runs ahead of IndexedDB’s writes leaves the same rows', async () => {
  const { desks, firm, office, meet } = await openPair(3);
  const invoice = await office.run('issueInvoice', firm.inputs.invoice());
  await meet();
  for (const { run } of desks)
    await run(
      'recordPayment',
      firm.inputs.payment({ amount: '40', settles: [{ itemId: itemOf(invoice) }] }),
    );
  await meet();
  const storage = indexedDbStorage();
  await office.seat.desk.openBooks({ storage, transactionSize: 1 });
  expect(await contentOf(storage)).toEqual(await contentOf(office.seat.desk.store));
});

test('a copy is offered its original’s place, and takes it after a warning', async () => {
  const { open, session, services, sell, inputs } = await openTradingFirm();
  await sell();
  const deviceId = await services.identity.becomeNewDesk(COMPANY_ID);
  const copy = await open({ session: { ...session, deviceId } });
  const identity = { isCopy: true, formerId: null };
  expect(await copy.query('succession', identity)).toMatchObject({
    former: { id: session.deviceId },
    lastSale: { number: 'FV/1/12/2026' },
  });
  const input = { deskId: session.deviceId };
  expect(problems(await copy.execute('replaceDesk', input))).toEqual(['desk-may-be-alive']);
  await copy.execute('replaceDesk', input, { accepted: 'all' });
  expect(await copy.query('succession', identity)).toBeNull();
  const { moneyAccounts } = await copy.query('setup', undefined);
  expect(moneyAccounts.map((account) => account.deviceId)).toEqual([deviceId, deviceId]);
  expect(
    await copy.rehearse('issueInvoice', inputs.invoice({ paidNow: true, paymentMethod: 'cash' })),
  ).toBe(true);
  expect(
    (await copy.query('series', {})).find(
      ({ kind, onThisDesk }) => kind === 'sales-invoice' && onThisDesk,
    )?.nextNumber,
  ).toBe('FV/2/12/2026');
});

test('the copy of a copy that holds nothing is asked whose place to take', async () => {
  const { open, session, services } = await openTradingFirm();
  const copy = async () => {
    const deviceId = await services.identity.becomeNewDesk(COMPANY_ID);
    return { deviceId, books: await open({ session: { ...session, deviceId } }) };
  };
  const first = await copy();
  await first.books.execute('saveItem', { name: 'Kreda', rate: '23' });
  const { books } = await copy();
  const offer = await books.query('succession', { isCopy: true, formerId: first.deviceId });
  expect(offer).toMatchObject({ former: null });
});

test('a firm with one desk has no other desks, and keeps nothing about conflicts', async () => {
  const { books, storage } = await openFirm();
  expect((await books.query('setup', undefined)).hasOtherDesks).toBe(false);
  expect(await storage.keys('conflictSuspects')).toEqual([]);
  expect(JSON.stringify(await storage.entries('counterparties'))).not.toContain('origin');
});

test('the books are complete after a branch that another desk had built on is moved', async () => {
  const { world, office, shop, firm, meet } = await openPair();
  const twin = await world.clone(office.seat);
  const buy = (supplierNumber: string) => firm.inputs.purchase({ supplierNumber });
  for (const number of ['A/1', 'A/2', 'A/3']) await office.run('recordPurchase', buy(number));
  for (const { seat } of [office, shop]) await world.sync(seat);
  await shop.run('recordPurchase', buy('B/1'));
  world.hub.wipe();
  await twin.desk.books.execute('recordPurchase', buy('C/1'), { accepted: 'all' });
  await world.sync(twin);
  await meet();
  expect(office.seat.desk.folder.desk).not.toBe(office.id);
  expect((await shop.books.query('conflicts', undefined)).isComplete).toBe(true);
});

test('a new desk is told that it has no till, and takes cash once it has added one', async () => {
  const { shop, firm, meet } = await openPair();
  const invoice = firm.inputs.invoice({ paymentMethod: 'cash', paidNow: true });
  expect(problems(await shop.books.execute('issueInvoice', invoice))).toEqual([
    'no-own-till@paidNow',
  ]);
  await shop.run('saveMoneyAccount', { kind: 'cash', name: 'Kasa sklepu' });
  expect(await shop.openOf(await shop.run('issueInvoice', invoice))).toBe(0);
  expect(await meet()).toEqual([]);
  expect(await shop.balances()).toMatchObject({ '100-01': 3000_00, '100-02': 123_00 });
});
