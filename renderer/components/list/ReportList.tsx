/** The one list: any report, with search, period, filters, sorting, totals, selection and export. */
import { Button, TextInput } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import {
  useCallback,
  useEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import type { ReportName } from '#shared/books/reports/registry';
import { unwrap } from '#shared/core/result';
import type { ReportQuery, Row } from '#shared/formats/report/model';
import { useAnswer, useBooks } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { openingParameters, rememberParameters } from '../../app/navigation';
import { parametersToQuery, queryToParameters } from '../../app/paths';
import { KeyHint } from '../ActionButton';
import { Empty } from '../Empty';
import { Figures } from './Figures';
import classes from './list.module.css';
import { ListControls } from './ListControls';
import { ReportTable } from './ReportTable';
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
  readonly selectionActions?: (rows: readonly Row[]) => ReactNode;
}

function NoRows({
  report,
  fixedFilters,
  empty,
  onShowAll,
}: Props & { onShowAll: () => void }): ReactNode {
  const { t } = useWords();
  const anything = useAnswer('reportPage', { report, query: { filters: fixedFilters }, limit: 1 });
  if (!anything) return null;
  if (anything.rows.length === 0) return empty;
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
  const { t } = useWords();
  const books = useBooks();
  const searchBox = useRef<HTMLInputElement>(null);
  const table = useRef<HTMLTableElement>(null);
  const [query, setQuery] = useState(() => {
    const opening = parametersToQuery(
      embedded ? new URLSearchParams() : openingParameters(),
      usual,
    );
    return { ...opening, filters: { ...opening.filters, ...fixedFilters } } as ReportQuery;
  });
  const latest = useRef(query);
  const report = useReport(name, query);
  const selection = useSelection(name, query);
  const { layout, rows, lastSummary } = report;

  const change = useCallback((changes: ReportQuery) => {
    table.current?.parentElement?.scrollTo({ top: 0 });
    setQuery((before) => ({ ...before, ...changes }));
  }, []);
  const readReport = useCallback(
    async () => unwrap(await books.wholeReportText({ report: name, query: latest.current })),
    [books, name],
  );
  useEffect(() => {
    latest.current = query;
    if (!embedded) rememberParameters(queryToParameters(query));
  }, [query, embedded]);
  useHotkeys([['/', () => searchBox.current?.focus()]]);

  const leaveSearch = (event: KeyboardEvent): void => {
    if (event.key !== 'ArrowDown' && event.key !== 'Enter') return;
    event.preventDefault();
    table.current?.focus();
  };
  const showAll = (): void =>
    change({ from: undefined, to: undefined, search: '', filters: fixedFilters ?? {} });

  if (!layout) return <div className={classes['list']} />;
  return (
    <div className={classes['list']}>
      <div className={classes['toolbar']}>
        <TextInput
          ref={searchBox}
          role="searchbox"
          flex="0 1 260px"
          aria-label={t('list.search')}
          placeholder={t('list.search')}
          leftSection={<IconSearch size={16} aria-hidden />}
          rightSection={!query.search && <KeyHint>/</KeyHint>}
          value={query.search ?? ''}
          onChange={(event) => change({ search: event.currentTarget.value })}
          onFocus={() => void books.query('prepareReportSearch', { report: name, query })}
          onKeyDown={leaveSearch}
        />
        <ListControls
          layout={layout}
          from={query.from}
          to={query.to}
          filters={query.filters}
          onChange={change}
          readReport={readReport}
        />
      </div>
      <Figures figures={lastSummary?.figures ?? []} />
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
          {selectionActions?.(selection.rows)}
        </SelectionBar>
      )}
    </div>
  );
}
