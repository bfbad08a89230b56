/** The door to the till's devices. Their code loads with the first call, as most firms have none. */
import { Refusal } from '#shared/core/result';
import type { FiscalPrinterSettings } from '#shared/domain/devices/settings';
import { journalProblem } from '#shared/formats/journal/problems';
import type { DeviceHost } from '#shared/hosts/devices';
import type { FiscalJobHost } from '#shared/hosts/fiscal-jobs';
import type { Announce } from '../news';
import type { OpenWire } from './connections';
import type { Patience } from './driver';
import { DEVICE_PARAMETERS } from './schemas';

export interface Devices {
  readonly host: DeviceHost & FiscalJobHost;
  /** Lets the running job end, and closes every link. */
  stop(): Promise<void>;
}

export interface DeviceOptions {
  readonly announce?: Announce;
  /** Stands in for every till's saved printer. */
  readonly givenPrinter?: FiscalPrinterSettings;
  readonly patience?: Patience;
  readonly open?: OpenWire;
}

type Method = keyof Devices['host'];

/** The others use a link or a file that the process holding the data folder may be using. */
const READING: readonly Method[] = ['readTillDevices', 'listSerialPorts'];

export function createDevices(
  dataFolder: string,
  mayWrite: boolean,
  options: DeviceOptions,
): Devices {
  let started: Promise<Devices> | undefined;

  async function call(method: Method, parameters: unknown[]): Promise<unknown> {
    if (!mayWrite && !READING.includes(method)) throw new Refusal(journalProblem('read-only'));
    started ??= import('./engine').then(({ startDevices }) => startDevices(dataFolder, options));
    const { host } = await started;
    return (host[method] as (...parameters: unknown[]) => Promise<unknown>)(...parameters);
  }

  const calls = (Object.keys(DEVICE_PARAMETERS) as Method[]).map((method) => [
    method,
    (...parameters: unknown[]) => call(method, parameters),
  ]);
  return {
    host: Object.fromEntries(calls) as Devices['host'],
    stop: async () => (await started)?.stop(),
  };
}
