import { expect, test } from 'vitest';
import { line } from '../../../test/support/books';
import { xmlOf } from '../../../test/support/ksef-firm';
import { openWideFirm } from '../../../test/support/wide-firm';

async function openFirm() {
  const firm = await openWideFirm();
  /** Its duty if it goes to KSeF, and otherwise why it does not. */
  async function fate(issued: Promise<{ id: string }>) {
    const view = await firm.books.query('ksefView', await issued);
    return view?.course.frozen?.duty ?? view?.course.outside?.reason ?? 'nothing';
  }
  const sellFor = (gross: string, issueDate: string, counterpartyId = firm.customerId) =>
    fate(firm.sell({ issueDate, counterpartyId, pricing: 'gross', lines: [line('1', gross)] }));
  return { ...firm, fate, sellFor };
}

test('the relief lasts to 10 000 zł a month, and is lost for good by the invoice that crosses it', async () => {
  const { sellFor, ids } = await openFirm();
  expect([
    await sellFor('50000', '2026-03-31'),
    await sellFor('10000', '2026-04-01'),
    await sellFor('50000', '2026-05-04', ids.consumer),
    await sellFor('6000', '2026-05-04'),
    await sellFor('4000', '2026-05-05', ids.eu),
    await sellFor('0.01', '2026-05-06'),
    await sellFor('1', '2026-06-01'),
    await sellFor('1', '2026-06-01', ids.foreign),
    await sellFor('1', '2026-06-01', ids.consumer),
  ]).toEqual(
    'nothing relief consumer relief relief required required required consumer'.split(' '),
  );
});

test('an invoice to a receipt counts toward the limit', async () => {
  const { sellFor, sell, fate } = await openFirm();
  const extras = { marks: { fromReceipt: true } };
  const lines = [line('1', '9000')];
  expect(await fate(sell({ issueDate: '2026-05-04', pricing: 'gross', lines, extras }))).toBe(
    'relief',
  );
  expect(await sellFor('1000', '2026-05-05')).toBe('relief');
  expect(await sellFor('0.01', '2026-05-06')).toBe('required');
});

test('a correction lowers VAT no sooner than it can reach KSeF', async () => {
  const { run, sell, correct, objections, inputs, session, books } = await openFirm();
  await run('saveKsefRules', { scope: 'all' });
  const { id } = await sell({ issueDate: '2026-11-27' });
  session.now = () => new Date('2026-12-01T12:00:00');
  const dated = (more = {}) => inputs.correction(id, { issueDate: '2026-11-30', ...more });
  expect(String(await objections('correctInvoice', dated()))).toContain('ksef-reduction-early');
  expect(await objections('correctInvoice', dated({ vatDate: '2026-12-01' }))).toEqual([]);
  const lastDayFor = async (quantity: string) => {
    const changes = { issueDate: '2026-11-30', lines: [line(quantity, '100')] };
    const correction = await correct(await sell({ issueDate: '2026-11-27' }), changes);
    return (await books.query('ksefView', correction))?.reducesUntil;
  };
  expect([await lastDayFor('0'), await lastDayFor('2')]).toEqual(['2026-11-30', null]);
});

test('the relief ends with 2026, and the firm may choose to send more', async () => {
  const { sellFor, ids, session, run, fate, sell, correct } = await openFirm();
  const early = await sell();
  expect(await fate(correct(early))).toBe('relief');
  session.now = () => new Date('2027-01-04T12:00:00');
  expect(await sellFor('1', '2027-01-01')).toBe('required');
  await run('saveKsefRules', { consumers: true, from: '2027-01-02' });
  expect(await sellFor('1', '2027-01-01')).toBe('nothing');
  const consumers = await sell({ counterpartyId: ids.consumer, issueDate: '2027-01-04' });
  expect(await fate(Promise.resolve(consumers))).toBe('voluntary');
  await run('saveKsefRules', {});
  expect(await fate(correct(consumers, { issueDate: '2027-01-04' }))).toBe('required');
  await run('saveKsefOutage', { kind: 'total-failure', from: '2027-01-04' });
  expect(await sellFor('1', '2027-01-04')).toBe('total-failure');
});

test('an invoice that KSeF would reject takes no number, and its field is named', async () => {
  const { run, objections, inputs, sell, ids } = await openFirm();
  await run('saveKsefRules', { scope: 'all' });
  await run('saveVatRate', { code: '12', validFrom: '2026-01-01', source: 'próba' });
  await run('saveSelfBillingAgreement', {
    role: 'seller',
    counterpartyId: ids.customer,
    validFrom: '2026-01-01',
    reportedBy: 'seller',
  });
  await sell({ buyerNumber: 'SF/1' });
  const nowhere = await run('saveCounterparty', { name: 'Przewóz', taxId: '5555555555' });
  const badNip = await run('saveCounterparty', { name: 'Zero', taxId: '1000000006', city: 'Ełk' });
  const wide = Array.from({ length: 1000 }, () => line('1', '1', '23', 'ż'.repeat(500)));
  const refused = [
    { lines: [line('1', '1'), line('1', '1', '23', 'Deska\ufdd0')] },
    { notes: 'a\u{1fffe}' },
    { issueDate: '2026-12-21' },
    { dueDate: '2051-01-01' },
    { lines: [line('1', '1', '12')] },
    { counterpartyId: badNip.id },
    { extras: { transports: [{ mode: 'road', cargo: 'box', carrierId: nowhere.id } as const] } },
    { lines: wide },
    { buyerNumber: 'SF/1' },
  ];
  const answers = [];
  for (const changes of refused)
    answers.push(...(await objections('issueInvoice', inputs.invoice(changes))));
  expect(answers).toEqual([
    'ksef-forbidden-character@lines.1.name',
    'ksef-forbidden-character@notes',
    'ksef-future-date@issueDate',
    'ksef-date-out-of-range@dueDate',
    'ksef-unknown-rate@lines.0.rate',
    'ksef-needs-nip@counterpartyId',
    'ksef-needs-address',
    'ksef-too-large',
    'ksef-number-repeated@buyerNumber',
  ]);
  expect((await sell()).number).toBe('FV/1/12/2026');
  await sell({ buyerNumber: 'FV/2/12/2026' });
  expect(await objections('issueInvoice', inputs.invoice())).toEqual([
    'ksef-number-repeated@seriesId',
  ]);
});

test('the file is frozen in the invoice’s own change, and later days do not alter it', async () => {
  const { run, sell, books, open, session, host } = await openFirm();
  await run('saveKsefRules', { scope: 'all' });
  const invoice = await sell();
  const frozen = await xmlOf(books, invoice);
  const start = { sequence: 0, hash: '', offset: 0 };
  const { changes } = await host.readJournal('test-company', session.deviceId, start);
  const { facts } = JSON.parse(changes).at(-1);
  expect(facts.map(({ type }: { type: string }) => type)).toEqual(['document', 'ksef']);
  expect(facts[1].file.length).toBeLessThan(frozen.length / 3);
  session.now = () => new Date('2027-06-01T12:00:00');
  expect(await xmlOf(await open(), invoice)).toBe(frozen);
});
