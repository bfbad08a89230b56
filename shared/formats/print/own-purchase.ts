/**
 * An invoice that the firm issues as the buyer: to a flat-rate farmer (VAT Act, art. 116), or in
 * its supplier's name under self-billing (art. 106d). A correction's amounts are differences.
 */
import {
  add,
  HOME_CURRENCY,
  magnitude,
  subtract,
  sumOf,
  ZERO,
  type Amount,
} from '#shared/core/money';
import type { Issuer } from '#shared/domain/company/company';
import { bookingOfPurchase } from '#shared/domain/purchases/booking';
import { deductionOf } from '#shared/domain/purchases/draft-purchase';
import { isInvoicedNet, type Purchase } from '#shared/domain/purchases/purchase';
import { sumTotals } from '#shared/domain/vat/calculator';
import { carriesVat, EXEMPT, OUT_OF_SCOPE } from '#shared/domain/vat/rates';
import type { DocumentPrint, PrintField, PrintSetting } from './model';
import { isAbroad, printIssuer, printParty } from './parties';
import { blankPrint, citations, currencyField, exchangeText, fields, grandTotal } from './parts';
import { accountFields } from './sale-payment';
import { depositSubtotals, summaryTable, type HomeVat } from './summaries';
import {
  contentTables,
  detailOf,
  isDeposit,
  numberLines,
  renamed,
  type NumberedLine,
} from './tables';
import type { Word, Wording } from './wording';

const FARMER_CAPTIONS = {
  item: 'produce',
  netPrice: 'priceWithoutRefund',
  net: 'withoutRefund',
  rate: 'refundRate',
  vat: 'refund',
  gross: 'withRefund',
  toPay: 'totalWithRefund',
} as const;

function titleOf({ kind, procedure, isAdvance, settledAdvances }: Purchase): Word {
  const isCorrection = kind === 'purchase-correction';
  if (procedure === 'farmer') return isCorrection ? 'farmerCorrection' : 'farmerInvoice';
  if (isCorrection) return 'correction';
  if (isAdvance) return 'advanceInvoice';
  return settledAdvances.length > 0 ? 'finalInvoice' : 'invoice';
}

/** The stored rows hold only the part that the firm deducts, and the invoice shows the whole. */
export function homeVatOf(purchase: Purchase): HomeVat | null {
  if (!purchase.exchange) return null;
  return purchase.deduction.percent === '100'
    ? purchase.effects.vatRows
    : bookingOfPurchase({ ...purchase, deduction: deductionOf('full', '100') }).vatRows;
}

/** A correction's VAT is that of the invoice after it less before, so a line may take a grosz. */
export function fitted(lines: readonly NumberedLine[], { totals }: Purchase): NumberedLine[] {
  return lines.map((line) => {
    const own = lines.filter(({ rate }) => rate === line.rate);
    if (line !== own.at(-1) || !carriesVat(line.rate)) return line;
    const total = totals.find(({ rate }) => rate === line.rate);
    const fit = (part: 'net' | 'vat' | 'gross'): Amount =>
      add(
        line[part],
        subtract(
          total?.[part] ?? ZERO,
          sumOf(own, (one) => one[part]),
        ),
      );
    return { ...line, net: fit('net'), vat: fit('vat'), gross: fit('gross') };
  });
}

function paymentOf(purchase: Purchase, wording: Wording): PrintField[] {
  const { caption, word, date, money } = wording;
  const { paymentMethod, supplierIban: iban, dueDate, party, currency, refund } = purchase;
  const isInternational = isAbroad(party) || currency !== HOME_CURRENCY;
  if (refund) {
    return [
      ...fields(
        [caption('toRefund'), money(refund.amount, currency)],
        [caption('refundDate'), date(dueDate)],
      ),
      ...(refund.iban === '' ? [] : accountFields(refund, isInternational, wording)),
    ];
  }
  if (sumTotals(purchase.totals).gross < 0) return [];
  return [
    ...fields([caption('paymentMethod'), word(paymentMethod)], [caption('dueDate'), date(dueDate)]),
    ...(paymentMethod === 'transfer'
      ? accountFields({ iban, swift: '' }, isInternational, wording)
      : []),
  ];
}

export function printOwnPurchase(
  purchase: Purchase,
  issuer: Issuer,
  setting: PrintSetting,
): DocumentPrint {
  const { party, procedure, pricing, currency, exchange, totals } = purchase;
  const isFarmer = procedure === 'farmer';
  const isCorrection = purchase.kind === 'purchase-correction';
  const wording = isFarmer ? renamed(setting.wording, FARMER_CAPTIONS) : setting.wording;
  const { word, caption, date, annotation } = wording;
  // The rates that the firm applies to a supply from abroad are no part of the supplier's invoice.
  const lines = purchase.lines.map((line) =>
    isInvoicedNet(procedure) && !isDeposit(line) ? { ...line, rate: OUT_OF_SCOPE } : line,
  );
  const style = { wording, pricing, detail: detailOf(lines) };
  const { gross } = sumTotals(totals);
  const saleDate = purchase.isAdvance ? 'advanceDate' : 'saleDate';
  const advances = purchase.settledAdvances.map(({ advance }) => advance);
  return {
    ...blankPrint(titleOf(purchase), purchase.number, setting),
    ...grandTotal(caption(gross < 0 ? 'reduction' : 'toPay'), magnitude(gross), currency, wording),
    logo: isFarmer ? issuer.logo : null,
    dates: [
      ...fields(
        [word('issueDate'), date(purchase.issueDate)],
        [word(isFarmer ? 'purchaseDate' : saleDate), date(purchase.saleDate)],
      ),
      ...currencyField(currency, wording),
    ],
    parties: [
      printParty(word(isFarmer ? 'farmer' : 'seller'), party, wording),
      printIssuer(word('buyer'), issuer, party, wording),
    ],
    particulars: fields(
      [word('correctedInvoice'), citations(purchase.corrects, wording)],
      [word(isCorrection ? 'correctionReason' : 'description'), purchase.description],
      [word('deductedAdvances'), citations(advances, wording)],
    ),
    tables: contentTables(
      isCorrection ? 'changes' : null,
      fitted(numberLines(lines, purchase), purchase),
      style,
    ),
    summary: summaryTable(isCorrection ? 'difference' : null, totals, style, homeVatOf(purchase)),
    subtotals: depositSubtotals(totals, currency, wording),
    payment: paymentOf(purchase, wording),
    remarks: fields(
      ['', annotation(isFarmer ? 'farmerStatement' : 'selfBilling')],
      ['', purchase.cashMethod && annotation('cashMethod')],
      ['', purchase.splitPayment && annotation('splitPayment')],
      [
        '',
        isInvoicedNet(procedure) && procedure !== 'customs-import' && annotation('reverseCharge'),
      ],
      [
        word('exemptionBasis'),
        lines.some(({ rate }) => rate === EXEMPT) && purchase.exemptionBasis,
      ],
      [word('exchangeRate'), exchange && exchangeText(exchange.vat, currency, wording)],
    ),
    signatures: isFarmer ? [word('farmerSignature'), word('buyerSignature')] : [],
  };
}
