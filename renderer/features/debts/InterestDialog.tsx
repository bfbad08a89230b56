import { Group, SimpleGrid, Text } from '@mantine/core';
import { useEffect, type ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import type { CommandInput } from '#shared/books/commands';
import type { DebtProfile } from '#shared/books/debts/queries';
import { addDays, formatDate, parseDate, type CalendarDate } from '#shared/core/dates';
import { formatDecimal } from '#shared/core/decimal';
import { HOME_CURRENCY, ZERO } from '#shared/core/money';
import { daysOf, interestOf } from '#shared/domain/debts/interest';
import type { InterestCharge } from '#shared/domain/debts/letters';
import { LOOK_BACK_NAMES, LOOK_BACKS } from '#shared/domain/debts/look-back';
import { useAnswer, useBooks, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { DateField } from '../../components/form/DateField';
import { CheckField, FieldRow, NotesField } from '../../components/form/fields';
import { optionsOf, SelectField } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { ExchangeRateField } from '../currencies/ExchangeRateField';
import { DebtTable } from './DebtTable';
import { claimValues, currenciesOf, interestScopeOf, NO_RATE, termsValues } from './letter-values';
import type { LetterProps } from './letter-values';
import { ClaimFields, TermsFields } from './LetterFields';

type Values = Required<CommandInput<'issueInterestNote'>>;

function Periods({ periods }: InterestCharge): ReactNode {
  const { t, amount, language } = useWords();
  return periods.map((period) => (
    <Text key={period.from} size="xs" c="dimmed" style={{ whiteSpace: 'nowrap' }}>
      {`${amount(period.base)} × ${formatDecimal(period.rate, language, 2)}% × `}
      {t('common.days', { count: daysOf(period) })}
    </Text>
  ));
}

/** The days whose rates are needed become known only with the debts, so each adds its own field. */
function EuroRate({ day }: { day: CalendarDate }): ReactNode {
  const { t } = useWords();
  const { setValue } = useFormContext();
  const name = `euroRates.${day}`;
  const hasField = useWatch({ name }) !== undefined;
  useEffect(() => {
    if (!hasField) setValue(name, NO_RATE);
  }, [hasField, name, setValue]);
  const label = t('debts.euroRate', { date: formatDate(day) });
  return (
    hasField && (
      <ExchangeRateField name={name} label={label} currency="EUR" eventDate={addDays(day, 1)} />
    )
  );
}

function Charges(): ReactNode {
  const { t } = useWords();
  const { control } = useFormContext<Values>();
  const values = useWatch({ control }) as Values;
  const { counterpartyId, currency, interestKind, interestRate, lookBack, paidOnly } = values;
  const until = values.until || values.issueDate;
  const request = {
    counterpartyId,
    currency,
    interestKind,
    interestRate,
    until,
    lookBack,
    paidOnly,
  };
  const claims = useAnswer('claims', request);
  const owed = claims?.ok ? claims.value.compensations : [];
  const charged = values.withCompensation ? owed : [];
  const included = charged.filter(({ itemId }) => !values.leftOut.includes(itemId));
  const compensation = {
    title: `${t('debts.compensation')}, EUR`,
    of: ({ itemId }: InterestCharge) => owed.find((one) => one.itemId === itemId)?.euros ?? ZERO,
  };
  return (
    <>
      <Group gap="xl">
        <CheckField name="paidOnly" label={t('debts.paidOnly')} />
        {(owed.length > 0 || values.withCompensation) && (
          <CheckField name="withCompensation" label={t('debts.withCompensation')} />
        )}
      </Group>
      <DebtTable
        claims={claims}
        debtsOf={({ interest }) => interest.charges}
        nothing={t('debts.nothingToCharge')}
        detail={{ title: t('debts.overdue'), of: (charge) => <Periods {...charge} /> }}
        figures={[
          { title: t('debts.interest'), of: ({ periods }) => interestOf(periods) },
          ...(charged.length > 0 ? [compensation] : []),
        ]}
      />
      <SimpleGrid cols={3}>
        {[...new Set(included.map(({ rateDay }) => rateDay))].map((day) => (
          <EuroRate key={day} day={day} />
        ))}
        {currency !== HOME_CURRENCY && (
          <ExchangeRateField
            name="exchangeRate"
            label={t('debts.bookingRate', { currency })}
            currency={currency}
            eventDate={parseDate(values.issueDate)}
          />
        )}
      </SimpleGrid>
    </>
  );
}

export function InterestDialog(props: LetterProps & { profile: DebtProfile }): ReactNode {
  const { counterpartyId, title, parameters, profile, onClose } = props;
  const { t, say, language } = useWords();
  const books = useBooks();
  const { today } = useSetup();
  const currencies = currenciesOf(profile, parameters);
  const initial: Values = {
    ...claimValues(today),
    ...termsValues(profile.terms, language),
    ...interestScopeOf(parameters, today),
    counterpartyId,
    currency: currencies[0] ?? HOME_CURRENCY,
    withCompensation: false,
    euroRates: {},
    exchangeRate: NO_RATE,
    leftOut: [],
  };
  return (
    <FormDialog
      title={title}
      size={840}
      initial={initial}
      submitLabel={t('debts.issue')}
      send={(values, options) => books.execute('issueInterestNote', values, options)}
      onClose={onClose}
    >
      <ClaimFields currencies={currencies} />
      <FieldRow widths="140px 220px 1fr 120px">
        <DateField first name="until" label={t('debts.until')} />
        <SelectField
          name="lookBack"
          label={t('debts.lookBack')}
          options={optionsOf(LOOK_BACKS, (one) => say(LOOK_BACK_NAMES[one]))}
        />
        <TermsFields />
      </FieldRow>
      <Charges />
      <NotesField name="notes" label={t('debts.remarks')} />
    </FormDialog>
  );
}
