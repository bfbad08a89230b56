/** A payment. In cash it prints as a slip to sign: KP for money in, KW for money out. */
import { issuerOf } from '#shared/domain/company/company';
import { formatIban } from '#shared/domain/counterparties/identifiers';
import { toHome } from '#shared/domain/currencies/exchange';
import { moneyAccountName } from '#shared/domain/money/money-account';
import { PURPOSE_DETAILS, type Payment } from '#shared/domain/money/payment';
import type { DocumentPrint, PrintSetting } from './model';
import { printIssuer, printParty } from './parties';
import { blankPrint, exchangeText, fields, grandTotal } from './parts';
import { RECORD_WORDS as WORDS } from './words/records';

const TITLES = {
  'payment-in': { cash: WORDS.cashIn, bank: WORDS.paymentIn },
  'payment-out': { cash: WORDS.cashOut, bank: WORDS.paymentOut },
} as const;

export function printPayment(payment: Payment, setting: PrintSetting): DocumentPrint {
  const { wording, company } = setting;
  const { word, say } = wording;
  const { kind, party, person, moneyAccount, amount, currency, exchangeRate } = payment;
  const isCash = moneyAccount.kind === 'cash';
  const comesIn = kind === 'payment-in';
  const signatures = [WORDS.issuedBy, comesIn ? WORDS.paidBy : WORDS.paidOutBy, WORDS.receivedBy];
  return {
    ...blankPrint(TITLES[kind][moneyAccount.kind], payment.number, setting),
    ...grandTotal(say(WORDS.amount), amount, currency, wording),
    logo: company?.logo ?? null,
    dates: fields([word('date'), wording.date(payment.issueDate)]),
    parties: [
      ...(company ? [printIssuer(say(WORDS.firm), issuerOf(company), party, wording)] : []),
      ...(party ? [printParty(say(comesIn ? WORDS.payer : WORDS.payee), party, wording)] : []),
      ...(person
        ? [{ role: say(comesIn ? WORDS.payer : WORDS.payee), name: person, lines: [] }]
        : []),
    ],
    particulars: fields(
      [
        say(WORDS.purpose),
        [say(PURPOSE_DETAILS[payment.purpose].name), payment.otherAccount]
          .filter(Boolean)
          .join(' '),
      ],
      [say(WORDS.paymentTitle), payment.title],
      [say(WORDS.till), isCash && say(moneyAccountName({ ...moneyAccount, currency }))],
      [
        word('bankAccount'),
        !isCash && (formatIban(moneyAccount.iban) || say(moneyAccountName(moneyAccount))),
      ],
      [word('exchangeRate'), exchangeRate && exchangeText(exchangeRate, currency, wording)],
      [say(WORDS.homeAmount), exchangeRate && wording.money(toHome(amount, exchangeRate))],
    ),
    signatures: isCash ? signatures.map(say) : [],
  };
}
