import { Button, Stack, Text } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import { useForm } from 'react-hook-form';
import { formatDate } from '#shared/core/dates';
import { formatDecimal } from '#shared/core/decimal';
import { refuseAll } from '#shared/core/result';
import { formatAddress } from '#shared/domain/counterparties/counterparty';
import { isPartyChanged } from '#shared/domain/sales/correction';
import {
  CORRECTION_CAUSES,
  type CorrectionCause,
  type SaleHistory,
  type SalesLine,
} from '#shared/domain/sales/invoice';
import { rateOfProcedure } from '#shared/domain/sales/procedures';
import { specialRatesFor } from '#shared/domain/sales/rate-changes';
import { formatRate } from '#shared/domain/vat/rates';
import { useAnswer, useBooks, useSetup } from '../../app/books/hooks';
import { useWords, type Words } from '../../app/i18n';
import { paths } from '../../app/paths';
import { withoutBlankLines } from '../../components/form/blank-lines';
import { DateField } from '../../components/form/DateField';
import { DocumentForm } from '../../components/form/DocumentForm';
import {
  CheckField,
  FieldRow,
  NotesField,
  NumberField,
  optionsOf,
  SelectField,
  TextField,
} from '../../components/form/fields';
import { useOpenedDraft, type OpenedDraft } from '../../components/form/use-draft';
import { Columns, Panel } from '../../components/Page';
import { NotFound } from '../../components/PageFailure';
import { useCounterparty } from '../counterparties/CounterpartyPicker';
import { isBlankLine } from '../documents/line-values';
import { startCorrection, type CorrectionValues } from './correction-values';
import { Extras } from './extras/Extras';
import { withOpenParts } from './extras/line-values';
import { openExtras } from './extras/values';
import { checkLineRates, linePartsFor } from './invoice-input';
import { Consequence, LiveCorrection } from './LiveCorrection';
import { SalesLines } from './SalesLines';
import { SeriesField } from './SeriesField';

function describeBefore(line: SalesLine | undefined, { t, language, amount }: Words): string {
  if (!line) return t('corrections.newLine');
  const discount = line.discount === '0' ? '' : ` − ${formatDecimal(line.discount, language)}%`;
  const terms = `${formatDecimal(line.quantity, language)} ${line.unit} × ${formatDecimal(line.price, language, 2)}${discount}`;
  return `${t('corrections.before')}: ${line.name}, ${terms} = ${amount(line.value)}, VAT ${formatRate(line.rate, language)}`;
}

