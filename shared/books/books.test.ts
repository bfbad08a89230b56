import { readFile } from 'node:fs/promises';
import { describe, expect, test } from 'vitest';
import { line, openFirm } from '../../test/support/books';

describe('from an invoice to the ledger', () => {
  test('an invoice, its correction and a payment reach the register and the trial balance', async () => {
    const { run, report, view, customerId, bankId } = await openFirm();
    const lines = [line('2', '100,00', '23'), line('1', '50', '8')];
    const invoice = await run('issueInvoice', {
      counterpartyId: customerId,
      issueDate: '1.12.2026',
      lines,
    });
    const correction = await run('correctInvoice', {
      correctedId: invoice.id,
      issueDate: '2026-12-05',
      reason: 'Zwrot',
      lines: [line('1', '100', '23'), line('1', '50', '8')],
    });
    await run('recordPayment', {
      direction: 'in',
      purpose: 'customer',
      counterpartyId: customerId,
      moneyAccountId: bankId,
      date: '2026-12-10',
      amount: '77',
      settles: [{ itemId: `${invoice.id}:1` }],
    });

    expect([invoice.number, correction.number]).toEqual(['FV/1/12/2026', 'FK/1/12/2026']);
    // 246,00 + 54,00 invoiced, 123,00 taken back, 77,00 paid.
    expect((await view(invoice.id)).entry.open).toBe(100_00);
    expect((await report('vat-sales')).totals).toMatchObject({
      net: 150_00,
      vat: 27_00,
      gross: 177_00,
    });
    const balances = (await report('trial-balance')).rows.map(({ cells }) => [
      cells['account'],
      cells['balance'],
    ]);
    expect(balances).toEqual([
      ['130-01', 77_00],
      ['201', 100_00],
      ['221-01', -27_00],
      ['700', -150_00],
    ]);
  });
});

test('a rehearsal says whether a command would pass, and leaves no trace', async () => {
  const { books, run, report, customerId, journalPath } = await openFirm();
  const journal = await readFile(journalPath);
  const invoice = {
    counterpartyId: customerId,
    issueDate: '2026-12-01',
    lines: [line('1', '100')],
  };

  expect(await books.rehearse('issueInvoice', { ...invoice, lines: [] })).toBe(false);
  expect(await books.rehearse('issueInvoice', invoice)).toBe(true);

  expect(await readFile(journalPath)).toEqual(journal);
  expect((await report('trial-balance')).rows).toEqual([]);
  expect((await run('issueInvoice', invoice)).number).toBe('FV/1/12/2026');
  expect((await report('vat-sales')).totals).toMatchObject({ net: 100_00, vat: 23_00 });
});
