import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { temporaryFolder } from '../../test/support/books';
import { obtainElectron } from './electron-binary';

const WORKING_INSTALLER = `
  const fs = require('node:fs');
  fs.mkdirSync(__dirname + '/dist');
  fs.writeFileSync(__dirname + '/dist/electron', '');
  fs.writeFileSync(__dirname + '/path.txt', 'electron');`;

async function standInPackage(installer: string) {
  const packageFolder = await temporaryFolder();
  await writeFile(join(packageFolder, 'install.js'), installer);
  return { packageFolder, environment: {}, downloadMilliseconds: 30_000, onDownload: vi.fn() };
}

test('the binary is downloaded once', async () => {
  const search = await standInPackage(WORKING_INSTALLER);
  const binary = join(search.packageFolder, 'dist', 'electron');
  expect(await obtainElectron(search)).toBe(binary);
  expect(await obtainElectron(search)).toBe(binary);
  expect(search.onDownload).toHaveBeenCalledOnce();
});

test('a download that fails gives no binary', async () => {
  expect(await obtainElectron(await standInPackage('process.exit(1)'))).toBeNull();
});

test('a download that never ends is given up', async () => {
  const search = await standInPackage('setInterval(() => {}, 1000)');
  expect(await obtainElectron({ ...search, downloadMilliseconds: 100 })).toBeNull();
});

test.each(['CI', 'ELECTRON_SKIP_BINARY_DOWNLOAD'])('with %s set, none is tried', async (name) => {
  const search = await standInPackage(WORKING_INSTALLER);
  expect(await obtainElectron({ ...search, environment: { [name]: '1' } })).toBeNull();
  expect(search.onDownload).not.toHaveBeenCalled();
});
