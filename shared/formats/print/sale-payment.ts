/** What a sale's print says about money: how much, by when and to which account. */
import { formatDate } from '#shared/core/dates';
import {
  formatMoney,
  HOME_CURRENCY,
  magnitude,
  subtract,
  ZERO,
  type Amount,
} from '#shared/core/money';
import type { Language } from '#shared/core/phrase';
import { formatIban } from '#shared/domain/counterparties/identifiers';
import type { UnissuedSale } from '#shared/domain/sales/invoice';
import { sumTotals } from '#shared/domain/vat/calculator';
import type { DocumentPrint, PrintField } from './model';
import { isAbroad } from './parties';
import { fields, grandTotal } from './parts';
import { transferCode } from './transfer-code';
import { WORDS } from './words/words';

function leftToPay(sale: UnissuedSale): Amount {
  return subtract(sumTotals(sale.totals).gross, sale.paidAtIssue);
}

/** What a reduction gives back in money, after lowering what was still unpaid. */
function refundOf(sale: UnissuedSale): Amount {
  const offset = sale.kind === 'sales-correction' ? sale.offsetAtIssue : ZERO;
  return subtract(magnitude(sumTotals(sale.totals).gross), offset);
}

export function saleTotal(
  sale: UnissuedSale,
  language: Language,
): Pick<DocumentPrint, 'total' | 'totalInWords'> {
  const words = WORDS[language];
  const { gross } = sumTotals(sale.totals);
  const reduction = refundOf(sale) === magnitude(gross) ? words.toRefund : words.reduction;
  const payable = sale.paidAtIssue === 0 ? words.toPay : words.total;
  return grandTotal(gross < 0 ? reduction : payable, magnitude(gross), sale.currency, language);
}

function accountFields({ bankAccount, party }: UnissuedSale, language: Language): PrintField[] {
  if (!bankAccount) return [];
  const words = WORDS[language];
  const { iban, swift } = bankAccount;
  // A payer abroad needs the country prefix, which Polish accounts go without at home.
  const prefix = isAbroad(party) && iban.startsWith('PL') ? 'PL' : '';
  return fields(
    [words.bankAccount, prefix + formatIban(iban)],
    [words.swift, isAbroad(party) && swift],
  );
}

export function salePayment(sale: UnissuedSale, language: Language): PrintField[] {
  const words = WORDS[language];
  const left = leftToPay(sale);
  const isPaid = sale.paidAtIssue !== 0;
  if (left < 0) return fields([words.refundDate, refundOf(sale) !== 0 && formatDate(sale.dueDate)]);
  if (left === 0 && sale.kind === 'sales-correction') return [];
  const isOwed = left > 0 || !isPaid;
  return [
    ...fields(
      [words.paymentMethod, words.paymentMethods[sale.paymentMethod]],
      [words.dueDate, isOwed && formatDate(sale.dueDate)],
      [words.paid, isPaid && formatMoney(sale.paidAtIssue, language, sale.currency)],
      [words.leftToPay, isPaid && formatMoney(left, language, sale.currency)],
    ),
    ...(sale.paymentMethod === 'transfer' ? accountFields(sale, language) : []),
  ];
}

/** The code starts an ordinary transfer, so an invoice under split payment goes without. */
export function saleQr(
  sale: UnissuedSale,
  number: string,
  language: Language,
): DocumentPrint['qr'] {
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
  return content === null ? null : { content, caption: WORDS[language].scanToPay };
}
