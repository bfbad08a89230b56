/** The test's own process holds the folder, as an open window would. */
import { appendFile, readdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { extractText } from 'unpdf';
import { expect, test } from 'vitest';
import { line, openFirm, temporaryFolder } from '../support/books';
import { outputOf, rachuba, spawnRachuba } from '../support/cli';
import { openPrintingFirm } from '../support/prints';

/** 1 000,00 at 23% in October, and 200,00 at 8% sold in November but invoiced in December. */
async function firmWithSales() {
  const firm = await openFirm();
  const counterpartyId = firm.customerId;
  const first = await firm.run('issueInvoice', {
    counterpartyId,
    issueDate: '2026-10-05',
    lines: [line('2', '500')],
  });
  await firm.run('issueInvoice', {
    counterpartyId,
    issueDate: '2026-12-02',
    saleDate: '2026-11-30',
    lines: [line('1', '200', '8')],
  });
  return { ...firm, firstId: first.id, data: ['--data', firm.folder] };
}

async function textOf(path: string) {
  return (await extractText(new Uint8Array(await readFile(path)), { mergePages: true })).text;
}

test('while another process holds the folder, writers refuse and readers work', async () => {
  const { data } = await firmWithSales();
  for (const writer of ['demo', 'init --nip 3333333333 --name A --regime kpir', '--no-open']) {
    expect(await rachuba(...data, ...writer.split(' '))).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('in use by another Rachuba process'),
    });
  }
  const register = JSON.parse(await outputOf('report', 'vat-sales', ...data, '--format', 'json'));
  expect(register.totals).toMatchObject({ net: '1200.00', vat: '246.00', gross: '1446.00' });
  expect(await outputOf('verify', ...data)).toContain('Documents checked: 2.');
});

test('a report takes a period, filters, an order and an account', async () => {
  const { data } = await firmWithSales();
  async function rows(flags: string) {
    const json = await outputOf('report', ...flags.split(' '), ...data, '--format', 'json');
    return JSON.parse(json).rows;
  }
  expect(await rows('vat-sales --to 31.10.2026')).toMatchObject([{ gross: '1230.00' }]);
  expect(await rows('vat-sales --filter rate=8')).toMatchObject([{ gross: '216.00' }]);
  expect(await rows('sales --search FV/1/12')).toMatchObject([{ gross: '216.00' }]);
  expect(await rows('sales --sort net --descending')).toMatchObject([
    { net: '1000.00' },
    { net: '200.00' },
  ]);
  expect((await rows('account-card --account 201')).at(-1).balance).toBe('1446.00');
  expect((await rachuba('report', 'sales', ...data, '--filter', 'state=paid')).status).toBe(2);
});

test('--out picks the format by its extension, and can never overwrite a journal', async () => {
  const { data, journalPath } = await firmWithSales();
  const out = join(await temporaryFolder(), 'new folder', 'register.pdf');
  expect(await outputOf('report', 'vat-sales', ...data, '--out', out)).toBe('');
  expect(await textOf(out)).toContain('FV/1/10/2026');

  const journal = await readFile(journalPath);
  expect((await rachuba('export', 'journal', ...data, '--out', journalPath)).status).toBe(1);
  expect(await readFile(journalPath)).toEqual(journal);
  expect((await rachuba('export', 'journal', ...data, '--out', dirname(out))).status).toBe(1);
});

test('export journal goes by the dates of postings, not of issue', async () => {
  const { data } = await firmWithSales();
  const out = join(await temporaryFolder(), 'november.journal');
  await outputOf(
    'export',
    'journal',
    ...data,
    '--from=2026-11-01',
    '--to=2026-11-30',
    '--out',
    out,
  );
  const november = await readFile(out, 'utf8');
  expect(november).toContain('2026-11-30 (FV/1/12/2026)');
  expect(november).toContain('-200.00 PLN');
  expect(november).not.toContain('FV/1/10/2026');
});

