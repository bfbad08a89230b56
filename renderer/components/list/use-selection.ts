import { useCallback, useState } from 'react';
import type { ReportQuery, Row } from '#shared/formats/report/model';
import { useBooks } from '../../app/books/hooks';
import { notifyFailure } from '../../app/notices';

export interface Selection {
  readonly rows: readonly Row[];
  readonly has: (row: Row) => boolean;
  readonly toggle: (row: Row) => void;
  /** Clears the selection or, if there is none, selects the whole list, not just the loaded rows. */
  readonly toggleAll: () => void;
}

/** Rows stay selected through a change of search, so that they can be gathered one by one. */
export function useSelection(report: string, query: ReportQuery): Selection {
  const books = useBooks();
  const [chosen, setChosen] = useState<ReadonlyMap<string, Row>>(new Map());
  const toggle = useCallback((row: Row) => {
    setChosen((before) => {
      const after = new Map(before);
      if (!after.delete(row.id)) after.set(row.id, row);
      return after;
    });
  }, []);
  const selectAll = async (): Promise<void> => {
    const { rows } = await books.query('reportPage', { report, query, limit: Infinity });
    setChosen(new Map(rows.map((row) => [row.id, row])));
  };
  return {
    rows: [...chosen.values()],
    has: (row) => chosen.has(row.id),
    toggle,
    toggleAll: () =>
      chosen.size > 0 ? setChosen(new Map()) : void selectAll().catch(notifyFailure),
  };
}
