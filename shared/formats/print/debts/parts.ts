/** What every letter about debts has: its heading, the calculation of interest, and how to pay. */
import { HOME_CURRENCY } from '#shared/core/money';
import type { Phrase } from '#shared/core/phrase';
import { daysOf } from '#shared/domain/debts/interest';
import { letterAmount, totalInterest } from '#shared/domain/debts/letters';
import type { DebtLetter, Interest, InterestNote, Reminder } from '#shared/domain/debts/letters';
import type { DocumentPrint, PrintColumn, PrintSetting, PrintTable } from '../model';
import { isAbroad, printIssuer, printParty } from '../parties';
import { blankPrint, currencyField, fields, grandTotal } from '../parts';
import { accountFields } from '../sale-payment';
import { transferCode } from '../transfer-code';
import type { Wording } from '../wording';
import { INTEREST_BASES, SENTENCES, TITLES, WORDS } from './words';

const LONGEST_CODE_TITLE = 32;

/** A text for each language of the print. */
export function inEach(words: Phrase, { translations }: Wording): string[] {
  return [...new Set(translations.map(({ code }) => (code === 'pl' ? words.pl : words.en)))];
}

export function label(words: Phrase, wording: Wording): string {
  return inEach(words, wording).join(' / ');
}

/** The sentences as one paragraph for each language. */
export function paragraphs(wording: Wording, ...sentences: (Phrase | null)[]): string[] {
  const texts = sentences.flatMap((sentence) => (sentence ? [inEach(sentence, wording)] : []));
  return (texts[0] ?? []).map((_, language) => texts.map((text) => text[language]).join(' '));
}

export function columnOf(
  words: Phrase,
  wording: Wording,
  place: PrintColumn['align'] | 'grows' = 'right',
): PrintColumn {
  const title = inEach(words, wording).join('\n');
  return place === 'grows' ? { title, align: 'left', grows: true } : { title, align: place };
}

/** The footer of invoices is left off, since it often thanks the buyer. */
export function letterHead(
  letter: DebtLetter,
  [ours, theirs]: readonly [Phrase, Phrase],
  setting: PrintSetting,
): DocumentPrint {
  const { wording } = setting;
  const { issuer, party } = letter;
  return {
    ...blankPrint(TITLES[letter.kind], letter.number, setting),
    translatedTitle: inEach(TITLES[letter.kind], wording)[1] ?? null,
    logo: issuer.logo,
    dates: fields([wording.word('issueDate'), wording.date(letter.issueDate)]),
    parties: [
      printIssuer(label(ours, wording), issuer, party, wording),
      printParty(label(theirs, wording), party, wording),
    ],
    remarks: fields([wording.word('notes'), letter.notes]),
    signatures: ['', label(WORDS.signature, wording)],
  };
}

export function calculationTable(interest: Interest, wording: Wording): PrintTable {
  const { date, amount, decimal } = wording;
  const rows = interest.charges.flatMap(({ document, due, periods }) =>
    periods.map((period, index) => [
      ...(index === 0 ? [document.number, date(due)] : ['', '']),
      date(period.from),
      date(period.to),
      String(daysOf(period)),
      amount(period.base),
      `${decimal(period.rate, 2)}%`,
      amount(period.interest),
    ]),
  );
  return {
    title: label(WORDS.calculation, wording),
    columns: [
      columnOf(WORDS.document, wording, 'grows'),
      ...[WORDS.due, WORDS.from, WORDS.to].map((words) => columnOf(words, wording, 'left')),
      ...[WORDS.days, WORDS.overdue, WORDS.rate, WORDS.interest].map((words) =>
        columnOf(words, wording),
      ),
    ],
    rows,
    totalRow: [wording.word('total'), '', '', '', '', '', '', amount(totalInterest(interest))],
  };
}

export function interestBasis({ terms }: Interest, wording: Wording): string[] {
  return paragraphs(wording, INTEREST_BASES[terms.kind], SENTENCES.method);
}

/** The heading and the terms of payment of a letter that asks for money. */
export function claimPrint(
  claim: InterestNote | Reminder,
  transferTitle: string,
  setting: PrintSetting,
): DocumentPrint {
  const { wording } = setting;
  const { caption, date } = wording;
  const { issuer, bankAccount, currency, interest } = claim;
  const head =
    claim.kind === 'payment-reminder'
      ? letterHead(claim, [WORDS.sender, WORDS.addressee], setting)
      : letterHead(claim, [WORDS.creditor, WORDS.debtor], setting);
  const amount = letterAmount(claim);
  const isInternational = isAbroad(claim.party) || currency !== HOME_CURRENCY;
  // A code holds a short title, and half an invoice number would be matched wrongly.
  const title = transferTitle.length > LONGEST_CODE_TITLE ? claim.number : transferTitle;
  const transfer = { nip: issuer.nip, amount, payee: issuer.name, title };
  const code =
    bankAccount && !isInternational ? transferCode({ ...transfer, iban: bankAccount.iban }) : null;
  return {
    ...head,
    ...grandTotal(caption('toPay'), amount, currency, wording),
    dates: [
      ...head.dates,
      ...fields([label(WORDS.interestUntil, wording), interest && date(interest.until)]),
      ...currencyField(currency, wording),
    ],
    payment: [
      ...fields([caption('dueDate'), date(claim.dueDate)]),
      ...(bankAccount ? accountFields(bankAccount, isInternational, wording) : []),
      ...fields([inEach(WORDS.transferTitle, wording).join('\n'), bankAccount && transferTitle]),
    ],
    qr: code === null ? null : { content: code, caption: caption('scanToPay') },
  };
}
