import { expect, onTestFinished, test } from 'vitest';
import { COMPANY_ID, problems } from '../../../test/support/books';
import { openPair } from '../../../test/support/desks/pair';
import { arrivalOf, at23, eInvoiceXml, tags } from '../../../test/support/e-invoices';
import { openInboxFirm } from '../../../test/support/inbox-firm';
import { startKsef } from '../../../test/support/stand-ins/ksef/ksef';
import { fetchEInvoices, readArrival } from './intake';

const NUMBER = '5265877635-20250826-0100001AF629-AF';
const STAMP = { number: NUMBER, environment: 'production', date: '2026-12-01' } as const;
const TYPED = { seller: '3333333333', number: 'd/ 1', date: '2026-12-20' };
const paidInto = (NrRB: string) => tags({ Platnosc: tags({ RachunekBankowy: tags({ NrRB }) }) });

test('an invoice waits once, is set aside and brought back, and counts from KSeF’s day', async () => {
  const firm = await openInboxFirm();
  const { id, count } = await firm.receive({});
  expect([count, (await firm.receive({}, STAMP)).count]).toEqual([1, 0]);
  expect(await firm.books.query('inboxCount', undefined)).toBe(1);
  const found = await firm.books.query('searchEverything', { search: 'skład żwiru' });
  expect(found.eInvoices).toMatchObject([{ id }]);
  await firm.run('setEInvoiceAside', { id, reason: 'Nie nasza' });
  await firm.receive({});
  expect(await firm.inbox()).toEqual([[], ['F/1'], []]);
  expect(await firm.objections('bookEInvoice', { id })).toEqual(['set-aside']);
  await firm.run('bringEInvoiceBack', { id });
  const booked = await firm.run('bookEInvoice', { id });
  expect(await firm.run('bookEInvoice', { id })).toEqual({ ...booked, count: 0 });
  expect(await firm.objections('setEInvoiceAside', { id, reason: 'x' })).toEqual([
    'already-booked',
  ]);
  expect(await firm.register('purchases')).toEqual([['2026-12-01', 100_00, 23_00]]);
  expect((await firm.view(booked.id)).document).toMatchObject({ ksefNumber: NUMBER });

  await firm.cancel(booked);
  expect(await firm.inbox()).toEqual([['F/1'], [], []]);
  await firm.run('bookEInvoice', { id, category: 'goods' });
  expect(await firm.balances()).toEqual({ 330: 100_00, '221-02': 23_00, 202: -123_00 });
  expect(await firm.findings()).toEqual([]);
});

test('a new supplier is created, and its next invoice is proposed like the last', async () => {
  const firm = await openInboxFirm();
  const rest = paidInto('73111111111111111111111111');
  await firm.take({ rest }, { category: 'materials', deduction: 'car' });
  expect((await firm.books.query('counterparty', { id: 'tax-4444444444' }))?.value).toMatchObject({
    name: 'Skład Żwiru Próbny',
    street: 'ul. Źródlana 5',
    postalCode: '90-001',
    city: 'Łódź',
    iban: 'PL73111111111111111111111111',
  });
  expect(await firm.doubts({ number: 'F/2', rest })).toEqual([]);
  expect(await firm.balances()).toEqual({ 401: 223_00, '221-02': 23_00, 202: -246_00 });
  const elsewhere = { number: 'F/3', rest: paidInto('89999999990000000000010000') };
  expect(await firm.doubts(elsewhere)).toEqual(['other-account']);
});

test('a purchase typed by hand gains its KSeF number, and is not doubled', async () => {
  const firm = await openInboxFirm();
  const [first, second] = [await firm.buy(), await firm.buy()];
  expect((await firm.receive(TYPED, STAMP)).count).toBe(0);
  expect((await firm.view(first.id)).entry.ksef?.number).toBe(NUMBER);

  const mistyped = { ...TYPED, number: 'D/2', totals: at23('110', '25.30', '135.30') };
  expect(await firm.doubts({ ...TYPED, number: 'D/22' })).toEqual(['looks-typed']);
  expect(await firm.doubts(mistyped)).toEqual(['typed-differently']);
  expect(await firm.take(mistyped)).toMatchObject({ id: second.id, count: 0 });
  expect(await firm.balances()).toMatchObject({ 202: -246_00 });
  expect(await firm.findings()).toEqual([]);
});

