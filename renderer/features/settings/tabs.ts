import type { Company } from '#shared/domain/company/company';

export const SETTINGS_TABS = [
  'company',
  'accounts',
  'series',
  'rates',
  'interest',
  'modules',
  'devices',
  'ksef',
  'online',
  'sync',
  'users',
  'backups',
  'program',
] as const;
export type SettingsTab = (typeof SETTINGS_TABS)[number];

export function isOfferedTo({ modules }: Pick<Company, 'modules'>, tab: SettingsTab): boolean {
  return tab !== 'devices' || modules.includes('till');
}
