import type { Preferences } from '#shared/host';
import { desktop, host } from './host';
import { i18n } from './i18n';
import { observable } from './observable';

export const preferences = observable<Preferences>({});

export function applyPreferences(next: Preferences): void {
  preferences.set(next);
  const language = next.language ?? 'pl';
  document.documentElement.lang = language;
  desktop?.setLanguage(language);
  if (i18n.language !== language) void i18n.changeLanguage(language);
}

export function changePreferences(changes: Preferences): void {
  applyPreferences({ ...preferences.get(), ...changes });
  // A preference that cannot be saved still holds until the window closes.
  host.savePreferences(changes).catch(() => undefined);
}
