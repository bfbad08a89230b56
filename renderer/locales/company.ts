export const start = {
  claim: [
    'Księgowość dla małej firmy. Działa także bez internetu.',
    'Bookkeeping for a small firm. It works offline too.',
  ],
  points: {
    once: [
      'Wpisujesz dokument raz. Rejestry VAT, rozrachunki i księgi wynikają z niego same.',
      'Enter a document once. The VAT registers, open items and ledger follow from it.',
    ],
    offline: [
      'Dane są na twoim komputerze, a nie w cudzej chmurze.',
      'Your data is on your computer, not in someone else’s cloud.',
    ],
    safe: [
      'Każdy zapis trafia na dysk, zanim zobaczysz potwierdzenie.',
      'Every entry is on the disk before you see it confirmed.',
    ],
  },
  welcome: ['Zacznijmy', 'Let’s begin'],
  choose: ['Wybierz firmę', 'Choose a company'],
  create: ['Załóż firmę', 'Create a company'],
  createText: ['Wystarczą nazwa, NIP i adres.', 'A name, a NIP and an address are enough.'],
  demo: ['Otwórz firmę demonstracyjną', 'Open a demo firm'],
  demoText: [
    'Rok przykładowych faktur, zakupów i płatności.',
    'A year of sample invoices, purchases and payments.',
  ],
  deleteDemo: ['Usuń {{name}}', 'Delete {{name}}'],
  confirmDelete: [
    'Tak, usuń ją ze wszystkim, co w niej wpisano',
    'Yes, delete it with all that was entered in it',
  ],
  demoMark: ['Dane przykładowe', 'Sample data'],
  newCompany: ['Nowa firma', 'New company'],
  changeLater: [
    'Te dane, numerację i domyślne warunki płatności zmienisz później w ustawieniach.',
    'You can change these details, the numbering and the usual payment terms later, in the settings.',
  ],
  working: {
    replay: ['Odtwarzam księgi z dziennika', 'Rebuilding the books from the journal'],
    demo: ['Tworzę firmę demonstracyjną', 'Creating the demo firm'],
  },
  workingText: {
    replay: [
      'Twoje dane są bezpieczne. Jeśli przerwiesz, dokończę przy następnym otwarciu.',
      'Your data is safe. If you stop this, it carries on the next time the company opens.',
    ],
    demo: ['To potrwa kilka sekund.', 'This takes a few seconds.'],
  },
  elsewhere: ['Ta firma jest otwarta w innej karcie', 'This company is open in another tab'],
  elsewhereText: [
    'Naraz pracuje z nią tylko jedna karta. Szkice są zapisane.',
    'Only one tab works with it at a time. Your drafts are saved.',
  ],
  useHere: ['Pracuj tutaj', 'Work here'],
  failed: ['Nie udało się otworzyć ksiąg', 'The books could not be opened'],
  setAside: [
    'Ostatni zapis przerwała awaria, zanim został potwierdzony. Odłożono go do pliku {{file}}. Sprawdź swój ostatni dokument.',
    'A failure cut the last entry short before it was confirmed. It was set aside in {{file}}. Check your last document.',
  ],
  wasAhead: [
    'Folder danych jest starszy niż ostatnio otwarte księgi, na przykład po przywróceniu kopii. Księgi odtworzono z folderu. Sprawdź ostatnie numery, zanim wystawisz fakturę.',
    'The data folder is older than the books last opened, as after restoring a copy. The books were rebuilt from the folder. Check the last numbers before you issue an invoice.',
  ],
} as const;

export const company = {
  identity: ['Dane firmy', 'Company details'],
  name: ['Nazwa firmy', 'Company name'],
  taxes: ['Podatki', 'Taxes'],
  regime: ['Forma księgowości', 'Kind of books'],
  startDate: ['Początek ksiąg', 'Books start on'],
  vatStatuses: {
    active: ['Czynny podatnik VAT', 'Active VAT payer'],
    exempt: ['Zwolnienie z VAT', 'Exempt from VAT'],
  },
  vatPeriod: ['Rozliczenie VAT', 'VAT is settled'],
  vatPeriods: { monthly: ['Miesięczne', 'Monthly'], quarterly: ['Kwartalne', 'Quarterly'] },
  taxOffice: ['Urząd skarbowy', 'Tax office'],
  taxOfficeHint: ['Wpisz miasto albo kod urzędu', 'Type the town or the office’s code'],
  bankAccounts: ['Rachunki bankowe', 'Bank accounts'],
  accountName: ['Nazwa banku', 'Bank’s name'],
  addAccount: ['Dodaj rachunek', 'Add an account'],
  invoices: ['Wygląd faktur', 'Look of invoices'],
  logo: ['Logo', 'Logo'],
  pickLogo: ['Wybierz obraz…', 'Choose a picture…'],
  logoUnreadable: [
    'Nie da się odczytać tego pliku. Wybierz obraz PNG lub JPEG do 20 MB.',
    'This file cannot be read. Choose a PNG or JPEG picture of up to 20 MB.',
  ],
  footer: ['Stopka faktury', 'Invoice footer'],
  footerHint: [
    'Np. sąd rejestrowy, kapitał zakładowy',
    'Such as the registry court or share capital',
  ],
  terms: ['Domyślne warunki sprzedaży', 'Usual terms of sale'],
  vatMethod: ['VAT liczony', 'VAT is worked out'],
  vatMethods: {
    total: ['Od sumy w stawce', 'From each rate’s total'],
    lines: ['Od każdej pozycji', 'Line by line'],
  },
} as const;

