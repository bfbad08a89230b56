import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { sumOf, ZERO } from '#shared/core/money';
import { RATE_LETTERS, type PrinterFacts as Facts } from '#shared/domain/devices/status';
import { formatRate } from '#shared/domain/vat/rates';
import { useWords } from '../../app/i18n';
import { SmallTable } from '../../components/SmallTable';

/** The printer's own VAT table and totals. */
export function PrinterFacts({ facts }: { facts: Facts }): ReactNode {
  const { t, amount, money, language } = useWords();
  const { rates, day, cash, isFiscal, isTraining } = facts;
  const figures = [
    [t('devices.deviceNumber'), day.deviceNumber],
    [t('devices.nextReport'), day.reportNumber],
    [t('devices.receipts'), day.receipts],
    [t('devices.cash'), cash === null ? null : money(cash)],
  ].filter(([, value]) => value !== null);
  const rows = rates.map((rate, slot) => [
    RATE_LETTERS[slot],
    rate === null ? t('devices.inactive') : formatRate(rate, language),
    // A rate that two letters share is sold under the first.
    rate !== null && rates.indexOf(rate) === slot && amount(day.gross[rate] ?? ZERO),
  ]);
  return (
    <Stack gap={10}>
      {!isFiscal && !isTraining && <Text size="sm">{t('devices.notFiscalText')}</Text>}
      <Stack gap={2}>
        {figures.map(([label, value]) => (
          <Group key={label} justify="space-between">
            <Text size="sm" c="dimmed">
              {label}
            </Text>
            <Text size="sm">{value}</Text>
          </Group>
        ))}
      </Stack>
      <SmallTable
        columns={[
          { title: t('devices.letter') },
          { title: t('devices.rate') },
          { title: t('devices.gross'), figure: true },
        ]}
        rows={rows}
        total={[t('devices.total'), '', amount(sumOf(Object.values(day.gross), (gross) => gross))]}
      />
    </Stack>
  );
}
