/**
 * The chart of accounts. `221` is a synthetic account and `221-01` an analytic one under it; only
 * accounts without children take postings. Counterparties are a dimension of the settlement
 * accounts, not sub-accounts.
 */
import { phrase, type Phrase } from '#shared/core/phrase';

export type AccountNumber = string;

export interface Account {
  /** The account's number. */
  readonly id: AccountNumber;
  readonly name: Phrase;
  readonly kind: 'balance' | 'settlement' | 'result';
}

/** The accounts that automatic postings use. */
export const ACCOUNTS = {
  assetsInProgress: '080',
  tills: '100',
  banks: '130',
  loans: '138',
  fundsValuation: '139',
  cashTakings: '145',
  cardTakings: '146',
  otherTakings: '147',
  cashInTransit: '149',
  customers: '201',
  suppliers: '202',
  receivablesValuation: '208',
  payablesValuation: '209',
  outputVat: '221-01',
  inputVat: '221-02',
  deferredOutputVat: '221-03',
  deferredInputVat: '221-04',
  vatWithTaxOffice: '221-05',
  incomeTax: '222',
  socialInsurance: '223',
  customs: '225',
  payroll: '230',
  employees: '234',
  owners: '240',
  unexplained: '247',
  deposits: '248',
  otherSettlements: '249',
  advancesPaid: '305',
  goods: '330',
  materialsAndEnergy: '401',
  outsideServices: '402',
  taxesAndFees: '403',
  otherCosts: '409',
  serviceSales: '700',
  goodsSales: '730',
  financialIncome: '750',
  financialCosts: '751',
  unrealisedGains: '753',
  unrealisedLosses: '754',
  conversionDifferences: '755',
  exchangeGains: '756',
  exchangeLosses: '757',
  otherOperatingIncome: '760',
  otherOperatingCosts: '761',
  deferredIncome: '840',
  advancesReceived: '841',
  openingBalance: '899',
} as const;

/** Every posting on these is also an open item of some counterparty. */
export const SETTLEMENT_ACCOUNTS: readonly AccountNumber[] = [
  ACCOUNTS.customers,
  ACCOUNTS.suppliers,
  ACCOUNTS.employees,
  ACCOUNTS.otherSettlements,
];

function account(id: AccountNumber, kind: Account['kind'], pl: string, en: string): Account {
  return { id, kind, name: phrase(pl, en) };
}

