import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import { parseDate } from '#shared/core/dates';
import { HOME_CURRENCY } from '#shared/core/money';
import { CURRENCIES } from '#shared/domain/currencies/currencies';
import { ACCOUNTS, SETTLEMENT_ACCOUNTS } from '#shared/domain/ledger/chart';
import { KEYED_AGAINST, standardAccountName } from '#shared/domain/settlements/documents';
import { useBooks } from '../../app/books/hooks';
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
import { BLANK_RATE } from '../money/rate-values';

const SIDES = ['receivable', 'payable'] as const;

const BLANK = {
  counterpartyId: '',
  counterpartyName: '',
  side: 'receivable' as (typeof SIDES)[number],
  account: ACCOUNTS.customers as string,
  otherAccount: ACCOUNTS.openingBalance as string,
  reference: '',
  date: '',
  dueDate: '',
  amount: '',
  currency: HOME_CURRENCY,
  exchangeRate: BLANK_RATE,
  note: '',
};

function KeyedItemForm({ draft }: { draft: OpenedDraft<typeof BLANK> }): ReactNode {
  const { t, say } = useWords();
  const books = useBooks();
  const form = useForm({ defaultValues: draft.values });
  const [currency, date] = useWatch({ control: form.control, name: ['currency', 'date'] });
  const nameOf = (account: string): string => say(standardAccountName(account));
  /** A customer usually owes, and a supplier is owed. */
  const takeSide = (side: string): void => {
    const [usual, other] = [ACCOUNTS.customers, ACCOUNTS.suppliers];
    const [from, to] = side === 'receivable' ? [other, usual] : [usual, other];
    if (form.getValues('account') === from) form.setValue('account', to);
  };
  return (
    <DocumentForm
      form={form}
      name="keyedItem"
      draft={draft}
      draftTitle={(values) => [values.counterpartyName, values.amount].filter(Boolean).join(', ')}
      title={t('settlements.newKeyed')}
      submitLabel={t('common.save')}
      doneMessage={(number) => t('settlements.recorded', { number })}
      listPath={paths.settlements()}
      send={(values, options) => books.execute('keyItem', values, options)}
    >
      <Panel>
        <Stack gap={10}>
          <FieldRow widths="1fr 200px">
            <CounterpartyPicker first label={t('fields.counterparty')} />
            <SelectField
              name="side"
              label={t('fields.kind')}
              options={optionsOf(SIDES, (side) => t(`settlements.sides.${side}`))}
              onEdited={takeSide}
            />
          </FieldRow>
          <FieldRow widths="1fr 150px 150px 150px 90px">
            <TextField name="reference" label={t('settlements.reference')} />
            <DateField name="date" label={t('settlements.documentDate')} />
            <DateField name="dueDate" label={t('fields.dueDate')} />
            <NumberField name="amount" label={t('settlements.unpaidAmount')} places={2} />
            <SelectField
              name="currency"
              label={t('purchases.currency')}
              options={optionsOf(CURRENCIES, (code) => code)}
              onEdited={() => form.setValue('exchangeRate', BLANK_RATE)}
            />
          </FieldRow>
          {currency !== HOME_CURRENCY && (
            <FieldRow widths="400px">
              <ExchangeRateField
                key={currency}
                name="exchangeRate"
                label={t('settlements.bookedRate')}
                currency={currency}
                eventDate={parseDate(date)}
              />
            </FieldRow>
          )}
          <FieldRow widths="1fr 1fr 1fr">
            <SelectField
              name="account"
              label={t('settlements.account')}
              options={optionsOf(SETTLEMENT_ACCOUNTS, nameOf)}
            />
            <SelectField
              name="otherAccount"
              label={t('settlements.otherAccount')}
              options={optionsOf(KEYED_AGAINST, nameOf)}
            />
            <TextField name="note" label={t('settlements.description')} />
          </FieldRow>
          <Text size="sm" c="dimmed">
            {t('settlements.keyedHint')}
          </Text>
        </Stack>
      </Panel>
    </DocumentForm>
  );
}

export function KeyedItemPage(): ReactNode {
  const books = useBooks();
  // The next of a run of opening balances is most often on the same accounts.
  const draft = useOpenedDraft(async (parameters) => {
    const id = parameters.get('like');
    const like = id ? (await books.query('document', { id }))?.document : undefined;
    if (like?.kind !== 'keyed-item') return BLANK;
    const { account, otherAccount, amount } = like;
    return { ...BLANK, account, otherAccount, side: SIDES[amount > 0 ? 0 : 1] };
  });
  return draft && <KeyedItemForm draft={draft} />;
}
