import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COMPANY_ID, openFirm, TODAY } from '../../../test/support/books';
import { closedLater, openOnlineDesk, refusalOf } from '../../../test/support/online';
import { sampleTable, startNbp } from '../../../test/support/stand-ins/nbp';
import type { WebReply } from '../../../test/support/stand-ins/web';
import { guardHost } from './asking';

const TABLES = [
  sampleTable('240/A/NBP/2026', '2026-12-14', { EUR: 4.25, HUF: 0.011155, IDR: 0.00021405 }),
  sampleTable('241/A/NBP/2026', '2026-12-15', { EUR: 4.2601 }),
  sampleTable('242/A/NBP/2026', '2026-12-17', { EUR: 4.2702 }),
];

async function openRates(timeout = 15_000) {
  const nbp = await closedLater(startNbp([...TABLES], TODAY));
  const desk = await openOnlineDesk({ timeout });
  await desk.point('rates', nbp.address);
  const rate = (day: string, currency = 'EUR') => desk.host.exchangeRate(COMPANY_ID, currency, day);
  return { ...desk, nbp, rate };
}

test('every service starts switched off, and one that is off is not asked', async () => {
  const fresh = await (await openOnlineDesk()).host.readOnlineSettings();
  expect(Object.values(fresh).map(({ enabled }) => enabled)).toEqual([false, false, false]);
  const { point, nbp, rate } = await openRates();
  await point('rates', nbp.address, false);
  expect(await refusalOf(rate('2026-12-14'))).toEqual(['service-off']);
  expect(nbp.requests).toEqual([]);
});

test('one query keeps 93 days, which then serve with the service gone', async () => {
  const { nbp, rate, point } = await openRates();
  expect(await rate('2026-12-15')).toEqual({
    value: '4.2601',
    date: '2026-12-15',
    table: '241/A/NBP/2026',
  });
  expect(nbp.requests).toEqual(['/api/exchangerates/tables/A/2026-09-19/2026-12-20/?format=json']);
  await nbp.close();
  expect(await refusalOf(rate('2026-12-18'))).toEqual(['service-unreachable']);
  await point('rates', nbp.address, false);
  expect((await rate('2026-12-14', 'HUF')).value).toBe('0.011155');
  expect((await rate('2026-12-14', 'IDR')).value).toBe('0.00021405');
});

test('an earlier table stands in for a day only once a later one proves the gap', async () => {
  const { rate } = await openRates();
  expect(await rate('2026-12-16')).toMatchObject({ value: '4.2601', date: '2026-12-15' });
  expect(await refusalOf(rate('2026-12-18'))).toEqual(['no-table']);
});

test('a day to come, a span with no tables and an unknown currency each have no rate', async () => {
  const { rate, nbp } = await openRates();
  expect(await refusalOf(rate('2026-12-21'))).toEqual(['no-table']);
  expect(nbp.requests).toEqual([]);
  expect(await refusalOf(rate('2025-01-02'))).toEqual(['no-table']);
  expect(await refusalOf(rate('2026-12-15', 'XXX'))).toEqual(['currency-not-in-table']);
});

test.each<[string, WebReply, string]>([
  ['a login page', [200, '<html>'], 'unreadable-reply'],
  [
    'a rate of zero',
    [200, [sampleTable('241/A/NBP/2026', '2026-12-15', { EUR: 0 })]],
    'unreadable-reply',
  ],
  ['table B', [200, [{ ...TABLES[1], table: 'B' }]], 'unreadable-reply'],
  ['other days', [200, [{ ...TABLES[1], effectiveDate: '2027-01-04' }]], 'unreadable-reply'],
  ['too much', [200, JSON.stringify(TABLES).padEnd(3_000_000)], 'unreadable-reply'],
  ['a redirect', [302, '', { location: '/api/elsewhere' }], 'service-failed'],
  ['an outage', [503, ''], 'service-failed'],
])('a reply of %s is refused, and nothing of it is kept', async (_, reply, code) => {
  const { rate, nbp } = await openRates();
  nbp.replyNext(reply);
  expect(await refusalOf(rate('2026-12-15'))).toEqual([code]);
  expect((await rate('2026-12-15')).value).toBe('4.2601');
  expect(nbp.requests).toHaveLength(2);
});

test('a service that never answers is given up on', async () => {
  const { rate, nbp } = await openRates(50);
  nbp.replyNext('silence');
  expect(await refusalOf(rate('2026-12-15'))).toEqual(['service-unreachable']);
});

test('a damaged file of rates is fetched again', async () => {
  const { rate, host, folder } = await openRates();
  expect(await host.updateRates(COMPANY_ID)).toBe('2026-12-17');
  await writeFile(join(folder, 'rates', '2026-12.json'), '{"2026-12-15":');
  expect((await rate('2026-12-15')).value).toBe('4.2601');
});

test.each(['http://rates.example/api', 'ftp://127.0.0.1', 'https://a:b@rates.example', 'rates'])(
  'the address %s cannot be saved',
  async (address) => {
    const { point } = await openOnlineDesk();
    expect(await refusalOf(point('rates', address, false))).toEqual([
      'invalid-address@rates.address',
    ]);
  },
);

test('the sample company may reach only this computer', async () => {
  const { folder } = await openFirm({ demo: true });
  expect(await refusalOf(guardHost(folder, COMPANY_ID, 'rates.example'))).toEqual([
    'demo-stays-offline',
  ]);
  expect(await refusalOf(guardHost(folder, COMPANY_ID, '127.0.0.1'))).toEqual([]);
});

test('in tests, a real company too may reach only this computer', async () => {
  const { folder } = await openFirm();
  expect(await refusalOf(guardHost(folder, COMPANY_ID, 'rates.example'))).toEqual([
    'loopback-only',
  ]);
});
