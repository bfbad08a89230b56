import type { ReactNode } from 'react';
import { useWords } from '../../app/i18n';
import { navigate, usePlace } from '../../app/navigation';
import { paths } from '../../app/paths';
import { Page } from '../../components/Page';
import { PageTabs } from '../../components/PageTabs';
import { SETTLEMENT_TABS } from './tabs';

/** The title and tabs around each part of "Rozrachunki", which brings its own actions. */
export function SettlementsFrame({
  actions,
  children,
}: {
  actions?: ReactNode;
  children: ReactNode;
}): ReactNode {
  const { t } = useWords();
  const tabs = SETTLEMENT_TABS.map(({ name, label }) => ({
    value: paths.settlements(name),
    label: t(label),
  }));
  return (
    <Page title={t('menu.openItems')} actions={actions}>
      <PageTabs tabs={tabs} current={usePlace().path} onChosen={(path) => navigate(path)}>
        {children}
      </PageTabs>
    </Page>
  );
}
