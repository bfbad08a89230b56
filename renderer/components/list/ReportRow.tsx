import { memo, type ReactNode } from 'react';
import type { Language } from '#shared/core/phrase';
import { cellText } from '#shared/formats/report/cell-text';
import { isFigureColumn, type Column, type Row } from '#shared/formats/report/model';
import { navigate } from '../../app/navigation';
import { pathOfLink } from '../../app/paths';
import { Status } from '../Status';
import classes from './list.module.css';

export function openRow({ link }: Row): void {
  if (link) navigate(pathOfLink(link));
}

interface Props {
  readonly id: string;
  readonly row: Row;
  readonly columns: readonly Column[];
  readonly language: Language;
  readonly selectLabel: string;
  readonly selected: boolean;
  readonly active: boolean;
  readonly onToggle: (row: Row) => void;
}

export const ReportRow = memo(function ReportRow(props: Props): ReactNode {
  const { id, row, columns, language, selectLabel, selected, active, onToggle } = props;
  return (
    <tr
      id={id}
      className={classes['row']}
      aria-selected={selected}
      data-active={active || undefined}
      data-style={row.style}
      onClick={() => openRow(row)}
    >
      <td className={classes['check']} onClick={(event) => event.stopPropagation()}>
        <input
          type="checkbox"
          tabIndex={-1}
          aria-label={selectLabel}
          checked={selected}
          onChange={() => onToggle(row)}
        />
      </td>
      {columns.map((column) => {
        const cell = row.cells[column.key];
        const text = cellText(cell, column, language);
        const hint = row.hints?.[column.key];
        const link = row.links?.[column.key];
        const isStatus = typeof cell === 'object' && cell?.tone !== undefined;
        return (
          <td
            key={column.key}
            className={isFigureColumn(column) ? 'figure' : undefined}
            data-type={column.type}
            data-hinted={hint && true}
            data-zero={cell === 0 || undefined}
            title={text.length > column.width ? text : undefined}
          >
            {isStatus ? <Status label={cell} /> : !link && text}
            {link && (
              <a href={`#${pathOfLink(link)}`} onClick={(event) => event.stopPropagation()}>
                {text}
              </a>
            )}
            {hint && <small>{hint[language]}</small>}
          </td>
        );
      })}
    </tr>
  );
});
