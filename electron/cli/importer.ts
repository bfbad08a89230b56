import type { Problem } from '#shared/core/result';
import type { OpenCompany } from './books';
import type { Context } from './terminal';

export interface ImportOptions {
  readonly dryRun?: boolean;
  readonly account?: string;
  /** By currency. */
  readonly rate?: Readonly<Record<string, string>>;
}

export interface FileToImport {
  readonly context: Context;
  /** In a dry run, its books forget whatever is done to them. */
  readonly company: OpenCompany;
  readonly options: ImportOptions;
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly warn: (warning: Pick<Problem, 'message'>) => void;
}
