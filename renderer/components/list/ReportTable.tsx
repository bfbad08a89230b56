/** Draws only the rows in view. Arrows move, Enter opens and Space selects. */
import { useVirtualizer } from '@tanstack/react-virtual';
import {
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
  type Ref,
} from 'react';
import {
  columnsFor,
  isFigureColumn,
  type Column,
  type Layout,
  type Row,
  type Sort,
} from '#shared/formats/report/model';
import { useWords } from '../../app/i18n';
import { columnWidths } from './column-widths';
import classes from './list.module.css';
import { openRow, ReportRow } from './ReportRow';
import type { LiveReport } from './use-report';
import type { Selection } from './use-selection';
import { Gap, KEY_STEPS, ROW_HEIGHT, rowsInView } from './virtual-rows';

/** The next page is asked for this many rows before it is needed. */
const LOOK_AHEAD = 12;

interface Props {
  readonly ref: Ref<HTMLTableElement>;
  readonly layout: Layout;
  readonly report: LiveReport;
  readonly selection: Selection;
  readonly sort: Sort | undefined;
  readonly onSort: (sort: Sort | undefined) => void;
}

function HeaderCell({
  column,
  width,
  sort,
  onSort,
}: Pick<Props, 'sort' | 'onSort'> & { column: Column; width: number }): ReactNode {
  const { say } = useWords();
  const own = sort?.key === column.key ? sort : undefined;
  // Ascending, descending, then back to the report's own order.
  const next = own?.descending ? undefined : { key: column.key, descending: own !== undefined };
  return (
    <th
      className={isFigureColumn(column) ? 'figure' : undefined}
      style={{ width: column.grows ? undefined : width }}
      aria-sort={own && (own.descending ? 'descending' : 'ascending')}
    >
      <button type="button" className={classes['sort']} onClick={() => onSort(next)}>
        {say(column.title)}
        {own && <span aria-hidden>{own.descending ? ' ↓' : ' ↑'}</span>}
      </button>
    </th>
  );
}

function TotalsRow({
  columns,
  report,
}: {
  columns: readonly Column[];
  report: LiveReport;
}): ReactNode {
  const { t, amount } = useWords();
  const { summary } = report;
  return (
    <tr>
      <td />
      {columns.map((column, index) => {
        const total = summary?.totals[column.key];
        if (index === 0)
          return (
            <td key={column.key}>{summary ? t('list.count', { count: summary.count }) : '…'}</td>
          );
        return (
          <td key={column.key} className="figure">
            {total !== undefined && amount(total)}
          </td>
        );
      })}
    </tr>
  );
}

export function ReportTable({ ref, layout, report, selection, sort, onSort }: Props): ReactNode {
  const { t, say, language } = useWords();
  const { rows, loadMore } = report;
  const idPrefix = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const [wanted, setWanted] = useState(0);
  const active = Math.min(wanted, rows.length - 1);
  const columns = useMemo(() => columnsFor(layout, 'screen'), [layout]);
  const virtualizer = useVirtualizer(rowsInView(rows.length, () => scroller.current));
  const visible = virtualizer.getVirtualItems();
  const first = visible[0]?.index ?? 0;
  const last = visible.at(-1)?.index ?? -1;
  useEffect(() => {
    if (last >= rows.length - LOOK_AHEAD) loadMore();
  });

  const onKeyDown = (event: KeyboardEvent): void => {
    const row: Row | undefined = rows[active];
    const step = KEY_STEPS[event.key];
    if (!row || event.target !== event.currentTarget) return;
    if (step !== undefined) {
      const index = Math.max(0, Math.min(rows.length - 1, active + step));
      setWanted(index);
      virtualizer.scrollToIndex(index);
    } else if (event.key === 'Enter') openRow(row);
    else if (event.key === ' ') selection.toggle(row);
    else return;
    event.preventDefault();
  };

  const widths = columnWidths(columns, rows.slice(first, last + 1), report.lastSummary, language);
  const leastWidth = widths.reduce((sum, width) => sum + width, 0);
  const rowsBelow = rows.length - 1 - last;
  return (
    <div ref={scroller} className={classes['scroller']}>
      <table
        ref={ref}
        role="grid"
        className={classes['table']}
        style={{ minWidth: leastWidth }}
        tabIndex={0}
        aria-label={say(layout.title)}
        aria-multiselectable
        aria-busy={report.isBusy}
        aria-activedescendant={
          active >= first && active <= last ? `${idPrefix}${active}` : undefined
        }
        onKeyDown={onKeyDown}
      >
        <thead>
          <tr>
            <th className={classes['check']}>
              <input
                type="checkbox"
                aria-label={t('list.selectAll')}
                checked={selection.rows.length > 0}
                onChange={() => selection.toggleAll()}
              />
            </th>
            {columns.map((column, index) => (
              <HeaderCell
                key={column.key}
                column={column}
                width={widths[index] ?? 0}
                sort={sort}
                onSort={onSort}
              />
            ))}
          </tr>
        </thead>
        <tbody>
          {first > 0 && <Gap height={first * ROW_HEIGHT} span={columns.length + 1} />}
          {rows.slice(first, last + 1).map((row, offset) => (
            <ReportRow
              // By position, so that a new search rewrites the cells and does not rebuild them.
              key={first + offset}
              id={`${idPrefix}${first + offset}`}
              row={row}
              columns={columns}
              language={language}
              selectLabel={t('list.select')}
              selected={selection.has(row)}
              active={first + offset === active}
              onToggle={selection.toggle}
            />
          ))}
          <Gap
            height={rowsBelow > 0 ? rowsBelow * ROW_HEIGHT : undefined}
            span={columns.length + 1}
          />
        </tbody>
        <tfoot>
          <TotalsRow columns={columns} report={report} />
        </tfoot>
      </table>
    </div>
  );
}
