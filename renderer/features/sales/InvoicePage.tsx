import { Group, Stack } from '@mantine/core';
import { useDeferredValue, useMemo, type ReactNode } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import type { Counterparty } from '#shared/domain/counterparties/counterparty';
import { moneyAccountName } from '#shared/domain/money/money-account';
import { PRICINGS } from '#shared/domain/vat/calculator';
import { useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { paths } from '../../app/paths';
import { Preview } from '../../components/document/Preview';
import { TotalsPanel } from '../../components/document/TotalsPanel';
import { withoutBlankLines } from '../../components/form/blank-lines';
import { DateField } from '../../components/form/DateField';
import { DocumentForm } from '../../components/form/DocumentForm';
import {
  CheckField,
  FieldRow,
  NotesField,
  optionsOf,
  SelectField,
  SwitchField,
} from '../../components/form/fields';
import { useOpenedDraft, type OpenedDraft } from '../../components/form/use-draft';
import { Columns, Panel } from '../../components/Page';
import { CounterpartyPicker, useCounterparty } from '../counterparties/CounterpartyPicker';
import { isBlankLine, typedDiscount } from '../documents/line-values';
import { termsHandlers } from '../documents/payment-terms';
import { PaymentMethodField } from '../documents/PaymentMethodField';
import { sketchInvoice, startInvoice, type InvoiceValues } from './invoice-values';
import { repriced } from './sales-values';
import { SalesLines } from './SalesLines';
import { SeriesField } from './SeriesField';

function LiveInvoice(): ReactNode {
  const { t } = useWords();
  const setup = useSetup();
  // Deferred, so that on a long invoice the typing comes first.
  const values = useDeferredValue(useWatch() as InvoiceValues);
  const buyer = useCounterparty(values.counterpartyId);
  const sale = useMemo(() => sketchInvoice(values, setup, buyer), [values, setup, buyer]);
  return (
    <>
      <TotalsPanel title={t('form.totals')} totals={sale.totals} />
      <Preview sale={sale} />
    </>
  );
}

function InvoiceForm({ draft }: { draft: OpenedDraft<InvoiceValues> }): ReactNode {
  const { t, say, language } = useWords();
  const books = useBooks();
  const { company, moneyAccounts } = useSetup();
  const form = useForm({ defaultValues: draft.values });
  const [pricing, saleDate, discount] = useWatch({
    control: form.control,
    name: ['pricing', 'saleDate', 'standingDiscount'],
  });
  const terms = termsHandlers(form, company);
  const takeBuyer = (buyer: Counterparty): void => {
    terms.onCounterparty(buyer);
    const standing = typedDiscount(buyer.discount, language);
    form.getValues('lines').forEach((line, index) => {
      if (isBlankLine(line) || line.discount === discount)
        form.setValue(`lines.${index}.discount`, standing);
    });
    form.setValue('standingDiscount', standing);
  };
  const reprice = (): void => {
    const { lines, pricing: to } = form.getValues();
    lines.forEach((line, index) =>
      form.setValue(`lines.${index}.price`, repriced(line, to, language)),
    );
  };
  const banks = moneyAccounts
    .filter(({ kind, archived }) => kind === 'bank' && !archived)
    .map((account) => ({ value: account.id, label: say(moneyAccountName(account)) }));
  const pricingSwitch = (
    <div data-enter-skip>
      <SwitchField
        size="xs"
        name="pricing"
        onEdited={reprice}
        label={t('fields.pricing')}
        options={optionsOf(PRICINGS, (one) => t(`fields.prices.${one}`))}
      />
    </div>
  );
  return (
    <DocumentForm
      form={form}
      name="invoice"
      draft={draft}
      draftTitle={(values) => values.counterpartyName}
      title={t('sales.new')}
      submitLabel={t('sales.issue')}
      doneMessage={(number) => t('sales.issued', { number })}
      listPath={paths.report('sales')}
      send={(values, options) =>
        withoutBlankLines('lines', values.lines, isBlankLine, (lines) =>
          books.execute('issueInvoice', { ...values, lines }, options),
        )
      }
    >
      <Columns aside={<LiveInvoice />}>
        <Panel>
          <Stack gap={10}>
            <CounterpartyPicker first label={t('sales.buyer')} onPicked={takeBuyer} />
            <FieldRow widths="1fr 1fr 1fr 1fr" skipped>
              <DateField
                name="issueDate"
                label={t('fields.issueDate')}
                onEdited={terms.onIssueDate}
              />
              <DateField name="saleDate" label={t('fields.saleDate')} />
              <DateField name="dueDate" label={t('fields.dueDate')} />
              <SeriesField kind="sales-invoice" />
            </FieldRow>
          </Stack>
        </Panel>
        <Panel title={t('form.lines')} action={pricingSwitch}>
          <SalesLines pricing={pricing} saleDate={saleDate} discount={discount} />
        </Panel>
        <Panel>
          <Stack gap={12}>
            <FieldRow widths="1fr 1fr 2fr">
              <PaymentMethodField />
              <SelectField
                name="bankAccountId"
                label={t('sales.bankAccount')}
                options={[...banks, { value: '', label: t('common.none') }]}
              />
              <NotesField name="notes" label={t('sales.notes')} />
            </FieldRow>
            <Group gap="xl" align="start">
              <CheckField name="paidNow" label={t('fields.paidNow')} onEdited={terms.onPaidNow} />
              {company.vatStatus === 'active' && (
                <CheckField name="splitPayment" label={t('sales.splitPayment')} />
              )}
            </Group>
          </Stack>
        </Panel>
      </Columns>
    </DocumentForm>
  );
}

export function InvoicePage(): ReactNode {
  const { language } = useWords();
  const books = useBooks();
  const setup = useSetup();
  const draft = useOpenedDraft((parameters) => startInvoice(parameters, books, setup, language));
  return draft && <InvoiceForm draft={draft} />;
}
