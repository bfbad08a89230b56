/** Where the parties, the extras and the lines of an FA(3) invoice live in the sales model. */
import { Decimal } from '#shared/core/decimal';
import type { Address, Party } from '#shared/domain/counterparties/counterparty';
import type { PaymentMethod } from '#shared/domain/money/payment-methods';
import type { AttachmentBlock, ColumnType } from '#shared/domain/sales/attachment';
import { CARGO_KINDS, said } from '#shared/domain/sales/extras';
import type {
  Contact,
  NamedAccount,
  SaleExtras,
  ThirdPartyRole,
  TransportMode,
} from '#shared/domain/sales/extras';
import type { SalesLineTerms } from '#shared/domain/sales/invoice';
import type { Element } from './element';

const ROLES: Record<string, ThirdPartyRole> = {
  1: 'factor',
  3: 'original-entity',
  4: 'additional-buyer',
  8: 'council-recipient',
};
const MODES: Record<string, TransportMode> = { 3: 'road' };
const TYPES: Record<string, ColumnType> = {
  txt: 'text',
  date: 'date',
  int: 'integer',
  dec: 'decimal',
};
const RATES: Record<string, string> = { '0 WDT': '0-wdt', '0 EX': '0-export' };
export const METHODS: Record<string, PaymentMethod> = { 1: 'cash', 2: 'card', 6: 'transfer' };
export const DEPOSIT_CHARGE = /^Kaucja/;

/** A code that the model has no name for must fail, not pass as nothing. */
export function named<Name>(names: Readonly<Record<string, Name>>, code: string | undefined) {
  const name = names[code ?? ''];
  if (name === undefined) throw new Error(`The model has no name for the code ${code}.`);
  return name;
}

export function addressOf(address: Element | undefined): Address {
  const [, postalCode = '', city = ''] =
    /^(\d[\d-]+ )?(.*)$/.exec(address?.take('AdresL2') ?? '') ?? [];
  const [street = '', country = 'PL'] = [address?.text('AdresL1'), address?.text('KodKraju')];
  return { street, postalCode: postalCode.trim(), city, country };
}

export function partyOf(subject: Element, address = 'Adres'): Party {
  const data = subject.one('DaneIdentyfikacyjne')!;
  const [nip, foreign, prefix] = [data.text('NIP'), data.text('NrID'), data.take('KodUE')];
  const place = addressOf(subject.one(address));
  data.follows('KodKraju', place.country);
  return {
    id: subject.path,
    kind: nip ? 'firm' : prefix ? 'eu' : 'foreign',
    name: data.text('Nazwa') ?? '',
    taxId: nip ?? foreign ?? `${prefix}${data.take('NrVatUE')}`,
    ...place,
  };
}

function contactOf(subject: Element): Contact | undefined {
  return said({
    email: subject.text('DaneKontaktowe/Email'),
    phone: subject.text('DaneKontaktowe/Telefon'),
    customerNumber: subject.text('NrKlienta'),
    gln: subject.text('Adres/GLN'),
    key: subject.text('IDNabywcy'),
  });
}

function accountOf(account: Element): NamedAccount {
  return {
    iban: `PL${account.take('NrRB')}`,
    bankName: account.text('NazwaBanku'),
    description: account.text('OpisRachunku'),
    bankOwnUse: account.text('RachunekWlasnyBanku') as NamedAccount['bankOwnUse'],
  };
}

function labelled(all: Element[], prefix: string) {
  return all.map((one) => ({
    label: one.text(`${prefix}Klucz`)!,
    text: one.text(`${prefix}Wartosc`)!,
  }));
}

function blockOf(block: Element): AttachmentBlock {
  const cells = (all: Element[]) => all.map((cell) => cell.text()!);
  return {
    facts: labelled(block.all('MetaDane'), 'Z'),
    tables: block.all('Tabela').map((table) => ({
      title: table.text('Opis'),
      facts: labelled(table.all('TMetaDane'), 'T'),
      columns: table.all('TNaglowek/Kol').map((column) => ({
        title: column.text('NKom')!,
        type: named(TYPES, column.take('@Typ')),
      })),
      rows: table.all('Wiersz').map((row) => cells(row.all('WKom'))),
      totalRow: table.one('Suma') && cells(table.all('Suma/SKom')),
    })),
  };
}

function adjustments(all: Element[]) {
  return all
    .map((one) => ({ reason: one.text('Powod')!, amount: one.amount('Kwota')! }))
    .filter(({ reason }) => !DEPOSIT_CHARGE.test(reason));
}

/** An invoice paid before its issue has one payment, of all of it. An advance is paid on its own date. */
function paidInFull(fa: Element) {
  if (!fa.take('Platnosc/Zaplacono') || fa.one('Zamowienie')) return [];
  const method = named(METHODS, fa.take('Platnosc/FormaPlatnosci'));
  return [{ amount: fa.amount('P_15')!, date: fa.text('Platnosc/DataZaplaty')!, method }];
}

