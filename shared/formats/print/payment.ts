/** A payment. In cash it prints as a slip to sign: KP for money in, KW for money out. */
import { formatDate } from '#shared/core/dates';
import { issuerOf } from '#shared/domain/company/company';
import { formatIban } from '#shared/domain/counterparties/identifiers';
import { moneyAccountName } from '#shared/domain/money/money-account';
import { PURPOSE_DETAILS, type Payment } from '#shared/domain/money/payment';
import type { DocumentPrint, PrintOptions } from './model';
import { printIssuer, printParty } from './parties';
import { blankPrint, fields, grandTotal } from './parts';
import { WORDS } from './words/words';

export function printPayment(payment: Payment, options: PrintOptions): DocumentPrint {
  const { language, company } = options;
  const words = WORDS[language];
  const { kind, party, moneyAccount } = payment;
  const isCash = moneyAccount.kind === 'cash';
  const comesIn = kind === 'payment-in';
  const { issuedBy, paidBy, receivedBy } = words.signatures;
  return {
    ...blankPrint(isCash ? words.cashSlips[kind] : words.kinds[kind], payment.number, options),
    ...grandTotal(words.amount, payment.amount, payment.currency, language),
    logo: company?.logo ?? null,
    dates: fields([words.date, formatDate(payment.issueDate)]),
    parties: [
      ...(company ? [printIssuer(words.firm, issuerOf(company), party, language)] : []),
      ...(party ? [printParty(comesIn ? words.payer : words.payee, party, language)] : []),
    ],
    particulars: fields(
      [words.purpose, PURPOSE_DETAILS[payment.purpose].name[language]],
      [words.paymentTitle, payment.title],
      [words.till, isCash && moneyAccount.name],
      [
        words.bankAccount,
        !isCash && (formatIban(moneyAccount.iban) || moneyAccountName(moneyAccount)[language]),
      ],
    ),
    signatures: isCash ? [issuedBy, ...(comesIn ? [paidBy] : []), receivedBy] : [],
  };
}
