import { Button, SimpleGrid, Text, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useFormContext, useWatch } from 'react-hook-form';
import { closeShiftAfterRecovery } from '#shared/books/till/selling';
import { hundredths, subtract, type Amount } from '#shared/core/money';
import { useWords } from '../../app/i18n';
import { FieldRow, NumberField, TextField } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { readAmount, typedAmount } from '../../components/form/typed';
import { UnsettledJobs } from './UnsettledJobs';
import { announcing, useTillAccess, useTillStatus, type TillFormProps } from './use-till';

/** Polish notes and coins, in grosz. */
const DENOMINATIONS = [
  50_000, 20_000, 10_000, 5000, 2000, 1000, 500, 200, 100, 50, 20, 10, 5, 2, 1,
];

function Denominations(): ReactNode {
  const { t, language } = useWords();
  const { setValue } = useFormContext();
  const [counts, setCounts] = useState<Readonly<Record<number, string>> | null>(null);
  if (!counts) {
    return (
      <Button variant="subtle" size="compact-sm" w="fit-content" onClick={() => setCounts({})}>
        {t('tillOffice.shift.byDenomination')}
      </Button>
    );
  }
  const change = (value: number, typed: string): void => {
    const next = { ...counts, [value]: typed.replace(/\D/g, '').slice(0, 5) };
    const total = DENOMINATIONS.reduce((sum, one) => sum + one * Number(next[one] ?? 0), 0);
    setCounts(next);
    setValue('counted', typedAmount(hundredths(total), language));
  };
  return (
    <SimpleGrid cols={5} spacing={8} verticalSpacing={4}>
      {DENOMINATIONS.map((value, index) => (
        <TextInput
          key={value}
          size="xs"
          inputMode="numeric"
          autoFocus={index === 0}
          label={value < 100 ? `${value} gr` : `${value / 100} zł`}
          value={counts[value] ?? ''}
          onChange={(event) => change(value, event.currentTarget.value)}
        />
      ))}
    </SimpleGrid>
  );
}

function Expected({ cash }: { cash: Amount }): ReactNode {
  const { t, money } = useWords();
  const counted = readAmount(useWatch({ name: 'counted' }) as string);
  const difference = counted === null ? null : subtract(counted, cash);
  return (
    <Text size="sm" role="status">
      {t('tillOffice.shift.expected', { amount: money(cash) })}{' '}
      {difference !== null && (
        <b>{t('tillOffice.shift.difference', { amount: money(difference) })}</b>
      )}
    </Text>
  );
}

/** Opens a shift, or closes the one that is open. */
export function ShiftDialog({ tillId, onClose }: TillFormProps): ReactNode {
  const { t } = useWords();
  const access = useTillAccess(tillId);
  const status = useTillStatus(tillId);
  // The form must not turn into the other one as its own command goes through.
  const [closes, setCloses] = useState<boolean | null>(null);
  if (status && closes === null) setCloses(status.shift !== null);
  if (!status || closes === null) return null;
  const title = t(closes ? 'tillOffice.shift.close' : 'tillOffice.shift.open');
  return (
    <FormDialog
      title={`${title}: ${status.till.name}`}
      size={540}
      initial={{ tillId, counted: '', note: '' }}
      submitLabel={title}
      send={(values, options) =>
        closes
          ? closeShiftAfterRecovery(access, values, options)
          : access.execute('openShift', values, options)
      }
      onClose={announcing(onClose)}
    >
      <UnsettledJobs tillId={tillId} />
      <FieldRow widths="190px 1fr">
        <NumberField first name="counted" label={t('tillOffice.shift.counted')} places={2} />
        <TextField name="note" label={t('tillOffice.shift.note')} />
      </FieldRow>
      <Expected cash={status.cash} />
      <Denominations />
    </FormDialog>
  );
}
