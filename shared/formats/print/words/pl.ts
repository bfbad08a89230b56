import { toCardinal } from 'n2words/pl-PL';
import { formatDate } from '#shared/core/dates';
import type { Currency } from '#shared/core/money';
import { extraWords } from './extras/pl';
import type { Translation } from './translation';

const words = {
  ...extraWords,
  invoice: 'Faktura',
  advanceInvoice: 'Faktura zaliczkowa',
  finalInvoice: 'Faktura końcowa',
  simplifiedInvoice: 'Faktura uproszczona',
  correction: 'Faktura korygująca',
  collectiveCorrection: 'Faktura korygująca zbiorcza',
  proForma: 'Faktura pro forma',
  debitNote: 'Nota księgowa obciążeniowa',
  creditNote: 'Nota księgowa uznaniowa',
  farmerInvoice: 'Faktura VAT RR',
  farmerCorrection: 'Faktura VAT RR KOREKTA',
  draft: 'Wersja robocza',
  demo: 'Dane przykładowe',
  voided: 'Anulowano',
  page: 'Strona',
  pageOf: 'z',
  dated: 'z dnia',

  date: 'Data',
  issueDate: 'Data wystawienia',
  saleDate: 'Data sprzedaży',
  salePeriod: 'Okres sprzedaży',
  advanceDate: 'Data otrzymania zaliczki',
  purchaseDate: 'Data nabycia',
  discountPeriod: 'Okres objęty rabatem',

  seller: 'Sprzedawca',
  buyer: 'Nabywca',
  buyerBefore: 'Nabywca przed korektą',
  buyerAfter: 'Nabywca po korekcie',
  recipient: 'Odbiorca',
  payer: 'Płatnik',
  noteIssuer: 'Wystawca',
  noteAddressee: 'Adresat',
  farmer: 'Dostawca (rolnik ryczałtowy)',
  nip: 'NIP',
  prefixedNip: 'NIP',
  euVatNumber: 'Nr VAT UE',
  foreignTaxNumber: 'Nr podatkowy',
  phone: 'tel.',

  orderNumber: 'Numer zamówienia',
  ownNumber: 'Numer w ewidencji',
  description: 'Opis',
  earlierAdvances: 'Poprzednie faktury zaliczkowe',
  correctedInvoice: 'Dotyczy faktury',
  correctedInvoices: 'Dotyczy faktur',
  listedBelow: 'według wykazu poniżej',
  invoiceList: 'Wykaz korygowanych faktur',
  earlierCorrections: 'Wcześniejsze korekty',
  correctionReason: 'Przyczyna korekty',
  saleDateBefore: 'Data sprzedaży przed korektą',
  saleDateAfter: 'Data sprzedaży po korekcie',

  before: 'Przed korektą',
  after: 'Po korekcie',
  difference: 'Kwota korekty',
  changes: 'Zmiany pozycji',
  order: 'Zamówienie',
  orderBefore: 'Zamówienie przed korektą',
  orderAfter: 'Zamówienie po korekcie',
  orderValue: 'Wartość zamówienia',
  advance: 'Otrzymana zaliczka',
  advanceByRate: 'Zaliczka według stawek',
  advanceBefore: 'Zaliczka przed korektą',
  advanceAfter: 'Zaliczka po korekcie',
  wholeDelivery: 'Wartość całej sprzedaży',
  deductedAdvances: 'Odliczone zaliczki',
  remainder: 'Po odliczeniu zaliczek',
  remainderBefore: 'Po odliczeniu zaliczek, przed korektą',
  remainderAfter: 'Po odliczeniu zaliczek, po korekcie',
  deposits: 'Kaucje za opakowania (poza VAT)',
  depositsBefore: 'Kaucje przed korektą',
  depositsAfter: 'Kaucje po korekcie',
  withoutDeposits: 'Wartość bez kaucji',
  depositTotal: 'Kaucje',

  ordinal: 'Lp.',
  item: 'Nazwa towaru lub usługi',
  produce: 'Produkt lub usługa, klasa lub jakość',
  subject: 'Tytułem',
  quantity: 'Ilość',
  unit: 'J.m.',
  price: 'Cena',
  netPrice: 'Cena netto',
  grossPrice: 'Cena brutto',
  discount: 'Rabat od całej pozycji',
  value: 'Wartość',
  net: 'Wartość netto',
  rate: 'Stawka VAT',
  vat: 'Kwota VAT',
  homeVat: 'Kwota VAT w\u00a0PLN',
  gross: 'Wartość brutto',
  priceWithoutRefund: 'Cena bez zwrotu',
  withoutRefund: 'Wartość bez zwrotu',
  refundRate: 'Stawka zwrotu',
  refund: 'Zryczałtowany zwrot podatku',
  withRefund: 'Wartość ze zwrotem',
  exempt: 'zw',
  outOfScope: 'np',

  total: 'Razem',
  toPay: 'Do zapłaty',
  totalWithRefund: 'Należność ogółem',
  reduction: 'Zmniejszenie należności',
  toRefund: 'Do zwrotu',
  inWords: 'Słownie',
  minus: 'minus',

  paymentMethod: 'Sposób płatności',
  transfer: 'Przelew',
  cash: 'Gotówka',
  card: 'Karta',
  dueDate: 'Termin płatności',
  refundDate: 'Termin zwrotu',
  paid: 'Zapłacono',
  leftToPay: 'Pozostało do zapłaty',
  bankAccount: 'Numer rachunku',
  scanToPay: 'Zeskanuj w aplikacji banku',
  currency: 'Waluta',
  exchangeRate: 'Kurs waluty',
  rateTable: 'tabela NBP',

  exemptionBasis: 'Podstawa zwolnienia z VAT',
  notes: 'Uwagi',
  farmerSignature: 'Czytelny podpis dostawcy',
  buyerSignature: 'Czytelny podpis nabywcy (wystawcy)',
};

