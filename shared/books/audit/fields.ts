/** Master data in words: each field's name, and how its value reads. No id or code is ever shown. */
import { formatDate } from '#shared/core/dates';
import { formatMoney, hundredths } from '#shared/core/money';
import { phrase, phraseBy, type Phrase } from '#shared/core/phrase';
import { REGIME_NAMES } from '#shared/domain/company/company';
import { MODULE_DETAILS, type Module } from '#shared/domain/company/modules';
import { CHANNEL_NAMES, MATERIAL_NAMES } from '#shared/domain/container-returns/return';
import { COUNTERPARTY_KIND_NAMES } from '#shared/domain/counterparties/counterparty';
import { countryName } from '#shared/domain/counterparties/countries';
import { formatIban } from '#shared/domain/counterparties/identifiers';
import { PRINT_LANGUAGE_NAMES } from '#shared/domain/counterparties/print-languages';
import { TAX_STATUS_NAMES, type TaxCheck } from '#shared/domain/counterparties/tax-check';
import { INTEREST_KIND_NAMES, type InterestTerms } from '#shared/domain/debts/interest-rates';
import type { LineTerms } from '#shared/domain/documents/lines';
import { ITEM_KIND_NAMES } from '#shared/domain/items/item';
import { PAYMENT_METHOD_NAMES } from '#shared/domain/money/payment-methods';
import { SERIES_KIND_DETAILS } from '#shared/domain/numbering/series';
import { RIGHT_NAMES, type Right } from '#shared/domain/users/rights';
import { ROLE_NAMES, type User } from '#shared/domain/users/user';
import { formatRate } from '#shared/domain/vat/rates';
import type { RecordKind } from '#shared/formats/journal/change';

export const same = (text: string): Phrase => phrase(text, text);

export function joined(parts: readonly Phrase[], separator = ', '): Phrase {
  return phraseBy((language) =>
    parts
      .map((part) => part[language])
      .filter(Boolean)
      .join(separator),
  );
}

/** Never handed an empty value. A kind of record stands for the name of the one that is referred to. */
type Reading = ((value: never) => Phrase) | RecordKind;

const text = (value: string | number | Phrase): Phrase =>
  typeof value === 'object' ? value : same(String(value));
const decimal = (value: string): Phrase => phrase(value.replace('.', ','), value);
const percent = (value: string): Phrase => decimal(`${value}%`);
const money = (value: number): Phrase =>
  phraseBy((language) => formatMoney(hundredths(value), language));
const date = (value: string): Phrase => same(formatDate(value.slice(0, 10)));
const flag = (value: boolean): Phrase => (value ? phrase('tak', 'yes') : phrase('nie', 'no'));
const iban = (value: string): Phrase => same(formatIban(value));
const isSet = (): Phrase => phrase('ustawiono', 'set');
const oneOf =
  (names: Readonly<Record<string, Phrase>>) =>
  (value: string): Phrase =>
    names[value] ?? isSet();

const often = oneOf({
  monthly: phrase('co miesiąc', 'monthly'),
  quarterly: phrase('co kwartał', 'quarterly'),
  yearly: phrase('co rok', 'yearly'),
});
const party = { buyer: phrase('nabywca', 'buyer'), seller: phrase('sprzedawca', 'seller') };

const KINDS = {
  ...Object.fromEntries(
    Object.entries(SERIES_KIND_DETAILS).map(([kind, { name }]) => [kind, name]),
  ),
  ...COUNTERPARTY_KIND_NAMES,
  ...ITEM_KIND_NAMES,
  cash: phrase('Kasa', 'Cash'),
  bank: phrase('Bank', 'Bank'),
  printer: phrase('Drukarka fiskalna', 'Fiscal printer'),
  register: phrase('Kasa fiskalna', 'Cash register'),
  balance: phrase('Bilansowe', 'Balance sheet'),
  settlement: phrase('Rozrachunkowe', 'Settlement'),
  result: phrase('Wynikowe', 'Profit and loss'),
};

function exceptions(value: User['exceptions']): Phrase {
  const named = Object.entries(value).map(([right, isHeld]) =>
    joined([same(isHeld ? '+' : '−'), RIGHT_NAMES[right as Right] ?? isSet()], ' '),
  );
  return named.length > 0 ? joined(named) : phrase('jak w roli', 'as the role');
}

