/** An office and a shop that are worked only through `rachuba`, as an outside script would. */
import { cp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openBooks } from '#shared/books/books';
import { REPORTS } from '#shared/books/reports/registry';
import { createMemoryStorage } from '#shared/books/store/memory-storage';
import { localDate } from '#shared/core/dates';
import { createIdSource } from '#shared/core/ids';
import { attempt, unwrap } from '#shared/core/result';
import { openServices } from '../../electron/services/services';
import { PrinterSimulator } from '../../electron/services/simulators/simulator';
import { prepare } from '../e2e/support/prepare';
import { BUYER } from '../e2e/support/samples';
import { temporaryFolder } from '../support/books';
import { spawnRachuba } from '../support/cli';
import { eInvoiceXml } from '../support/e-invoices';
import { spawnHub } from '../support/hub';
import { mt940 } from '../support/mt940';
import { hostOnTcp } from '../support/printer-hosts';
import { startKsef } from '../support/stand-ins/ksef/ksef';
import { OWN } from '../support/statement-files';

const NIP = '1111111111';

/** Every report as the first desk would be shown it, and the names of the attachments. */
async function everythingIn(folder: string) {
  const { host } = await openServices(folder, 'read');
  const companyId = (await host.listCompanies())[0]!.id;
  const actor = { name: 'test', rights: 'all' } as const;
  const session = { deviceId: 'reader', actor, now: () => new Date(), newId: createIdSource() };
  const books = await openBooks({ host, storage: createMemoryStorage(), companyId, session });
  const reports = Object.keys(REPORTS).map((report) =>
    attempt(() => books.query('wholeReport', { report, query: {} })),
  );
  const files = await readdir(join(folder, 'companies', companyId, 'attachments'));
  return { reports: await Promise.all(reports), files: files.sort() };
}

async function openScript() {
  const root = await temporaryFolder();
  const at = (name: string) => join(root, name);
  const tryOn = (desk: string, words: string[], passphrase = '') =>
    spawnRachuba([...words, '--data', at(desk)], { RACHUBA_PASSPHRASE: passphrase }).finished;
  async function on(desk: string, ...words: string[]) {
    const { status, stdout, stderr } = await tryOn(desk, words);
    expect.soft(status, `${desk}: ${words.join(' ')}\n${stdout}${stderr}`).toBe(0);
    return stdout.trim();
  }
  let count = 0;
  async function fileOf(content: string) {
    const path = at(`file-${++count}`);
    await writeFile(path, content);
    return path;
  }
  const buy = async (desk: string, number: string) =>
    on(desk, 'import', await fileOf(eInvoiceXml({ number })));
  async function sell(desk: string, id: string) {
    const hosted = await hostOnTcp(new PrinterSimulator('posnet'));
    onTestFinished(() => hosted.close());
    const lines = [{ name: 'Chleb żytni', quantity: '2', price: '6.49', vat: '5' }];
    const sale = JSON.stringify({ id, lines, payments: [{ method: 'cash', amount: '20.00' }] });
    const printer = ['--protocol', 'posnet', '--device', `tcp://127.0.0.1:${hosted.link.port}`];
    return on(desk, 'sell', await fileOf(sale), ...printer);
  }
  async function meet(...desks: string[]) {
    for (const desk of [...desks, ...desks.slice(0, -1)]) await on(desk, 'sync');
    await Promise.all(desks.map((desk) => on(desk, 'verify')));
    const [first, ...others] = await Promise.all(desks.map((desk) => everythingIn(at(desk))));
    for (const other of others) expect.soft(other).toEqual(first);
  }
  const report = async (desk: string, name: string) =>
    JSON.parse(await on(desk, 'report', name, '--format', 'json'));
  return { at, tryOn, on, fileOf, buy, sell, meet, report };
}