export const settings = {
  tabs: {
    company: ['Firma', 'Company'],
    accounts: ['Kasy i rachunki', 'Tills and accounts'],
    series: ['Numeracja', 'Numbering'],
    rates: ['Stawki VAT', 'VAT rates'],
    interest: ['Odsetki', 'Interest'],
    modules: ['Moduły', 'Modules'],
    devices: ['Urządzenia', 'Devices'],
    ksef: ['KSeF', 'KSeF'],
    sync: ['Synchronizacja', 'Sync'],
    online: ['Usługi online', 'Online services'],
    users: ['Użytkownicy', 'Users'],
    backups: ['Kopie', 'Backups'],
    program: ['Program', 'Program and data'],
  },
  modulesText: [
    'Włącz tylko to, czego firma używa. Wyłączenie ukrywa moduł, ale jego dane zostają.',
    'Switch on only what the firm uses. Switching a module off hides it, but keeps its data.',
  ],
  saved: ['Zapisano ustawienia', 'Settings saved'],
  inUse: ['W użyciu', 'In use'],

  accountsText: [
    'Pierwszy rachunek bankowy z tej listy jest proponowany na fakturach.',
    'The first bank account on this list is proposed on invoices.',
  ],
  accountKinds: { bank: ['Rachunek bankowy', 'Bank account'], cash: ['Kasa', 'Till'] },
  newAccount: ['Nowa kasa lub rachunek', 'New till or account'],
  editAccount: ['Edytuj kasę lub rachunek', 'Edit the till or account'],
  ledgerAccount: ['Konto księgowe', 'Ledger account'],

  seriesText: [
    'Dokument dostaje numer w chwili wystawienia. Każda seria należy do jednego stanowiska, więc numery nie mają luk ani powtórzeń.',
    'A document gets its number when it is issued. Each series belongs to one desk, so numbers have no gaps or repeats.',
  ],
  newSeries: ['Nowa seria', 'New series'],
  editSeries: ['Edytuj serię', 'Edit the series'],
  documents: ['Dokumenty', 'Documents'],
  mask: ['Wzór numeru', 'Mask'],
  maskHelp: [
    '{N} to licznik, {NNN} licznik z zerami, {MM} miesiąc, {RRRR} lub {RR} rok. Pierwszy numer dotyczy bieżącego okresu: użyj go, przechodząc z innego programu.',
    '{N} is the counter, {NNN} the counter with zeros, {MM} the month, and {RRRR} or {RR} the year. The first number applies to the current period: use it when moving from another program.',
  ],
  maskFixed: [
    'W tej serii są już dokumenty, więc jej wzór jest stały. Aby go zmienić, dodaj nową serię.',
    'This series has documents, so its mask is fixed. To change it, add a new series.',
  ],
  example: ['Przykład: {{number}}', 'Example: {{number}}'],
  reset: ['Od nowa', 'Starts again'],
  resets: { monthly: ['Co miesiąc', 'Every month'], yearly: ['Co rok', 'Every year'] },
  firstCounter: ['Pierwszy numer', 'First number'],
  nextNumber: ['Następny numer', 'Next number'],
  preferred: ['Używaj domyślnie', 'Use by default'],
  default: ['Domyślna', 'Default'],
  otherDesk: ['Inne stanowisko', 'Another desk'],

  ratesText: [
    'Dokument może użyć stawek obowiązujących w dniu sprzedaży. Gdy przepisy wprowadzą nową, dodaj ją tutaj.',
    'A document may use the rates in force on its date of sale. When the law brings in a new one, add it here.',
  ],
  newRate: ['Nowa stawka', 'New rate'],
  editRate: ['Edytuj stawkę', 'Edit the rate'],
  percent: ['Stawka %', 'Rate %'],
  validFrom: ['Obowiązuje od', 'In force from'],
  validTo: ['Obowiązuje do', 'In force until'],
  source: ['Podstawa prawna', 'Legal source'],

  appearance: ['Wygląd', 'Appearance'],
  language: ['Język', 'Language'],
  theme: ['Motyw', 'Theme'],
  themes: {
    auto: ['Jak w systemie', 'As the system'],
    light: ['Jasny', 'Light'],
    dark: ['Ciemny', 'Dark'],
  },
  dataFolder: ['Folder danych', 'Data folder'],
  dataText: [
    'Są w nim księgi wszystkich firm. Kopia tego folderu to pełna kopia zapasowa.',
    'It holds the books of every company. A copy of this folder is a complete backup.',
  ],
  verification: ['Kontrola ksiąg', 'Checking the books'],
  verifyText: [
    'Sprawdza dziennik, ciągłość numeracji oraz zgodność rejestrów, sald i rozrachunków z dokumentami.',
    'Checks the journal, the numbering, and the registers, balances and open items against their documents.',
  ],
  verify: ['Sprawdź księgi', 'Check the books'],
  verified: [
    'Wszystko się zgadza. Sprawdzonych dokumentów: {{count, number}}.',
    'Everything agrees. Documents checked: {{count, number}}.',
  ],
} as const;