test('export pdf writes each invoice and correction of the period, in Polish', async () => {
  const { data, run, firstId } = await firmWithSales();
  await run('correctInvoice', {
    correctedId: firstId,
    issueDate: '2026-12-10',
    reason: 'Zwrot jednej sztuki',
    lines: [line('1', '500')],
  });
  const out = join(await temporaryFolder(), 'invoices');
  const listed = await outputOf('export', 'pdf', ...data, '--from', '2026-12-01', '--out', out);
  const paths = listed.trim().split('\n');
  expect(await readdir(out)).toHaveLength(2);
  expect(paths[0]).toBe(join(out, 'FV_1_12_2026.pdf'));
  expect(await textOf(paths[0]!)).toContain('216,00');
  expect(await textOf(paths[1]!)).toContain('Zwrot jednej sztuki');
});

test('export fa3 writes a file for each invoice of the period', async () => {
  const { data } = await firmWithSales();
  const out = await temporaryFolder();
  const listed = await outputOf('export', 'fa3', ...data, '--to', '2026-10-31', '--out', out);
  expect(listed).toBe(`${join(out, 'FV_1_10_2026.xml')}\n`);
  expect(await readFile(listed.trim(), 'utf8')).toContain('<P_15>1230.00</P_15>');
});

test('export pdf follows the counterparty’s language, and adds farmers’ invoices if asked', async () => {
  const { folder, meet, sell, buy } = await openPrintingFirm();
  await sell({ counterpartyId: await meet('german') });
  await buy();
  await buy({
    procedure: 'farmer',
    counterpartyId: await meet('farmer'),
    lines: [line('1', '100')],
  });
  const exported = async (...flags: string[]) => {
    const listed = await outputOf(
      'export',
      'pdf',
      '--data',
      folder,
      '--out',
      await temporaryFolder(),
      ...flags,
    );
    return Promise.all(listed.trim().split('\n').map(textOf));
  };

  expect(await exported()).toEqual([expect.stringContaining('Rechnungsdatum')]);
  expect(await exported('--print-language', 'pl-fr', '--issued-as-buyer')).toEqual([
    expect.stringContaining('Net à payer'),
    expect.stringContaining('Faktura VAT RR'),
  ]);
});

test('a reader that stops listening is no failure', async () => {
  const { data } = await firmWithSales();
  const { child, finished } = spawnRachuba(['export', 'journal', ...data]);
  child.stdout.destroy();
  expect(await finished).toMatchObject({ status: 0, stderr: '' });
});

test('a half-written record is reported, and set aside once the folder is free', async () => {
  const { data, journalPath, services } = await firmWithSales();
  const whole = await readFile(journalPath, 'utf8');
  await appendFile(journalPath, '{"hash":"12');
  const whileHeld = await rachuba('verify', ...data);
  expect(whileHeld).toMatchObject({ status: 0, stderr: expect.stringContaining('left out') });
  expect(await readFile(journalPath, 'utf8')).toBe(`${whole}{"hash":"12`);

  await services.close();
  const { status, stderr } = await rachuba('verify', ...data);
  expect(status).toBe(0);
  expect(await readFile(/set aside in (.*)\./.exec(stderr)![1]!, 'utf8')).toBe('{"hash":"12');
  expect(await readFile(journalPath, 'utf8')).toBe(whole);
});

test('damage earlier in the journal stops every command, and nothing is changed', async () => {
  const { data, journalPath, services } = await firmWithSales();
  await services.close();
  const damaged = (await readFile(journalPath, 'utf8')).replace('Odbiorca', 'Odbiorcy');
  await writeFile(journalPath, damaged);
  for (const command of [['verify'], ['report', 'sales'], ['export', 'journal']]) {
    expect(await rachuba(...command, ...data)).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(`${journalPath}, line 2`),
    });
  }
  expect(await readFile(journalPath, 'utf8')).toBe(damaged);
});
