/** An invoice as art. 106e and 106f of the VAT Act want it, and a correction as art. 106j does. */
import type { Citation } from '#shared/domain/documents/base';
import type { UnissuedCorrection, UnissuedSale } from '#shared/domain/sales/invoice';
import { isMargin, type SaleForm } from '#shared/domain/sales/procedures';
import { sumTotals } from '#shared/domain/vat/calculator';
import { EXPORT, INTRA_EU_SUPPLY } from '#shared/domain/vat/rates';
import type {
  DocumentPrint,
  PrintColumn,
  PrintField,
  PrintParty,
  PrintSetting,
  PrintTable,
} from './model';
import { printIssuer, printParty } from './parties';
import { blankPrint, citations, currencyField, exchangeText, fields } from './parts';
import { saleContent } from './sale-content';
import { printAttachment } from './attachment';
import { buyerLines, extraParticulars, extraRemarks, footerOf, thirdParties } from './sale-extras';
import { adjustmentSubtotals, salePayment, saleQr, saleTotal } from './sale-payment';
import type { Word, Wording } from './wording';

/** More corrected invoices than this are listed at the end, so that the amounts stay in front. */
const MOST_CITED_INVOICES = 6;
const INVOICES_IN_A_ROW = 3;

const INVOICE_TITLES: Readonly<Partial<Record<SaleForm, Word>>> = {
  advance: 'advanceInvoice',
  final: 'finalInvoice',
  simplified: 'simplifiedInvoice',
};

function titleOf({ kind, form, totals }: UnissuedSale): Word {
  if (kind === 'pro-forma') return 'proForma';
  if (kind === 'accounting-note') return sumTotals(totals).gross < 0 ? 'creditNote' : 'debitNote';
  if (kind === 'sales-correction')
    return form === 'discount' ? 'collectiveCorrection' : 'correction';
  return INVOICE_TITLES[form] ?? 'invoice';
}

function datesOf(sale: UnissuedSale, { word, date }: Wording): PrintField[] {
  const { kind, form, periodStart, saleDate } = sale;
  const issued = { label: word('issueDate'), value: date(sale.issueDate) };
  if (form === 'advance') return [issued, { label: word('advanceDate'), value: date(saleDate) }];
  if (periodStart !== null) {
    const label = word(form === 'discount' ? 'discountPeriod' : 'salePeriod');
    return [issued, { label, value: `${date(periodStart)} – ${date(saleDate)}` }];
  }
  const isDatedByLine = sale.lines.length > 0 && sale.lines.every(({ delivery }) => delivery);
  if (kind === 'pro-forma' || kind === 'accounting-note' || isDatedByLine) return [issued];
  return [issued, { label: word('saleDate'), value: date(saleDate) }];
}

function partiesOf(sale: UnissuedSale, wording: Wording): PrintParty[] {
  const isNote = sale.kind === 'accounting-note';
  const before = sale.kind === 'sales-correction' ? sale.partyBefore : null;
  const buyer = isNote ? 'noteAddressee' : 'buyer';
  const others = [
    ['buyerBefore', before],
    [before ? 'buyerAfter' : buyer, sale.party],
    ['recipient', sale.recipient],
    ['payer', sale.payer],
  ] as const;
  return [
    printIssuer(wording.word(isNote ? 'noteIssuer' : 'seller'), sale.issuer, sale.party, wording),
    ...others.flatMap(([role, party]) =>
      party
        ? [
            printParty(
              wording.word(role),
              party,
              wording,
              party === sale.party ? buyerLines(sale, wording) : [],
            ),
          ]
        : [],
    ),
    ...thirdParties(sale, wording),
  ];
}

function correctionParticulars(correction: UnissuedCorrection, wording: Wording): PrintField[] {
  const { word, date } = wording;
  const { corrects, saleDateBefore } = correction;
  const isListed = corrects.length > MOST_CITED_INVOICES;
  return fields(
    [
      word(corrects.length > 1 ? 'correctedInvoices' : 'correctedInvoice'),
      isListed ? `${word('listedBelow')} (${corrects.length})` : citations(corrects, wording),
    ],
    [word('earlierCorrections'), citations(correction.earlierCorrections, wording)],
    [word('correctionReason'), correction.reason],
    [word('saleDateBefore'), saleDateBefore && date(saleDateBefore)],
    [word('saleDateAfter'), saleDateBefore && date(correction.saleDate)],
  );
}

