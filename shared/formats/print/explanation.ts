import { phrase } from '#shared/core/phrase';
import { issuerOf } from '#shared/domain/company/company';
import { toHome } from '#shared/domain/currencies/exchange';
import { describeBooking } from '#shared/domain/statements/bill';
import { EXPLANATION_KIND_NAMES, type Explanation } from '#shared/domain/statements/explanation';
import type { DocumentPrint, PrintSetting } from './model';
import { printIssuer, printParty } from './parties';
import { blankPrint, citations, exchangeText, fields, grandTotal } from './parts';
import { RECORD_WORDS as WORDS } from './words/records';

const UNDONE = phrase('Cofnięte księgowanie', 'Booking undone');

export function printExplanation(explanation: Explanation, setting: PrintSetting): DocumentPrint {
  const { wording, company } = setting;
  const { word, say } = wording;
  const { kind, party, direction, amount, currency, exchangeRate } = explanation;
  const booking = describeBooking({ ...explanation, party: null, shares: [] });
  return {
    ...blankPrint(EXPLANATION_KIND_NAMES[kind], explanation.number, setting),
    ...grandTotal(say(WORDS.amount), amount, currency, wording),
    dates: fields([word('date'), wording.date(explanation.issueDate)]),
    parties: [
      ...(company ? [printIssuer(say(WORDS.firm), issuerOf(company), party, wording)] : []),
      ...(party ? [printParty(say(WORDS.counterparty), party, wording)] : []),
    ],
    particulars: fields(
      [
        say(direction === 'in' ? WORDS.paymentIn : WORDS.paymentOut),
        citations([explanation.payment], wording),
      ],
      [say(WORDS.paymentTitle), explanation.title],
      [say(kind === 'explanation' ? WORDS.purpose : UNDONE), say(booking)],
      [word('exchangeRate'), exchangeRate && exchangeText(exchangeRate, currency, wording)],
      [say(WORDS.homeAmount), exchangeRate && wording.money(toHome(amount, exchangeRate))],
    ),
  };
}
