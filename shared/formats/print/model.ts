/**
 * A document as it is read: every word translated and every figure formatted. The PDF and the
 * screen lay out this same model, so they cannot say different things.
 */
import type { Language } from '#shared/core/phrase';
import type { Company } from '#shared/domain/company/company';
import type { PageWords } from './page-number';
import type { Wording } from './wording';
import type { Translation } from './words/translation';

export interface PrintField {
  readonly label: string;
  readonly value: string;
}

export interface PrintParty {
  /** "Sprzedawca", "Nabywca". */
  readonly role: string;
  readonly name: string;
  readonly lines: readonly string[];
}

export interface PrintColumn {
  readonly title: string;
  readonly align: 'left' | 'center' | 'right';
  /** Takes the spare width and wraps. Other columns are as wide as their content. */
  readonly grows?: true;
  /** In its cells, what follows the first line is a remark, in lighter type. */
  readonly hasRemarks?: true;
}

export interface PrintTable {
  /** "Przed korektą". */
  readonly title: string | null;
  /** Totals by rate, which stand at the right and not across the page. */
  readonly narrow?: true;
  readonly columns: readonly PrintColumn[];
  readonly rows: readonly (readonly string[])[];
  /** On screen, the cells of one column lead to these documents, row by row. */
  readonly links?: { readonly column: number; readonly ids: readonly (string | null)[] };
  readonly totalRow: readonly string[] | null;
}

/** A part of a letter that its reader fills in and sends back. */
export interface ReplySlip {
  readonly title: string;
  readonly onOwnPage: boolean;
  readonly opening: readonly string[];
  readonly fields: readonly PrintField[];
  /** Each gets a box to tick. */
  readonly choices: readonly string[];
  readonly signatures: readonly string[];
}

export interface PrintBlock {
  readonly title: string | null;
  readonly fields: readonly PrintField[];
  readonly paragraphs: readonly string[];
  readonly table: PrintTable | null;
}

export interface DocumentPrint {
  /** On a bilingual print, Polish. */
  readonly language: Translation['code'];
  readonly pageWords: PageWords;
  /** "Faktura". */
  readonly title: string;
  /** Stands under a title that is in Polish. */
  readonly translatedTitle: string | null;
  /** Empty on a draft. */
  readonly number: string;
  /** Says that this is a draft, sample data or voided. */
  readonly mark: string | null;
  /** The hash of the issuer's logo. */
  readonly logo: string | null;
  /** The dates, beside the title. */
  readonly dates: readonly PrintField[];
  readonly parties: readonly PrintParty[];
  /** What the reader needs before the lines, such as the corrected invoice and the reason. */
  readonly particulars: readonly PrintField[];
  readonly tables: readonly PrintTable[];
  /** Net, VAT and gross by rate. */
  readonly summary: PrintTable | null;
  /** Sums that lead to the total and are in no table, such as deposits. */
  readonly subtotals: readonly PrintField[];
  readonly total: PrintField | null;
  readonly totalInWords: PrintField | null;
  readonly payment: readonly PrintField[];
  /** A code that a banking app reads as a transfer. */
  readonly qr: { readonly content: string; readonly caption: string } | null;
  /** KSeF's codes, and what a reader should know of them. */
  readonly ksef?: {
    readonly codes: readonly NonNullable<DocumentPrint['qr']>[];
    readonly notes: readonly string[];
  };
  /** Legal annotations and the user's notes. A label may be empty. */
  readonly remarks: readonly PrintField[];
  /** A long list that follows everything else. */
  readonly annex: PrintTable | null;
  /** Starts a page of its own. */
  readonly attachment?: { readonly title: string; readonly blocks: readonly PrintBlock[] };
  readonly footer: string;
  /** Captions of the lines to sign on. Only paper needs them. An empty one leaves a gap. */
  readonly signatures?: readonly string[];
  /** A letter's paragraphs, before its tables and after its total. */
  readonly opening?: readonly string[];
  readonly closing?: readonly string[];
  readonly slip?: ReplySlip;
}

export interface PrintOptions {
  readonly language: Language;
  readonly demo: boolean;
  readonly voided?: boolean;
  /** Names the firm on documents that keep no copy of its data, such as a cash slip. */
  readonly company?: Company;
}

export interface PrintSetting extends Omit<PrintOptions, 'language'> {
  readonly wording: Wording;
}
