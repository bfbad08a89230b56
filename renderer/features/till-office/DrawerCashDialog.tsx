import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { DRAWER_PURPOSES, type CashRequest } from '#shared/books/till/jobs';
import { moveDrawerCash } from '#shared/books/till/selling';
import type { Id } from '#shared/core/ids';
import { HOME_CURRENCY } from '#shared/core/money';
import { moneyAccountName } from '#shared/domain/money/money-account';
import { PURPOSE_DETAILS } from '#shared/domain/money/payment';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { FieldRow, NumberField, optionsOf, SelectField } from '../../components/form/fields';
import { SwitchField, TextField } from '../../components/form/fields';
import { PrintingDialog } from './PrintingDialog';
import { useTillStatus, type TillFormProps } from './use-till';

type Values = Required<Omit<CashRequest, 'id'>>;

function OtherSide({ drawerId }: { drawerId: Id }): ReactNode {
  const { t, say } = useWords();
  const { moneyAccounts } = useSetup();
  if (useWatch<Values, 'purpose'>({ name: 'purpose' }) !== 'own-transfer') return null;
  const desk = moneyAccounts.find(({ id }) => id === drawerId)?.deviceId;
  const others = moneyAccounts.filter(
    ({ id, kind, currency, archived, deviceId }) =>
      id !== drawerId &&
      kind === 'cash' &&
      currency === HOME_CURRENCY &&
      !archived &&
      deviceId === desk,
  );
  return (
    <SelectField
      name="otherAccountId"
      label={t('tillOffice.cash.otherSide')}
      options={[
        { value: '', label: t('tillOffice.cash.underWay') },
        ...others.map((one) => ({ value: one.id, label: say(moneyAccountName(one)) })),
      ]}
    />
  );
}

export function DrawerCashDialog({ tillId, onClose }: TillFormProps): ReactNode {
  const { t, say, money } = useWords();
  const status = useTillStatus(tillId);
  if (!status) return null;
  const initial: Values = {
    direction: 'out',
    amount: '',
    purpose: 'own-transfer',
    otherAccountId: '',
    title: '',
  };
  return (
    <PrintingDialog
      title={`${t('tillOffice.cash.title')}: ${status.till.name}`}
      tillId={tillId}
      initial={initial}
      submitLabel={t('tillOffice.cash.submit')}
      print={(access, id, values) => moveDrawerCash(access, { ...values, id })}
      onClose={onClose}
    >
      <SwitchField
        name="direction"
        label={t('fields.kind')}
        options={optionsOf(['in', 'out'], (direction) => t(`tillOffice.cash.${direction}`))}
      />
      <FieldRow widths="150px 1fr">
        <NumberField first name="amount" label={t('fields.amount')} places={2} />
        <SelectField
          name="purpose"
          label={t('tillOffice.cash.purpose')}
          options={optionsOf(DRAWER_PURPOSES, (purpose) => say(PURPOSE_DETAILS[purpose].name))}
        />
      </FieldRow>
      <OtherSide drawerId={status.till.moneyAccountId} />
      <TextField name="title" label={t('payments.title')} />
      <Text size="sm">{t('tillOffice.shift.expected', { amount: money(status.cash) })}</Text>
    </PrintingDialog>
  );
}
