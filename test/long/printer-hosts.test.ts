import { once } from 'node:events';
import { connect } from 'node:net';
import { SerialPort } from 'serialport';
import { expect, it } from 'vitest';
import { PrinterSimulator } from '../../electron/services/simulators/simulator';
import { hostOnSerialPort, hostOnTcp } from '../support/printer-hosts';

const DLE = Uint8Array.of(0x10);
const ON_LINE = [Buffer.of(0x74)];

it('answers on a pseudo-terminal', async () => {
  const hosted = await hostOnSerialPort(new PrinterSimulator('thermal'));
  const port = new SerialPort({ path: hosted.link.path, baudRate: 9600 });
  port.write(DLE);
  expect(await once(port, 'data')).toEqual(ON_LINE);
  await new Promise((resolve) => port.close(resolve));
  await hosted.close();
});

it('answers on loopback, and hangs up when its cable is pulled', async () => {
  const printer = new PrinterSimulator('thermal');
  const hosted = await hostOnTcp(printer);
  const socket = connect(hosted.link.port, hosted.link.host);
  socket.write(DLE);
  expect(await once(socket, 'data')).toEqual(ON_LINE);
  printer.cable.pull();
  await once(socket, 'end');
  await hosted.close();
});
