/** Every page and its address. The dashboard comes with the app; other areas load when first asked for. */
import type { ComponentType, ReactNode } from 'react';
import { Route, Router, Switch } from 'wouter';
import { NotFound } from '../../components/PageFailure';
import { DashboardPage } from '../../features/dashboard/DashboardPage';
import { MoneyPage } from '../../features/money/MoneyPage';
import { useRouterLocation } from '../navigation';
import { onDemand } from '../on-demand';
import { DRAFT_FORMS, type PageProps } from '../paths';

// prettier-ignore
const PAGES: Readonly<Record<string, ComponentType<PageProps>>> = {
  '/': DashboardPage,
  '/sales': onDemand(async () => (await import('../../features/sales/SalesPage')).SalesPage),
  [DRAFT_FORMS.invoice]: onDemand(async () => (await import('../../features/sales/InvoicePage')).InvoicePage),
  [DRAFT_FORMS.correction]: onDemand(async () => (await import('../../features/sales/CorrectionPage')).CorrectionPage),
  [DRAFT_FORMS.discount]: onDemand(async () => (await import('../../features/sales/DiscountPage')).DiscountPage),
  '/ksef-outbox/:id?': onDemand(async () => (await import('../../features/ksef-outbox/OutboxPage')).OutboxPage),
  '/other-sales': onDemand(async () => (await import('../../features/sales/OtherSalesPage')).OtherSalesPage),
  [DRAFT_FORMS.note]: onDemand(async () => (await import('../../features/sales/NotePage')).NotePage),
  [DRAFT_FORMS.ownUse]: onDemand(async () => (await import('../../features/sales/OwnUsePage')).OwnUsePage),
  '/purchases': onDemand(async () => (await import('../../features/purchases/PurchasesPage')).PurchasesPage),
  [DRAFT_FORMS.purchase]: onDemand(async () => (await import('../../features/purchases/PurchasePage')).PurchasePage),
  '/ksef-inbox/invoice/:id': onDemand(async () => (await import('../../features/ksef-inbox/EInvoicePage')).EInvoicePage),
  '/ksef-inbox/:id?': onDemand(async () => (await import('../../features/ksef-inbox/InboxPage')).InboxPage),
  [DRAFT_FORMS.payment]: onDemand(async () => (await import('../../features/money/PaymentPage')).PaymentPage),
  '/payments/book': onDemand(async () => (await import('../../features/money/CashBookPage')).CashBookPage),
  '/payments/:id?': MoneyPage,
  [DRAFT_FORMS.transfers]: onDemand(async () => (await import('../../features/transfers/NewBatchPage')).NewBatchPage),
  '/payments/transfers/:id': onDemand(async () => (await import('../../features/transfers/BatchPage')).BatchPage),
  '/recurring/template/:id': onDemand(async () => (await import('../../features/recurring/TemplatePage')).TemplatePage),
  '/recurring/:id?': onDemand(async () => (await import('../../features/recurring/RecurringPage')).RecurringPage),
  '/till-office/:id?': onDemand(async () => (await import('../../features/till-office/TillOfficePage')).TillOfficePage),
  '/containers/statement': onDemand(async () => (await import('../../features/container-returns/StatementPage')).StatementPage),
  '/containers/:id?': onDemand(async () => (await import('../../features/container-returns/ContainersPage')).ContainersPage),
  '/open-items/new/settling': onDemand(async () => (await import('../../features/settlements/SettlingPage')).SettlingPage),
  [DRAFT_FORMS.setOff]: onDemand(async () => (await import('../../features/settlements/SetOffPage')).SetOffPage),
  [DRAFT_FORMS.writeOff]: onDemand(async () => (await import('../../features/settlements/WriteOffPage')).WriteOffPage),
  [DRAFT_FORMS.plan]: onDemand(async () => (await import('../../features/settlements/PlanPage')).PlanPage),
  [DRAFT_FORMS.keyedItem]: onDemand(async () => (await import('../../features/settlements/KeyedItemPage')).KeyedItemPage),
  '/open-items/:id?': onDemand(async () => (await import('../../features/settlements/SettlementsPage')).SettlementsPage),
  '/documents/:id': onDemand(async () => (await import('../../features/documents/DocumentPage')).DocumentPage),
  '/counterparties/:id?': onDemand(async () => (await import('../../features/counterparties/CounterpartiesPage')).CounterpartiesPage),
  '/items/:id?': onDemand(async () => (await import('../../features/items/ItemsPage')).ItemsPage),
  '/reports/audit': onDemand(async () => (await import('../../features/audit/AuditPage')).AuditPage),
  '/reports/:id': onDemand(async () => (await import('../../features/reports/ReportPage')).ReportPage),
  [DRAFT_FORMS.statement]: onDemand(async () => (await import('../../features/statements/ImportPage')).ImportPage),
  '/checkout/:id?': onDemand(async () => (await import('../../features/till/TillPage')).TillPage),
  '/desks': onDemand(async () => (await import('../../features/desks/DesksPage')).DesksPage),
  '/conflicts': onDemand(async () => (await import('../../features/conflicts/ConflictsPage')).ConflictsPage),
  '/mail': onDemand(async () => (await import('../../features/mail/MailPage')).MailPage),
  '/settings/:id': onDemand(async () => (await import('../../features/settings/SettingsPage')).SettingsPage),
};

export function Pages(): ReactNode {
  return (
    <Router hook={useRouterLocation}>
      <Switch>
        {Object.entries(PAGES).map(([path, page]) => (
          <Route key={path} path={path} component={page} />
        ))}
        <Route component={NotFound} />
      </Switch>
    </Router>
  );
}
