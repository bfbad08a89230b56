import { randomUUID } from 'node:crypto';
import { mkdir, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { phrase } from '#shared/core/phrase';
import { noteGoodBackup } from '../services/backup/notes';
import { asBackupRefusal } from '../services/backup/problems';
import { writeBackup } from '../services/backup/write';
import { placeOfExport } from '../services/exported-files';
import { openServices } from '../services/services';
import { findCompany } from './companies';
import { refusal } from './failure';
import { logIn, requireRight } from './login';
import { print, say, withProgress, type Context } from './terminal';

export const typedPassphrase = (): string => process.env['RACHUBA_PASSPHRASE'] ?? '';

const NOT_A_FILE = phrase(
  'Kopię można zapisać tylko do zwykłego pliku, bo jest sprawdzana przez odczyt.',
  'A backup can go only to an ordinary file, because it is checked by reading it back.',
);

/** Needs no lock, so it works while the app is open. */
export async function backup(context: Context, file: string): Promise<void> {
  const { dataFolder } = context;
  const { host } = await openServices(dataFolder, 'read');
  const all = await host.listCompanies();
  const isWhole = context.nip === undefined && all.length > 0;
  const chosenId = isWhole ? null : await findCompany(host, context);
  const companies = all.filter(({ id }) => isWhole || id === chosenId);
  for (const { id } of companies) {
    await logIn(host, context, id);
    await requireRight(host, id, 'backup');
  }
  const path = await placeOfExport(dataFolder, file);
  if ((await stat(file).catch(() => null))?.isFile() === false) throw refusal(NOT_A_FILE);
  await mkdir(dirname(path), { recursive: true }).catch((error: unknown) => {
    throw asBackupRefusal(error, dirname(path));
  });
  const order = {
    dataFolder,
    companies,
    path,
    unfinishedPath: join(dirname(path), `.rachuba-${randomUUID()}.unfinished`),
    passphrase: typedPassphrase(),
    now: new Date(),
  };
  await withProgress(context, phrase('Kopia zapasowa', 'Backing up'), (onProgress) =>
    writeBackup({ ...order, onProgress }),
  );
  for (const { id, nip, name } of companies) {
    await noteGoodBackup(dataFolder, id, order.now.toISOString());
    await print(`${nip}  ${name}\n`);
  }
  say(
    context,
    order.passphrase === ''
      ? phrase(
          `Zapisano i sprawdzono ${file}, bez szyfrowania.`,
          `${file} is written and checked, with no encryption.`,
        )
      : phrase(
          `Zapisano, zaszyfrowano i sprawdzono ${file}.`,
          `${file} is written, encrypted and checked.`,
        ),
  );
}
