import type { ReactNode } from 'react';
import { moneyAccountName, type MoneyAccount } from '#shared/domain/money/money-account';
import { HOME_CURRENCY } from '#shared/core/money';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { SelectField, type FieldProps } from '../../components/form/fields';

interface Props extends FieldProps {
  readonly only?: (account: MoneyAccount) => boolean;
}

/** A choice of the tills and accounts in use. One in a currency always says so. */
export function AccountField({ only, ...field }: Props): ReactNode {
  const { say } = useWords();
  const options = useSetup()
    .moneyAccounts.filter((account) => !account.archived && (only?.(account) ?? true))
    .map((account) => {
      const { id: value, currency } = account;
      const name = say(moneyAccountName(account));
      const isClear = currency === HOME_CURRENCY || name.includes(currency);
      return { value, label: isClear ? name : `${name} (${currency})` };
    });
  return <SelectField {...field} options={options} />;
}
