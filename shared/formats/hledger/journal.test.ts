import { expect, test } from 'vitest';
import { line, openFirm } from '../../../test/support/books';
import { hledgerTransactions } from './journal';

test('a document gives one transaction for each day of the period that it posts on', async () => {
  const { run, view, customerId } = await openFirm();
  const { id } = await run('issueInvoice', {
    counterpartyId: customerId,
    issueDate: '2026-11-30',
    saleDate: '2026-12-02',
    lines: [line('1', '1000')],
  });
  const { document } = await view(id);
  const days = (text: string) => text.match(/^\S+/gm);

  expect(days(hledgerTransactions(document, {}))).toEqual(['2026-11-30', '2026-12-02']);
  expect(days(hledgerTransactions(document, { from: '2026-12-01' }))).toEqual(['2026-12-02']);
  expect(hledgerTransactions(document, { to: '2026-11-29' })).toBe('');
});

test('the user’s text stays inside the heading, in ASCII', async () => {
  const { run, view, customerId } = await openFirm();
  const { id } = await run('issueInvoice', {
    counterpartyId: customerId,
    issueDate: '2026-12-01',
    lines: [line('1', '1000')],
  });
  const { document } = await view(id);
  const name = `* (a)  ; [2020-01-01] | Łódź Я\n    999  1 PLN`;
  const party = { ...document.party!, name };

  expect(hledgerTransactions({ ...document, number: 'FV (1);', party }, {})).toBe(
    [
      '2026-12-01 (FV [1]) * (a) [2020-01-01] Lodz ? 999 1 PLN',
      '    201  1230.00 PLN',
      '    700  -1000.00 PLN',
      '    221-01  -230.00 PLN',
      '\n',
    ].join('\n'),
  );
});
