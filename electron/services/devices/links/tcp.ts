import { Socket } from 'node:net';
import type { TcpLink } from '#shared/domain/devices/settings';
import { linkProblem, LinkTrouble } from '../problems';
import { createWire, type Wire } from './wire';

/** In milliseconds. Lets the system notice a printer that was switched off while idle. */
const KEEP_ALIVE = 15_000;

export function openTcp({ host, port }: TcpLink, milliseconds: number): Promise<Wire> {
  const socket = new Socket();
  const { wire, onData, onLost } = createWire({
    write: (bytes) => void socket.write(bytes),
    drain: () => new Promise((resolve) => void socket.write('', () => resolve())),
    close: async () => void socket.destroy(),
  });
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => socket.destroy(), milliseconds);
    socket.on('data', onData).on('error', onLost).on('end', onLost);
    socket.on('close', () => {
      clearTimeout(timer);
      onLost();
      reject(new LinkTrouble(linkProblem('printer-unreachable', `${host}:${port}`)));
    });
    socket.connect({ host, port }, () => {
      clearTimeout(timer);
      socket.setNoDelay(true).setKeepAlive(true, KEEP_ALIVE);
      resolve(wire);
    });
  });
}
