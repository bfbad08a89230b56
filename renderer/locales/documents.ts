export const documents = {
  addCorrection: ['Dodaj korektę', 'Add correction'],
  copy: ['Kopiuj do nowej faktury', 'Copy to a new invoice'],
  correct: ['Koryguj', 'Correct'],
  corrects: ['Koryguje', 'Corrects'],
  deducts: ['Rozlicza zaliczkę', 'Takes off advance'],
  followsAdvance: ['Wcześniejsza zaliczka', 'Earlier advance'],
  fromProForma: ['Z pro formy', 'From pro forma'],
  inBooks: ['W księgach {{amount}}', '{{amount}} in the books'],
  ownNumber: ['Numer własny {{number}}', 'Own number {{number}}'],
  leftToPay: ['Pozostało do zapłaty', 'Left to pay'],
  offset: ['Rozlicz z innym dokumentem', 'Settle against another document'],
  pay: ['Dodaj płatność', 'Add payment'],
  postings: ['Dekretacja', 'Postings'],
  recorded: ['Zapisano {{moment}} · {{author}}', 'Recorded {{moment}} · {{author}}'],
  settlement: ['Rozliczenie', 'Settlement'],
  unallocated: ['Nierozliczone', 'Unallocated'],
  undoes: ['Cofa rozliczenie z', 'Undoes a settlement of'],
  void: ['Anuluj dokument', 'Void the document'],
  voidReason: ['Powód', 'Reason'],
  follows: ['Poprzedni:', 'Follows'],
  otherLeg: ['Druga strona:', 'Other leg:'],
  voids: ['Anuluje', 'Voids'],
  voidText: [
    'Anulowanie cofa skutki dokumentu w rejestrach, księgach i rozrachunkach. Sam dokument zostaje w historii. Tego nie da się odwołać.',
    'Voiding takes back the document’s effects in the registers, the ledger and the open items. The document itself stays on record. This cannot be undone.',
  ],
  voidTitle: ['Anulowanie {{number}}', 'Void {{number}}'],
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
