import { Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { moneyAccountName } from '#shared/domain/money/money-account';
import {
  BILLED_PERIODS,
  INTERVAL_DETAILS,
  INTERVALS,
  LAST_DAY,
} from '#shared/domain/recurring/schedule';
import { useAnswer, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { DateField } from '../../components/form/DateField';
import {
  CheckField,
  FieldRow,
  NotesField,
  NumberField,
  optionsOf,
  SelectField,
  TextField,
} from '../../components/form/fields';
import { CounterpartyPicker } from '../counterparties/CounterpartyPicker';
import { PaymentMethodField } from '../documents/PaymentMethodField';

const DAYS = Array.from({ length: LAST_DAY }, (_, index) => String(index + 1));

export function ScheduleFields(): ReactNode {
  const { t, say } = useWords();
  return (
    <>
      <FieldRow widths="1fr 1fr 1fr 1.1fr 1.2fr">
        <SelectField
          name="interval"
          label={t('recurring.interval')}
          options={optionsOf(INTERVALS, (one) => say(INTERVAL_DETAILS[one].name))}
        />
        <SelectField
          name="day"
          label={t('recurring.day')}
          options={optionsOf(DAYS, (day) => (day === DAYS.at(-1) ? t('recurring.lastDay') : day))}
        />
        <SelectField
          name="bills"
          label={t('recurring.bills')}
          options={optionsOf(BILLED_PERIODS, (one) => t(`recurring.billedPeriods.${one}`))}
        />
        <DateField name="validFrom" label={t('recurring.validFrom')} />
        <DateField
          name="validTo"
          label={t('recurring.validTo')}
          placeholder={t('recurring.openEnded')}
        />
      </FieldRow>
      <Group gap="xl" data-enter-skip>
        <CheckField name="byCalendar" label={t('recurring.byCalendar')} />
        <CheckField name="prorated" label={t('recurring.prorated')} />
      </Group>
    </>
  );
}

export function TermsFields(): ReactNode {
  const { t, say } = useWords();
  const { company, moneyAccounts } = useSetup();
  const usual = { value: '', label: t('recurring.usual') };
  const banks = moneyAccounts
    .filter(({ kind, archived }) => kind === 'bank' && !archived)
    .map((account) => ({ value: account.id, label: say(moneyAccountName(account)) }));
  const series = (useAnswer('series', {}) ?? [])
    .filter(({ kind, onThisDesk, archived }) => kind === 'sales-invoice' && onThisDesk && !archived)
    .map(({ id, mask }) => ({ value: id, label: mask }));
  const sameAsBuyer = t('recurring.sameAsBuyer');
  return (
    <Stack gap={10}>
      <FieldRow widths="1fr 1fr 1fr 1fr">
        <PaymentMethodField unset={usual.label} />
        <NumberField name="paymentDays" label={t('fields.paymentDays')} placeholder={usual.label} />
        <SelectField
          name="bankAccountId"
          label={t('sales.bankAccount')}
          options={[usual, ...banks]}
        />
        <SelectField name="seriesId" label={t('recurring.series')} options={[usual, ...series]} />
      </FieldRow>
      <FieldRow widths="1fr 1fr 1fr" skipped>
        <CounterpartyPicker
          name="recipient"
          label={t('recurring.recipient')}
          placeholder={sameAsBuyer}
        />
        <CounterpartyPicker name="payer" label={t('recurring.payer')} placeholder={sameAsBuyer} />
        <TextField name="orderNumber" label={t('recurring.orderNumber')} />
      </FieldRow>
      <NotesField name="notes" label={t('sales.notes')} />
      {company.vatStatus === 'active' && (
        <Group gap="xl" align="start">
          <CheckField name="splitPayment" label={t('sales.splitPayment')} />
          <CheckField name="taxedAtIssue" label={t('recurring.taxedAtIssue')} />
        </Group>
      )}
    </Stack>
  );
}
