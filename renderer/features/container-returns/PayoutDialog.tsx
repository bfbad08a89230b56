/** Deposits handed back at the till. They wait on the clearing account for the operator's invoice. */
import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatDate } from '#shared/core/dates';
import { HOME_CURRENCY } from '#shared/core/money';
import { moneyAccountName } from '#shared/domain/money/money-account';
import { useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { notifyDone } from '../../app/notices';
import { DateField } from '../../components/form/DateField';
import { FieldRow, NumberField, SelectField, TextField } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';

export function PayoutDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { t, say } = useWords();
  const books = useBooks();
  const { today, moneyAccounts } = useSetup();
  const accounts = moneyAccounts.filter(
    ({ archived, currency }) => !archived && currency === HOME_CURRENCY,
  );
  const initial = {
    amount: '',
    moneyAccountId: (accounts.find(({ kind }) => kind === 'cash') ?? accounts[0])?.id ?? '',
    date: formatDate(today),
    title: t('containers.payoutTitle'),
  };
  return (
    <FormDialog
      title={t('containers.payout')}
      initial={initial}
      send={(values, options) =>
        books.execute(
          'recordPayment',
          { ...values, direction: 'out', purpose: 'container-deposit' },
          options,
        )
      }
      onClose={(outcome) => {
        if (outcome) notifyDone(t('containers.paidOut', { number: outcome.number ?? '' }));
        onClose();
      }}
    >
      <FieldRow widths="1fr 1.5fr 1fr">
        <NumberField first name="amount" label={t('fields.amount')} places={2} />
        <SelectField
          name="moneyAccountId"
          label={t('payments.account')}
          options={accounts.map((one) => ({ value: one.id, label: say(moneyAccountName(one)) }))}
        />
        <DateField name="date" label={t('fields.date')} />
      </FieldRow>
      <TextField name="title" label={t('payments.title')} />
      <Text size="xs" c="dimmed">
        {t('containers.payoutText')}
      </Text>
    </FormDialog>
  );
}
