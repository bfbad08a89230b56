import { toCardinal } from 'n2words/pl-PL';

/** 1 złoty; 2–4, 22–24, 32–34 and so on złote; every other number złotych. */
function zlotys(count: number): string {
  if (count === 1) return 'złoty';
  const isTeen = Math.floor(count / 10) % 10 === 1;
  return [2, 3, 4].includes(count % 10) && !isTeen ? 'złote' : 'złotych';
}

export const pl = {
  kinds: {
    'sales-invoice': 'Faktura',
    'sales-correction': 'Faktura korygująca',
    'pro-forma': 'Faktura pro forma',
    'accounting-note': 'Nota księgowa',
    'own-use': 'Dowód wewnętrzny',
    'purchase-invoice': 'Faktura zakupu',
    'purchase-correction': 'Korekta zakupu',
    'payment-in': 'Wpłata',
    'payment-out': 'Wypłata',
    voiding: 'Anulowanie',
  },
  cashSlips: { 'payment-in': 'Dowód wpłaty', 'payment-out': 'Dowód wypłaty' },
  marks: { draft: 'Wersja robocza', demo: 'Dane przykładowe', voided: 'Anulowano' },
  page: (page: number, pages: number): string => `Strona ${page} z ${pages}`,
  citation: (number: string, date: string): string => `${number} z dnia ${date}`,

  date: 'Data',
  issueDate: 'Data wystawienia',
  saleDate: 'Data sprzedaży',
  receivedDate: 'Data wpływu',

  seller: 'Sprzedawca',
  buyer: 'Nabywca',
  buyerBefore: 'Nabywca przed korektą',
  buyerAfter: 'Nabywca po korekcie',
  payer: 'Wpłacający',
  payee: 'Odbiorca',
  firm: 'Firma',
  counterparty: 'Kontrahent',
  nip: 'NIP',
  euVatNumber: 'Nr VAT UE',
  foreignTaxNumber: 'Nr podatkowy',
  phone: 'tel.',

  correctedInvoice: 'Dotyczy faktury',
  earlierCorrections: 'Wcześniejsze korekty',
  correctionReason: 'Przyczyna korekty',
  before: 'Przed korektą',
  after: 'Po korekcie',
  difference: 'Kwota korekty',
  voidedDocument: 'Anulowany dokument',
  reason: 'Przyczyna',
  ownNumber: 'Numer w ewidencji',
  description: 'Opis',
  purpose: 'Rodzaj operacji',
  paymentTitle: 'Tytułem',

  ordinal: 'Lp.',
  item: 'Nazwa towaru lub usługi',
  quantity: 'Ilość',
  unit: 'J.m.',
  price: 'Cena',
  prices: { net: 'Cena netto', gross: 'Cena brutto' },
  discount: 'Rabat',
  value: 'Wartość',
  net: 'Wartość netto',
  rate: 'Stawka VAT',
  vat: 'Kwota VAT',
  gross: 'Wartość brutto',
  category: 'Rodzaj kosztu',
  untaxedRates: { exempt: 'zw', outOfScope: 'np' },

  total: 'Razem',
  toPay: 'Do zapłaty',
  reduction: 'Zmniejszenie należności',
  toRefund: 'Do zwrotu',
  amount: 'Kwota',
  inWords: 'Słownie',
  minus: 'minus',
  spell: (count: number): string => toCardinal(count),
  zlotys,

  paymentMethod: 'Sposób płatności',
  paymentMethods: { transfer: 'Przelew', cash: 'Gotówka', card: 'Karta' },
  dueDate: 'Termin płatności',
  refundDate: 'Termin zwrotu',
  paid: 'Zapłacono',
  leftToPay: 'Pozostało do zapłaty',
  bankAccount: 'Numer rachunku',
  swift: 'SWIFT/BIC',
  till: 'Kasa',
  scanToPay: 'Zeskanuj w aplikacji banku',

  // The statute prescribes these very words, so every language keeps them.
  splitPayment: 'mechanizm podzielonej płatności',
  exemptionBasis: 'Podstawa zwolnienia z VAT',
  notes: 'Uwagi',
  signatures: { issuedBy: 'Wystawił(a)', paidBy: 'Wpłacił(a)', receivedBy: 'Kwotę otrzymał(a)' },
};

export type PrintWords = Readonly<typeof pl>;
