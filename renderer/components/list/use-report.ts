import { useDebouncedValue } from '@mantine/hooks';
import {
  infiniteQueryOptions,
  keepPreviousData,
  replaceEqualDeep,
  useInfiniteQuery,
} from '@tanstack/react-query';
import { useCallback, useMemo, useRef, useState } from 'react';
import type { QueryOutput } from '#shared/books/queries';
import type { Cursor } from '#shared/books/reports/source';
import type { Layout, ReportQuery, Row, Summary } from '#shared/formats/report/model';
import type { Connection } from '../../app/books/connection';
import { useBooks, useFreshAnswer } from '../../app/books/hooks';
import { queryClient } from '../../app/books/query-client';

const PAGE_SIZE = 50;
/** The totals of a search visit every match, so they wait for a pause in the typing. */
const TYPING_PAUSE = 250;
/** A change shows together with its rows, unless they take longer than this many milliseconds. */
const LONGEST_WAIT = 60;

export interface LiveReport {
  readonly query: ReportQuery;
  /** The query with every change so far, including one whose rows have not yet come. */
  readonly latestQuery: () => ReportQuery;
  readonly change: (changes: ReportQuery) => void;
  readonly layout: Layout | undefined;
  readonly rows: readonly Row[];
  /** Undefined while it would not be the summary of these very rows. */
  readonly summary: Summary | undefined;
  /** The last summary known, which keeps the figures from jumping about meanwhile. */
  readonly lastSummary: Summary | undefined;
  /** The rows still answer an earlier query. */
  readonly isBusy: boolean;
  readonly loadMore: () => void;
}

type Page = QueryOutput<'reportPage'> & { readonly summary?: Summary | undefined };

/** A plain period's summary comes from running totals, so it is cheap enough to come with the rows. */
function isPlain({ search, filters = {} }: ReportQuery): boolean {
  return (
    !search && Object.entries(filters).every(([key, value]) => key === 'account' || value === '')
  );
}

async function readPage(
  books: Connection,
  report: string,
  query: ReportQuery,
  cursor: Cursor | undefined,
): Promise<Page> {
  const [page, summary] = await Promise.all([
    books.query('reportPage', { report, query, limit: PAGE_SIZE, cursor }),
    !cursor && isPlain(query) ? books.query('reportSummary', { report, query }) : undefined,
  ]);
  return { ...page, summary };
}

export function useReport(report: string, opening: () => ReportQuery): LiveReport {
  const books = useBooks();
  const [query, setQuery] = useState(opening);
  const latest = useRef(query);
  const pagesOf = useCallback(
    (wanted: ReportQuery) =>
      infiniteQueryOptions({
        queryKey: ['reportPage', report, wanted],
        queryFn: ({ pageParam }) => readPage(books, report, wanted, pageParam),
        initialPageParam: undefined as Cursor | undefined,
        getNextPageParam: (page) => page.next,
        structuralSharing: false,
        gcTime: 1000,
      }),
    [books, report],
  );
  const change = useCallback(
    (changes: ReportQuery) => {
      const wanted = (latest.current = { ...latest.current, ...changes });
      const show = (): void => {
        if (latest.current === wanted) setQuery(wanted);
      };
      setTimeout(show, LONGEST_WAIT);
      void queryClient.prefetchInfiniteQuery(pagesOf(wanted)).then(show);
    },
    [pagesOf],
  );

  const { data, isPlaceholderData, hasNextPage, isFetching, fetchNextPage } = useInfiniteQuery({
    ...pagesOf(query),
    placeholderData: keepPreviousData,
  });
  const first = data?.pages[0];
  const [pausedSearch] = useDebouncedValue(query.search, TYPING_PAUSE);
  const paused = { ...query, search: pausedSearch, sort: undefined };
  const summed = useFreshAnswer(
    'reportSummary',
    isPlain(query) || isPlain(paused) ? null : { report, query: paused },
  );
  const isSummed = summed.isFresh && pausedSearch === query.search;
  const summary = isPlaceholderData
    ? undefined
    : (first?.summary ?? (isSummed ? summed.answer : undefined));
  const rows = useMemo(() => data?.pages.flatMap((page) => page.rows) ?? [], [data]);

  // Each page brings a copy of the layout. Keeping the old one spares the toolbar a redraw.
  const [known, setKnown] = useState<{ layout?: Layout; summary?: Summary }>({});
  const layout = replaceEqualDeep(known.layout, first?.layout);
  const lastSummary = summary ?? known.summary;
  if (layout !== known.layout || lastSummary !== known.summary)
    setKnown({ layout, summary: lastSummary });

  return {
    query,
    latestQuery: useCallback(() => latest.current, []),
    change,
    layout,
    rows,
    summary,
    lastSummary,
    isBusy: isPlaceholderData,
    loadMore() {
      if (hasNextPage && !isFetching) void fetchNextPage();
    },
  };
}
