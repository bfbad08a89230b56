/** The real main.ts and preload.ts, wired to each other through a stand-in for Electron. */
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { MENU_ACTIONS, type DesktopBridge } from '#shared/host';
import { COMPANY_ID, openDesk, problems, temporaryFolder } from '../test/support/books';
import { createElectron } from '../test/support/electron';
import { openServices } from './services/services';

const PDF = new TextEncoder().encode('%PDF-1.7');
const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 30_000 });

async function launch(options: { folder?: string; isFirstInstance?: boolean } = {}) {
  const scratch = await temporaryFolder();
  const { folder = join(scratch, 'data'), isFirstInstance = true } = options;
  const { module: electron, windows, invokeFrom } = createElectron(scratch);
  const { app } = electron;
  app.requestSingleInstanceLock.mockReturnValue(isFirstInstance);
  vi.resetModules();
  vi.doMock('electron', () => ({ ...electron, default: electron }));
  const { argv } = process;
  process.argv = ['electron', '.', '--some-chromium-flag', '--data', folder];
  await import('./main').finally(() => (process.argv = argv));
  await import('./preload');
  await eventually(() => {
    const outcomes = [windows[0]?.loadURL, app.quit, app.exit];
    expect(outcomes.some((outcome) => outcome?.mock.calls.length)).toBe(true);
  });
  const quit = () => void app.emit('will-quit', { preventDefault: vi.fn() });
  onTestFinished(quit);
  const exposed = Object.fromEntries(electron.contextBridge.exposeInMainWorld.mock.calls);
  const bridge: DesktopBridge = exposed['rachuba'];
  return { ...electron, windows, window: windows[0]!, invokeFrom, bridge, folder, scratch, quit };
}

test('one sandboxed window opens on the fixed origin, and fits a small screen', async () => {
  const { app, protocol, window, folder } = await launch();
  expect(app.setPath).toHaveBeenCalledWith('userData', join(folder, 'window'));
  expect(app.enableSandbox).toHaveBeenCalled();
  expect(protocol.handle).toHaveBeenCalledWith('app', expect.any(Function));
  expect(window.loadURL).toHaveBeenCalledWith('app://rachuba/');
  expect(window.options).toMatchObject({ width: 1366, height: 728 });
  expect(window.options.webPreferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webSecurity: true,
    webviewTag: false,
    preload: expect.stringMatching(/preload\.cjs$/),
  });
  window.emit('ready-to-show');
  expect(window.show).toHaveBeenCalled();
});

test('permissions, the network, navigation, new windows and webviews are denied', async () => {
  const { session, window } = await launch();
  const { setPermissionRequestHandler, setPermissionCheckHandler, webRequest } =
    session.defaultSession;
  const answer = vi.fn();
  setPermissionRequestHandler.mock.lastCall![0](window.webContents, 'media', answer);
  webRequest.onBeforeRequest.mock.lastCall![1]({}, answer);
  expect(answer.mock.calls).toEqual([[false], [{ cancel: true }]]);
  expect(setPermissionCheckHandler.mock.lastCall![0]()).toBe(false);
  expect(window.webContents.setWindowOpenHandler.mock.lastCall![0]()).toEqual({ action: 'deny' });

  function isPrevented(name: string, url: string) {
    const preventDefault = vi.fn();
    window.webContents.emit(name, { url, preventDefault });
    return preventDefault.mock.calls.length > 0;
  }
  expect(isPrevented('will-navigate', 'https://example.test/')).toBe(true);
  expect(isPrevented('will-navigate', 'file:///dropped.pdf')).toBe(true);
  expect(isPrevented('will-attach-webview', '')).toBe(true);
  expect(isPrevented('will-navigate', 'app://rachuba/#/sales')).toBe(false);
});

test("the bridge answers only the app's own top frame, and only sound arguments", async () => {
  const { bridge, invokeFrom, folder, dialog } = await launch();
  expect(await bridge.call('describe', [])).toMatchObject({ value: { dataFolder: folder } });
  for (const stranger of [
    { sender: {} },
    { senderFrame: null },
    { senderFrame: { parent: {}, origin: 'app://rachuba' } },
    { senderFrame: { parent: null, origin: 'app://other' } },
  ]) {
    const result = await invokeFrom(stranger, 'rachuba:call', 'describe', []);
    expect(problems(result)).toEqual(['invalid-call']);
  }
  expect(problems(await bridge.saveFile('a.pdf', 'text' as never))).toEqual(['invalid-call']);
  expect(problems(await bridge.printPdf('a.pdf', new Uint8Array(9)))).toEqual(['invalid-call']);
  expect(dialog.showSaveDialog).not.toHaveBeenCalled();
});

