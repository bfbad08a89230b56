import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { unwrap } from '#shared/core/result';
import { problems, SAMPLE_COMPANY, SAMPLE_CUSTOMER, TODAY } from '../../test/support/books';
import { openTradingFirm } from '../../test/support/firm';
import type { Right } from '#shared/domain/users/rights';
import type { CommandInput, CommandName } from './commands';

const RIGHTS: Right[] = ['configure', 'edit-records', 'sell', 'purchase', 'pay', 'void'];

test('each command needs its own right and no other', async () => {
  const { open, session, inputs } = await openTradingFirm();
  const commands: { [Name in CommandName]: [Right, CommandInput<Name>] } = {
    createCompany: ['configure', SAMPLE_COMPANY],
    updateCompany: ['configure', SAMPLE_COMPANY],
    saveMoneyAccount: ['configure', { kind: 'cash' }],
    saveSeries: ['configure', { kind: 'bank', mask: '{N}/{RR}', reset: 'yearly' }],
    saveVatRate: ['configure', { code: '19', validFrom: TODAY, source: 'Przykład' }],
    saveCounterparty: ['edit-records', SAMPLE_CUSTOMER],
    saveItem: ['edit-records', { name: 'Kreda', rate: '23' }],
    issueInvoice: ['sell', inputs.invoice()],
    correctInvoice: ['correct', inputs.correction('nothing')],
    recordPurchase: ['purchase', inputs.purchase()],
    recordPayment: ['pay', inputs.payment()],
    settleItems: ['pay', { itemId: 'one:1', otherItemId: 'other:1' }],
    voidDocument: ['void', { documentId: 'nothing', reason: 'Pomyłka' }],
  };
  for (const held of RIGHTS) {
    const books = await open({ session: { ...session, actor: { name: 'clerk', rights: [held] } } });
    for (const [name, [needed, input]] of Object.entries(commands)) {
      const stopped = problems(await books.execute(name as CommandName, input));
      expect([name, stopped.includes('not-allowed')]).toEqual([name, needed !== held]);
    }
  }
});

test('a command id issues once: repeated, side by side, and after reopening', async () => {
  const { books, open, inputs, report } = await openTradingFirm();
  const issue = (on: typeof books) =>
    on.execute('issueInvoice', inputs.invoice(), { commandId: 'draft' });
  const answers = await Promise.all([issue(books), issue(books), issue(books)]);
  answers.push(await issue(books), await issue(await open()));
  expect(answers.map((answer) => unwrap(answer).number)).toEqual(Array(5).fill('FV/1/12/2026'));
  expect((await report('sales')).count).toBe(1);
  expect(await books.query('doneCommands', { ids: ['drafu', 'draft'] })).toEqual(['draft']);
});

test('a command waits for each of its warnings to be accepted, under the same id', async () => {
  const { books, inputs } = await openTradingFirm();
  const input = inputs.invoice({ issueDate: '2026-12-21', saleDate: '2027-06-01' });
  const issue = (accepted: string[], commandId = 'draft') =>
    books.execute('issueInvoice', input, { commandId, accepted });
  expect(await issue(['date-in-future'])).toMatchObject({
    problems: [{ warning: true }, { warning: true }],
  });
  expect(problems(await issue([], 'Not an id'))).toEqual(['invalid-value@commandId']);
  expect(unwrap(await issue(['date-in-future', 'issued-too-early'])).number).toBe('FV/1/12/2026');
});

test('commands sent side by side take consecutive numbers', async () => {
  const { sell } = await openTradingFirm();
  const issued = await Promise.all(Array.from({ length: 40 }, () => sell()));
  expect(issued.map(({ number }) => number)).toEqual(issued.map((_, at) => `FV/${at + 1}/12/2026`));
});

test('a batch that throws leaves the journal, the store and the numbers as they were', async () => {
  const { books, sell, correct, inputs, journalPath, balances, findings } = await openTradingFirm();
  const invoice = await sell();
  const journal = await readFile(journalPath);
  const failing = books.batch(async (execute) => {
    unwrap(await execute('issueInvoice', inputs.invoice({ paidNow: true })));
    unwrap(await execute('correctInvoice', inputs.correction(invoice.id)));
    unwrap(await execute('recordPurchase', inputs.purchase()));
    throw new Error('stop');
  });
  await expect(failing).rejects.toThrow('stop');
  expect(await readFile(journalPath)).toEqual(journal);
  expect(await balances()).toEqual({ 201: 123_00, '221-01': -23_00, 700: -100_00 });
  expect(await findings()).toEqual([]);
  expect((await correct(invoice)).number).toBe('FK/1/12/2026');
});
