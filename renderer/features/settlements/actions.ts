import type { TFunction } from 'i18next';
import { paths } from '../../app/paths';

/** What the page's menu and the command palette both offer. */
export function settlementActions(t: TFunction): { label: string; path: string }[] {
  return [
    { label: t('settlements.settling'), path: paths.settling('') },
    { label: t('settlements.newSetOff'), path: paths.form('setOff') },
    { label: t('settlements.writeOffSmall'), path: paths.form('writeOff') },
    { label: t('settlements.keyItem'), path: paths.form('keyedItem') },
  ];
}
