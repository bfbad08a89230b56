import { expect, test } from 'vitest';
import { line } from '../../../test/support/books';
import { itemOf, openTradingFirm } from '../../../test/support/firm';
import { openMoneyFirm } from '../../../test/support/money-firm';
import { contentOf } from '../../../test/support/stores';
import { IN_EUR, openWideFirm } from '../../../test/support/wide-firm';
import type { Storage } from '../store/storage';
import { createMemoryStorage } from '../store/memory-storage';
import { createStore } from '../store/store';
import { verifyBooks } from './verify';

type Content = Awaited<ReturnType<typeof contentOf>>;

/** Finds the pack and the slot in which a table holds a document's value. */
function finderIn(content: Content) {
  const packs = Object.entries(content['documents']!);
  return (table: 'documents' | 'standings', number: string) => {
    for (const [key, pack] of packs) {
      const slot = Object.keys(pack).find((one) => pack[one].document.number === number);
      if (slot) return [content[table]![key], slot] as const;
    }
    throw new Error(`No document ${number}`);
  };
}

type Harm = (books: ReturnType<typeof partsOf>) => unknown;

async function verifyAfter(harm: Harm, invoices = 3) {
  const { sell, correct, buy, pay, cancel, storage, findings } = await openTradingFirm();
  const invoice = await sell();
  for (let count = 1; count < invoices; count++) await sell();
  await pay({ amount: '100', settles: [{ itemId: itemOf(invoice) }] });
  await correct(await sell());
  await buy();
  await cancel(await buy());
  expect(await findings()).toEqual([]);
  return verifyHarmed(storage, harm);
}

async function verifyHarmed(storage: Storage, harm: Harm) {
  // Through text, because a document and its standing share objects that must be harmed apart.
  const content: Content = JSON.parse(JSON.stringify(await contentOf(storage)));
  harm(partsOf(content));
  const harmed = createMemoryStorage();
  const tables = Object.entries(content);
  await harmed.write(new Map(tables.map(([name, rows]) => [name, new Map(Object.entries(rows))])));
  return verifyBooks({ store: createStore(harmed), today: '2026-12-20', deviceId: 'desk' });
}

function partsOf(content: Content) {
  const find = finderIn(content);
  const valueOf = (table: 'documents' | 'standings', symbol: string) => {
    const [pack, slot] = find(table, `${symbol}/12/2026`);
    return pack[slot];
  };
  return {
    tables: content as any,
    document: (symbol: string) => valueOf('documents', symbol).document,
    standing: (symbol: string) => valueOf('standings', symbol),
    day: (book: string, date = '2026-12-20') => content['daybookDays']![`${book}|${date}`],
    month: (book: string) => content['monthTotals']![`${book}|2026-12`],
    lose: (table: 'documents' | 'standings', symbol: string) => {
      const [pack, slot] = find(table, `${symbol}/12/2026`);
      delete pack[slot];
    },
  };
}

test('sound books have no findings', async () => {
  expect(await verifyAfter(() => undefined)).toMatchObject({ documents: 9, findings: [] });
});

const SERIES = 'Series FV/{N}/{MM}/{RRRR}, 2026-12';
const ENTRIES = 'the entries differ from the documents';
const TOTALS = 'the totals differ from the documents';
const LINK = 'a settlement or link does not agree with the other document';

// prettier-ignore
test.each<[string, Harm]>([
  [`${SERIES}: a gap in the numbers (2)`, ({ lose }) => lose('documents', 'FV/2')],
  [`${SERIES}: a gap in the numbers (1)`, ({ lose }) => lose('documents', 'FV/1')],
  [`${SERIES}: the counter does not stand at the last document`, ({ lose }) => lose('documents', 'FV/4')],
  [`${SERIES}: number 2 is out of turn`, ({ document }) => (document('FV/3').numbering.counter = 2)],
  ['Document FV/2/12/2026: this number was given out twice', ({ document }) => (document('FK/1').number = 'FV/2/12/2026')],
  ['Document FV/2/12/2026: its number does not fit its series', ({ document }) => (document('FV/2').issueDate = '2026-11-20')],
  ['Document FV/2/12/2026: its debits and credits are not equal', ({ document }) => document('FV/2').effects.postings[1].amount++],
  ['Document FV/2/12/2026: its VAT rows differ from its postings', ({ document }) => (document('FV/2').effects.vatRows[0].date = '2026-11-30')],
  ['Document FV/2/12/2026: its open items differ from its postings', ({ document }) => document('FV/2').effects.openItems[0].amount++],
  ['Document FV/2/12/2026: its totals differ from what was booked', ({ document }) => document('FV/2').effects.vatRows[0].net++],
  ['Document ZK/1/12/2026: its totals differ from what was booked', ({ document }) => document('ZK/1').totals[0].gross++],
  ['Document OB/1/12/2026: its totals differ from what was booked', ({ document }) => document('OB/1').amount++],
  ['Document AN/1/12/2026: it does not undo the voided document', ({ document }) => (document('AN/1').effects.postings[0].account = '401')],
  ['Document FV/1/12/2026: account 700 is not in the chart', ({ tables }) => delete tables.accounts['700']],
  ['Document FV/2/12/2026: its state of settlement is missing', ({ lose }) => lose('standings', 'FV/2')],
  ['Document FV/2/12/2026: its stored open items differ', ({ standing }) => (standing('FV/2').items = [])],
  ['Document OB/1/12/2026: more is settled than it amounts to', ({ standing }) => standing('OB/1').allocations[0].amount += 101],
  [`Document FV/1/12/2026: ${LINK}`, ({ standing }) => (standing('OB/1').allocations = [])],
  [`Document FK/1/12/2026: ${LINK}`, ({ standing }) => (standing('FV/4').followers = [])],
  [`Sales list, 20.12.2026: ${ENTRIES}`, ({ day }) => day('sales')[0].open++],
  [`Purchase list, 20.12.2026: ${ENTRIES}`, ({ day }) => delete day('purchases')[1].voided],
  [`Payment list, 20.12.2026: ${ENTRIES}`, ({ tables }) => delete tables.daybookDays['payments|2026-12-20']],
  [`Sales VAT register, 20.12.2026: ${ENTRIES}`, ({ day }) => day('vat-sales').pop()],
  [`Account 700, 20.12.2026: ${ENTRIES}`, ({ day }) => [day('account 700')[0].credit++, day('account 700')[1].credit--]],
  [`Account 999, 01.12.2026: ${ENTRIES}`, ({ tables, day }) => (tables.daybookDays['account 999|2026-12-01'] = day('account 700'))],
  [`Open items, 03.01.2027: ${ENTRIES}`, ({ day }) => day('open-items', '2027-01-03').shift()],
  [`Settlement history, 20.12.2026: ${ENTRIES}`, ({ day }) => day('settlements').pop()],
  ['Sales list, 20.12.2026: the search index is out of date', ({ tables }) => delete tables.searchTexts['sales|2026-12-20']],
  [`Sales list, December 2026: ${TOTALS}`, ({ month }) => month('sales').sums.net++],
  [`Account 201, December 2026: ${TOTALS}`, ({ month }) => month('turnover').days['2026-12-20']['debit 201']++],
  [`Purchase list, December 2026: ${TOTALS}`, ({ tables }) => delete tables.monthTotals['purchases|2026-12']],
  [`Payment list, December 2026: ${TOTALS}`, ({ tables }) => tables.monthLists.payments.push('2026-12')],
  ['Purchase VAT register, December 2026: there is a difference of 0.01\u00a0PLN from account 221-02', ({ month }) => month('vat-purchases').sums.vat++],
  ['Open items: there is a difference of 0.01\u00a0PLN from account 202', ({ month }) => month('turnover').sums['credit 202']++],
])('finds "%s"', async (finding, harm) => {
  const { findings } = await verifyAfter(harm);
  expect(findings.map(({ en }) => en)).toContain(`${finding}.`);
});

