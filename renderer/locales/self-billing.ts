export const selfBilling = {
  title: ['Samofakturowanie', 'Self-billing'],
  agreements: ['Umowy o samofakturowanie', 'Self-billing agreements'],
  new: ['Nowa umowa', 'New agreement'],
  edit: ['Edytuj umowę', 'Edit the agreement'],
  none: [
    'Brak umowy. Dodaj ją, jeśli faktury między wami wystawia nabywca (art. 106d ustawy o VAT).',
    'No agreement. Add one if the buyer issues the invoices between you (VAT Act, art. 106d).',
  ],
  issuer: ['Kto wystawia faktury', 'Who issues the invoices'],
  issuers: {
    buyer: ['My, jako nabywca', 'We do, as the buyer'],
    seller: ['Kontrahent, jako nasz nabywca', 'The counterparty, as our buyer'],
  },
  validFrom: ['Ważna od', 'Valid from'],
  validTo: ['Ważna do', 'Valid until'],
  openEnded: ['Bezterminowo', 'No end date'],
  reporter: ['Kto wysyła do KSeF', 'Who reports to KSeF'],
  reporters: { buyer: ['Nabywca', 'The buyer'], seller: ['Sprzedawca', 'The seller'] },
  disputesOn: ['Reklamacje zwrotów opakowań', 'Disputes over container returns'],
  disputeStages: {
    invoice: ['5 dni od wystawienia faktury', '5 days from the invoice'],
    calculation: [
      '5 dni od przekazania wyliczenia, faktura potem',
      '5 days from the calculation, and the invoice afterwards',
    ],
  },
  needsAcceptance: [
    'Wymagane wyraźne przyjęcie: brak reklamacji nie wystarcza',
    'Explicit acceptance is required: the lack of a dispute is not enough',
  ],
  nextNumber: ['Następny numer', 'Next number'],
  numberedByBuyer: ['Nadaje nabywca', 'Given by the buyer'],
  ownSeries: [
    'Ten sprzedawca ma własną serię numerów. Jej wzór zmienisz w ustawieniach numeracji.',
    'This seller has a number series of their own. Change its mask in the numbering settings.',
  ],
} as const;