test("the menu speaks the page's language, and each action has a shortcut", async () => {
  const { bridge, Menu } = await launch();
  const menu = (): any[] => Menu.setApplicationMenu.mock.lastCall![0];
  expect(menu().map(({ label }) => label)).toContain('Plik');
  bridge.setLanguage('en');
  await eventually(() => expect(menu().map(({ label }) => label)).toContain('File'));

  const heard: unknown[][] = [];
  const stop = bridge.onMenu((...values) => heard.push(values));
  const items = menu().flatMap(({ submenu }) => submenu.filter((item: any) => item.accelerator));
  for (const item of items) item.click();
  stop();
  items[0].click();
  expect(heard.flat().map(String).sort()).toEqual(MENU_ACTIONS.toSorted());
  expect(new Set(items.map((item) => item.accelerator)).size).toBe(MENU_ACTIONS.length);
});

test('a file is saved where the user says, or not at all', async () => {
  const { bridge, dialog, scratch } = await launch();
  const filePath = join(scratch, 'chosen.pdf');
  dialog.showSaveDialog.mockResolvedValueOnce({ canceled: true, filePath: '' });
  expect(await bridge.saveFile('FV/1.pdf', PDF)).toEqual({ ok: true, value: false });
  expect(dialog.showSaveDialog.mock.lastCall![1].defaultPath).toBe(join(scratch, 'FV_1.pdf'));

  dialog.showSaveDialog.mockResolvedValueOnce({ canceled: false, filePath });
  expect(await bridge.saveFile('FV/1.pdf', PDF)).toEqual({ ok: true, value: true });
  expect(await readFile(filePath, 'utf8')).toBe('%PDF-1.7');
});

test('a print opens in a viewer without the bridge, and its file goes with it', async () => {
  const { bridge, windows } = await launch();
  expect(await bridge.printPdf('FV_1.pdf', PDF)).toEqual({ ok: true, value: null });
  const viewer = windows[1]!;
  const [file] = viewer.loadFile.mock.lastCall!;
  expect(viewer.options.webPreferences).not.toHaveProperty('preload');
  expect(await readFile(file, 'utf8')).toBe('%PDF-1.7');
  viewer.emit('closed');
  await eventually(() => expect(existsSync(file)).toBe(false));
});

test('a second instance quits, and the first comes to the front', async () => {
  const first = await launch();
  const second = await launch({ folder: first.folder, isFirstInstance: false });
  expect(second.app.quit).toHaveBeenCalled();
  expect(second.windows).toEqual([]);
  first.app.emit('second-instance');
  expect(first.window.restore).toHaveBeenCalled();
  expect(first.window.focus).toHaveBeenCalled();
});

test('a folder that another process holds is explained in a dialog', async () => {
  const { folder } = await openDesk();
  const { dialog, app, windows } = await launch({ folder });
  expect(dialog.showErrorBox.mock.lastCall![1]).toContain('jest otwarty w innym oknie');
  expect(app.exit).toHaveBeenCalledWith(1);
  expect(windows).toEqual([]);
});

test('a crashed page is reloaded, but not for ever', async () => {
  const { window, app } = await launch();
  const crash = () => window.webContents.emit('render-process-gone', {}, { reason: 'oom' });
  crash();
  await eventually(() => expect(window.webContents.reload).toHaveBeenCalledOnce());
  expect(app.exit).not.toHaveBeenCalled();
  for (let count = 0; count < 3; count++) crash();
  expect(app.exit).toHaveBeenCalledWith(1);
});

test('quitting finishes the writes under way, and then frees the folder', async () => {
  const { bridge, app, folder, quit } = await launch();
  const draft = { id: 'draft', form: 'invoice', savedAt: '', title: '', values: '{}' };
  const draftFile = join(folder, 'companies', COMPANY_ID, 'drafts', 'draft.json');
  app.exit.mockImplementation(() => existsSync(draftFile));
  void bridge.call('saveDraft', [COMPANY_ID, draft]);
  quit();
  await eventually(() => expect(app.exit).toHaveReturnedWith(true));
  await (await openServices(folder, 'write')).close();
});
