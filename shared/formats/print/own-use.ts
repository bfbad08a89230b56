import { formatDate } from '#shared/core/dates';
import type { OwnUse } from '#shared/domain/sales/own-use';
import type { DocumentPrint, PrintOptions } from './model';
import { printIssuer } from './parties';
import { blankPrint, fields } from './parts';
import { lineColumns, lineTable, numberLines, summaryTable } from './tables';
import { WORDS } from './words/words';

const AT_COST = { pricing: 'net', vatMethod: 'total' } as const;

export function printOwnUse(voucher: OwnUse, options: PrintOptions): DocumentPrint {
  const { language } = options;
  const words = WORDS[language];
  const columns = lineColumns(voucher.lines, AT_COST, 'amounts', language);
  return {
    ...blankPrint(words.kinds['own-use'], voucher.number, options),
    dates: fields(
      [words.issueDate, formatDate(voucher.issueDate)],
      [words.date, formatDate(voucher.saleDate)],
    ),
    parties: [printIssuer(words.firm, voucher.issuer, null, language)],
    particulars: fields([words.description, voucher.description]),
    tables: [lineTable(null, columns, numberLines(voucher.lines, AT_COST))],
    summary: summaryTable(null, voucher.totals, language),
  };
}
