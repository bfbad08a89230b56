/** The four headline figures. Each one, and each line under it, opens the list that it sums. */
import type { ReactNode } from 'react';
import type { Dashboard, Debts, VatSummary } from '#shared/books/dashboard/queries';
import { formatDate, yearOf, yearPeriod } from '#shared/core/dates';
import {
  formatMoney,
  magnitude,
  subtract,
  sumOf,
  type Amount,
  type Currency,
} from '#shared/core/money';
import { vatFilingDay } from '#shared/domain/company/company';
import { moneyAccountName } from '#shared/domain/money/money-account';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { paths } from '../../app/paths';
import { describePeriod } from '../../components/list/periods';
import { Allowed } from '../users/Allowed';
import classes from './dashboard.module.css';

interface Figure {
  readonly label: string;
  readonly amount: Amount;
  /** PLN, if left out. */
  readonly currency?: Currency;
  readonly path: string;
  readonly isAlarming?: boolean;
}

/** Beyond this many characters, a headline needs smaller type to fit its tile. */
const LONG_FIGURE = 16;

function Tile({
  label,
  amount,
  path,
  details,
  onward,
}: Figure & { details: readonly Figure[]; onward?: Pick<Figure, 'label' | 'path'> }): ReactNode {
  const { money, language } = useWords();
  const headline = money(amount);
  return (
    <section className={classes['tile']} aria-label={label}>
      <header>
        <h2>{label}</h2>
        {onward && <a href={`#${onward.path}`}>{onward.label}</a>}
      </header>
      <a
        href={`#${path}`}
        className={classes['headline']}
        data-long={headline.length > LONG_FIGURE || undefined}
      >
        {headline}
      </a>
      {details.map((detail) => (
        <a
          key={detail.path}
          href={`#${detail.path}`}
          className={classes['detail']}
          data-tone={detail.isAlarming ? 'bad' : undefined}
        >
          <span>{detail.label}</span>
          <span className="figure">{formatMoney(detail.amount, language, detail.currency)}</span>
        </a>
      ))}
    </section>
  );
}

function DebtsTile({ side, debts }: { side: 'receivable' | 'payable'; debts: Debts }): ReactNode {
  const { t } = useWords();
  const { total, overdue, overdueCount } = debts;
  const pathOf = (status: string): string =>
    paths.report('open-items', { filters: { side, status } });
  const details = [
    { label: t('dashboard.current'), amount: subtract(total, overdue), path: pathOf('current') },
    {
      label: t('dashboard.overdue', { count: overdueCount }),
      amount: overdue,
      path: pathOf('overdue'),
      isAlarming: overdueCount > 0,
    },
  ];
  const onward =
    side === 'receivable'
      ? { label: t('debts.tabs.debtors'), path: paths.report('debtors') }
      : { label: t('debts.tabs.ageing'), path: paths.report('ageing', { filters: { side } }) };
  return (
    <Tile
      label={t(`dashboard.${side}`)}
      amount={total}
      path={pathOf('')}
      {...{ details, onward }}
    />
  );
}

/** Until the last period's return is due, its amount is the one that the owner has to pay. */
function VatTile({ vat: [running, previous] }: Pick<Dashboard, 'vat'>): ReactNode {
  const { t, language } = useWords();
  const { today } = useSetup();
  if (!running) return null;
  const figureOf = ({ period, output, input }: VatSummary): Figure => ({
    label: t(output < input ? 'dashboard.vatSurplus' : 'dashboard.vatDue', {
      period: describePeriod(period, t, language),
    }),
    amount: magnitude(subtract(output, input)),
    path: paths.report('vat-sales', period),
  });
  const { period, output, input } = running;
  const details: Figure[] = [
    { label: t('dashboard.outputVat'), amount: output, path: paths.report('vat-sales', period) },
    { label: t('dashboard.inputVat'), amount: input, path: paths.report('vat-purchases', period) },
  ];
  if (previous && previous.output !== previous.input && today <= vatFilingDay(previous.period)) {
    const key = previous.output < previous.input ? 'dashboard.lastSurplus' : 'dashboard.lastDue';
    details.push({
      ...figureOf(previous),
      label: t(key, { date: formatDate(vatFilingDay(previous.period)).slice(0, 5) }),
    });
  }
  return <Tile {...figureOf(running)} details={details} />;
}

function YearSalesTile({ months }: Pick<Dashboard, 'months'>): ReactNode {
  const { t } = useWords();
  const year = yearOf(useSetup().today);
  const amount = sumOf(
    months.filter(({ month }) => yearOf(month) === year),
    ({ sales }) => sales,
  );
  return (
    <Tile
      label={t('dashboard.yearSales', { year: String(year) })}
      amount={amount}
      path={paths.report('sales', yearPeriod(year))}
      details={[]}
    />
  );
}

export function Tiles({ dashboard }: { dashboard: Dashboard }): ReactNode {
  const { t, say } = useWords();
  const { company } = useSetup();
  const accounts = dashboard.cash.map(({ account, held }) => ({
    label: say(moneyAccountName(account)),
    amount: held,
    currency: account.currency,
    path: paths.report('payments', { filters: { account: account.id } }),
    isAlarming: held < 0,
  }));
  return (
    <div className={classes['tiles']}>
      <Allowed need="view-money">
        <Tile
          label={t('dashboard.cash')}
          amount={sumOf(dashboard.cash, ({ balance }) => balance)}
          onward={{ label: t('debts.forecast'), path: paths.report('forecast') }}
          path={paths.report('payments', {})}
          details={accounts}
        />
        <DebtsTile side="receivable" debts={dashboard.receivables} />
        <DebtsTile side="payable" debts={dashboard.payables} />
      </Allowed>
      {company.vatStatus === 'active' ? (
        <VatTile vat={dashboard.vat} />
      ) : (
        <Allowed need="view-sales">
          <YearSalesTile months={dashboard.months} />
        </Allowed>
      )}
    </div>
  );
}
