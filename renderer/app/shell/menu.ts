/** The areas of the side bar and the actions of the command palette, by what the firm uses. */
import {
  IconArrowsExchange,
  IconBarcode,
  IconBook2,
  IconBox,
  IconBuildingBank,
  IconCashRegister,
  IconFileDescription,
  IconFileInvoice,
  IconInbox,
  IconLayoutDashboard,
  IconListTree,
  IconPlus,
  IconReceiptTax,
  IconRecycle,
  IconRepeat,
  IconScale,
  IconSend,
  IconShoppingBag,
  IconUsers,
  type Icon,
} from '@tabler/icons-react';
import type { TFunction } from 'i18next';
import type { Company } from '#shared/domain/company/company';
import { paths } from '../paths';

export interface Destination {
  readonly label: string;
  readonly path: string;
  readonly icon: Icon;
}

export interface MenuGroup {
  readonly label: string | null;
  readonly destinations: readonly Destination[];
}

export function menuFor(company: Company, t: TFunction): MenuGroup[] {
  const report = (name: string, label: string, icon: Icon): Destination => ({
    label,
    icon,
    path: paths.report(name),
  });
  const vat = [
    report('vat-sales', t('menu.vatSales'), IconReceiptTax),
    report('vat-purchases', t('menu.vatPurchases'), IconBook2),
  ];
  const ledger = [
    report('trial-balance', t('menu.trialBalance'), IconScale),
    report('chart-of-accounts', t('menu.chart'), IconListTree),
  ];
  const containers = { label: t('containers.title'), path: paths.containers(), icon: IconRecycle };
  const tillOffice = {
    label: t('tillOffice.title'),
    path: paths.tillOffice(),
    icon: IconCashRegister,
  };
  const checkout = { label: t('till.open'), path: paths.checkout(), icon: IconBarcode };
  const groups = [
    {
      label: null,
      destinations: [
        { label: t('menu.dashboard'), path: paths.dashboard, icon: IconLayoutDashboard },
        ...(company.modules.includes('till') ? [checkout] : []),
        report('sales', t('menu.sales'), IconFileInvoice),
        report('ksef-outbox', t('ksefOutbox.title'), IconSend),
        { label: t('recurring.title'), path: paths.recurringList(), icon: IconRepeat },
        report('other-sales', t('menu.otherSales'), IconFileDescription),
        ...(company.modules.includes('till') ? [tillOffice] : []),
        report('purchases', t('menu.purchases'), IconShoppingBag),
        { label: t('inbox.title'), path: paths.inbox(), icon: IconInbox },
        report('payments', t('menu.payments'), IconBuildingBank),
        report('open-items', t('menu.openItems'), IconArrowsExchange),
        ...(company.modules.includes('container-returns') ? [containers] : []),
      ],
    },
    {
      label: t('menu.records'),
      destinations: [
        report('counterparties', t('menu.counterparties'), IconUsers),
        report('items', t('menu.items'), IconBox),
      ],
    },
    {
      label: t('menu.books'),
      destinations: [
        ...(company.vatStatus === 'active' ? vat : []),
        ...(company.regime === 'ledger' ? ledger : []),
      ],
    },
  ];
  return groups.filter((group) => group.destinations.length > 0);
}

export function creationActions(t: TFunction): Destination[] {
  return [
    { label: t('sales.new'), path: paths.form('invoice') },
    { label: t('purchases.new'), path: paths.form('purchase') },
    { label: t('payments.new'), path: paths.form('payment') },
    { label: t('transfers.new'), path: paths.form('transfers') },
    { label: t('statements.import'), path: paths.statementImport },
    { label: t('inbox.import'), path: paths.inbox() },
    { label: t('recurring.new'), path: paths.recurring('new') },
    { label: t('counterparties.new'), path: '/counterparties/new' },
    { label: t('items.new'), path: '/items/new' },
  ].map((action) => ({ ...action, icon: IconPlus }));
}
