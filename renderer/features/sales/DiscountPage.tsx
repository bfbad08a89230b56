import { Stack } from '@mantine/core';
import { useDeferredValue, useMemo, type ReactNode } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import { parseDate } from '#shared/core/dates';
import { HOME_CURRENCY } from '#shared/core/money';
import { refuse } from '#shared/core/result';
import { partyOf } from '#shared/domain/counterparties/counterparty';
import type { SaleHistory } from '#shared/domain/sales/invoice';
import { saleProblem } from '#shared/domain/sales/problems';
import { PRICINGS } from '#shared/domain/vat/calculator';
import { useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { paths } from '../../app/paths';
import { Preview } from '../../components/document/Preview';
import { TotalsPanel } from '../../components/document/TotalsPanel';
import { DateField } from '../../components/form/DateField';
import { DocumentForm } from '../../components/form/DocumentForm';
import {
  FieldRow,
  NotesField,
  NumberField,
  optionsOf,
  SelectField,
  TextField,
} from '../../components/form/fields';
import { useOpenedDraft, type OpenedDraft } from '../../components/form/use-draft';
import { Columns, Panel } from '../../components/Page';
import { CounterpartyPicker, useCounterparty } from '../counterparties/CounterpartyPicker';
import { termsHandlers } from '../documents/payment-terms';
import { CurrencyField, RateFields } from './CurrencyFields';
import {
  sketchDiscount,
  startDiscount,
  useDiscountable,
  type DiscountValues,
} from './discount-values';
import { DiscountedInvoices } from './DiscountedInvoices';
import { SaleTotals } from './SaleTotals';
import { SeriesField } from './SeriesField';

function coveredBy(
  { leftOutIds }: DiscountValues,
  sales: readonly SaleHistory[] = [],
): SaleHistory[] {
  return sales.filter(({ invoice }) => !leftOutIds.includes(invoice.id));
}

function LiveDiscount({ sales }: { sales: readonly SaleHistory[] | undefined }): ReactNode {
  const { t } = useWords();
  const setup = useSetup();
  const values = useDeferredValue(useWatch() as DiscountValues);
  const buyer = useCounterparty(values.counterpartyId);
  const sale = useMemo(
    () => buyer && sketchDiscount(values, coveredBy(values, sales), partyOf(buyer), setup),
    [values, sales, buyer, setup],
  );
  if (!sale) return <TotalsPanel title={t('corrections.difference')} totals={[]} />;
  return (
    <>
      <SaleTotals sale={sale} />
      <Preview sale={sale} />
    </>
  );
}

function DiscountForm({ draft }: { draft: OpenedDraft<DiscountValues> }): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const { company, today } = useSetup();
  const form = useForm({ defaultValues: draft.values });
  const [buyerId, from, to, currency, issueDate] = useWatch({
    control: form.control,
    name: ['counterpartyId', 'from', 'to', 'currency', 'issueDate'],
  });
  const found = useDiscountable(buyerId, from, to);
  const sales = useMemo(
    () => found?.filter(({ invoice }) => invoice.currency === currency),
    [found, currency],
  );
  const currencies = [
    ...new Set([HOME_CURRENCY, currency, ...(found ?? []).map(({ invoice }) => invoice.currency)]),
  ];
  const terms = termsHandlers(form, company);
  return (
    <DocumentForm
      form={form}
      name="discount"
      draft={draft}
      draftTitle={(values) => values.counterpartyName}
      title={t('sales.kinds.discount')}
      submitLabel={t('corrections.issue')}
      doneMessage={(number) => t('corrections.issued', { number })}
      listPath={paths.report('sales')}
      send={async (values, options) => {
        const invoiceIds = coveredBy(values, sales).map(({ invoice }) => invoice.id);
        if (values.counterpartyId !== '' && invoiceIds.length === 0)
          return refuse(saleProblem('discount-needs-invoices'));
        return books.execute('discountInvoices', { ...values, invoiceIds }, options);
      }}
    >
      <Columns aside={<LiveDiscount sales={sales} />}>
        <Panel>
          <Stack gap={10}>
            <CounterpartyPicker first label={t('sales.buyer')} onPicked={terms.onCounterparty} />
            <FieldRow widths="1fr 1fr 2fr">
              <DateField name="from" label={t('discounts.from')} />
              <DateField name="to" label={t('discounts.to')} />
              <TextField
                name="reason"
                label={t('corrections.reason')}
                placeholder={t('discounts.reasonHint')}
              />
            </FieldRow>
            <FieldRow widths="1fr 1fr 1fr 1fr">
              <NumberField
                name="percent"
                label={t('fields.discount')}
                onEdited={() => form.setValue('amount', '')}
              />
              <NumberField
                name="amount"
                label={t('discounts.amount')}
                places={2}
                onEdited={() => form.setValue('percent', '')}
              />
              <SelectField
                name="pricing"
                label={t('discounts.pricing')}
                options={optionsOf(PRICINGS, (one) => t(`fields.${one}`))}
              />
              {currencies.length > 1 && <CurrencyField among={currencies} />}
            </FieldRow>
            <RateFields events={{ vat: parseDate(issueDate) ?? today, incomeTax: null }} />
          </Stack>
        </Panel>
        <DiscountedInvoices sales={sales} />
        <Panel>
          <Stack gap={10}>
            <FieldRow widths="1fr 1fr 1fr" skipped>
              <DateField
                name="issueDate"
                label={t('fields.issueDate')}
                onEdited={terms.onIssueDate}
              />
              <DateField name="dueDate" label={t('fields.dueDate')} />
              <SeriesField kind="sales-correction" />
            </FieldRow>
            <NotesField name="notes" label={t('sales.notes')} />
          </Stack>
        </Panel>
      </Columns>
    </DocumentForm>
  );
}

export function DiscountPage(): ReactNode {
  const setup = useSetup();
  const draft = useOpenedDraft(() => Promise.resolve(startDiscount(setup)));
  return draft && <DiscountForm draft={draft} />;
}
