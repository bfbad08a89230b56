import type * as Electron from 'electron';

/** The parts of Electron that the shell uses. main.ts hands them in, and tests a stand-in. */
export type Runtime = Pick<
  typeof Electron,
  | 'app'
  | 'BrowserWindow'
  | 'dialog'
  | 'ipcMain'
  | 'Menu'
  | 'protocol'
  | 'safeStorage'
  | 'screen'
  | 'session'
  | 'shell'
>;

export interface Launch {
  readonly commandLine: readonly string[];
  readonly platform: NodeJS.Platform;
  readonly rendererFolder: string;
  readonly preloadFile: string;
}
