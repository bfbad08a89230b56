import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../test/support/books';
import { serveRenderer } from './origin';

async function get(url: string) {
  const folder = await temporaryFolder();
  await mkdir(join(folder, 'renderer', 'assets'), { recursive: true });
  for (const name of ['private.json', 'renderer/index.html', 'renderer/assets/app-B_1.js']) {
    await writeFile(join(folder, name), name);
  }
  return serveRenderer(join(folder, 'renderer'), new Request(url));
}

test.each([
  ['app://rachuba/#/sales', 'renderer/index.html', 'text/html'],
  ['app://rachuba/assets/app-B_1.js', 'renderer/assets/app-B_1.js', 'text/javascript'],
])('%s is served under the policy', async (url, content, type) => {
  const response = await get(url);
  expect(await response.text()).toBe(content);
  expect(response.headers.get('content-type')).toContain(type);
  expect(response.headers.get('content-security-policy')).toContain("default-src 'none'");
});

test.each([
  'app://rachuba/../private.json',
  'app://rachuba/..%2Fprivate.json',
  'app://rachuba/assets\\..\\..\\private.json',
  'app://rachuba/assets',
  'app://other/index.html',
])('%s is not found', async (url) => {
  expect((await get(url)).status).toBe(404);
});
