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
