export const ksefAccount = {
  connection: ['Połączenie', 'Connection'],
  enable: ['Łącz się z KSeF z tego komputera', 'Connect to KSeF from this computer'],
  enableText: [
    'Faktury wychodzą i przychodzą same, gdy jest internet i firma jest otwarta.',
    'Invoices leave and arrive by themselves while there is a connection and the company is open.',
  ],
  environment: ['Środowisko', 'Environment'],
  environments: {
    production: ['Produkcyjne', 'Production'],
    demo: ['Demo (do prób)', 'Demo (for trials)'],
    test: ['Testowe (do prób)', 'Test (for trials)'],
  },
  warnings: {
    demo: [
      'Faktury wysłane do środowiska demo nie mają mocy prawnej i nie trafiają do nabywców.',
      'Invoices sent to the demo environment have no legal force, and do not reach their buyers.',
    ],
    test: [
      'Faktury w środowisku testowym nie mają mocy prawnej, a czytać może je każdy. Nie wysyłaj tam prawdziwych danych.',
      'Invoices in the test environment have no legal force, and anyone can read them. Send no real data there.',
    ],
  },
  receiveFrom: ['Pobieraj faktury od', 'Fetch invoices from'],
  login: ['Logowanie', 'Login'],
  loginBy: ['Sposób logowania', 'Log in with'],
  logins: {
    token: ['Token', 'A token'],
    certificate: ['Certyfikat', 'A certificate'],
  },
  loginTexts: {
    token: [
      'Token z prawem wystawiania i przeglądania faktur utworzysz w Aplikacji Podatnika KSeF. Tokeny mają zostać wycofane, więc certyfikat posłuży dłużej.',
      'Make a token that may issue and view invoices in the Ministry’s KSeF application. Tokens are to be withdrawn, so a certificate will serve longer.',
    ],
    certificate: [
      'Certyfikat do uwierzytelniania pobierzesz z Aplikacji Podatnika KSeF.',
      'Get an authentication certificate from the Ministry’s KSeF application.',
    ],
  },
  token: ['Token KSeF', 'KSeF token'],
  tokenSaved: ['Zapisany. Wklej nowy, aby go zmienić.', 'Saved. Paste a new one to change it.'],
  forgetToken: ['Usuń token', 'Remove the token'],
  test: ['Sprawdź połączenie', 'Test the connection'],
  works: ['Zalogowano do KSeF.', 'Logged in to KSeF.'],
  certificates: {
    login: ['Certyfikat do logowania', 'Login certificate'],
    offline: ['Certyfikat offline', 'Offline certificate'],
  },
  offlineText: [
    'Podpisuje drugi kod QR na fakturze przekazanej nabywcy, zanim dostanie numer KSeF. Pobierzesz go z Aplikacji Podatnika KSeF.',
    'Signs the second QR code on an invoice handed over before it has its KSeF number. Get it from the Ministry’s KSeF application.',
  ],
  noCertificate: ['Nie wczytano certyfikatu.', 'No certificate is loaded.'],
  loadCertificate: ['Wczytaj certyfikat', 'Load a certificate'],
  replace: ['Zmień', 'Replace'],
  forget: ['Usuń', 'Remove'],
  serialNumber: ['Nr {{number}}', 'No. {{number}}'],
  validTo: ['ważny do {{date}}', 'valid to {{date}}'],
  expired: ['wygasł {{date}}', 'expired on {{date}}'],
  certificateFile: ['Certyfikat (.crt)', 'Certificate (.crt)'],
  keyFile: ['Klucz prywatny (.key)', 'Private key (.key)'],
  keyPassword: ['Hasło klucza', 'The key’s password'],
  pickFile: ['Wybierz plik…', 'Pick a file…'],
  load: ['Wczytaj', 'Load'],
} as const;
