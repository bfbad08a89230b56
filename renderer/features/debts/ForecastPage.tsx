import { CompositeChart } from '@mantine/charts';
import type { ReactNode } from 'react';
import type { Forecast } from '#shared/books/debts/forecast';
import { formatDate, formatMonth, monthOf, type ClosedPeriod } from '#shared/core/dates';
import { add, magnitude } from '#shared/core/money';
import type { ReportQuery } from '#shared/formats/report/model';
import { useAnswer } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths } from '../../app/paths';
import { ActionButton } from '../../components/ActionButton';
import { chartLook } from '../../components/chart-look';
import { ReportList } from '../../components/list/ReportList';
import { SettlementsFrame } from '../settlements/SettlementsFrame';
import classes from './debts.module.css';

const SERIES = [
  { name: 'inflow', color: 'var(--chart-main)', type: 'bar' },
  { name: 'outflow', color: 'var(--chart-late)', type: 'bar' },
  { name: 'cash', color: 'var(--mantine-color-text)', type: 'line' },
] as const;

function Verdict({ shortfall, periods, unpriced }: Forecast): ReactNode {
  const { t, money } = useWords();
  const verdict = shortfall
    ? t('debts.shortfall', {
        date: formatDate(shortfall.date),
        amount: money(magnitude(shortfall.balance)),
      })
    : t('debts.enough', { date: formatDate(periods.at(-1)?.to ?? '') });
  return (
    <div className={classes['verdict']}>
      <b role="status" data-tone={shortfall ? 'bad' : 'good'}>
        {verdict}
      </b>
      <span>
        {t('debts.forecastLimits')}{' '}
        {unpriced.length > 0 && t('debts.unpriced', { names: unpriced.join(', ') })}
      </span>
      {SERIES.map(({ name, color, type }) => (
        <div key={name} className={classes['legend']}>
          <i style={{ background: color, height: type === 'line' ? 2 : undefined }} />
          {t(`debts.${name}`)}
        </div>
      ))}
    </div>
  );
}

/** A click anywhere above a period opens its items, since its bars may be too small to hit. */
function ForecastChart({ query: { filters } }: { query: ReportQuery }): ReactNode {
  const words = useWords();
  const { t, language } = words;
  const forecast = useAnswer('forecast', { filters });
  if (!forecast) return <div className={classes['chart']} />;
  const { step, periods } = forecast;
  const data = periods.map(({ to, flows, balance }) => ({
    label: step === 'month' ? formatMonth(monthOf(to), language, true) : formatDate(to).slice(0, 5),
    inflow: add(flows.receivable, flows.recurring),
    outflow: add(flows.payable, flows.vat),
    cash: balance,
  }));
  const open = (period: ClosedPeriod | undefined): void => {
    if (!period) return;
    const { from, to } = period;
    const overdue = filters?.['overdue'] ?? '';
    navigate(paths.report('forecast-items', { from, to, filters: { overdue } }));
  };
  return (
    <>
      <Verdict {...forecast} />
      <div className={classes['chart']}>
        <CompositeChart
          {...chartLook(words)}
          h="100%"
          data={data}
          dataKey="label"
          series={SERIES.map((series) => ({ ...series, label: t(`debts.${series.name}`) }))}
          curveType="linear"
          xAxisProps={{ interval: step === 'day' ? 1 : 0 }}
          maxBarWidth={22}
          referenceLines={[{ y: 0, color: 'var(--muted)' }]}
          composedChartProps={{
            barGap: 2,
            margin: { top: 8 },
            title: t('debts.forecastChart'),
            style: { cursor: 'pointer' },
            onClick: ({ activeIndex }) => open(periods[Number(activeIndex ?? -1)]),
          }}
          barProps={{ radius: 2 }}
        />
      </div>
    </>
  );
}

export function ForecastPage(): ReactNode {
  const { t } = useWords();
  const overdue = paths.report('open-items', { filters: { status: 'overdue' } });
  return (
    <SettlementsFrame
      actions={
        <ActionButton onClick={() => navigate(overdue)}>{t('debts.showOverdue')}</ActionButton>
      }
    >
      <ReportList
        report="forecast"
        above={(query) => <ForecastChart query={query} />}
        empty={null}
      />
    </SettlementsFrame>
  );
}
