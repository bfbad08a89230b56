/** An accounting note charges or credits what is outside VAT, such as a contractual penalty. */
import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import { parseDate } from '#shared/core/dates';
import { OUT_OF_SCOPE } from '#shared/domain/vat/rates';
import { useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { paths } from '../../app/paths';
import { DateField } from '../../components/form/DateField';
import { DocumentForm } from '../../components/form/DocumentForm';
import {
  FieldRow,
  NotesField,
  NumberField,
  optionsOf,
  SwitchField,
  TextField,
} from '../../components/form/fields';
import { LineGrid } from '../../components/form/LineGrid';
import { useOpenedDraft, type OpenedDraft } from '../../components/form/use-draft';
import { Columns, Panel } from '../../components/Page';
import { CounterpartyPicker } from '../counterparties/CounterpartyPicker';
import { isBlankLine } from '../documents/line-values';
import { termsHandlers } from '../documents/payment-terms';
import { PaymentMethodField } from '../documents/PaymentMethodField';
import { BankAccountField } from './BankAccountField';
import { CurrencyField, RateFields } from './CurrencyFields';
import { sendInvoice } from './invoice-input';
import { startInvoice, type InvoiceValues } from './invoice-values';
import { NOTE_TYPES } from './kinds';
import { LiveInvoice } from './LiveInvoice';
import { blankSalesLine } from './sales-values';
import { SeriesField } from './SeriesField';

function NoteForm({ draft }: { draft: OpenedDraft<InvoiceValues> }): ReactNode {
  const { t } = useWords();
  const books = useBooks();
  const { company, today } = useSetup();
  const form = useForm({ defaultValues: draft.values });
  const [chosen, issueDate] = useWatch({ control: form.control, name: ['type', 'issueDate'] });
  const type = chosen === 'credit-note' ? chosen : 'debit-note';
  const terms = termsHandlers(form, company);
  const typeSwitch = (
    <div data-enter-skip>
      <SwitchField
        size="xs"
        name="type"
        label={t('fields.kind')}
        options={optionsOf(NOTE_TYPES, (one) => t(`notes.types.${one}`))}
      />
    </div>
  );
  return (
    <DocumentForm
      form={form}
      name="note"
      draft={draft}
      draftTitle={(values) => values.counterpartyName}
      title={t(`sales.kinds.${type}`)}
      submitLabel={t('notes.issue')}
      doneMessage={(number) => t('notes.issued', { number })}
      listPath={paths.report('other-sales')}
      send={(values, options) => sendInvoice(values, options, books, today)}
    >
      <Columns aside={<LiveInvoice />}>
        <Panel>
          <Stack gap={10}>
            <CounterpartyPicker
              first
              label={t('fields.counterparty')}
              onPicked={terms.onCounterparty}
            />
            <FieldRow widths="1fr 1fr 1fr 1fr" skipped>
              <DateField
                name="issueDate"
                label={t('fields.issueDate')}
                onEdited={terms.onIssueDate}
              />
              <DateField name="dueDate" label={t('fields.dueDate')} />
              <CurrencyField />
              <SeriesField kind="accounting-note" />
            </FieldRow>
            <RateFields events={{ vat: parseDate(issueDate) ?? today, incomeTax: null }} />
          </Stack>
        </Panel>
        <Panel title={t('form.lines')} action={typeSwitch}>
          <Text size="xs" c="dimmed" mb={8}>
            {t(`notes.uses.${type}`)}
          </Text>
          <LineGrid
            name="lines"
            columns={[
              { field: 'name', title: t('notes.subject'), width: 'minmax(0, 1fr)' },
              { field: 'price', title: t('fields.amount'), width: '140px', figure: true },
            ]}
            addLabel={t('form.addLine')}
            newLine={() => blankSalesLine(OUT_OF_SCOPE)}
            isBlank={isBlankLine}
            renderCells={(path) => (
              <>
                <TextField bare name={`${path}.name`} label={t('notes.subject')} />
                <NumberField bare name={`${path}.price`} label={t('fields.amount')} places={2} />
              </>
            )}
          />
        </Panel>
        <Panel>
          <FieldRow widths="1fr 1fr 2fr">
            <PaymentMethodField />
            <BankAccountField label={t('notes.bankAccount')} />
            <NotesField name="notes" label={t('notes.notes')} />
          </FieldRow>
        </Panel>
      </Columns>
    </DocumentForm>
  );
}

export function NotePage(): ReactNode {
  const { language } = useWords();
  const books = useBooks();
  const setup = useSetup();
  const draft = useOpenedDraft(async (parameters): Promise<InvoiceValues> => {
    const values = await startInvoice(parameters, books, setup, language);
    const type = values.type === 'credit-note' ? values.type : 'debit-note';
    return { ...values, type, lines: [blankSalesLine(OUT_OF_SCOPE)] };
  });
  return draft && <NoteForm draft={draft} />;
}
