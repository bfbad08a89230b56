import { ActionIcon, Button, Group, Stack, Text, type ComboboxItem } from '@mantine/core';
import { IconPlus, IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useFieldArray } from 'react-hook-form';
import { addMonths, formatMonth, monthOf, type CalendarDate } from '#shared/core/dates';
import { taxPeriodOf, type Duty } from '#shared/domain/transfers/duties';
import { useAnswer, useSetup } from '../../app/books/hooks';
import { useWords, type Words } from '../../app/i18n';
import {
  FieldRow,
  NumberField,
  SelectField,
  SuggestField,
  TextField,
} from '../../components/form/fields';
import { Panel } from '../../components/Page';
import { dutyValues, type BatchValues } from './batch-values';

const FORMS = ['VAT-7', 'VAT-7K', 'CIT-8', 'PIT-4', 'PIT-5', 'PIT-28', 'PIT-36', 'PPE', 'PPL'];
const MONTHS_OFFERED = 24;

function periodsOf(
  kind: Duty['kind'],
  today: CalendarDate,
  { t, language }: Words,
): ComboboxItem[] {
  const months = Array.from({ length: MONTHS_OFFERED }, (_, back) =>
    addMonths(monthOf(today), -back),
  );
  const labels = new Map(
    months.map((month) => [taxPeriodOf(month, 'month'), formatMonth(month, language)]),
  );
  for (const length of kind === 'tax' ? (['quarter', 'year'] as const) : []) {
    for (const month of months) {
      const code = taxPeriodOf(month, length);
      labels.set(
        code,
        t(`transfers.${length}`, { quarter: code.slice(-1), year: month.slice(0, 4) }),
      );
    }
  }
  return Array.from(labels, ([value, label]) => ({ value, label }));
}

export function DutiesPanel(): ReactNode {
  const words = useWords();
  const { t, language } = words;
  const { company, today } = useSetup();
  const proposals = useAnswer('dutyProposals', undefined);
  const {
    fields: duties,
    append,
    remove,
  } = useFieldArray<BatchValues, 'duties'>({ name: 'duties' });
  const offered = (['vat', 'incomeTax', 'zus'] as const).filter(
    (name) => name !== 'vat' || company.vatStatus === 'active',
  );
  const adding = (
    <Group gap="xs">
      {offered.map((name) => (
        <Button
          key={name}
          variant="light"
          size="compact-sm"
          leftSection={<IconPlus size={14} aria-hidden />}
          disabled={!proposals}
          onClick={() => proposals && append(dutyValues(proposals[name], language))}
        >
          {t(`transfers.add.${name}`)}
        </Button>
      ))}
    </Group>
  );
  const hasVat = duties.some(({ form, amount }) => form.startsWith('VAT') && amount !== '');
  return (
    <Panel title={t('transfers.duties')} action={adding}>
      <Stack gap={8}>
        {duties.map(({ id, kind }, place) => (
          <div
            key={id}
            role="group"
            aria-label={t('transfers.duty', { number: String(place + 1) })}
          >
            <FieldRow widths="2.4fr 1fr 1.4fr 1fr 28px">
              <TextField name={`duties.${place}.account`} label={t(`transfers.account.${kind}`)} />
              {kind === 'tax' ? (
                <SuggestField
                  name={`duties.${place}.form`}
                  label={t('transfers.form')}
                  suggestions={FORMS}
                />
              ) : (
                <div />
              )}
              <SelectField
                name={`duties.${place}.period`}
                label={t('transfers.period')}
                options={periodsOf(kind, today, words)}
              />
              <NumberField
                name={`duties.${place}.amount`}
                label={t('transfers.amount')}
                places={2}
              />
              <ActionIcon
                variant="subtle"
                color="gray"
                mt={25}
                aria-label={t('transfers.remove')}
                onClick={() => remove(place)}
              >
                <IconTrash size={16} aria-hidden />
              </ActionIcon>
            </FieldRow>
          </div>
        ))}
        {(hasVat || duties.length === 0) && (
          <Text size={hasVat ? 'xs' : 'sm'} c="dimmed">
            {t(hasVat ? 'transfers.vatHint' : 'transfers.noDuties')}
          </Text>
        )}
      </Stack>
    </Panel>
  );
}
