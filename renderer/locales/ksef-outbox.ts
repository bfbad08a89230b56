export const ksefOutbox = {
  title: ['Wysyłka do KSeF', 'Sending to KSeF'],
  tabs: {
    waiting: ['Do wysłania', 'To be sent'],
    rules: ['Które faktury', 'Which invoices'],
    outages: ['Awarie i przerwy', 'Outages'],
  },
  note: ['Do wysłania do KSeF: {{invoices}}', 'To be sent to KSeF: {{invoices}}'],
  noteDue: [', termin {{date}}', ', due {{date}}'],
  warnings: {
    rejected: [
      'Faktury odrzucone przez KSeF: {{invoices}}.',
      'Invoices rejected by KSeF: {{invoices}}.',
    ],
    late: [
      'Faktury po terminie wysyłki do KSeF: {{invoices}}.',
      'Invoices past their KSeF deadline: {{invoices}}.',
    ],
    today: [
      'Faktury, które muszą trafić do KSeF dziś: {{invoices}}.',
      'Invoices that must reach KSeF today: {{invoices}}.',
    ],
    coming: [
      'Faktury czekające na KSeF: {{invoices}}. Najbliższy termin to {{date}}.',
      'Invoices waiting for KSeF: {{invoices}}. The nearest deadline is {{date}}.',
    ],
  },
  sendAll: ['Wyślij teraz', 'Send now'],
  sendSelected: ['Wyślij do KSeF', 'Send to KSeF'],
  goOn: ['Tak, kontynuuj', 'Yes, go on'],
  busy: ['Trwa wysyłka…', 'Sending…'],
  retrying: ['Rachuba ponowi próbę sama.', 'Rachuba will try again by itself.'],
  connected: [
    'Nowe faktury z tego stanowiska wysyłają się same.',
    'This desk’s new invoices go by themselves.',
  ],
  notConnected: ['To stanowisko nie jest połączone z KSeF.', 'This desk is not connected to KSeF.'],
  settings: ['Ustawienia KSeF', 'KSeF settings'],
  first: {
    title: ['Te faktury trzeba wysłać do KSeF', 'These invoices must be sent to KSeF'],
    text: [
      'Są wystawione i zaksięgowane, ale faktura dla firmy ma jeszcze trafić do KSeF, najpóźniej w następnym dniu roboczym. Połączenie ustawia się raz:',
      'They are issued and booked, but an invoice to a business must also reach KSeF, by the next working day. The connection is set up once:',
    ],
    token: [
      'Zaloguj się do Aplikacji Podatnika KSeF i utwórz token lub certyfikat z prawem wystawiania i przeglądania faktur.',
      'Log in to the Ministry’s KSeF application, and make a token or certificate that may issue and view invoices.',
    ],
    connect: [
      'Wprowadź go w ustawieniach KSeF i włącz połączenie.',
      'Enter it in the KSeF settings, and switch the connection on.',
    ],
    send: [
      'Wróć tutaj i wybierz „Wyślij teraz”. Następne faktury wyślą się same.',
      'Come back here and choose “Send now”. Later invoices go by themselves.',
    ],
    byHand: [
      'Bez połączenia: na stronie faktury wybierz „Inne → Zapisz XML”, wgraj plik w Aplikacji Podatnika i wpisz nadany numer KSeF.',
      'With no connection: choose “Other → Save the XML” on the invoice’s page, upload the file in the Ministry’s application, and enter its KSeF number.',
    ],
  },
  emptyTitle: ['Nic nie czeka na wysyłkę', 'Nothing is waiting to be sent'],
  emptyText: [
    'Faktura jest tu od wystawienia do chwili, gdy KSeF nada jej numer. Numer i UPO znajdziesz potem na jej stronie.',
    'An invoice is here from its issue until KSeF gives it a number. Its page then has the number and the receipt (UPO).',
  ],
  panel: {
    number: ['Numer KSeF', 'KSeF number'],
    trialNumber: ['Numer próbny', 'Trial number'],
    acceptedAt: ['Nadany {{moment}}', 'Given {{moment}}'],
    due: ['Termin wysyłki: {{date}} ({{mode}}).', 'Send by {{date}} ({{mode}}).'],
    late: ['Termin wysyłki minął {{date}}.', 'The deadline passed on {{date}}.'],
    suspended: [
      '{{mode}}: termin zacznie biec po jej zakończeniu.',
      '{{mode}}: the deadline starts to run once it ends.',
    ],
    reducesUntil: [
      'Wyślij ją do {{date}}: korekta obniża VAT w okresie, w którym trafi do KSeF.',
      'Send it by {{date}}: a correction lowers VAT in the period in which it reaches KSeF.',
    ],
    reducesLater: [
      'Nie trafiła do KSeF do {{date}}, więc VAT obniża dopiero w okresie wysłania. Rejestr pokazuje ją wcześniej: uwzględnij to w deklaracji.',
      'It had not reached KSeF by {{date}}, so it lowers VAT only in the period of its sending. The register shows it earlier: allow for that in the return.',
    ],
    excused: [
      'Po awarii całkowitej nie trzeba jej wysyłać.',
      'After a total failure, it need not be sent.',
    ],
    awaits: ['Czeka na numer KSeF faktury', 'It waits for the KSeF number of invoice'],
    otherDesk: [
      'Wysyła ją inne stanowisko. Możesz ją przejąć i wysłać stąd.',
      'Another desk sends it. You can take it over and send it from here.',
    ],
    held: [
      'Nie wyśle się sama: wystawiono ją bez połączenia z tym środowiskiem albo po terminie.',
      'It will not go by itself: it was issued with no connection to this environment, or after its deadline.',
    ],
    tried: ['Do prawdziwego KSeF jeszcze nie trafiła.', 'It has not yet reached the real KSeF.'],
    earlier: [
      'Wystawiona przed dniem, od którego Rachuba wysyła faktury tej firmy.',
      'It was issued before the day from which Rachuba sends this firm’s invoices.',
    ],
    external: [
      'Wystawiona w innym programie. Rachuba jej nie wysyła.',
      'It was issued in another program. Rachuba does not send it.',
    ],
    needsCopy: [
      'Ten nabywca nie odbiera faktur z KSeF. Przekaż mu PDF z kodem QR.',
      'This buyer does not collect invoices from KSeF. Give them the PDF with its QR code.',
    ],
    remedies: {
      file: [
        'Korekta techniczna wyśle tę samą treść w nowym pliku, a kod QR u nabywcy pozostanie ważny. Jeśli nie pomoże, zaktualizuj program.',
        'A technical correction sends the same content in a new file, and the buyer’s QR code stays valid. If that does not help, update the program.',
      ],
      rights: [
        'Uzupełnij uprawnienia lub zgłoszenie w KSeF i wyślij ponownie.',
        'Put the permissions or registration right in KSeF, and send it again.',
      ],
      duplicate: [
        'Jeśli to ta sama faktura, wpisz jej numer KSeF. Jeśli inna, zostaw tę poza KSeF, skoryguj do zera i wystaw pod nowym numerem.',
        'If it is the same invoice, enter its KSeF number. If it is another, leave this one outside KSeF, correct it to zero and issue it under a new number.',
      ],
    },
  },
  actions: {
    send: ['Wyślij teraz', 'Send now'],
    resend: ['Wyślij ponownie', 'Send again'],
    technical: ['Korekta techniczna', 'Technical correction'],
    upo: ['Pokaż UPO', 'Show the UPO'],
    xml: ['Zapisz XML', 'Save the XML'],
    admit: ['Wyślij do KSeF', 'Send to KSeF'],
    enter: ['Wpisz numer KSeF', 'Enter its KSeF number'],
    leave: ['Zostaw poza KSeF', 'Leave outside KSeF'],
    more: ['Inne', 'Other'],
  },
  enterTitle: ['Numer KSeF faktury {{number}}', 'The KSeF number of {{number}}'],
  enterText: [
    'Dla faktury, która trafiła do prawdziwego KSeF inną drogą, np. wgrana ręcznie. Rachuba już jej nie wyśle, a numeru nie da się zmienić.',
    'For an invoice that reached the real KSeF another way, such as by a manual upload. Rachuba will no longer send it, and the number cannot be changed.',
  ],
  upo: {
    title: ['Urzędowe poświadczenie odbioru (UPO)', 'Official receipt (UPO)'],
    field: ['Pole', 'Field'],
    value: ['Wartość', 'Value'],
    save: ['Zapisz plik UPO', 'Save the UPO file'],
  },
  rules: {
    title: ['Które faktury idą do KSeF', 'Which invoices go to KSeF'],
    scope: ['Faktury dla firm, także zagranicznych', 'Invoices to businesses, abroad too'],
    scopes: {
      required: ['Gdy wymaga tego prawo', 'When the law requires it'],
      all: ['Wszystkie', 'All of them'],
    },
    relief: {
      running: [
        'Do {{date}} poza KSeF może zostać {{limit}} brutto miesięcznie. W tym miesiącu wykorzystano {{used}}. Faktura, która przekroczy limit, i wszystkie następne pójdą do KSeF. Jeśli firma przekroczyła go już poza Rachubą, wybierz „Wszystkie”.',
        'Until {{date}}, {{limit}} gross a month may stay outside KSeF. This month {{used}} is used. The invoice that crosses the limit, and all after it, go to KSeF. If the firm has already crossed it outside Rachuba, choose “All of them”.',
      ],
      lost: [
        'Firma przekroczyła limit {{limit}} miesięcznie, więc do KSeF idzie już każda faktura dla firmy.',
        'The firm has crossed the limit of {{limit}} a month, so every invoice to a business now goes to KSeF.',
      ],
      over: [
        'Od końca okresu przejściowego ({{date}}) do KSeF idzie każda faktura dla firmy.',
        'Since the relief ended ({{date}}), every invoice to a business goes to KSeF.',
      ],
    },
    consumers: ['Także faktury dla osób prywatnych', 'Consumers’ invoices too'],
    consumersText: [
      'To dobrowolne. Nabywca i tak musi dostać od Ciebie PDF z kodem QR.',
      'This is voluntary. The buyer must still get the PDF with its QR code from you.',
    ],
    farmers: [
      'Także faktury VAT RR dla rolników z NIP',
      'Farmers’ invoices (VAT RR) too, if the farmer has a NIP',
    ],
    farmersText: [
      'Rolnik musi najpierw nadać Twojej firmie uprawnienie w KSeF.',
      'The farmer must first authorise your firm in KSeF.',
    ],
    from: ['Pomijaj faktury wystawione przed', 'Pass over invoices issued before'],
    fromText: [
      'Gdy przepisujesz starsze faktury, które wysłał już inny program.',
      'For when you type in older invoices that another program has sent.',
    ],
    fromNow: [
      'Zmiana nie dotyczy faktur już wystawionych.',
      'A change does not affect invoices already issued.',
    ],
    saved: ['Zapisano zasady wysyłki do KSeF.', 'The rules for KSeF are saved.'],
  },
  outages: {
    title: ['Ogłoszone awarie i przerwy', 'Announced outages'],
    text: [
      'Faktura ma trafić do KSeF najpóźniej w następnym dniu roboczym. Gdy Ministerstwo Finansów ogłosi niedostępność lub awarię, wpisz ją tutaj, a terminy przeliczą się same. Brak internetu w firmie nie jest awarią.',
      'An invoice must reach KSeF by the next working day. When the Ministry of Finance announces an unavailability or a failure, enter it here and the deadlines follow. Your own lack of internet is no failure.',
    ],
    add: ['Dodaj komunikat', 'Add an announcement'],
    one: ['Komunikat Ministerstwa Finansów', 'An announcement of the Ministry of Finance'],
    kind: ['Rodzaj', 'Kind'],
    from: ['Od', 'From'],
    to: ['Do', 'To'],
    lasts: ['trwa', 'ongoing'],
    effect: ['Termin wysyłki', 'Deadline'],
    effects: {
      unavailability: [
        'Następny dzień roboczy po zakończeniu',
        'The next working day after it ends',
      ],
      failure: ['7 dni roboczych po zakończeniu', '7 working days after it ends'],
      'total-failure': ['Faktur się nie dosyła', 'Invoices are not sent afterwards'],
    },
    remove: ['Usuń ten wpis', 'Remove this entry'],
  },
} as const;
