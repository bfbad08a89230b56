/** A queued file's way from bytes to a preview. */
import { keepPreviousData, useQuery, type UseQueryOptions } from '@tanstack/react-query';
import type { AnswersInput, ReadFile } from '#shared/books/statements/fields';
import { fileToImport, type ImportPlan } from '#shared/books/statements/preview';
import { attempt, refuse, type Problem, type Result } from '#shared/core/result';
import { scanProblem } from '#shared/domain/attachments/scan';
import { lastWorkingDayBefore } from '#shared/domain/calendar/working-days';
import type { ColumnMapping, CsvOutline } from '#shared/formats/bank-csv/mapping';
import { STATEMENT_TOO_LARGE } from '#shared/formats/statement/limits';
import { MAX_STATEMENT_BYTES, outlineCsv, readStatementFile } from '#shared/formats/statement/read';
import type { Connection } from '../../app/books/connection';
import { useBooks } from '../../app/books/hooks';
import { OUTSIDE_BOOKS } from '../../app/books/query-client';
import { host } from '../../app/host';
import type { QueuedFile } from './import-queue';

export interface ReadStatement {
  readonly bytes: Uint8Array;
  readonly file: ReadFile;
  readonly warnings: readonly Problem[];
}

export interface Unread {
  readonly problems: readonly Problem[];
  /** Present if naming its columns may help. */
  readonly outline?: CsvOutline;
}

/** Comparing thousands of rows with the answer before costs more than drawing the few in view. */
const LARGE = { structuralSharing: false, gcTime: 0 } as const;

async function hashOf(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

async function read(
  books: Connection,
  file: File,
  mapping?: ColumnMapping,
): Promise<ReadStatement | Unread> {
  if (file.size > MAX_STATEMENT_BYTES) return refuse(STATEMENT_TOO_LARGE);
  const buffer = await file.arrayBuffer().catch(() => null);
  if (!buffer) return refuse(scanProblem('scan-unreadable', file.name));
  const bytes = new Uint8Array(buffer);
  const remembered = (await books.query('statementRules', undefined)).mappings;
  const mappings = mapping ? [mapping] : remembered.map((one) => one.mapping);
  // Whatever fails here fails again in the preview, and is reported then.
  books.query('prepareMatching', undefined).catch(() => undefined);
  const hash = await hashOf(bytes);
  const result = readStatementFile(bytes, { mappings });
  if (result.ok) {
    const { warnings } = result.value;
    return { bytes, warnings, file: fileToImport(file.name, hash, result.value) };
  }
  const codes = new Set(['columns-unknown', 'ambiguous-date']);
  const outline =
    mapping || result.problems.some(({ code }) => codes.has(code)) ? outlineCsv(bytes) : null;
  const problems = result.problems.filter(({ code }) => code !== 'columns-unknown');
  return outline?.ok ? { problems, outline: outline.value } : result;
}

export function useReading({ id, file, mapping }: QueuedFile): ReadStatement | Unread | undefined {
  const books = useBooks();
  return useQuery({
    queryKey: ['readStatement', id, mapping],
    queryFn: () => read(books, file, mapping),
    placeholderData: keepPreviousData,
    meta: OUTSIDE_BOOKS,
    ...LARGE,
  }).data;
}

export function previewQuery(
  books: Connection,
  id: string,
  file: ReadFile,
  answers: AnswersInput,
): UseQueryOptions<Result<ImportPlan>> {
  return {
    queryKey: ['previewStatement', id, answers],
    queryFn: () => books.query('previewStatement', { file, ...answers }),
    placeholderData: keepPreviousData,
    ...LARGE,
  };
}

/** Stops at the first day with no rate, since offline every further one would wait in vain. */
export async function publishedRates(
  companyId: string,
  days: ImportPlan['rateDays'],
): Promise<NonNullable<AnswersInput['rates']>> {
  const rates: NonNullable<AnswersInput['rates']> = {};
  const failed = new Set<string>();
  for (const { currency, date } of days) {
    if (failed.has(currency)) continue;
    const rate = await attempt(() =>
      host.exchangeRate(companyId, currency, lastWorkingDayBefore(date)),
    );
    if (rate.ok) rates[`${currency} ${date}`] = rate.value;
    else failed.add(currency);
  }
  return rates;
}
