import { Button, Stack, Text } from '@mantine/core';
import { IconBuildingBank } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import { addDays, formatDate, laterOf, parseDate } from '#shared/core/dates';
import { formatMoney, HOME_CURRENCY, ZERO } from '#shared/core/money';
import { workingDayFrom } from '#shared/domain/calendar/working-days';
import { moneyAccountName } from '#shared/domain/money/money-account';
import { totalsByCurrency } from '#shared/domain/transfers/batch';
import type { Payable } from '#shared/domain/transfers/payables';
import { useAnswer, useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths } from '../../app/paths';
import { Empty } from '../../components/Empty';
import { DateField } from '../../components/form/DateField';
import { DocumentForm } from '../../components/form/DocumentForm';
import { CheckField, FieldRow, SelectField } from '../../components/form/fields';
import { readAmount } from '../../components/form/typed';
import { useOpenedDraft, type OpenedDraft } from '../../components/form/use-draft';
import { Page, Panel } from '../../components/Page';
import { isPayable, payingAccounts, tickedValues, type BatchValues } from './batch-values';
import { DutiesPanel } from './DutiesPanel';
import { PayablesPanel } from './PayablesPanel';

const DAYS_AHEAD = 7;

function Total({
  values,
  payables,
}: {
  values: BatchValues;
  payables: readonly Payable[];
}): ReactNode {
  const { t, language } = useWords();
  const currencies = new Map(payables.map(({ id, currency }) => [id, currency]));
  const orders = [...values.payables, ...values.duties].map((row) => ({
    amount: readAmount(row.amount) ?? ZERO,
    currency: ('id' in row && currencies.get(row.id)) || HOME_CURRENCY,
  }));
  const sums = totalsByCurrency(orders).map(([currency, sum]) =>
    formatMoney(sum, language, currency),
  );
  return (
    <Stack gap={0} align="end" role="status" aria-label={t('transfers.total')}>
      <Text size="xs" c="dimmed">
        {t('transfers.total')}
      </Text>
      {(sums.length > 0 ? sums : [formatMoney(ZERO, language)]).map((sum) => (
        <Text key={sum} fw={650} size="lg">
          {sum}
        </Text>
      ))}
    </Stack>
  );
}

function BatchForm({ draft }: { draft: OpenedDraft<BatchValues> }): ReactNode {
  const { t, say } = useWords();
  const books = useBooks();
  const { moneyAccounts, today } = useSetup();
  const form = useForm<BatchValues>({ defaultValues: draft.values });
  const values = useWatch({ control: form.control }) as BatchValues;
  const accounts = payingAccounts(moneyAccounts);
  const currency =
    accounts.find(({ id }) => id === values.moneyAccountId)?.currency ?? HOME_CURRENCY;
  const ids = values.payables.map(({ id }) => id);
  const due = useAnswer('duePayables', { dueBy: parseDate(values.dueBy) ?? today, currency, ids });
  const options = accounts.map((account) => ({
    value: account.id,
    label: `${say(moneyAccountName(account))} (${account.currency})`,
  }));
  return (
    <DocumentForm
      form={form}
      name="transfers"
      draft={draft}
      draftTitle={({ date }) => date}
      title={t('transfers.new')}
      submitLabel={t('transfers.create')}
      doneMessage={(number) => t('transfers.created', { number })}
      listPath={paths.money('transfers')}
      pathOf={paths.transferBatch}
      send={(typed, sending) => books.execute('createTransferBatch', typed, sending)}
    >
      <Panel>
        <FieldRow widths="1.3fr 140px 150px 2fr 1fr">
          <SelectField first name="moneyAccountId" label={t('transfers.from')} options={options} />
          <DateField name="date" label={t('transfers.date')} />
          <DateField name="dueBy" label={t('transfers.dueBy')} />
          <Stack gap={8} pt={10} pl="sm">
            <CheckField name="whenDue" label={t('transfers.whenDue')} />
            <CheckField name="combine" label={t('transfers.combine')} />
          </Stack>
          <Total values={values} payables={due?.payables ?? []} />
        </FieldRow>
      </Panel>
      {(currency === HOME_CURRENCY || values.duties.length > 0) && <DutiesPanel />}
      {due && <PayablesPanel {...due} ticked={values.payables} />}
    </DocumentForm>
  );
}

/** The parameter `pay` names rows of the open items to tick. */
export function NewBatchPage(): ReactNode {
  const { t, language } = useWords();
  const books = useBooks();
  const { moneyAccounts, today } = useSetup();
  const accounts = payingAccounts(moneyAccounts);
  const draft = useOpenedDraft<BatchValues>(async (parameters) => {
    const account = accounts.find(({ currency }) => currency === HOME_CURRENCY) ?? accounts[0];
    if (!account) return null;
    const ids = parameters.get('pay')?.split(',') ?? [];
    const { payables } = await books.query('duePayables', {
      dueBy: '',
      currency: account.currency,
      ids,
    });
    return {
      moneyAccountId: account.id,
      date: formatDate(workingDayFrom(today)),
      dueBy: formatDate(payables.map(({ due }) => due).reduce(laterOf, addDays(today, DAYS_AHEAD))),
      whenDue: false,
      combine: false,
      payables: payables.filter(isPayable).map((payable) => tickedValues(payable, language)),
      duties: [],
    };
  }, paths.transferBatch);
  if (draft !== null) return draft && <BatchForm draft={draft} />;
  return (
    <Page title={t('transfers.new')}>
      <Empty
        icon={IconBuildingBank}
        title={t('transfers.noAccountTitle')}
        text={t('transfers.noAccountText')}
      >
        <Button variant="light" onClick={() => navigate(paths.settings('accounts'))}>
          {t('transfers.addAccount')}
        </Button>
      </Empty>
    </Page>
  );
}
