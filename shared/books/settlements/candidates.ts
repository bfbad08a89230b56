/** Counterparties with something open on both sides, to be settled or set off. */
import { groupBy } from '#shared/core/collections';
import type { Id } from '#shared/core/ids';
import { negate, smaller, sumOf, ZERO, type Amount } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { compareExactly, fold, matchesAll, searchTerms } from '#shared/core/text';
import type { Counterparty } from '#shared/domain/counterparties/counterparty';
import type { Layout, Row } from '#shared/formats/report/model';
import { groupByCounterparty } from '../debts/items';
import { progress } from '../progress';
import { column, COLUMNS, filter } from '../reports/columns';
import { listSource, type Report } from '../reports/source';
import { readEntries } from '../store/daybook-reading';
import type { Reader } from '../store/table';
import { openItemBook, type OpenItemEntry } from './books';

const WAYS = {
  settling: phrase('Rozliczenie wpłat i korekt', 'Settling within an account'),
  setOff: phrase('Kompensata', 'Set-off'),
};

interface Candidate {
  readonly way: keyof typeof WAYS;
  readonly counterparty: Counterparty;
  readonly debit: Amount;
  readonly credit: Amount;
}

const layout: Layout = {
  title: phrase('Do rozliczenia', 'To be settled'),
  period: 'none',
  columns: [
    COLUMNS.counterparty,
    COLUMNS.taxId,
    column('way', 'label', phrase('Sposób', 'How'), { width: 26 }),
    column('debit', 'amount', phrase('Wn', 'Debit')),
    column('credit', 'amount', phrase('Ma', 'Credit')),
    column('possible', 'amount', phrase('Można rozliczyć', 'Can be settled'), { width: 15 }),
  ],
  filters: [filter('way', phrase('Każdy sposób', 'Either way'), WAYS)],
};

function sidesOf(amounts: readonly Amount[]): Pick<Candidate, 'debit' | 'credit'> {
  return {
    debit: sumOf(amounts, (amount) => (amount > 0 ? amount : ZERO)),
    credit: sumOf(amounts, (amount) => (amount < 0 ? negate(amount) : ZERO)),
  };
}

function possible({ debit, credit }: Pick<Candidate, 'debit' | 'credit'>): Amount {
  return smaller(debit, credit);
}

/** Within an account items are settled. Only the accounts' balances are left for a set-off. */
function candidatesOf(counterparty: Counterparty, entries: readonly OpenItemEntry[]): Candidate[] {
  const accounts = [...groupBy(entries, ({ account }) => account).values()].map((own) =>
    own.map(({ open }) => open),
  );
  const within = accounts.map(sidesOf).filter((sides) => possible(sides) > 0);
  const settling = {
    debit: sumOf(within, ({ debit }) => debit),
    credit: sumOf(within, ({ credit }) => credit),
  };
  const setOff = sidesOf(accounts.map((opens) => sumOf(opens, (open) => open)));
  const both: Candidate[] = [
    { way: 'settling', counterparty, ...settling },
    { way: 'setOff', counterparty, ...setOff },
  ];
  return both.filter((candidate) => possible(candidate) > 0);
}

async function readCandidates(reader: Reader): Promise<Candidate[]> {
  const entries = await readEntries(reader, openItemBook, {});
  const groups = await groupByCounterparty(reader, entries, ({ partyId }): Id => partyId ?? '');
  return groups
    .flatMap(({ counterparty, values }) => candidatesOf(counterparty, values))
    .sort(
      (left, right) =>
        possible(right) - possible(left) ||
        compareExactly(left.counterparty.id, right.counterparty.id),
    );
}

function toRow(candidate: Candidate): Row {
  const { way, counterparty, debit, credit } = candidate;
  return {
    id: `${way} ${counterparty.id}`,
    link: { to: way, id: counterparty.id },
    cells: {
      counterparty: counterparty.name,
      taxId: counterparty.taxId,
      way: { ...WAYS[way], code: way },
      debit,
      credit,
      possible: possible(candidate),
    },
  };
}

export const settlementCandidatesReport: Report = {
  title: layout.title,
  async open({ store }, { search = '', filters }) {
    const all = await store.derive('settlement candidates', progress, () => readCandidates(store));
    const terms = searchTerms(search);
    const wanted = all.filter(
      ({ way, counterparty: { name, taxId } }) =>
        way === (filters?.['way'] || way) && matchesAll(fold(`${name} ${taxId}`), terms),
    );
    return listSource(layout, wanted, toRow, ['possible']);
  },
};
