import { expect, test } from 'vitest';
import type { KsefRole } from '#shared/domain/ksef/exchange';
import type { KsefHost } from '#shared/hosts/ksef';
import {
  COMPANY,
  invoiceXml,
  openKsefDesk,
  OTHER_NIP,
  OWN_NIP,
} from '../../../test/support/ksef-desk';
import type { KsefStandIn } from '../../../test/support/stand-ins/ksef/ksef';
import { readAttachment } from '../attachments';

/** A second apart, from the given time. */
function addPurchases(ksef: KsefStandIn, count: number, from = '2026-12-19T10:00:00Z') {
  return Array.from({ length: count }, (_, index) => {
    const storedAt = new Date(Date.parse(from) + index * 1000).toISOString();
    return ksef.addInvoice(invoiceXml(`${from}/${index}`, OTHER_NIP, OWN_NIP), { storedAt })
      .ksefNumber;
  });
}

async function take(host: KsefHost, role: KsefRole = 'buyer') {
  const { invoices } = await host.fetchFromKsef(COMPANY, role, true);
  const numbers = invoices.map(({ ksefNumber }) => ksefNumber);
  await host.finishKsefArrivals(COMPANY, role, numbers);
  return numbers;
}

test('each role gets its own invoices, from every quarter, with their bytes', async () => {
  const { host, ksef, dataFolder, pass } = await openKsefDesk();
  const purchases = [
    '02-01T00:30:00+01:00',
    '04-29T22:00:00Z',
    '07-15T08:00:00Z',
    '12-20T11:59:00Z',
  ].flatMap((time) => addPurchases(ksef, 1, `2026-${time}`));
  const sale = ksef.addInvoice(invoiceXml('FV/1'));
  pass(1);
  const [{ fileHash, acquiredAt }] = (await host.fetchFromKsef(COMPANY, 'seller', false)).invoices;
  expect(await readAttachment(dataFolder, COMPANY, fileHash)).toBe(sale.bytes.toString('base64'));
  expect(acquiredAt).toBe(sale.storedAt);
  expect(await take(host)).toEqual(purchases);
  expect(await take(host)).toEqual([]);
});

test('an invoice stored behind the clock but above the high-water mark is not missed', async () => {
  const { host, ksef, pass } = await openKsefDesk();
  ksef.habits.markLag = 5 * 60_000;
  expect(await take(host)).toEqual([]);
  const late = addPurchases(ksef, 1, '2026-12-20T11:58:00Z');
  expect(await take(host)).toEqual([]);
  pass(5);
  expect(await take(host)).toEqual(late);
});

test.each([
  { way: 'exports', habits: { exports: true, slowness: 2 }, singles: 0 },
  { way: 'pages', habits: { exports: false }, singles: 44 },
])('a backlog comes whole through truncated $way with repeats', async ({ habits, singles }) => {
  const { host, ksef, asked } = await openKsefDesk();
  Object.assign(ksef.habits, { ...habits, pageSize: 10, truncateAt: 16, repeats: true });
  const purchases = addPurchases(ksef, 44);
  expect(await take(host)).toEqual(purchases);
  expect(asked('/invoices/ksef/{ksefNumber}')).toHaveLength(singles);
});

test.each([2, 14])('a cut at any step of fetching %i invoices drops none', async (count) => {
  const { ksef, newDesk } = await openKsefDesk();
  const purchases = addPurchases(ksef, count);
  for (let step = 0; step < 11; step++) {
    const { host, restart } = await newDesk();
    await ksef.connect(host, COMPANY, OWN_NIP, { receiveFrom: '2026-12-01' });
    ksef.cutAfter(step, 'reply');
    const before = await take(host);
    ksef.setReachable(true);
    expect([...before, ...(await take(restart()))]).toEqual(purchases);
  }
});

test('invoices wait on this desk until the books have them', async () => {
  const { host, restart, ksef } = await openKsefDesk();
  const purchases = addPurchases(ksef, 2);
  await host.fetchFromKsef(COMPANY, 'buyer', false);
  ksef.setReachable(false);
  expect(await take(restart())).toEqual(purchases);
});

test('KSeF is asked every fifteen minutes, unless the user insists', async () => {
  const { host, ksef, asked, pass } = await openKsefDesk();
  await ksef.connect(host, COMPANY, OWN_NIP, { receiveFrom: '1.12.2026' });
  const countAfter = async (minutes: number, insists: boolean) => {
    pass(minutes);
    await host.fetchFromKsef(COMPANY, 'buyer', insists);
    return asked('/metadata').length;
  };
  expect(await countAfter(0, false)).toBe(1);
  expect(await countAfter(14, false)).toBe(1);
  expect(await countAfter(1, false)).toBe(2);
  expect(await countAfter(0, true)).toBe(3);
});

test('moving the start back fetches the older invoices', async () => {
  const { host, ksef } = await openKsefDesk();
  const [old, recent] = ['11-30T12', '12-01T12'].flatMap((time) =>
    addPurchases(ksef, 1, `2026-${time}:00:00Z`),
  );
  await ksef.connect(host, COMPANY, OWN_NIP, { receiveFrom: '2026-12-01' });
  expect(await take(host)).toEqual([recent]);
  await ksef.connect(host, COMPANY, OWN_NIP, { receiveFrom: '2026-11-01' });
  expect(await take(host)).toEqual([old, recent]);
});

test('a limit or a damaged file keeps what came before it, and the rest comes later', async () => {
  const { host, ksef, pass } = await openKsefDesk();
  const purchases = addPurchases(ksef, 2);
  const { bytes } = ksef.invoices[1];
  ksef.invoices[1].bytes = bytes.subarray(0, 50);
  const cut = await host.fetchFromKsef(COMPANY, 'buyer', false);
  expect([cut.invoices.length, cut.problem?.code, cut.checkedAt]).toEqual([
    1,
    'ksef-unreadable',
    null,
  ]);
  ksef.invoices[1].bytes = bytes;
  ksef.limitNext('/invoices/ksef/{ksefNumber}', 3600);
  expect((await host.fetchFromKsef(COMPANY, 'buyer', false)).problem?.code).toBe('ksef-busy');
  pass(60);
  expect(await take(host)).toEqual(purchases);
});

test('an export that outlasts one look is collected at the next, not ordered again', async () => {
  const { host, ksef, asked } = await openKsefDesk();
  await host.testKsefAccount(COMPANY);
  ksef.habits.slowness = 9;
  const purchases = addPurchases(ksef, 13);
  expect((await host.fetchFromKsef(COMPANY, 'buyer', false)).problem?.code).toBe('ksef-working');
  expect(await take(host)).toEqual(purchases);
  expect(asked('/invoices/exports')).toHaveLength(1);
});
