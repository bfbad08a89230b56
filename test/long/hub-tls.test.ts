import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { generate } from 'selfsigned';
import { expect, onTestFinished, test } from 'vitest';
import { temporaryFolder } from '../support/books';
import { outputOf, rachuba, spawnRachuba } from '../support/cli';
import { spawnHub } from '../support/hub';

test('a hub with a certificate is used only by desks that trust its authority', async () => {
  const root = await temporaryFolder();
  const [cert, key] = [join(root, 'cert.pem'), join(root, 'key.pem')];
  const made = await generate([{ name: 'commonName', value: 'hub' }], {
    algorithm: 'sha256',
    extensions: [{ name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] }],
  });
  await Promise.all([writeFile(cert, made.cert), writeFile(key, made.private)]);
  const data = ['--data', root];
  expect(await rachuba('hub', '--tls-cert', cert, ...data)).toMatchObject({ status: 2 });
  expect(await rachuba('hub', '--tls-cert', key, '--tls-key', key, ...data)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^The hub cannot start: .*\n$/),
  });
  const hub = await spawnHub('--tls-cert', cert, '--tls-key', key, ...data);
  onTestFinished(() => hub.stop().then(() => undefined));
  expect(hub.url).toMatch(/^https:\/\/127\.0\.0\.1:\d+$/);

  await outputOf('init', '--nip', '1111111111', '--name', 'Firma', '--regime', 'kpir', ...data);
  const enable = ['sync', 'enable', '--hub', hub.url, ...data];
  expect(await rachuba(...enable)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('did not prove who it is'),
  });
  const trusting = await spawnRachuba(enable, { NODE_EXTRA_CA_CERTS: cert }).finished;
  expect(trusting).toMatchObject({ status: 0, stderr: 'Changes sent: 1. Received: 0.\n' });
});
