import type { Unissued } from '#shared/domain/documents/base';
import { OWN_USE_NAMES, type OwnUse } from '#shared/domain/sales/own-use';
import { sumTotals } from '#shared/domain/vat/calculator';
import type { DocumentPrint, PrintSetting } from './model';
import { printIssuer } from './parties';
import { blankPrint, fields, grandTotal } from './parts';
import { summaryTable } from './summaries';
import { contentTables, numberLines } from './tables';
import { RECORD_WORDS as WORDS } from './words/records';

const AT_COST = { pricing: 'net', vatMethod: 'total' } as const;

/** Nobody pays for what is given away, so the amount that matters is the VAT. */
export function printOwnUse(
  voucher: Unissued<OwnUse>,
  number: string,
  setting: PrintSetting,
): DocumentPrint {
  const { wording } = setting;
  const { word, say, date } = wording;
  const style = { ...AT_COST, wording, detail: 'amounts' } as const;
  return {
    ...blankPrint(WORDS.ownUse, number, setting),
    ...grandTotal(say(WORDS.vatDue), sumTotals(voucher.totals).vat, voucher.currency, wording),
    logo: voucher.issuer.logo,
    dates: fields(
      [word('issueDate'), date(voucher.issueDate)],
      [say(WORDS.handoverDate), date(voucher.saleDate)],
    ),
    parties: [printIssuer(say(WORDS.firm), voucher.issuer, null, wording)],
    particulars: fields(
      [say(WORDS.purpose), say(OWN_USE_NAMES[voucher.purpose])],
      [word('description'), voucher.description],
    ),
    tables: contentTables(null, numberLines(voucher.lines, AT_COST), style),
    summary: summaryTable(null, voucher.totals, style),
  };
}
