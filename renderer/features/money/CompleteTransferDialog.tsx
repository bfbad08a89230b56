import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { formatDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { formatMoney } from '#shared/core/money';
import type { Payment } from '#shared/domain/money/payment';
import type { Outcome } from '#shared/formats/journal/change';
import { useAnswer, useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { DateField } from '../../components/form/DateField';
import { FieldRow, NumberField } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { AccountField } from './AccountField';

function Fields({ leg }: { leg: Payment }): ReactNode {
  const { t, language } = useWords();
  const chosen = useWatch({ name: 'moneyAccountId' }) as string;
  const currency =
    useSetup().moneyAccounts.find(({ id }) => id === chosen)?.currency ?? leg.currency;
  return (
    <>
      <Text size="sm">
        {leg.number}, {formatDate(leg.issueDate)}:{' '}
        <b>{formatMoney(leg.amount, language, leg.currency)}</b>
      </Text>
      <FieldRow widths="1fr 150px 150px">
        <AccountField
          first
          name="moneyAccountId"
          label={t(leg.kind === 'payment-out' ? 'money.transfers.to' : 'money.transfers.from')}
          only={({ id }) => id !== leg.moneyAccount.id}
        />
        <DateField name="date" label={t('fields.date')} />
        {currency !== leg.currency && (
          <NumberField name="amount" label={`${t('fields.amount')} ${currency}`} places={2} />
        )}
      </FieldRow>
    </>
  );
}

export function CompleteTransferDialog({
  paymentId,
  onClose,
}: {
  paymentId: Id;
  onClose: (outcome: Outcome | null) => void;
}): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const { moneyAccounts } = useSetup();
  const leg = useAnswer('document', { id: paymentId })?.document;
  if (!leg || !('moneyAccount' in leg)) return null;
  const other = moneyAccounts.find(
    ({ id, archived, currency }) =>
      id !== leg.moneyAccount.id && !archived && currency === leg.currency,
  );
  return (
    <FormDialog
      title={`${t('money.transfers.complete')}: ${leg.number}`}
      initial={{
        paymentId,
        moneyAccountId: other?.id ?? '',
        date: formatDate(leg.issueDate),
        amount: '',
      }}
      send={(values, options) => books.execute('completeTransfer', values, options)}
      onClose={onClose}
    >
      <Fields leg={leg} />
    </FormDialog>
  );
}
