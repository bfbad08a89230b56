/** Reading passes over a half-written last record. That is never done in silence. */
import type { Id } from '#shared/core/ids';
import { phrase } from '#shared/core/phrase';
import { attempt } from '#shared/core/result';
import { listJournalFiles } from '../services/journal/journals';
import { readTail } from '../services/journal/tail';
import { openServices } from '../services/services';
import { say, type Context } from './terminal';

async function setAside(dataFolder: string, companyId: Id): Promise<readonly string[]> {
  const services = await openServices(dataFolder, 'write');
  try {
    return (await services.host.openJournal(companyId)).setAside;
  } finally {
    await services.close();
  }
}

/** Takes the folder only if there is something to mend, and only for as long as that takes. */
export async function settleTornTails(context: Context, companyId: Id): Promise<void> {
  const files = await listJournalFiles(context.dataFolder, companyId);
  const tails = await Promise.all(files.map(readTail));
  if (tails.every(({ torn }) => torn === null)) return;
  const moved = await attempt(() => setAside(context.dataFolder, companyId));
  if (!moved.ok) {
    return say(
      context,
      phrase(
        'Ostatni zapis w dzienniku zmian jest niedokończony, więc go nie uwzględniono.',
        'The last record of the journal is unfinished, so it was left out.',
      ),
    );
  }
  for (const file of moved.value) {
    say(
      context,
      phrase(
        `Ostatni zapis w dzienniku zmian był niedokończony. Odłożono go do pliku ${file}.`,
        `The last record of the journal was half written. It was set aside in ${file}.`,
      ),
    );
  }
}
