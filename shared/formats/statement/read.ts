/**
 * Reads a bank's file, whatever its format and encoding. A broken or ambiguous file is refused
 * whole, with its line and cause; one that does not balance is read, with a warning.
 *
 * A CSV file of an unknown bank is refused as `columns-unknown`. `outlineCsv` then gives what a
 * person needs to make a `ColumnMapping`, with which the file is read again.
 */
import { add, sumOf } from '#shared/core/money';
import { accept, asWarning, Refusal, refuse, refuseAll } from '#shared/core/result';
import type { Problem, Result } from '#shared/core/result';
import type { BankStatement } from '#shared/domain/statements/statement';
import type { CsvOutline } from '../bank-csv/mapping';
import { outlineTable, readBankCsv, type CsvOptions } from '../bank-csv/read';
import { readCamt } from '../camt053/read';
import { detectText, type DecodedText, type TextEncoding } from '../csv/decode';
import { isMt940 } from '../mt940/fields';
import { readMt940 } from '../mt940/read';
import { MAX_STATEMENT_BYTES, STATEMENT_TOO_LARGE } from './limits';
import { nameOf, type Reading } from './parts';
import { statementProblem } from './problems';

export { MAX_STATEMENT_BYTES };

export type StatementFormat = 'mt940' | 'mt942' | 'camt.053' | 'camt.052' | 'csv';

export interface StatementFile extends Reading {
  readonly format: StatementFormat;
  /** Whose CSV layout the file has, if it is a built-in one. */
  readonly bank?: string;
  readonly encoding: TextEncoding;
}

const SIGNATURES = { '%PDF': 'PDF', 'PK\u0003\u0004': 'ZIP/XLSX', 'ÐÏ\u0011à': 'XLS' };

/** The readers throw their refusals, since each stops at its first. */
function withText<Value>(bytes: Uint8Array, read: (decoded: DecodedText) => Value): Result<Value> {
  if (bytes.length > MAX_STATEMENT_BYTES) return refuse(STATEMENT_TOO_LARGE);
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  const kind = Object.entries(SIGNATURES).find(([signature]) => signature === start)?.[1];
  if (kind) return refuse(statementProblem('wrong-kind-of-file', kind));
  const decoded = detectText(bytes);
  // DOS programs end a file with Ctrl+Z, and files joined into one keep each its byte-order mark.
  const text = decoded.text
    .replace(/\r{1,2}\n|\r/g, '\n')
    .replaceAll('\u001a', '')
    .replaceAll('\ufeff', '');
  if (text.trim() === '') return refuse(statementProblem('file-empty'));
  try {
    return accept(read({ ...decoded, text }));
  } catch (error) {
    if (error instanceof Refusal) return refuseAll(error.problems);
    throw error;
  }
}

function checkBalance(statement: BankStatement): Problem[] {
  const { opening, closing, currency, transactions } = statement;
  if (opening === null || closing === null) return [];
  const computed = add(
    opening,
    sumOf(transactions, ({ amount }) => amount),
  );
  if (computed === closing) return [];
  return [statementProblem('unbalanced', nameOf(statement), computed, closing, currency)];
}

function readText(text: string, options: CsvOptions): Omit<StatementFile, 'encoding'> {
  if (/^\s*</.test(text)) return readCamt(text);
  if (isMt940(text)) return readMt940(text);
  return { format: 'csv', ...readBankCsv(text, options) };
}

export function readStatementFile(
  bytes: Uint8Array,
  options: CsvOptions = {},
): Result<StatementFile> {
  return withText(bytes, ({ text, encoding, doubtful }) => {
    const file = readText(text, options);
    const warnings = [
      ...(doubtful ? [statementProblem('letters-doubtful', encoding)] : []),
      ...file.warnings,
      ...file.statements.flatMap(checkBalance),
    ];
    return { ...file, encoding, warnings: warnings.map(asWarning) };
  });
}

export function outlineCsv(bytes: Uint8Array): Result<CsvOutline> {
  return withText(bytes, ({ text }) => outlineTable(text));
}