export function extrasOf(root: Element): SaleExtras | undefined {
  const fa = root.one('Fa')!;
  const texts = (path: string) => fa.all(path).map((one) => one.text()!);
  const terms = fa.all('Platnosc/TerminPlatnosci');
  return said<SaleExtras>({
    marks: said({
      issuePlace: fa.text('P_1M'),
      fromReceipt: fa.take('FP') === '1',
      periodName: fa.text('OkresFaKorygowanej'),
    }),
    buyerContact: contactOf(root.one('Podmiot2')!),
    thirdParties: root.all('Podmiot3').map((subject) => ({
      role: named(ROLES, subject.take('Rola')),
      party: partyOf(subject),
      share: subject.text('Udzial'),
      contact: contactOf(subject),
    })),
    descriptions: labelled(fa.all('DodatkowyOpis'), ''),
    orders: fa
      .all('WarunkiTransakcji/Zamowienia')
      .map((order) => ({ number: order.text('NrZamowienia'), date: order.text('DataZamowienia') })),
    transaction: said({
      deliveryNotes: texts('WZ'),
      batches: texts('WarunkiTransakcji/NrPartiiTowaru'),
      deliveryTerms: fa.text('WarunkiTransakcji/WarunkiDostawy'),
    }),
    transports: fa.all('WarunkiTransakcji/Transport').map((transport) => ({
      mode: named(MODES, transport.take('RodzajTransportu')),
      cargo: CARGO_KINDS[Number(transport.take('OpisLadunku')) - 1]!,
      carrier: partyOf(transport.one('Przewoznik')!, 'AdresPrzewoznika'),
      packagingUnit: transport.text('JednostkaOpakowania'),
      from: addressOf(transport.one('WysylkaZ')),
      to: addressOf(transport.one('WysylkaDo')),
    })),
    charges: adjustments(fa.all('Rozliczenie/Obciazenia')),
    credits: adjustments(fa.all('Rozliczenie/Odliczenia')),
    partPayments: [
      ...paidInFull(fa),
      ...fa.all('Platnosc/ZaplataCzesciowa').map((part) => ({
        amount: part.amount('KwotaZaplatyCzesciowej')!,
        date: part.text('DataZaplatyCzesciowej')!,
        method: named(METHODS, part.take('FormaPlatnosci')),
      })),
    ],
    // The first date is the due date.
    paymentTerms: terms.slice(terms[0]?.one('Termin') ? 1 : 0).map((term) => {
      term.follows('TerminOpis/Jednostka', 'Dzień');
      const days = term.take('TerminOpis/Ilosc');
      return {
        date: term.text('Termin'),
        days: days ? Number(days) : undefined,
        event: term.text('TerminOpis/ZdarzeniePoczatkowe'),
      };
    }),
    accounts: fa.all('Platnosc/RachunekBankowy').map(accountOf),
    factorAccounts: fa.all('Platnosc/RachunekBankowyFaktora').map(accountOf),
    attachment: root.all('Zalacznik/BlokDanych').map(blockOf),
  });
}

export const BLANK_LINE = {
  itemId: null,
  name: '',
  unit: '',
  kind: 'goods',
  gtu: '',
  pkwiu: '',
  ean: '',
  quantity: '1',
  discount: '0',
  rate: '23',
} as const;

/** A row of an invoice, or with the suffix `Z`, of an order. */
export function lineOf(row: Element, suffix: '' | 'Z', isOfMargin: boolean): SalesLineTerms {
  const quantity = row.decimal(`P_8B${suffix}`) ?? '1';
  const price = row.decimal(`P_9A${suffix}`) ?? row.decimal('P_9B') ?? row.decimal('P_11') ?? '0';
  const [date, rate, code] = [
    row.text('P_6A'),
    row.decimal('KursWaluty'),
    row.take(`P_12${suffix}`),
  ];
  const exchangeRate = rate && { value: rate, date: null, table: '' };
  const off = row.decimal('P_10');
  return {
    ...BLANK_LINE,
    name: row.text(`P_7${suffix}`) ?? '',
    unit: row.text(`P_8A${suffix}`) ?? '',
    quantity,
    price,
    discount: off ? new Decimal(off).times(100).div(price).toFixed() : '0',
    rate: code ? (RATES[code] ?? code) : '23',
    gtu: row.text('GTU') ?? '',
    ownSupply: isOfMargin && code !== undefined,
    delivery: date
      ? { date, ...(exchangeRate && { exchange: { vat: exchangeRate, incomeTax: exchangeRate } }) }
      : undefined,
    details: said({ cn: row.text('CN'), externalId: row.text(`UU_ID${suffix}`) }),
  };
}
