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
  chooseCause: ['Wybierz…', 'Choose…'],
  causeDecides: [
    'Od tego, co się stało, zależy okres, w którym zmienią się VAT i przychód.',
    'What happened decides the period in which VAT and revenue change.',
  ],
  movesDate: [
    'Cała sprzedaż przechodzi na nową datę. Kwoty popraw osobną korektą.',
    'The whole sale moves to the new date. Amounts need a correction of their own.',
  ],
  vatPeriod: ['Okres VAT: {{period}}.', 'VAT period: {{period}}.'],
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
