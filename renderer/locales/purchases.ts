export const purchases = {
  new: ['Nowy zakup', 'New purchase'],
  record: ['Zapisz zakup', 'Record purchase'],
  recorded: ['Zapisano zakup {{number}}', 'Purchase {{number}} recorded'],
  correctionTitle: ['Korekta zakupu {{number}}', 'Correction of purchase {{number}}'],
  supplier: ['Dostawca', 'Supplier'],
  number: ['Numer faktury', 'Invoice number'],
  correctionNumber: ['Numer korekty', 'Correction number'],
  receivedDate: ['Data wpływu', 'Date received'],
  amounts: ['Kwoty z faktury', 'The invoice’s amounts'],
  differences: ['Różnice (zmniejszenie ze znakiem minus)', 'Differences (a reduction is negative)'],
  entry: ['Sposób wpisywania', 'Way of entering'],
  entries: { parts: ['Według stawek', 'By rate'], lines: ['Według pozycji', 'By line'] },
  addPart: ['Dodaj stawkę', 'Add a rate'],
  category: ['Rodzaj kosztu', 'Kind of cost'],
  description: ['Opis', 'Description'],
  deductedIn: [
    'VAT trafi do rejestru zakupów za okres: {{month}}.',
    'The VAT goes to the purchase register for {{month}}.',
  ],
  notDeducted: [
    'Firma jest zwolniona z VAT, więc kosztem jest kwota brutto.',
    'The firm is exempt from VAT, so its cost is the gross amount.',
  ],
  emptyTitle: ['Nie ma jeszcze zakupów', 'No purchases yet'],
  emptyText: [
    'Wpisz fakturę od dostawcy. Wystarczą sumy według stawek VAT.',
    'Enter a supplier’s invoice. Its totals per VAT rate are enough.',
  ],
} as const;

export const payments = {
  new: ['Nowa płatność', 'New payment'],
  record: ['Zapisz płatność', 'Record payment'],
  recorded: ['Zapisano płatność {{number}}', 'Payment {{number}} recorded'],
  direction: ['Kierunek', 'Direction'],
  directions: { in: ['Wpłata', 'Money in'], out: ['Wypłata', 'Money out'] },
  purpose: ['Czego dotyczy', 'What it is for'],
  account: ['Kasa lub rachunek', 'Till or account'],
  title: ['Tytuł', 'Title'],
  items: ['Dokumenty do rozliczenia', 'Documents to settle'],
  noItems: [
    'Ten kontrahent nie ma dokumentów, które ta płatność mogłaby rozliczyć.',
    'This counterparty has no documents that this payment could settle.',
  ],
  open: ['Pozostało', 'Open'],
  settled: ['Rozliczane teraz', 'Settled now'],
  unallocated: [
    '{{amount}} zostanie nierozliczone, do wykorzystania później.',
    '{{amount}} stays unallocated, to be used later.',
  ],
  emptyTitle: ['Nie ma jeszcze płatności', 'No payments yet'],
  emptyText: [
    'Zacznij od salda początkowego kasy i rachunku, a potem zapisuj wpłaty i wypłaty.',
    'Start with the opening balance of the till and the bank account, then record money in and out.',
  ],
  settledTitle: ['Wszystko rozliczone', 'Everything is settled'],
  settledText: [
    'Tu widać, kto jest winien tobie i komu ty, od najstarszego terminu.',
    'This shows who owes you and whom you owe, the earliest due first.',
  ],
} as const;
