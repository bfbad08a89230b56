import { describe, expect, test } from 'vitest';
import { COMPANY_ID, TODAY } from '../../../test/support/books';
import { closedLater, openOnlineDesk, refusalOf } from '../../../test/support/online';
import { startVies, viesError } from '../../../test/support/stand-ins/vies';
import type { WebReply } from '../../../test/support/stand-ins/web';
import {
  LISTED_ACCOUNT,
  startWhiteList,
  VIRTUAL_ACCOUNT,
} from '../../../test/support/stand-ins/white-list';

describe('the white list', () => {
  async function openList() {
    const clock = { moment: `${TODAY}T12:00:00Z` };
    const list = await closedLater(startWhiteList());
    const { host, point } = await openOnlineDesk({ now: () => new Date(clock.moment) });
    await point('whiteList', list.address);
    return {
      list,
      clock,
      ask: (nip: string, iban = '') => host.askWhiteList(COMPANY_ID, nip, iban),
    };
  }

  test('gives a firm’s details with the evidence of asking', async () => {
    const { ask, list } = await openList();
    const iban = `PL${LISTED_ACCOUNT}`;
    expect(await ask('2222222222', iban)).toEqual({
      name: 'PRZYKŁADOWA HURTOWNIA SPÓŁKA AKCYJNA',
      address: 'PRÓBNA 2, 90-001 ŁÓDŹ',
      ibans: [iban],
      check: {
        taxId: '2222222222',
        date: TODAY,
        status: 'active',
        requestId: 'probe-1',
        account: { iban, listed: true },
      },
    });
    expect(list.requests).toEqual([`/api/search/nip/2222222222?date=${TODAY}`]);
  });

  test.each([
    ['4444444444', 'exempt', 'WZORCOWA 4, 00-004 WARSZAWA'],
    ['5555555555', 'unregistered', 'PRÓBNA 2, 90-001 ŁÓDŹ'],
    ['6666666666', 'unlisted', ''],
  ])('%s is %s', async (nip, status, address) => {
    expect(await (await openList()).ask(nip)).toMatchObject({
      address,
      check: { status, account: null },
    });
  });

  test('asks apart about an account that may be virtual, and never about a foreign one', async () => {
    const { ask } = await openList();
    const iban = `PL${VIRTUAL_ACCOUNT}`;
    expect((await ask('3333333333', iban)).check).toMatchObject({
      account: { listed: true },
      requestId: 'probe-1, probe-2',
    });
    expect((await ask('2222222222', iban)).check.account).toEqual({ iban, listed: false });
    expect((await ask('3333333333', 'GB82WEST12345698765432')).check.account).toBeNull();
  });

  test.each<[WebReply, string]>([
    [[400, { code: 'WL-115' }], 'invalid-nip'],
    [[400, { code: 'WL-196' }], 'white-list-updating'],
    [[500, { code: 'WL-100' }], 'service-failed'],
    [[200, { result: { subject: null } }], 'unreadable-reply'],
    [
      [200, { result: { requestId: 'a', subject: { nip: '3333333333', statusVat: 'Czynny' } } }],
      'unreadable-reply',
    ],
  ])('the reply %j is %s', async (reply, code) => {
    const { ask, list } = await openList();
    list.replyNext(reply);
    expect(await refusalOf(ask('2222222222'))).toEqual([code]);
  });

  test('is not asked a 101st time before midnight in Poland', async () => {
    const { ask, list, clock } = await openList();
    await Promise.all(Array.from({ length: 100 }, () => ask('2222222222')));
    expect(await refusalOf(ask('2222222222'))).toEqual(['white-list-quota']);
    expect(list.requests).toHaveLength(100);
    clock.moment = `${TODAY}T23:00:00Z`;
    expect((await ask('2222222222')).check.date).toBe('2026-12-21');
  });

  test('is left alone once it says that others have used the limit up', async () => {
    const { ask, list } = await openList();
    list.replyNext([429, { code: 'WL-191' }]);
    expect(await refusalOf(ask('2222222222'))).toEqual(['white-list-quota']);
    expect(await refusalOf(ask('2222222222'))).toEqual(['white-list-quota']);
    expect(list.requests).toHaveLength(1);
  });
});

describe('VIES', () => {
  async function openVies() {
    const vies = await closedLater(startVies());
    const { host, point } = await openOnlineDesk();
    await point('vies', vies.address);
    return {
      vies,
      ask: (number: string, nip = '1111111111') => host.askVies(COMPANY_ID, number, nip),
    };
  }

  test.each([
    ['ATU99999999', 'valid', 'Beispiel Handel GmbH'],
    ['DE999999999', 'valid', ''],
    ['DE888888888', 'invalid', ''],
  ])('%s is %s', async (taxId, status, name) => {
    const check = { taxId, status, date: TODAY, requestId: 'WAPIAAAAPROBE001' };
    expect(await (await openVies()).ask(taxId)).toMatchObject({ name, check });
  });

  test('answers a firm that is not registered for EU trade, without a reference', async () => {
    const { check } = await (await openVies()).ask('DE999999999', '2222222222');
    expect(check).toMatchObject({ status: 'valid', requestId: '' });
  });

  const refusedNumber = { countryCode: 'DE', vatNumber: '999999999', valid: false };
  test.each<[WebReply, string]>([
    [viesError('MS_UNAVAILABLE'), 'member-state-unavailable'],
    [[200, { ...refusedNumber, userError: 'MS_UNAVAILABLE' }], 'member-state-unavailable'],
    [viesError('MS_MAX_CONCURRENT_REQ'), 'vies-busy'],
    [viesError('GLOBAL_MAX_CONCURRENT_REQ_TIME'), 'vies-busy'],
    [viesError('IP_BLOCKED'), 'service-failed'],
    [[200, { ...refusedNumber, vatNumber: '1' }], 'unreadable-reply'],
    [[502, '<html>'], 'service-failed'],
  ])('the reply %j is %s, and never a verdict', async (reply, code) => {
    const { ask, vies } = await openVies();
    vies.replyNext(reply);
    expect(await refusalOf(ask('DE999999999'))).toEqual([code]);
  });
});
