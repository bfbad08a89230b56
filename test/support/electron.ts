/** A stand-in for the `electron` module: it records what it is told, and carries IPC across. */
import { EventEmitter } from 'node:events';
import { vi } from 'vitest';

type Handler = (...parameters: any[]) => any;

export function createElectron(scratchFolder: string) {
  let isReady = false;
  const beforeReady = () =>
    vi.fn((..._parameters: unknown[]) => {
      if (isReady) throw new Error('This must be called before the app is ready.');
    });
  const app = Object.assign(new EventEmitter(), {
    setPath: beforeReady(),
    enableSandbox: beforeReady(),
    getPath: () => scratchFolder,
    getLocale: () => 'pl',
    requestSingleInstanceLock: vi.fn(() => true),
    whenReady: async () => void (isReady = true),
    quit: vi.fn(),
    exit: vi.fn(),
  });

  const page = new EventEmitter();
  const windows: BrowserWindow[] = [];
  class BrowserWindow extends EventEmitter {
    readonly webContents = Object.assign(new EventEmitter(), {
      setWindowOpenHandler: vi.fn(),
      reload: vi.fn(),
      send: (channel: string, ...values: unknown[]) => page.emit(channel, {}, ...values),
    });
    readonly loadURL = vi.fn(async (_url: string) => undefined);
    readonly loadFile = vi.fn(async (_path: string) => undefined);
    readonly show = vi.fn();
    readonly focus = vi.fn();
    readonly maximize = vi.fn();
    readonly restore = vi.fn();
    readonly removeMenu = vi.fn();
    readonly isMinimized = () => true;
    readonly isDestroyed = () => false;
    readonly getBounds = () => this.options;

    constructor(readonly options: any) {
      super();
      windows.push(this);
      app.emit('web-contents-created', {}, this.webContents);
    }
  }

  const handlers = new Map<string, Handler>();
  /** Sends a message from the main window's top frame, unless told otherwise. */
  function invokeFrom(sender: object, channel: string, ...values: unknown[]) {
    const senderFrame = { parent: null, origin: 'app://rachuba' };
    const event = { sender: windows[0]!.webContents, senderFrame, ...sender };
    return handlers.get(channel)!(event, ...structuredClone(values));
  }

  const module = {
    app,
    BrowserWindow,
    contextBridge: { exposeInMainWorld: vi.fn() },
    dialog: { showErrorBox: vi.fn(), showSaveDialog: vi.fn(), showOpenDialog: vi.fn() },
    ipcMain: { handle: (channel: string, handler: Handler) => handlers.set(channel, handler) },
    ipcRenderer: Object.assign(page, { invoke: invokeFrom.bind(null, {}) }),
    Menu: { buildFromTemplate: (template: unknown) => template, setApplicationMenu: vi.fn() },
    protocol: { registerSchemesAsPrivileged: beforeReady(), handle: vi.fn() },
    screen: { getPrimaryDisplay: () => ({ workAreaSize: { width: 1366, height: 728 } }) },
    session: {
      defaultSession: {
        setPermissionRequestHandler: vi.fn(),
        setPermissionCheckHandler: vi.fn(),
        setDevicePermissionHandler: vi.fn(),
        setSpellCheckerEnabled: vi.fn(),
        webRequest: { onBeforeRequest: vi.fn() },
      },
    },
    shell: { openPath: vi.fn() },
  };
  return { module, windows, invokeFrom };
}
