import type { ComponentType, ReactNode } from 'react';
import type { PageProps } from '../../app/paths';
import { NotFound } from '../../components/PageFailure';
import { BackupSettings } from '../backup/BackupSettings';
import { InterestSettings } from '../debts/InterestSettings';
import { DeviceSettings } from '../devices/DeviceSettings';
import { KsefSettings } from '../ksef-account/KsefSettings';
import { SyncSettings } from '../sync/SyncSettings';
import { UserSettings } from '../users/UserSettings';
import { AccountSettings } from './AccountSettings';
import { CompanySettings } from './CompanySettings';
import { ModuleSettings } from './ModuleSettings';
import { OnlineSettings } from './OnlineSettings';
import { ProgramSettings } from './ProgramSettings';
import { RateSettings } from './RateSettings';
import { SeriesSettings } from './SeriesSettings';
import { SETTINGS_TABS, type SettingsTab } from './tabs';

const PARTS: Readonly<Record<SettingsTab, ComponentType>> = {
  company: CompanySettings,
  accounts: AccountSettings,
  series: SeriesSettings,
  rates: RateSettings,
  interest: InterestSettings,
  modules: ModuleSettings,
  devices: DeviceSettings,
  ksef: KsefSettings,
  online: OnlineSettings,
  sync: SyncSettings,
  users: UserSettings,
  backups: BackupSettings,
  program: ProgramSettings,
};

export function SettingsPage({ params }: PageProps): ReactNode {
  const tab = SETTINGS_TABS.find((one) => one === params.id);
  const Part = tab ? PARTS[tab] : NotFound;
  return <Part />;
}
