import { formatDate } from '#shared/core/dates';
import { issuerOf } from '#shared/domain/company/company';
import type { BookDocument } from '#shared/domain/documents/document';
import type { Voiding } from '#shared/domain/documents/voiding';
import type { UnissuedSale } from '#shared/domain/sales/invoice';
import type { DocumentPrint, PrintOptions } from './model';
import { printIssuer, printParty } from './parties';
import { blankPrint, citations, fields } from './parts';
import { printOwnUse } from './own-use';
import { printPayment } from './payment';
import { printPurchase } from './purchase';
import { printSale } from './sale';
import { WORDS } from './words/words';

function printVoiding(voiding: Voiding, options: PrintOptions): DocumentPrint {
  const { language, company } = options;
  const words = WORDS[language];
  const { party } = voiding;
  return {
    ...blankPrint(words.kinds.voiding, voiding.number, options),
    dates: fields([words.date, formatDate(voiding.issueDate)]),
    parties: [
      ...(company ? [printIssuer(words.firm, issuerOf(company), party, language)] : []),
      ...(party ? [printParty(words.counterparty, party, language)] : []),
    ],
    particulars: fields(
      [words.voidedDocument, citations([voiding.voids], language)],
      [words.reason, voiding.reason],
    ),
  };
}

export function printDocument(document: BookDocument, options: PrintOptions): DocumentPrint {
  switch (document.kind) {
    case 'sales-invoice':
    case 'sales-correction':
    case 'pro-forma':
    case 'accounting-note':
      return printSale(document, document.number, options);
    case 'purchase-invoice':
    case 'purchase-correction':
      return printPurchase(document, options);
    case 'payment-in':
    case 'payment-out':
      return printPayment(document, options);
    case 'own-use':
      return printOwnUse(document, options);
    case 'voiding':
      return printVoiding(document, options);
  }
}

/** A sale that is still being typed. It has no number, so it has no payment code either. */
export function printDraft(sale: UnissuedSale, options: PrintOptions): DocumentPrint {
  return printSale(sale, '', options);
}
