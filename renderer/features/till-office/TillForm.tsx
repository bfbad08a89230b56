import type { ComponentType, ReactNode } from 'react';
import { PeriodicReportDialog } from '../devices/PeriodicReportDialog';
import type { TillFormName } from './actions';
import { DailyReportDialog } from './DailyReportDialog';
import { DrawerCashDialog } from './DrawerCashDialog';
import { ReceiptInvoiceDialog } from './ReceiptInvoiceDialog';
import { MistakeDialog, ReturnDialog, type SaleFormProps } from './ReturnDialog';
import { ShiftDialog } from './ShiftDialog';
import { TillDialog } from './TillDialog';
import { TypedReportDialog } from './TypedReportDialog';

function PeriodicReport({ tillId, onClose }: SaleFormProps): ReactNode {
  return <PeriodicReportDialog tillId={tillId} onClose={() => onClose(null)} />;
}

const FORMS: Readonly<Record<TillFormName, ComponentType<SaleFormProps>>> = {
  shift: ShiftDialog,
  cash: DrawerCashDialog,
  report: DailyReportDialog,
  typedReport: TypedReportDialog,
  periodic: PeriodicReport,
  return: ReturnDialog,
  mistake: MistakeDialog,
  invoice: ReceiptInvoiceDialog,
  setup: TillDialog,
};

/** Any of the till's forms, over whatever page opens it. */
export function TillForm({ name, ...props }: SaleFormProps & { name: TillFormName }): ReactNode {
  const Form = FORMS[name];
  return <Form {...props} />;
}