function particularsOf(sale: UnissuedSale, ownNumber: string, wording: Wording): PrintField[] {
  const { word } = wording;
  const opening =
    sale.kind === 'sales-correction'
      ? correctionParticulars(sale, wording)
      : fields(
          ['', sale.kind === 'pro-forma' && wording.annotation('notAnInvoice')],
          [word('proForma'), sale.proForma && citations([sale.proForma], wording)],
        );
  return [
    ...opening,
    ...fields(
      [word('orderNumber'), sale.orderNumber],
      [word('earlierAdvances'), citations(sale.earlierAdvances, wording)],
      [word('ownNumber'), sale.buyerNumber !== '' && ownNumber],
    ),
    ...extraParticulars(sale, wording),
  ];
}

function remarksOf(sale: UnissuedSale, wording: Wording): PrintField[] {
  const { word, annotation } = wording;
  const { kind, procedure, exchange, lines } = sale;
  const hasRate = (code: string): boolean => lines.some(({ rate }) => rate === code);
  const isInvoice = kind === 'sales-invoice' || kind === 'sales-correction';
  return fields(
    ['', isMargin(procedure) && annotation(procedure)],
    ['', hasRate(INTRA_EU_SUPPLY) && annotation('intraEuSupply')],
    ['', hasRate(EXPORT) && annotation('export')],
    ['', sale.reverseCharge && annotation('reverseCharge')],
    ['', sale.cashMethod && annotation('cashMethod')],
    ['', sale.buyerNumber !== '' && annotation('selfBilling')],
    ['', sale.splitPayment && annotation('splitPayment')],
    [word('exemptionBasis'), sale.exemptionBasis],
    [
      word('exchangeRate'),
      isInvoice &&
        !lines.every(({ delivery }) => delivery?.exchange) &&
        exchange &&
        exchangeText(exchange.vat, sale.currency, wording),
    ],
    ...(sale.rerated ?? []).map(({ advance, exchange: own }): [string, string | null] => [
      `${word('exchangeRate')}, ${advance.number}`,
      own ? exchangeText(own.vat, sale.currency, wording) : null,
    ]),
    ...extraRemarks(sale, wording),
    [word('notes'), sale.notes],
  );
}

function invoiceList(invoices: readonly Citation[], { word, caption, date }: Wording): PrintTable {
  const pair: PrintColumn[] = [
    { title: caption('invoice'), align: 'left' },
    { title: caption('issueDate'), align: 'left', grows: true },
  ];
  const columns = Array.from({ length: INVOICES_IN_A_ROW }, () => pair).flat();
  const cells = invoices.flatMap(({ number, issueDate }) => [number, date(issueDate)]);
  const rows = Array.from({ length: Math.ceil(cells.length / columns.length) }, (_row, row) =>
    columns.map((_column, column) => cells[row * columns.length + column] ?? ''),
  );
  return { title: word('invoiceList'), columns, rows, totalRow: null };
}

/** `ownNumber` is empty on a draft. Under self-billing, the invoice goes by the buyer's number. */
export function printSale(
  sale: UnissuedSale,
  ownNumber: string,
  setting: PrintSetting,
): DocumentPrint {
  const { wording } = setting;
  const number = ownNumber && (sale.buyerNumber || ownNumber);
  const corrects = sale.kind === 'sales-correction' ? sale.corrects : [];
  const content = saleContent(sale, wording);
  const { marks, attachment } = sale.extras ?? {};
  return {
    ...blankPrint(titleOf(sale), number, setting),
    ...content,
    subtotals: [...content.subtotals, ...adjustmentSubtotals(sale, wording)],
    ...saleTotal(sale, wording),
    logo: sale.issuer.logo,
    dates: [
      ...fields([wording.word('issuePlace'), marks?.issuePlace ?? null]),
      ...datesOf(sale, wording),
      ...currencyField(sale.currency, wording),
    ],
    parties: partiesOf(sale, wording),
    particulars: particularsOf(sale, ownNumber, wording),
    payment: salePayment(sale, wording),
    qr: number === '' || setting.voided ? null : saleQr(sale, number, wording),
    remarks: remarksOf(sale, wording),
    annex: corrects.length > MOST_CITED_INVOICES ? invoiceList(corrects, wording) : null,
    ...(attachment && { attachment: printAttachment(attachment, wording) }),
    footer: footerOf(sale.issuer),
  };
}
