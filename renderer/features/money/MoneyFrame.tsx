import type { ReactNode } from 'react';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths } from '../../app/paths';
import { Page, Panel } from '../../components/Page';
import { PageTabs } from '../../components/PageTabs';
import { moneyTabsOf } from './tabs';

/** A tab's value may not be empty, and the first tab's id is. */
const FIRST = 'entries';

interface Props {
  /** The tab's id in `tabs.ts`. */
  readonly tab: string;
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

/** A short table above a tab's list. With many accounts it scrolls, and leaves the list its room. */
export function TopPanel({ children }: { children: ReactNode }): ReactNode {
  return (
    <div style={{ flex: 'none', maxHeight: '42%', overflowY: 'auto', marginBottom: 12 }}>
      <Panel>{children}</Panel>
    </div>
  );
}

/** The title and tabs of "Cash and bank", around one tab's content. */
export function MoneyFrame({ tab, actions, children }: Props): ReactNode {
  const { t } = useWords();
  const tabs = moneyTabsOf(useSetup()).map(({ id, label }) => ({
    value: id || FIRST,
    label: label(t),
  }));
  return (
    <Page title={t('menu.payments')} actions={actions}>
      <PageTabs
        tabs={tabs}
        current={tab || FIRST}
        onChosen={(chosen) => navigate(paths.money(chosen === FIRST ? '' : chosen))}
      >
        {children}
      </PageTabs>
    </Page>
  );
}
