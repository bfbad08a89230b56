/** What the command palette offers for a search. */
import {
  IconAlertTriangle,
  IconArrowsExchange,
  IconBox,
  IconBuilding,
  IconBuildingBank,
  IconFileText,
  IconDevices,
  IconHistory,
  IconInbox,
  IconPlus,
  IconSchool,
  IconSettings,
  IconUser,
  type Icon,
} from '@tabler/icons-react';
import type { TFunction } from 'i18next';
import type { Setup } from '#shared/books/company/queries';
import type { Findings } from '#shared/books/search/queries';
import { formatDate } from '#shared/core/dates';
import { magnitude } from '#shared/core/money';
import { fold, matchesAll, searchTerms } from '#shared/core/text';
import { TRAINING_TILLS } from '#shared/domain/devices/settings';
import { nameOfKind } from '#shared/domain/documents/variants';
import { letterActions } from '../../features/debts/actions';
import { moneyActionsOf } from '../../features/money/actions';
import { moneyTabsOf } from '../../features/money/tabs';
import { KIND_GROUPS, salesKindsOf } from '../../features/sales/kinds';
import { isOfferedTo, SETTINGS_TABS } from '../../features/settings/tabs';
import { settlementActions } from '../../features/settlements/actions';
import { SETTLEMENT_TABS } from '../../features/settlements/tabs';
import { tillDestinations } from '../../features/till-office/actions';
import type { Words } from '../i18n';
import { chooseCompany } from '../launcher';
import { navigate } from '../navigation';
import { paths } from '../paths';
import { creationActions, menuFor, type Destination } from './menu';

export interface Offer {
  readonly group: string;
  readonly label: string;
  readonly icon: Icon;
  readonly detail?: string;
  readonly figure?: string;
  /** Where it leads, if to a page. */
  readonly path?: string;
  readonly run: () => void;
}

function offerOf(group: string, { label, path, icon }: Destination, ...details: string[]): Offer {
  return {
    group,
    label,
    icon,
    path,
    detail: details.filter(Boolean).join(' · '),
    run: () => navigate(path),
  };
}

/** Actions lead while nothing is typed. After that, a word most often names a page. */
export function commandsFor(search: string, setup: Setup, t: TFunction): Offer[] {
  const { company } = setup;
  const settings = SETTINGS_TABS.filter((tab) => isOfferedTo(company, tab)).map((tab) => ({
    label: `${t('menu.settings')}: ${t(`settings.tabs.${tab}`)}`,
    path: paths.settings(tab),
    icon: IconSettings,
  }));
  const audit = { label: t('users.audit'), path: paths.report('audit'), icon: IconHistory };
  const destinations = menuFor(company, t).flatMap((group) => group.destinations);
  const conflicts = { label: t('conflicts.title'), path: paths.conflicts, icon: IconAlertTriangle };
  const desks = setup.hasOtherDesks
    ? [{ label: t('desks.title'), path: paths.desks, icon: IconDevices }, conflicts]
    : [];
  const pages = [...destinations, audit, ...desks, ...settings].map((page) =>
    offerOf(t('palette.goTo'), page),
  );
  const group = t('palette.actions');
  const actions = [
    ...creationActions(t).map((action) => offerOf(group, action)),
    { group, label: t('menu.switchCompany'), icon: IconBuilding, run: () => void chooseCompany() },
  ];
  const terms = searchTerms(search);
  if (terms.length === 0) return [...actions, ...pages];
  const salesKinds = KIND_GROUPS.flatMap((kinds) => salesKindsOf(kinds, company, t)).map((kind) =>
    offerOf(group, { ...kind, icon: IconPlus }),
  );
  const training = offerOf(group, {
    label: t('till.training'),
    path: paths.checkout(TRAINING_TILLS.posnet),
    icon: IconSchool,
  });
  const moneyTabs = moneyTabsOf(setup).map(({ id, label }) =>
    offerOf(t('palette.goTo'), {
      label: `${t('menu.payments')}: ${label(t)}`,
      path: paths.money(id),
      icon: IconBuildingBank,
    }),
  );
  const settling = settlementActions(t).map((action) =>
    offerOf(group, { ...action, icon: IconArrowsExchange }),
  );
  const tabs = SETTLEMENT_TABS.filter(({ name }) => name !== '').map(({ name, label }) =>
    offerOf(t('palette.goTo'), {
      label: `${t('menu.openItems')}: ${t(label)}`,
      path: paths.settlements(name),
      icon: IconArrowsExchange,
    }),
  );
  const money = moneyActionsOf(setup, t).map((action) =>
    offerOf(group, { ...action, icon: IconBuildingBank }),
  );
  const letters = letterActions(t).map((action) => offerOf(group, { ...action, icon: IconPlus }));
  return [
    ...pages,
    ...tabs,
    ...settling,
    ...actions,
    ...letters,
    ...salesKinds,
    training,
    ...moneyTabs,
    ...money,
    ...(company.modules.includes('till') ? tillDestinations(t) : []).map((one) =>
      offerOf(group, one),
    ),
  ].filter(({ label }) => matchesAll(fold(label), terms));
}

export function findingsOf(found: Findings, { t, say, money }: Words): Offer[] {
  const counterparties = found.counterparties.map(({ id, name, taxId, city }) =>
    offerOf(
      t('menu.counterparties'),
      { label: name, path: paths.counterparty(id), icon: IconUser },
      taxId,
      city,
    ),
  );
  const documents = found.documents.map(({ id, kind, variant, number, party, date, gross }) => {
    const label = `${say(nameOfKind({ kind, variant }))} ${number}`;
    const destination = { label, path: paths.document(id), icon: IconFileText };
    const figure = gross === 0 ? '' : money(kind === 'payment-out' ? magnitude(gross) : gross);
    return { ...offerOf(t('palette.documents'), destination, formatDate(date), party), figure };
  });
  const batches = found.batches.map(({ id, number, issueDate }) => {
    const label = t('transfers.batch', { number });
    const destination = { label, path: paths.transferBatch(id), icon: IconBuildingBank };
    return offerOf(t('palette.documents'), destination, formatDate(issueDate));
  });
  const eInvoices = found.eInvoices.map(({ id, number, party, date }) => {
    const destination = { label: number, path: paths.eInvoice(id), icon: IconInbox };
    return offerOf(t('inbox.title'), destination, formatDate(date), party);
  });
  const items = found.items.map(({ id, name, code }) =>
    offerOf(t('menu.items'), { label: name, path: paths.item(id), icon: IconBox }, code),
  );
  return [...counterparties, ...documents, ...eInvoices, ...batches, ...items];
}
