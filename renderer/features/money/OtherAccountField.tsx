import type { ReactNode } from 'react';
import { useAnswer } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { SelectField } from '../../components/form/fields';

export function OtherAccountField(): ReactNode {
  const { t, say } = useWords();
  const accounts = useAnswer('otherAccounts', undefined) ?? [];
  return (
    <SelectField
      name="otherAccount"
      label={t('money.otherAccount')}
      options={accounts.map(({ id, name }) => ({ value: id, label: `${id} ${say(name)}` }))}
    />
  );
}
