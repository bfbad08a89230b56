import type { ReactNode } from 'react';
import type { CommandInput } from '#shared/books/commands';
import { formatDate, laterOf, type CalendarDate } from '#shared/core/dates';
import { formatDecimal, type DecimalText } from '#shared/core/decimal';
import {
  COMMERCIAL_NOTICES,
  FIRST_INTEREST_DAY,
  legalRateOn,
  maximumRateOn,
  rateChanges,
  rateTableWith,
  referenceRateOn,
} from '#shared/domain/debts/interest-rates';
import { useAnswer, useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { DateField } from '../../components/form/DateField';
import { CheckField, FieldRow, NumberField, TextField } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { typedDecimal } from '../../components/form/typed';
import { TableSettings } from '../settings/TableSettings';
import { OutdatedRates } from './OutdatedRates';

type Values = Required<CommandInput<'saveReferenceRate'>>;

const BLANK: Values = { id: '', validFrom: '', rate: '', source: '', withdrawn: false };
const RATE_TITLES = ['reference', 'statutory', 'commercial', 'maximum'] as const;

export function InterestSettings(): ReactNode {
  const { t, language } = useWords();
  const books = useBooks();
  const { today } = useSetup();
  const own = useAnswer('ownReferenceRates', undefined);
  if (!own) return null;
  const table = rateTableWith(own);
  const ratesOn = (day: CalendarDate): (DecimalText | null)[] => [
    referenceRateOn(table, day),
    legalRateOn(table, 'statutory', day),
    legalRateOn(table, 'commercial', day),
    maximumRateOn(table, day),
  ];
  const lastDay = laterOf(today, table.entries.at(-1)?.validFrom ?? today);
  const days = [FIRST_INTEREST_DAY, ...rateChanges(table, FIRST_INTEREST_DAY, lastDay)];
  const rows = days.flatMap((day, index) => {
    const decision = table.entries.findLast(({ validFrom }) => validFrom === day);
    const source = decision?.source ?? COMMERCIAL_NOTICES[day];
    if (!source && ratesOn(day).join() === ratesOn(days[index - 1] ?? day).join()) return [];
    const entry = own.find((one) => one === decision);
    const rates = ratesOn(day).map((rate) => rate && `${formatDecimal(rate, language, 2)}%`);
    const values = entry && {
      ...BLANK,
      id: entry.id,
      validFrom: formatDate(day),
      rate: typedDecimal(entry.rate, language, 2),
      source: entry.source,
    };
    const cells = [formatDate(day), source ?? t('debts.rates.halfYear'), ...rates];
    return [{ values: values ?? null, cells }];
  });
  return (
    <TableSettings<Values>
      tab="interest"
      above={<OutdatedRates />}
      explanation={t('debts.rates.text', { date: formatDate(table.checkedOn) })}
      addLabel={t('debts.rates.add')}
      blank={BLANK}
      columns={[
        { title: t('settings.validFrom') },
        { title: t('settings.source') },
        ...RATE_TITLES.map((title) => ({ title: t(`debts.rates.${title}`), figure: true })),
      ]}
      rows={rows.toReversed()}
      renderDialog={(initial, onClose) => (
        <FormDialog
          title={t(initial.id ? 'debts.rates.edit' : 'debts.rates.add')}
          size={460}
          initial={initial}
          send={(values, options) => books.execute('saveReferenceRate', values, options)}
          onClose={onClose}
        >
          <FieldRow widths="1fr 1fr">
            <NumberField first name="rate" label={t('debts.rates.referenceField')} places={2} />
            <DateField name="validFrom" label={t('settings.validFrom')} />
          </FieldRow>
          <TextField name="source" label={t('settings.source')} />
          {initial.id !== '' && <CheckField name="withdrawn" label={t('debts.rates.withdraw')} />}
        </FormDialog>
      )}
    />
  );
}
