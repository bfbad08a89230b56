/** The devices' service on a cable to a simulator, with no port and no waiting. */
import { onTestFinished } from 'vitest';
import { localDate } from '#shared/core/dates';
import { hundredths } from '#shared/core/money';
import { Refusal } from '#shared/core/result';
import type { FiscalLine, FiscalReceipt, FiscalWork } from '#shared/domain/devices/fiscal';
import { usualPrinter, type FiscalProtocol } from '#shared/domain/devices/settings';
import { createDevices } from '../../electron/services/devices/devices';
import type { Wire } from '../../electron/services/devices/links/wire';
import { linkProblem } from '../../electron/services/devices/problems';
import { wireTo } from '../../electron/services/devices/training';
import { PrinterSimulator } from '../../electron/services/simulators/simulator';
import type { SimulatorOptions } from '../../electron/services/simulators/simulator';
import { COMPANY_ID, temporaryFolder } from './books';

export const BOTH_PROTOCOLS = ['posnet', 'thermal'] as const;
/** A simulator in the same process answers before any timer can fire. */
export const BRISK = { glance: 2, reply: 4, printing: 12, report: 50 };
const CABLE = { kind: 'serial', path: 'cable', baudRate: 9600, flowControl: 'none' } as const;
const TILL = 'till';

/** `meddle` may stand between the driver and the cable. */
export function devicesOn(
  folder: string,
  printer: () => PrinterSimulator,
  meddle = (wire: Wire): Wire => wire,
) {
  return createDevices(folder, true, {
    givenPrinter: usualPrinter(printer().protocol, CABLE),
    patience: BRISK,
    async open() {
      const { cable } = printer();
      if (!cable.isPlugged) throw new Refusal(linkProblem('printer-unreachable', CABLE.path));
      return meddle(wireTo(cable));
    },
  });
}

export async function openRig(
  protocol: FiscalProtocol,
  { meddle, ...options }: SimulatorOptions & { meddle?: (wire: Wire) => Wire } = {},
) {
  const folder = await temporaryFolder();
  const printer = new PrinterSimulator(protocol, options);
  let connected = printer;
  const devices = devicesOn(folder, () => connected, meddle);
  const { host } = devices;
  onTestFinished(() => devices.stop());
  return {
    folder,
    printer,
    host,
    /** Moves the cable to another printer. */
    connect: (other: PrinterSimulator): void => {
      connected.cable.pull();
      other.cable.plugIn();
      connected = other;
    },
    run: async (id: string, work: FiscalWork, till = TILL) =>
      (await host.runFiscalJob(COMPANY_ID, till, { id, work, booking: '' })).state,
    settle: async () => (await host.settleFiscalJobs(COMPANY_ID, TILL)).map(({ state }) => state),
    decide: async (id: string, wasPrinted: boolean) =>
      (await host.decideFiscalJob(COMPANY_ID, TILL, id, wasPrinted)).state,
    finish: (id: string) => host.finishFiscalJob(COMPANY_ID, TILL, id),
    status: () => host.readPrinterStatus(COMPANY_ID, TILL),
  };
}

/** Keeps what the driver sends. */
export function recording(sent: string[]): (wire: Wire) => Wire {
  return (wire) => ({
    ...wire,
    send(bytes) {
      sent.push(bytes);
      wire.send(bytes);
    },
  });
}

export function fiscalLine(
  name: string,
  price: number,
  more: Partial<FiscalLine> = {},
): FiscalLine {
  const amount = hundredths(price);
  const usual = { quantity: '1', unit: 'szt.', rate: '23', discount: hundredths(0) };
  return { name, price: amount, value: amount, ...usual, ...more };
}

/** Paid in cash, to the grosz, unless `more` says otherwise. */
export function sale(lines: FiscalLine[], more: Partial<FiscalReceipt> = {}): FiscalWork {
  const due = hundredths(lines.reduce((sum, { value, discount }) => sum + value - discount, 0));
  const usual = { deposits: [], change: hundredths(0), buyerNip: '', cashier: 'Kasjer' };
  const payments = [{ method: 'cash', amount: due } as const];
  return { kind: 'receipt', receipt: { lines, payments, ...usual, ...more } };
}

export const BREAD = sale([fiscalLine('Chleb', 649, { rate: '5' })]);
export const cashMove = (amount: number): FiscalWork => ({
  kind: 'cash',
  amount: hundredths(amount),
});
export const dailyReport = (): FiscalWork => ({
  kind: 'daily-report',
  date: localDate(new Date()),
});
