import type { TFunction } from 'i18next';
import type { Setup } from '#shared/books/company/queries';
import { HOME_CURRENCY } from '#shared/core/money';
import { fittingAccount } from '#shared/domain/money/money-account';
import { paths } from '../../app/paths';

/** What the command palette finds by name. */
export function moneyActionsOf(
  { company, moneyAccounts }: Setup,
  t: TFunction,
): { label: string; path: string }[] {
  const account = fittingAccount(moneyAccounts, 'cash', HOME_CURRENCY)?.id ?? '';
  const revaluation = {
    label: t('valuation.revaluation'),
    path: paths.money('currencies', { revalue: '1' }),
  };
  return [
    { label: t('money.slips.in'), path: paths.form('payment', { account }) },
    { label: t('money.slips.out'), path: paths.form('payment', { account, direction: 'out' }) },
    { label: t('money.transfers.find'), path: paths.money('accounts', { move: '1' }) },
    { label: t('money.reports.find'), path: paths.money('reports') },
    {
      label: t('money.advances.pay'),
      path: paths.form('payment', { account, direction: 'out', purpose: 'employee' }),
    },
    { label: t('money.advances.find'), path: paths.money('advances') },
    { label: t('valuation.fifo'), path: paths.money('currencies') },
    ...(company.regime === 'ledger' ? [revaluation] : []),
  ];
}
