export const counterparties = {
  new: ['Nowy kontrahent', 'New counterparty'],
  edit: ['Edytuj kontrahenta', 'Edit the counterparty'],
  createNamed: ['Dodaj kontrahenta „{{name}}”', 'Add the counterparty “{{name}}”'],
  pickHint: ['Wpisz nazwę albo NIP', 'Type a name or a NIP'],
  taxId: {
    firm: ['NIP', 'NIP'],
    eu: ['Numer VAT UE', 'EU VAT number'],
    farmer: ['NIP albo PESEL', 'NIP or PESEL'],
    foreign: ['Numer podatkowy', 'Tax number'],
  },
  asCompany: ['Jak w ustawieniach firmy', 'As in the company settings'],
  discount: ['Stały rabat %', 'Usual discount %'],
  printLanguage: ['Język dokumentów', 'Language of documents'],
  creditLimit: ['Limit kredytowy (zł)', 'Credit limit (PLN)'],
  noLimit: ['Bez limitu', 'No limit'],
  overCreditLimit: ['Po przekroczeniu', 'When exceeded'],
  limitActions: { warn: ['Ostrzegaj', 'Warn'], block: ['Blokuj sprzedaż', 'Block the sale'] },
  contact: ['Kontakt', 'Contact'],
  terms: ['Warunki płatności', 'Payment terms'],
  noDocuments: ['Brak dokumentów', 'No documents'],
  noDocumentsText: [
    'Dokumenty tego kontrahenta pojawią się tutaj.',
    'This counterparty’s documents will appear here.',
  ],
  allSettled: [
    'Z tym kontrahentem wszystko jest rozliczone.',
    'Everything is settled with this counterparty.',
  ],
  emptyTitle: ['Nie masz jeszcze kontrahentów', 'No counterparties yet'],
  emptyText: [
    'Tu są twoi klienci i dostawcy. Możesz ich też dodawać wprost z faktury.',
    'Your customers and suppliers are kept here. You can also add them straight from an invoice.',
  ],
} as const;

export const items = {
  new: ['Nowy towar lub usługa', 'New item'],
  edit: ['Edytuj towar lub usługę', 'Edit the item'],
  createNamed: ['Dodaj „{{name}}” do kartoteki', 'Add “{{name}}” to the catalogue'],
  pickHint: ['Towar lub usługa', 'Goods or a service'],
  code: ['Kod', 'Code'],
  price: ['Cena', 'Price'],
  unit: ['Jednostka miary', 'Unit'],
  emptyTitle: ['Kartoteka jest pusta', 'The catalogue is empty'],
  emptyText: [
    'Zapisz to, co sprzedajesz, a faktura sama podpowie cenę, jednostkę i stawkę VAT.',
    'Save what you sell, and an invoice fills in the price, unit and VAT rate by itself.',
  ],
} as const;
