/** Puts a simulated printer where a driver can reach it: on loopback, or behind a serial port. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { SerialLink, TcpLink } from '#shared/domain/devices/settings';
import type { PrinterSimulator } from '../../electron/services/simulators/simulator';

export interface HostedPrinter<Link> {
  readonly link: Link;
  close(): Promise<void>;
}

/** A pulled cable drops the connection, or with `silent`, just stops carrying bytes. */
export async function hostOnTcp(
  { cable }: PrinterSimulator,
  cut: 'dropped' | 'silent' = 'dropped',
): Promise<HostedPrinter<TcpLink>> {
  const sockets = new Set<Socket>();
  const server = createServer({ noDelay: true }, (socket) => {
    const onCut = () => cut === 'dropped' && socket.end();
    const connection = cable.connect({
      onBytes: (bytes) => socket.writable && socket.write(bytes),
      onCut,
    });
    sockets.add(socket);
    socket.on('data', (bytes) => connection.write(bytes));
    socket.on('error', () => socket.destroy());
    socket.on('close', () => {
      connection.close();
      sockets.delete(socket);
    });
    if (!cable.isPlugged) onCut();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    link: { kind: 'tcp', host: '127.0.0.1', port: (server.address() as AddressInfo).port },
    async close() {
      for (const socket of sockets) socket.destroy();
      await once(server.close(), 'close');
    },
  };
}

/**
 * Needs socat, which makes a pair of pseudo-terminals. The printer listens on one, and the link
 * names the other. As on a real serial line, a pulled cable is only silence.
 */
export async function hostOnSerialPort({
  cable,
}: PrinterSimulator): Promise<HostedPrinter<SerialLink>> {
  const folder = await mkdtemp(join(tmpdir(), 'rachuba-ports-'));
  const [printerEnd, path] = [join(folder, 'printer'), join(folder, 'till')];
  const ends = [printerEnd, path].map((end) => `pty,raw,echo=0,link=${end}`);
  const socat = spawn('socat', ['-d', '-d', ...ends], { stdio: ['ignore', 'ignore', 'pipe'] });
  const ended = new Promise((resolve) => socat.on('close', resolve));
  await new Promise<void>((resolve, reject) => {
    let log = '';
    socat.stderr.on('data', (text) => {
      log += text;
      if (log.includes('starting data transfer loop')) resolve();
    });
    socat.on('error', reject);
    void ended.then(() => reject(new Error(`socat ended: ${log}`)));
  });

  const { SerialPort } = await import('serialport');
  const port = new SerialPort({ path: printerEnd, baudRate: 9600 });
  await once(port, 'open');
  const connection = cable.connect({ onBytes: (bytes) => port.write(bytes) });
  port.on('data', (bytes) => connection.write(bytes));
  return {
    link: { kind: 'serial', path, baudRate: 9600, flowControl: 'none' },
    async close() {
      connection.close();
      await new Promise((resolve) => port.close(resolve));
      socat.kill();
      await ended;
      await rm(folder, { recursive: true, force: true });
    },
  };
}
