import type { ReactNode } from 'react';
import type { CommandInput } from '#shared/books/commands';
import { formatDate } from '#shared/core/dates';
import { compareRates, formatRate } from '#shared/domain/vat/rates';
import { useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { DateField } from '../../components/form/DateField';
import { FieldRow, NumberField, TextField } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { TableSettings } from './TableSettings';

type Values = Required<CommandInput<'saveVatRate'>>;

const BLANK: Values = { id: '', code: '', validFrom: '', validTo: '', source: '' };

export function RateSettings(): ReactNode {
  const { t, language } = useWords();
  const books = useBooks();
  const rows = useSetup()
    .vatRates.toSorted((left, right) => compareRates(left.code, right.code))
    .map(({ id, code, source, ...dates }) => {
      const validFrom = formatDate(dates.validFrom);
      const validTo = dates.validTo ? formatDate(dates.validTo) : '';
      return {
        values: id === undefined ? null : { id, code, source, validFrom, validTo },
        cells: [formatRate(code, language), validFrom, validTo, source],
      };
    });
  const titles = [
    t('fields.rate'),
    t('settings.validFrom'),
    t('settings.validTo'),
    t('settings.source'),
  ];
  return (
    <TableSettings<Values>
      tab="rates"
      explanation={t('settings.ratesText')}
      addLabel={t('settings.newRate')}
      blank={BLANK}
      columns={titles.map((title) => ({ title }))}
      rows={rows}
      renderDialog={(initial, onClose) => (
        <FormDialog
          title={t(initial.id ? 'settings.editRate' : 'settings.newRate')}
          size={500}
          initial={initial}
          send={(values, options) => books.execute('saveVatRate', values, options)}
          onClose={onClose}
        >
          <FieldRow widths="100px 1fr 1fr">
            <NumberField first name="code" label={t('settings.percent')} />
            <DateField name="validFrom" label={t('settings.validFrom')} />
            <DateField name="validTo" label={t('settings.validTo')} />
          </FieldRow>
          <TextField name="source" label={t('settings.source')} />
        </FormDialog>
      )}
    />
  );
}
