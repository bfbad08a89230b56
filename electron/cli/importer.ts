import type { Phrase } from '#shared/core/phrase';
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

/** One format of `rachuba import`. */
export interface Importer {
  knows(bytes: Uint8Array): boolean;
  /** Books the file as one change and answers with the lines to print, or throws a `Refusal`. */
  run(file: FileToImport): Promise<Phrase[]>;
}
