import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { temporaryFolder } from '../support/books';
import { outputOf, rachuba } from '../support/cli';
import { spawnHub } from '../support/hub';

test('enable, invite, join, sync, revoke', async () => {
  const root = await temporaryFolder();
  const at = (desk: string) => ['--data', join(root, desk)];
  const hub = await spawnHub(...at('hub'));
  onTestFinished(() => hub.stop().then(() => undefined));
  expect(hub.output.stdout).toMatch(/^http:\/\/127\.0\.0\.1:\d+\n$/);
  const firm = await outputOf('demo', '--documents', '20', '--seed', '1', ...at('office'));
  expect(await outputOf('sync', 'enable', '--hub', hub.url, ...at('office'))).toBe('');
  const code = await outputOf(...at('office'), 'sync', 'invite');
  expect(code).toMatch(/^\S+\n$/);
  expect(await outputOf('sync', 'join', code.trim(), ...at('shop'))).toBe(firm);
  const balance = (desk: string) =>
    outputOf('report', 'trial-balance', '--format', 'json', ...at(desk));
  const [own, joined] = await Promise.all([balance('office'), balance('shop')]);
  expect(joined).toBe(own);

  await cp(join(root, 'shop'), join(root, 'copy'), { recursive: true });
  await outputOf('sync', ...at('copy'));
  const { desks } = JSON.parse(await outputOf('sync', 'status', ...at('copy')));
  expect(desks).toMatchObject([
    { isThisDesk: false, agreement: 'same' },
    { isThisDesk: false, agreement: 'same' },
    { isThisDesk: true, copiedFrom: desks[1].deskId },
  ]);
  await outputOf('sync', 'revoke', desks[1].deskId, ...at('office'));
  const refused = await Promise.all([
    rachuba('sync', ...at('shop')),
    rachuba('sync', 'join', code.trim(), ...at('late')),
    rachuba('sync', 'jion', ...at('office')),
    rachuba('hub', '--port', '0', ...at('hub')),
  ]);
  expect(refused).toMatchObject([
    { status: 1, stderr: expect.stringContaining('This desk has been revoked.') },
    { status: 1, stderr: expect.stringContaining('This code has expired, been used') },
    { status: 2, stderr: expect.stringContaining('“jion” is not known') },
    { status: 1, stderr: expect.stringContaining('in use by another Rachuba process') },
  ]);

  expect(await hub.stop()).toMatchObject({ status: 0 });
  expect(await rachuba('sync', ...at('office'))).toEqual({
    status: 1,
    stdout: '',
    stderr: `The hub at ${hub.url} cannot be reached (ECONNREFUSED). Changes wait on this desk.\n`,
  });
});
