import { expect, test } from 'vitest';
import { deadlineOf, type KsefOutage } from './deadlines';
import { invoiceLink } from './links';
import { returnMarkOf } from './names';

/** Each as `kind from to`, where a missing end is an outage that lasts. */
function outages(...all: string[]) {
  return all.map((one) => {
    const [kind, from, to = null] = one.split(' ');
    return { id: one, kind, from, to, archived: false } as KsefOutage;
  });
}

test.each([
  ['2026-12-17', [], 'offline24 2026-12-18'],
  ['2026-12-18', [], 'offline24 2026-12-21'],
  // Christmas Eve and Day, then a weekend.
  ['2026-12-23', [], 'offline24 2026-12-28'],
  ['2026-12-15', ['unavailability 2026-12-15 2026-12-18'], 'unavailability 2026-12-21'],
  ['2026-12-14', ['unavailability 2026-12-15 2026-12-18'], 'offline24 2026-12-15'],
  ['2026-12-15', ['unavailability 2026-12-15'], 'unavailability null'],
  // The Ministry's own example.
  ['2025-07-08', ['failure 2025-07-09 2025-07-12'], 'failure 2025-07-22'],
  ['2025-07-08', ['failure 2025-07-10 2025-07-12'], 'offline24 2025-07-09'],
  ['2025-07-14', ['failure 2025-07-09 2025-07-12'], 'offline24 2025-07-15'],
  [
    '2025-07-09',
    ['failure 2025-07-22 2025-07-23', 'failure 2025-07-09 2025-07-12'],
    'failure 2025-08-01',
  ],
  [
    '2025-07-09',
    ['failure 2025-07-09 2025-07-12', 'failure 2025-07-23 2025-07-23'],
    'failure 2025-07-22',
  ],
  // The 21st, 22nd, 23rd, 28th, 29th, 30th and 31st.
  ['2026-12-18', ['failure 2026-12-18 2026-12-18'], 'failure 2026-12-31'],
  [
    '2026-12-15',
    ['unavailability 2026-12-15 2026-12-17', 'failure 2026-12-18 2026-12-18'],
    'failure 2026-12-31',
  ],
  ['2026-12-18', ['total-failure 2026-12-21 2026-12-22'], 'total-failure null'],
  ['2026-12-17', ['total-failure 2026-12-21 2026-12-22'], 'offline24 2026-12-18'],
])('issued on %s with %j: %s', (issued, announced, expected) => {
  const { mode, due } = deadlineOf(issued, outages(...announced));
  expect(`${mode} ${due}`).toBe(expected);
});

test('the VAT return tells four kinds of invoice apart', () => {
  const announced = outages(
    'failure 2026-12-10 2026-12-11',
    'unavailability 2026-12-14 2026-12-14',
  );
  expect([
    returnMarkOf({ state: 'accepted', number: 'any' }, '2026-12-10', announced),
    returnMarkOf({ state: 'waiting' }, '2026-12-10', announced),
    returnMarkOf({ state: 'waiting' }, '2026-12-09', announced),
    returnMarkOf({ state: 'tried', trial: 'test' }, '2026-12-14', announced),
    returnMarkOf(undefined, '2026-12-10', announced),
  ]).toEqual(['NrKSeF', 'OFF', 'DI', 'DI', 'BFK']);
});

test('code I has the date back to front, and the hash in Base64URL', () => {
  const linked = { sellerNip: '1111111111', issueDate: '2026-02-01', hash: 'a+b/cw==' };
  expect(invoiceLink({ environment: 'test', ...linked })).toBe(
    'https://qr-test.ksef.mf.gov.pl/invoice/1111111111/01-02-2026/a-b_cw',
  );
});
