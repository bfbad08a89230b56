import { describe, expect, test } from 'vitest';
import { readKsefNumber } from '#shared/domain/documents/ksef-number';
import type { KsefDelivery } from '#shared/domain/ksef/exchange';
import {
  COMPANY,
  invoiceXml,
  openKsefDesk,
  OTHER_NIP,
  OWN_NIP,
  submissions,
} from '../../../test/support/ksef-desk';
import { readAttachment } from '../attachments';

const names = (deliveries: KsefDelivery[]) => deliveries.map(({ state }) => state.name);
const codes = (deliveries: KsefDelivery[]) =>
  deliveries.map(({ state }) => [state.name, 'problem' in state && state.problem?.code]);

test('an invoice arrives byte for byte, and comes back with its number and UPO', async () => {
  const { host, ksef, dataFolder } = await openKsefDesk();
  const sent = submissions(1, { offline: true });
  const [{ state, hash }] = await host.deliverToKsef(COMPANY, sent);
  const [stored] = ksef.invoices;
  expect(stored).toMatchObject({ bytes: Buffer.from(sent[0].xml), hash, offline: true });
  expect(state).toMatchObject({
    name: 'accepted',
    ksefNumber: stored.ksefNumber,
    acceptedAt: '2026-12-20T12:00:00.000Z',
  });
  expect(readKsefNumber(stored.ksefNumber).ok).toBe(true);
  const upo = await readAttachment(dataFolder, COMPANY, (state as any).upoHash);
  expect(atob(upo!)).toContain(`<SkrotDokumentu>${hash}<`);
});

test('many invoices go in batches by mode, and their statuses come in pages', async () => {
  const { host, ksef, asked } = await openKsefDesk();
  Object.assign(ksef.habits, { pageSize: 10, linksUpo: false });
  const sent = submissions(25).map((one, index) => ({ ...one, offline: index < 22 }));
  expect(names(await host.deliverToKsef(COMPANY, sent))).toEqual(Array(25).fill('accepted'));
  expect(asked('/sessions/batch').map(({ request }) => request.json.offlineMode)).toEqual([
    true,
    false,
  ]);
  expect(asked('GET /sessions/{referenceNumber}/invoices')).toHaveLength(3 + 1);
  expect(ksef.invoices.filter(({ offline }) => offline)).toHaveLength(22);
});

describe.each([
  { kind: 'interactive', sent: submissions(2), steps: 13 },
  {
    kind: 'batch',
    // An attachment calls for a batch, however few the invoices.
    sent: submissions(2).map((one) => ({ ...one, xml: `${one.xml}<Zalacznik>` })),
    steps: 12,
  },
])('losing the connection in a $kind session', ({ sent, steps }) => {
  test('it takes the steps that are cut below', async () => {
    const { host, ksef } = await openKsefDesk();
    await host.deliverToKsef(COMPANY, sent);
    expect(ksef.exchanges).toHaveLength(steps);
  });

  const cuts = Array.from({ length: steps }, (_, step) => [
    { step, loss: 'request' as const },
    { step, loss: 'reply' as const },
  ]).flat();
  test.each(cuts)('at the $loss of step $step sends each file once', async ({ step, loss }) => {
    const { host, restart, ksef } = await openKsefDesk();
    ksef.cutAfter(step, loss);
    const first = await host.deliverToKsef(COMPANY, sent);
    expect(names(first)).not.toEqual(['accepted', 'accepted']);
    const saidUnsent = first
      .filter(({ state }) => state.name === 'waiting')
      .map(({ hash }) => hash);
    expect(ksef.received.filter((hash) => saidUnsent.includes(hash))).toEqual([]);
    ksef.setReachable(true);
    const second = await restart().deliverToKsef(COMPANY, sent);
    expect(ksef.received.toSorted()).toEqual(second.map(({ hash }) => hash).toSorted());
    expect(second.map(({ state }) => (state as any).ksefNumber)).toEqual(
      second.map(({ hash }) => ksef.invoices.find((one) => one.hash === hash)!.ksefNumber),
    );
  });
});

test('an outcome is answered from the note until the books have it', async () => {
  const { host, restart, ksef } = await openKsefDesk();
  const first = await host.deliverToKsef(COMPANY, submissions(1));
  ksef.setReachable(false);
  expect(await restart().deliverToKsef(COMPANY, submissions(1))).toEqual(first);
  await host.finishKsefDeliveries(COMPANY, [first[0].hash]);
  expect(codes(await host.deliverToKsef(COMPANY, submissions(1)))).toEqual([
    ['waiting', 'ksef-unreachable'],
  ]);
});

test('two calls at once, or one file twice in a call, send it once', async () => {
  const { host, ksef } = await openKsefDesk();
  const twice = [...submissions(1), ...submissions(1)];
  const answers = await Promise.all(
    [twice, twice].map((sent) => host.deliverToKsef(COMPANY, sent)),
  );
  expect(names(answers.flat())).toEqual(Array(4).fill('accepted'));
  expect(ksef.received).toHaveLength(1);
});

test('a slow KSeF leaves the invoice sent, and it is asked about, not sent again', async () => {
  const { host, ksef } = await openKsefDesk();
  await host.testKsefAccount(COMPANY);
  ksef.habits.slowness = 10;
  const [{ state, hash }] = await host.deliverToKsef(COMPANY, submissions(1));
  expect(state).toEqual({ name: 'sent', problem: null });
  await host.finishKsefDeliveries(COMPANY, [hash]);
  expect(names(await host.deliverToKsef(COMPANY, submissions(1)))).toEqual(['accepted']);
  expect(ksef.received).toHaveLength(1);
});

