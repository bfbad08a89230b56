/** The audit trail's names for kinds of master data and for events. */
import { phrase, type Phrase } from '#shared/core/phrase';
import type { RecordKind } from '#shared/formats/journal/change';

/** Null for what the books note by themselves beside a document, which says nothing to people. */
export const RECORD_NAMES: Readonly<Record<RecordKind, Phrase | null>> = {
  company: phrase('Firma', 'Company'),
  counterparty: phrase('Kontrahent', 'Counterparty'),
  item: phrase('Towar lub usługa', 'Item'),
  documentScans: phrase('Załączniki', 'Attachments'),
  account: phrase('Konto', 'Account'),
  moneyAccount: phrase('Kasa lub rachunek', 'Cash or bank account'),
  series: phrase('Seria numeracji', 'Number series'),
  dutyAccounts: phrase('Rachunki podatkowy i ZUS', 'Tax and ZUS accounts'),
  selfBillingAgreement: phrase('Umowa o samofakturowanie', 'Self-billing agreement'),
  recurringTemplate: phrase('Faktura cykliczna', 'Recurring invoice'),
  recurringLog: phrase('Okresy faktury cyklicznej', 'Periods of a recurring invoice'),
  containerRate: phrase('Stawka za opakowania', 'Container rate'),
  returnsMonth: phrase('Zwroty opakowań', 'Container returns'),
  referenceRate: phrase('Stopa referencyjna', 'Reference rate'),
  agreedInterest: phrase('Uzgodnione odsetki', 'Agreed interest'),
  settlementRules: phrase('Zasady rozliczania', 'Rules of settling'),
  importedStatement: phrase('Wyciąg', 'Statement'),
  bankConfirmation: null,
  statementRule: phrase('Reguła wyciągu', 'Statement rule'),
  columnMapping: phrase('Układ kolumn wyciągu', 'A statement’s columns'),
  vatRate: phrase('Stawka VAT', 'VAT rate'),
  user: phrase('Użytkownik', 'User'),
  desk: phrase('Stanowisko', 'Desk'),
  acknowledgement: phrase('Rozstrzygnięcie konfliktu', 'Resolution of a conflict'),
  ksefRules: phrase('Zasady wysyłki do KSeF', 'Rules of sending to KSeF'),
  ksefOutage: phrase('Awaria KSeF', 'KSeF outage'),
  ksefConnection: phrase('Połączenie z KSeF', 'Connection to KSeF'),
  eInvoice: phrase('E-faktura w skrzynce', 'E-invoice in the inbox'),
  till: phrase('Kasa', 'Till'),
};

export const EVENT_NAMES: Readonly<Record<string, Phrase>> = {
  allocation: phrase('Rozliczenie', 'Settlement'),
  schedule: phrase('Raty', 'Instalments'),
  transferBatch: phrase('Paczka przelewów', 'Batch of transfers'),
  transferWithdrawal: phrase('Wycofanie przelewów', 'Withdrawal of transfers'),
  'ksef frozen': phrase('Plik dla KSeF', 'File for KSeF'),
  'ksef outside': phrase('Poza KSeF', 'Outside KSeF'),
  'ksef sending': phrase('Wysyłka do KSeF', 'Sending to KSeF'),
  'ksef accepted': phrase('Przyjęcie w KSeF', 'Accepted by KSeF'),
  'ksef rejected': phrase('Odrzucenie w KSeF', 'Rejected by KSeF'),
  'ksef claimed': phrase('Zlecenie wysyłki do KSeF', 'Queued for KSeF'),
  'ksef external': phrase('Plik z innego programu', 'File from another program'),
};

export const OTHER_DATA = phrase('Inne dane', 'Other data');

export const ACTION_NAMES = {
  issued: phrase('Dokument', 'Document'),
  voided: phrase('Anulowanie', 'Voided'),
  added: phrase('Dodanie', 'Added'),
  changed: phrase('Zmiana', 'Changed'),
  noted: phrase('Operacja', 'Operation'),
} as const;
export type Action = keyof typeof ACTION_NAMES;
