import type { ReactNode } from 'react';
import { moneyAccountName } from '#shared/domain/money/money-account';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { AccountDialog, accountValues, BLANK_ACCOUNT } from '../money/AccountDialog';
import { TableSettings } from './TableSettings';

export function AccountSettings(): ReactNode {
  const { t, say } = useWords();
  const { company, moneyAccounts } = useSetup();
  const hasLedger = company.regime === 'ledger';
  const titles = [
    t('fields.name'),
    t('fields.kind'),
    t('money.currency'),
    t('fields.iban'),
    ...(hasLedger ? [t('settings.ledgerAccount')] : []),
    t('fields.status'),
  ];
  const rows = moneyAccounts.map((account) => {
    const values = accountValues(account);
    const cells = [
      say(moneyAccountName(account)),
      t(`settings.accountKinds.${account.kind}`),
      account.currency,
      values.iban,
      ...(hasLedger ? [account.ledgerAccount] : []),
      t(account.archived ? 'history.archived' : 'settings.inUse'),
    ];
    return { values, cells };
  });
  return (
    <TableSettings
      tab="accounts"
      explanation={t('settings.accountsText')}
      addLabel={t('settings.newAccount')}
      blank={BLANK_ACCOUNT}
      columns={titles.map((title) => ({ title }))}
      rows={rows}
      renderDialog={(initial, onClose) => <AccountDialog initial={initial} onClose={onClose} />}
    />
  );
}
