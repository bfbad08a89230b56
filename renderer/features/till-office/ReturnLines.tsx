/** What is taken back: quantities of a receipt's lines, or amounts by rate of a daily report. */
import { Button, Group, ScrollArea, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFieldArray, useFormContext, useWatch } from 'react-hook-form';
import { formatDecimal, parseDecimal } from '#shared/core/decimal';
import { add, sumOf, ZERO } from '#shared/core/money';
import type { DailyReport, ReceiptLine } from '#shared/domain/till/documents';
import { partOf } from '#shared/domain/till/returns';
import { formatRate } from '#shared/domain/vat/rates';
import { useWords } from '../../app/i18n';
import { CheckField, FieldRow, NumberField, optionsOf } from '../../components/form/fields';
import { SelectField, TextField } from '../../components/form/fields';
import { typedDecimal } from '../../components/form/typed';
import { SmallTable } from '../../components/SmallTable';

export function ReceiptLines({
  left,
  asksContainers,
}: {
  left: readonly ReceiptLine[];
  asksContainers: boolean;
}): ReactNode {
  const { t, amount, money, language } = useWords();
  const { setValue } = useFormContext();
  const [quantities, withContainers] = useWatch({ name: ['quantities', 'withContainers'] }) as [
    string[],
    boolean,
  ];
  const parts = left.map((line, index) => {
    const quantity = parseDecimal(quantities[index] ?? '');
    const isPossible = quantity?.greaterThan(0) && quantity.lessThanOrEqualTo(line.quantity);
    return quantity && isPossible ? partOf(line, index, quantity.toFixed()) : null;
  });
  const total = sumOf(parts, (part) =>
    part ? add(part.gross, withContainers ? part.deposits : ZERO) : ZERO,
  );
  const takeAll = (): void =>
    left.forEach(({ quantity }, index) =>
      setValue(`quantities.${index}`, quantity === '0' ? '' : typedDecimal(quantity, language)),
    );
  const firstLeft = left.findIndex(({ quantity }) => quantity !== '0');
  return (
    <>
      <ScrollArea.Autosize mah={300}>
        <SmallTable
          columns={[
            { title: t('fields.name') },
            { title: t('tillOffice.return.left'), figure: true },
            { title: t('tillOffice.return.quantity'), figure: true, width: 150 },
            { title: t('fields.gross'), figure: true, width: 90 },
          ]}
          rows={left.map(({ name, quantity, unit }, index) => [
            name,
            `${formatDecimal(quantity, language)} ${unit}`,
            <Group key="quantity" justify="end" pl="xs">
              <QuantityField index={index} name={name} first={index === firstLeft} />
            </Group>,
            amount(parts[index]?.gross ?? ZERO),
          ])}
        />
      </ScrollArea.Autosize>
      <Group justify="space-between">
        <Button variant="subtle" size="compact-sm" onClick={takeAll}>
          {t('tillOffice.return.all')}
        </Button>
        {asksContainers && left.some(({ deposits }) => deposits > 0) && (
          <CheckField name="withContainers" label={t('tillOffice.return.withContainers')} />
        )}
        <Text size="sm" fw={600} role="status">
          {t('tillOffice.return.total', { amount: money(total) })}
        </Text>
      </Group>
    </>
  );
}

function QuantityField(props: { index: number; name: string; first: boolean }): ReactNode {
  const { t } = useWords();
  const { getFieldState, formState } = useFormContext();
  const path = `quantities.${props.index}`;
  const message = getFieldState(path, formState).error?.message;
  return (
    <div>
      <NumberField
        bare
        first={props.first}
        name={path}
        label={`${t('tillOffice.return.quantity')}: ${props.name}`}
      />
      {message && (
        <Text size="xs" c="var(--bad)" role="alert" style={{ whiteSpace: 'normal' }}>
          {message}
        </Text>
      )}
    </div>
  );
}

export function blankLineOf({ totals }: DailyReport): {
  name: string;
  rate: string;
  gross: string;
} {
  return { name: '', rate: totals[0]?.rate ?? '', gross: '' };
}

export function ReportLines({ report }: { report: DailyReport }): ReactNode {
  const { t, language } = useWords();
  const { fields, append, remove } = useFieldArray({ name: 'lines' });
  const rates = optionsOf(
    report.totals.map(({ rate }) => rate),
    (rate) => formatRate(rate, language),
  );
  return (
    <>
      <TextField first name="paperNumber" label={t('tillOffice.return.paperNumber')} />
      {fields.map(({ id }, index) => (
        <FieldRow key={id} widths="1fr 100px 140px">
          <TextField name={`lines.${index}.name`} label={t('fields.name')} />
          <SelectField name={`lines.${index}.rate`} label={t('fields.rate')} options={rates} />
          <NumberField name={`lines.${index}.gross`} label={t('fields.gross')} places={2} />
        </FieldRow>
      ))}
      <Group gap="xs">
        <Button variant="subtle" size="compact-sm" onClick={() => append(blankLineOf(report))}>
          {t('tillOffice.return.addLine')}
        </Button>
        {fields.length > 1 && (
          <Button variant="subtle" size="compact-sm" onClick={() => remove(fields.length - 1)}>
            {t('tillOffice.return.removeLine')}
          </Button>
        )}
      </Group>
    </>
  );
}
