/** What a sale's print says about money: how much, by when and to which account. */
import { HOME_CURRENCY, magnitude, subtract, ZERO, type Amount } from '#shared/core/money';
import { formatIban } from '#shared/domain/counterparties/identifiers';
import type { PrintedBankAccount, UnissuedSale } from '#shared/domain/sales/invoice';
import { sumTotals } from '#shared/domain/vat/calculator';
import type { DocumentPrint, PrintField } from './model';
import { isAbroad } from './parties';
import { fields, grandTotal, type GrandTotal } from './parts';
import { transferCode } from './transfer-code';
import type { Word, Wording } from './wording';

function leftToPay(sale: UnissuedSale): Amount {
  return subtract(sumTotals(sale.totals).gross, sale.paidAtIssue);
}

/** What a reduction gives back in money, after lowering what was still unpaid. */
function refundOf(sale: UnissuedSale): Amount {
  const offset = sale.kind === 'sales-correction' ? sale.offsetAtIssue : ZERO;
  return subtract(magnitude(sumTotals(sale.totals).gross), offset);
}

function totalName(sale: UnissuedSale, gross: Amount): Word {
  if (gross < 0) return refundOf(sale) === magnitude(gross) ? 'toRefund' : 'reduction';
  if (sale.paidAtIssue === 0) return 'toPay';
  return sale.form === 'advance' ? 'advance' : 'total';
}

export function saleTotal(sale: UnissuedSale, wording: Wording): GrandTotal {
  const { gross } = sumTotals(sale.totals);
  return grandTotal(
    wording.caption(totalName(sale, gross)),
    magnitude(gross),
    sale.currency,
    wording,
  );
}

/** A transfer abroad or in a currency needs the prefix, which Polish accounts go without at home. */
export function accountFields(
  { iban, swift }: Omit<PrintedBankAccount, 'name'>,
  isInternational: boolean,
  { caption }: Wording,
): PrintField[] {
  if (!isInternational) return fields([caption('bankAccount'), formatIban(iban)]);
  return fields(
    ['IBAN', (iban.startsWith('PL') ? 'PL' : '') + formatIban(iban)],
    ['SWIFT/BIC', swift],
  );
}

export function salePayment(sale: UnissuedSale, wording: Wording): PrintField[] {
  const { caption, word, date, money } = wording;
  const { form, currency, bankAccount, paymentMethod } = sale;
  const left = leftToPay(sale);
  const isPaid = sale.paidAtIssue !== 0;
  if (left < 0) return fields([caption('refundDate'), refundOf(sale) !== 0 && date(sale.dueDate)]);
  if (left === 0 && !isPaid && (sale.kind === 'sales-correction' || form === 'final')) return [];
  const isOwed = left > 0 || !isPaid;
  const isInternational = isAbroad(sale.payer ?? sale.party) || currency !== HOME_CURRENCY;
  return [
    ...fields(
      [caption('paymentMethod'), word(paymentMethod)],
      [caption('dueDate'), isOwed && date(sale.dueDate)],
      [caption('paid'), isPaid && money(sale.paidAtIssue, currency)],
      // On an advance invoice, "nothing left" would read as if the whole order were paid.
      [caption('leftToPay'), isPaid && form !== 'advance' && money(left, currency)],
    ),
    ...(bankAccount && paymentMethod === 'transfer'
      ? accountFields(bankAccount, isInternational, wording)
      : []),
  ];
}

/** The code starts an ordinary transfer, so an invoice under split payment goes without. */
export function saleQr(sale: UnissuedSale, number: string, wording: Wording): DocumentPrint['qr'] {
  const { issuer, bankAccount } = sale;
  if (!bankAccount || sale.paymentMethod !== 'transfer') return null;
  if (sale.splitPayment || sale.currency !== HOME_CURRENCY) return null;
  const content = transferCode({
    nip: issuer.nip,
    iban: bankAccount.iban,
    amount: leftToPay(sale),
    payee: issuer.name,
    title: number,
  });
  return content === null ? null : { content, caption: wording.caption('scanToPay') };
}
