import { VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import classes from './page.module.css';

export interface SmallColumn {
  readonly title: string;
  readonly figure?: boolean;
  /** The title is only for screen readers. */
  readonly untitled?: boolean;
  readonly width?: number | string;
}

interface Props {
  readonly columns: readonly SmallColumn[];
  readonly rows: readonly (readonly ReactNode[])[];
  readonly total?: readonly ReactNode[] | undefined;
}

/** A few rows inside a panel. Anything that can grow long is a report instead. */
export function SmallTable({ columns, rows, total }: Props): ReactNode {
  const classOf = (index: number): string | undefined =>
    columns[index]?.figure ? 'figure' : undefined;
  const cellsOf = (cells: readonly ReactNode[]): ReactNode =>
    cells.map((cell, index) => (
      <td key={index} className={classOf(index)}>
        {cell}
      </td>
    ));
  return (
    <table className={classes['table']}>
      <thead>
        <tr>
          {columns.map(({ title, untitled, width }, index) => (
            <th key={index} className={classOf(index)} style={{ width }}>
              {untitled ? <VisuallyHidden>{title}</VisuallyHidden> : title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells, index) => (
          <tr key={index}>{cellsOf(cells)}</tr>
        ))}
      </tbody>
      {total && (
        <tfoot>
          <tr>{cellsOf(total)}</tr>
        </tfoot>
      )}
    </table>
  );
}
