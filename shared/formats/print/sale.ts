/** An invoice as art. 106e of the VAT Act wants it, and a correction as art. 106j does. */
import { formatDate } from '#shared/core/dates';
import type { Language } from '#shared/core/phrase';
import { isLineChanged } from '#shared/domain/sales/correction';
import type {
  UnissuedCorrection,
  UnissuedInvoice,
  UnissuedSale,
} from '#shared/domain/sales/invoice';
import { EXEMPT } from '#shared/domain/vat/rates';
import type { DocumentPrint, PrintOptions } from './model';
import { printIssuer, printParty } from './parties';
import { blankPrint, citations, fields } from './parts';
import { salePayment, saleQr, saleTotal } from './sale-payment';
import { lineColumns, lineTable, numberLines, summaryTable } from './tables';
import { WORDS } from './words/words';

type Body = Pick<DocumentPrint, 'parties' | 'particulars' | 'tables' | 'summary'>;

/** A wholly exempt sale shows no rates, totals by rate or VAT (art. 106e ust. 4 pkt 3). */
function isExempt(lines: UnissuedSale['lines']): boolean {
  return lines.length > 0 && lines.every((line) => line.rate === EXEMPT);
}

function invoiceBody(invoice: UnissuedInvoice, language: Language): Body {
  const exempt = isExempt(invoice.lines);
  const columns = lineColumns(invoice.lines, invoice, exempt ? 'none' : 'amounts', language);
  return {
    parties: [printParty(WORDS[language].buyer, invoice.party, language)],
    particulars: [],
    tables: [lineTable(null, columns, numberLines(invoice.lines, invoice))],
    summary: exempt ? null : summaryTable(null, invoice.totals, language),
  };
}

function correctionBody(correction: UnissuedCorrection, language: Language): Body {
  const words = WORDS[language];
  const { party, partyBefore, lines, linesBefore } = correction;
  const changed = lines.map((line, index) => isLineChanged(linesBefore[index], line));
  const before = numberLines(linesBefore, correction).filter((_, index) => changed[index]);
  const after = numberLines(lines, correction).filter((_, index) => changed[index]);
  const exempt = isExempt([...linesBefore, ...lines]);
  // VAT taken from a rate's sum moves by a grosz on unchanged lines too, so the changed lines'
  // shares of it would not add up to the correction.
  const detail = correction.vatMethod === 'lines' ? 'amounts' : 'rate';
  const columns = lineColumns(
    [...before, ...after],
    correction,
    exempt ? 'none' : detail,
    language,
  );
  const tables = [lineTable(words.before, columns, before), lineTable(words.after, columns, after)];
  return {
    parties: partyBefore
      ? [
          printParty(words.buyerBefore, partyBefore, language),
          printParty(words.buyerAfter, party, language),
        ]
      : [printParty(words.buyer, party, language)],
    particulars: fields(
      [words.correctedInvoice, citations(correction.corrects, language)],
      [words.earlierCorrections, citations(correction.earlierCorrections, language)],
      [words.correctionReason, correction.reason],
    ),
    tables: tables.filter(({ rows }) => rows.length > 0),
    summary: exempt ? null : summaryTable(words.difference, correction.totals, language),
  };
}

export function printSale(
  sale: UnissuedSale,
  number: string,
  options: PrintOptions,
): DocumentPrint {
  const { language } = options;
  const words = WORDS[language];
  const body =
    sale.kind === 'sales-correction' ? correctionBody(sale, language) : invoiceBody(sale, language);
  return {
    ...blankPrint(words.kinds[sale.kind], number, options),
    ...body,
    ...saleTotal(sale, language),
    logo: sale.issuer.logo,
    dates: fields(
      [words.issueDate, formatDate(sale.issueDate)],
      [words.saleDate, formatDate(sale.saleDate)],
    ),
    parties: [printIssuer(words.seller, sale.issuer, sale.party, language), ...body.parties],
    payment: salePayment(sale, language),
    qr: number === '' || options.voided ? null : saleQr(sale, number, language),
    remarks: fields(
      ['', sale.splitPayment && words.splitPayment],
      [words.exemptionBasis, sale.exemptionBasis],
      [words.notes, sale.notes],
    ),
    footer: sale.issuer.footer,
  };
}
