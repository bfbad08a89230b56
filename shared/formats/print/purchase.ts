/** A supplier's invoice or correction, as the firm entered it. */
import { formatDate } from '#shared/core/dates';
import type { Language } from '#shared/core/phrase';
import { issuerOf } from '#shared/domain/company/company';
import { COST_CATEGORY_DETAILS, type Purchase } from '#shared/domain/purchases/purchase';
import { sumTotals } from '#shared/domain/vat/calculator';
import type { DocumentPrint, PrintOptions, PrintTable } from './model';
import { printIssuer, printParty } from './parties';
import { blankPrint, citations, fields, grandTotal } from './parts';
import { lineColumns, lineTable, numberLines, rateText } from './tables';
import { summaryTable, totalsColumns, totalsText } from './tables';
import { WORDS } from './words/words';

function contentTable(purchase: Purchase, language: Language): PrintTable {
  const { lines, parts } = purchase;
  if (lines.length > 0) {
    const columns = lineColumns(lines, purchase, 'amounts', language);
    return lineTable(null, columns, numberLines(lines, purchase));
  }
  return {
    title: null,
    columns: [
      { title: WORDS[language].category, align: 'left', grows: true },
      ...totalsColumns(language),
    ],
    rows: parts.map((part) => [
      COST_CATEGORY_DETAILS[part.category].name[language],
      rateText(part.rate, language),
      ...totalsText(part, language),
    ]),
    totalRow: null,
  };
}

export function printPurchase(purchase: Purchase, options: PrintOptions): DocumentPrint {
  const { language, company } = options;
  const words = WORDS[language];
  const { party, totals, currency } = purchase;
  const summaryTitle = purchase.kind === 'purchase-correction' ? words.difference : null;
  return {
    ...blankPrint(words.kinds[purchase.kind], purchase.supplierNumber, options),
    ...grandTotal(words.total, sumTotals(totals).gross, currency, language),
    dates: fields(
      [words.issueDate, formatDate(purchase.issueDate)],
      [words.saleDate, formatDate(purchase.saleDate)],
      [words.receivedDate, formatDate(purchase.receivedDate)],
    ),
    parties: [
      printParty(words.seller, party, language),
      ...(company ? [printIssuer(words.buyer, issuerOf(company), party, language)] : []),
    ],
    particulars: fields(
      [words.ownNumber, purchase.number],
      [words.correctedInvoice, citations(purchase.corrects, language)],
      [words.description, purchase.description],
    ),
    tables: [contentTable(purchase, language)],
    summary: summaryTable(summaryTitle, totals, language),
    payment: fields(
      [words.paymentMethod, words.paymentMethods[purchase.paymentMethod]],
      [words.dueDate, formatDate(purchase.dueDate)],
    ),
  };
}
