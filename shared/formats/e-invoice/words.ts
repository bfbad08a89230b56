/** Names for what an e-invoice says in codes, and for the elements that are only ever shown. */
import { phrase, type Phrase } from '#shared/core/phrase';
import type { EPaymentForm } from '#shared/domain/ksef-inbox/e-invoice';
import type { Word } from '../print/wording';

/** A word that prints have already, or one of its own. */
export type Name = Word | Phrase;

export const WORDS = {
  form: phrase('Wzór', 'Form'),
  postalAddress: phrase('Do korespondencji:', 'For letters:'),
  sellerBefore: phrase('Sprzedawca przed korektą', 'Seller before the correction'),
  rightNumber: phrase('Poprawny numer faktury', 'The invoice’s right number'),
  effect: phrase('Skutek korekty', 'Takes effect'),
  grossBefore: phrase('Kwota przed korektą', 'Amount before the correction'),
  rateBefore: phrase('Kurs przed korektą', 'Rate before the correction'),
  advances: phrase('Faktury zaliczkowe', 'Advance invoices'),
  advancePayments: phrase('Otrzymane płatności', 'Payments received'),
  discount: phrase('Opust', 'Discount'),
  overpaid: phrase('Nadpłata do rozliczenia', 'Overpaid'),
  charge: phrase('Obciążenie', 'Charge'),
  deduction: phrase('Odliczenie', 'Deduction'),
  buyerAccount: phrase('Rachunek nabywcy', 'Buyer’s account'),
  factorAccount: phrase('Rachunek faktora', 'Factor’s account'),
  inFull: phrase('w całości', 'in full'),
  line: phrase('poz.', 'line'),
  related: phrase('Strony są powiązane', 'The parties are related'),
  triangular: phrase(
    'VAT: Faktura WE uproszczona na mocy art. 135–138 ustawy o ptu. Podatek rozliczy ostatni w kolejności podatnik.',
    'VAT: Faktura WE uproszczona na mocy art. 135–138 ustawy o ptu. The last taxpayer in the chain accounts for the tax.',
  ),
} as const;

export const EFFECT_NAMES = {
  'original-date': phrase('w dacie faktury pierwotnej', 'on the original’s date'),
  'own-date': phrase('w dacie wystawienia korekty', 'on the correction’s date'),
  'other-date': phrase('w innej dacie', 'on another date'),
} as const;

export const FORM_NAMES: Readonly<Record<EPaymentForm, Name>> = {
  cash: 'cash',
  card: 'card',
  voucher: phrase('Bon', 'Voucher'),
  cheque: phrase('Czek', 'Cheque'),
  credit: phrase('Kredyt', 'Credit'),
  transfer: 'transfer',
  mobile: phrase('Płatność mobilna', 'Mobile payment'),
};

export const ROLE_NAMES = new Map<string, Name>([
  ['1', 'factor'],
  ['2', 'recipient'],
  ['3', 'original-entity'],
  ['4', 'additional-buyer'],
  ['5', 'invoice-issuer'],
  ['6', 'payer'],
  ['7', 'council-issuer'],
  ['8', 'council-recipient'],
  ['9', 'group-issuer'],
  ['10', 'group-recipient'],
  ['11', 'employee'],
  ['PU1', phrase('Organ egzekucyjny', 'Enforcement authority')],
  ['PU2', phrase('Komornik sądowy', 'Court bailiff')],
  ['PU3', phrase('Przedstawiciel podatkowy', 'Tax representative')],
]);

const same = (text: string): Phrase => phrase(text, text);