test('a duplicate is accepted only if the original is the very same file', async () => {
  const { host, ksef } = await openKsefDesk();
  const same = ksef.addInvoice(invoiceXml('FV/1'));
  const other = ksef.addInvoice(invoiceXml('FV/2', OWN_NIP, OTHER_NIP, 'Inna treść'));
  const [first, second] = await host.deliverToKsef(COMPANY, submissions(2));
  expect(first.state).toMatchObject({ name: 'accepted', ksefNumber: same.ksefNumber });
  expect(second.state).toMatchObject({ name: 'rejected', code: 440 });
  expect((second.state as any).problem.message.pl).toContain(other.ksefNumber);
});

test('a duplicate whose original another login sent is settled, and holds up no other', async () => {
  const { host, ksef } = await openKsefDesk();
  ksef.addInvoice(invoiceXml('FV/1'));
  const same = ksef.addInvoice(invoiceXml('FV/2'));
  ksef.addInvoice(invoiceXml('FV/3', OWN_NIP, OTHER_NIP, 'Inna treść'));
  for (const status of [403, 400, 400]) ksef.replyNext('/upo', [status, {}]);
  ksef.replyNext('GET /invoices/ksef/{ksefNumber}', [403, {}]);
  expect(await host.deliverToKsef(COMPANY, submissions(4))).toMatchObject([
    { state: { name: 'rejected', code: 440, problem: { code: 'ksef-duplicate-hidden' } } },
    { state: { name: 'accepted', ksefNumber: same.ksefNumber } },
    { state: { name: 'rejected', code: 440, problem: { code: 'ksef-duplicate' } } },
    { state: { name: 'accepted' } },
  ]);
  expect(ksef.invoices).toHaveLength(4);
});

test('a rejection carries KSeF’s words, and the technical correction cites the file', async () => {
  const { host, ksef } = await openKsefDesk();
  ksef.rejectNext({ code: 450, description: 'Błąd semantyki', details: ['Pole P_7 jest puste'] });
  const [rejected, accepted] = await host.deliverToKsef(COMPANY, submissions(2));
  expect((rejected.state as any).problem.message.pl).toContain('Pole P_7 jest puste (450)');
  const mended = (number: string, replacesHash: string) =>
    submissions(1, { xml: invoiceXml(number, OWN_NIP, OTHER_NIP, 'Poprawiona'), replacesHash });
  expect(names(await host.deliverToKsef(COMPANY, mended('FV/1', rejected.hash)))).toEqual([
    'accepted',
  ]);
  expect(ksef.invoices.at(-1)).toMatchObject({ replacesHash: rejected.hash, offline: true });
  const [{ state }] = await host.deliverToKsef(COMPANY, mended('FV/2', accepted.hash));
  expect(state).toMatchObject({ name: 'rejected', code: 21167 });
});

test('KSeF’s own fault, or a session that it ends, puts the invoice back in the queue', async () => {
  const { host, ksef } = await openKsefDesk();
  const exceptionDetailList = [{ exceptionCode: 21184, exceptionDescription: 'Otwórz nową sesję' }];
  ksef.replyNext('online/{referenceNumber}/invoices', [
    400,
    { exception: { exceptionDetailList } },
  ]);
  ksef.rejectNext({ code: 550, description: 'Operacja została anulowana przez system' });
  const deliver = async () => codes(await host.deliverToKsef(COMPANY, submissions(1)));
  expect(await deliver()).toEqual([['waiting', 'ksef-failed']]);
  expect(await deliver()).toEqual([['waiting', 'ksef-not-taken']]);
  expect(await deliver()).toEqual([['accepted', false]]);
  expect(ksef.invoices).toHaveLength(1);
});

test('a short Retry-After is waited out, and a long one is obeyed without asking', async () => {
  const { host, ksef, pauses, pass, asked } = await openKsefDesk();
  const [first, second] = submissions(2);
  ksef.limitNext('online/{referenceNumber}/invoices', 2);
  expect(names(await host.deliverToKsef(COMPANY, [first]))).toEqual(['accepted']);
  expect(pauses).toContain(2000);
  ksef.limitNext('/sessions/online', 600);
  expect(codes(await host.deliverToKsef(COMPANY, [second]))).toEqual([['waiting', 'ksef-busy']]);
  pass(9);
  expect(codes(await host.deliverToKsef(COMPANY, [second]))).toEqual([['waiting', 'ksef-busy']]);
  expect(asked('/sessions/online')).toHaveLength(2);
  pass(1);
  expect(names(await host.deliverToKsef(COMPANY, [second]))).toEqual(['accepted']);
});

test('a reply that is not KSeF’s, or a UPO of another file, accepts nothing', async () => {
  const { host, ksef } = await openKsefDesk();
  const deliver = async () => codes(await host.deliverToKsef(COMPANY, submissions(1)));
  ksef.replyNext('/sessions/online', [201, '<html>Zaloguj się do sieci hotelowej</html>']);
  expect(await deliver()).toEqual([['waiting', 'ksef-unreadable']]);
  ksef.replyNext('GET /storage/{name}', [200, '<SkrotDokumentu>inny</SkrotDokumentu>']);
  expect(await deliver()).toEqual([['sent', 'ksef-unreadable']]);
  expect(await deliver()).toEqual([['accepted', false]]);
  expect(ksef.received).toHaveLength(1);
});

test('an invoice meant for the test environment never goes to production', async () => {
  const { host, ksef } = await openKsefDesk();
  const trial = host.deliverToKsef(COMPANY, submissions(1, { environment: 'test' }));
  await expect(trial).rejects.toThrow('nothing was sent');
  expect(ksef.exchanges).toEqual([]);
});
