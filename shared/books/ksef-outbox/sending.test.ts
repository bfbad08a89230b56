import { createHash } from 'node:crypto';
import { cp } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { unwrap } from '#shared/core/result';
import { COMPANY_ID, line, openDesk } from '../../../test/support/books';
import { openKsefFirm, SAMPLE_LABEL } from '../../../test/support/ksef-firm';
import { readKsefCodes } from './codes';
import { sendToKsef } from './sending';

const sha256 = (text: string) => createHash('sha256').update(text).digest('base64');

test('a correction waits for its invoice’s number, and both end with a number and a UPO', async () => {
  const { connect, ksef, sell, correct, send, outbox, ksefOf, xmlOf, table, host } =
    await openKsefFirm();
  await connect();
  ksef.setReachable(false);
  const invoice = await sell();
  const correction = await correct(invoice);
  expect(await send()).toMatchObject({ isUnfinished: true, problem: { code: 'ksef-unreachable' } });
  expect(await outbox()).toEqual([`${invoice.number},sending`, `${correction.number},awaiting`]);
  expect(await ksefOf(correction)).toMatchObject({ hash: null, deadline: { due: '2026-12-21' } });

  ksef.setReachable(true);
  expect((await send()).isUnfinished).toBe(false);
  const [first, second] = ksef.invoices;
  expect(ksef.invoices.map(({ bytes }) => String(bytes))).toEqual([
    await xmlOf(invoice),
    await xmlOf(correction),
  ]);
  expect(String(second!.bytes)).toContain(
    `<NrKSeF>1</NrKSeF><NrKSeFFaKorygowanej>${first!.ksefNumber}<`,
  );
  const { upoHash } = (await ksefOf(invoice)).course.acceptance!;
  expect(atob((await host.readAttachment(COMPANY_ID, upoHash!))!)).toContain(first!.ksefNumber);
  expect(await outbox()).toEqual([]);
  expect(await table('sales', { search: first!.ksefNumber }, 'number', 'ksef', 'ksefMark')).toEqual(
    [[invoice.number, 'accepted', 'NrKSeF']],
  );
});

test('a crash at any step between the books and the client sends each invoice once', async () => {
  const { connect, ksef, sell, sender, restart, ksefOf, open, books } = await openKsefFirm();
  await connect();
  const crash = () => Promise.reject(new Error('crash'));
  const crashes = [
    { deliverToKsef: crash },
    {
      deliverToKsef: (...call: Parameters<typeof sender.host.deliverToKsef>) =>
        sender.host.deliverToKsef(...call).then(crash),
    },
    { finishKsefDeliveries: crash },
  ];
  for (const [index, faults] of crashes.entries()) {
    const invoice = await sell();
    await expect(sendToKsef({ ...sender, host: { ...sender.host, ...faults } })).rejects.toThrow(
      'crash',
    );
    const reopened = await open();
    expect(await reopened.query('ksefView', invoice)).toEqual(
      await books.query('ksefView', invoice),
    );
    await sendToKsef({ ...sender, host: restart() });
    expect((await ksefOf(invoice)).listing.number).toBe(ksef.invoices[index]!.ksefNumber);
    expect(ksef.received).toHaveLength(index + 1);
  }
});

test('a lost answer is settled by asking, and meanwhile the invoice cannot be left outside', async () => {
  const { connect, ksef, sell, send, ksefOf, objections } = await openKsefFirm();
  await connect();
  await sell();
  await send();
  const invoice = await sell();
  // The session opens, and the answer to the file is lost.
  ksef.cutAfter(1, 'reply');
  expect((await send()).deliveries).toMatchObject([{ state: { name: 'sent' } }]);
  expect(await objections('leaveOutsideKsef', { documentId: invoice.id })).toEqual([
    'ksef-in-flight',
  ]);
  ksef.setReachable(true);
  await send();
  expect((await ksefOf(invoice)).listing.number).toBe(ksef.invoices[1]!.ksefNumber);
  expect(ksef.received).toHaveLength(2);
});

