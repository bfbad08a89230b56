/** The backup service. The archive's own code loads only when one is written or read. */
import { rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import { createQueue } from '#shared/core/queue';
import { Refusal } from '#shared/core/result';
import type { BackupHost } from '#shared/hosts/backup';
import { base64, count, id, type ParameterSchemas } from '../call-parameters';
import { asWriteRefusal, ensureFolder, withFile } from '../files';
import type { Identity } from '../identity';
import { createAutomatic, type Surroundings } from './automatic';
import { backupSettings } from './notes';
import { backupProblem } from './problems';

const passphrase = z.string().max(1000);

export const BACKUP_CALLS: ParameterSchemas<BackupHost> = {
  readBackupWarning: z.tuple([id]),
  readBackupState: z.tuple([id]),
  saveBackupSettings: z.tuple([id, backupSettings.nullable(), passphrase]),
  backUpNow: z.tuple([id]),
  sendArchivePart: z.tuple([count, base64]),
  restoreArchive: z.tuple([z.object({ passphrase, keepsBoth: z.boolean() })]),
  dropArchive: z.tuple([]),
};

/** In milliseconds. The start of the day has the computer to itself. */
const FIRST_ROUND = 30_000;
const BETWEEN_ROUNDS = 10 * 60_000;

export interface Backups {
  readonly host: BackupHost;
  /** For a shell with a window. The command line makes no backups by itself. */
  start(): void;
  runDue(): Promise<void>;
  stop(): Promise<void>;
}

export function createBackups(surroundings: Surroundings, identity: Identity): Backups {
  const { dataFolder } = surroundings;
  const automatic = createAutomatic(
    surroundings,
    async (companyId) => (await identity.describeDesk(companyId)).id,
  );
  const inTurn = createQueue();
  const path = join(dataFolder, 'restoring', 'archive');
  const drop = (): Promise<void> => rm(dirname(path), { recursive: true, force: true });
  let timer: NodeJS.Timeout | undefined;

  async function receive(offset: number, part: Buffer): Promise<void> {
    if (offset === 0) {
      const { SIGNATURE } = await import('./frames');
      if (!SIGNATURE.equals(part.subarray(0, SIGNATURE.length)))
        throw new Refusal(backupProblem('not-a-backup'));
      await drop();
      await ensureFolder(dirname(path));
    } else if ((await stat(path).catch(() => null))?.size !== offset)
      throw new Refusal(backupProblem('backup-cut-off'));
    await withFile(path, 'a', (handle) => handle.writeFile(part));
  }

  function schedule(delay: number): void {
    timer = setTimeout(() => {
      schedule(BETWEEN_ROUNDS);
      automatic.runDue().catch(() => undefined);
    }, delay).unref();
  }

  return {
    host: {
      ...automatic.host,
      sendArchivePart: (offset, content) =>
        inTurn(() => receive(offset, Buffer.from(content, 'base64'))).catch((error: unknown) => {
          throw asWriteRefusal(error);
        }),
      restoreArchive: (choices) =>
        inTurn(async () => {
          const { restoreBackup } = await import('./restore');
          const restored = await restoreBackup({ ...choices, dataFolder, identity, path });
          await drop();
          return restored;
        }),
      dropArchive: () => inTurn(drop),
    },
    start() {
      // What a restore that was cut short has left.
      inTurn(drop).catch(() => undefined);
      schedule(FIRST_ROUND);
    },
    runDue: () => automatic.runDue(),
    stop() {
      clearTimeout(timer);
      return automatic.stop();
    },
  };
}
