import { Button, Group, Stack, Text, TextInput } from '@mantine/core';
import { IconCircleCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { PendingInvoice } from '#shared/books/recurring/queries';
import { formatDate } from '#shared/core/dates';
import type { Result } from '#shared/core/result';
import type { Outcome } from '#shared/formats/journal/change';
import { useWords } from '../../app/i18n';
import { paths } from '../../app/paths';
import { rateKey, type TypedRates } from './issuing';

interface Props {
  readonly invoice: PendingInvoice;
  readonly result: Result<Outcome> | undefined;
  readonly typedRates: TypedRates;
  readonly onRate: (key: string, typed: string) => void;
  readonly onAccept: (codes: readonly string[]) => void;
}

/** What became of one invoice of a batch, and what the user can do about it. */
export function BatchResult({ invoice, result, typedRates, onRate, onAccept }: Props): ReactNode {
  const { t, say } = useWords();
  if (!result) {
    return (
      <Text size="sm" c="dimmed">
        {t('recurring.waiting')}
      </Text>
    );
  }
  if (result.ok) {
    return (
      <Group gap={6} wrap="nowrap">
        <IconCircleCheck size={16} color="var(--good)" aria-hidden />
        <a href={`#${paths.document(result.value.id)}`}>{result.value.number}</a>
      </Group>
    );
  }
  const { problems } = result;
  const isDoubt = problems.every(({ warning }) => warning);
  const needsRate = problems.some(({ field }) => field?.endsWith('ExchangeRate.value'));
  const rateDays = needsRate ? [...new Set(Object.values(invoice.rateDays))] : [];
  const reasons = new Set(problems.map(({ message }) => say(message)));
  return (
    <Stack gap={4} align="start" py={2}>
      <Text size="xs" c={isDoubt ? 'var(--attention)' : 'var(--bad)'}>
        <b>{t('recurring.notIssued')}.</b> {[...reasons].join(' ')}
      </Text>
      {rateDays.map((day) => (
        <TextInput
          key={day}
          size="xs"
          inputMode="decimal"
          label={t('recurring.rate', { currency: invoice.currency, date: formatDate(day) })}
          value={typedRates[rateKey(invoice, day)] ?? ''}
          onChange={(event) => onRate(rateKey(invoice, day), event.currentTarget.value)}
        />
      ))}
      {isDoubt && (
        <Button
          variant="default"
          size="compact-xs"
          onClick={() => onAccept(problems.map(({ code }) => code))}
        >
          {t('recurring.issueAnyway')}
        </Button>
      )}
    </Stack>
  );
}
