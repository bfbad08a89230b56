/** The till's tabs and forms by name, for the page, the palette and the cashier's screen. */
import { IconCashRegister } from '@tabler/icons-react';
import type { TFunction } from 'i18next';
import type { Need } from '#shared/domain/users/rights';
import { paths } from '../../app/paths';
import type { Destination } from '../../app/shell/menu';

export const TILL_TABS = [
  'tills',
  'receipts',
  'daily-reports',
  'till-returns',
  'till-mistakes',
  'shifts',
] as const;

export const TILL_FORM_NEEDS = {
  shift: 'till',
  cash: 'till-cash',
  report: 'till-reports',
  typedReport: 'till-reports',
  periodic: 'till-reports',
  return: 'till-returns',
  mistake: 'till-returns',
  invoice: 'sell',
  setup: 'configure',
} as const satisfies Record<string, Need>;
export type TillFormName = keyof typeof TILL_FORM_NEEDS;
export const TILL_FORM_NAMES = Object.keys(TILL_FORM_NEEDS) as TillFormName[];

/** The forms that a stand-alone register has no use for. */
export const PRINTER_FORMS: readonly TillFormName[] = [
  'shift',
  'cash',
  'report',
  'periodic',
  'invoice',
];

export function tillDestinations(t: TFunction): Destination[] {
  const destination = (label: string, path: string): Destination => {
    return { label: `${t('tillOffice.title')}: ${label}`, path, icon: IconCashRegister };
  };
  return [
    ...TILL_TABS.map((tab) => destination(t(`tillOffice.tabs.${tab}`), paths.tillOffice(tab))),
    ...TILL_FORM_NAMES.map((form) =>
      destination(
        t(form === 'setup' ? 'tillOffice.setup.new' : `tillOffice.forms.${form}`),
        paths.tillOffice('', { form }),
      ),
    ),
  ];
}
