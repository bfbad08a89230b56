import type { Language } from '#shared/core/phrase';
import { reportCsv } from './csv';
import { reportJson } from './json';
import type { WholeReport } from './model';
import { reportTable } from './table';

export const REPORT_FORMATS = ['table', 'json', 'csv', 'xlsx', 'pdf'] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

const TEXT_WRITERS = { table: reportTable, json: reportJson, csv: reportCsv } as const;

/** Text is UTF-8. The PDF and XLSX writers bring libraries, so they load only when asked for. */
export async function writeReport(
  report: WholeReport,
  format: ReportFormat,
  language: Language,
): Promise<Uint8Array> {
  if (format === 'pdf') return (await import('./pdf')).reportPdf(report, language);
  if (format === 'xlsx') return (await import('./xlsx')).reportXlsx(report, language);
  return new TextEncoder().encode(TEXT_WRITERS[format](report, language));
}
