import { Button, Stack, Text } from '@mantine/core';
import { useDeferredValue, useMemo, type ReactNode } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import { formatDate } from '#shared/core/dates';
import { formatDecimal } from '#shared/core/decimal';
import { formatAddress, type Party } from '#shared/domain/counterparties/counterparty';
import { isPartyChanged } from '#shared/domain/sales/correction';
import {
  CORRECTION_CAUSES,
  type CorrectionCause,
  type SaleHistory,
  type SalesLine,
} from '#shared/domain/sales/invoice';
import { formatRate } from '#shared/domain/vat/rates';
import { useAnswer, useBooks, useSetup } from '../../app/books/hooks';
import { useWords, type Words } from '../../app/i18n';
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
  TextField,
} from '../../components/form/fields';
import { useOpenedDraft, type OpenedDraft } from '../../components/form/use-draft';
import { Columns, Panel } from '../../components/Page';
import { NotFound } from '../../components/PageFailure';
import { useCounterparty } from '../counterparties/CounterpartyPicker';
import { isBlankLine } from '../documents/line-values';
import { nameVatPeriod } from '../documents/vat-period';
import { sketchCorrection, startCorrection, type CorrectionValues } from './correction-values';
import { SalesLines } from './SalesLines';
import { SeriesField } from './SeriesField';

function describeBefore(line: SalesLine | undefined, { t, language, amount }: Words): string {
  if (!line) return t('corrections.newLine');
  const discount = line.discount === '0' ? '' : ` − ${formatDecimal(line.discount, language)}%`;
  const terms = `${formatDecimal(line.quantity, language)} ${line.unit} × ${formatDecimal(line.price, language, 2)}${discount}`;
  return `${t('corrections.before')}: ${line.name}, ${terms} = ${amount(line.value)}, VAT ${formatRate(line.rate, language)}`;
}

function LiveCorrection({
  history,
  buyer,
}: {
  history: SaleHistory;
  buyer: Party | undefined;
}): ReactNode {
  const { t } = useWords();
  const setup = useSetup();
  const values = useDeferredValue(useWatch() as CorrectionValues);
  const sale = useMemo(
    () => sketchCorrection(values, history, setup, buyer),
    [values, history, setup, buyer],
  );
  return (
    <>
      <TotalsPanel title={t('corrections.difference')} totals={sale.totals} />
      <Preview sale={sale} />
    </>
  );
}

function Consequence({ history }: { history: SaleHistory }): ReactNode {
  const words = useWords();
  const { t } = words;
  const setup = useSetup();
  const values = useDeferredValue(useWatch() as CorrectionValues);
  const { vatDate, saleDateBefore } = sketchCorrection(values, history, setup, undefined);
  const { cause } = values;
  const period = nameVatPeriod(vatDate, setup.company, words);
  return (
    <Text size="xs" c="dimmed">
      {cause === '' ? (
        t('corrections.causeDecides')
      ) : (
        <>
          {setup.company.vatStatus === 'active' && <b>{t('corrections.vatPeriod', { period })} </b>}
          {t(saleDateBefore ? 'corrections.movesDate' : `corrections.effects.${cause}`)}
        </>
      )}
    </Text>
  );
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
  const toZero = (
    <Button
      variant="subtle"
      size="compact-xs"
      onClick={() =>
        form.getValues('lines').forEach((_, index) => form.setValue(`lines.${index}.quantity`, '0'))
      }
    >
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
      send={(values, options) => {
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
      <Columns aside={<LiveCorrection history={history} buyer={buyer} />}>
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
            <FieldRow widths="1fr 1fr 1fr 1fr" skipped>
              <DateField name="issueDate" label={t('fields.issueDate')} />
              <DateField name="saleDate" label={t('fields.saleDate')} />
              <DateField name="dueDate" label={t('fields.dueDate')} />
              <SeriesField kind="sales-correction" />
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
        <Panel title={t('corrections.lines')} action={toZero}>
          <SalesLines
            pricing={invoice.pricing}
            saleDate={invoice.saleDate}
            fixedCount={before.lines.length}
            renderNote={(index) => describeBefore(before.lines[index], words)}
          />
        </Panel>
        <Panel>
          <NotesField name="notes" label={t('sales.notes')} />
        </Panel>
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
