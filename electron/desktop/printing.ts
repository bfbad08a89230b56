/**
 * A PDF is printed from Chromium's own viewer, by its print button. The viewer gives no sign of
 * having drawn the pages, and printing for the user before then puts out blank sheets.
 */
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { BrowserWindow } from 'electron';
import { safeFileName } from '#shared/formats/file-name';
import { SAFE_PREFERENCES } from './hardening';
import type { Runtime } from './runtime';

export async function showForPrinting(
  runtime: Runtime,
  parent: BrowserWindow,
  name: string,
  content: Uint8Array,
): Promise<null> {
  const folder = await mkdtemp(join(runtime.app.getPath('temp'), 'rachuba-print-'));
  const discard = (): void => void rm(folder, { recursive: true, force: true }).catch(() => null);
  const file = join(folder, safeFileName(name.replace(/\.pdf$/i, ''), 'pdf'));
  const { width, height } = parent.getBounds();
  const viewer = new runtime.BrowserWindow({
    parent,
    title: name,
    width: Math.min(960, width),
    height,
    webPreferences: { ...SAFE_PREFERENCES, plugins: true },
  });
  viewer.removeMenu();
  viewer.once('closed', discard);
  try {
    await writeFile(file, content);
    await viewer.loadFile(file);
  } catch (error) {
    if (viewer.isDestroyed()) return null;
    viewer.destroy();
    throw error;
  }
  return null;
}
