import type { MoneyRecord } from '#shared/domain/money/records';
import { printAdvanceSettlement } from './advance-settlement';
import { printCashReport } from './cash-report';
import { printCurrencyExchange } from './currency-exchange';
import type { DocumentPrint, PrintSetting } from './model';
import { printFifo, printRevaluation } from './valuation';

export function printMoneyRecord(record: MoneyRecord, setting: PrintSetting): DocumentPrint {
  switch (record.kind) {
    case 'cash-report':
    case 'bank-report':
      return printCashReport(record, setting);
    case 'advance-settlement':
      return printAdvanceSettlement(record, setting);
    case 'fifo-differences':
      return printFifo(record, setting);
    case 'currency-exchange':
      return printCurrencyExchange(record, setting);
    case 'revaluation':
      return printRevaluation(record, setting);
  }
}
