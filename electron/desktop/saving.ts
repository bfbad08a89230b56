import { dirname, extname, join } from 'node:path';
import type { BrowserWindow } from 'electron';
import { phrase, type Language } from '#shared/core/phrase';
import { safeFileName } from '#shared/formats/file-name';
import { saveExport } from '../services/exported-files';
import type { Runtime } from './runtime';

type Saver = (name: string, content: Uint8Array, language: Language) => Promise<boolean>;

/** The page only suggests a name. The user picks the place, starting from the last one used. */
export function createSaver(
  { app, dialog }: Runtime,
  window: BrowserWindow,
  dataFolder: string,
): Saver {
  let lastFolder: string | undefined;
  return async (name, content, language) => {
    const extension = extname(name).slice(1);
    const suggested = safeFileName(name.slice(0, -extension.length - 1), extension);
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      title: phrase('Zapisz plik', 'Save the file')[language],
      defaultPath: join(lastFolder ?? app.getPath('documents'), suggested),
      filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled) return false;
    await saveExport(dataFolder, filePath, content);
    lastFolder = dirname(filePath);
    return true;
  };
}

export async function chooseFolder(
  { dialog }: Runtime,
  window: BrowserWindow,
  language: Language,
): Promise<string | null> {
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    title: phrase('Wybierz folder', 'Choose a folder')[language],
    properties: ['openDirectory', 'createDirectory'],
  });
  return canceled ? null : (filePaths[0] ?? null);
}
