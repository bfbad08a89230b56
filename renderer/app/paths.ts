/** Every address in the app, and how a report's query is written into one. */
import type { Id } from '#shared/core/ids';
import type { Link, ReportQuery } from '#shared/formats/report/model';

const RESERVED = new Set(['from', 'to', 'search', 'sort', 'period']);

export function queryToParameters({
  from,
  to,
  search,
  sort,
  filters,
}: ReportQuery): URLSearchParams {
  const order = sort && `${sort.descending ? '-' : ''}${sort.key}`;
  // "All time" is spelt out, because an address with no period means the list's usual one.
  const period = from || to ? undefined : 'all';
  const entries = Object.entries({ ...filters, from, to, period, search, sort: order });
  return new URLSearchParams(entries.flatMap(([key, value]) => (value ? [[key, value]] : [])));
}

export function parametersToQuery(parameters: URLSearchParams, usual: ReportQuery): ReportQuery {
  const value = (key: string): string | undefined => parameters.get(key) ?? undefined;
  const order = value('sort');
  const hasPeriod = ['from', 'to', 'period'].some((key) => parameters.has(key));
  return {
    from: hasPeriod ? value('from') : usual.from,
    to: hasPeriod ? value('to') : usual.to,
    search: value('search') ?? '',
    sort: order ? { key: order.replace(/^-/, ''), descending: order.startsWith('-') } : undefined,
    filters: Object.fromEntries([...parameters].filter(([key]) => !RESERVED.has(key))),
  };
}

function withParameters(path: string, parameters: Record<string, string> = {}): string {
  const search = new URLSearchParams(parameters).toString();
  return search ? `${path}?${search}` : path;
}

/** These reports are the main page of an area. The others share one page. */
const AREA_REPORTS = new Set([
  'sales',
  'other-sales',
  'purchases',
  'payments',
  'open-items',
  'counterparties',
  'items',
]);

const MODULE_REPORTS: Readonly<Record<string, string>> = {
  'settlement-candidates': '/open-items/candidates',
  'settlement-documents': '/open-items/documents',
  'ksef-outbox': '/ksef-outbox',
  'cash-book': '/payments/book',
  'ksef-inbox': '/ksef-inbox',
  ageing: '/open-items/ageing',
  debtors: '/open-items/debtors',
  'interest-due': '/open-items/interest',
  'counterparty-balances': '/open-items/confirmations',
  forecast: '/open-items/forecast',
  receipts: '/till-office/receipts',
  'daily-reports': '/till-office/daily-reports',
  'till-returns': '/till-office/till-returns',
  'till-mistakes': '/till-office/till-mistakes',
  shifts: '/till-office/shifts',
  'container-returns': '/containers/returns',
  'container-breakdown': '/containers/statement',
};

export const DRAFT_FORMS = {
  invoice: '/sales/new',
  correction: '/sales/correct',
  discount: '/sales/discount',
  note: '/other-sales/note',
  ownUse: '/other-sales/own-use',
  purchase: '/purchases/new',
  payment: '/payments/new',
  setOff: '/open-items/new/set-off',
  writeOff: '/open-items/new/write-off',
  plan: '/open-items/new/plan',
  keyedItem: '/open-items/new/item',
  transfers: '/payments/transfers/new',
  statement: '/payments/statements/import',
} as const;
export type DraftForm = keyof typeof DRAFT_FORMS;

export const paths = {
  dashboard: '/',
  mail: '/mail',
  /** The cashier's screen: of the given till, or of this desk's first. */
  checkout: (tillId: Id = ''): string => (tillId ? `/checkout/${tillId}` : '/checkout'),
  desks: '/desks',
  conflicts: '/conflicts',
  statementImport: DRAFT_FORMS.statement,
  document: (id: Id): string => `/documents/${id}`,
  counterparty: (id: Id): string => `/counterparties/${id}`,
  inbox: (tab = ''): string => (tab ? `/ksef-inbox/${tab}` : '/ksef-inbox'),
  eInvoice: (id: string): string => `/ksef-inbox/invoice/${id}`,
  transferBatch: (id: Id): string => `/payments/transfers/${id}`,
  item: (id: Id): string => `/items/${id}`,
  recurring: (id: Id, parameters?: Record<string, string>): string =>
    withParameters(`/recurring/template/${id}`, parameters),
  recurringList: (tab = ''): string => (tab ? `/recurring/${tab}` : '/recurring'),
  ksefOutbox: (tab = ''): string => (tab ? `/ksef-outbox/${tab}` : '/ksef-outbox'),
  containers: (tab = ''): string => (tab ? `/containers/${tab}` : '/containers'),
  tillOffice: (tab = '', parameters?: Record<string, string>): string =>
    withParameters(tab && tab !== 'tills' ? `/till-office/${tab}` : '/till-office', parameters),
  tillSetup: '/till-office?form=setup',
  money: (tab = '', parameters?: Record<string, string>): string =>
    withParameters(tab ? `/payments/${tab}` : '/payments', parameters),
  settlements: (tab = '', parameters?: Record<string, string>): string =>
    withParameters(tab ? `/open-items/${tab}` : '/open-items', parameters),
  settling: (counterparty: Id, itemIds: readonly string[] = []): string =>
    withParameters('/open-items/new/settling', {
      ...(counterparty && { counterparty }),
      ...(itemIds.length > 0 && { items: itemIds.join(',') }),
    }),
  setOff: (counterparty: Id): string => withParameters(DRAFT_FORMS.setOff, { counterparty }),
  settings: (tab = 'company'): string => `/settings/${tab}`,
  form: (form: DraftForm, parameters?: Record<string, string>): string =>
    withParameters(DRAFT_FORMS[form], parameters),
  report(name: string, query?: ReportQuery): string {
    const path = MODULE_REPORTS[name] ?? (AREA_REPORTS.has(name) ? `/${name}` : `/reports/${name}`);
    return query ? `${path}?${queryToParameters(query)}` : path;
  },
};

export function pathOfLink(link: Link): string {
  if (link.to === 'letter') return withParameters(paths.counterparty(link.id), link.parameters);
  return link.to === 'report' ? paths.report(link.report, link.query) : paths[link.to](link.id);
}

/** What a page learns from its address. */
export interface PageProps {
  readonly params: { readonly id?: string | undefined };
}
