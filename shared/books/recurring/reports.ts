import { isWithin, type ClosedPeriod } from '#shared/core/dates';
import { phrase, phraseBy } from '#shared/core/phrase';
import { compareExactly, fold, matchesAll, searchTerms } from '#shared/core/text';
import { fillPlaceholders } from '#shared/domain/recurring/placeholders';
import { formatPeriod, INTERVAL_DETAILS, openPeriods } from '#shared/domain/recurring/schedule';
import { netOfTemplate, stateOfPeriod } from '#shared/domain/recurring/template';
import type { Cell, Label, Layout, ReportQuery, Row } from '#shared/formats/report/model';
import { column, COLUMNS, DATA_ONLY, filter, OFF_SCREEN } from '../reports/columns';
import { listSource, type Report, type Source } from '../reports/source';
import { pendingInvoices, readTemplates } from './queries';

const STATES = {
  late: { ...phrase('Zaległa', 'Late'), tone: 'bad' },
  'due-today': { ...phrase('Na dziś', 'Due today'), tone: 'attention' },
  upcoming: { ...phrase('Zaplanowana', 'Planned'), tone: 'muted' },
  issued: { ...phrase('Wystawiona', 'Issued'), tone: 'good' },
  skipped: { ...phrase('Pominięta', 'Skipped'), tone: 'muted' },
  paused: { ...phrase('Wstrzymana', 'Paused'), tone: 'attention' },
  expired: { ...phrase('Wygasła', 'Expired'), tone: 'muted' },
} as const satisfies Record<string, Label>;

type State = keyof typeof STATES;

const BUYER = column('counterparty', 'text', COLUMNS.counterparty.title, { width: 24 });
const SUBJECT = column('subject', 'text', phrase('Za co', 'For'), { width: 24, grows: true });
const CURRENCY = column('currency', 'text', phrase('Waluta', 'Currency'), { width: 7 });
const PERIOD = [
  column('period', 'label', phrase('Okres', 'Period'), { width: 20 }),
  column('from', 'date', phrase('Od', 'From'), DATA_ONLY),
  column('to', 'date', phrase('Do', 'To'), DATA_ONLY),
];

function statusFilter(...states: State[]): Layout['filters'] {
  const options = Object.fromEntries(states.map((state) => [state, STATES[state]]));
  return [filter('status', phrase('Każdy status', 'Any status'), options)];
}

function periodCells({ from, to }: ClosedPeriod): Record<string, Cell> {
  return { from, to, period: phraseBy((language) => formatPeriod({ from, to }, language)) };
}

function sourceOf(
  layout: Layout,
  rows: readonly (Row & { readonly state: State })[],
  { search = '', filters }: ReportQuery,
): Source {
  const terms = searchTerms(search);
  const wanted = rows.filter(({ state, cells }) => {
    const texts = Object.values(cells).filter((cell) => typeof cell === 'string');
    return (filters?.['status'] || state) === state && matchesAll(fold(texts.join(' ')), terms);
  });
  return listSource(layout, wanted, ({ state, ...row }) => ({
    ...row,
    cells: { ...row.cells, status: { ...STATES[state], code: state } },
  }));
}

const dueLayout: Layout = {
  title: phrase('Faktury cykliczne do wystawienia', 'Recurring invoices to issue'),
  period: 'none',
  columns: [
    column('issueDay', 'date', phrase('Na dzień', 'Due on')),
    BUYER,
    SUBJECT,
    ...PERIOD,
    COLUMNS.net,
    CURRENCY,
    COLUMNS.status,
  ],
  filters: statusFilter('late', 'due-today', 'upcoming'),
};

export const recurringDueReport: Report = {
  title: dueLayout.title,
  async open(context, query) {
    const rows = (await pendingInvoices(context)).map((pending) => {
      const { key, templateId, state, issueDay, buyer, subject, net, currency } = pending;
      return {
        id: key,
        state,
        link: { to: 'recurring', id: templateId } as const,
        cells: { issueDay, counterparty: buyer, subject, ...periodCells(pending), net, currency },
      };
    });
    return sourceOf(dueLayout, rows, query);
  },
};

const templatesLayout: Layout = {
  title: phrase('Szablony faktur cyklicznych', 'Templates of recurring invoices'),
  period: 'none',
  columns: [
    BUYER,
    SUBJECT,
    column('interval', 'label', phrase('Jak często', 'How often'), { width: 11 }),
    column('next', 'date', phrase('Następna', 'Next')),
    column('validTo', 'date', phrase('Koniec', 'Ends'), OFF_SCREEN),
    COLUMNS.net,
    CURRENCY,
    COLUMNS.status,
  ],
  filters: statusFilter('late', 'due-today', 'upcoming', 'paused', 'expired'),
};

export const recurringTemplatesReport: Report = {
  title: templatesLayout.title,
  async open({ store, today }, query) {
    const rows = (await readTemplates(store)).map(({ template, buyer, taken }) => {
      const { id, paused, interval, validTo, currency, lines } = template;
      const period = openPeriods(template, taken).next().value;
      const next = period?.issueDay;
      const subject = lines[0]?.name ?? '';
      const running = next ? stateOfPeriod(next, today) : ('expired' as const);
      return {
        id,
        state: paused && next ? ('paused' as const) : running,
        link: { to: 'recurring', id } as const,
        cells: {
          counterparty: buyer,
          subject: period ? fillPlaceholders(subject, period) : subject,
          interval: { ...INTERVAL_DETAILS[interval].name, code: interval },
          next: paused ? null : (next ?? null),
          validTo,
          net: netOfTemplate(template),
          currency,
        },
      };
    });
    return sourceOf(templatesLayout, rows, query);
  },
};

const historyLayout: Layout = {
  title: phrase('Historia faktur cyklicznych', 'History of recurring invoices'),
  period: 'range',
  columns: [...PERIOD, COLUMNS.counterparty, COLUMNS.number, COLUMNS.issued, COLUMNS.status],
  filters: statusFilter('issued', 'skipped'),
};

/** The row of a skipped period has the id `<template> <first day>`. */
export const recurringHistoryReport: Report = {
  title: historyLayout.title,
  async open({ store }, query) {
    const rows = (await readTemplates(store))
      .flatMap(({ template, buyer, taken }) => taken.map((one) => ({ ...one, template, buyer })))
      .filter(({ from, to }) => isWithin(from, query) || isWithin(to, query))
      .sort((left, right) => compareExactly(right.from, left.from))
      .map(({ template, buyer, invoice, ...period }) => ({
        id: invoice?.id ?? `${template.id} ${period.from}`,
        state: invoice ? ('issued' as const) : ('skipped' as const),
        link: invoice
          ? ({ to: 'document', id: invoice.id } as const)
          : ({ to: 'recurring', id: template.id } as const),
        cells: {
          ...periodCells(period),
          counterparty: buyer,
          number: invoice?.number ?? null,
          issued: invoice?.issueDate ?? null,
        },
      }));
    return sourceOf(historyLayout, rows, query);
  },
};
