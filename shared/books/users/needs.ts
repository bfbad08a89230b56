/** The right that each query and report asks for. The compiler demands a line for each. */
import { Refusal } from '#shared/core/result';
import { missingRight, RIGHTS, type Actor, type Need } from '#shared/domain/users/rights';
import type { QueryName } from '../queries';
import type { ReportName } from '../reports/registry';

export const OWNERS_ONLY: Need = 'manage-users';
/** Anyone who is logged in. What passes on this alone is harmless, or checks further by itself. */
export const ANY_RIGHT: Need = RIGHTS;
export const ANY_OVERVIEW: Need = ['view-sales', 'view-purchases', 'view-money', 'view-books'];

export const AT_TILL: Need = ['till', 'till-returns', 'till-cash', 'till-reports', 'view-sales'];

export const ATTACHING: Need = ['edit-records', 'sell', 'purchase', 'pay'];

export const QUERY_NEEDS: Readonly<Record<QueryName, Need>> = {
  setup: 'anyone',
  access: 'anyone',
  doneCommands: 'anyone',
  commandOutcome: 'anyone',
  booksHash: 'anyone',
  userList: 'manage-users',

  dashboard: ANY_OVERVIEW,
  searchEverything: ANY_RIGHT,
  prepareSearch: ANY_RIGHT,
  document: ANY_RIGHT,
  documentBatch: 'export',
  scansOf: ANY_RIGHT,
  reportPage: ANY_RIGHT,
  reportSummary: ANY_RIGHT,
  prepareReportSearch: ANY_RIGHT,
  wholeReport: 'export',
  series: ANY_RIGHT,
  desks: ANY_RIGHT,
  deskNames: ANY_RIGHT,
  succession: ANY_RIGHT,
  conflicts: ['resolve-conflicts', 'view-books'],
  conflictCount: ANY_RIGHT,

  counterparty: ANY_RIGHT,
  counterpartyFamily: ANY_RIGHT,
  findCounterparties: 'view-records',
  item: 'view-records',
  findItems: 'view-records',
  selfBillingAgreements: 'view-records',

  // Sending goes on whoever is at the desk.
  ksefConnection: 'anyone',
  ksefSummary: 'anyone',
  ksefOwn: 'anyone',
  ksefReady: 'anyone',
  ksefSubmissions: 'anyone',
  ksefView: ANY_RIGHT,
  ksefFile: ['view-sales', 'ksef'],
  ksefSetting: ['view-sales', 'ksef'],

  pendingInvoices: 'view-sales',
  recurringTemplate: 'view-sales',
  saleHistory: 'view-sales',
  advanceStanding: 'view-sales',
  openAdvances: 'view-sales',
  discountableSales: 'view-sales',
  containerRates: 'view-sales',
  containerStatement: 'view-sales',
  depositBalance: 'view-sales',

  tills: ANY_RIGHT,
  scanItem: 'till',
  searchTillItems: 'till',
  quickKeyItems: 'till',
  tillDay: AT_TILL,
  tillSale: AT_TILL,
  findTillSales: AT_TILL,
  reportOfReceipt: AT_TILL,
  whyNotFiscalised: AT_TILL,
  // Each checks its own right, and answers with a refusal that the till can show.
  prepareSale: 'anyone',
  prepareFiscalising: 'anyone',
  prepareDailyReport: 'anyone',
  prepareDrawerCash: 'anyone',

  openAdvancesPaid: 'view-purchases',
  purchaseWithCorrections: 'view-purchases',
  inboxCount: 'view-purchases',
  eInvoice: 'view-purchases',
  waitingEInvoices: 'view-purchases',
  eInvoicesOf: ['view-purchases', 'view-sales'],

  otherAccounts: 'view-money',
  employeeAccounts: 'view-money',
  accountStates: 'view-money',
  cashTurnover: 'view-money',
  fifoPreview: 'view-money',
  currencyHoldings: 'view-money',
  openItemsOf: 'view-money',
  offsetsOf: 'view-money',
  itemBalances: 'view-money',
  listedItems: 'view-money',
  listedItemsOf: 'view-money',
  smallItems: 'view-money',
  settlementRules: 'view-money',
  claims: 'view-money',
  debtProfile: 'view-money',
  confirmationLines: 'view-money',
  ownReferenceRates: ['view-money', 'configure'],
  lettersAbout: 'view-money',
  outdatedBy: 'view-money',
  outdatedLately: 'view-money',
  forecast: 'view-money',
  prepareMatching: 'pay',
  previewStatement: 'pay',
  paymentsToExplain: 'view-money',
  bankStanding: 'view-money',
  statementRules: 'view-money',
  duePayables: 'view-money',
  dutyProposals: 'view-money',
  transferBatch: 'view-money',
  awaitedTransfers: 'view-money',
};

export const REPORT_NEEDS: Readonly<Record<ReportName, Need>> = {
  sales: 'view-sales',
  'ksef-outbox': ['view-sales', 'ksef'],
  'other-sales': 'view-sales',
  'recurring-due': 'view-sales',
  'recurring-templates': 'view-sales',
  'recurring-history': 'view-sales',
  'container-returns': 'view-sales',
  'container-statements': 'view-sales',
  'container-breakdown': 'view-sales',
  receipts: AT_TILL,
  'till-returns': ['till-returns', 'view-sales'],
  'till-mistakes': ['till-returns', 'view-sales'],
  'daily-reports': ['till-reports', 'view-sales'],
  shifts: AT_TILL,
  purchases: 'view-purchases',
  'ksef-inbox': 'view-purchases',
  'ksef-set-aside': 'view-purchases',
  'ksef-booked': 'view-purchases',
  payments: 'view-money',
  'advance-settlements': 'view-money',
  'cash-book': 'view-money',
  'cash-reports': 'view-money',
  'cash-in-transit': 'view-money',
  valuations: 'view-money',
  'open-items': 'view-money',
  'settlement-candidates': 'view-money',
  'settlement-documents': 'view-money',
  'counterparty-card': 'view-money',
  ageing: 'view-money',
  'ageing-items': 'view-money',
  debtors: 'view-money',
  'interest-due': 'view-money',
  'counterparty-balances': 'view-money',
  'debt-letters': 'view-money',
  forecast: 'view-money',
  'forecast-items': 'view-money',
  'transfer-batches': 'view-money',
  'transfer-orders': 'view-money',
  statements: 'view-money',
  unexplained: 'view-money',
  'vat-sales': 'view-books',
  'vat-purchases': 'view-books',
  'trial-balance': 'view-books',
  'account-card': 'view-books',
  'chart-of-accounts': 'view-books',
  counterparties: 'view-records',
  items: 'view-records',
  audit: 'view-audit',
};

export function needOfReport(name: string): Need {
  return (Object.hasOwn(REPORT_NEEDS, name) && REPORT_NEEDS[name as ReportName]) || OWNERS_ONLY;
}

export function demand(actor: Actor, need: Need = OWNERS_ONLY): void {
  const missing = missingRight(actor, need);
  if (missing) throw new Refusal(missing);
}
