import type { Id } from '../core/ids';
import type { Problem } from '../core/result';

export interface BackupSettings {
  readonly folder: string;
  /** How many of the latest days keep a copy. Twelve months each keep one more. */
  readonly keptDays: number;
  readonly isEncrypted: boolean;
}

export interface MadeBackup {
  readonly path: string;
  readonly at: string;
  /** In bytes. */
  readonly size: number;
}

export type BackupWarning =
  | { readonly kind: 'none' }
  | { readonly kind: 'old'; readonly days: number }
  | { readonly kind: 'failed'; readonly problem: Problem };

export interface BackupState {
  /** Null while automatic backups are off. */
  readonly settings: BackupSettings | null;
  readonly isOnSameDisk: boolean;
  /** The automatic copies that are in the folder now, newest first. */
  readonly copies: readonly MadeBackup[];
  /** The last good backup, by whatever means it was made. */
  readonly lastAt: string | null;
  /** From 0 to 1, while one is being made. */
  readonly progress: number | null;
  readonly failure: Problem | null;
}

export interface RestoreChoices {
  readonly passphrase: string;
  /** Restore even beside books of the same NIP, or in place of damaged ones, which are set aside. */
  readonly keepsBoth: boolean;
}

export interface Restored {
  readonly madeAt: string;
  readonly wasEncrypted: boolean;
  readonly companies: readonly { readonly id: Id; readonly name: string; readonly nip: string }[];
  /** Why each of the archive's other companies was left out. */
  readonly skipped: readonly Problem[];
}

/** The topic `backup` tells of any change in a state or a warning. */
export interface BackupHost {
  readBackupWarning(companyId: Id): Promise<BackupWarning | null>;
  readBackupState(companyId: Id): Promise<BackupState>;
  /** An empty passphrase keeps the saved one. Null switches automatic backups off. */
  saveBackupSettings(
    companyId: Id,
    settings: BackupSettings | null,
    passphrase: string,
  ): Promise<void>;
  backUpNow(companyId: Id): Promise<void>;

  /** An archive of any size comes in parts, in Base64. One at offset 0 starts a new archive. */
  sendArchivePart(offset: number, content: string): Promise<void>;
  /** The archive that was sent stays after a refusal, for a try with another passphrase. */
  restoreArchive(choices: RestoreChoices): Promise<Restored>;
  dropArchive(): Promise<void>;
}
