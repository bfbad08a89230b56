/**
 * One model for every list and report. The screen reads it a page at a time; the PDF, CSV, XLSX
 * and command-line writers take it whole.
 */
import type { Period } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import type { Amount } from '#shared/core/money';
import type { Phrase } from '#shared/core/phrase';

export type Tone = 'good' | 'attention' | 'bad' | 'muted';

/** A value that people read in their language and programs read as its code, if it has one. */
export interface Label extends Phrase {
  readonly code?: string;
  readonly tone?: Tone;
}

/**
 * By column type: `text`, `date` and `decimal` hold a string, `amount` a number of hundredths,
 * `count` a whole number and `label` a Label. Any of them may be null, for an empty cell.
 */
export type Cell = string | number | Label | null;

export interface Column {
  /** The field's name in JSON. */
  readonly key: string;
  readonly title: Phrase;
  readonly type: 'text' | 'date' | 'amount' | 'decimal' | 'count' | 'label';
  /** In characters of ordinary text. */
  readonly width: number;
  /** Takes a share of the spare width. */
  readonly grows?: true;
  /** Left off the screen (and terminal) or the print. Data files always have every column. */
  readonly omit?: readonly ('screen' | 'print')[];
}

export interface Sort {
  readonly key: string;
  readonly descending: boolean;
}

export interface ReportQuery extends Period {
  readonly search?: string | undefined;
  readonly filters?: Readonly<Record<string, string>> | undefined;
  readonly sort?: Sort | undefined;
}

/** Where a row or a figure clicks through to. */
export type Link =
  | {
      readonly to: 'document' | 'counterparty' | 'item' | 'recurring' | 'transferBatch';
      readonly id: Id;
    }
  | { readonly to: 'settling' | 'setOff' | 'eInvoice'; readonly id: Id }
  | { readonly to: 'letter'; readonly id: Id; readonly parameters: Record<string, string> }
  | { readonly to: 'report'; readonly report: string; readonly query: ReportQuery };

export interface Row {
  readonly id: string;
  readonly cells: Readonly<Record<string, Cell>>;
  /** Small print under a cell on screen, by column key. Data files have it in columns of its own. */
  readonly hints?: Readonly<Record<string, Phrase>>;
  readonly link?: Link;
  /** Cells that lead somewhere of their own, by column key. */
  readonly links?: Readonly<Record<string, Link>>;
  /** `void` rows count for nothing in the totals. */
  readonly style?: 'void' | 'heading';
}

export interface Filter {
  readonly key: string;
  /** Shown while nothing is chosen: "Every status". */
  readonly title: Phrase;
  readonly options: readonly { readonly value: string; readonly label: Phrase }[];
}

export interface Layout {
  readonly title: Phrase;
  /** `as-of` reports read only the query's `to`. */
  readonly period: 'range' | 'as-of' | 'none';
  readonly columns: readonly Column[];
  readonly filters: readonly Filter[];
}

/** A named figure beside the table: an opening balance, or the net and VAT of one rate. */
export interface Figure {
  readonly title: Phrase;
  /** To what it is made of. */
  readonly link?: Link;
  readonly amounts: readonly {
    readonly title: Phrase | null;
    readonly amount: Amount;
    /** PLN, if left out. */
    readonly currency?: string;
  }[];
}

export interface Summary {
  readonly count: number;
  /** By column key. */
  readonly totals: Readonly<Record<string, Amount>>;
  readonly figures: readonly Figure[];
}

export interface WholeReport extends Layout, Summary {
  readonly company: { readonly name: string; readonly nip: string; readonly demo?: boolean };
  readonly query: ReportQuery;
  readonly rows: readonly Row[];
}

export function columnsFor(layout: Layout, medium: 'screen' | 'print'): Column[] {
  return layout.columns.filter((column) => !column.omit?.includes(medium));
}

export function isFigureColumn({ type }: Column): boolean {
  return type === 'amount' || type === 'decimal' || type === 'count';
}