function lines(value: readonly LineTerms[]): Phrase {
  const named = value.map(({ name, quantity, price }) =>
    joined([same(name), decimal(`${quantity} ×`), decimal(price)], ' '),
  );
  return joined(named, '; ');
}

function rate(value: string): Phrase {
  return value.includes('.') ? percent(value) : phraseBy((language) => formatRate(value, language));
}

// prettier-ignore
export const FIELDS: Readonly<Record<string, readonly [pl: string, en: string, reading: Reading]>> = {
  name: ['Nazwa', 'Name', text],
  kind: ['Rodzaj', 'Kind', oneOf(KINDS)],
  nip: ['NIP', 'NIP', text],
  taxId: ['NIP', 'Tax number', text],
  krs: ['KRS', 'KRS', text],
  regon: ['REGON', 'REGON', text],
  bdo: ['BDO', 'BDO', text],
  street: ['Ulica', 'Street', text],
  postalCode: ['Kod pocztowy', 'Postal code', text],
  city: ['Miejscowość', 'City', text],
  country: ['Kraj', 'Country', (code: string) => phraseBy((language) => countryName(code, language))],
  email: ['E-mail', 'E-mail', text],
  phone: ['Telefon', 'Phone', text],
  notes: ['Uwagi', 'Notes', text],
  archived: ['W archiwum', 'Archived', flag],

  taxOffice: ['Urząd skarbowy', 'Tax office', text],
  regime: ['Forma księgowości', 'Kind of books', oneOf(REGIME_NAMES)],
  vatStatus: ['Status VAT', 'VAT status', oneOf({ active: phrase('czynny', 'active'), exempt: phrase('zwolniony', 'exempt') })],
  vatPeriod: ['Rozliczanie VAT', 'VAT returns', often],
  vatMethod: ['Liczenie VAT', 'VAT is worked out', oneOf({ total: phrase('od sumy', 'on the total'), lines: phrase('od pozycji', 'by line') })],
  cashMethod: ['Metoda kasowa', 'Cash method', flag],
  exemptionBasis: ['Podstawa zwolnienia', 'Basis of exemption', text],
  startDate: ['Początek ksiąg', 'Start of the books', date],
  logo: ['Logo', 'Logo', isSet],
  invoiceFooter: ['Stopka faktury', 'Invoice footer', text],
  modules: ['Moduły', 'Modules', (modules: Module[]) => joined(modules.map((one) => MODULE_DETAILS[one].name))],

  iban: ['Numer rachunku', 'Account number', iban],
  virtualAccount: ['Rachunek wirtualny', 'Virtual account', iban],
  swift: ['SWIFT', 'SWIFT', text],
  currency: ['Waluta', 'Currency', text],
  ledgerAccount: ['Konto', 'Ledger account', text],
  paymentMethod: ['Forma płatności', 'Payment method', oneOf(PAYMENT_METHOD_NAMES)],
  paymentDays: ['Termin, dni', 'Days to pay', text],
  discount: ['Rabat', 'Discount', percent],
  printLanguage: ['Język wydruku', 'Print language', oneOf(PRINT_LANGUAGE_NAMES)],
  creditLimit: ['Limit kredytowy', 'Credit limit', money],
  overCreditLimit: ['Ponad limit', 'Past the limit', oneOf({ warn: phrase('ostrzegaj', 'warn'), block: phrase('blokuj', 'block') })],
  taxCheck: ['Sprawdzenie VAT', 'VAT check', ({ status }: TaxCheck) => TAX_STATUS_NAMES[status]],
  mergedInto: ['Scalono z', 'Merged into', 'counterparty'],
  terms: ['Odsetki', 'Interest', (terms: InterestTerms) => joined([INTEREST_KIND_NAMES[terms.kind], terms.rate ? percent(terms.rate) : same('')], ' ')],

  code: ['Kod', 'Code', text],
  unit: ['Jednostka', 'Unit', text],
  rate: ['Stawka', 'Rate', rate],
  price: ['Cena', 'Price', decimal],
  pricing: ['Ceny', 'Prices', oneOf({ net: phrase('netto', 'net'), gross: phrase('brutto', 'gross') })],
  ean: ['EAN', 'EAN', text],
  barcodes: ['Kody kreskowe', 'Barcodes', (codes: string[]) => same(codes.join(', '))],
  gtu: ['GTU', 'GTU', text],
  pkwiu: ['PKWiU', 'PKWiU', text],
  printName: ['Nazwa na paragonie', 'Name on receipts', text],
  quickKey: ['Szybki klawisz', 'Quick key', text],
  deposit: ['Kaucja', 'Deposit', (value: number | string) => (typeof value === 'number' ? money(value) : decimal(value))],
  fee: ['Opłata', 'Fee', decimal],
  material: ['Materiał', 'Material', oneOf(MATERIAL_NAMES)],
  channel: ['Zbiórka', 'Collection', oneOf(CHANNEL_NAMES)],

  mask: ['Wzór numeru', 'Number pattern', text],
  reset: ['Numeracja od nowa', 'Starts again', often],
  start: ['Pierwszy numer', 'First number', ({ counter }: { counter: number }) => text(counter)],
  preferred: ['Domyślna', 'Preferred', flag],
  deviceId: ['Stanowisko', 'Desk', 'desk'],
  successorId: ['Przejęte przez', 'Taken over by', 'desk'],
  moneyAccountId: ['Kasa lub rachunek', 'Cash or bank account', 'moneyAccount'],
  bankAccountId: ['Rachunek', 'Bank account', 'moneyAccount'],
  seriesId: ['Seria', 'Series', 'series'],
  counterpartyId: ['Kontrahent', 'Counterparty', 'counterparty'],
  recipientId: ['Odbiorca', 'Recipient', 'counterparty'],
  payerId: ['Płatnik', 'Payer', 'counterparty'],
  validFrom: ['Od', 'From', date],
  validTo: ['Do', 'To', date],
  source: ['Podstawa', 'Source', text],
  withdrawn: ['Wycofana', 'Withdrawn', flag],
  interval: ['Cykl', 'Interval', often],
  day: ['Dzień', 'Day', text],
  paused: ['Wstrzymana', 'Paused', flag],
  prorated: ['Proporcjonalnie', 'Prorated', flag],
  splitPayment: ['Podzielona płatność', 'Split payment', flag],
  orderNumber: ['Zamówienie', 'Order', text],
  lines: ['Pozycje', 'Lines', (value: number | LineTerms[]) => (typeof value === 'number' ? text(value) : lines(value))],
  reportedBy: ['Wysyła do KSeF', 'Sent to KSeF by', oneOf(party)],
  tax: ['Mikrorachunek', 'Tax account', iban],
  zus: ['Rachunek ZUS', 'ZUS account', iban],
  zusAmount: ['Składka ZUS', 'ZUS contribution', money],
  keepsSmallExcess: ['Zostaw drobne nadpłaty', 'Keep small excesses', flag],
  writeOffLimit: ['Limit odpisu', 'Write-off limit', money],
  fileName: ['Plik', 'File', text],
  words: ['Słowa', 'Words', text],
  otherAccount: ['Konto', 'Account', text],
  removed: ['Usunięta', 'Removed', flag],
  needsShift: ['Wymaga zmiany', 'Needs a shift', flag],
  sells: ['Sprzedaje', 'Sells', oneOf(ITEM_KIND_NAMES)],

  consumers: ['Faktury dla konsumentów', 'Invoices to consumers', flag],
  farmers: ['Faktury VAT RR', 'Invoices to farmers', flag],
  from: ['Od', 'From', date],
  to: ['Do', 'To', date],
  environment: ['Środowisko', 'Environment', oneOf({ production: phrase('produkcyjne', 'production'), demo: phrase('demonstracyjne', 'demo'), test: phrase('testowe', 'test') })],
  setAside: ['Odłożona, bo', 'Set aside for', text],
  isAcknowledged: ['Przyjęto do wiadomości', 'Acknowledged', flag],

  role: ['Rola', 'Role', oneOf({ ...ROLE_NAMES, ...party })],
  exceptions: ['Uprawnienia', 'Rights', exceptions],
  discountLimit: ['Najwyższy rabat', 'Highest discount', percent],
  password: ['Hasło', 'Password', ({ isTemporary }: { isTemporary: boolean }) => (isTemporary ? phrase('tymczasowe', 'temporary') : phrase('własne', 'their own'))],
  pin: ['PIN', 'PIN', isSet],
  recoveryCode: ['Kod odzyskiwania', 'Recovery code', isSet],
  resetAskedAt: ['Prośba o reset hasła', 'Password reset asked', date],
  skipsLogin: ['Bez logowania', 'No login', flag],
};
