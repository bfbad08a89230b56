/** The shapes that cross the host's door or lie on the disk. Light, because it loads at start. */
import { z } from 'zod';
import type { Amount } from '#shared/core/money';
import { TENDERS } from '#shared/domain/devices/fiscal';
import { BAUD_RATES, CODE_PAGES } from '#shared/domain/devices/settings';
import { FISCAL_PROTOCOLS, FLOW_CONTROLS, SLIP_COLUMNS } from '#shared/domain/devices/settings';
import type { DeviceHost } from '#shared/hosts/devices';
import type { FiscalJobHost } from '#shared/hosts/fiscal-jobs';
import { id, nip, type ParameterSchemas } from '../call-parameters';

export const amount = z.custom<Amount>(Number.isSafeInteger);
const unsigned = amount.refine((value) => value >= 0);
const text = z.string().max(10_000);
const quantity = z.string().regex(/^-?\d{1,12}(\.\d{1,8})?$/);
const oneOf = (list: readonly number[]): z.ZodNumber =>
  z.number().refine((value) => list.includes(value));

const serialLink = z.object({
  kind: z.literal('serial'),
  path: z.string().min(1).max(512),
  baudRate: oneOf(BAUD_RATES),
  flowControl: z.enum(FLOW_CONTROLS),
});
const tcpLink = z.object({
  kind: z.literal('tcp'),
  host: z.string().min(1).max(255),
  port: z.int().min(1).max(65_535),
});
const wiredLink = z.union([serialLink, tcpLink]);

const fiscalPrinter = z.object({
  protocol: z.enum(FISCAL_PROTOCOLS),
  link: z.union([wiredLink, z.object({ kind: z.literal('training') })]),
  codePage: z.enum(CODE_PAGES),
});
const slipPrinter = z.object({
  link: wiredLink,
  columns: oneOf(SLIP_COLUMNS),
  hasDrawer: z.boolean(),
});
export const tillDevices = z.object({
  fiscal: fiscalPrinter.nullable(),
  slips: slipPrinter.nullable(),
});

const line = z.object({
  name: text,
  quantity,
  unit: text,
  price: amount,
  rate: z.string().max(32),
  value: amount,
  discount: unsigned,
});
const receipt = z.object({
  lines: z.array(line),
  deposits: z.array(z.object({ name: text, quantity, amount })),
  payments: z.array(z.object({ method: z.enum(TENDERS), amount: unsigned })),
  change: unsigned,
  buyerNip: nip.or(z.literal('')),
  cashier: text,
});
export const fiscalIntent = z.object({
  id,
  work: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('receipt'), receipt }),
    z.object({ kind: z.literal('daily-report'), date: z.iso.date() }),
    z.object({ kind: z.literal('cash'), amount }),
  ]),
  booking: z.string().max(8_000_000),
});

const slipLine = z.object({
  text,
  right: text.optional(),
  style: z.enum(['title', 'bold']).optional(),
});
const period = z.object({ from: z.iso.date(), to: z.iso.date() });

export const DEVICE_PARAMETERS: ParameterSchemas<DeviceHost & FiscalJobHost> = {
  readTillDevices: z.tuple([id, id]),
  saveTillDevices: z.tuple([id, id, tillDevices]),
  listSerialPorts: z.tuple([]),
  detectFiscalPrinter: z.tuple([id, wiredLink]),
  testFiscalPrinter: z.tuple([id, fiscalPrinter]),
  testSlipPrinter: z.tuple([id, slipPrinter]),
  readPrinterStatus: z.tuple([id, id]),
  openDrawer: z.tuple([id, id]),
  printPeriodicReport: z.tuple([id, id, period, z.enum(['full', 'summary'])]),
  printSlip: z.tuple([id, id, z.array(slipLine).max(2000)]),
  readTrainingPaper: z.tuple([id, id]),
  runFiscalJob: z.tuple([id, id, fiscalIntent]),
  settleFiscalJobs: z.tuple([id, id]),
  decideFiscalJob: z.tuple([id, id, id, z.boolean()]),
  finishFiscalJob: z.tuple([id, id, id]),
};
