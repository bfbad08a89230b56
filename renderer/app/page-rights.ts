/** Who sees each page, and who may use its buttons. The books check again for themselves. */
import {
  ANY_OVERVIEW,
  ANY_RIGHT,
  AT_TILL,
  needOfReport,
  OWNERS_ONLY,
} from '#shared/books/users/needs';
import { may, type Actor, type Need } from '#shared/domain/users/rights';
import { DRAFT_FORMS } from './paths';

export interface PageRights {
  readonly see: Need;
  /** What the page's action buttons ask for, unless one names its own. */
  readonly work: Need;
}

const page = (see: Need, work: Need = see): PageRights => ({ see, work });

/** By the longest beginning of the address. A page with no line here is for owners only. */
const PAGES: Readonly<Record<string, PageRights>> = {
  '/sales': page('view-sales', 'sell'),
  [DRAFT_FORMS.invoice]: page('sell'),
  [DRAFT_FORMS.correction]: page('correct'),
  [DRAFT_FORMS.discount]: page('correct'),
  '/ksef-outbox': page(['view-sales', 'ksef'], 'ksef'),
  '/other-sales': page('view-sales', 'sell'),
  [DRAFT_FORMS.note]: page('sell'),
  [DRAFT_FORMS.ownUse]: page('sell'),
  '/recurring': page('view-sales', 'sell'),
  '/recurring/template': page('sell'),
  '/containers': page('view-sales', 'sell'),
  '/containers/rates': page('view-sales', 'configure'),
  '/till-office': page(AT_TILL),
  '/till-office/daily-reports': page(needOfReport('daily-reports')),
  '/till-office/till-returns': page(needOfReport('till-returns')),
  '/till-office/till-mistakes': page(needOfReport('till-mistakes')),
  '/checkout': page('till'),
  '/purchases': page('view-purchases', 'purchase'),
  [DRAFT_FORMS.purchase]: page('purchase'),
  '/ksef-inbox': page('view-purchases', ['purchase', 'sell']),
  '/payments': page('view-money', 'pay'),
  [DRAFT_FORMS.payment]: page('pay'),
  [DRAFT_FORMS.transfers]: page('pay'),
  [DRAFT_FORMS.statement]: page('pay'),
  '/open-items': page('view-money', 'pay'),
  '/open-items/new': page('pay'),
  '/documents': page(ANY_RIGHT),
  '/counterparties': page('view-records', 'edit-records'),
  '/counterparties/new': page('edit-records'),
  '/items': page('view-records', 'edit-records'),
  '/items/new': page('edit-records'),
  '/mail': page(ANY_OVERVIEW, 'configure'),
  '/desks': page('manage-desks'),
  '/conflicts': page(['resolve-conflicts', 'view-books'], 'resolve-conflicts'),
  '/settings': page('configure'),
  '/settings/sync': page('manage-desks'),
  '/settings/users': page('manage-users'),
  '/settings/backups': page('backup'),
  '/settings/program': page('anyone'),
};

export function rightsOfPage(address: string): PageRights {
  const [path = ''] = address.split('?');
  if (path === '/') return page(ANY_OVERVIEW, 'sell');
  const parts = path.split('/');
  if (parts[1] === 'reports') return page(needOfReport(parts[2] ?? ''), 'sell');
  const beginnings = parts.map((_, index) => parts.slice(0, parts.length - index).join('/'));
  return beginnings.map((one) => PAGES[one]).find(Boolean) ?? page(OWNERS_ONLY);
}

export function mayOpen(actor: Actor, address: string): boolean {
  return may(actor, rightsOfPage(address).see);
}
