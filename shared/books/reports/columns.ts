import { phrase, type Phrase } from '#shared/core/phrase';
import { DOCUMENT_KIND_NAMES, type DocumentKind } from '#shared/domain/documents/document';
import type { Column, Filter, Label } from '#shared/formats/report/model';

const WIDTHS = { text: 18, date: 11, amount: 13, decimal: 13, count: 6, label: 14 } as const;

export function column(
  key: string,
  type: Column['type'],
  title: Phrase,
  extra: Partial<Pick<Column, 'width' | 'grows' | 'omit'>> = {},
): Column {
  return { key, type, title, width: WIDTHS[type], ...extra };
}

export const DATA_ONLY = { omit: ['screen', 'print'] } as const;
export const OFF_SCREEN = { omit: ['screen'] } as const;

/** Columns that read the same in every report. */
export const COLUMNS = {
  number: column('number', 'text', phrase('Numer', 'Number')),
  kind: column('kind', 'label', phrase('Rodzaj', 'Kind'), DATA_ONLY),
  issued: column('issued', 'date', phrase('Wystawiono', 'Issued')),
  date: column('date', 'date', phrase('Data', 'Date')),
  due: column('due', 'date', phrase('Termin', 'Due')),
  counterparty: column('counterparty', 'text', phrase('Kontrahent', 'Counterparty'), {
    width: 20,
    grows: true,
  }),
  taxId: column('taxId', 'text', phrase('NIP', 'Tax number'), { width: 12, ...OFF_SCREEN }),
  currency: column('currency', 'text', phrase('Waluta', 'Currency'), { width: 6, ...DATA_ONLY }),
  net: column('net', 'amount', phrase('Netto', 'Net')),
  vat: column('vat', 'amount', phrase('VAT', 'VAT')),
  gross: column('gross', 'amount', phrase('Brutto', 'Gross')),
  status: column('status', 'label', phrase('Status', 'Status')),
} as const;

export function kindLabel(kind: DocumentKind): Label {
  return { ...DOCUMENT_KIND_NAMES[kind], code: kind };
}

export function filter(
  key: string,
  title: Phrase,
  options: Readonly<Record<string, Phrase>>,
): Filter {
  return {
    key,
    title,
    options: Object.entries(options).map(([value, label]) => ({ value, label })),
  };
}
