import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { printedUrl, startApp } from '../support/app';
import { temporaryFolder } from '../support/books';
import { outputOf, rachuba, spawnRachuba } from '../support/cli';

const ADDRESS = /^http:\/\/127\.0\.0\.1:\d+\/\?token=[\w-]{32}$/;

function start(parameters: string[], environment: NodeJS.ProcessEnv = {}) {
  const running = spawnRachuba(parameters, environment);
  onTestFinished(() => void running.child.kill('SIGKILL'));
  return running;
}

test('the browser shell prints its address, and frees the folder when stopped', async () => {
  const folder = await temporaryFolder();
  const app = await startApp({ folder });
  onTestFinished(() => void app.process.kill('SIGKILL'));
  expect(app.url).toMatch(ADDRESS);
  expect((await fetch(app.url, { redirect: 'manual' })).status).toBe(303);

  const samePort = ['--no-open', '--port', String(app.port), '--data', await temporaryFolder()];
  expect(await rachuba(...samePort)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(`Port ${app.port} is taken`),
  });

  expect((await app.stop()).status).toBe(0);
  expect((await rachuba('demo', '--documents', '0', '--data', folder)).status).toBe(0);
});

test('--company and --lang decide how the app starts', async () => {
  const folder = await temporaryFolder();
  await outputOf('init', '--data', folder, '--nip=1111111111', '--name=A', '--regime=kpir');
  const choices = ['--company', '1111111111', '--lang', 'pl'];
  await printedUrl(start(['--no-open', '--port', '0', '--data', folder, ...choices]));
  expect(JSON.parse(await readFile(join(folder, 'preferences.json'), 'utf8'))).toEqual({
    language: 'pl',
    lastCompanyId: expect.any(String),
  });
});

describe.runIf(process.platform === 'linux')('with no flags', () => {
  /** A desktop whose Electron is the given shell script, and whose browser does nothing. */
  async function startOnDesktop(electron: string | null, display = ':0') {
    const folder = await temporaryFolder();
    const script = (name: string, body: string) =>
      writeFile(join(folder, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
    await script('xdg-open', 'exit 0');
    if (electron !== null) await script('electron', electron);
    const running = start(['--data', folder], {
      PATH: folder,
      DISPLAY: display,
      WAYLAND_DISPLAY: '',
      RACHUBA_ELECTRON: join(folder, 'electron'),
    });
    return { ...running, folder };
  }

  test('Electron is started on the app and the data folder', async () => {
    const { finished, folder } = await startOnDesktop('test -f "$1/package.json" && echo "$2"');
    expect(await finished).toEqual({ status: 0, stdout: `--data=${folder}\n`, stderr: '' });
  });

  test.each([
    ['is missing', null, ':0'],
    ['lacks a library', 'exit 127', ':0'],
    ['has no display', 'exit 0', ''],
  ])('if Electron %s, one line says so and the browser shell opens', async (_, script, display) => {
    const running = await startOnDesktop(script, display);
    expect(await printedUrl(running)).toMatch(ADDRESS);
    running.child.kill();
    const { stderr } = await running.finished;
    expect(stderr).toMatch(/^.*Electron.*opens in the browser\.\n(Rachuba is running.*\n)?$/);
  });
});
