import { daysBetween, type CalendarDate } from '#shared/core/dates';
import { formatMoney, HOME_CURRENCY, type Amount } from '#shared/core/money';
import { phrase, phraseBy, type Phrase } from '#shared/core/phrase';
import { fold, matchesAll } from '#shared/core/text';
import type { Label, Layout, Row, Summary } from '#shared/formats/report/model';
import { progress } from '../progress';
import { column, COLUMNS, DATA_ONLY, filter, kindLabel } from '../reports/columns';
import { daybookSource, listSource, selectionOf, type Report } from '../reports/source';
import { sumsWithCount } from '../store/daybook';
import { sumEntries } from '../store/daybook-reading';
import { addSums, amountIn, type Sums } from '../store/totals';
import { isDebt, openItemBook, sideOf, type OpenItemEntry } from './books';
import { readOpenItemsOn } from './queries';

const SIDES = {
  receivable: phrase('Należności', 'Receivables'),
  payable: phrase('Zobowiązania', 'Payables'),
};

const layout: Layout = {
  title: phrase('Rozrachunki', 'Open items'),
  period: 'as-of',
  columns: [
    COLUMNS.number,
    COLUMNS.kind,
    COLUMNS.counterparty,
    COLUMNS.taxId,
    COLUMNS.issued,
    COLUMNS.due,
    column('delay', 'label', phrase('Po terminie', 'Overdue by'), { width: 12 }),
    column('homeAmount', 'amount', phrase('Kwota', 'Amount')),
    column('homeOpen', 'amount', phrase('Pozostało', 'Open')),
    COLUMNS.currency,
    column('amount', 'amount', phrase('Kwota w walucie', 'Amount in currency'), DATA_ONLY),
    column('open', 'amount', phrase('Pozostało w walucie', 'Open in currency'), DATA_ONLY),
  ],
  filters: [
    filter('side', phrase('Należności i zobowiązania', 'Receivables and payables'), SIDES),
    filter('status', phrase('Każdy termin', 'Any due date'), {
      overdue: phrase('Po terminie', 'Overdue'),
      current: phrase('W terminie', 'Not overdue'),
    }),
  ],
};

function daysLate(entry: OpenItemEntry, day: CalendarDate): number {
  return isDebt(entry) ? Math.max(0, daysBetween(entry.date, day)) : 0;
}

function delayLabel(days: number): Label | null {
  if (days === 0) return null;
  const words = days === 1 ? phrase('1 dzień', '1 day') : phrase(`${days} dni`, `${days} days`);
  return { ...words, code: String(days), tone: 'bad' };
}

function instalmentName({ position, count }: NonNullable<OpenItemEntry['instalment']>): Phrase {
  return phrase(`Rata ${position} z ${count}`, `Instalment ${position} of ${count}`);
}

function toRow(entry: OpenItemEntry, day: CalendarDate): Row {
  const { number, taxId, amount, open, foreign, instalment } = entry;
  const inCurrency = (value: Amount): Phrase =>
    phraseBy((language) => formatMoney(value, language, foreign?.currency));
  return {
    id: entry.id,
    link: { to: 'document', id: entry.documentId },
    ...((foreign ?? instalment) && {
      hints: {
        ...(instalment && { number: instalmentName(instalment) }),
        ...(foreign && {
          homeAmount: inCurrency(foreign.amount),
          homeOpen: inCurrency(foreign.open),
        }),
      },
    }),
    cells: {
      number,
      kind: kindLabel(entry.kind),
      counterparty: entry.party,
      taxId,
      issued: entry.issueDate,
      due: entry.date,
      delay: delayLabel(daysLate(entry, day)),
      homeAmount: amount,
      homeOpen: open,
      currency: foreign?.currency ?? HOME_CURRENCY,
      amount: foreign?.amount ?? amount,
      open: foreign?.open ?? open,
    },
  };
}

/** Every total is in PLN, those of the columns in each item's own currency included. */
function summaryOf(sums: Sums): Summary {
  const [amount, open] = [amountIn(sums, 'amount'), amountIn(sums, 'open')];
  const figures = Object.entries(SIDES).map(([side, title]) => ({
    title,
    amounts: [{ title: null, amount: amountIn(sums, side) }],
  }));
  return {
    count: sums['count'] ?? 0,
    totals: { amount, open, homeAmount: amount, homeOpen: open },
    figures,
  };
}

/** Receivables are positive and payables negative. With a date, later payments are ignored. */
export const openItemsReport: Report = {
  title: layout.title,
  async open({ store, today }, query) {
    const day = query.to ?? today;
    const { side, status } = query.filters ?? {};
    const { terms = [], partyIds } = selectionOf(query);
    const test = (entry: OpenItemEntry): boolean =>
      (!side || sideOf(entry) === side) &&
      (!status || daysLate(entry, day) > 0 === (status === 'overdue'));
    const rowOf = (entry: OpenItemEntry): Row => toRow(entry, day);
    if (query.to === undefined) {
      const selection = { terms, partyIds, test: side || status ? test : undefined };
      const source = daybookSource(store, {
        layout,
        book: openItemBook,
        selection,
        toRow: rowOf,
        totalled: [],
      });
      return {
        ...source,
        summary: async () => summaryOf(await sumEntries(store, openItemBook, selection)),
      };
    }

    const all = await store.derive(
      'open items on a day',
      progress,
      () => readOpenItemsOn(store, day),
      day,
    );
    const entries = all.filter(
      (entry) =>
        test(entry) &&
        (partyIds?.includes(entry.partyId ?? '') ?? true) &&
        (terms.length === 0 || matchesAll(fold(openItemBook.searchText(entry)), terms)),
    );
    const sums = (): Sums =>
      entries.reduce<Sums>((sum, entry) => addSums(sum, sumsWithCount(openItemBook, entry)), {});
    return { ...listSource(layout, entries, rowOf), summary: async () => summaryOf(sums()) };
  },
};
