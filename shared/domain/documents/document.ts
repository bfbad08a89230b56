/** Every kind of document, and what can be asked of any of them. */
import { phrase, type Phrase } from '#shared/core/phrase';
import type { Party } from '../counterparties/counterparty';
import { isDebtLetter, type DebtLetter } from '../debts/letters';
import type { Payment } from '../money/payment';
import { MONEY_RECORD_NAMES, type MoneyRecord } from '../money/records';
import type { Purchase } from '../purchases/purchase';
import type { SalesDocument } from '../sales/invoice';
import type { OwnUse } from '../sales/own-use';
import { SETTLEMENT_KIND_NAMES, type SettlementDocument } from '../settlements/documents';
import { EXPLANATION_KIND_NAMES, isExplanation, type Explanation } from '../statements/explanation';
import { isTillDocument, TILL_KIND_NAMES, tillPredecessorsOf } from '../till/documents';
import type { TillDocument } from '../till/documents';
import type { Citation } from './base';
import type { Voiding } from './voiding';

export type BookDocument =
  | SalesDocument
  | OwnUse
  | Purchase
  | Payment
  | MoneyRecord
  | SettlementDocument
  | DebtLetter
  | Explanation
  | TillDocument
  | Voiding;
export type DocumentKind = BookDocument['kind'];

export const DOCUMENT_KIND_NAMES: Readonly<Record<DocumentKind, Phrase>> = {
  'sales-invoice': phrase('Faktura', 'Invoice'),
  'sales-correction': phrase('Faktura korygująca', 'Correcting invoice'),
  'pro-forma': phrase('Pro forma', 'Pro forma'),
  'accounting-note': phrase('Nota księgowa', 'Accounting note'),
  'own-use': phrase('Wydanie nieodpłatne', 'Own use or gift'),
  'purchase-invoice': phrase('Faktura zakupu', 'Purchase invoice'),
  'purchase-correction': phrase('Korekta zakupu', 'Purchase correction'),
  ...MONEY_RECORD_NAMES,
  'payment-in': phrase('Wpłata', 'Receipt'),
  'payment-out': phrase('Wypłata', 'Payout'),
  'payment-reminder': phrase('Przypomnienie', 'Reminder'),
  'payment-demand': phrase('Wezwanie do zapłaty', 'Demand'),
  'final-demand': phrase('Wezwanie ostateczne', 'Final demand'),
  'interest-note': phrase('Nota odsetkowa', 'Interest note'),
  'balance-confirmation': phrase('Potwierdzenie salda', 'Balance confirmation'),
  ...SETTLEMENT_KIND_NAMES,
  ...EXPLANATION_KIND_NAMES,
  ...TILL_KIND_NAMES,
  voiding: phrase('Anulowanie', 'Voiding'),
};

export function isSale(document: BookDocument): document is SalesDocument {
  return 'wholeTotals' in document;
}

export function isPurchase(document: BookDocument): document is Purchase {
  return 'supplierNumber' in document;
}

/** Whether the firm issues the document to someone else, or keeps it as a record of its own. */
export function leavesTheFirm(document: BookDocument): boolean {
  if (isDebtLetter(document)) return true;
  return isSale(document) || (isPurchase(document) && document.issuer !== null);
}

/** The number that people know a document by: the one that its issuer gave it. */
export function publicNumber(document: BookDocument): string {
  if (isPurchase(document)) return document.supplierNumber;
  if (document.kind === 'keyed-item') return document.reference || document.number;
  return (isSale(document) && document.buyerNumber) || document.number;
}

export function cite(document: BookDocument): Citation {
  return { id: document.id, number: publicNumber(document), issueDate: document.issueDate };
}

/** Whoever holds the open item in place of the document's own counterparty. */
export function standInOf(document: BookDocument): Party | null {
  if (isPurchase(document)) return document.employee;
  return isSale(document) ? document.payer : null;
}

/** The earlier documents that this one corrects, voids, carries on or settles. */
export function predecessorsOf(document: BookDocument): readonly Citation[] {
  if (document.kind === 'voiding') return [document.voids];
  if (isTillDocument(document)) return tillPredecessorsOf(document);
  if (isExplanation(document)) return [document.payment];
  if (document.kind === 'unsettling') return document.undoes ? [document.undoes] : [];
  if ('moneyAccount' in document) return document.otherLeg ? [document.otherLeg] : [];
  if ('legs' in document) return document.legs.map((leg) => leg.document);
  if ('previous' in document) return document.previous ? [document.previous] : [];
  if (isPurchase(document))
    return [...document.corrects, ...document.settledAdvances.map(({ advance }) => advance)];
  if (!isSale(document)) return [];
  if (document.kind === 'sales-correction') {
    // The correction of a discount follows the discount, which is the first of its earlier ones.
    return document.form === 'discount' && document.rootId
      ? document.earlierCorrections.slice(0, 1)
      : document.corrects;
  }
  const { proForma, receipt, earlierAdvances, deductions } = document;
  return [
    ...(receipt ? [receipt] : []),
    ...(proForma ? [proForma] : []),
    ...earlierAdvances,
    ...deductions.map(({ advance }) => advance),
  ];
}
