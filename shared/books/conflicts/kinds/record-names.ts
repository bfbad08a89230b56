/** How master data and its fields are named in a conflict. */
import { formatDate } from '#shared/core/dates';
import { formatMoney, hundredths } from '#shared/core/money';
import { phrase, phraseBy, type Phrase } from '#shared/core/phrase';
import type { Side } from '#shared/domain/conflicts/conflict';
import type { RecordKind } from '#shared/formats/journal/change';

/** The kinds that people edit. The others are logs and sets, whose entries never compete. */
export const RECORD_NAMES: Readonly<Partial<Record<RecordKind, Phrase>>> = {
  company: phrase('Dane firmy', 'Company details'),
  counterparty: phrase('Kontrahent', 'Counterparty'),
  item: phrase('Towar lub usługa', 'Item'),
  moneyAccount: phrase('Kasa lub rachunek', 'Till or account'),
  series: phrase('Seria numeracji', 'Number series'),
  till: phrase('Punkt sprzedaży', 'Point of sale'),
  user: phrase('Użytkownik', 'User'),
  recurringTemplate: phrase('Faktura cykliczna', 'Recurring invoice'),
  selfBillingAgreement: phrase('Umowa o samofakturowaniu', 'Self-billing agreement'),
  containerRate: phrase('Stawka za opakowania', 'Container rate'),
  vatRate: phrase('Stawka VAT', 'VAT rate'),
  referenceRate: phrase('Stopa referencyjna', 'Reference rate'),
  agreedInterest: phrase('Odsetki umowne', 'Agreed interest'),
  settlementRules: phrase('Zasady rozliczania', 'Settlement rules'),
  dutyAccounts: phrase('Rachunki urzędów', 'Accounts of the tax office and ZUS'),
};

export function recordName(kind: RecordKind, value: object): Phrase {
  const { name, mask, iban, code } = value as Readonly<Record<string, string | undefined>>;
  const own = name || mask || iban || code;
  return phraseBy((language) => [RECORD_NAMES[kind]?.[language], own].filter(Boolean).join(' '));
}

export function linkOf(kind: RecordKind, id: string): Side['link'] {
  return kind === 'counterparty' ? { to: kind, id } : null;
}

type Say = (value: unknown, language: keyof Phrase) => string;

const text: Say = (value) => [value].flat().join(', ');
const decimal: Say = (value, language) =>
  text(value, language).replace('.', language === 'pl' ? ',' : '.');
const money: Say = (value, language) => formatMoney(hundredths(Number(value)), language);
const day: Say = (value, language) => formatDate(text(value, language));
const flag: Say = (value, language) =>
  (value ? phrase('tak', 'yes') : phrase('nie', 'no'))[language];

/** A field with no way to say its value is only named, and so is any secret. */
const FIELDS: Readonly<Record<string, readonly [pl: string, en: string, say?: Say]>> = {
  name: ['Nazwa', 'Name', text],
  taxId: ['NIP', 'Tax number', text],
  nip: ['NIP', 'NIP', text],
  street: ['Ulica', 'Street', text],
  postalCode: ['Kod pocztowy', 'Postal code', text],
  city: ['Miejscowość', 'City', text],
  country: ['Kraj', 'Country', text],
  email: ['E-mail', 'E-mail', text],
  phone: ['Telefon', 'Phone', text],
  iban: ['Rachunek', 'Account', text],
  virtualAccount: ['Rachunek wirtualny', 'Virtual account', text],
  swift: ['SWIFT', 'SWIFT', text],
  notes: ['Uwagi', 'Notes', text],
  invoiceFooter: ['Stopka faktury', 'Invoice footer', text],
  paymentDays: ['Termin płatności w dniach', 'Days to pay', text],
  paymentMethod: ['Forma płatności', 'Payment method'],
  discount: ['Rabat %', 'Discount %', decimal],
  creditLimit: ['Limit kredytu', 'Credit limit', money],
  code: ['Kod', 'Code', text],
  ean: ['EAN', 'EAN', text],
  barcodes: ['Kody kreskowe', 'Barcodes', text],
  unit: ['Jednostka', 'Unit', text],
  price: ['Cena', 'Price', decimal],
  pricing: ['Ceny netto lub brutto', 'Net or gross prices'],
  rate: ['Stawka', 'Rate', decimal],
  printName: ['Nazwa na paragonie', 'Name on a receipt', text],
  pkwiu: ['PKWiU', 'PKWiU', text],
  gtu: ['GTU', 'GTU', text],
  mask: ['Wzór', 'Mask', text],
  currency: ['Waluta', 'Currency', text],
  validFrom: ['Od', 'From', day],
  validTo: ['Do', 'To', day],
  archived: ['W archiwum', 'Archived', flag],
  paused: ['Wstrzymana', 'Paused', flag],
  modules: ['Włączone moduły', 'Modules switched on'],
  lines: ['Pozycje', 'Lines'],
  role: ['Rola', 'Role'],
  exceptions: ['Uprawnienia', 'Rights'],
  password: ['Hasło', 'Password'],
  pin: ['PIN', 'PIN'],
  deviceId: ['Przejęcie lub przekazanie', 'Take-over or hand-over'],
  mergedInto: ['Scalenie', 'Merging'],
};

export function describeField(field: string, value: unknown): Phrase {
  const [pl, en, say] = FIELDS[field] ?? ['Inne ustawienie', 'Another setting'];
  const isEmpty = value === null || value === '';
  return phraseBy(
    (language) =>
      phrase(pl, en)[language] + (say ? `: ${isEmpty ? '–' : say(value, language)}` : ''),
  );
}
