/** `serialport` loads native code, so it is imported only when a port is wanted. */
import type { SerialLink } from '#shared/domain/devices/settings';
import type { SerialPortEntry } from '#shared/domain/devices/status';
import { linkProblem, LinkTrouble } from '../problems';
import { createWire, type Wire } from './wire';

interface ListedPort {
  readonly path: string;
  readonly manufacturer: string | undefined;
}

export async function listSerialPorts(): Promise<SerialPortEntry[]> {
  const { SerialPort } = await import('serialport');
  // Linux lists ports through udevadm, which may be missing. A port can still be typed in.
  const ports = await (SerialPort.list() as Promise<ListedPort[]>).catch(() => []);
  return ports.map(({ path, manufacturer }) => ({ path, description: manufacturer ?? '' }));
}

export async function openSerial({ path, baudRate, flowControl }: SerialLink): Promise<Wire> {
  const { SerialPort } = await import('serialport');
  const port = new SerialPort({
    path,
    baudRate,
    rtscts: flowControl === 'hardware',
    xon: flowControl === 'software',
    xoff: flowControl === 'software',
    autoOpen: false,
  });
  const { wire, onData, onLost } = createWire({
    write: (bytes) => void port.write(bytes),
    drain: () => new Promise((resolve) => port.write('', () => port.drain(() => resolve()))),
    close: () => new Promise((resolve) => port.close(() => resolve())),
  });
  const failure = await new Promise<Error | null>((resolve) => port.open(resolve));
  if (failure) {
    const isHeld = /denied|lock|busy/i.test(failure.message);
    throw new LinkTrouble(linkProblem(isHeld ? 'port-busy' : 'printer-unreachable', path));
  }
  port.on('data', onData).on('error', onLost).on('close', onLost).on('end', onLost);
  return wire;
}
