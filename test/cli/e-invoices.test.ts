import { readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../support/books';
import { outputOf, rachuba } from '../support/cli';
import { at23, correcting, eInvoiceXml } from '../support/e-invoices';

test('e-invoices are inspected, and imported once each in any order', async () => {
  const folder = await temporaryFolder();
  const data = ['--data', join(folder, 'data')];
  const files = {
    correction: eInvoiceXml({
      kind: 'KOR',
      number: 'K/1',
      totals: at23('-20', '-4.60', '-24.60'),
      rest: correcting('F/1', '2026-11-10'),
    }),
    invoice: eInvoiceXml(),
    sale: eInvoiceXml({ seller: '1111111111', buyer: '2222222222', number: 'S/1' }),
    foreign: eInvoiceXml({ buyer: '2222222222' }),
    euros: eInvoiceXml({ number: 'E/1', currency: 'EUR', totals: { P_13_7: '10', P_15: '10' } }),
    cut: eInvoiceXml().slice(0, 400),
  };
  const paths = Object.keys(files).map((name) => join(folder, `${name}.xml`));
  await Promise.all(Object.values(files).map((text, index) => writeFile(paths[index], text)));
  const [inspected] = await Promise.all([
    outputOf('inspect', paths[0], ...data),
    outputOf('init', '--nip', '1111111111', '--name', 'Próbna', '--regime', 'kpir', ...data),
  ]);
  expect(JSON.parse(inspected)).toMatchObject({
    type: 'invoice',
    kind: 'KOR',
    number: 'K/1',
    issued: '2026-11-10',
    currency: 'PLN',
    seller: { nip: '4444444444', name: 'Skład Żwiru Próbny' },
    buyer: { nip: '1111111111' },
    lines: [],
    gross: '-24.60',
    warnings: [],
  });

  expect(await outputOf('import', paths[1], '--dry-run', ...data)).toContain('→ ZK/1/11/2026');
  const first = await rachuba('import', ...paths, ...data);
  expect(first.status).toBe(1);
  expect(first.stdout).toMatch(/F\/1.*→ ZK\/1\/11[^]*sale S\/1[^]*K\/1.*→ ZK\/2\/11/);
  expect(first.stderr).toMatch(/another firm’s invoice[^]*cut off[^]*--rate EUR=[^]*3 of 6/);
  const kept = await readdir(join(folder, 'data'), { recursive: true });
  expect(kept.filter((path) => /[0-9a-f]{64}$/.test(path))).toHaveLength(3);

  const again = await outputOf('import', paths[1], paths[4], '--rate', 'EUR=4.2', ...data);
  expect(again).toContain('already in the books as ZK/1/11/2026');
  const [items] = await Promise.all([
    outputOf('report', 'open-items', '--to', '2099-01-01', '--format', 'json', ...data),
    outputOf('verify', ...data),
  ]);
  expect(JSON.parse(items).rows).toMatchObject([
    { number: 'F/1', open: '-98.40' },
    { number: 'S/1', open: '123.00' },
    { number: 'E/1', open: '-10.00', currency: 'EUR' },
  ]);
});
