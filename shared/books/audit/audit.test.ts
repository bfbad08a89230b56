import { expect, test } from 'vitest';
import { hundredths } from '#shared/core/money';
import { unwrap } from '#shared/core/result';
import type { TrailRequest } from '#shared/domain/audit/trail';
import type { Cell, ReportQuery } from '#shared/formats/report/model';
import { line, openFirm, SAMPLE_CUSTOMER, TODAY } from '../../../test/support/books';
import { openFirmWithUsers } from '../../../test/support/users';
import type { Books } from '../books';

const words = (cell: Cell | undefined) => (typeof cell === 'object' ? (cell?.en ?? '') : cell);

async function trail(books: Books, query: ReportQuery = {}) {
  const { rows } = await books.query('wholeReport', { report: 'audit', query });
  const keys = ['author', 'action', 'subject', 'field', 'before', 'after'];
  return { rows, lines: rows.map(({ cells }) => keys.map((key) => words(cells[key])).join('|')) };
}

test('it tells who issued, changed and voided what, newest first, with old and new values', async () => {
  const { books, become, customerId } = await openFirmWithUsers();
  const sale = {
    kind: 'pro-forma' as const,
    counterpartyId: customerId,
    issueDate: TODAY,
    lines: [line('1', '100')],
  };
  const { id } = unwrap(await books.execute('issueInvoice', sale, { accepted: 'all' }));
  await become({ name: 'Księgowa', role: 'bookkeeper' });
  const card = {
    ...SAMPLE_CUSTOMER,
    id: customerId,
    city: 'Radom',
    paymentMethod: 'cash' as const,
  };
  unwrap(await books.execute('saveCounterparty', card, { accepted: 'all' }));
  unwrap(
    await books.execute('voidDocument', { documentId: id, reason: 'Pomyłka' }, { accepted: 'all' }),
  );

  const { lines } = await trail(books, { filters: { author: 'Księgowa' } });
  expect(lines).toEqual([
    `Księgowa|Voided|PF/1/12/2026 · ${SAMPLE_CUSTOMER.name}|||Pomyłka`,
    `Księgowa|Changed|${SAMPLE_CUSTOMER.name}|City|Warszawa|Radom`,
    `Księgowa|Changed|${SAMPLE_CUSTOMER.name}|Payment method|–|Cash`,
    'Księgowa|Changed|Księgowa|Password|temporary|their own',
  ]);
  const found = await trail(books, { search: 'wlascicielka pf/1' });
  expect(found.rows.map(({ link, cells }) => [link, words(cells['desk'])])).toEqual([
    [{ to: 'document', id }, 'First desk'],
  ]);
  expect((await trail(books)).lines.join()).not.toMatch(/scrypt|[0-9a-v]{18}|undefined|object/);
});

test('other work gets its turn while a long period is opened and searched', async () => {
  const firm = await openFirm();
  const entries = Array.from({ length: 5000 }, (_, clock) => {
    const invoice = { id: 'a', number: `FV/${clock}/X`, party: 'Klient', gross: hundredths(100) };
    const subjects = [{ type: 'document', kind: 'pro-forma', ...invoice }] as const;
    return { device: 'a', clock, at: `${TODAY}T12:00:00.000Z`, author: 'test', subjects };
  });
  let turns = 0;
  const readAuditTrail = async (_: string, { end }: TrailRequest) => {
    setTimeout(() => turns++, 0);
    return { entries, offset: end };
  };
  const books = await firm.open({ host: { ...firm.host, readAuditTrail } });
  const { lines } = await trail(books, { search: 'FV/4321/X' });
  expect([turns, lines.length]).toEqual([1, 1]);
});

test('a period finds what was done with the clock put back, and what is done next', async () => {
  const firm = await openFirm();
  let moment = '2026-03-01T23:59:59';
  const books = await firm.open({ session: { ...firm.session, now: () => new Date(moment) } });
  const add = (name: string) => books.execute('saveItem', { name, rate: '23' });
  const march = async () =>
    (await trail(books, { from: '2026-03-01', to: '2026-03-01' })).rows.map(({ cells }) =>
      words(cells['subject']),
    );
  await add('Kreda ","at":"2026-12-20');
  moment = '2026-03-02T00:00:00';
  await add('Gąbka');
  expect(await march()).toEqual(['Kreda ","at":"2026-12-20']);
  moment = '2026-03-01T00:00:00';
  await add('Tablica');
  expect(await march()).toEqual(['Kreda ","at":"2026-12-20', 'Tablica']);
});
