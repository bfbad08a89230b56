import { formatDate, localDate } from '#shared/core/dates';
import { phrase } from '#shared/core/phrase';
import { at, Refusal } from '#shared/core/result';
import type { Restored } from '#shared/hosts/backup';
import { readBackup } from '../services/backup/read';
import { restoreBackup } from '../services/backup/restore';
import { openServices } from '../services/services';
import { typedPassphrase } from './backup';
import { print, say, withProgress, type Context } from './terminal';

export interface RestoreOptions {
  readonly keepBoth?: true;
}

/** What would get past each refusal. */
const REMEDIES: Readonly<Record<string, string>> = {
  'passphrase-needed': 'RACHUBA_PASSPHRASE',
  'wrong-passphrase': 'RACHUBA_PASSPHRASE',
  'books-exist': '--data',
  'damaged-books-exist': '--keep-both',
  'same-nip-exists': '--keep-both',
};

const NOT_ENCRYPTED = phrase(
  'Ta kopia nie była zaszyfrowana, więc hasła nie użyto.',
  'This backup was not encrypted, so the passphrase was not used.',
);

async function checkAndRestore(
  context: Context,
  path: string,
  keepsBoth: boolean,
): Promise<Restored> {
  const passphrase = typedPassphrase();
  // Before the folder is opened, so that a bad archive does not even create it.
  await withProgress(context, phrase('Sprawdzanie kopii', 'Checking the backup'), (onProgress) =>
    readBackup(path, { passphrase, onProgress }),
  );
  const { dataFolder, nip: only } = context;
  const services = await openServices(dataFolder, 'write');
  const order = { dataFolder, identity: services.identity, path, passphrase, keepsBoth, only };
  return withProgress(context, phrase('Odtwarzanie', 'Restoring'), (onProgress) =>
    restoreBackup({ ...order, onProgress }),
  ).finally(() => services.close());
}

export async function restore(
  context: Context,
  path: string,
  options: RestoreOptions,
): Promise<void> {
  const restored = await checkAndRestore(context, path, options.keepBoth ?? false).catch(
    (error: unknown) => {
      if (!(error instanceof Refusal)) throw error;
      throw new Refusal(...error.problems.map((one) => at(REMEDIES[one.code] ?? '', one)));
    },
  );
  for (const { nip, name } of restored.companies) await print(`${nip}  ${name}\n`);
  for (const { message } of restored.skipped) say(context, message);
  if (!restored.wasEncrypted && typedPassphrase() !== '') say(context, NOT_ENCRYPTED);
  const day = formatDate(localDate(new Date(restored.madeAt)));
  say(
    context,
    phrase(
      `Odtworzono stan z ${day}. Ten folder jest odtąd nowym stanowiskiem; dotychczasową numerację i kasy przejmie „rachuba desks carry-on”. Hasła poczty i KSeF trzeba wpisać ponownie.`,
      `Restored as of ${day}. This folder is a new desk from now on; “rachuba desks carry-on” continues the old numbering and tills. The secrets of mail and KSeF must be typed again.`,
    ),
  );
}
