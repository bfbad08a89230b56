/** All that the page can reach. It runs in the sandboxed preload script, so it imports no Node. */
import type { IpcRenderer } from 'electron';
import type { DesktopBridge, MenuAction } from '#shared/host';
import { CHANNELS } from './channels';

export function createBridge(ipc: IpcRenderer): DesktopBridge {
  return {
    call: (method, parameters) => ipc.invoke(CHANNELS.call, method, parameters),
    saveFile: (name, content) => ipc.invoke(CHANNELS.saveFile, name, content),
    chooseFolder: () => ipc.invoke(CHANNELS.chooseFolder),
    printPdf: (name, content) => ipc.invoke(CHANNELS.printPdf, name, content),
    setLanguage: (language) => void ipc.invoke(CHANNELS.setLanguage, language),
    onMenu(listener) {
      // The event stays here: it would hand the page the whole of `ipc`.
      const relay = (_event: unknown, action: MenuAction): void => listener(action);
      ipc.on(CHANNELS.menu, relay);
      return () => void ipc.off(CHANNELS.menu, relay);
    },
  };
}
