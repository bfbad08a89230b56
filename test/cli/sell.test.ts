import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { PrinterSimulator } from '../../electron/services/simulators/simulator';
import { temporaryFolder } from '../support/books';
import { outputOf, rachuba } from '../support/cli';
import { hostOnTcp } from '../support/printer-hosts';

const SALE = {
  id: 'Zamówienie #1042/A',
  lines: [{ name: 'Chleb żytni', quantity: '2', price: '6.49', vat: '5' }],
  payments: [{ method: 'cash', amount: '20.00' }],
};

test('sell works straight after init, and prints each id once through a pulled cable', async () => {
  const folder = await temporaryFolder();
  const data = ['--data', join(folder, 'data')];
  const printer = new PrinterSimulator('posnet');
  const hosted = await hostOnTcp(printer);
  onTestFinished(() => hosted.close());
  const flags = [
    ...data,
    '--protocol',
    'posnet',
    '--device',
    `tcp://127.0.0.1:${hosted.link.port}`,
  ];
  const sell = async (sale: object) => {
    await writeFile(join(folder, 'sale.json'), JSON.stringify(sale));
    return rachuba('sell', join(folder, 'sale.json'), ...flags);
  };
  await outputOf('init', ...data, '--nip', '1111111111', '--name', 'Próbna', '--regime', 'kpir');

  printer.after('trend', () => printer.cable.pull());
  expect(await sell(SALE)).toMatchObject({ status: 1, stdout: '' });
  printer.cable.plugIn();
  expect(await sell(SALE)).toMatchObject({ status: 0, stdout: expect.stringMatching(/^PA\/1\//) });
  expect(await sell({ ...SALE, buyerNip: '2222222222' })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('other content'),
  });
  expect(printer.commands.filter((name) => name === 'trend')).toHaveLength(1);

  await outputOf('till', 'daily-report', ...flags);
  const { totals } = JSON.parse(await outputOf('report', 'vat-sales', '--format', 'json', ...data));
  expect(totals).toMatchObject({ net: '12.36', vat: '0.62', gross: '12.98' });
});
