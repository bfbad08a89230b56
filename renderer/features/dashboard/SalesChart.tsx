import '@mantine/charts/styles.css';
import { BarChart } from '@mantine/charts';
import type { ReactNode } from 'react';
import type { Dashboard } from '#shared/books/dashboard/queries';
import { formatMonth, monthPeriod } from '#shared/core/dates';
import { hundredths } from '#shared/core/money';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths } from '../../app/paths';

/** A bar opens the documents of its month. */
export function SalesChart({ months }: Pick<Dashboard, 'months'>): ReactNode {
  const { t, language, money } = useWords();
  const compact = new Intl.NumberFormat(language, {
    notation: 'compact',
    maximumFractionDigits: 1,
  });
  const open = (report: string, index: number): void => {
    const month = months[index]?.month;
    if (month) navigate(paths.report(report, monthPeriod(month)));
  };
  return (
    <BarChart
      h="100%"
      data={months.map((one) => ({ ...one, label: formatMonth(one.month, language, true) }))}
      dataKey="label"
      series={[
        { name: 'sales', label: t('menu.sales'), color: 'var(--chart-main)' },
        { name: 'purchases', label: t('menu.purchases'), color: 'var(--chart-second)' },
      ]}
      gridColor="var(--line)"
      strokeDasharray="0"
      tickLine="none"
      maxBarWidth={22}
      valueFormatter={(value) => money(hundredths(Math.round(value)))}
      yAxisProps={{
        niceTicks: 'snap125',
        width: 64,
        tickFormatter: (value: number) => compact.format(value / 100),
      }}
      barChartProps={{ barGap: 3, margin: { top: 8 }, title: t('dashboard.chart') }}
      barProps={({ name }) => ({
        radius: [3, 3, 0, 0],
        cursor: 'pointer',
        onClick: (_, index) => open(name, index),
      })}
    />
  );
}
