import { Stack, Text } from '@mantine/core';
import { useDeferredValue, type ReactNode } from 'react';
import { useForm, useWatch } from 'react-hook-form';
import { isPresent } from '#shared/core/collections';
import { formatDate, parseDate } from '#shared/core/dates';
import { HOME_CURRENCY } from '#shared/core/money';
import { issuerOf } from '#shared/domain/company/company';
import { COMMON_UNITS } from '#shared/domain/items/item';
import { OWN_USE_NAMES, OWN_USE_PURPOSES, type OwnUse } from '#shared/domain/sales/own-use';
import { sumTotals, totalsByRate } from '#shared/domain/vat/calculator';
import { useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { paths } from '../../app/paths';
import { Preview } from '../../components/document/Preview';
import { TotalsPanel } from '../../components/document/TotalsPanel';
import { withoutBlankLines } from '../../components/form/blank-lines';
import { DateField } from '../../components/form/DateField';
import { DocumentForm } from '../../components/form/DocumentForm';
import {
  FieldRow,
  NumberField,
  optionsOf,
  SelectField,
  SuggestField,
  TextField,
} from '../../components/form/fields';
import { LineGrid } from '../../components/form/LineGrid';
import { useOpenedDraft, type OpenedDraft } from '../../components/form/use-draft';
import { Columns, Panel } from '../../components/Page';
import {
  blankLine,
  isBlankLine,
  readLine,
  usualRate,
  type LineValues,
} from '../documents/line-values';
import { lineColumns, LineValue, useRateOptions } from '../documents/LineCells';
import { SeriesField } from './SeriesField';

interface OwnUseValues {
  purpose: OwnUse['purpose'];
  issueDate: string;
  saleDate: string;
  seriesId: string;
  description: string;
  lines: LineValues[];
}

function LiveOwnUse(): ReactNode {
  const { t } = useWords();
  const { company, today } = useSetup();
  const values = useDeferredValue(useWatch() as OwnUseValues);
  const lines = values.lines.map(readLine).filter(isPresent);
  const totals = totalsByRate(lines, { pricing: 'net', vatMethod: 'total' });
  const issueDate = parseDate(values.issueDate) ?? today;
  const voucher = {
    ...values,
    kind: 'own-use',
    currency: HOME_CURRENCY,
    issuer: issuerOf(company),
    party: null,
    issueDate,
    saleDate: parseDate(values.saleDate) ?? issueDate,
    lines,
    totals,
  } as const;
  return (
    <>
      <TotalsPanel
        title={t('form.totals')}
        totals={totals}
        result={{ label: t('ownUse.vatDue'), amount: sumTotals(totals).vat }}
      >
        <Text size="xs" c="dimmed" mt={8}>
          {t('ownUse.rule')}
        </Text>
      </TotalsPanel>
      <Preview sale={voucher} />
    </>
  );
}

function OwnUseForm({ draft }: { draft: OpenedDraft<OwnUseValues> }): ReactNode {
  const { t, say } = useWords();
  const books = useBooks();
  const setup = useSetup();
  const form = useForm({ defaultValues: draft.values });
  const [saleDate, issueDate] = useWatch({
    control: form.control,
    name: ['saleDate', 'issueDate'],
  });
  const rates = useRateOptions(saleDate || issueDate);
  const columns = lineColumns(t, 'net')
    .filter(({ field }) => field !== 'discount')
    .map((column) =>
      column.field === 'price' ? { ...column, title: t('ownUse.price'), width: '130px' } : column,
    );
  return (
    <DocumentForm
      form={form}
      name="ownUse"
      draft={draft}
      draftTitle={({ description, purpose }) => description || say(OWN_USE_NAMES[purpose])}
      title={t('sales.kinds.own-use')}
      submitLabel={t('ownUse.record')}
      doneMessage={(number) => t('ownUse.recorded', { number })}
      listPath={paths.report('other-sales')}
      send={(values, options) =>
        withoutBlankLines('lines', values.lines, isBlankLine, (lines) =>
          books.execute('recordOwnUse', { ...values, lines }, options),
        )
      }
    >
      <Columns aside={<LiveOwnUse />}>
        <Panel>
          <Stack gap={10}>
            <FieldRow widths="1fr 2fr">
              <SelectField
                first
                name="purpose"
                label={t('ownUse.purpose')}
                options={optionsOf(OWN_USE_PURPOSES, (one) => say(OWN_USE_NAMES[one]))}
              />
              <TextField name="description" label={t('ownUse.description')} />
            </FieldRow>
            <FieldRow widths="1fr 1fr 1fr" skipped>
              <DateField name="issueDate" label={t('fields.issueDate')} />
              <DateField
                name="saleDate"
                label={t('ownUse.date')}
                placeholder={t('sales.sameAsIssue')}
              />
              <SeriesField kind="own-use" />
            </FieldRow>
          </Stack>
        </Panel>
        <Panel title={t('form.lines')}>
          <LineGrid
            name="lines"
            columns={columns}
            addLabel={t('form.addLine')}
            newLine={() => blankLine(usualRate(setup))}
            isBlank={isBlankLine}
            renderCells={(path) => (
              <>
                <TextField bare name={`${path}.name`} label={t('fields.name')} />
                <NumberField bare name={`${path}.quantity`} label={t('fields.quantity')} />
                <SuggestField
                  bare
                  name={`${path}.unit`}
                  label={t('fields.unit')}
                  suggestions={COMMON_UNITS}
                />
                <NumberField bare name={`${path}.price`} label={t('ownUse.price')} places={2} />
                <SelectField bare name={`${path}.rate`} label={t('fields.vat')} options={rates} />
                <LineValue path={path} />
              </>
            )}
          />
        </Panel>
      </Columns>
    </DocumentForm>
  );
}

export function OwnUsePage(): ReactNode {
  const setup = useSetup();
  const today = formatDate(setup.today);
  const draft = useOpenedDraft<OwnUseValues>(() =>
    Promise.resolve({
      purpose: 'own-use',
      issueDate: today,
      saleDate: '',
      seriesId: '',
      description: '',
      lines: [blankLine(usualRate(setup))],
    }),
  );
  return draft && <OwnUseForm draft={draft} />;
}
