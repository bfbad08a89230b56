/** Who an invoice is for, when, and of what kind. A plain one shows only the buyer and the dates. */
import { Button, Stack, TextInput } from '@mantine/core';
import { IconChevronDown, IconChevronUp } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import type { Counterparty } from '#shared/domain/counterparties/counterparty';
import { HOME_COUNTRY } from '#shared/domain/counterparties/countries';
import type { SeriesKind } from '#shared/domain/numbering/series';
import { SALE_PROCEDURE_NAMES } from '#shared/domain/sales/procedures';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { DateField } from '../../components/form/DateField';
import { FieldRow, optionsOf, SelectField, TextField } from '../../components/form/fields';
import { Panel } from '../../components/Page';
import { CounterpartyPicker } from '../counterparties/CounterpartyPicker';
import { isBlankLine, typedDiscount } from '../documents/line-values';
import { termsHandlers } from '../documents/payment-terms';
import { CurrencyField, RateFields } from './CurrencyFields';
import { canBePaidNow, datingOf } from './invoice-input';
import { BLANK_DETAILS, isPlain, type InvoiceValues } from './invoice-values';
import { InvoiceDetails } from './InvoiceDetails';
import { INVOICE_TYPES, proceduresOf, type SaleType } from './kinds';
import { usualKind } from './sales-values';
import { SeriesField } from './SeriesField';

const SERIES: Partial<Record<SaleType, SeriesKind>> = {
  advance: 'advance-invoice',
  'billed-by-buyer': 'self-billed-sale',
  'pro-forma': 'pro-forma',
};

function KindFields(): ReactNode {
  const { t, say } = useWords();
  const { company } = useSetup();
  const form = useFormContext<InvoiceValues>();
  const takeType = (): void => {
    form.setValue('showsKind', true);
    form.setValue('seriesId', '');
    if (!form.getValues('paidNow') || canBePaidNow(form.getValues('type'))) return;
    form.setValue('paidNow', false);
    termsHandlers(form, company).onPaidNow(false);
  };
  const takeProcedure = (): void => {
    const { lines, procedure } = form.getValues();
    form.setValue('showsKind', true);
    lines.forEach(({ itemId }, index) => {
      if (itemId === '') form.setValue(`lines.${index}.kind`, usualKind(procedure));
    });
  };
  return (
    <FieldRow widths="1.5fr 1.5fr 1fr" skipped>
      <SelectField
        name="type"
        label={t('sales.type')}
        options={optionsOf(INVOICE_TYPES, (type) => t(`sales.types.${type}`))}
        onEdited={takeType}
      />
      <SelectField
        name="procedure"
        label={t('sales.procedure')}
        options={optionsOf(proceduresOf(company), (one) => say(SALE_PROCEDURE_NAMES[one]))}
        onEdited={takeProcedure}
      />
      <CurrencyField />
    </FieldRow>
  );
}

const WATCHED = [
  'type',
  'procedure',
  'currency',
  'issueDate',
  'saleDate',
  'vatDate',
  'paidNow',
  'receiptItemId',
  'showsKind',
  'showsDetails',
] as const;

export function InvoiceHeading(): ReactNode {
  const { t, language } = useWords();
  const { company, today } = useSetup();
  const form = useFormContext<InvoiceValues>();
  const [
    type,
    procedure,
    currency,
    issueDate,
    saleDate,
    vatDate,
    paidNow,
    receiptItemId,
    showsKind,
    showsDetails,
  ] = useWatch({ control: form.control, name: WATCHED });
  const details = useWatch({ name: Object.keys(BLANK_DETAILS) }) as string[];
  const { taxPoint, events } = datingOf(
    { type, procedure, issueDate, saleDate, vatDate, paidNow, receiptItemId },
    today,
  );
  const terms = termsHandlers(form, company);
  const isAdvance = type === 'advance';
  const saleDateLabel = t(isAdvance ? 'advances.receivedOn' : 'fields.saleDate');

  const takeBuyer = (buyer: Counterparty): void => {
    const { lines, standingDiscount } = form.getValues();
    const standing = typedDiscount(buyer.discount, language);
    terms.onCounterparty(buyer);
    lines.forEach((line, index) => {
      if (isBlankLine(line) || line.discount === standingDiscount)
        form.setValue(`lines.${index}.discount`, standing);
    });
    form.setValue('standingDiscount', standing);
    // A sale abroad is seldom a domestic one in złoty.
    if (buyer.country !== HOME_COUNTRY) form.setValue('showsKind', true);
  };
  const Chevron = showsDetails ? IconChevronUp : IconChevronDown;
  // Whatever is filled in will be printed, so it cannot be folded away.
  const toggle = details.every((value) => value === '') && (
    <Button
      variant="subtle"
      color="gray"
      c="dimmed"
      fw={550}
      size="compact-xs"
      pos="absolute"
      top={-2}
      right={0}
      aria-expanded={showsDetails}
      rightSection={<Chevron size={14} aria-hidden />}
      onClick={() => form.setValue('showsDetails', !showsDetails)}
    >
      {t('sales.moreOptions')}
    </Button>
  );
  return (
    <Panel>
      <Stack gap={10} pos="relative">
        <CounterpartyPicker first label={t('sales.buyer')} onPicked={takeBuyer} />
        {type === 'billed-by-buyer' && (
          <TextField name="buyerNumber" label={t('sales.buyerNumber')} />
        )}
        <FieldRow widths={isAdvance ? '1.5fr 1.5fr 1fr' : '1fr 1fr 1fr 1fr'} skipped>
          <DateField name="issueDate" label={t('fields.issueDate')} onEdited={terms.onIssueDate} />
          {isAdvance && receiptItemId !== '' ? (
            <TextInput
              label={saleDateLabel}
              variant="filled"
              readOnly
              tabIndex={-1}
              value={saleDate}
            />
          ) : (
            <DateField name="saleDate" label={saleDateLabel} />
          )}
          {!isAdvance && <DateField name="dueDate" label={t('fields.dueDate')} />}
          <SeriesField kind={SERIES[type] ?? 'sales-invoice'} />
        </FieldRow>
        {toggle}
        {(showsKind || showsDetails || !isPlain({ type, procedure, currency })) && <KindFields />}
        <RateFields events={events} both={showsDetails} />
        {showsDetails && (
          <InvoiceDetails type={type} taxPoint={taxPoint} onPayer={terms.onCounterparty} />
        )}
      </Stack>
    </Panel>
  );
}
