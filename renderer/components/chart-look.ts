import '@mantine/charts/styles.css';
import { hundredths } from '#shared/core/money';
import type { Words } from '../app/i18n';

interface ChartLook {
  readonly gridColor: string;
  readonly strokeDasharray: string;
  readonly tickLine: 'none';
  readonly valueFormatter: (value: number) => string;
  readonly yAxisProps: {
    readonly niceTicks: 'snap125';
    readonly width: number;
    readonly tickFormatter: (value: number) => string;
  };
}

/** What every chart of amounts shares. Its values are in hundredths. */
export function chartLook({ language, money }: Words): ChartLook {
  const compact = new Intl.NumberFormat(language, {
    notation: 'compact',
    maximumFractionDigits: 1,
  });
  return {
    gridColor: 'var(--line)',
    strokeDasharray: '0',
    tickLine: 'none',
    valueFormatter: (value) => money(hundredths(Math.round(value))),
    yAxisProps: {
      niceTicks: 'snap125',
      width: 64,
      tickFormatter: (value) => compact.format(value / 100),
    },
  };
}
