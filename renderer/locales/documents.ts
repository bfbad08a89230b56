export const documents = {
  addCorrection: ['Dodaj korektę', 'Add correction'],
  copy: ['Kopiuj do nowej faktury', 'Copy to a new invoice'],
  correct: ['Koryguj', 'Correct'],
  corrects: ['Koryguje', 'Corrects'],
  leftToPay: ['Pozostało do zapłaty', 'Left to pay'],
  offset: ['Rozlicz z innym dokumentem', 'Settle against another document'],
  pay: ['Dodaj płatność', 'Add payment'],
  postings: ['Dekretacja', 'Postings'],
  recorded: ['Zapisano {{moment}} · {{author}}', 'Recorded {{moment}} · {{author}}'],
  settlement: ['Rozliczenie', 'Settlement'],
  unallocated: ['Nierozliczone', 'Unallocated'],
  void: ['Anuluj dokument', 'Void the document'],
  voidReason: ['Powód', 'Reason'],
  voids: ['Anuluje', 'Voids'],
  voidText: [
    'Anulowanie cofa skutki dokumentu w rejestrach, księgach i rozrachunkach. Sam dokument zostaje w historii. Tego nie da się odwołać.',
    'Voiding takes back the document’s effects in the registers, the ledger and the open items. The document itself stays on record. This cannot be undone.',
  ],
  voidTitle: ['Anulowanie {{number}}', 'Void {{number}}'],
} as const;

export const sales = {
  new: ['Nowa faktura', 'New invoice'],
  issue: ['Wystaw fakturę', 'Issue invoice'],
  issued: ['Wystawiono fakturę {{number}}', 'Invoice {{number}} issued'],
  bankAccount: ['Rachunek na fakturze', 'Account on the invoice'],
  buyer: ['Nabywca', 'Buyer'],
  invoices: ['Faktury', 'Invoices'],
  lineDetails: ['Rodzaj, GTU i PKWiU', 'Kind, GTU and PKWiU'],
  nextNumber: ['Otrzyma numer', 'Will be numbered'],
  notes: ['Uwagi na fakturze', 'Notes on the invoice'],
  selectedPdf: ['Faktury w jednym PDF', 'Invoices as one PDF'],
  splitPayment: ['Mechanizm podzielonej płatności', 'Split payment'],
  emptyTitle: ['Nie ma jeszcze faktur', 'No invoices yet'],
  emptyText: [
    'Wystawione faktury i korekty pojawią się tutaj, razem z tym, ile zostało do zapłaty.',
    'Issued invoices and corrections appear here, with what is left to pay on each.',
  ],
} as const;

export const corrections = {
  title: ['Korekta faktury {{number}}', 'Correction of invoice {{number}}'],
  issue: ['Wystaw korektę', 'Issue correction'],
  issued: ['Wystawiono korektę {{number}}', 'Correction {{number}} issued'],
  subject: ['{{party}}, faktura z {{date}}.', '{{party}}, invoice of {{date}}.'],
  after: [
    'Punktem wyjścia jest stan po korekcie {{number}}.',
    'It starts from the state after correction {{number}}.',
  ],
  reason: ['Przyczyna korekty', 'Reason for the correction'],
  reasonHint: [
    'Np. zwrot towaru, rabat, pomyłka w cenie',
    'Such as a return, a discount or a wrong price',
  ],
  cause: ['Co się stało', 'What happened'],
  causes: {
    'later-event': ['Zwrot, rabat lub zmiana', 'A return, discount or change'],
    mistake: ['Błąd na fakturze', 'A mistake on the invoice'],
  },
  effects: {
    'later-event': [
      'Przychód i VAT zmienią się w okresie wystawienia korekty.',
      'Revenue and VAT change in the period in which the correction is issued.',
    ],
    mistake: [
      'Przychód i zaniżony VAT wracają do okresu faktury. Zawyżony VAT zmniejsza się w okresie wystawienia korekty.',
      'Revenue and understated VAT go back to the invoice’s period. Overstated VAT is reduced in the correction’s period.',
    ],
  },
  refreshBuyer: ['Popraw dane nabywcy na: {{party}}', 'Restate the buyer as: {{party}}'],
  lines: ['Pozycje po korekcie', 'Lines after the correction'],
  before: ['Było', 'Before'],
  newLine: ['Nowa pozycja', 'A new line'],
  toZero: ['Koryguj do zera', 'Correct to zero'],
  difference: ['Różnica', 'Difference'],
} as const;

export const reports = {
  emptyTitle: ['Nie ma jeszcze zapisów', 'No entries yet'],
  emptyText: [
    'To zestawienie wypełnia się samo, gdy wystawiasz i zapisujesz dokumenty.',
    'This report fills itself in as you issue and record documents.',
  ],
} as const;

export const dashboard = {
  cash: ['Środki pieniężne', 'Cash'],
  receivable: ['Należności', 'Receivables'],
  payable: ['Zobowiązania', 'Payables'],
  current: ['W terminie', 'Not overdue'],
  overdue: ['Po terminie ({{count}})', 'Overdue ({{count}})'],
  vatDue: ['VAT za {{period}}', 'VAT for {{period}}'],
  vatSurplus: ['Nadwyżka VAT, {{period}}', 'VAT surplus, {{period}}'],
  lastDue: ['Do zapłaty do {{date}}', 'To pay by {{date}}'],
  lastSurplus: ['Poprzednia nadwyżka', 'Last period’s surplus'],
  outputVat: ['Należny', 'Output'],
  inputVat: ['Naliczony', 'Input'],
  yearSales: ['Sprzedaż w {{year}} r.', 'Sales in {{year}}'],
  chart: [
    'Sprzedaż i zakupy netto w ostatnich 12 miesiącach',
    'Net sales and purchases in the last 12 months',
  ],
  latest: ['Ostatnie faktury', 'Latest invoices'],
  allSales: ['Cała sprzedaż', 'All sales'],
  emptyTitle: ['Firma jest gotowa do pracy', 'The company is ready'],
  emptyText: [
    'Wystaw fakturę, a rejestry, rozrachunki i ten pulpit wypełnią się same.',
    'Issue an invoice, and the registers, the open items and this dashboard fill themselves in.',
  ],
  firstInvoice: ['Wystaw pierwszą fakturę', 'Issue the first invoice'],
} as const;
