/** For the command line: jobs on the printer that its options name. No setting is changed. */
import { resolve } from 'node:path';
import { Refusal } from '#shared/core/result';
import { USUAL_BAUD_RATE, usualPrinter } from '#shared/domain/devices/settings';
import type { FiscalProtocol, WiredLink } from '#shared/domain/devices/settings';
import { createDevices, type Devices } from './devices';
import { linkProblem } from './problems';

/** `COM3`, `/dev/ttyUSB0` or `tcp://192.168.1.50:6666`. */
export function parseDevice(device: string): WiredLink {
  if (device !== '' && !device.includes('://')) {
    return { kind: 'serial', path: device, baudRate: USUAL_BAUD_RATE, flowControl: 'none' };
  }
  const [, host, port] = /^tcp:\/\/\[?([^\s/[\]]+?)\]?:(\d{1,5})\/?$/i.exec(device) ?? [];
  if (!host || !(Number(port) >= 1 && Number(port) <= 65_535)) {
    throw new Refusal(linkProblem('invalid-device', device));
  }
  return { kind: 'tcp', host, port: Number(port) };
}

/** The caller holds the data folder. The jobs are the same ones that the window sees. */
export async function withGivenPrinter<Value>(
  dataFolder: string,
  { protocol, device }: { readonly protocol: FiscalProtocol; readonly device: string },
  work: (host: Devices['host']) => Promise<Value>,
): Promise<Value> {
  const givenPrinter = usualPrinter(protocol, parseDevice(device));
  const devices = createDevices(resolve(dataFolder), true, { givenPrinter });
  return work(devices.host).finally(() => devices.stop());
}
