export const SETTINGS_TABS = [
  'company',
  'accounts',
  'series',
  'rates',
  'interest',
  'modules',
  'ksef',
  'online',
  'users',
  'program',
] as const;
export type SettingsTab = (typeof SETTINGS_TABS)[number];
