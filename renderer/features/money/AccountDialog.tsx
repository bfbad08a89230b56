import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import type { CommandInput } from '#shared/books/commands';
import { HOME_CURRENCY } from '#shared/core/money';
import { formatIban, parseIban } from '#shared/domain/counterparties/identifiers';
import { CURRENCIES } from '#shared/domain/currencies/currencies';
import type { MoneyAccount } from '#shared/domain/money/money-account';
import type { Outcome } from '#shared/formats/journal/change';
import { useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import {
  CheckField,
  FieldRow,
  optionsOf,
  SelectField,
  SwitchField,
  TextField,
} from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';

export type AccountValues = Required<CommandInput<'saveMoneyAccount'>>;

export const BLANK_ACCOUNT: AccountValues = {
  id: '',
  kind: 'bank',
  name: '',
  currency: HOME_CURRENCY,
  iban: '',
  notIban: false,
  swift: '',
  archived: false,
};

export function accountValues(account: MoneyAccount): AccountValues {
  const notIban = account.kind === 'bank' && parseIban(account.iban) === null;
  return { ...account, notIban, iban: notIban ? account.iban : formatIban(account.iban) };
}

function Fields({ isNew }: { isNew: boolean }): ReactNode {
  const { t } = useWords();
  const kind = useWatch<AccountValues, 'kind'>({ name: 'kind' });
  return (
    <>
      {isNew && (
        <SwitchField
          name="kind"
          label={t('fields.kind')}
          options={optionsOf(['bank', 'cash'], (one) => t(`settings.accountKinds.${one}`))}
        />
      )}
      <FieldRow widths="1fr 150px">
        <TextField first name="name" label={t('fields.name')} />
        <div data-enter-skip>
          <SelectField
            name="currency"
            label={t('money.currency')}
            options={optionsOf(CURRENCIES, (code) => code)}
          />
        </div>
      </FieldRow>
      {kind === 'bank' && (
        <>
          <FieldRow widths="1fr 150px">
            <TextField name="iban" label={t('fields.iban')} />
            <TextField name="swift" label="SWIFT" />
          </FieldRow>
          <CheckField name="notIban" label={t('money.accounts.notIban')} />
        </>
      )}
      {isNew && (
        <Text size="xs" c="dimmed">
          {t(kind === 'bank' ? 'money.accounts.bankHint' : 'money.accounts.tillHint')}
        </Text>
      )}
      {!isNew && <CheckField name="archived" label={t('fields.archived')} />}
    </>
  );
}

export function AccountDialog({
  initial,
  onClose,
}: {
  initial: AccountValues;
  onClose: (outcome: Outcome | null) => void;
}): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  return (
    <FormDialog
      title={t(initial.id ? 'settings.editAccount' : 'settings.newAccount')}
      size={540}
      initial={initial}
      send={(values, options) =>
        books.execute(
          'saveMoneyAccount',
          values.kind === 'cash' ? { ...values, iban: '', swift: '' } : values,
          options,
        )
      }
      onClose={onClose}
    >
      <Fields isNew={initial.id === ''} />
    </FormDialog>
  );
}
