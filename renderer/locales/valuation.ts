export const valuation = {
  fifo: ['Różnice kursowe od środków', 'Differences on own funds'],
  fifoText: [
    'Każda wypłata zużywa najstarsze wpłaty (FIFO). Przesunięcia między własnymi rachunkami w tej samej walucie nie dają różnic. Zapisów do tego dnia nie da się potem zmienić bez anulowania dokumentu.',
    'Each payout uses up the oldest receipts (FIFO). Transfers between own accounts in one currency make no difference. Entries up to this day can then be changed only by voiding the document.',
  ],
  workOut: ['Policz różnice', 'Work out differences'],
  book: ['Zaksięguj', 'Book'],
  upTo: ['Do dnia', 'Up to'],
  valuedTo: ['Różnice policzone do', 'Differences booked up to'],
  gains: ['Dodatnie', 'Gains'],
  losses: ['Ujemne', 'Losses'],
  left: ['Zostaje', 'Left'],
  revaluation: ['Wycena bilansowa', 'Revaluation'],
  revaluationText: [
    'Środki i rozrachunki w walutach wycenia się po średnim kursie NBP z tego dnia. Różnice są niezrealizowane: nie liczą się do podatku i następnego dnia są stornowane.',
    'Funds and open items in other currencies are valued at NBP’s average rate of the day. The differences are unrealised: they do not count for tax, and are reversed the next day.',
  ],
  withoutPrepayments: [
    'Nie wyceniaj zaliczek (nierozliczonych wpłat od odbiorców i zapłat dla dostawców)',
    'Leave out prepayments (unallocated payments from customers and to suppliers)',
  ],
  asOf: ['Na dzień', 'As of'],
  holdings: ['Pozycje: {{lines}}, per saldo {{net}}', 'Lines: {{lines}}, net {{net}}'],
  difference: ['Różnica: {{amount}}', 'Difference: {{amount}}'],
  emptyTitle: ['Nie policzono jeszcze różnic', 'No differences booked yet'],
  emptyText: [
    'Gdy masz kasę lub rachunek w walucie, na koniec miesiąca policz tu różnice kursowe od własnych środków.',
    'Once you hold a currency, book the exchange differences on your own funds here at each month’s end.',
  ],
} as const;
