export const SETTINGS_TABS = [
  'company',
  'accounts',
  'series',
  'rates',
  'interest',
  'modules',
  'ksef',
  'online',
  'program',
] as const;
export type SettingsTab = (typeof SETTINGS_TABS)[number];
