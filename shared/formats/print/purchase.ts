/** A supplier's invoice or correction as the firm entered it, with how the firm treats its VAT. */
import { sumOf } from '#shared/core/money';
import { issuerOf } from '#shared/domain/company/company';
import {
  COST_CATEGORY_DETAILS,
  DEDUCTION_NAMES,
  isInvoicedNet,
} from '#shared/domain/purchases/purchase';
import { PURCHASE_PROCEDURE_NAMES, type Purchase } from '#shared/domain/purchases/purchase';
import { sumTotals } from '#shared/domain/vat/calculator';
import type { DocumentPrint, PrintField, PrintSetting, PrintTable } from './model';
import { homeVatOf } from './own-purchase';
import { printIssuer, printParty } from './parties';
import { blankPrint, citations, currencyField, exchangeText, fields, grandTotal } from './parts';
import {
  depositSubtotals,
  figureColumn,
  summaryTable,
  totalsColumns,
  totalsText,
} from './summaries';
import { contentTables, numberLines, rateText, type TableStyle, type VatDetail } from './tables';
import type { Wording } from './wording';
import { RECORD_WORDS as WORDS } from './words/records';

function detailOf({ procedure }: Purchase): VatDetail {
  if (procedure === 'no-vat') return 'none';
  return isInvoicedNet(procedure) ? 'rate' : 'amounts';
}

function partsTable({ parts }: Purchase, { wording, detail }: TableStyle): PrintTable {
  // Where the supplier charges no VAT, the rate and the net say it all.
  const count = detail === 'amounts' ? 4 : 2;
  return {
    title: null,
    columns: [
      { title: wording.say(WORDS.category), align: 'left', grows: true },
      ...totalsColumns(wording).slice(0, count),
    ],
    rows: parts.map((part) => [
      wording.say(COST_CATEGORY_DETAILS[part.category].name),
      ...[rateText(part.rate, wording), ...totalsText(part, wording)].slice(0, count),
    ]),
    totalRow: null,
  };
}

function selfAssessedTable({ effects }: Purchase, wording: Wording): PrintTable | null {
  const { say, caption, amount } = wording;
  const rows = effects.vatRows.filter(({ register }) => register === 'sales');
  if (rows.length === 0) return null;
  return {
    title: say(WORDS.selfAssessed),
    narrow: true,
    columns: [
      { title: caption('rate'), align: 'left' },
      figureColumn(say(WORDS.taxBase)),
      figureColumn(caption('vat')),
    ],
    rows: rows.map(({ rate, net, vat }) => [rateText(rate, wording), amount(net), amount(vat)]),
    totalRow: null,
  };
}

function customsFields({ customs }: Purchase, { say, money }: Wording): PrintField[] {
  if (!customs) return [];
  return fields(
    [say(WORDS.customsNumber), customs.number],
    [say(WORDS.duty), money(customs.duty)],
    [say(WORDS.taxBase), money(customs.base)],
    [say(customs.inReturn ? WORDS.vatInReturn : WORDS.vatAtCustoms), money(customs.vat)],
  );
}

function treatmentFields(purchase: Purchase, wording: Wording): PrintField[] {
  const { say, word, money, decimal } = wording;
  const { deduction, exchange, currency, procedure, effects } = purchase;
  const isLimited = deduction.kind !== 'full' && procedure !== 'no-vat';
  const share = deduction.kind === 'partial' ? `, ${decimal(deduction.percent)}%` : '';
  const deducted = effects.vatRows.filter(({ register }) => register === 'purchases');
  const differsFromInvoice = isLimited || isInvoicedNet(procedure) || exchange !== null;
  const hasTwoRates = exchange !== null && exchange.incomeTax.value !== exchange.vat.value;
  return fields(
    [say(WORDS.deduction), isLimited && say(DEDUCTION_NAMES[deduction.kind]) + share],
    [
      say(WORDS.deductedVat),
      differsFromInvoice && deducted.length > 0 && money(sumOf(deducted, ({ vat }) => vat)),
    ],
    [word('exchangeRate'), exchange && exchangeText(exchange.vat, currency, wording)],
    [say(WORDS.incomeTaxRate), hasTwoRates && exchangeText(exchange.incomeTax, currency, wording)],
  );
}

export function printPurchase(purchase: Purchase, setting: PrintSetting): DocumentPrint {
  const { wording, company } = setting;
  const { word, say, date } = wording;
  const { party, lines, totals, currency, procedure, pricing } = purchase;
  const isCorrection = purchase.kind === 'purchase-correction';
  const style = { wording, pricing, detail: detailOf(purchase) };
  const treatment = [
    procedure !== 'domestic' && say(PURCHASE_PROCEDURE_NAMES[procedure]),
    purchase.isAdvance && say(WORDS.advancePaid),
    purchase.splitPayment && wording.annotation('splitPayment'),
  ];
  const advances = purchase.settledAdvances.map(({ advance }) => advance);
  const selfAssessed = selfAssessedTable(purchase, wording);
  // Where a part is deducted, only its invoice could tell a correction's whole VAT in PLN.
  const homeVat = isCorrection && purchase.deduction.percent !== '100' ? null : homeVatOf(purchase);
  return {
    ...blankPrint(
      isCorrection ? WORDS.purchaseCorrection : WORDS.purchase,
      purchase.supplierNumber,
      setting,
    ),
    ...grandTotal(word('total'), sumTotals(totals).gross, currency, wording),
    dates: [
      ...fields(
        [word('issueDate'), date(purchase.issueDate)],
        [word('saleDate'), date(purchase.saleDate)],
        [say(WORDS.receivedDate), date(purchase.receivedDate)],
      ),
      ...currencyField(currency, wording),
    ],
    parties: [
      printParty(word('seller'), party, wording),
      ...(company ? [printIssuer(word('buyer'), issuerOf(company), party, wording)] : []),
    ],
    particulars: fields(
      [word('ownNumber'), purchase.number],
      [say(WORDS.ksefNumber), purchase.ksefNumber ?? ''],
      [say(WORDS.purpose), treatment.filter(Boolean).join(', ')],
      [word('correctedInvoice'), citations(purchase.corrects, wording)],
      [say(WORDS.settledAdvances), citations(advances, wording)],
      [say(WORDS.employee), purchase.employee && purchase.employee.name],
      [word('description'), purchase.description],
    ),
    tables:
      lines.length > 0
        ? contentTables(null, numberLines(lines, purchase), style)
        : [partsTable(purchase, style)],
    summary:
      selfAssessed ?? summaryTable(isCorrection ? 'difference' : null, totals, style, homeVat),
    subtotals: depositSubtotals(totals, currency, wording),
    payment: fields(
      [word('paymentMethod'), word(purchase.paymentMethod)],
      [word('dueDate'), date(purchase.dueDate)],
    ),
    remarks: [...customsFields(purchase, wording), ...treatmentFields(purchase, wording)],
  };
}