test('one number on two invoices loses neither, and two files of one invoice book it once', async () => {
  const firm = await openInboxFirm();
  await firm.take({});
  const other = { totals: at23('200', '46', '246') };
  const copy = Buffer.from(`\ufeff${eInvoiceXml()}`);
  expect([await firm.doubts(other), await firm.doubts(copy)]).toEqual([
    ['number-repeated'],
    ['other-file'],
  ]);
  expect([(await firm.take(other)).count, (await firm.take(copy)).count]).toEqual([1, 0]);
  expect(await firm.balances()).toMatchObject({ 202: -369_00 });
});

test('our own invoice coming back adds nothing', async () => {
  const firm = await openInboxFirm();
  const { id, number } = await firm.sell();
  const own = { seller: '1111111111', buyer: '2222222222', number, date: '2026-12-20' };
  const end = () => firm.host.openJournal(COMPANY_ID);
  const before = await end();
  expect(await firm.take(own)).toEqual({ id, number, count: 0 });
  await firm.receive(own);
  expect(await end()).toEqual(before);
});

test('another firm’s invoice is refused, and a file’s name gives its KSeF number', () => {
  const bytes = Buffer.from(eInvoiceXml());
  expect(problems(readArrival({ name: '', hash: '', bytes }, '2222222222'))).toEqual([
    'other-firm',
  ]);
  const sample = { seller: '5265877635', date: '2025-08-25' };
  const stampOf = (name: string) => arrivalOf(sample, '1111111111', name).ksef;
  expect(stampOf(`${NUMBER}.xml`)).toEqual({ ...STAMP, date: '2025-08-26' });
  expect(stampOf(`${NUMBER.replace(/AF$/, '00')}.xml`)).toBeUndefined();
});

test('two desks hold an invoice once, and a conflict mends their both booking it', async () => {
  const { office, shop, both, meet, resolveAtBoth } = await openPair();
  const bought = arrivalOf({});
  const sold = arrivalOf({ seller: '1111111111', buyer: '2222222222', number: 'S/1' });
  await office.run('importEInvoice', { arrival: { ...bought, ksef: STAMP } });
  await shop.run('receiveEInvoices', { arrivals: [bought, sold] });
  expect(await meet()).toEqual([]);
  expect(await shop.books.query('waitingEInvoices', undefined)).toEqual([sold.id]);
  expect((await shop.books.query('eInvoice', bought))?.received.ksef).toEqual(STAMP);

  await both('bookEInvoice', { id: sold.id });
  await both('importEInvoice', { arrival: arrivalOf({ seller: '5555555555' }) });
  expect(await meet()).toEqual(['entered-twice', 'entered-twice']);
  await resolveAtBoth('void');
  expect(await resolveAtBoth('void')).toEqual([]);
  expect(await shop.balances()).toMatchObject({ 201: 123_00, 202: -246_00 });
  expect(await shop.books.query('inboxCount', undefined)).toBe(0);
});

test('what KSeF delivers arrives once, even if it cannot be read or the books fail', async () => {
  const [firm, ksef] = [await openInboxFirm(), await startKsef()];
  onTestFinished(() => ksef.close());
  const { host, books } = firm;
  const nip = '1111111111';
  await host.labelCompany(COMPANY_ID, { name: 'Próbna', nip, demo: false });
  await ksef.connect(host, COMPANY_ID, nip);
  ksef.addInvoice(eInvoiceXml());
  const broken = ksef.addInvoice(eInvoiceXml({ number: 'F/2', totals: { P_15: 'dużo' } }));
  const intake = { companyId: COMPANY_ID, nip, host, execute: books.execute };
  const failing = { ...intake, execute: () => Promise.reject(new Error('full disk')) };
  await expect(fetchEInvoices(failing, 'buyer', true)).rejects.toThrow('full disk');
  expect(await fetchEInvoices(intake, 'buyer', false)).toMatchObject({ count: 2, problem: null });
  expect((await fetchEInvoices(intake, 'buyer', true)).count).toBe(0);
  expect(await firm.table('ksef-inbox', {}, 'number', 'status')).toEqual([
    ['F/1', 'ready'],
    [broken.ksefNumber, 'unbookable'],
  ]);
  expect(await firm.findings()).toEqual([]);
});
