import { join } from 'node:path';
import { z } from 'zod';
import { ID_PATTERN } from '#shared/core/ids';
import { LANGUAGES } from '#shared/core/phrase';
import { createQueue } from '#shared/core/queue';
import type { Host, Preferences } from '#shared/host';
import { readJsonIfSound, replaceFile } from './files';

export const preferences = z.object({
  language: z.enum(LANGUAGES).optional(),
  theme: z.enum(['light', 'dark', 'auto']).optional(),
  lastCompanyId: z.string().regex(ID_PATTERN).optional(),
});

export function createPreferences(
  dataFolder: string,
): Pick<Host, 'readPreferences' | 'savePreferences'> {
  const path = join(dataFolder, 'preferences.json');
  const inTurn = createQueue();
  const read = async (): Promise<Preferences> =>
    preferences.safeParse(await readJsonIfSound(path)).data ?? {};
  return {
    readPreferences: () => inTurn(read),
    savePreferences: (changes) =>
      inTurn(async () =>
        replaceFile(path, `${JSON.stringify({ ...(await read()), ...changes })}\n`),
      ),
  };
}
