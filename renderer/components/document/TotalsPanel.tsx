import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { magnitude } from '#shared/core/money';
import { sumTotals, type RateTotal } from '#shared/domain/vat/calculator';
import { formatRate } from '#shared/domain/vat/rates';
import { useWords } from '../../app/i18n';
import { Panel } from '../Page';
import { SmallTable } from '../SmallTable';

/** Live totals by rate, and what they come to. */
export function TotalsPanel({
  title,
  totals,
}: {
  title: string;
  totals: readonly RateTotal[];
}): ReactNode {
  const { t, language, amount, money } = useWords();
  const sum = sumTotals(totals);
  const columns = [
    { title: t('fields.rate') },
    { title: t('fields.net'), figure: true },
    { title: t('fields.vat'), figure: true },
    { title: t('fields.gross'), figure: true },
  ];
  return (
    <Panel title={title}>
      <SmallTable
        columns={columns}
        rows={totals.map(({ rate, net, vat, gross }) => [
          formatRate(rate, language),
          ...[net, vat, gross].map(amount),
        ])}
        total={
          totals.length === 1
            ? undefined
            : [t('fields.total'), ...[sum.net, sum.vat, sum.gross].map(amount)]
        }
      />
      <Group
        justify="space-between"
        align="baseline"
        mt={8}
        px={12}
        py={8}
        bg="var(--chosen)"
        bdrs="md"
        wrap="nowrap"
      >
        <Text size="sm" fw={600}>
          {t(sum.gross < 0 ? 'fields.toRefund' : 'fields.toPay')}
        </Text>
        <Text
          component="output"
          size="xl"
          fw={650}
          className="figure"
          aria-label={t('fields.total')}
        >
          {money(magnitude(sum.gross))}
        </Text>
      </Group>
    </Panel>
  );
}
