/** The application menu. No shortcut uses Alt: with Ctrl, it types Polish letters. */
import type { MenuItemConstructorOptions as Item } from 'electron';
import { phrase, type Language } from '#shared/core/phrase';
import type { MenuAction } from '#shared/host';

export interface MenuOptions {
  readonly language: Language;
  readonly isMac: boolean;
  readonly send: (action: MenuAction) => void;
  readonly showDataFolder: () => void;
}

const LINE: Item = { type: 'separator' };

export function menuTemplate({ language, isMac, send, showDataFolder }: MenuOptions): Item[] {
  const item = (pl: string, en: string, rest: Item): Item => ({
    label: phrase(pl, en)[language],
    ...rest,
  });
  const action = (pl: string, en: string, name: MenuAction, keys: string): Item =>
    item(pl, en, { id: name, accelerator: `CmdOrCtrl+${keys}`, click: () => send(name) });

  const about = item('O programie Rachuba', 'About Rachuba', { role: 'about' });
  const settings = action('Ustawienia', 'Settings', 'settings', ',');
  const quit = item('Zakończ', 'Quit', { role: 'quit' });
  const hide = item('Ukryj', 'Hide', { role: 'hide' });
  const file = [
    action('Nowa faktura', 'New invoice', 'new-invoice', 'N'),
    action('Nowy zakup', 'New purchase', 'new-purchase', 'Shift+N'),
    action('Nowa płatność', 'New payment', 'new-payment', 'Shift+P'),
    LINE,
    action('Firmy…', 'Companies…', 'companies', 'O'),
    ...(isMac
      ? [LINE, item('Zamknij okno', 'Close window', { role: 'close' })]
      : [settings, LINE, quit]),
  ];
  const edit = [
    item('Cofnij', 'Undo', { role: 'undo' }),
    item('Ponów', 'Redo', { role: 'redo' }),
    LINE,
    item('Wytnij', 'Cut', { role: 'cut' }),
    item('Kopiuj', 'Copy', { role: 'copy' }),
    item('Wklej', 'Paste', { role: 'paste' }),
    item('Zaznacz wszystko', 'Select all', { role: 'selectAll' }),
    LINE,
    action('Szukaj…', 'Search…', 'search', 'K'),
  ];
  const view = [
    item('Powiększ', 'Zoom in', { role: 'zoomIn' }),
    item('Pomniejsz', 'Zoom out', { role: 'zoomOut' }),
    item('Rzeczywisty rozmiar', 'Actual size', { role: 'resetZoom' }),
    LINE,
    item('Pełny ekran', 'Full screen', { role: 'togglefullscreen' }),
    item('Minimalizuj', 'Minimise', { role: 'minimize' }),
  ];
  const help = [
    item('Pokaż folder danych', 'Show the data folder', { click: showDataFolder }),
    ...(isMac ? [] : [about]),
  ];
  return [
    ...(isMac ? [{ label: 'Rachuba', submenu: [about, LINE, settings, LINE, hide, quit] }] : []),
    item('Plik', 'File', { submenu: file }),
    item('Edycja', 'Edit', { submenu: edit }),
    item('Widok', 'View', { submenu: view }),
    item('Pomoc', 'Help', { role: 'help', submenu: help }),
  ];
}
