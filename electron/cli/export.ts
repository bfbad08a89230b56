import type { Period } from '#shared/core/dates';
import type { Context } from './terminal';

export interface ExportOptions extends Period {
  readonly out?: string | undefined;
}

type Exporter = (context: Context, period: Period, out: string | undefined) => Promise<void>;

/** Every format of `rachuba export`, each loaded only when it is asked for. */
export const EXPORTERS = {
  journal: async () => (await import('./export-journal')).exportJournal,
  pdf: async () => (await import('./export-pdf')).exportPdf,
} satisfies Record<string, () => Promise<Exporter>>;

export const EXPORT_FORMATS = Object.keys(EXPORTERS) as (keyof typeof EXPORTERS)[];