function CorrectionForm({
  draft,
  history,
}: {
  draft: OpenedDraft<CorrectionValues>;
  history: SaleHistory;
}): ReactNode {
  const words = useWords();
  const { t } = words;
  const books = useBooks();
  const form = useForm({ defaultValues: draft.values });
  const { invoice, corrections } = history;
  const before = corrections.find(({ id }) => id === draft.values.correctedId) ?? invoice;
  const buyer = useCounterparty(invoice.party.id);
  const { company, today } = useSetup();
  const specialRates = useMemo(() => specialRatesFor(invoice), [invoice]);
  const setting = useMemo(() => {
    const { procedure, currency, form: saleForm, periodStart } = invoice;
    const takesDates =
      (saleForm === 'standard' || saleForm === 'simplified') && periodStart === null;
    return { procedure, currency, offered: linePartsFor(procedure, takesDates) };
  }, [invoice]);
  const isAdvance = invoice.form === 'advance';
  const canMoveDate = !isAdvance && invoice.form !== 'discount' && invoice.exchange === null;
  const zero = (): void => {
    // The order stays, because its other advances still hang on it.
    if (isAdvance) form.setValue('advanceAmount', '0');
    else
      form.getValues('lines').forEach((_, index) => form.setValue(`lines.${index}.quantity`, '0'));
  };
  const linesTitle = t(isAdvance ? 'corrections.order' : 'corrections.lines');
  const toZero = (
    <Button variant="subtle" size="compact-xs" onClick={zero}>
      {t('corrections.toZero')}
    </Button>
  );
  return (
    <DocumentForm
      form={form}
      name="correction"
      draft={draft}
      draftTitle={() => `${invoice.number}, ${invoice.party.name}`}
      title={t('corrections.title', { number: invoice.number })}
      submitLabel={t('corrections.issue')}
      doneMessage={(number) => t('corrections.issued', { number })}
      listPath={paths.document(invoice.id)}
      send={async (typed, options) => {
        const values = {
          ...typed,
          extras: openExtras(typed, false),
          lines: typed.lines.map(withOpenParts),
        };
        const problems = checkLineRates({ ...values, ...setting }, today);
        if (problems.length > 0) return refuseAll(problems);
        // An old line that was emptied must be refused at its fields, not quietly dropped.
        const isDropped = (line: CorrectionValues['lines'][number]): boolean =>
          values.lines.indexOf(line) >= before.lines.length && isBlankLine(line);
        return withoutBlankLines('lines', values.lines, isDropped, (lines) =>
          books.execute(
            'correctInvoice',
            { ...values, cause: values.cause as CorrectionCause, lines },
            options,
          ),
        );
      }}
    >
      <Columns pinned aside={<LiveCorrection history={history} />}>
        <Panel>
          <Stack gap={10}>
            <Text size="sm" c="dimmed">
              {t('corrections.subject', {
                party: before.party.name,
                date: formatDate(invoice.issueDate),
              })}
              {before !== invoice && ` ${t('corrections.after', { number: before.number })}`}
            </Text>
            <FieldRow widths="1fr 250px">
              <TextField
                first
                name="reason"
                label={t('corrections.reason')}
                placeholder={t('corrections.reasonHint')}
              />
              <SelectField
                name="cause"
                label={t('corrections.cause')}
                options={[
                  { value: '', label: t('corrections.chooseCause') },
                  ...optionsOf(CORRECTION_CAUSES, (one) => t(`corrections.causes.${one}`)),
                ]}
              />
            </FieldRow>
            {before.buyerNumber !== '' && (
              <TextField name="buyerNumber" label={t('sales.buyerNumber')} />
            )}
            <FieldRow widths={canMoveDate ? '1fr 1fr 1fr 1fr' : '1fr 1fr 1fr'} skipped>
              <DateField name="issueDate" label={t('fields.issueDate')} />
              {canMoveDate && <DateField name="saleDate" label={t('fields.saleDate')} />}
              <DateField name="dueDate" label={t('fields.dueDate')} />
              <SeriesField
                kind={before.buyerNumber === '' ? 'sales-correction' : 'self-billed-sale'}
              />
            </FieldRow>
            <Consequence history={history} />
            {buyer && isPartyChanged(before.party, buyer) && (
              <CheckField
                name="refreshBuyer"
                label={t('corrections.refreshBuyer', {
                  party: `${buyer.name}, ${formatAddress(buyer)}`,
                })}
              />
            )}
          </Stack>
        </Panel>
        {isAdvance && (
          <Panel title={t('advances.title')} action={toZero}>
            <FieldRow widths="220px">
              <NumberField name="advanceAmount" label={t('corrections.advance')} places={2} />
            </FieldRow>
          </Panel>
        )}
        <Panel
          title={invoice.exchange ? `${linesTitle} (${invoice.currency})` : linesTitle}
          action={!isAdvance && toZero}
        >
          <SalesLines
            pricing={invoice.pricing}
            saleDate={invoice.saleDate}
            procedure={invoice.procedure}
            procedureRate={rateOfProcedure(invoice.procedure, invoice.party)}
            specialRates={specialRates}
            exchangeRate={invoice.exchange?.vat.value}
            setting={setting}
            fixedCount={before.lines.length}
            renderNote={(index) => describeBefore(before.lines[index], words)}
          />
        </Panel>
        <Panel>
          <FieldRow widths={company.vatStatus === 'active' ? '3fr 1fr' : '1fr'}>
            <NotesField name="notes" label={t('sales.notes')} />
            {company.vatStatus === 'active' && (
              <DateField
                name="vatDate"
                label={t('corrections.vatDate')}
                placeholder={t('corrections.byCause')}
              />
            )}
          </FieldRow>
        </Panel>
        <Extras takesPayments={false} />
      </Columns>
    </DocumentForm>
  );
}

export function CorrectionPage(): ReactNode {
  const { language } = useWords();
  const books = useBooks();
  const setup = useSetup();
  const draft = useOpenedDraft((parameters) => startCorrection(parameters, books, setup, language));
  const history = useAnswer('saleHistory', draft ? { id: draft.values.correctedId } : null);
  if (draft === null || history === null) return <NotFound />;
  return draft && history && <CorrectionForm draft={draft} history={history} />;
}
