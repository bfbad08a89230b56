import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import { formatDate, parseDate } from '#shared/core/dates';
import { formatMoney, HOME_CURRENCY, ZERO } from '#shared/core/money';
import type { Language } from '#shared/core/phrase';
import { CURRENCIES } from '#shared/domain/currencies/currencies';
import { balancesOf, type ConfirmationLine } from '#shared/domain/debts/letters';
import { useBooks, useFreshAnswer, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { notifyFailure } from '../../app/notices';
import { withoutBlankLines } from '../../components/form/blank-lines';
import { DateField } from '../../components/form/DateField';
import { CheckField, FieldRow, NotesField, NumberField } from '../../components/form/fields';
import { optionsOf, SelectField, TextField } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { LineGrid } from '../../components/form/LineGrid';
import { readAmount, typedAmount } from '../../components/form/typed';
import { CONFIRMATION_OPTIONS, type LetterProps } from './letter-values';
import { ReplySlipField } from './LetterFields';

type TypedLine = Record<keyof ConfirmationLine, string>;

const BLANK: TypedLine = { number: '', ownNumber: '', date: '', currency: HOME_CURRENCY, open: '' };

function isBlank({ number, open }: TypedLine): boolean {
  return number === '' && open === '';
}

function typedLines(lines: readonly ConfirmationLine[], language: Language): TypedLine[] {
  const typed = lines.map(({ number, ownNumber, date, currency, open }) => ({
    number,
    ownNumber,
    date: date ? formatDate(date) : '',
    currency,
    open: typedAmount(open, language),
  }));
  return typed.length > 0 ? typed : [BLANK];
}

/** Another day has other items, so changing it loads the lines afresh. */
function AsOfField({ counterpartyId }: Pick<LetterProps, 'counterpartyId'>): ReactNode {
  const { t, language } = useWords();
  const books = useBooks();
  const { getValues, setValue } = useFormContext();
  async function load(typed: string): Promise<void> {
    const asOf = parseDate(typed);
    const lines = asOf && (await books.query('confirmationLines', { counterpartyId, asOf }));
    if (lines && parseDate(getValues('asOf') as string) === asOf)
      setValue('lines', typedLines(lines, language));
  }
  return (
    <DateField
      first
      name="asOf"
      label={t('debts.asOf')}
      onEdited={(typed) => void load(typed).catch(notifyFailure)}
    />
  );
}

function Balances(): ReactNode {
  const { t, language } = useWords();
  const lines = (useWatch({ name: 'lines' }) as TypedLine[]).filter((line) => !isBlank(line));
  const balances = balancesOf(
    lines.map(({ currency, open }) => ({ currency, open: readAmount(open) ?? ZERO })),
  ).map(({ amount, currency }) => formatMoney(amount, language, currency));
  return (
    <Text size="sm" c="dimmed" role="status">
      {t('debts.signs', { balances: balances.join('; ') })}
    </Text>
  );
}

function Lines(): ReactNode {
  const { t } = useWords();
  const columns = [
    { field: 'number', title: t('fields.document'), width: 'minmax(0, 1fr)' },
    { field: 'date', title: t('fields.date'), width: '130px' },
    { field: 'open', title: t('debts.open'), width: '130px', figure: true },
    { field: 'currency', title: t('debts.currency'), width: '80px' },
  ];
  return (
    <div style={{ maxHeight: '38vh', overflowY: 'auto' }}>
      <LineGrid
        name="lines"
        columns={columns}
        addLabel={t('debts.addLine')}
        newLine={() => BLANK}
        isBlank={isBlank}
        renderCells={(path) => (
          <>
            <TextField bare name={`${path}.number`} label={t('fields.document')} />
            <DateField bare name={`${path}.date`} label={t('fields.date')} />
            <NumberField bare name={`${path}.open`} label={t('debts.open')} places={2} />
            <SelectField
              bare
              name={`${path}.currency`}
              label={t('debts.currency')}
              options={optionsOf(CURRENCIES, (code) => code)}
            />
          </>
        )}
      />
    </div>
  );
}

export function ConfirmationDialog(props: LetterProps): ReactNode {
  const { counterpartyId, title, parameters, onClose } = props;
  const { t, language } = useWords();
  const books = useBooks();
  const { today } = useSetup();
  const asOf = parseDate(parameters['asOf'] ?? '') ?? today;
  const { answer: lines } = useFreshAnswer('confirmationLines', { counterpartyId, asOf });
  if (!lines) return null;
  const initial = {
    ...CONFIRMATION_OPTIONS,
    counterpartyId,
    asOf: formatDate(asOf),
    issueDate: formatDate(today),
    lines: typedLines(lines, language),
    notes: '',
  };
  return (
    <FormDialog
      title={title}
      size={760}
      initial={initial}
      submitLabel={t('debts.issue')}
      send={(values, options) =>
        withoutBlankLines('lines', values.lines, isBlank, (sent) => {
          // A balance of nothing has no lines at all.
          const input = { ...values, lines: sent.filter((line) => !isBlank(line)) };
          return books.execute('issueConfirmation', input, options);
        })
      }
      onClose={onClose}
    >
      <FieldRow widths="1fr 1fr 1.4fr">
        <AsOfField counterpartyId={counterpartyId} />
        <DateField name="issueDate" label={t('fields.issueDate')} />
        <ReplySlipField />
      </FieldRow>
      <Lines />
      <Balances />
      <CheckField name="withOwnNumbers" label={t('debts.withOwnNumbers')} />
      <NotesField name="notes" label={t('debts.remarks')} />
    </FormDialog>
  );
}
