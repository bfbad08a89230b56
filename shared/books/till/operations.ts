import { bookDailyReport, bookDrawerCash, bookReceipt } from './booking';
import { enterDailyReport } from './daily-reports';
import { quickKeyItems, scanItem, searchTillItems } from './finding';
import { invoiceReceipt } from './invoicing';
import { prepareDailyReport, prepareDrawerCash } from './preparing';
import { prepareFiscalising, prepareSale } from './preparing';
import {
  findTillSales,
  reportOfReceipt,
  tillDay,
  tills,
  tillSale,
  whyNotFiscalised,
} from './queries';
import { recordTillReturn } from './returns';
import { closeShift, openShift } from './shifts';
import { saveTill } from './tills';
import { voidTillDocument } from './voiding';

export const TILL_COMMANDS = {
  saveTill,
  bookReceipt,
  bookDailyReport,
  bookDrawerCash,
  enterDailyReport,
  recordTillReturn,
  voidTillDocument,
  openShift,
  closeShift,
  invoiceReceipt,
} as const;

export const TILL_QUERIES = {
  scanItem,
  searchTillItems,
  quickKeyItems,
  tills,
  tillDay,
  tillSale,
  findTillSales,
  reportOfReceipt,
  whyNotFiscalised,
  prepareSale,
  prepareFiscalising,
  prepareDailyReport,
  prepareDrawerCash,
} as const;
