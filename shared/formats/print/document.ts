import { issuerOf } from '#shared/domain/company/company';
import type { Unissued } from '#shared/domain/documents/base';
import type { BookDocument } from '#shared/domain/documents/document';
import type { Voiding } from '#shared/domain/documents/voiding';
import { isMoneyRecord } from '#shared/domain/money/records';
import type { UnissuedSale } from '#shared/domain/sales/invoice';
import type { OwnUse } from '#shared/domain/sales/own-use';
import { isTillDocument } from '#shared/domain/till/documents';
import { printConfirmation } from './debts/confirmation';
import { printInterestNote } from './debts/interest-note';
import { printReminder } from './debts/reminder';
import { printExplanation } from './explanation';
import type { DocumentPrint, PrintOptions, PrintSetting } from './model';
import { printMoneyRecord } from './money-records';
import { printOwnPurchase } from './own-purchase';
import { printOwnUse } from './own-use';
import { printIssuer, printParty } from './parties';
import { blankPrint, citations, fields } from './parts';
import { printPayment } from './payment';
import { printPurchase } from './purchase';
import { printSale } from './sale';
import { printSettlement } from './settlements';
import { printTillDocument } from './till';
import { WORDINGS } from './wording';
import { RECORD_WORDS as WORDS } from './words/records';

function printVoiding(voiding: Voiding, setting: PrintSetting): DocumentPrint {
  const { wording, company } = setting;
  const { word, say } = wording;
  const { party } = voiding;
  return {
    ...blankPrint(WORDS.voiding, voiding.number, setting),
    dates: fields([word('date'), wording.date(voiding.issueDate)]),
    parties: [
      ...(company ? [printIssuer(say(WORDS.firm), issuerOf(company), party, wording)] : []),
      ...(party ? [printParty(say(WORDS.counterparty), party, wording)] : []),
    ],
    particulars: fields(
      [say(WORDS.voidedDocument), citations([voiding.voids], wording)],
      [say(WORDS.reason), voiding.reason],
    ),
  };
}

export function printWorded(document: BookDocument, setting: PrintSetting): DocumentPrint {
  if (isMoneyRecord(document)) return printMoneyRecord(document, setting);
  if (isTillDocument(document)) return printTillDocument(document, setting);
  switch (document.kind) {
    case 'sales-invoice':
    case 'sales-correction':
    case 'pro-forma':
    case 'accounting-note':
      return printSale(document, document.number, setting);
    case 'purchase-invoice':
    case 'purchase-correction':
      return document.issuer
        ? printOwnPurchase(document, document.issuer, setting)
        : printPurchase(document, setting);
    case 'payment-in':
    case 'payment-out':
      return printPayment(document, setting);
    case 'explanation':
    case 'unmatching':
      return printExplanation(document, setting);
    case 'own-use':
      return printOwnUse(document, document.number, setting);
    case 'payment-reminder':
    case 'payment-demand':
    case 'final-demand':
      return printReminder(document, setting);
    case 'interest-note':
      return printInterestNote(document, setting);
    case 'balance-confirmation':
      return printConfirmation(document, setting);
    case 'set-off':
    case 'write-off':
    case 'clearing':
    case 'unsettling':
    case 'instalment-plan':
    case 'keyed-item':
      return printSettlement(document, setting);
    case 'voiding':
      return printVoiding(document, setting);
  }
}

export function printDocument(document: BookDocument, options: PrintOptions): DocumentPrint {
  return printWorded(document, { ...options, wording: WORDINGS[options.language] });
}

export type Draft = UnissuedSale | Unissued<OwnUse>;

/** A sale that is still being typed. It has no number, so it has no payment code either. */
export function printDraft(draft: Draft, setting: PrintSetting): DocumentPrint {
  return draft.kind === 'own-use' ? printOwnUse(draft, '', setting) : printSale(draft, '', setting);
}
