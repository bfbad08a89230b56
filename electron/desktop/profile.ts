import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { App } from 'electron';
import type { Language } from '#shared/core/phrase';
import { defaultDataFolder } from '../services/data-folder';
import { createPreferences } from '../services/preferences';

/** Other flags are Chromium's, and pass by. */
export function dataFolderOf(commandLine: readonly string[]): string {
  const options = { data: { type: 'string' } } as const;
  const { data } = parseArgs({ args: [...commandLine], options, strict: false }).values;
  return typeof data === 'string' && data !== '' ? resolve(data) : defaultDataFolder();
}

/**
 * Keeps Chromium's files, IndexedDB among them, beside the journals that they mirror. The
 * single-instance lock lives there too, so each data folder gets one window.
 */
export function pinProfile(app: App, dataFolder: string): void {
  const profile = join(dataFolder, 'window');
  mkdirSync(profile, { recursive: true, mode: 0o700 });
  app.setPath('userData', profile);
  app.setPath('sessionData', profile);
}

/** For the menu and dialogs, until the page says which language it shows. */
export async function startingLanguage(app: App, dataFolder: string): Promise<Language> {
  const { language } = await createPreferences(dataFolder).readPreferences();
  return language ?? (app.getLocale().startsWith('pl') ? 'pl' : 'en');
}
