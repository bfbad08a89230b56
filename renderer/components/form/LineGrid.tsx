/** The rows of a document: a header, a line for each entry, and Enter running through them. */
import { ActionIcon, Button } from '@mantine/core';
import { IconPlus, IconX } from '@tabler/icons-react';
import { useRef, type KeyboardEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { get, useFieldArray, useFormContext, useFormState, type FieldError } from 'react-hook-form';
import { useWords } from '../../app/i18n';
import { focusNextField } from './focus';
import classes from './form.module.css';

export interface GridColumn {
  /** The field of a line that it edits, if any. */
  readonly field: string;
  readonly title: string;
  readonly width: string;
  readonly figure?: boolean;
}

interface Props<Line> {
  readonly name: string;
  readonly columns: readonly GridColumn[];
  readonly addLabel: string;
  readonly newLine: () => Line;
  readonly isBlank: (line: Line) => boolean;
  /** This many lines at the top cannot be removed. */
  readonly fixedCount?: number;
  /** One cell for each column. `path` is the line's place in the form: `lines.2`. */
  readonly renderCells: (path: string, index: number) => ReactNode;
  readonly renderNote?: ((index: number) => ReactNode) | undefined;
}

function Problems({ path, columns }: { path: string; columns: readonly GridColumn[] }): ReactNode {
  const { errors } = useFormState({ name: path });
  const messages = columns.flatMap(({ field, title }) => {
    const error = get(errors, `${path}.${field}`) as FieldError | undefined;
    return error?.message ? [`${title}: ${error.message}`] : [];
  });
  return (
    messages.length > 0 && (
      <div className={classes['lineErrors']} role="alert">
        {messages.join(' ')}
      </div>
    )
  );
}

export function LineGrid<Line>({
  name,
  columns,
  addLabel,
  newLine,
  isBlank,
  fixedCount = 0,
  renderCells,
  renderNote,
}: Props<Line>): ReactNode {
  const { t } = useWords();
  const { getValues } = useFormContext();
  const { fields, append, remove } = useFieldArray({ name });
  const grid = useRef<HTMLDivElement>(null);

  const focusLine = (index: number): void =>
    grid.current
      ?.querySelectorAll('[data-line]')
      [index]?.querySelector<HTMLElement>('input, select')
      ?.focus();
  const addLine = (): void => {
    // At once, so that the next key already lands in the new line.
    flushSync(() => append(newLine(), { shouldFocus: false }));
    focusLine(fields.length);
  };
  const removeLine = (index: number): void => {
    flushSync(() => remove(index));
    focusLine(Math.max(0, index - 1));
  };

  /** Enter at the end of the last line adds a line; on a blank last line, it leaves the grid. */
  const onLastLineKey = (event: KeyboardEvent<HTMLElement>, index: number): void => {
    const inputs = [...event.currentTarget.querySelectorAll<HTMLElement>('input, select')];
    const position = inputs.findIndex((input) => input === event.target);
    const target = inputs[position];
    if (
      event.key !== 'Enter' ||
      event.ctrlKey ||
      event.metaKey ||
      event.defaultPrevented ||
      !target
    )
      return;
    const blank = isBlank(getValues(`${name}.${index}`) as Line);
    if (blank && position === 0 && index > 0 && grid.current) focusNextField(target, grid.current);
    else if (!blank && position === inputs.length - 1) addLine();
    else return;
    event.preventDefault();
  };

  const tracks = [...columns.map(({ width }) => width), '22px'].join(' ');
  return (
    <>
      <div ref={grid} className={classes['lines']} style={{ gridTemplateColumns: tracks }}>
        <div className={`${classes['line']} ${classes['lineHeader']}`} aria-hidden>
          {columns.map(({ field, title, figure }) => (
            <span key={field} className={figure ? 'figure' : undefined}>
              {title}
            </span>
          ))}
        </div>
        {fields.map(({ id }, index) => (
          <div
            key={id}
            className={classes['line']}
            role="group"
            aria-label={t('form.line', { number: String(index + 1) })}
            data-line
            onKeyDown={
              index === fields.length - 1 ? (event) => onLastLineKey(event, index) : undefined
            }
          >
            {renderCells(`${name}.${index}`, index)}
            {index >= fixedCount && fields.length > 1 && (
              <ActionIcon
                variant="subtle"
                color="gray"
                size="sm"
                aria-label={t('form.removeLine')}
                onClick={() => removeLine(index)}
              >
                <IconX size={15} aria-hidden />
              </ActionIcon>
            )}
            {renderNote && <div className={classes['lineNote']}>{renderNote(index)}</div>}
            <Problems path={`${name}.${index}`} columns={columns} />
          </div>
        ))}
      </div>
      <Button
        variant="subtle"
        size="compact-sm"
        mt={8}
        leftSection={<IconPlus size={15} aria-hidden />}
        onClick={addLine}
      >
        {addLabel}
      </Button>
    </>
  );
}

/** A field that has no room among a line's columns. */
export function UnderLine({ children }: { children: ReactNode }): ReactNode {
  return <div className={classes['underLine']}>{children}</div>;
}