// prettier-ignore
export const STANDARD_CHART: readonly Account[] = [
  account('010', 'balance', 'Środki trwałe', 'Fixed assets'),
  account('020', 'balance', 'Wartości niematerialne i prawne', 'Intangible assets'),
  account('070', 'balance', 'Umorzenie środków trwałych', 'Accumulated depreciation'),
  account('075', 'balance', 'Umorzenie wartości niematerialnych', 'Accumulated amortisation'),
  account('080', 'balance', 'Środki trwałe w budowie', 'Assets under construction'),
  account('100', 'balance', 'Kasa', 'Cash in hand'),
  account('130', 'balance', 'Rachunki bankowe', 'Bank accounts'),
  account('138', 'balance', 'Kredyty i pożyczki', 'Loans'),
  account('139', 'balance', 'Wycena bilansowa środków w walutach', 'Revaluation of currency funds'),
  account('145', 'balance', 'Rozliczenie utargu w gotówce', 'Cash takings clearing'),
  account('146', 'balance', 'Rozliczenie płatności kartami', 'Card takings clearing'),
  account('147', 'balance', 'Rozliczenie pozostałych form zapłaty', 'Other takings clearing'),
  account('149', 'balance', 'Środki pieniężne w drodze', 'Cash in transit'),
  account('201', 'settlement', 'Rozrachunki z odbiorcami', 'Trade receivables'),
  account('202', 'settlement', 'Rozrachunki z dostawcami', 'Trade payables'),
  account('208', 'balance', 'Wycena bilansowa należności', 'Revaluation of receivables'),
  account('209', 'balance', 'Wycena bilansowa zobowiązań', 'Revaluation of payables'),
  account('221', 'balance', 'Rozrachunki z tytułu VAT', 'VAT'),
  account('221-01', 'balance', 'VAT należny', 'Output VAT'),
  account('221-02', 'balance', 'VAT naliczony', 'Input VAT'),
  account('221-03', 'balance', 'VAT należny do rozliczenia', 'Deferred output VAT'),
  account('221-04', 'balance', 'VAT naliczony do rozliczenia', 'Deferred input VAT'),
  account('221-05', 'balance', 'Rozliczenie VAT z urzędem', 'VAT settled with the tax office'),
  account('222', 'balance', 'Rozrachunki z tytułu podatku dochodowego', 'Income tax payable'),
  account('223', 'balance', 'Rozrachunki z ZUS', 'Social insurance payable'),
  account('225', 'balance', 'Rozrachunki z tytułu cła i VAT od importu', 'Duty and import VAT payable'),
  account('230', 'balance', 'Rozrachunki z tytułu wynagrodzeń', 'Wages payable'),
  account('234', 'settlement', 'Pozostałe rozrachunki z pracownikami', 'Other employee accounts'),
  account('240', 'balance', 'Rozrachunki z właścicielami', 'Owners’ accounts'),
  account('247', 'balance', 'Sumy do wyjaśnienia', 'Amounts to be explained'),
  account('248', 'balance', 'Rozliczenie kaucji za opakowania', 'Container deposits'),
  account('249', 'settlement', 'Pozostałe rozrachunki', 'Other receivables and payables'),
  account('300', 'balance', 'Rozliczenie zakupu', 'Purchase clearing'),
  account('305', 'balance', 'Zaliczki na dostawy', 'Advances paid'),
  account('310', 'balance', 'Materiały', 'Materials'),
  account('330', 'balance', 'Towary', 'Goods for resale'),
  account('400', 'result', 'Amortyzacja', 'Depreciation'),
  account('401', 'result', 'Zużycie materiałów i energii', 'Materials and energy'),
  account('402', 'result', 'Usługi obce', 'Outside services'),
  account('403', 'result', 'Podatki i opłaty', 'Taxes and fees'),
  account('404', 'result', 'Wynagrodzenia', 'Wages and salaries'),
  account('405', 'result', 'Ubezpieczenia społeczne i świadczenia', 'Social insurance and benefits'),
  account('409', 'result', 'Pozostałe koszty rodzajowe', 'Other costs by nature'),
  account('490', 'result', 'Rozliczenie kosztów', 'Cost clearing'),
  account('640', 'balance', 'Rozliczenia międzyokresowe kosztów', 'Prepaid and accrued costs'),
  account('700', 'result', 'Sprzedaż usług i produktów', 'Sales of services and products'),
  account('730', 'result', 'Sprzedaż towarów', 'Sales of goods'),
  account('731', 'result', 'Wartość sprzedanych towarów', 'Cost of goods sold'),
  account('750', 'result', 'Przychody finansowe', 'Financial income'),
  account('751', 'result', 'Koszty finansowe', 'Financial costs'),
  account('753', 'result', 'Niezrealizowane dodatnie różnice kursowe', 'Unrealised exchange gains'),
  account('754', 'result', 'Niezrealizowane ujemne różnice kursowe', 'Unrealised exchange losses'),
  account('755', 'result', 'Różnice z przeliczenia VAT', 'VAT conversion differences'),
  account('756', 'result', 'Zrealizowane dodatnie różnice kursowe', 'Realised exchange gains'),
  account('757', 'result', 'Zrealizowane ujemne różnice kursowe', 'Realised exchange losses'),
  account('760', 'result', 'Pozostałe przychody operacyjne', 'Other operating income'),
  account('761', 'result', 'Pozostałe koszty operacyjne', 'Other operating costs'),
  account('800', 'balance', 'Kapitał podstawowy', 'Share capital'),
  account('805', 'balance', 'Kapitał zapasowy', 'Supplementary capital'),
  account('820', 'balance', 'Rozliczenie wyniku finansowego', 'Retained earnings'),
  account('840', 'balance', 'Rozliczenia międzyokresowe przychodów', 'Deferred income'),
  account('841', 'balance', 'Zaliczki otrzymane', 'Advances received'),
  account('860', 'balance', 'Wynik finansowy', 'Profit or loss'),
  account('870', 'result', 'Podatek dochodowy', 'Income tax'),
  account('899', 'balance', 'Bilans otwarcia', 'Opening balance'),
];

export function isUnder(number: AccountNumber, parent: AccountNumber): boolean {
  return number.startsWith(`${parent}-`);
}

/** The first free number under a parent: `130-01`, then `130-02`. */
export function nextAnalyticNumber(
  parent: AccountNumber,
  taken: readonly AccountNumber[],
): AccountNumber {
  for (let position = 1; ; position++) {
    const number = `${parent}-${String(position).padStart(2, '0')}`;
    if (!taken.includes(number)) return number;
  }
}
