import type { Period } from '#shared/core/dates';
import type { PrintLanguage } from '#shared/domain/counterparties/print-languages';
import type { Context } from './terminal';

export interface ExportOptions extends Period {
  readonly out?: string | undefined;
  readonly printLanguage?: PrintLanguage | undefined;
  readonly issuedAsBuyer?: boolean | undefined;
}

type Exporter = (
  context: Context,
  period: Period,
  out: string | undefined,
  options: ExportOptions,
) => Promise<void>;

/** Every format of `rachuba export`, each loaded only when it is asked for. */
export const EXPORTERS = {
  journal: async () => (await import('./export-journal')).exportJournal,
  fa3: async () => (await import('./export-fa3')).exportFa3,
  pdf: async () => (await import('./export-pdf')).exportPdf,
} satisfies Record<string, () => Promise<Exporter>>;

export const EXPORT_FORMATS = Object.keys(EXPORTERS) as (keyof typeof EXPORTERS)[];
