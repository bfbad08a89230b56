/** The one list: any report, with search, period, filters, sorting, totals, selection and export. */
import { Button } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import { useCallback, useEffect, useRef, useState, type ReactNode } from 'react';
import type { ReportName } from '#shared/books/reports/registry';
import { unwrap } from '#shared/core/result';
import type { Need } from '#shared/domain/users/rights';
import type { ReportQuery, Row, Summary } from '#shared/formats/report/model';
import { afterPaint } from '../../app/after-paint';
import { useAnswer, useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { openingParameters, rememberParameters } from '../../app/navigation';
import { parametersToQuery, queryToParameters } from '../../app/paths';
import { Allowed } from '../../features/users/Allowed';
import { Empty } from '../Empty';
import { ExportMenu } from './ExportMenu';
import { Filters } from './Filters';
import { Figures } from './Figures';
import classes from './list.module.css';
import { PeriodPicker } from './PeriodPicker';
import { ReportTable } from './ReportTable';
import { SearchBox } from './SearchBox';
import { SelectionBar } from './SelectionBar';
import { useReport } from './use-report';
import { useSelection } from './use-selection';

interface Props {
  readonly report: ReportName;
  /** The period that the list opens on. */
  readonly usual?: ReportQuery;
  /** Filters that belong to the page, not to the user. */
  readonly fixedFilters?: Readonly<Record<string, string>>;
  /** A list inside another page keeps its state out of the address. */
  readonly embedded?: boolean;
  /** Shown when the list has nothing at all, whatever the query. */
  readonly empty: ReactNode;
  /** Spares the look at all time that an empty period otherwise takes. */
  readonly isNeverEmpty?: boolean;
  /** Stands between the toolbar and the rows, such as a chart of them. */
  readonly above?: (query: ReportQuery, summary: Summary) => ReactNode;
  /** Left out, the right that the page's work asks for. */
  readonly selectionNeed?: Need;
  readonly selectionActions?: (rows: readonly Row[]) => ReactNode;
}

function NoRows({
  report,
  fixedFilters,
  empty,
  isNeverEmpty,
  onShowAll,
}: Props & { onShowAll: () => void }): ReactNode {
  const { t } = useWords();
  const anything = useAnswer(
    'reportPage',
    isNeverEmpty ? null : { report, query: { filters: fixedFilters }, limit: 1 },
  );
  if (!anything && !isNeverEmpty) return null;
  if (anything?.rows.length === 0) return empty;
  return (
    <Empty icon={IconSearch} title={t('common.nothingFound')} text={t('list.nothingText')}>
      <Button variant="default" onClick={onShowAll}>
        {t('list.showAll')}
      </Button>
    </Empty>
  );
}

export function ReportList(props: Props): ReactNode {
  const { report: name, usual = {}, fixedFilters, embedded = false, selectionActions } = props;
  const { t, say } = useWords();
  const books = useBooks();
  const table = useRef<HTMLTableElement>(null);
  const report = useReport(name, () => {
    const opening = parametersToQuery(
      embedded ? new URLSearchParams() : openingParameters(),
      usual,
    );
    return { ...opening, filters: { ...opening.filters, ...fixedFilters } };
  });
  const { query, latestQuery, change, layout, rows, lastSummary } = report;
  const selection = useSelection(name, query);
  const [clearings, setClearings] = useState(0);
  const title = layout ? say(layout.title) : '';

  const readReport = useCallback(
    async () => unwrap(await books.wholeReportText({ report: name, query: latestQuery() })),
    [books, name, latestQuery],
  );
  const fileName = useCallback(
    () => [title, latestQuery().from, latestQuery().to].filter(Boolean).join(' '),
    [title, latestQuery],
  );
  useEffect(
    () =>
      afterPaint(() => {
        table.current?.parentElement?.scrollTo({ top: 0 });
        if (!embedded) rememberParameters(queryToParameters(query));
      }),
    [query, embedded],
  );
  const showAll = (): void => {
    change({ from: undefined, to: undefined, search: '', filters: fixedFilters ?? {} });
    setClearings(clearings + 1);
  };

  if (!layout) return <div className={classes['list']} />;
  return (
    <div className={classes['list']}>
      <div className={classes['toolbar']}>
        <SearchBox
          key={clearings}
          initial={clearings > 0 ? '' : (query.search ?? '')}
          answered={report.isBusy ? null : (query.search ?? '')}
          onSearch={(search) => change({ search })}
          onFocus={() => void books.query('prepareReportSearch', { report: name, query })}
          onLeave={() => table.current?.focus()}
        />
        {layout.period !== 'none' && (
          <PeriodPicker
            asOf={layout.period === 'as-of'}
            from={query.from}
            to={query.to}
            onChange={change}
          />
        )}
        <Filters filters={layout.filters} chosen={query.filters} onChange={change} />
        <div className={classes['spacer']} />
        <ExportMenu label={t('list.export')} fileName={fileName} readReport={readReport} />
      </div>
      <Figures figures={lastSummary?.figures ?? []} />
      {lastSummary && props.above?.(query, lastSummary)}
      {rows.length > 0 ? (
        <ReportTable
          ref={table}
          layout={layout}
          report={report}
          selection={selection}
          sort={query.sort}
          onSort={(sort) => change({ sort })}
        />
      ) : (
        <NoRows {...props} onShowAll={showAll} />
      )}
      {selection.rows.length > 0 && (
        <SelectionBar
          layout={layout}
          selection={selection}
          totalled={Object.keys(lastSummary?.totals ?? {})}
        >
          <Allowed need={props.selectionNeed}>{selectionActions?.(selection.rows)}</Allowed>
        </SelectionBar>
      )}
    </div>
  );
}
