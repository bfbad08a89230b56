import type { BrowserWindow } from 'electron';
import { errorCode } from '../services/files';
import { SAFE_PREFERENCES } from './hardening';
import { APP_URL } from './origin';
import type { Runtime } from './runtime';

const ROOMY = { width: 1440, height: 900 };
const MOST_CRASHES_A_MINUTE = 3;

/** Drafts and the journal are files, so a fresh page picks up where the crashed one was. */
function reloadAfterCrashes(window: BrowserWindow, onGivingUp: () => void): void {
  let crashes: number[] = [];
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit') return;
    const now = performance.now();
    crashes = [...crashes.filter((moment) => now - moment < 60_000), now];
    if (crashes.length > MOST_CRASHES_A_MINUTE) return onGivingUp();
    // Navigating from inside this event can bring down the main process as well.
    setImmediate(() => window.isDestroyed() || window.webContents.reload());
  });
}

export function createMainWindow(
  runtime: Runtime,
  preloadFile: string,
  onRepeatedCrashes: () => void,
): BrowserWindow {
  const room = runtime.screen.getPrimaryDisplay().workAreaSize;
  const window = new runtime.BrowserWindow({
    title: 'Rachuba',
    width: Math.min(ROOMY.width, room.width),
    height: Math.min(ROOMY.height, room.height),
    minWidth: Math.min(1024, room.width),
    minHeight: Math.min(600, room.height),
    show: false,
    webPreferences: { ...SAFE_PREFERENCES, preload: preloadFile },
  });
  window.once('ready-to-show', () => {
    if (room.width <= ROOMY.width) window.maximize();
    window.show();
  });
  reloadAfterCrashes(window, onRepeatedCrashes);
  return window;
}

export function loadApp(window: BrowserWindow): Promise<void> {
  return window.loadURL(APP_URL).catch((error: unknown) => {
    // The page moving on, or the window closing, before the first load has finished.
    if (errorCode(error) !== 'ERR_ABORTED' && !window.isDestroyed()) throw error;
  });
}

export function bringToFront(window: BrowserWindow): void {
  if (window.isDestroyed()) return;
  if (window.isMinimized()) window.restore();
  window.focus();
}
