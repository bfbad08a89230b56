export const tillOffice = {
  title: ['Kasa fiskalna', 'Till office'],
  saved: ['Zapisano {{number}}', 'Saved {{number}}'],
  lateNote: ['Brak raportu dobowego za {{date}}', 'No daily report for {{date}}'],
  tabs: {
    tills: ['Kasy', 'Tills'],
    receipts: ['Paragony', 'Receipts'],
    'daily-reports': ['Raporty dobowe', 'Daily reports'],
    'till-returns': ['Zwroty', 'Returns'],
    'till-mistakes': ['Pomyłki', 'Mistakes'],
    shifts: ['Zmiany', 'Shifts'],
  },
  kinds: {
    printer: ['Drukarka fiskalna', 'Fiscal printer'],
    register: ['Osobna kasa rejestrująca', 'Stand-alone cash register'],
  },
  forms: {
    shift: ['Otwórz lub zamknij zmianę', 'Open or close a shift'],
    cash: ['Wpłata lub wypłata', 'Cash in or out'],
    report: ['Raport dobowy', 'Daily report'],
    typedReport: ['Wpisz raport z wydruku', 'Type in a report'],
    periodic: ['Raport okresowy', 'Periodic report'],
    return: ['Zwrot', 'Return'],
    mistake: ['Pomyłka', 'Mistake'],
    invoice: ['Faktura do paragonu', 'Invoice to a receipt'],
    setup: ['Ustawienia', 'Settings'],
  },
  empty: {
    tills: {
      title: ['Nie ma jeszcze kasy', 'No till yet'],
      text: [
        'Dodaj kasę z drukarką fiskalną, żeby sprzedawać w programie, albo osobną kasę rejestrującą, żeby wpisywać jej raporty dobowe.',
        'Add a till with a fiscal printer to sell in the program, or a stand-alone cash register to type in its daily reports.',
      ],
    },
    receipts: {
      title: ['Nie ma jeszcze paragonów', 'No receipts yet'],
      text: [
        'Każdy paragon wydrukowany z programu trafia tutaj.',
        'Every receipt that the program prints is listed here.',
      ],
    },
    'daily-reports': {
      title: ['Nie ma jeszcze raportów dobowych', 'No daily reports yet'],
      text: [
        'Raport dobowy wprowadza sprzedaż z kasy do rejestru VAT, ksiąg i raportu kasowego.',
        'A daily report brings the till’s sales into the VAT register, the books and the cash report.',
      ],
    },
    'till-returns': {
      title: ['Nie było zwrotów', 'No returns'],
      text: [
        'Zwrot lub uznana reklamacja obniża VAT i przychód, a program drukuje protokół do podpisu.',
        'A return or an accepted complaint lowers VAT and revenue, and has a protocol to sign.',
      ],
    },
    'till-mistakes': {
      title: ['Nie było pomyłek', 'No mistakes'],
      text: [
        'Paragonu nie da się cofnąć. Błędny zapisz tutaj, a sprzedaż nabij jeszcze raz, poprawnie.',
        'A receipt cannot be undone. Record a wrong one here, and ring the sale up again correctly.',
      ],
    },
    shifts: {
      title: ['Nie było jeszcze zmian', 'No shifts yet'],
      text: [
        'Zmiana zaczyna się i kończy policzeniem gotówki w szufladzie.',
        'A shift begins and ends with a count of the cash in the drawer.',
      ],
    },
  },
  card: {
    cash: ['Gotówka w szufladzie', 'Cash in the drawer'],
    shift: ['Zmiana', 'Shift'],
    noShift: ['zamknięta', 'closed'],
    waiting: ['Paragony bez raportu dobowego', 'Receipts awaiting a daily report'],
    late: [
      'Te dni mają paragony, ale nie mają raportu dobowego, więc ich sprzedaży nie ma jeszcze w rejestrze VAT: {{days}}. Zrób raport, a jeśli zrobiono go na drukarce, wpisz go z wydruku.',
      'These days have receipts and no daily report, so their sales are not yet in the VAT register: {{days}}. Run the report or, if it was run on the printer, type it in.',
    ],
    elsewhere: ['Należy do innego stanowiska', 'Belongs to another desk'],
    archived: ['W archiwum', 'Archived'],
    devices: ['Drukarka i szuflada', 'Printer and drawer'],
  },
  setup: {
    new: ['Nowa kasa', 'New till'],
    edit: ['Ustawienia kasy', 'Till settings'],
    usualName: ['Kasa fiskalna {{place}}', 'Till {{place}}'],
    sells: ['Sprzedaż spoza programu to', 'Sales with no receipt here are'],
    drawer: ['Gotówka trafia do', 'Its cash goes to'],
    ownDrawer: ['Nowej kasy gotówkowej, tylko dla tej szuflady', 'A new cash account of its own'],
    needsShift: ['Sprzedaż tylko przy otwartej zmianie', 'Sell only while a shift is open'],
    prefix: ['Prefiks kodu z wagi', 'Scale barcode prefix'],
    holds: ['Kod zawiera', 'The code holds'],
    weight: ['Masę w gramach', 'The weight in grams'],
    price: ['Cenę w groszach', 'The price in grosz'],
    addRule: ['Dodaj prefiks wagi', 'Add a scale prefix'],
    removeRule: ['Usuń prefiks', 'Remove the prefix'],
    rulesText: [
      'Etykieta to prefiks i kod towaru (razem 7 cyfr), 5 cyfr masy lub ceny i cyfra kontrolna.',
      'A label is the prefix and the item’s code (7 digits in all), 5 digits of weight or price, and a check digit.',
    ],
  },
  shift: {
    open: ['Otwórz zmianę', 'Open a shift'],
    close: ['Zamknij zmianę', 'Close the shift'],
    counted: ['Policzona gotówka', 'Cash counted'],
    note: ['Uwagi', 'Note'],
    expected: ['W szufladzie powinno być {{amount}}.', 'The drawer should hold {{amount}}.'],
    difference: ['Różnica: {{amount}}.', 'Difference: {{amount}}.'],
    byDenomination: ['Policz według nominałów', 'Count by notes and coins'],
  },
  cash: {
    title: ['Wpłata lub wypłata', 'Cash in or out'],
    in: ['Wpłata do szuflady', 'Into the drawer'],
    out: ['Wypłata z szuflady', 'Out of the drawer'],
    purpose: ['Z jakiego tytułu', 'What for'],
    otherSide: ['Druga strona', 'The other side'],
    underWay: [
      'Bank lub inne stanowisko (środki w drodze)',
      'The bank or another desk (in transit)',
    ],
    submit: ['Zapisz i drukuj', 'Record and print'],
  },
  report: {
    run: ['Raport dobowy', 'Daily report'],
    submit: ['Drukuj raport', 'Print the report'],
    text: [
      'Raport zamyka dzień w drukarce i księguje jego sprzedaż. Nie można go cofnąć.',
      'The report closes the day on the printer and books its sales. It cannot be undone.',
    ],
    differs: [
      'Drukarka podaje inne kwoty niż program: sprzedawano z innego programu albo zrobiono raport z jej klawiatury. Księgi pójdą za drukarką, a paragony z wcześniejszego raportu dostaną osobny.',
      'The printer’s figures differ from the program’s: another program has sold on it, or a report was run on its keypad. The books will follow the printer, and an earlier report’s receipts will get one of their own.',
    ],
    inBooks: ['Program', 'Program'],
    onPrinter: ['Drukarka', 'Printer'],
    type: ['Raport dobowy z wydruku', 'Daily report from the paper'],
    day: ['Dzień sprzedaży', 'Day of the sales'],
    number: ['Numer raportu', 'Report number'],
    receiptCount: ['Liczba paragonów', 'Receipts'],
    deposits: ['Kaucje (saldo)', 'Deposits (net)'],
    totals: ['Brutto {{gross}}, w tym VAT {{vat}}.', 'Gross {{gross}}, of which VAT {{vat}}.'],
    cash: ['Gotówką {{amount}}.', 'In cash {{amount}}.'],
    typedText: [
      'Wpisz sprzedaż brutto w każdej stawce i płatności bezgotówkowe. Reszta to gotówka.',
      'Type the gross at each rate, and the cashless payments. The rest is cash.',
    ],
    typedOverReceipts: [
      'Raport obejmie paragony z programu do tego dnia włącznie. Puste pola płatności zostaną wzięte z paragonów.',
      'The report will cover the program’s receipts up to that day. Payments left empty are taken from the receipts.',
    ],
  },
  find: {
    receipts: ['Paragon', 'Receipt'],
    reports: ['Raport dobowy z dnia sprzedaży', 'The daily report of the sale'],
    hint: ['Numer, kwota albo NIP', 'Number, amount or NIP'],
  },
  return: {
    left: ['Zostało', 'Left'],
    quantity: ['Wraca', 'Taken back'],
    all: ['Cały paragon', 'The whole receipt'],
    withContainers: ['Z opakowaniami i kaucją', 'With containers and deposits'],
    total: ['Razem {{amount}}', 'Total {{amount}}'],
    paperNumber: ['Numer paragonu', 'Receipt number'],
    addLine: ['Dodaj pozycję', 'Add a line'],
    removeLine: ['Usuń ostatnią', 'Remove the last'],
    reason: ['Powód zwrotu', 'Reason for the return'],
    cause: ['Przyczyna i okoliczności', 'Cause and circumstances'],
    method: ['Forma zwrotu', 'Refunded by'],
    customer: ['Nabywca', 'Buyer'],
    text: [
      'Zwrot obniża VAT i przychód w dniu zwrotu. Protokół podpisują sprzedawca i nabywca.',
      'A return lowers VAT and revenue on its own day. The seller and the buyer sign the protocol.',
    ],
    mistakeText: [
      'Pomyłka obniża VAT, przychód i utarg w dniu sprzedaży. Zachowaj oryginał paragonu, a sprzedaż nabij ponownie, poprawnie.',
      'A mistake lowers VAT, revenue and takings on the day of the sale. Keep the original receipt, and ring the sale up again correctly.',
    ],
  },
  invoice: {
    title: ['Faktura do paragonu', 'Invoice to a receipt'],
    submit: ['Wystaw', 'Issue'],
    noNip: [
      'Na paragonie nie ma NIP, więc fakturę może dostać tylko osoba prywatna.',
      'The receipt has no NIP, so only a consumer can get an invoice.',
    ],
    withNip: [
      'Fakturę może dostać tylko nabywca o NIP {{nip}}.',
      'Only the buyer with the NIP {{nip}} can get an invoice.',
    ],
    simplified: [
      'Ten paragon z NIP sam jest fakturą uproszczoną. Drugiej się nie wystawia.',
      'With its NIP, this receipt is itself a simplified invoice. No second one is issued.',
    ],
    text: [
      'Faktura dostanie oznaczenie FP. Nie zwiększy VAT, przychodu ani należności, bo tę sprzedaż księguje raport dobowy.',
      'The invoice is marked FP. It adds no VAT, revenue or debt, because the daily report books this sale.',
    ],
  },
  fiscalise: {
    title: ['Fiskalizacja faktury', 'Fiscalise the invoice'],
    action: ['Fiskalizuj', 'Fiscalise'],
    submit: ['Drukuj paragon', 'Print the receipt'],
    text: [
      'Drukarka wydrukuje paragon na kwotę faktury. Sprzedaż i zapłata zostają przy fakturze, a raport dobowy nie policzy ich drugi raz.',
      'The printer will print a receipt for the invoice’s amount. The sale and its payment stay with the invoice, and the daily report will not count them again.',
    ],
  },
  panel: {
    reported: ['Zaksięgowany w raporcie', 'Booked by the report'],
    unreported: [
      'Trafi do rejestru VAT i ksiąg z raportem dobowym.',
      'It will reach the VAT register and the books with the daily report.',
    ],
    receipts: ['Paragony z tego dnia', 'The day’s receipts'],
    notFiscalised: [
      'Ta sprzedaż dla osoby prywatnej nie ma paragonu.',
      'This sale to a consumer has no receipt.',
    ],
  },
  jobs: {
    receipt: [
      'Nie wiadomo, czy wydrukowano paragon na {{amount}}',
      'A receipt for {{amount}} may or may not have been printed',
    ],
    report: [
      'Nie wiadomo, czy wykonano raport dobowy',
      'The daily report may or may not have been run',
    ],
    cash: [
      'Nie wiadomo, czy drukarka zapisała {{amount}} w szufladzie',
      'The printer may or may not have recorded {{amount}} of drawer cash',
    ],
    booked: [
      'Zaksięgowano przerwany wydruk: {{number}}',
      'Booked an interrupted print: {{number}}',
    ],
    askAgain: ['Zapytaj drukarkę', 'Ask the printer'],
    printed: ['Jest na papierze', 'It is on the paper'],
    notPrinted: ['Nie ma go na papierze', 'It is not on the paper'],
  },
  item: {
    printName: ['Nazwa na paragonie', 'Name on the receipt'],
    printNameHint: ['Taka sama jak wyżej', 'The same as above'],
    barcodes: ['Dalsze kody kreskowe', 'Further barcodes'],
    deposit: ['Kaucja za opakowanie', 'Container deposit'],
    quickKey: ['Szybki klawisz nr', 'Quick key no.'],
  },
} as const;