test('desks work apart, outlive their hub, are copied and restored, and keep the same books', async () => {
  const { at, tryOn, on, fileOf, buy, sell, meet, report } = await openScript();
  let hub = await spawnHub('--data', at('hub'));
  onTestFinished(() => hub.stop().then(() => undefined));
  const firm = ['--nip', NIP, '--name', 'Próbna', '--regime', 'ledger', '--start', '2026-01-01'];
  await on('office', 'init', ...firm, '--bank-account', OWN);
  await on('office', 'sync', 'enable', '--hub', hub.url);
  const code = await on('office', 'sync', 'invite');
  await on('shop', 'sync', 'join', code);
  expect((await tryOn('late', ['sync', 'join', code])).status).toBe(1);

  const receipts = await Promise.all(
    ['office', 'shop'].map(async (desk, day) => {
      await buy(desk, `F/${desk}`);
      const sale = { seller: NIP, buyer: '4444444444', number: `S/${desk}` };
      await on(desk, 'import', await fileOf(eInvoiceXml(sale)));
      const line = { date: `2026-11-1${day}`, amount: 5000, title: desk };
      await on(desk, 'import', await fileOf(mt940(OWN, day * 5000, [line])));
      return sell(desk, desk);
    }),
  );
  await meet('office', 'shop');
  expect.soft((await report('shop', 'vat-sales')).rows).toHaveLength(2);
  receipts.push(await sell('office', 'office 2'), await sell('shop', 'shop 2'));

  await hub.stop('SIGKILL');
  await rm(at('hub'), { recursive: true });
  await cp(at('shop'), at('copy'), { recursive: true });
  await Promise.all([buy('shop', 'F/shop/2'), buy('copy', 'F/copy')]);
  receipts.push(await sell('copy', 'copy'), await sell('shop', 'shop 3'));
  hub = await spawnHub('--data', at('hub'), '--port', new URL(hub.url).port);
  await meet('copy', 'shop', 'office');

  const backUp = (name: string, passphrase = '') =>
    tryOn('office', ['backup', at(name)], passphrase);
  expect(await Promise.all([backUp('plain'), backUp('locked', 'żółta łódź')])).toMatchObject([
    { status: 0 },
    { status: 0 },
  ]);
  const damaged = await readFile(at('plain'));
  damaged[damaged.length >> 1]! ^= 1;
  await writeFile(at('damaged'), damaged);
  for (const [name, passphrase] of [['locked', 'inna'], ['locked'], ['damaged']]) {
    expect((await tryOn('new', ['restore', at(name!)], passphrase)).status).toBe(1);
    expect(await readdir(at('new')).catch(() => [])).toEqual([]);
  }
  expect((await tryOn('new', ['restore', at('locked')], 'żółta łódź')).status).toBe(0);
  expect(await everythingIn(at('new'))).toEqual(await everythingIn(at('office')));
  await buy('new', 'F/new');
  receipts.push(await sell('new', 'new'), await sell('office', 'office 3'));
  await on('new', 'sync', 'join', await on('shop', 'sync', 'invite'));
  await meet('office', 'new', 'shop');

  expect(new Set(receipts).size).toBe(8);
  expect((await report('new', 'receipts')).rows).toHaveLength(8);
  // Five purchases of 100,00 net, and 23 per cent.
  expect((await report('shop', 'vat-purchases')).totals).toMatchObject({ vat: '115.00' });
}, 240_000);

test('the file sent to KSeF, its UPO and a supplier’s original reach another desk and its backup', async () => {
  const { at, on, buy } = await openScript();
  const [hub, ksef] = await Promise.all([spawnHub('--data', at('hub')), startKsef()]);
  onTestFinished(() => Promise.all([hub.stop(), ksef.close()]).then(() => undefined));
  const firm = ['--nip', NIP, '--name', 'Próbna', '--regime', 'kpir', '--start', '2026-01-01'];
  await on('office', 'init', ...firm, '--address', 'ul. Długa 5, 80-827 Gdańsk');
  await on('office', 'sync', 'enable', '--hub', hub.url);
  await on('shop', 'sync', 'join', await on('office', 'sync', 'invite'));
  await prepare({ folder: at('office') }, async (execute, host) => {
    const buyer = unwrap(await execute('saveCounterparty', { ...BUYER, taxId: BUYER.nip }));
    await execute('saveKsefRules', { scope: 'all' });
    const lines = [{ name: 'Usługa', quantity: '1', price: '100', rate: '23' }];
    const issueDate = localDate(new Date());
    unwrap(await execute('issueInvoice', { counterpartyId: buyer.id, issueDate, lines }));
    await ksef.connect(host, (await host.listCompanies())[0]!.id, NIP);
  });
  await on('office', 'send', '--all');
  await buy('office', 'F/1');
  for (const desk of ['office', 'shop']) await on(desk, 'sync');
  await on('shop', 'backup', at('archive'));
  await on('new', 'restore', at('archive'));

  const { bytes, ksefNumber } = ksef.invoices[0]!;
  expect(await readFile(await on('new', 'export', 'fa3', '--out', at('fa3')))).toEqual(bytes);
  const [company = ''] = await readdir(at('new/companies'));
  const folder = at(`new/companies/${company}/attachments`);
  const files = await Promise.all(
    (await readdir(folder)).map((name) => readFile(join(folder, name), 'utf8')),
  );
  expect(files).toContain(eInvoiceXml({ number: 'F/1' }));
  expect(files).toContainEqual(expect.stringContaining(ksefNumber));
}, 120_000);
