/** A report opens as a source of rows: a daybook read page by page, or a short list in memory. */
import type { Period } from '#shared/core/dates';
import { hundredths, sumOf, type Amount } from '#shared/core/money';
import type { Phrase } from '#shared/core/phrase';
import { searchTerms } from '#shared/core/text';
import type { Figure, Layout, ReportQuery, Row, Summary } from '#shared/formats/report/model';
import type { QueryContext } from '../query';
import { sumsWithCount, type Daybook, type Entry } from '../store/daybook';
import {
  readEntries,
  sumEntries,
  warmSearch,
  type Bookmark,
  type Selection,
} from '../store/daybook-reading';
import type { Reader } from '../store/table';
import { addSums, amountIn, type Sums } from '../store/totals';

/** Where the next page starts. Callers hand it back untouched. */
export type Cursor =
  { readonly offset: number } | { readonly after: Bookmark; readonly running: Sums };

export interface Page {
  readonly rows: readonly Row[];
  readonly next: Cursor | null;
}

export interface Source {
  readonly layout: Layout;
  page(limit: number, cursor?: Cursor): Promise<Page>;
  summary(): Promise<Summary>;
  /** Readies whatever a search will need. */
  warm?(): Promise<void>;
}

export interface Report {
  readonly title: Phrase;
  open(context: QueryContext, query: ReportQuery): Promise<Source>;
}

/** The parts of a query that every daybook understands. */
export function selectionOf({ from, to, search, filters }: ReportQuery): Selection<never> & Period {
  return {
    from,
    to,
    terms: searchTerms(search ?? ''),
    partyIds: filters?.['counterparty']?.split(','),
  };
}

interface DaybookSource<Listed extends Entry> {
  readonly layout: Layout;
  readonly book: Daybook<Listed>;
  readonly selection: Selection<Listed>;
  /** `running` sums every entry so far, this one included: it gives ordinals and balances. */
  readonly toRow: (entry: Listed, running: Sums) => Row;
  /** The columns with a total, each named like the sum it shows. */
  readonly totalled: readonly string[];
  readonly figures?: (sums: Sums) => Figure[];
}

export function daybookSource<Listed extends Entry>(
  reader: Reader,
  source: DaybookSource<Listed>,
): Source {
  const { layout, book, selection, toRow, totalled, figures } = source;
  return {
    layout,
    async page(limit, cursor) {
      const start = cursor && 'after' in cursor ? cursor : undefined;
      const entries = await readEntries(reader, book, selection, limit, start?.after);
      let running = start?.running ?? {};
      const rows = entries.map((entry) => {
        running = addSums(running, sumsWithCount(book, entry));
        return toRow(entry, running);
      });
      const last = entries.length === limit ? entries.at(-1) : undefined;
      const after = last && { id: last.id, date: last.date, order: last.order };
      return { rows, next: after ? { after, running } : null };
    },
    async summary() {
      const sums = await sumEntries(reader, book, selection);
      const totals = Object.fromEntries(totalled.map((key) => [key, amountIn(sums, key)]));
      return { count: sums['count'] ?? 0, totals, figures: figures?.(sums) ?? [] };
    },
    warm: async () => (book.indexed ? warmSearch(reader, book, selection) : undefined),
  };
}

export function slicePage<Item>(
  items: readonly Item[],
  toRow: (item: Item) => Row,
  limit: number,
  cursor?: Cursor,
): Page {
  const offset = cursor && 'offset' in cursor ? cursor.offset : 0;
  const end = offset + limit;
  return {
    rows: items.slice(offset, end).map(toRow),
    next: end < items.length ? { offset: end } : null,
  };
}

export function listSource<Item>(
  layout: Layout,
  items: readonly Item[],
  toRow: (item: Item) => Row,
  totalled: readonly string[] = [],
): Source {
  return {
    layout,
    page: async (limit, cursor) => slicePage(items, toRow, limit, cursor),
    async summary() {
      const rows = totalled.length > 0 ? items.map(toRow) : [];
      const total = (key: string): Amount =>
        sumOf(rows, (row) => hundredths(Number(row.cells[key] ?? 0)));
      const totals = Object.fromEntries(totalled.map((key) => [key, total(key)]));
      return { count: items.length, totals, figures: [] };
    },
  };
}
