import { Group, Stack } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import { useForm, useFormContext, useWatch } from 'react-hook-form';
import { HOME_CURRENCY } from '#shared/core/money';
import { isMargin, rateOfProcedure, type SaleProcedure } from '#shared/domain/sales/procedures';
import { useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { paths } from '../../app/paths';
import { DocumentForm } from '../../components/form/DocumentForm';
import { CheckField, FieldRow, NotesField } from '../../components/form/fields';
import { useOpenedDraft, type OpenedDraft } from '../../components/form/use-draft';
import { useRehearsal } from '../../components/form/use-rehearsal';
import { Columns, Panel } from '../../components/Page';
import { useCounterparty } from '../counterparties/CounterpartyPicker';
import { NOBODY } from '../counterparties/nobody';
import { termsHandlers } from '../documents/payment-terms';
import { PaymentMethodField } from '../documents/PaymentMethodField';
import { NoTillToPayAt } from '../money/NoOwnTill';
import { AdvanceFields, OrderField } from './AdvanceFields';
import { BankAccountField } from './BankAccountField';
import { readRate } from './exchange-values';
import { Extras } from './extras/Extras';
import {
  canBePaidNow,
  linePartsFor,
  pricingOf,
  rehearseInvoice,
  sendInvoice,
  takesAdvances,
} from './invoice-input';
import { startInvoice, type InvoiceValues } from './invoice-values';
import { InvoiceHeading } from './InvoiceHeading';
import type { SalesKind, SaleType } from './kinds';
import { LiveInvoice } from './LiveInvoice';
import { OpenAdvances } from './OpenAdvances';
import { PricingSwitch } from './PricingSwitch';
import { SalesLines } from './SalesLines';

function LinesPanel({
  title,
  type,
  procedure,
}: {
  title: string;
  type: SaleType;
  procedure: SaleProcedure;
}): ReactNode {
  const { control } = useFormContext<InvoiceValues>();
  const [pricing, saleDate, discount, buyerId, currency, rate, ordersTaken] = useWatch({
    control,
    name: [
      'pricing',
      'saleDate',
      'standingDiscount',
      'counterpartyId',
      'currency',
      'vatExchangeRate',
      'ordersTaken',
    ],
  });
  const buyer = useCounterparty(buyerId);
  const setting = useMemo(
    () => ({
      procedure,
      currency,
      offered: linePartsFor(procedure, canBePaidNow(type) && type !== 'final'),
    }),
    [procedure, currency, type],
  );
  const pricingSwitch = procedure === 'domestic' && <PricingSwitch />;
  return (
    <Panel
      title={currency === HOME_CURRENCY ? title : `${title} (${currency})`}
      action={pricingSwitch}
    >
      <SalesLines
        key={ordersTaken}
        pricing={pricingOf({ procedure, pricing })}
        saleDate={saleDate}
        discount={discount}
        setting={setting}
        procedure={procedure}
        procedureRate={rateOfProcedure(procedure, buyer ?? NOBODY)}
        exchangeRate={currency === HOME_CURRENCY ? '1' : (readRate(rate)?.value ?? null)}
      />
    </Panel>
  );
}

/** Null for a plain invoice. */
function kindOf(
  type: SaleType,
  procedure: SaleProcedure,
  deducts: boolean,
  currency: string,
): SalesKind | null {
  if (type !== 'invoice') return type;
  if (deducts) return 'final';
  if (isMargin(procedure)) return 'margin';
  if (procedure === 'intra-eu-supply' || procedure === 'export' || procedure === 'services-abroad')
    return procedure;
  return currency === HOME_CURRENCY ? null : 'currency';
}

function InvoiceForm({ draft }: { draft: OpenedDraft<InvoiceValues> }): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const { company, today } = useSetup();
  const form = useForm({ defaultValues: draft.values });
  const [type, procedure, advanceIds, currency] = useWatch({
    control: form.control,
    name: ['type', 'procedure', 'advanceIds', 'currency'],
  });
  useRehearsal(form, (values) => rehearseInvoice(values, books));
  const kind = kindOf(type, procedure, advanceIds.length > 0, currency);
  const isProForma = type === 'pro-forma';
  const isAdvance = type === 'advance';
  return (
    <DocumentForm
      form={form}
      name="invoice"
      draft={draft}
      draftTitle={({ counterpartyName }) =>
        [counterpartyName, isProForma && t('sales.types.pro-forma')].filter(Boolean).join(', ')
      }
      title={t(kind ? `sales.kinds.${kind}` : 'sales.new')}
      submitLabel={t(isProForma ? 'proFormas.issue' : 'sales.issue')}
      doneMessage={(number) => t(isProForma ? 'proFormas.issued' : 'sales.issued', { number })}
      listPath={paths.report(isProForma ? 'other-sales' : 'sales')}
      send={(values, options) => sendInvoice(values, options, books, today)}
    >
      <Columns pinned aside={<LiveInvoice />}>
        <InvoiceHeading />
        {takesAdvances(type) && <OpenAdvances isExpected={type === 'final'} />}
        {isAdvance && <OrderField />}
        <LinesPanel
          title={t(isAdvance ? 'advances.order' : 'form.lines')}
          type={type}
          procedure={procedure}
        />
        {isAdvance && <AdvanceFields />}
        <Panel>
          <Stack gap={12}>
            <FieldRow widths="1fr 1fr 2fr">
              <PaymentMethodField />
              <BankAccountField label={t('sales.bankAccount')} />
              <NotesField name="notes" label={t('sales.notes')} />
            </FieldRow>
            <Group gap="xl" align="start">
              {canBePaidNow(type) && (
                <CheckField
                  name="paidNow"
                  label={t('fields.paidNow')}
                  onEdited={termsHandlers(form, company).onPaidNow}
                />
              )}
              {company.vatStatus === 'active' && procedure === 'domestic' && (
                <CheckField name="splitPayment" label={t('sales.splitPayment')} />
              )}
            </Group>
            {canBePaidNow(type) && <NoTillToPayAt />}
          </Stack>
        </Panel>
        <Extras takesPayments={canBePaidNow(type)} />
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
