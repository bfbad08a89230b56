import type { ReactNode } from 'react';
import { moneyAccountName } from '#shared/domain/money/money-account';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { SelectField } from '../../components/form/fields';

export function BankAccountField({ label }: { label: string }): ReactNode {
  const { t, say } = useWords();
  const banks = useSetup()
    .moneyAccounts.filter(({ kind, archived }) => kind === 'bank' && !archived)
    .map((account) => ({ value: account.id, label: say(moneyAccountName(account)) }));
  return (
    <SelectField
      name="bankAccountId"
      label={label}
      options={[...banks, { value: '', label: t('common.none') }]}
    />
  );
}
