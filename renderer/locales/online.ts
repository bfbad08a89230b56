export const rates = {
  table: ['Tabela {{table}} z {{date}}', 'Table {{table}} of {{date}}'],
  own: ['Kurs własny.', 'Your own rate.'],
  otherCurrency: ['Ten kurs wpisano dla {{currency}}.', 'This rate was typed for {{currency}}.'],
  usePublished: ['Użyj kursu NBP {{value}}', 'Use NBP’s {{value}}'],
  needsDate: ['Kurs zależy od daty.', 'The rate depends on the date.'],
  looking: ['Szukam kursu NBP…', 'Looking for NBP’s rate…'],
  typeIt: ['Wpisz kurs z {{date}}.', 'Type the rate of {{date}}.'],
} as const;

export const online = {
  intro: [
    'Rachuba działa bez internetu i łączy się tylko z tym, co tu włączysz. Kursy i rejestry dotyczą wszystkich firm na tym komputerze.',
    'Rachuba works without the internet, and connects only to what you switch on here. Rates and registers apply to every company on this computer.',
  ],
  address: ['Adres usługi', 'Service address'],
  rates: {
    title: ['Kursy walut NBP', 'NBP exchange rates'],
    enable: ['Pobieraj tabelę A', 'Fetch table A'],
    text: [
      'Pobrane kursy działają potem także bez internetu.',
      'Once fetched, rates work without the internet too.',
    ],
  },
  whiteList: {
    title: ['Biała lista podatników VAT', 'White list of VAT payers'],
    enable: ['Sprawdzaj NIP i rachunek', 'Check NIPs and accounts'],
    text: [
      'Ministerstwo Finansów pozna sprawdzany numer. Do 100 zapytań dziennie.',
      'The Ministry of Finance sees the number checked. Up to 100 searches a day.',
    ],
  },
  vies: {
    title: ['VIES', 'VIES'],
    enable: ['Sprawdzaj numery VAT UE', 'Check EU VAT numbers'],
    text: [
      'Komisja Europejska pozna sprawdzany numer i twój NIP.',
      'The European Commission sees the number checked, and your NIP.',
    ],
  },
  fetchRates: ['Pobierz teraz', 'Fetch now'],
  ratesUpTo: ['Najnowsze kursy są z {{date}}', 'The newest rates are of {{date}}'],
  noRates: ['NBP nie podał żadnej tabeli', 'NBP gave no table'],
  openSettings: ['Włącz w ustawieniach', 'Switch on in the settings'],
} as const;

export const registers = {
  whiteList: ['Biała lista', 'White list'],
  vies: ['VIES', 'VIES'],
  fill: {
    whiteList: ['Pobierz dane z białej listy', 'Fill in from the white list'],
    vies: ['Pobierz dane z VIES', 'Fill in from VIES'],
  },
  check: ['Sprawdź teraz', 'Check now'],
  checked: ['Sprawdzono', 'Checked'],
  unchecked: ['Jeszcze nie sprawdzono.', 'Not checked yet.'],
  accountListed: ['Rachunek jest w wykazie', 'The account is listed'],
  accountUnlisted: ['Rachunku nie ma w wykazie', 'The account is not listed'],
  accountUnchecked: ['Tego rachunku nie sprawdzono', 'This account has not been checked'],
  asOf: ['Stan na {{date}}', 'As of {{date}}'],
  requestId: ['identyfikator {{id}}', 'reference {{id}}'],
} as const;

export const mail = {
  title: ['Poczta wychodząca', 'Outgoing mail'],
  menu: ['Poczta', 'Mail'],
  send: ['Wyślij e-mailem', 'Send by e-mail'],
  sendTitle: ['Wyślij e-mailem {{number}}', 'Send {{number}} by e-mail'],
  submit: ['Wyślij', 'Send'],
  to: ['Do', 'To'],
  toHint: ['Kilka adresów rozdziel przecinkami', 'Put commas between several addresses'],
  subject: ['Temat', 'Subject'],
  text: ['Treść', 'Text'],
  attached: ['Załącznik: {{name}}', 'Attachment: {{name}}'],
  queued: ['Wiadomość jest w poczcie wychodzącej', 'The message is in the outgoing mail'],
  offText: [
    'Aby wysyłać dokumenty, podaj w ustawieniach dane swojej skrzynki.',
    'To send documents, enter the details of your mailbox in the settings.',
  ],
  ofDocument: ['E-maile', 'E-mails'],
  state: ['Stan', 'State'],
  willRetry: ['Rachuba spróbuje ponownie sama.', 'Rachuba will try again by itself.'],
  acceptedFor: ['Wysłano już do: {{addresses}}.', 'Already sent to: {{addresses}}.'],
  decisions: {
    retry: ['Spróbuj teraz', 'Try now'],
    resend: ['Wyślij ponownie', 'Send again'],
    confirm: ['Wiadomość doszła', 'It arrived'],
    cancel: ['Nie wysyłaj', 'Do not send'],
  },
  emptyTitle: ['Nic nie czeka na wysłanie', 'Nothing is waiting to be sent'],
  emptyText: [
    'Dokument wyślesz z jego strony, z menu „Więcej”. Bez internetu wiadomość poczeka tutaj.',
    'Send a document from the “More” menu on its page. Without the internet, the message waits here.',
  ],
  account: ['Wysyłka e-maili tej firmy', 'This company’s e-mail'],
  enable: ['Wysyłaj dokumenty z mojej skrzynki', 'Send documents from my mailbox'],
  senderName: ['Nazwa nadawcy', 'Sender’s name'],
  senderAddress: ['Adres nadawcy', 'Sender’s address'],
  host: ['Serwer SMTP', 'SMTP server'],
  port: ['Port', 'Port'],
  security: ['Szyfrowanie', 'Encryption'],
  securities: {
    tls: ['SSL/TLS', 'SSL/TLS'],
    starttls: ['STARTTLS', 'STARTTLS'],
    none: ['Brak', 'None'],
  },
  user: ['Login', 'Login'],
  password: ['Hasło', 'Password'],
  passwordSaved: ['Zapisane', 'Saved'],
  test: ['Zapisz i sprawdź połączenie', 'Save and test the connection'],
  works: ['Połączenie z serwerem poczty działa.', 'The connection to the mail server works.'],
} as const;