// prettier-ignore
test.each<[string, Harm]>([
  ['Document FV/1/12/2026: its totals differ from what was booked', ({ document }) => document('FV/1').effects.openItems[0].foreign.amount++],
  ['Document FV/1/12/2026: its stored open items differ', ({ standing }) => (standing('FV/1').items[0].foreign.rate = '5')],
  ['Document RR/1/12/2026: its stored open items differ', ({ standing }) => standing('RR/1').items[0].heldVat[0].vat++],
  [`Document OB/1/12/2026: ${LINK}`, ({ standing }) => standing('OB/1').allocations[0].foreign++],
  [`Sales VAT register, 20.12.2026: ${ENTRIES}`, ({ document }) => document('FV/1').effects.vatRows[0].net++],
])('among special documents, finds "%s"', async (finding, harm) => {
  const { sell, buy, payFor, ids, storage, findings: sound } = await openWideFirm();
  await payFor(await sell(IN_EUR), { currency: 'EUR', exchangeRate: { value: '4' }, amount: '100' });
  await buy({ counterpartyId: ids.farmer, procedure: 'farmer', lines: [line('1', '100')] });
  expect(await sound()).toEqual([]);
  const { findings } = await verifyHarmed(storage, harm);
  expect(findings.map(({ en }) => en)).toContain(`${finding}.`);
});

// prettier-ignore
test.each<[string, Harm]>([
  ['Document RK2/1/12/2026: its totals differ from what was booked', ({ document }) => document('RK2/1').lines[0].home++],
  ['Document RK2/1/12/2026: its lines differ from the entries', ({ document }) => (document('RK2/1').lines[0].document.id = 'other')],
  ['Document RK2/1/12/2026: its balance differs from the entries', ({ document }) => (document('KW2/1').issueDate = '2026-12-11')],
  ['Document RKW/1/12/2026: its balance differs from the entries', ({ document }) => document('RKW/1').closing[0].home++],
  ['Document KP2/1/12/2026: its currency is not its account’s', ({ document }) => (document('KP2/1').currency = 'USD')],
  ['cash EUR, 02.12.2026: the till is below zero', ({ document }) => (document('KP2/1').issueDate = '2026-12-03')],
  [`Payment list, December 2026: ${TOTALS}`, ({ month, document }) => month('payments').sums[`amount ${document('RK2/1').account.id}`]++],
])('in a closed till, finds "%s"', async (finding, harm) => {
  const { enter, euroTillId, run, close, storage } = await openMoneyFirm();
  await enter(euroTillId, '12-01', '200', '4.23');
  await enter(euroTillId, '12-02', '-120', '4.20');
  await run('bookFifoDifferences', { moneyAccountId: euroTillId, to: '2026-12-10' });
  await close(euroTillId, '12-01', '12-10');
  const { findings } = await verifyHarmed(storage, harm);
  expect(findings.map(({ en }) => en)).toContain(`${finding}.`);
});

test('findings are capped, and the rest counted', async () => {
  const { findings } = await verifyAfter(({ tables }) => delete tables.accounts['700'], 58);
  expect(findings).toHaveLength(51);
  expect(findings[0]?.pl).toMatch(/^Dokument F.*: konta 700 nie ma w planie kont\.$/);
  expect(findings.at(-1)?.en).toBe('Further findings: 10.');
});
