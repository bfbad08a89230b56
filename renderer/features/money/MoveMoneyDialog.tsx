import { Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconTransfer } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import { formatDate, parseDate } from '#shared/core/dates';
import { formatDecimal } from '#shared/core/decimal';
import { HOME_CURRENCY } from '#shared/core/money';
import { actualRate } from '#shared/domain/money/transit';
import { useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { openingParameters } from '../../app/navigation';
import { notifyDone } from '../../app/notices';
import { ActionButton } from '../../components/ActionButton';
import { DateField } from '../../components/form/DateField';
import { CheckField, FieldRow, NumberField, TextField } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { readAmount } from '../../components/form/typed';
import { ExchangeRateField } from '../currencies/ExchangeRateField';
import { AccountField } from './AccountField';
import { BLANK_RATE } from './rate-values';

const BLANK = {
  fromAccountId: '',
  toAccountId: '',
  amount: '',
  receivedAmount: '',
  date: '',
  arrivalDate: '',
  isUnderWay: false,
  exchangeRate: BLANK_RATE,
  title: '',
};
type Values = typeof BLANK;

function Fields(): ReactNode {
  const { t, language } = useWords();
  const { moneyAccounts, today } = useSetup();
  const { setValue } = useFormContext<Values>();
  const values = useWatch() as Values;
  const [sent = HOME_CURRENCY, received = HOME_CURRENCY] = [
    values.fromAccountId,
    values.toAccountId,
  ].map((chosen) => moneyAccounts.find(({ id }) => id === chosen)?.currency);
  const isExchange = sent !== received;
  const hasHomeSide = [sent, received].includes(HOME_CURRENCY);
  const amounts = [values.amount, values.receivedAmount].map(readAmount);
  const [foreign, home] = sent === HOME_CURRENCY ? amounts.toReversed() : amounts;
  const rate = isExchange && hasHomeSide && foreign && home && actualRate(foreign, home, today);
  const dropRate = (): void => setValue('exchangeRate', BLANK_RATE);
  return (
    <>
      <FieldRow widths="1fr 150px 150px">
        <AccountField name="fromAccountId" label={t('money.transfers.from')} onEdited={dropRate} />
        <NumberField first name="amount" label={`${t('fields.amount')} ${sent}`} places={2} />
        <DateField name="date" label={t('fields.date')} />
      </FieldRow>
      <FieldRow widths="1fr 150px 150px">
        <AccountField name="toAccountId" label={t('money.transfers.to')} onEdited={dropRate} />
        {isExchange ? (
          <NumberField
            name="receivedAmount"
            label={t('money.transfers.received', { currency: received })}
            places={2}
          />
        ) : (
          <div />
        )}
        <DateField
          name="arrivalDate"
          label={t('money.transfers.arrival')}
          placeholder={t('money.transfers.sameDay')}
          disabled={values.isUnderWay}
        />
      </FieldRow>
      {rate && (
        <Text size="sm" role="status">
          {t('money.transfers.rate', { rate: formatDecimal(rate.value, language, 4) })}
        </Text>
      )}
      {!hasHomeSide && (
        <ExchangeRateField
          key={sent}
          name="exchangeRate"
          label={t('money.rateOf', { currency: sent })}
          currency={sent}
          eventDate={parseDate(values.date)}
        />
      )}
      <TextField name="title" label={t('payments.title')} />
      <CheckField name="isUnderWay" label={t('money.transfers.underWay')} />
    </>
  );
}

function MoveMoneyDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const { moneyAccounts, today } = useSetup();
  const [from, to] = moneyAccounts.filter(({ archived }) => !archived);
  return (
    <FormDialog
      title={t('money.transfers.new')}
      initial={{
        ...BLANK,
        fromAccountId: from?.id ?? '',
        toAccountId: to?.id ?? '',
        date: formatDate(today),
      }}
      send={(values, options) => books.execute('moveMoney', values, options)}
      onClose={(outcome) => {
        if (outcome) notifyDone(t('payments.recorded', { number: outcome.number ?? '' }));
        onClose();
      }}
    >
      <Fields />
    </FormDialog>
  );
}

/** An address that has `move` opens its dialog at once. */
export function MoveMoneyButton({ main = false }: { main?: boolean }): ReactNode {
  const { t } = useWords();
  const [isOpen, { open, close }] = useDisclosure(openingParameters().has('move'));
  return (
    <>
      <ActionButton main={main} hotkey="M" icon={IconTransfer} onClick={open}>
        {t('money.transfers.new')}
      </ActionButton>
      {isOpen && <MoveMoneyDialog onClose={close} />}
    </>
  );
}
