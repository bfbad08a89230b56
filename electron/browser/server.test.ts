import { mkdir, writeFile } from 'node:fs/promises';
import { request, type IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { COMPANY_ID, openDesk } from '../../test/support/books';
import { startBrowserShell } from './server';

type Headers = Record<string, string>;

async function startShell(ports = [0]) {
  const { host, folder } = await openDesk();
  const rendererFolder = join(folder, 'renderer');
  await mkdir(join(rendererFolder, 'assets'), { recursive: true });
  await writeFile(join(rendererFolder, 'index.html'), 'the app');
  await writeFile(join(rendererFolder, 'assets', 'app-1234.js'), 'the code');
  const shell = await startBrowserShell({ host, rendererFolder, ports });
  onTestFinished(() => shell.close());
  const { origin, hostname, port, search } = new URL(shell.url);

  /** Unlike `fetch`, this sends the path and every header as given. */
  async function send(path: string, headers: Headers = {}, body?: string) {
    const method = body === undefined ? 'GET' : 'POST';
    const response = await new Promise<IncomingMessage>((resolve, reject) => {
      request({ hostname, port, path, method, headers }, resolve).on('error', reject).end(body);
    });
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }
  const welcome = await send(`/${search}`);
  const cookie = welcome.headers['set-cookie']![0]!.split(';')[0]!;
  const page = { cookie, origin, 'content-type': 'application/json' };
  return { host, port, search, send, welcome, cookie, page };
}

test('the token buys a cookie, and the cookie the app', async () => {
  const { welcome, send, cookie, port } = await startShell();
  expect(welcome).toMatchObject({ status: 303, headers: { location: '/' } });
  expect(welcome.headers['set-cookie']![0]).toMatch(
    new RegExp(`^rachuba-${port}=.*; HttpOnly; SameSite=Strict$`),
  );

  const app = await send('/', { cookie: `other=1; ${cookie}` });
  expect(app).toMatchObject({ body: 'the app', headers: { 'cache-control': 'no-store' } });
  expect(app.headers['content-security-policy']).toContain("script-src 'self';");
  const asset = await send('/assets/app-1234.js', { cookie });
  expect(asset.headers['cache-control']).toContain('immutable');
  const missing = await send('/assets/gone.js', { cookie });
  expect(missing).toMatchObject({ status: 404, headers: { 'cache-control': 'no-store' } });
});

test("without this launch's token, there is only a page that says what to do", async () => {
  const { send, port } = await startShell();
  const other = await startShell();
  const oldCookie = { cookie: other.cookie.replace(other.port, port) };
  for (const path of ['/', `/${other.search}`, '/assets/app-1234.js']) {
    const { status, body } = await send(path, oldCookie);
    expect(status).toBe(401);
    expect(body).toContain('Open the full address');
  }
});

test('a call needs the cookie, the host and the origin', async () => {
  const { send, page, host, port } = await startShell();
  const save = (headers: Headers) => send('/host/savePreferences', headers, '[{"theme":"dark"}]');
  const { origin: _origin, ...withoutOrigin } = page;
  for (const headers of [
    { ...page, cookie: '' },
    { ...page, host: `example.test:${port}` },
    { ...page, origin: 'http://127.0.0.1:1' },
    withoutOrigin,
  ]) {
    expect(JSON.parse((await save(headers)).body)).toMatchObject({ ok: false });
  }
  expect(await host.readPreferences()).toEqual({});

  expect(JSON.parse((await save(page)).body)).toEqual({ ok: true });
  expect(await host.readPreferences()).toEqual({ theme: 'dark' });
});

test('nothing outside the renderer is served', async () => {
  const { send, cookie } = await startShell();
  for (const path of ['/../device.json', '/assets/..%2f..%2fdevice.json']) {
    expect([403, 404]).toContain((await send(path, { cookie })).status);
  }
});

test('a large call goes through, and a garbled one is answered with a refusal', async () => {
  const { send, page } = await startShell();
  const large = JSON.stringify([COMPANY_ID, 'AAAA'.repeat(3_000_000)]);
  expect(JSON.parse((await send('/host/saveAttachment', page, large)).body).ok).toBe(true);
  expect(JSON.parse((await send('/host/describe', page, '[')).body).ok).toBe(false);
});

test('a port that is taken gives way to the next', async () => {
  const first = await startShell();
  const second = await startShell([Number(first.port), 0]);
  expect(second.port).not.toBe(first.port);
  expect((await second.send('/', { cookie: second.cookie })).body).toBe('the app');
});
