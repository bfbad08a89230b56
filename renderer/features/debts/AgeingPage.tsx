import { BarChart } from '@mantine/charts';
import { IconHourglass } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { BUCKET_NAMES, BUCKETS, type Bucket } from '#shared/domain/debts/ageing';
import type { ReportQuery, Summary } from '#shared/formats/report/model';
import { useWords } from '../../app/i18n';
import { navigate } from '../../app/navigation';
import { paths } from '../../app/paths';
import { chartLook } from '../../components/chart-look';
import { Empty } from '../../components/Empty';
import { ReportList } from '../../components/list/ReportList';
import { SettlementsFrame } from '../settlements/SettlementsFrame';
import classes from './debts.module.css';

const COLOURS: Readonly<Record<Exclude<Bucket, 'credit'>, string>> = {
  current: 'var(--chart-main)',
  to30: 'var(--chart-late)',
  to60: 'color-mix(in srgb, var(--chart-late) 65%, var(--chart-bad))',
  to90: 'color-mix(in srgb, var(--chart-late) 30%, var(--chart-bad))',
  to180: 'var(--chart-bad)',
  older: 'var(--chart-bad)',
};

/** Overpayments have no age. */
const CHARTED = BUCKETS.filter((bucket) => bucket !== 'credit');

/** A bar opens the documents of its bucket. */
function AgeingChart({ query, summary }: { query: ReportQuery; summary: Summary }): ReactNode {
  const words = useWords();
  const { t, say } = words;
  const data = CHARTED.map((bucket) => ({
    label: say(BUCKET_NAMES[bucket]),
    amount: summary.totals[bucket] ?? 0,
    color: COLOURS[bucket],
  }));
  const open = (bucket = ''): void => {
    const { to, search, filters } = query;
    navigate(paths.report('ageing-items', { to, search, filters: { ...filters, bucket } }));
  };
  return (
    <div className={classes['chart']}>
      <BarChart
        {...chartLook(words)}
        h="100%"
        data={data}
        dataKey="label"
        series={[{ name: 'amount', label: t('fields.amount'), color: 'var(--chart-main)' }]}
        maxBarWidth={56}
        barChartProps={{ margin: { top: 8 }, title: t('debts.ageingChart') }}
        barProps={{ radius: 3, cursor: 'pointer', onClick: (_, index) => open(CHARTED[index]) }}
      />
    </div>
  );
}

export function AgeingPage(): ReactNode {
  const { t } = useWords();
  return (
    <SettlementsFrame>
      <ReportList
        report="ageing"
        above={(query, summary) => summary.count > 0 && <AgeingChart {...{ query, summary }} />}
        empty={
          <Empty
            icon={IconHourglass}
            title={t('debts.emptyTitles.ageing')}
            text={t('debts.emptyTexts.ageing')}
          />
        }
      />
    </SettlementsFrame>
  );
}
