import { Tabs } from '@mantine/core';
import type { ReactNode } from 'react';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths } from '../../app/paths';
import { Page } from '../../components/Page';
import { useMayOpen } from '../users/use-rights';
import { isOfferedTo, SETTINGS_TABS, type SettingsTab } from './tabs';

/** The title and tabs around each part of the settings, which brings its own main action. */
export function SettingsFrame({
  tab,
  action,
  children,
}: {
  tab: SettingsTab;
  action?: ReactNode;
  children: ReactNode;
}): ReactNode {
  const { t } = useWords();
  const mayOpen = useMayOpen();
  const { company } = useSetup();
  const tabs = SETTINGS_TABS.filter(
    (one) => mayOpen(paths.settings(one)) && (one === tab || isOfferedTo(company, one)),
  );
  return (
    <Page title={t('menu.settings')} actions={action}>
      <Tabs
        value={tab}
        activateTabWithKeyboard={false}
        onChange={(chosen) => navigate(paths.settings(chosen ?? tab))}
      >
        <Tabs.List>
          {tabs.map((one) => (
            <Tabs.Tab key={one} value={one} px={9}>
              {t(`settings.tabs.${one}`)}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        <Tabs.Panel value={tab} pt={14}>
          {children}
        </Tabs.Panel>
      </Tabs>
    </Page>
  );
}
