import type { z } from 'zod';
import { attachScans, removeScan } from './attachments/scans';
import { createCompany, updateCompany } from './company/commands';
import { switchModule } from './company/modules';
import { acknowledgeConflict, resolveConflict } from './conflicts/commands';
import { billContainerReturns } from './container-returns/invoices';
import { saveContainerRate } from './container-returns/rates';
import {
  importContainerReturns,
  recordContainerReturn,
  removeContainerReturns,
} from './container-returns/returns';
import { presentContainerCalculation, reviewContainerStatement } from './container-returns/reviews';
import { saveCounterparty } from './counterparties/commands';
import { mergeCounterparties } from './counterparties/merge-command';
import { recordTaxCheck } from './counterparties/tax-checks';
import { issueConfirmation } from './debts/confirmations';
import { issueInterestNote } from './debts/interest-notes';
import { saveAgreedInterest, saveReferenceRate } from './debts/rates';
import { issueReminder } from './debts/reminders';
import {
  handOver,
  introduceDesk,
  keepDeskApart,
  nameDesk,
  replaceDesk,
  takeOver,
} from './desks/commands';
import { voidDocument } from './documents/commands';
import { saveItem } from './items/commands';
import { beginKsefSending, noteKsefConnection, recordKsefOutcomes } from './ksef-outbox/attempts';
import {
  admitToKsef,
  claimForKsef,
  correctKsefFile,
  enterKsefNumber,
  leaveOutsideKsef,
} from './ksef-outbox/commands';
import { saveKsefOutage, saveKsefRules } from './ksef-outbox/settings';
import {
  bookEInvoice,
  bringEInvoiceBack,
  importEInvoice,
  receiveEInvoices,
  setEInvoiceAside,
} from './ksef-inbox/commands';
import { saveMoneyAccount } from './money/accounts';
import { settleAdvance } from './money/advances';
import { closeCashReport } from './money/closing';
import { completeTransfer, joinTransferLegs } from './money/lone-legs';
import { moveMoney } from './money/own-transfers';
import { recordPayment } from './money/payments';
import { saveSeries } from './numbering/commands';
import { recordPurchase } from './purchases/commands';
import {
  issueRecurringInvoice,
  restoreRecurringPeriod,
  skipRecurringPeriod,
} from './recurring/periods';
import { saveRecurringTemplate } from './recurring/templates';
import { correctInvoice } from './sales/correction';
import { discountInvoices } from './sales/discount';
import { issueInvoice } from './sales/invoice';
import { invoiceProForma } from './sales/pro-forma';
import { recordOwnUse } from './sales/own-use';
import { saveSelfBillingAgreement } from './self-billing/commands';
import { settleItems, settleMany } from './settlements/commands';
import { keyItem } from './settlements/keyed-items';
import { planInstalments } from './settlements/plans';
import { saveSettlementRules } from './settlements/rules';
import { issueSetOff } from './settlements/set-offs';
import { undoSettlement } from './settlements/undoing';
import { writeOffItems } from './settlements/write-offs';
import { createTransferBatch, withdrawTransfers } from './transfers/commands';
import { bookFifoDifferences, revalueCurrencies } from './valuation/commands';
import {
  explainPayments,
  forgetStatementRule,
  importStatement,
  unmatchPayment,
} from './statements/commands';
import { changeOwnSecrets, saveUser, switchLoginsOff, switchLoginsOn } from './users/commands';
import { askPasswordReset, cancelPasswordReset, finishPasswordReset } from './users/resets';
import { saveVatRate } from './vat/commands';
import { TILL_COMMANDS } from './till/operations';

/** Every way to change the books. */
export const COMMANDS = {
  createCompany,
  updateCompany,
  switchModule,
  switchLoginsOn,
  switchLoginsOff,
  saveUser,
  changeOwnSecrets,
  askPasswordReset,
  cancelPasswordReset,
  finishPasswordReset,
  saveMoneyAccount,
  settleAdvance,
  closeCashReport,
  moveMoney,
  completeTransfer,
  joinTransferLegs,
  bookFifoDifferences,
  revalueCurrencies,
  saveSeries,
  introduceDesk,
  nameDesk,
  handOver,
  takeOver,
  replaceDesk,
  keepDeskApart,
  resolveConflict,
  acknowledgeConflict,
  saveVatRate,
  saveCounterparty,
  mergeCounterparties,
  recordTaxCheck,
  saveItem,
  issueInvoice,
  invoiceProForma,
  correctInvoice,
  discountInvoices,
  recordOwnUse,
  saveKsefRules,
  saveKsefOutage,
  noteKsefConnection,
  claimForKsef,
  beginKsefSending,
  recordKsefOutcomes,
  correctKsefFile,
  admitToKsef,
  leaveOutsideKsef,
  enterKsefNumber,
  saveRecurringTemplate,
  issueRecurringInvoice,
  skipRecurringPeriod,
  restoreRecurringPeriod,
  saveSelfBillingAgreement,
  saveContainerRate,
  recordContainerReturn,
  importContainerReturns,
  removeContainerReturns,
  billContainerReturns,
  presentContainerCalculation,
  reviewContainerStatement,
  recordPurchase,
  receiveEInvoices,
  bookEInvoice,
  importEInvoice,
  setEInvoiceAside,
  bringEInvoiceBack,
  recordPayment,
  settleItems,
  saveReferenceRate,
  saveAgreedInterest,
  issueInterestNote,
  issueReminder,
  issueConfirmation,
  settleMany,
  undoSettlement,
  issueSetOff,
  writeOffItems,
  planInstalments,
  keyItem,
  saveSettlementRules,
  importStatement,
  explainPayments,
  unmatchPayment,
  forgetStatementRule,
  ...TILL_COMMANDS,
  voidDocument,
  createTransferBatch,
  withdrawTransfers,
  attachScans,
  removeScan,
} as const;

export type CommandName = keyof typeof COMMANDS;
export type CommandInput<Name extends CommandName> = z.input<(typeof COMMANDS)[Name]['input']>;
