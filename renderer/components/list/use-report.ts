import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, replaceEqualDeep, useInfiniteQuery } from '@tanstack/react-query';
import { useMemo, useState } from 'react';
import type { Cursor } from '#shared/books/reports/source';
import type { Layout, ReportQuery, Row, Summary } from '#shared/formats/report/model';
import { useBooks, useFreshAnswer } from '../../app/books/hooks';

const PAGE_SIZE = 50;
/** The totals of a search visit every match, so they wait for a pause in the typing. */
const TYPING_PAUSE = 250;

export interface LiveReport {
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

export function useReport(report: string, query: ReportQuery): LiveReport {
  const books = useBooks();
  const { data, isPlaceholderData, hasNextPage, isFetching, fetchNextPage } = useInfiniteQuery({
    queryKey: ['reportPage', report, query],
    queryFn: ({ pageParam }) =>
      books.query('reportPage', { report, query, limit: PAGE_SIZE, cursor: pageParam }),
    initialPageParam: undefined as Cursor | undefined,
    getNextPageParam: (page) => page.next,
    placeholderData: keepPreviousData,
    structuralSharing: false,
    gcTime: 0,
  });
  const [pausedSearch] = useDebouncedValue(query.search, TYPING_PAUSE);
  const request = { report, query: { ...query, search: pausedSearch, sort: undefined } };
  const summed = useFreshAnswer('reportSummary', request);
  const rows = useMemo(() => data?.pages.flatMap((page) => page.rows) ?? [], [data]);
  // Each page brings a copy of the layout. Keeping the old one spares the toolbar a redraw.
  const [known, setKnown] = useState<Layout>();
  const layout = replaceEqualDeep(known, data?.pages[0]?.layout);
  if (layout !== known) setKnown(layout);
  return {
    layout,
    rows,
    summary: summed.isFresh && pausedSearch === query.search ? summed.answer : undefined,
    lastSummary: summed.answer,
    isBusy: isPlaceholderData,
    loadMore() {
      if (hasNextPage && !isFetching) void fetchNextPage();
    },
  };
}
