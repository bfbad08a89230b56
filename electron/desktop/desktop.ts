/** The Electron shell: one window over the services of one data folder. */
import { phrase, type Language } from '#shared/core/phrase';
import { defineProblems, problemsOf, Refusal } from '#shared/core/result';
import { createHostCall, type CheckedHostCall } from '../services/host-calls';
import { openServices, type Services } from '../services/services';
import { CHANNELS } from './channels';
import { hardenContents, hardenSession } from './hardening';
import { answerBridge } from './ipc';
import { menuTemplate } from './menu';
import { APP_SCHEME, serveRenderer } from './origin';
import { showForPrinting } from './printing';
import { dataFolderOf, pinProfile, startingLanguage } from './profile';
import type { Launch, Runtime } from './runtime';
import { chooseFolder, createSaver } from './saving';
import { bringToFront, createMainWindow, loadApp } from './window';

const problem = defineProblems({
  'keeps-crashing': () =>
    phrase(
      'Okno programu kilka razy z rzędu uległo awarii. Zapisane dane są bezpieczne. Uruchom Rachubę ponownie.',
      'The window has crashed several times in a row. Your saved data is safe. Start Rachuba again.',
    ),
});

/** The page's calls, of which none is cut short by quitting. */
function callUntilQuit({ app }: Runtime, services: Services): CheckedHostCall {
  const call = createHostCall(services.host);
  const running = new Set<Promise<unknown>>();
  app.once('will-quit', (event) => {
    event.preventDefault();
    void Promise.all(running)
      .then(() => services.close())
      .finally(() => app.exit());
  });
  return (method, parameters) => {
    const answer = call(method, parameters).finally(() => running.delete(answer));
    running.add(answer);
    return answer;
  };
}

export async function startDesktop(runtime: Runtime, launch: Launch): Promise<void> {
  const { app, dialog, ipcMain, Menu, protocol, shell } = runtime;
  const dataFolder = dataFolderOf(launch.commandLine);
  let language: Language = 'pl';

  function fail(error: unknown): void {
    const messages = problemsOf(error).map(({ message }) => message[language]);
    dialog.showErrorBox('Rachuba', messages.join('\n'));
    app.exit(1);
  }

  async function openWindow(services: Services): Promise<void> {
    const window = createMainWindow(runtime, launch.preloadFile, () =>
      fail(new Refusal(problem('keeps-crashing'))),
    );
    async function setLanguage(chosen: Language): Promise<void> {
      language = chosen;
      const template = menuTemplate({
        language,
        isMac: launch.platform === 'darwin',
        send: (action) => window.webContents.send(CHANNELS.menu, action),
        showDataFolder: () => void shell.openPath(dataFolder),
      });
      Menu.setApplicationMenu(Menu.buildFromTemplate(template));
    }
    const save = createSaver(runtime, window, dataFolder);
    answerBridge(ipcMain, window, {
      call: callUntilQuit(runtime, services),
      saveFile: (name, content) => save(name, content, language),
      chooseFolder: () => chooseFolder(runtime, window, language),
      printPdf: (name, content) => showForPrinting(runtime, window, name, content),
      setLanguage,
    });
    app.on('second-instance', () => bringToFront(window));
    // On macOS too: with no window, the program would only keep the folder from other processes.
    window.once('closed', () => app.quit());
    await setLanguage(language);
    services.backups.start();
    await loadApp(window);
    await services.startSyncing();
  }

  try {
    // Electron takes these only before it is ready.
    pinProfile(app, dataFolder);
    if (!app.requestSingleInstanceLock()) return app.quit();
    app.enableSandbox();
    protocol.registerSchemesAsPrivileged([APP_SCHEME]);
    app.on('web-contents-created', (_event, contents) => hardenContents(contents));

    await app.whenReady();
    language = await startingLanguage(app, dataFolder);
    hardenSession(runtime.session.defaultSession);
    protocol.handle(APP_SCHEME.scheme, (request) => serveRenderer(launch.rendererFolder, request));
    await openWindow(await openServices(dataFolder, 'write', { keyStore: runtime.safeStorage }));
  } catch (error) {
    fail(error);
  }
}
