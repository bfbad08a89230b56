import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import type { ExecuteOptions } from '#shared/books/batch';
import { parseDate } from '#shared/core/dates';
import { HOME_CURRENCY, type Currency } from '#shared/core/money';
import type { Result } from '#shared/core/result';
import { fittingAccount } from '#shared/domain/money/money-account';
import { isSettlement, PURPOSE_DETAILS, purposesOf } from '#shared/domain/money/payment';
import type { Outcome } from '#shared/formats/journal/change';
import type { Connection } from '../../app/books/connection';
import { useBooks, useFreshAnswer, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { paths } from '../../app/paths';
import { DateField } from '../../components/form/DateField';
import { DocumentForm } from '../../components/form/DocumentForm';
import {
  FieldRow,
  NumberField,
  optionsOf,
  SelectField,
  TextField,
} from '../../components/form/fields';
import { useOpenedDraft, type OpenedDraft } from '../../components/form/use-draft';
import { Panel } from '../../components/Page';
import { CounterpartyPicker } from '../counterparties/CounterpartyPicker';
import { ExchangeRateField } from '../currencies/ExchangeRateField';
import { settlementOf } from '../settlements/payment-shares';
import { AccountField } from './AccountField';
import { NoOwnTill } from './NoOwnTill';
import { OtherAccountField } from './OtherAccountField';
import { canSettle, startPayment, type PaymentValues } from './payment-values';
import { BLANK_RATE } from './rate-values';
import { SettledItems } from './SettledItems';

const LONGEST_TITLE = 256;

async function send(
  books: Connection,
  values: PaymentValues,
  options: ExecuteOptions,
): Promise<Result<Outcome>> {
  const { counterpartyId, purpose, ticked } = values;
  const open =
    isSettlement(purpose) && counterpartyId
      ? await books.query('openItemsOf', { counterpartyId })
      : [];
  const items = open.filter((item) => ticked.includes(item.id) && canSettle(values, item));
  const settlement = settlementOf(values, items);
  const numbers = items
    .filter(({ id }) => settlement.settles.some(({ itemId }) => itemId === id))
    .map(({ number }) => number);
  const title = values.title.trim() || [...new Set(numbers)].join(', ').slice(0, LONGEST_TITLE);
  return books.execute('recordPayment', { ...values, title, ...settlement }, options);
}

function PaymentForm({ draft }: { draft: OpenedDraft<PaymentValues> }): ReactNode {
  const { t, say } = useWords();
  const books = useBooks();
  const { company, moneyAccounts } = useSetup();
  const form = useForm({ defaultValues: draft.values });
  const [purpose, counterpartyId, currency, date, moneyAccountId, direction] = useWatch({
    control: form.control,
    name: ['purpose', 'counterpartyId', 'currency', 'date', 'moneyAccountId', 'direction'],
  });
  const hasParty = isSettlement(purpose);
  const isEmployee = purpose === 'employee';
  const { answer: open, isFresh } = useFreshAnswer(
    'openItemsOf',
    hasParty && counterpartyId ? { counterpartyId } : null,
  );
  const startsWithParty = draft.values.counterpartyId !== '';
  const isCash = moneyAccounts.find(({ id }) => id === moneyAccountId)?.kind === 'cash';
  const purposes = [
    ...purposesOf(company),
    ...(company.regime === 'ledger' ? (['ledger-account'] as const) : []),
  ];
  /** The ticks, and an amount that is only their sum, belong to the list that they were made on. */
  const dropTicks = (): void => {
    form.setValue('ticked', []);
    form.setValue('shares', {});
    if (!form.getValues('isAmountTyped')) form.setValue('amount', '');
  };
  /** A payment is in its account's currency. */
  const takeAccount = (chosenId: string): void => {
    const chosen = moneyAccounts.find(({ id }) => id === chosenId);
    if (!chosen) return;
    form.setValue('moneyAccountId', chosen.id);
    if (chosen.currency === currency) return;
    dropTicks();
    form.setValue('currency', chosen.currency);
    form.setValue('exchangeRate', BLANK_RATE);
  };
  const takeCurrency = (chosen: Currency): void =>
    takeAccount(fittingAccount(moneyAccounts, isCash ? 'cash' : 'bank', chosen)?.id ?? '');
  const takePurpose = (): void => {
    const chosen = form.getValues('purpose');
    dropTicks();
    if (isEmployee === (chosen === 'employee')) return;
    form.setValue('counterpartyId', '');
    form.setValue('counterpartyName', '');
  };
  /** Money usually comes from a customer and goes to a supplier. A refund is one more choice. */
  const takeDirection = (chosen: string): void => {
    dropTicks();
    if (hasParty && !isEmployee && counterpartyId === '')
      form.setValue('purpose', chosen === 'in' ? 'customer' : 'supplier');
  };
  return (
    <DocumentForm
      form={form}
      name="payment"
      draft={draft}
      draftTitle={(values) => [values.counterpartyName, values.amount].filter(Boolean).join(', ')}
      title={t('payments.new')}
      submitLabel={t('payments.record')}
      doneMessage={(number) => t('payments.recorded', { number })}
      listPath={paths.report('payments')}
      send={(values, options) => send(books, values, options)}
    >
      <Stack gap={14}>
        <Panel>
          <Stack gap={10}>
            <FieldRow widths="150px 240px 1fr">
              <SelectField
                first={!startsWithParty}
                name="direction"
                label={t('payments.direction')}
                options={optionsOf(['in', 'out'], (one) => t(`payments.directions.${one}`))}
                onEdited={takeDirection}
              />
              <SelectField
                name="purpose"
                label={t('payments.purpose')}
                options={optionsOf(purposes, (one) => say(PURPOSE_DETAILS[one].name))}
                onEdited={takePurpose}
              />
              {hasParty && (
                <CounterpartyPicker
                  label={t(isEmployee ? 'purchases.employee' : 'fields.counterparty')}
                  kind={isEmployee ? 'employee' : undefined}
                  onPicked={dropTicks}
                />
              )}
              {purpose === 'ledger-account' ? (
                <OtherAccountField />
              ) : (
                !hasParty &&
                isCash && <TextField name="person" label={t(`money.person.${direction}`)} />
              )}
            </FieldRow>
            <FieldRow widths="150px 240px 140px 1fr">
              <NumberField
                first={startsWithParty}
                name="amount"
                label={t('fields.amount')}
                places={2}
                onEdited={(typed) => form.setValue('isAmountTyped', typed !== '')}
              />
              <AccountField
                name="moneyAccountId"
                label={t('payments.account')}
                onEdited={takeAccount}
              />
              <DateField name="date" label={t('fields.date')} />
              <TextField name="title" label={t('payments.title')} />
            </FieldRow>
            <NoOwnTill takesCash={isCash} onAdded={takeAccount} />
            {currency !== HOME_CURRENCY && (
              <FieldRow widths="400px 1fr">
                <ExchangeRateField
                  key={currency}
                  name="exchangeRate"
                  label={t('payments.exchangeRate')}
                  currency={currency}
                  eventDate={parseDate(date)}
                />
                <Text size="xs" c="dimmed" mt={32}>
                  {t('payments.exchangeRateHint')}
                </Text>
              </FieldRow>
            )}
          </Stack>
        </Panel>
        {open && isFresh && <SettledItems open={open} onCurrency={takeCurrency} />}
      </Stack>
    </DocumentForm>
  );
}

export function PaymentPage(): ReactNode {
  const { language } = useWords();
  const books = useBooks();
  const setup = useSetup();
  const draft = useOpenedDraft((parameters) => startPayment(parameters, books, setup, language));
  return draft && <PaymentForm draft={draft} />;
}
