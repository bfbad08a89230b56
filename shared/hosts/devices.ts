import type { ClosedPeriod } from '../core/dates';
import type { Id } from '../core/ids';
import type {
  FiscalPrinterSettings,
  SlipPrinterSettings,
  TillDevices,
  WiredLink,
} from '../domain/devices/settings';
import type { PrinterStatus, SerialPortEntry, SlipLine } from '../domain/devices/status';

/**
 * A till's printers and drawer, on this desk. The topic `devices` tells of changed settings, and
 * of anything printed. A till of the demo firm has a training printer until it is given another.
 */
export interface DeviceHost {
  readTillDevices(companyId: Id, tillId: Id): Promise<TillDevices>;
  saveTillDevices(companyId: Id, tillId: Id, devices: TillDevices): Promise<void>;
  /** As the system lists them. None is opened. */
  listSerialPorts(): Promise<SerialPortEntry[]>;
  /** Asks for the status in each protocol, and on a serial port at each speed. Prints nothing. */
  detectFiscalPrinter(companyId: Id, link: WiredLink): Promise<FiscalPrinterSettings>;
  /** The status under settings that need not be saved. Prints nothing. */
  testFiscalPrinter(companyId: Id, printer: FiscalPrinterSettings): Promise<PrinterStatus>;
  /** Prints a few lines with every Polish letter. */
  testSlipPrinter(companyId: Id, printer: SlipPrinterSettings): Promise<void>;

  /** Asks the printer now, and leaves the link open so that the next receipt starts at once. */
  readPrinterStatus(companyId: Id, tillId: Id): Promise<PrinterStatus>;
  openDrawer(companyId: Id, tillId: Id): Promise<void>;
  /** From the printer's fiscal memory, which it does not change. A whole month is a monthly report. */
  printPeriodicReport(
    companyId: Id,
    tillId: Id,
    period: ClosedPeriod,
    detail: 'full' | 'summary',
  ): Promise<void>;
  /** On the till's ESC/POS printer. */
  printSlip(companyId: Id, tillId: Id, lines: readonly SlipLine[]): Promise<void>;
  /** The last lines that a training printer has printed. Empty for any other printer. */
  readTrainingPaper(companyId: Id, tillId: Id): Promise<string[]>;
}