/** An element that is not here goes by its own name. Null hides a mere marker. */
export const DETAIL_NAMES = new Map<string, Name | null>(
  Object.entries({
    NrEORI: same('EORI'),
    NrKlienta: 'customerNumber',
    NrKontrahenta: 'customerNumber',
    PrefiksPodatnika: phrase('Prefiks VAT UE', 'EU VAT prefix'),
    StatusInfoPodatnika: same('Status'),
    Indeks: 'itemCode',
    KwotaAkcyzy: 'excise',
    Procedura: phrase('Procedura', 'Procedure'),
    P_12_XII: phrase('Stawka OSS (%)', 'OSS rate (%)'),
    P_12_Zal_15: 'annex15',
    P_6C: phrase('Klasa lub jakość', 'Class or quality'),
    WZ: 'deliveryNotes',
    DataUmowy: phrase('Data umowy', 'Contract date'),
    NrUmowy: 'contracts',
    DataZamowienia: phrase('Data zamówienia', 'Order date'),
    NrZamowienia: 'orderNumber',
    NrPartiiTowaru: 'batches',
    WarunkiDostawy: 'deliveryTerms',
    KursUmowny: phrase('Kurs umowny', 'Contractual rate'),
    WalutaUmowna: phrase('Waluta umowna', 'Contractual currency'),
    RodzajTransportu: 'transport',
    TransportInny: null,
    OpisInnegoTransportu: 'transport',
    Nazwa: 'carrier',
    NIP: phrase('NIP przewoźnika', 'Carrier’s NIP'),
    KodUE: phrase('Kraj przewoźnika', 'Carrier’s country'),
    KodKraju: phrase('Kraj przewoźnika', 'Carrier’s country'),
    NrVatUE: 'euVatNumber',
    NrID: 'foreignTaxNumber',
    BrakID: null,
    AdresPrzewoznika: phrase('Adres przewoźnika', 'Carrier’s address'),
    NrZleceniaTransportu: 'transportOrder',
    OpisLadunku: 'cargo',
    LadunekInny: null,
    OpisInnegoLadunku: 'cargo',
    JednostkaOpakowania: phrase('Opakowanie', 'Packing'),
    DataGodzRozpTransportu: phrase('Początek transportu', 'Transport starts'),
    DataGodzZakTransportu: phrase('Koniec transportu', 'Transport ends'),
    WysylkaZ: 'shippedFrom',
    WysylkaPrzez: phrase('Wysyłka przez', 'Shipped through'),
    WysylkaDo: 'shippedTo',
    PodmiotPosredniczacy: phrase(
      'Dostawa przez podmiot pośredniczący',
      'Supplied by an intermediary',
    ),
    P_22A: 'newVehicle',
    P_NrWierszaNST: phrase('Pozycja faktury', 'Invoice line'),
    P_22BMK: phrase('Marka', 'Make'),
    P_22BMD: same('Model'),
    P_22BK: phrase('Kolor', 'Colour'),
    P_22BNR: phrase('Nr rejestracyjny', 'Registration'),
    P_22BRP: phrase('Rok produkcji', 'Year made'),
    P_22B: 'mileage',
    P_22B1: same('VIN'),
    P_22B2: phrase('Nr nadwozia', 'Body number'),
    P_22B3: phrase('Nr podwozia', 'Chassis number'),
    P_22B4: phrase('Nr ramy', 'Frame number'),
    P_22BT: phrase('Typ', 'Type'),
    P_22C: 'hoursOfUse',
    P_22C1: phrase('Nr kadłuba', 'Hull number'),
    P_22D: 'hoursOfUse',
    P_22D1: 'serialNumber',
    WarunkiSkonta: phrase('Warunki skonta', 'Early payment terms'),
    WysokoscSkonta: 'skonto',
    LinkDoPlatnosci: phrase('Link do płatności', 'Payment link'),
    IPKSeF: phrase('Identyfikator płatności', 'Payment identifier'),
    NrDokumentu: phrase('Dokument zapłaty', 'Proof of payment'),
    DataDokumentu: phrase('Data dokumentu zapłaty', 'Its date'),
    PelnaNazwa: same(''),
  } satisfies Record<string, Name | null>),
);

const CARGO = `churn barrel cylinder carton canister cage container basket punnet multipack parcel
  bundle pallet bin dry-bulk liquid-bulk box tin crate sack`.split(/\s+/) as Word[];

/** The values of an element that counts from 1. */
export const CODE_NAMES = new Map<string, readonly Name[]>([
  ['OpisLadunku', CARGO],
  [
    'RodzajTransportu',
    ['sea', 'rail', 'road', 'air', 'post', 'other', 'pipeline', 'inland-waterway'],
  ],
  ['P_12_Zal_15', [same('')]],
  ['PodmiotPosredniczacy', [phrase('tak', 'yes')]],
  [
    'StatusInfoPodatnika',
    [
      phrase('w likwidacji', 'in liquidation'),
      phrase('w restrukturyzacji', 'being restructured'),
      phrase('w upadłości', 'bankrupt'),
      phrase('przedsiębiorstwo w spadku', 'an inherited business'),
    ],
  ],
]);