test('a rejected invoice waits for its technical correction, which names the first file', async () => {
  const { connect, ksef, sell, send, run, ksefOf, xmlOf, books, session } = await openKsefFirm();
  await connect();
  const invoice = await sell();
  const rejected = await xmlOf(invoice);
  ksef.rejectNext({ code: 450, description: 'Błąd weryfikacji semantyki dokumentu faktury' });
  await send();
  await send();
  expect((await ksefOf(invoice)).course.rejection?.problem.message.pl).toContain('semantyki');
  expect(await books.query('ksefSummary', undefined)).toMatchObject({ unsent: 1, rejected: 1 });

  session.now = () => new Date('2026-12-20T12:05:00');
  await run('correctKsefFile', { documentId: invoice.id });
  await send();
  const sent = ksef.exchanges.filter(({ request }) => request.json?.invoiceHash);
  expect(sent.map(({ request }) => request.json.hashOfCorrectedInvoice)).toEqual([
    undefined,
    sha256(rejected),
  ]);
  const timeless = (xml: string) => xml.replace(/<DataWytworzeniaFa>[^<]*/, '');
  expect(timeless(String(ksef.invoices[0]!.bytes))).toBe(timeless(rejected));
  expect(await ksefOf(invoice)).toMatchObject({
    hash: ksef.invoices[0]!.hash,
    listing: { state: 'accepted' },
  });
});

test('old and late invoices go only on the user’s word, and a trial neither takes nor settles them', async () => {
  const firm = await openKsefFirm();
  const { connect, ksef, sell, correct, send, run, outbox, objections, table, books } = firm;
  const old = await sell();
  await connect('test');
  const tried = await sell();
  const ofTried = await correct(tried);
  await send();
  expect(ksef.invoices.map(({ kind }) => kind)).toEqual(['VAT', 'KOR']);
  expect(await objections('claimForKsef', { environment: 'test' })).toEqual(['ksef-real-to-trial']);
  const trialNumber = ksef.invoices[0]!.ksefNumber;
  expect(await table('sales', { search: tried.number! }, 'ksef', 'ksefNumber', 'ksefMark')).toEqual(
    [['test', null, 'DI']],
  );
  const codes = await readKsefCodes({ ...firm.sender, query: books.query }, tried.id);
  expect(codes?.codes[0]?.content).toContain('//qr-test.');
  expect(codes?.notes[0]?.pl).toContain('bez mocy prawnej');

  await connect('production');
  expect(await firm.xmlOf(ofTried)).not.toContain(trialNumber);
  // Production is another system, which has seen none of them.
  ksef.invoices.length = 0;
  await sell({ issueDate: '2026-12-17' });
  await send();
  expect(ksef.invoices).toEqual([]);
  expect((await outbox()).map((row) => row.split(',')[1])).toEqual([
    'held',
    'held',
    'tried',
    'tried',
  ]);
  expect(await books.query('ksefSummary', undefined)).toMatchObject({
    unsent: 4,
    late: 1,
    nextDue: '2026-12-21',
  });
  expect(await objections('claimForKsef', { environment: 'production' })).toEqual(['ksef-held']);
  await run('claimForKsef', { environment: 'production' });
  await send();
  expect(await outbox()).toEqual([]);
  expect(ksef.invoices[1]!.number).toBe(old.number);
  expect(String(ksef.invoices[3]!.bytes)).toContain(ksef.invoices[2]!.ksefNumber);
  expect(String(ksef.invoices[3]!.bytes)).not.toContain(trialNumber);
});

test('a sample firm’s invoices never go to production', async () => {
  const { connect, ksef, sell, send, objections } = await openKsefFirm({ demo: true });
  await connect();
  await sell();
  await send();
  expect(await objections('claimForKsef', { environment: 'production' })).toEqual(['ksef-sample']);
  expect(ksef.received).toEqual([]);
});

