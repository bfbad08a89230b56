import { expect, test } from 'vitest';
import { attempt, unwrap } from '#shared/core/result';
import { COMPANY_ID, problems, SAMPLE_COMPANY } from '../../../test/support/books';
import { cheapHash, PASSWORD } from '../../../test/support/secrets';
import { openFirmWithUsers } from '../../../test/support/users';
import { createHostCall } from '../host-calls';
import { createLogins } from './logins';
import { hashSecret, isSecret } from './passwords';

test('a hash is salted and slow, and a weak secret is refused', async () => {
  expect(await hashSecret('pin', '1234')).toMatch(/^scrypt\$15\$8\$3\$/);
  expect(await cheapHash('pin', '1234')).not.toBe(await cheapHash('pin', '1234'));
  expect(problems(await attempt(() => hashSecret('password', 'krótkie')))).toEqual([
    'password-too-short',
  ]);
  expect(problems(await attempt(() => hashSecret('pin', '12a4')))).toEqual(['invalid-pin']);
  const greedy = (await cheapHash('pin', '1234')).replace('$4$', '$40$');
  expect(await isSecret('pin', '1234', greedy)).toBe(false);
});

test('wrong tries double the wait, across restarts and when sent at once', async () => {
  const { folder } = await openFirmWithUsers();
  let seconds = 1000;
  const start = () =>
    createLogins({ dataFolder: folder, now: () => new Date(seconds * 1000) }, false);
  const tries = async (secret: string, logins = start()) =>
    problems(await attempt(() => logins.logIn(COMPANY_ID, 'owner', 'password', secret))).join();
  const logins = start();
  expect(
    await Promise.all(['a', 'b', 'c', PASSWORD].map((secret) => tries(secret, logins))),
  ).toEqual(['wrong-secret', 'wrong-secret', 'wrong-secret', 'too-many-tries']);
  seconds += 5;
  expect(await tries('d')).toBe('wrong-secret');
  seconds += 9;
  expect(await tries(PASSWORD)).toBe('too-many-tries');
  seconds = 0;
  expect(await tries(PASSWORD)).toBe('too-many-tries');
  seconds = 10;
  expect(await tries(PASSWORD)).toBe('');
});

test('the main process refuses a cashier its settings, secrets, backups and sync', async () => {
  const firm = await openFirmWithUsers();
  // A company with no users must not open the settings that all share.
  const session = { ...firm.session, deviceId: (await firm.host.describeDesk('other')).id };
  unwrap(
    await (
      await firm.open({ companyId: 'other', session })
    ).execute('createCompany', SAMPLE_COMPANY),
  );
  const online = await firm.host.readOnlineSettings();
  await firm.become({ name: 'Kasjer', role: 'cashier' });
  const call = createHostCall(firm.host);
  const calls: [string, unknown[]][] = [
    ['saveOnlineSettings', [online]],
    ['readMailAccount', [COMPANY_ID]],
    ['forgetKsefSecret', [COMPANY_ID, 'token']],
    ['backUpNow', [COMPANY_ID]],
    ['inviteDesk', [COMPANY_ID]],
    ['readAuditTrail', [COMPANY_ID, { deviceId: 'a', start: 0, end: 0, since: '', until: '' }]],
  ];
  for (const [method, parameters] of calls)
    expect([method, problems(await call(method, parameters))]).toEqual([method, ['not-allowed']]);
  await firm.host.logOut(COMPANY_ID);
  expect(problems(await call('readAttachment', [COMPANY_ID, 'a'.repeat(64)]))).toEqual([
    'not-logged-in',
  ]);
  await firm.logIn('owner');
  expect(problems(await call('saveOnlineSettings', [online]))).toEqual([]);
});

test('books that believe a cashier to be an owner still cannot make one', async () => {
  const firm = await openFirmWithUsers();
  const id = await firm.become({ name: 'Kasjer', role: 'cashier' });
  const misled = await firm.open({ host: firm.host });
  expect(problems(await misled.execute('saveUser', { id, name: 'Kasjer', role: 'owner' }))).toEqual(
    ['not-allowed'],
  );
  expect((await firm.host.readAccess(COMPANY_ID)).actor.rights).not.toBe('all');
});
