import { SimpleGrid, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { z } from 'zod';
import { exchangeRate } from '#shared/books/currencies/fields';
import { parseInput } from '#shared/books/fields';
import type { AnswersInput } from '#shared/books/statements/fields';
import type { ImportPlan } from '#shared/books/statements/preview';
import { formatDate } from '#shared/core/dates';
import { accept } from '#shared/core/result';
import { useWords } from '../../app/i18n';
import { NumberField } from '../../components/form/fields';
import { FormDialog } from '../../components/form/FormDialog';
import { typedDecimal } from '../../components/form/typed';

export type Rates = NonNullable<AnswersInput['rates']>;

interface Props {
  readonly days: ImportPlan['rateDays'];
  readonly rates: Rates;
  readonly onTyped: (rates: Rates) => void;
  readonly onClose: () => void;
}

const typedRates = z.object({ rates: z.array(exchangeRate) });

export function RatesDialog({ days, rates, onTyped, onClose }: Props): ReactNode {
  const { t, language } = useWords();
  const labels = new Map([
    ...days.map(({ currency }) => [currency, t('statements.otherDays', { currency })] as const),
    ...days.map(
      ({ currency, date }) => [`${currency} ${date}`, `${currency} ${formatDate(date)}`] as const,
    ),
  ]);
  const keys = [...labels.keys()];
  const initial = keys.map((key) => ({
    value: rates[key]?.value ? typedDecimal(rates[key].value, language, 4) : '',
  }));
  return (
    <FormDialog
      title={t('statements.rates')}
      size={720}
      initial={{ rates: initial }}
      onClose={onClose}
      send={async (values) => {
        const parsed = parseInput(typedRates, values);
        if (!parsed.ok) return parsed;
        // A rate left as it was keeps the NBP table that it came from.
        const changed = keys.flatMap((key, index) =>
          values.rates[index]?.value === initial[index]?.value
            ? []
            : [[key, { value: parsed.value.rates[index]?.value ?? '' }] as const],
        );
        onTyped(Object.fromEntries(changed));
        return accept({ id: '' });
      }}
    >
      <Text size="sm">{t('statements.ratesText')}</Text>
      <SimpleGrid cols={4} spacing="xs" verticalSpacing={6}>
        {[...labels.values()].map((label, index) => (
          <NumberField
            key={label}
            first={index === 0}
            name={`rates.${index}.value`}
            label={label}
            places={4}
          />
        ))}
      </SimpleGrid>
    </FormDialog>
  );
}
