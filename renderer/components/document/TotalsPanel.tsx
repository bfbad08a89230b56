import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatMoney, hundredths, magnitude, type Amount, type Currency } from '#shared/core/money';
import { sumTotals, type RateTotal, type Totals } from '#shared/domain/vat/calculator';
import { formatRate } from '#shared/domain/vat/rates';
import { useWords } from '../../app/i18n';
import { Panel } from '../Page';
import { SmallTable } from '../SmallTable';

/** From here up three amounts no longer fit side by side, and the gross stands only below. */
const WIDE_AMOUNT = hundredths(1_000_000_00);

interface Props {
  readonly title: string;
  readonly totals: readonly RateTotal[];
  readonly currency?: Currency;
  /** False for a document that shows no VAT. */
  readonly byRate?: boolean;
  /** The figure that matters, if it is not the gross to be paid. */
  readonly result?: { readonly label: string; readonly amount: Amount } | undefined;
  readonly children?: ReactNode;
}

/** Live totals by rate, and what they come to. */
export function TotalsPanel({
  title,
  totals,
  currency,
  byRate = true,
  result,
  children,
}: Props): ReactNode {
  const { t, language, amount } = useWords();
  const sum = sumTotals(totals);
  const isWide = [sum, ...totals].some(({ gross }) => magnitude(gross) >= WIDE_AMOUNT);
  const parts: (keyof Totals)[] = isWide ? ['net', 'vat'] : ['net', 'vat', 'gross'];
  const figuresOf = (total: Totals): string[] => parts.map((part) => amount(total[part]));
  const columns = [
    { title: t('fields.rate') },
    ...parts.map((part) => ({ title: t(`fields.${part}`), figure: true })),
  ];
  return (
    <Panel title={title}>
      {byRate && (
        <SmallTable
          columns={columns}
          rows={totals.map((total) => [formatRate(total.rate, language), ...figuresOf(total)])}
          total={totals.length === 1 ? undefined : [t('fields.total'), ...figuresOf(sum)]}
        />
      )}
      <Group
        justify="space-between"
        align="baseline"
        mt={8}
        px={12}
        py={8}
        bg="var(--chosen)"
        bdrs="md"
        gap={4}
      >
        <Text size="sm" fw={600}>
          {result?.label ?? t(sum.gross < 0 ? 'fields.toRefund' : 'fields.toPay')}
        </Text>
        <Text
          component="output"
          size="xl"
          ml="auto"
          fw={650}
          className="figure"
          aria-label={t('fields.total')}
        >
          {formatMoney(result?.amount ?? magnitude(sum.gross), language, currency)}
        </Text>
      </Group>
      {children}
    </Panel>
  );
}
