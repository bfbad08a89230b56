import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import type { CommandInput } from '#shared/books/commands';
import { formatIban } from '#shared/domain/counterparties/identifiers';
import { moneyAccountName } from '#shared/domain/money/money-account';
import { useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import {
  CheckField,
  FieldRow,
  optionsOf,
  SwitchField,
  TextField,
} from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { TableSettings } from './TableSettings';

type Values = Required<CommandInput<'saveMoneyAccount'>>;

const BLANK: Values = { id: '', kind: 'bank', name: '', iban: '', swift: '', archived: false };

function Fields({ isNew }: { isNew: boolean }): ReactNode {
  const { t } = useWords();
  const kind = useWatch<Values, 'kind'>({ name: 'kind' });
  return (
    <>
      {isNew && (
        <SwitchField
          name="kind"
          label={t('fields.kind')}
          options={optionsOf(['bank', 'cash'], (one) => t(`settings.accountKinds.${one}`))}
        />
      )}
      <TextField first name="name" label={t('fields.name')} />
      {kind === 'bank' && (
        <FieldRow widths="1fr 150px">
          <TextField name="iban" label={t('fields.iban')} />
          <TextField name="swift" label="SWIFT" />
        </FieldRow>
      )}
      {!isNew && <CheckField name="archived" label={t('fields.archived')} />}
    </>
  );
}

export function AccountSettings(): ReactNode {
  const { t, say } = useWords();
  const books = useBooks();
  const { company, moneyAccounts } = useSetup();
  const hasLedger = company.regime === 'ledger';
  const titles = [
    t('fields.name'),
    t('fields.kind'),
    t('fields.iban'),
    ...(hasLedger ? [t('settings.ledgerAccount')] : []),
    t('fields.status'),
  ];
  const rows = moneyAccounts.map((account) => ({
    values: { ...account, iban: formatIban(account.iban) },
    cells: [
      say(moneyAccountName(account)),
      t(`settings.accountKinds.${account.kind}`),
      formatIban(account.iban),
      ...(hasLedger ? [account.ledgerAccount] : []),
      t(account.archived ? 'history.archived' : 'settings.inUse'),
    ],
  }));
  return (
    <TableSettings<Values>
      tab="accounts"
      explanation={t('settings.accountsText')}
      addLabel={t('settings.newAccount')}
      blank={BLANK}
      columns={titles.map((title) => ({ title }))}
      rows={rows}
      renderDialog={(initial, onClose) => (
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
      )}
    />
  );
}
