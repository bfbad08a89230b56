export const money = {
  tabs: {
    entries: ['Zapisy', 'Entries'],
  },
  currency: ['Waluta', 'Currency'],
  otherAccount: ['Konto przeciwstawne', 'Contra account'],
  person: { in: ['Od kogo', 'From whom'], out: ['Komu', 'To whom'] },
  accounts: {
    notIban: ['Ten rachunek nie ma numeru IBAN', 'This account has no IBAN'],
    bankHint: [
      'Rachunek VAT i każdą walutę dodaj jako osobny rachunek.',
      'Add the VAT account, and each currency, as an account of its own.',
    ],
    tillHint: [
      'Każda kasa ma jedną walutę i własną numerację KP, KW i raportów.',
      'Each till holds one currency, and numbers its own slips and reports.',
    ],
  },
} as const;
