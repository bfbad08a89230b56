/** Picks one of a transfer's proposals, or any other booking. */
import { Group, Radio, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import type { ExecuteOptions } from '#shared/books/batch';
import type { MatchedRow } from '#shared/books/statements/preview';
import { formatDate } from '#shared/core/dates';
import { formatMoney, HOME_CURRENCY, magnitude } from '#shared/core/money';
import type { Result } from '#shared/core/result';
import { isSettlement, PURPOSE_DETAILS, purposesOf } from '#shared/domain/money/payment';
import { describeBooking } from '#shared/domain/statements/bill';
import type { Outcome } from '#shared/formats/journal/change';
import { useAnswer, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import {
  CheckField,
  FieldRow,
  NumberField,
  optionsOf,
  SelectField,
} from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { typedAmount } from '../../components/form/typed';
import { CounterpartyPicker } from '../counterparties/CounterpartyPicker';
import { BillTicks } from './BillTicks';
import { firstValuesOf, valuesOf, type MatchValues } from './match-values';
import classes from './statements.module.css';

interface Props {
  readonly row: MatchedRow;
  /** The payment is in the books already, and may be explained in parts. */
  readonly isBooked: boolean;
  readonly send: (values: MatchValues, options: ExecuteOptions) => Promise<Result<Outcome>>;
  readonly onClose: () => void;
}

function Proposals({ row: { proposals, lookalikes = [] } }: Pick<Props, 'row'>): ReactNode {
  const { t, say } = useWords();
  const { reset } = useFormContext<MatchValues>();
  const values = useWatch() as MatchValues;
  const options = [
    ...proposals.map((proposal) => ({
      label: say(describeBooking(proposal)),
      description: say(proposal.reason),
      change: { ...valuesOf(proposal), paymentId: '' },
    })),
    ...lookalikes.map(({ id, number, date, party, purpose }) => ({
      label: t('statements.sameAs', { number }),
      description: `${formatDate(date)} · ${party || say(PURPOSE_DETAILS[purpose].name)}`,
      change: { paymentId: id },
    })),
  ];
  if (options.length === 0) return null;
  const chosen = options.findIndex(
    ({ change }) => JSON.stringify({ ...values, ...change }) === JSON.stringify(values),
  );
  return (
    <Radio.Group
      label={t('statements.proposals')}
      value={String(chosen)}
      onChange={(position) => reset({ ...values, ...options[Number(position)]?.change })}
    >
      <Stack gap={6} mt={4}>
        {options.map(({ label, description }, position) => (
          <Radio
            key={position}
            value={String(position)}
            label={label}
            description={description}
            data-autofocus={position === 0 || undefined}
          />
        ))}
      </Stack>
    </Radio.Group>
  );
}

function BookingFields({ row, isBooked }: Pick<Props, 'row' | 'isBooked'>): ReactNode {
  const { t, say } = useWords();
  const { company } = useSetup();
  const { setValue } = useFormContext<MatchValues>();
  const { purpose, paymentId } = useWatch() as MatchValues;
  const accounts =
    useAnswer('otherAccounts', purpose === 'ledger-account' ? undefined : null) ?? [];
  const { transfer, proposals, lookalikes } = row;
  const purposes = [
    ...purposesOf(company),
    ...(company.regime === 'ledger' ? (['ledger-account'] as const) : []),
  ].filter((one) => one !== 'opening-balance' && (one !== 'unexplained' || !isBooked));
  const untick = (): void => setValue('billIds', []);
  const hasParty = isSettlement(purpose);
  const isFirst = proposals.length === 0 && !lookalikes;
  const canBeSplit = isBooked && transfer.currency === HOME_CURRENCY;
  if (paymentId !== '' && proposals.length > 0) return null;
  return (
    <>
      <FieldRow widths={canBeSplit ? '3fr 4fr 2fr' : '3fr 6fr'}>
        <SelectField
          name="purpose"
          label={t('statements.purpose')}
          first={isFirst}
          options={optionsOf(purposes, (one) => say(PURPOSE_DETAILS[one].name))}
          onEdited={() => {
            untick();
            setValue('paymentId', '');
          }}
        />
        <div>
          {hasParty && <CounterpartyPicker label={t('fields.counterparty')} onPicked={untick} />}
          {purpose === 'ledger-account' && (
            <SelectField
              name="otherAccount"
              label={t('statements.otherAccount')}
              options={accounts.map(({ id, name }) => ({ value: id, label: `${id} ${say(name)}` }))}
            />
          )}
        </div>
        {canBeSplit && <NumberField name="amount" label={t('statements.part')} places={2} />}
      </FieldRow>
      {hasParty && <BillTicks transfer={transfer} />}
      {purpose !== 'unexplained' && (!hasParty || transfer.counterpartyAccount !== '') && (
        <CheckField
          name="remember"
          label={t(hasParty ? 'statements.rememberParty' : 'statements.rememberPurpose')}
        />
      )}
    </>
  );
}

export function MatchDialog({ row, isBooked, send, onClose }: Props): ReactNode {
  const { t, language } = useWords();
  const { date, amount, currency, counterparty, counterpartyAccount, operation, title } =
    row.transfer;
  const initial: MatchValues = {
    ...firstValuesOf(row),
    key: `${row.key} ${date} ${title}`,
    paymentId: '',
    amount: typedAmount(magnitude(amount), language),
    remember: true,
  };
  return (
    <FormDialog
      title={t('statements.dialog')}
      size={760}
      initial={initial}
      send={send}
      submitLabel={t(isBooked ? 'statements.explain' : 'statements.choose')}
      onClose={onClose}
    >
      <div className={classes['transfer']}>
        <Group justify="space-between" align="start" wrap="nowrap">
          <b>{counterparty || operation}</b>
          <b className="figure">{formatMoney(amount, language, currency)}</b>
        </Group>
        <div>{title}</div>
        <Text size="xs" c="dimmed">
          {[formatDate(date), row.payment?.number, counterpartyAccount].filter(Boolean).join(' · ')}
        </Text>
      </div>
      <Proposals row={row} />
      <BookingFields row={row} isBooked={isBooked} />
    </FormDialog>
  );
}
