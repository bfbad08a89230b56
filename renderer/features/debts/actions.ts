import type { TFunction } from 'i18next';
import { paths } from '../../app/paths';

/** For the command palette. Each letter starts from the list of those who could be sent one. */
export function letterActions(t: TFunction): { label: string; path: string }[] {
  return [
    { label: t('debts.actions.reminder'), path: paths.report('debtors') },
    { label: t('debts.actions.interest'), path: paths.report('interest-due') },
    { label: t('debts.actions.confirmation'), path: paths.report('counterparty-balances') },
  ];
}