test('an invoice left outside is cited as such, and one uploaded by hand gets its number typed', async () => {
  const { sell, correct, run, objections, xmlOf, outbox, ksef } = await openKsefFirm();
  const [left, uploaded] = [await sell(), await sell()];
  const [ofLeft, ofUploaded] = [await correct(left), await correct(uploaded)];
  expect(await objections('leaveOutsideKsef', { documentId: left.id })).toEqual(['ksef-required']);
  await run('leaveOutsideKsef', { documentId: left.id });
  expect(await xmlOf(ofLeft)).toContain('</NrFaKorygowanej><NrKSeFN>1</NrKSeFN></Dane');
  const another = { documentId: uploaded.id, ksefNumber: '5265877635-20250826-0100001AF629-AF' };
  expect(await objections('enterKsefNumber', another)).toEqual([
    'ksef-number-of-other-seller@ksefNumber',
  ]);
  const { ksefNumber } = ksef.addInvoice(await xmlOf(uploaded));
  await run('enterKsefNumber', { documentId: uploaded.id, ksefNumber });
  expect(await objections('enterKsefNumber', { documentId: left.id, ksefNumber })).toEqual([
    'ksef-number-in-use@ksefNumber',
  ]);
  expect(await xmlOf(ofUploaded)).toContain(`<NrKSeFFaKorygowanej>${ksefNumber}<`);
  expect(await outbox()).toEqual([`${ofLeft.number},held`, `${ofUploaded.number},held`]);
});

test('only one desk sends an invoice: the one that issued it, until another takes it or its series over', async () => {
  const firm = await openKsefFirm();
  const { connect, ksef, sell, sender } = firm;
  await connect();
  const [kept, taken] = [await sell(), await sell()];
  const desk = await openDesk();
  const sync = (from: { journalPath: string }, to: { journalPath: string }) =>
    cp(from.journalPath, join(dirname(to.journalPath), basename(from.journalPath)));
  await sync(firm, desk);
  const office = await desk.open();
  const atOffice = { ...sender, books: office, host: firm.restart(desk.folder) };
  await desk.host.labelCompany(COMPANY_ID, SAMPLE_LABEL);
  await ksef.connect(atOffice.host, COMPANY_ID, SAMPLE_LABEL.nip);
  expect((await sendToKsef(atOffice)).deliveries).toEqual([]);

  const claim = { environment: 'production' as const, documentIds: [taken.id] };
  expect(await office.execute('claimForKsef', claim)).toMatchObject({
    problems: [{ code: 'ksef-other-desk' }],
  });
  unwrap(await office.execute('claimForKsef', claim, { accepted: 'all' }));
  await sync(desk, firm);
  const shop = await firm.open();
  expect((await sendToKsef({ ...sender, books: shop })).deliveries).toMatchObject([
    { documentId: kept.id },
  ]);
  expect((await sendToKsef(atOffice)).deliveries).toMatchObject([{ documentId: taken.id }]);

  const issued = unwrap(await shop.execute('issueInvoice', firm.inputs.invoice()));
  const { seriesId } = (await shop.query('document', issued))!.document.numbering;
  unwrap(await shop.execute('handOver', { deskId: desk.session.deviceId, ids: [seriesId] }));
  expect((await sendToKsef({ ...sender, books: shop })).deliveries).toEqual([]);
  await sync(firm, desk);
  const heir = { ...atOffice, books: await desk.open() };
  expect((await sendToKsef(heir)).deliveries).toMatchObject([{ documentId: issued.id }]);
  expect(ksef.received).toHaveLength(3);
});

test('a self-billed invoice’s transfer quotes the number that KSeF gave it', async () => {
  const { connect, ksef, buy, run, send, books, ids } = await openKsefFirm();
  await connect();
  await run('saveSelfBillingAgreement', {
    role: 'buyer',
    counterpartyId: ids.supplier,
    validFrom: '2026-01-01',
    reportedBy: 'buyer',
  });
  await buy({ selfBilled: true, lines: [line('1', '100')] });
  await send();
  const payables = await books.query('duePayables', { dueBy: '2027-12-31', currency: 'PLN' });
  expect(ksef.invoices).toMatchObject([{ sellerNip: '3333333333', buyerNip: '1111111111' }]);
  expect(JSON.stringify(payables)).toContain(`"ksefNumber":"${ksef.invoices[0]!.ksefNumber}"`);
});
