import { auditReport } from '../audit/report';
import { containerReturnsReport } from '../container-returns/returns-report';
import {
  containerBreakdownReport,
  containerStatementsReport,
} from '../container-returns/statement-reports';
import { counterpartiesReport } from '../counterparties/report';
import { ageingItemsReport, ageingReport } from '../debts/ageing';
import { partyBalancesReport } from '../debts/balances';
import { counterpartyCardReport } from '../debts/card';
import { debtorsReport } from '../debts/debtors';
import { forecastItemsReport, forecastReport } from '../debts/forecast';
import { interestDueReport } from '../debts/late-payers';
import { lettersReport } from '../debts/letters-report';
import { itemsReport } from '../items/report';
import { inboxReport } from '../ksef-inbox/reports';
import { accountCardReport, chartReport, trialBalanceReport } from '../ledger/reports';
import { advanceSettlementsReport } from '../money/advances-report';
import { cashBookReport, cashReportsReport } from '../money/cash-reports';
import { paymentsReport } from '../money/report';
import { transitReport } from '../money/transit-report';
import { valuationsReport } from '../valuation/report';
import { otherSalesReport, purchasesReport, salesReport } from '../documents/reports';
import { ksefOutboxReport } from '../ksef-outbox/report';
import {
  recurringDueReport,
  recurringHistoryReport,
  recurringTemplatesReport,
} from '../recurring/reports';
import { settlementCandidatesReport } from '../settlements/candidates';
import { settlementDocumentsReport } from '../settlements/documents-report';
import { openItemsReport } from '../settlements/report';
import { transferBatchesReport, transferOrdersReport } from '../transfers/reports';
import { statementsReport, unexplainedReport } from '../statements/reports';
import { TILL_REPORTS } from '../till/reports';
import { vatPurchasesReport, vatSalesReport } from '../vat/reports';
import type { Report } from './source';

/** Every list and report, by the name that the command line knows it by. */
export const REPORTS = {
  sales: salesReport,
  'other-sales': otherSalesReport,
  'ksef-outbox': ksefOutboxReport,
  purchases: purchasesReport,
  'ksef-inbox': inboxReport('waiting'),
  'ksef-set-aside': inboxReport('aside'),
  'ksef-booked': inboxReport('booked'),
  payments: paymentsReport,
  'advance-settlements': advanceSettlementsReport,
  'cash-book': cashBookReport,
  'cash-reports': cashReportsReport,
  'cash-in-transit': transitReport,
  valuations: valuationsReport,
  'open-items': openItemsReport,
  'settlement-candidates': settlementCandidatesReport,
  'settlement-documents': settlementDocumentsReport,
  'counterparty-card': counterpartyCardReport,
  ageing: ageingReport,
  'ageing-items': ageingItemsReport,
  debtors: debtorsReport,
  'interest-due': interestDueReport,
  'counterparty-balances': partyBalancesReport,
  'debt-letters': lettersReport,
  forecast: forecastReport,
  'forecast-items': forecastItemsReport,
  'transfer-batches': transferBatchesReport,
  'transfer-orders': transferOrdersReport,
  statements: statementsReport,
  unexplained: unexplainedReport,
  ...TILL_REPORTS,
  'vat-sales': vatSalesReport,
  'vat-purchases': vatPurchasesReport,
  'trial-balance': trialBalanceReport,
  'account-card': accountCardReport,
  'chart-of-accounts': chartReport,
  counterparties: counterpartiesReport,
  items: itemsReport,
  audit: auditReport,
  'recurring-due': recurringDueReport,
  'recurring-templates': recurringTemplatesReport,
  'recurring-history': recurringHistoryReport,
  'container-returns': containerReturnsReport,
  'container-statements': containerStatementsReport,
  'container-breakdown': containerBreakdownReport,
} as const satisfies Record<string, Report>;

export type ReportName = keyof typeof REPORTS;

export function isReportName(name: string): name is ReportName {
  return Object.hasOwn(REPORTS, name);
}
