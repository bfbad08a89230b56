import { readdir, readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { unwrap } from '#shared/core/result';
import { JOURNAL_START } from '#shared/formats/journal/change';
import type { Host } from '#shared/host';
import { COMPANY_ID, line, openDesk, problems } from '../../test/support/books';
import { SAMPLE_COMPANY, SAMPLE_CUSTOMER, TODAY } from '../../test/support/books';
import { createHostCall } from './host-calls';

test.each(['format', 'constructor', '__proto__', 7])('%j is not a method', async (method) => {
  const call = createHostCall((await openDesk()).host);
  expect(problems(await call(method, []))).toEqual(['unknown-call']);
});

test.each([
  ['describe', ['extra']],
  ['describe', undefined],
  ['openJournal', ['../elsewhere']],
  ['readJournal', [COMPANY_ID, 'desk', { ...JOURNAL_START, offset: -1 }]],
  ['appendJournal', [COMPANY_ID, JOURNAL_START, [{ format: 1 }]]],
  ['savePreferences', [{ language: 'de' }]],
  ['saveDraft', [COMPANY_ID, { id: 'draft' }]],
  ['saveAttachment', [COMPANY_ID, 'not base64!']],
  ['readAttachment', [COMPANY_ID, 'label']],
])('%s refuses %j and writes nothing', async (method, parameters) => {
  const { host, folder } = await openDesk();
  expect(problems(await createHostCall(host)(method, parameters))).toEqual(['invalid-call']);
  expect(await readdir(folder)).toEqual([]);
});

test('changes reach the journal exactly as the books made them', async () => {
  const { host, open, journalPath } = await openDesk();
  const call = createHostCall(host);
  const sent: { facts: unknown }[] = [];
  const appendJournal: Host['appendJournal'] = async (...parameters) => {
    sent.push(...parameters[2]);
    return unwrap(await call('appendJournal', JSON.parse(JSON.stringify(parameters)))) as never;
  };
  const books = await open({ host: { ...host, appendJournal } });
  unwrap(await books.execute('createCompany', SAMPLE_COMPANY));
  const counterpartyId = unwrap(await books.execute('saveCounterparty', SAMPLE_CUSTOMER)).id;
  const invoice = { counterpartyId, issueDate: TODAY, lines: [line('1', '100')] };
  unwrap(await books.execute('issueInvoice', invoice, { accepted: 'all' }));

  const journal = await readFile(journalPath, 'utf8');
  expect(sent).toHaveLength(3);
  for (const { facts } of sent) expect(journal).toContain(JSON.stringify(facts));
});

test("a service's refusal comes back as a result", async () => {
  const call = createHostCall((await openDesk()).host);
  const elsewhere = { sequence: 1, hash: 'a'.repeat(64), offset: 10 };
  const result = await call('appendJournal', [COMPANY_ID, elsewhere, []]);
  expect(problems(result)).toEqual(['journal-moved-on']);
});
