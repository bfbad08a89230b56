import { BarChart } from '@mantine/charts';
import type { ReactNode } from 'react';
import type { Dashboard } from '#shared/books/dashboard/queries';
import { formatMonth, monthPeriod } from '#shared/core/dates';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths } from '../../app/paths';
import { chartLook } from '../../components/chart-look';

/** A bar opens the documents of its month. */
export function SalesChart({ months }: Pick<Dashboard, 'months'>): ReactNode {
  const words = useWords();
  const { t, language } = words;
  const open = (report: string, index: number): void => {
    const month = months[index]?.month;
    if (month) navigate(paths.report(report, monthPeriod(month)));
  };
  return (
    <BarChart
      {...chartLook(words)}
      h="100%"
      data={months.map((one) => ({ ...one, label: formatMonth(one.month, language, true) }))}
      dataKey="label"
      series={[
        { name: 'sales', label: t('menu.sales'), color: 'var(--chart-main)' },
        { name: 'purchases', label: t('menu.purchases'), color: 'var(--chart-second)' },
      ]}
      maxBarWidth={22}
      barChartProps={{ barGap: 3, margin: { top: 8 }, title: t('dashboard.chart') }}
      barProps={({ name }) => ({
        radius: [3, 3, 0, 0],
        cursor: 'pointer',
        onClick: (_, index) => open(name, index),
      })}
    />
  );
}
