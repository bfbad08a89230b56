import { useEffect, useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Books } from '#shared/books/books';
import { localDate } from '#shared/core/dates';
import type { MenuAction } from '#shared/host';
import { spotlight } from '@mantine/spotlight';
import { PageFailure } from '../../components/PageFailure';
import { useCatchingUp } from '../../features/desks/use-catching-up';
import { Fetching } from '../../features/ksef-inbox/fetching';
import { useKsefSending } from '../../features/ksef-outbox/KsefWatch';
import { useDailyRates } from '../../features/online/use-online';
import { SyncStatusBar } from '../../features/sync/SyncStatusBar';
import { PageGate } from '../../features/users/PageGate';
import { AccessContext, useAccess } from '../../features/users/use-rights';
import { SetupContext, useAnswer, useBooks, useSetup } from '../books/hooks';
import { refreshQueries } from '../books/query-client';
import { ErrorBoundary } from '../ErrorBoundary';
import { desktop, host } from '../host';
import { chooseCompany } from '../launcher';
import { navigate, usePlace } from '../navigation';
import { onDemand } from '../on-demand';
import { paths } from '../paths';
import { Banners } from './Banners';
import { DoneNotice } from './DoneNotice';
import { Pages } from './Pages';
import { Palette } from './Palette';
import classes from './shell.module.css';
import { Sidebar } from './Sidebar';

const LockScreen = onDemand(
  async () => (await import('../../features/users/LockScreen')).LockScreen,
);

const MENU: Readonly<Record<MenuAction, () => void>> = {
  'new-invoice': () => navigate(paths.form('invoice')),
  'new-purchase': () => navigate(paths.form('purchase')),
  'new-payment': () => navigate(paths.form('payment')),
  search: spotlight.open,
  settings: () => navigate(paths.settings()),
  companies: () => void chooseCompany(),
};

/** A window left open overnight must not propose yesterday's date. */
function useDayChange(today: string): void {
  useEffect(() => {
    const check = (): void => {
      if (localDate(new Date()) !== today) refreshQueries();
    };
    const timer = setInterval(check, 10_000);
    return () => clearInterval(timer);
  }, [today]);
}

function Workspace({ opened }: { opened: Books['opened'] }): ReactNode {
  const { companyId } = useBooks();
  const { company, today } = useSetup();
  const { name, nip, demo } = company;
  const { visit } = usePlace();
  const { state } = useAccess();
  const main = useRef<HTMLElement>(null);

  useCatchingUp();
  useKsefSending();
  useDayChange(today);
  useDailyRates(companyId, today);
  useEffect(() => desktop?.onMenu((action) => MENU[action]()), []);
  useEffect(() => {
    // The label only helps to pick the company next time, so failing to write it harms nothing.
    host.labelCompany(companyId, { name, nip, demo }).catch(() => undefined);
  }, [companyId, name, nip, demo]);
  // Tab then starts at the new page, unless the page has put the cursor in a field of its own.
  useLayoutEffect(() => {
    if (!main.current?.contains(document.activeElement)) main.current?.focus();
  }, [visit, state]);

  // Only here, so that the background work above goes on while the screen is locked.
  if (state === 'locked' || state === 'choosing-password') return <LockScreen />;
  return (
    <div className={classes['shell']}>
      <Sidebar />
      <main ref={main} tabIndex={-1} className={classes['main']}>
        <div data-lasting>
          <Banners opened={opened} />
        </div>
        <ErrorBoundary key={visit} fallback={(problems) => <PageFailure problems={problems} />}>
          <PageGate>
            <Pages />
          </PageGate>
        </ErrorBoundary>
        <div data-lasting>
          <SyncStatusBar />
        </div>
      </main>
      <Fetching />
      <Palette />
      <DoneNotice />
    </div>
  );
}

export function Shell({ opened }: { opened: Books['opened'] }): ReactNode {
  const setup = useAnswer('setup', undefined);
  const access = useAnswer('access', undefined);
  if (!setup || !access) return null;
  return (
    <SetupContext value={setup}>
      <AccessContext value={access}>
        <Workspace opened={opened} />
      </AccessContext>
    </SetupContext>
  );
}
