import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import type { ExecuteOptions } from '#shared/books/batch';
import { formatDate, formatMonth, isWithin, laterOf, monthOf, parseDate } from '#shared/core/dates';
import type { Result } from '#shared/core/result';
import { vatPeriodOf } from '#shared/domain/company/company';
import { PRICINGS } from '#shared/domain/vat/calculator';
import type { Outcome } from '#shared/formats/journal/change';
import type { Connection } from '../../app/books/connection';
import { useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { paths } from '../../app/paths';
import { TotalsPanel } from '../../components/document/TotalsPanel';
import { withoutBlankLines } from '../../components/form/blank-lines';
import { DateField } from '../../components/form/DateField';
import { DocumentForm } from '../../components/form/DocumentForm';
import {
  CheckField,
  FieldRow,
  optionsOf,
  SwitchField,
  TextField,
} from '../../components/form/fields';
import { useOpenedDraft, type OpenedDraft } from '../../components/form/use-draft';
import { Columns, Panel } from '../../components/Page';
import { CounterpartyPicker } from '../counterparties/CounterpartyPicker';
import { isBlankLine } from '../documents/line-values';
import { useRateOptions } from '../documents/LineCells';
import { termsHandlers } from '../documents/payment-terms';
import { PaymentMethodField } from '../documents/PaymentMethodField';
import { isBlankPart, purchaseTotals, startPurchase, type PurchaseValues } from './purchase-values';
import { PurchaseLines, PurchaseParts } from './PurchaseAmounts';

function send(
  books: Connection,
  { lines, parts, ...header }: PurchaseValues,
  options: ExecuteOptions,
): Promise<Result<Outcome>> {
  if (header.entry === 'lines') {
    return withoutBlankLines('lines', lines, isBlankLine, (sent) =>
      books.execute('recordPurchase', { ...header, lines: sent }, options),
    );
  }
  return withoutBlankLines('parts', parts, isBlankPart, (sent) =>
    books.execute('recordPurchase', { ...header, parts: sent }, options),
  );
}

function LivePurchase(): ReactNode {
  const { t, language } = useWords();
  const { company } = useSetup();
  const values = useWatch() as PurchaseValues;
  const [sold, received] = [parseDate(values.saleDate), parseDate(values.receivedDate)];
  const month = sold && received && formatMonth(monthOf(laterOf(sold, received)), language);
  const deduction = month && t('purchases.deductedIn', { month });
  return (
    <>
      <TotalsPanel title={t('form.totals')} totals={purchaseTotals(values)} />
      <Text size="xs" c="dimmed" px={4}>
        {company.vatStatus === 'active' ? deduction : t('purchases.notDeducted')}
      </Text>
    </>
  );
}

function PurchaseForm({ draft }: { draft: OpenedDraft<PurchaseValues> }): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const { company, today } = useSetup();
  const form = useForm({ defaultValues: draft.values });
  const [entry, pricing, saleDate] = useWatch({
    control: form.control,
    name: ['entry', 'pricing', 'saleDate'],
  });
  const rates = useRateOptions(saleDate);
  const terms = termsHandlers(form, company);
  const { correctedNumber } = draft.values;
  const isCorrection = correctedNumber !== '';
  /** Most invoices arrive on the day they are issued, but an earlier period may be filed already. */
  const proposedReceipt = (): string => {
    const issued = form.getValues('datedFrom');
    return isWithin(issued, vatPeriodOf(company, today)) ? issued : today;
  };
  const takeIssueDate = (typed: string): void => {
    const follows = parseDate(form.getValues('receivedDate')) === proposedReceipt();
    terms.onIssueDate(typed);
    if (follows) form.setValue('receivedDate', formatDate(proposedReceipt()));
  };
  const switches = (
    <Group gap="xs" data-enter-skip>
      {entry === 'lines' && (
        <SwitchField
          size="xs"
          name="pricing"
          label={t('fields.pricing')}
          options={optionsOf(PRICINGS, (one) => t(`fields.prices.${one}`))}
        />
      )}
      <SwitchField
        size="xs"
        name="entry"
        label={t('purchases.entry')}
        options={optionsOf(['parts', 'lines'], (one) => t(`purchases.entries.${one}`))}
      />
    </Group>
  );
  return (
    <DocumentForm
      form={form}
      name="purchase"
      draft={draft}
      draftTitle={(values) =>
        [values.supplierNumber, values.counterpartyName].filter(Boolean).join(', ')
      }
      title={
        isCorrection
          ? t('purchases.correctionTitle', { number: correctedNumber })
          : t('purchases.new')
      }
      submitLabel={t('purchases.record')}
      doneMessage={(number) => t('purchases.recorded', { number })}
      listPath={paths.report('purchases')}
      send={(values, options) => send(books, values, options)}
    >
      <Columns aside={<LivePurchase />}>
        <Panel>
          <Stack gap={10}>
            <FieldRow widths="2fr 1fr">
              <CounterpartyPicker
                first={!isCorrection}
                disabled={isCorrection}
                label={t('purchases.supplier')}
                onPicked={terms.onCounterparty}
              />
              <TextField
                first={isCorrection}
                name="supplierNumber"
                label={t(isCorrection ? 'purchases.correctionNumber' : 'purchases.number')}
              />
            </FieldRow>
            <FieldRow widths="1fr 1fr 1fr 1fr">
              <DateField name="issueDate" label={t('fields.issueDate')} onEdited={takeIssueDate} />
              <DateField name="saleDate" label={t('fields.saleDate')} />
              <DateField name="receivedDate" label={t('purchases.receivedDate')} />
              <DateField name="dueDate" label={t('fields.dueDate')} />
            </FieldRow>
          </Stack>
        </Panel>
        <Panel
          title={t(isCorrection ? 'purchases.differences' : 'purchases.amounts')}
          action={switches}
        >
          {entry === 'lines' ? (
            <PurchaseLines rates={rates} pricing={pricing} />
          ) : (
            <PurchaseParts rates={rates} />
          )}
        </Panel>
        <Panel>
          <Stack gap={12}>
            <FieldRow widths="3fr 1fr">
              <TextField name="description" label={t('purchases.description')} />
              <PaymentMethodField />
            </FieldRow>
            <CheckField name="paidNow" label={t('fields.paidNow')} onEdited={terms.onPaidNow} />
          </Stack>
        </Panel>
      </Columns>
    </DocumentForm>
  );
}

export function PurchasePage(): ReactNode {
  const { language } = useWords();
  const books = useBooks();
  const setup = useSetup();
  const draft = useOpenedDraft((parameters) => startPurchase(parameters, books, setup, language));
  return draft && <PurchaseForm draft={draft} />;
}
