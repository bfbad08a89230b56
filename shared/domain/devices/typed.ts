/** A till's devices as a form holds them: every field is text, and unused ones keep their typing. */
import { parseDate, type ClosedPeriod } from '#shared/core/dates';
import { phrase } from '#shared/core/phrase';
import { at, defineProblems, Refusal } from '#shared/core/result';
import { addressOf, PROTOCOL_DEFAULTS, USUAL_BAUD_RATE } from './settings';
import type { CodePage, DeviceLink, FiscalPrinterSettings, FiscalProtocol } from './settings';
import type { FlowControl, SlipPrinterSettings, TillDevices, WiredLink } from './settings';

const USUAL_SLIP_PORT = 9100;
const USUAL_COLUMNS = 42;

export interface TypedLink {
  readonly kind: DeviceLink['kind'] | 'none';
  readonly path: string;
  readonly baudRate: string;
  readonly flowControl: FlowControl;
  readonly host: string;
  readonly port: string;
}

export interface TypedDevices {
  readonly fiscal: TypedLink & { readonly protocol: FiscalProtocol; readonly codePage: CodePage };
  readonly slips: TypedLink & { readonly columns: string; readonly hasDrawer: boolean };
}

const problem = defineProblems({
  'serial-port-missing': () =>
    phrase('Wybierz albo wpisz port, np. COM3.', 'Choose or type a port, such as COM3.'),
  'invalid-printer-host': () =>
    phrase(
      'Wpisz sam adres drukarki, np. 192.168.1.50.',
      'Type only the printer’s address, such as 192.168.1.50.',
    ),
  'invalid-printer-port': () =>
    phrase('Wpisz liczbę od 1 do 65535.', 'Type a number from 1 to 65535.'),
  'invalid-report-date': () =>
    phrase('Wpisz datę, np. 30.11.2026.', 'Type a date, such as 30.11.2026.'),
  'report-ends-early': () =>
    phrase('Koniec okresu wypada przed początkiem.', 'The period ends before it starts.'),
  'printers-share-link': () =>
    phrase('Tu jest już drukarka fiskalna.', 'The fiscal printer is already there.'),
});

function typeLink(link: DeviceLink | undefined, usualPort: number): TypedLink {
  const serial = link?.kind === 'serial' ? link : undefined;
  const tcp = link?.kind === 'tcp' ? link : undefined;
  return {
    kind: link?.kind ?? 'none',
    path: serial?.path ?? '',
    baudRate: String(serial?.baudRate ?? USUAL_BAUD_RATE),
    flowControl: serial?.flowControl ?? 'none',
    host: tcp?.host ?? '',
    port: String(tcp?.port ?? usualPort),
  };
}

export function typeDevices({ fiscal, slips }: TillDevices): TypedDevices {
  const protocol = fiscal?.protocol ?? 'posnet';
  const usual = PROTOCOL_DEFAULTS[protocol];
  const codePage = fiscal?.codePage ?? usual.codePage;
  return {
    fiscal: { ...typeLink(fiscal?.link, usual.port), protocol, codePage },
    slips: {
      ...typeLink(slips?.link, USUAL_SLIP_PORT),
      columns: String(slips?.columns ?? USUAL_COLUMNS),
      hasDrawer: slips?.hasDrawer ?? false,
    },
  };
}

/** These readers throw a `Refusal` that names the field. */
export function readWiredLink(devices: TypedDevices, printer: keyof TypedDevices): WiredLink {
  const { kind, flowControl, ...typed } = devices[printer];
  const [path, host, port] = [typed.path.trim(), typed.host.trim(), Number(typed.port)];
  if (kind !== 'tcp') {
    if (!/^.{1,512}$/.test(path)) {
      throw new Refusal(at(`${printer}.path`, problem('serial-port-missing')));
    }
    return { kind: 'serial', path, baudRate: Number(typed.baudRate), flowControl };
  }
  if (!/^([\w.-]{1,255}|[\da-f]{0,4}(:[\da-f]{0,4}){2,7})$/i.test(host)) {
    throw new Refusal(at(`${printer}.host`, problem('invalid-printer-host')));
  }
  if (!Number.isInteger(port) || port < 1 || port > 65_535) {
    throw new Refusal(at(`${printer}.port`, problem('invalid-printer-port')));
  }
  return { kind, host, port };
}

export function readFiscalPrinter(devices: TypedDevices): FiscalPrinterSettings {
  const { kind, protocol, codePage } = devices.fiscal;
  const link = kind === 'training' ? { kind } : readWiredLink(devices, 'fiscal');
  return { protocol, link, codePage };
}

export function readSlipPrinter(devices: TypedDevices): SlipPrinterSettings {
  const { fiscal, slips } = devices;
  const link = readWiredLink(devices, 'slips');
  // A slip's bytes could be taken for commands by a fiscal printer.
  if (
    fiscal.kind === link.kind &&
    addressOf(readWiredLink(devices, 'fiscal')) === addressOf(link)
  ) {
    const field = link.kind === 'tcp' ? 'slips.host' : 'slips.path';
    throw new Refusal(at(field, problem('printers-share-link')));
  }
  return { link, columns: Number(slips.columns), hasDrawer: slips.hasDrawer };
}

export function readDevices(devices: TypedDevices): TillDevices {
  return {
    fiscal: devices.fiscal.kind === 'none' ? null : readFiscalPrinter(devices),
    slips: devices.slips.kind === 'none' ? null : readSlipPrinter(devices),
  };
}

export function readReportPeriod(typed: { from: string; to: string }): ClosedPeriod {
  const [from, to] = [parseDate(typed.from), parseDate(typed.to)];
  if (!from || !to) throw new Refusal(at(from ? 'to' : 'from', problem('invalid-report-date')));
  if (to < from) throw new Refusal(at('to', problem('report-ends-early')));
  return { from, to };
}
