/** Kills a real `rachuba sell` at each frame of its receipt, and then runs it again. */
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import type { Direction } from '../../electron/services/simulators/cable';
import { PrinterSimulator } from '../../electron/services/simulators/simulator';
import { temporaryFolder } from '../support/books';
import { outputOf, spawnRachuba } from '../support/cli';
import { BOTH_PROTOCOLS } from '../support/fiscal-rig';
import { hostOnSerialPort } from '../support/printer-hosts';

const SALE = {
  lines: [{ name: 'Chleb żytni', quantity: '2', price: '6.49', vat: '5' }],
  payments: [{ method: 'cash', amount: '20.00' }],
};
const FIRM = ['--nip', '1111111111', '--name', 'Sklep', '--regime', 'kpir'];
// oxlint-disable-next-line no-control-regex -- both protocols mark their frames with them
const FRAME = /\x02[^\x03]*\x03|\x1BP.*?\x1B\\|[^]/gs;

async function openShop(protocol: string, device: string) {
  const folder = await temporaryFolder();
  const data = ['--data', join(folder, 'data')];
  await outputOf('init', ...data, ...FIRM);
  return {
    async saleOf(id: string): Promise<string[]> {
      const file = join(folder, `${id}.json`);
      await writeFile(file, JSON.stringify({ id, ...SALE }));
      return ['sell', file, ...data, '--protocol', protocol, '--device', device];
    },
    async expectReceipts(ids: string[]): Promise<void> {
      const period = ['--from', '2000-01-01', '--to', '2099-12-31'];
      const report = await outputOf('report', 'receipts', ...data, ...period, '--format', 'json');
      const { rows } = JSON.parse(report) as { rows: { reference: string }[] };
      expect(rows.map(({ reference }) => reference).sort()).toEqual(ids.toSorted());
      await outputOf('verify', ...data);
    },
  };
}

test.each(BOTH_PROTOCOLS)('%s: no kill loses or repeats a receipt', async (protocol) => {
  const printer = new PrinterSimulator(protocol);
  /** Says how much of a frame gets through, and kills the process if not all that follows does. */
  let pass = (_direction: Direction, frame: Buffer): Buffer => frame;
  const server = createServer({ noDelay: true }, (socket) => {
    const connection = printer.cable.connect({
      onBytes: (bytes) => socket.write(pass('to-host', Buffer.from(bytes))),
    });
    socket.on('error', () => socket.destroy()).on('close', () => connection.close());
    socket.on('data', (bytes) => {
      for (const frame of bytes.toString('latin1').match(FRAME) ?? []) {
        connection.write(pass('to-printer', Buffer.from(frame, 'latin1')));
      }
    });
  });
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const shop = await openShop(
    protocol,
    `tcp://127.0.0.1:${(server.address() as AddressInfo).port}`,
  );
  const ids: string[] = [];
  let kills = 0;

  /** Answers whether the receipt had such a frame. */
  async function trial(direction: Direction, number: number, share: number): Promise<boolean> {
    const id = `${direction}-${number}-${share * 2}`;
    const sale = await shop.saleOf(id);
    const { child, finished } = spawnRachuba(sale);
    let framesLeft = number;
    pass = (heading, frame) => {
      if (framesLeft < 0) return Buffer.alloc(0);
      if (heading !== direction || framesLeft-- > 0) return frame;
      // After the bytes have left, so that a whole last reply races the booking.
      setImmediate(() => child.kill('SIGKILL'));
      return frame.subarray(0, Math.floor(frame.length * share));
    };
    await finished;
    pass = (_, frame) => frame;
    if (child.signalCode === 'SIGKILL') kills += 1;
    await outputOf(...sale);
    ids.push(id);
    expect(printer.memory.receipts, `after ${id}`).toHaveLength(ids.length);
    return framesLeft < 0;
  }

  for (const direction of ['to-printer', 'to-host'] as const) {
    for (let number = 0; await trial(direction, number, 1); number++) {
      await trial(direction, number, 0.5);
    }
  }
  console.log(`${protocol}: ${kills} kills survived`);
  expect(kills).toBeGreaterThan(25);
  await shop.expectReceipts(ids);
});

test.each(BOTH_PROTOCOLS)('%s: a serial line that falls silent at the close', async (protocol) => {
  const printer = new PrinterSimulator(protocol);
  const port = await hostOnSerialPort(printer);
  onTestFinished(() => port.close());
  const shop = await openShop(protocol, port.link.path);
  const sale = await shop.saleOf('a');
  printer.cable.pull();
  const refused = await spawnRachuba(sale).finished;
  expect(refused).toMatchObject({ status: 1, stderr: expect.stringContaining('does not answer') });

  printer.cable.plugIn();
  printer.after(protocol === 'posnet' ? 'trend' : '$e', () => printer.cable.pull());
  const unknown = await spawnRachuba(sale).finished;
  expect(unknown).toMatchObject({ status: 1, stderr: expect.stringContaining('not yet known') });

  printer.cable.plugIn();
  await outputOf(...sale);
  expect(printer.memory.receipts).toMatchObject([{ lines: [{ name: 'Chleb żytni' }] }]);
  await shop.expectReceipts(['a']);
});
