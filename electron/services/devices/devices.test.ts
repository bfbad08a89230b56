/** The host's calls, over real sockets on loopback. */
import { once } from 'node:events';
import { readdir } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, onTestFinished, test } from 'vitest';
import { attempt, unwrap } from '#shared/core/result';
import { TRAINING_TILLS, usualPrinter } from '#shared/domain/devices/settings';
import { COMPANY_ID, openFirm, problems } from '../../../test/support/books';
import { BOTH_PROTOCOLS, BREAD } from '../../../test/support/fiscal-rig';
import { hostOnTcp } from '../../../test/support/printer-hosts';
import { companyPath } from '../data-folder';
import { createHostCall } from '../host-calls';
import { openServices } from '../services';
import { PrinterSimulator } from '../simulators/simulator';
import { createDevices } from './devices';
import { parseDevice, withGivenPrinter } from './given-printer';

const INTENT = { id: 'sale', work: BREAD, booking: '{}' };

async function onLoopback(printer: PrinterSimulator) {
  const hosted = await hostOnTcp(printer);
  onTestFinished(() => hosted.close());
  return hosted.link;
}

test.each(BOTH_PROTOCOLS)(
  '%s is detected, saved, and reached again after a cut',
  async (protocol) => {
    const { host } = await openFirm();
    const printer = new PrinterSimulator(protocol);
    const link = await onLoopback(printer);
    expect(await host.readPrinterStatus(COMPANY_ID, 'till')).toEqual({ name: 'not-set-up' });
    const fiscal = await host.detectFiscalPrinter(COMPANY_ID, link);
    expect([fiscal, printer.paper]).toEqual([usualPrinter(protocol, link), []]);
    await host.saveTillDevices(COMPANY_ID, 'till', { fiscal, slips: null });
    expect((await host.readPrinterStatus(COMPANY_ID, 'till')).name).toBe('ready');
    printer.cable.pull();
    printer.cable.plugIn();
    const job = unwrap(await createHostCall(host)('runFiscalJob', [COMPANY_ID, 'till', INTENT]));
    expect(job).toMatchObject({ ...INTENT, state: { name: 'done' } });
    expect(printer.memory.receipts).toHaveLength(1);
  },
);

test('a printer given on the command line prints, and changes no setting', async () => {
  const { host, folder } = await openFirm();
  const printer = new PrinterSimulator('thermal');
  const device = `tcp://127.0.0.1:${(await onLoopback(printer)).port}`;
  await withGivenPrinter(folder, { protocol: 'thermal', device }, (jobs) =>
    jobs.runFiscalJob(COMPANY_ID, 'till', INTENT),
  );
  expect(await host.readTillDevices(COMPANY_ID, 'till')).toEqual({ fiscal: null, slips: null });
  expect(await host.settleFiscalJobs(COMPANY_ID, 'till')).toMatchObject([
    { state: { name: 'done' } },
  ]);
});

test.each(['', 'tcp://printer', 'tcp://printer:0', 'tcp://:6666', 'http://printer:80'])(
  '%j is not a device',
  (device) => expect(() => parseDevice(device)).toThrow(/not a printer’s address/),
);

test('a demo firm starts on the training printer, and never prints on a fiscalised one', async () => {
  const { host } = await openFirm({ demo: true });
  expect((await host.readTillDevices(COMPANY_ID, 'till')).fiscal?.link.kind).toBe('training');
  const printer = new PrinterSimulator('posnet');
  const fiscal = usualPrinter('posnet', await onLoopback(printer));
  await host.saveTillDevices(COMPANY_ID, 'till', { fiscal, slips: null });
  const { state } = await host.runFiscalJob(COMPANY_ID, 'till', INTENT);
  expect(state).toMatchObject({ name: 'not-done', problem: { code: 'demo-on-fiscal-printer' } });
  expect(printer.paper).toEqual([]);
  printer.memory.isFiscal = false;
  expect((await host.runFiscalJob(COMPANY_ID, 'till', INTENT)).state.name).toBe('done');
});

test.each(Object.values(TRAINING_TILLS))('%s shows its paper and leaves no file', async (till) => {
  const { host, folder } = await openFirm();
  await host.runFiscalJob(COMPANY_ID, till, INTENT);
  const paper = (await host.readTrainingPaper(COMPANY_ID, till)).join('\n');
  expect(paper).toMatch(/PARAGON NIEFISKALNY\nChleb +1 x6,49 6,49C/);
  expect(await readdir(companyPath(folder, COMPANY_ID))).not.toContain('fiscal-jobs.json');
});

test('a real till cannot be given the training printer', async () => {
  const { host } = await openFirm();
  const devices = { fiscal: usualPrinter('posnet', { kind: 'training' }), slips: null };
  const saved = await attempt(() => host.saveTillDevices(COMPANY_ID, 'till', devices));
  expect(problems(saved)).toEqual(['training-printer-at-real-till']);
});

test.each([
  [true, 'demo-stays-offline'],
  [false, 'loopback-only'],
])('with demo %s, a printer on the network is %s', async (demo, code) => {
  const { folder } = await openFirm({ demo });
  // Stands in for the sockets, so that even a broken guard reaches nothing.
  const open = () => Promise.reject(new Error('a link was opened'));
  const printer = usualPrinter('posnet', parseDevice('tcp://printer.invalid:6666'));
  const { host } = createDevices(folder, true, { open });
  expect(await host.testFiscalPrinter(COMPANY_ID, printer)).toMatchObject({ problem: { code } });
});

test('a missing port, and a folder opened to read, are clear refusals', async () => {
  const { host, folder } = await openFirm();
  const fiscal = usualPrinter('posnet', parseDevice(join(folder, 'no-such-port')));
  const status = await host.testFiscalPrinter(COMPANY_ID, fiscal);
  expect(status).toMatchObject({ problem: { code: 'printer-unreachable' } });
  const reader = (await openServices(folder, 'read')).host;
  const job = await attempt(() => reader.runFiscalJob(COMPANY_ID, 'till', INTENT));
  expect(problems(job)).toEqual(['read-only']);
});

test('an ESC/POS printer gets a marked slip with no command of the user’s, and opens the drawer', async () => {
  const { host } = await openFirm();
  const prints: Buffer[] = [];
  const server = createServer((socket) => {
    void socket.toArray().then((chunks) => prints.push(Buffer.concat(chunks)));
  });
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const link = parseDevice(`tcp://127.0.0.1:${(server.address() as AddressInfo).port}`);
  const slips = { link, columns: 32, hasDrawer: true };
  await host.saveTillDevices(COMPANY_ID, 'till', { fiscal: null, slips });
  await host.printSlip(COMPANY_ID, 'till', [{ text: 'Żółć\x1Bp\x00', right: '12,50' }]);
  await host.openDrawer(COMPANY_ID, 'till');
  await expect.poll(() => prints.length, { timeout: 60_000 }).toBe(2);
  const [slip = '', drawer] = prints.map((bytes) => iconv.decode(bytes, 'cp852'));
  // ESC t 18 chooses code page 852, ESC p is the drawer's pulse, and GS V the cut.
  expect(slip).toContain('\x1Bt\x12');
  expect(slip).toContain(`${'Żółć p'.padEnd(27)}12,50`);
  expect(slip).toContain('\x1DV');
  expect(slip.match(/NIEFISKALNY/g)).toHaveLength(2);
  expect([slip.includes('\x1Bp'), drawer?.includes('\x1Bp\x00')]).toEqual([false, true]);
});