/**
 * Every language prints these in Polish, beside its own. The VAT Act prescribes the very words of
 * all but the last three (art. 106e ust. 1 pkt 16–18a, ust. 2 and 3, and art. 116 ust. 3).
 */
const annotations = {
  cashMethod: 'metoda kasowa',
  selfBilling: 'samofakturowanie',
  reverseCharge: 'odwrotne obciążenie',
  splitPayment: 'mechanizm podzielonej płatności',
  'margin-travel': 'procedura marży dla biur podróży',
  'margin-used-goods': 'procedura marży - towary używane',
  'margin-art': 'procedura marży - dzieła sztuki',
  'margin-collectibles': 'procedura marży - przedmioty kolekcjonerskie i antyki',
  farmerStatement:
    'Oświadczam, że jestem rolnikiem ryczałtowym zwolnionym od podatku od towarów i usług na podstawie art. 43 ust. 1 pkt 3 ustawy o podatku od towarów i usług.',
  intraEuSupply: 'Wewnątrzwspólnotowa dostawa towarów',
  export: 'Eksport towarów',
  notAnInvoice: 'Ten dokument nie jest fakturą VAT i nie daje prawa do odliczenia podatku.',
};

export type PrintWords = Readonly<typeof words>;
export type AnnotationName = keyof typeof annotations;

/** For 1; for 2–4, 22–24, 32–34 and so on; and for every other number. */
const CURRENCY_NAMES: Readonly<Record<Currency, readonly [string, string, string]>> = {
  PLN: ['złoty', 'złote', 'złotych'],
  EUR: ['euro', 'euro', 'euro'],
  USD: ['dolar amerykański', 'dolary amerykańskie', 'dolarów amerykańskich'],
  GBP: ['funt szterling', 'funty szterlingi', 'funtów szterlingów'],
  CHF: ['frank szwajcarski', 'franki szwajcarskie', 'franków szwajcarskich'],
};

function spell(count: number, currency: Currency): string {
  const [one, few, many] = CURRENCY_NAMES[currency] ?? [currency, currency, currency];
  if (count === 1) return `${currency === 'EUR' ? 'jedno' : 'jeden'} ${one}`;
  const isTeen = Math.floor(count / 10) % 10 === 1;
  return `${toCardinal(count)} ${[2, 3, 4].includes(count % 10) && !isTeen ? few : many}`;
}

export const pl: Translation = {
  code: 'pl',
  words,
  annotations,
  marks: { group: '\u00a0', decimal: ',' },
  date: formatDate,
  units: {},
  spell,
};
