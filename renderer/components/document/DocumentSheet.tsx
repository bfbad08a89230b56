/** A document on screen, laid out from the same model as its PDF. */
import { Button } from '@mantine/core';
import { Fragment, useState, type ReactNode } from 'react';
import type {
  DocumentPrint,
  PrintBlock,
  PrintField,
  PrintTable,
} from '#shared/formats/print/model';
import { useLogoUrl } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { onDemand } from '../../app/on-demand';
import { paths } from '../../app/paths';
import classes from './sheet.module.css';

const SheetCodes = onDemand(async () => (await import('./SheetCodes')).SheetCodes);

function Fields({ fields }: { fields: readonly PrintField[] }): ReactNode {
  if (fields.length === 0) return null;
  // A definition list needs at least one term.
  const [List, Value] = fields.some(({ label }) => label)
    ? (['dl', 'dd'] as const)
    : (['div', 'div'] as const);
  return (
    <List className={classes['fields']}>
      {fields.map(({ label, value }, index) => (
        <Fragment key={index}>
          {label && <dt>{label}</dt>}
          <Value data-annotation={label === '' || undefined}>{value}</Value>
        </Fragment>
      ))}
    </List>
  );
}

function Remarked({ text }: { text: string }): ReactNode {
  const [name, ...remarks] = text.split('\n');
  return (
    <>
      {name}
      {remarks.length > 0 && <div className={classes['small']}>{remarks.join('\n')}</div>}
    </>
  );
}

/** A month's bank report may list thousands of documents, which take seconds to draw. */
const LINKED_ROWS_AT_FIRST = 200;

function Table({ table }: { table: PrintTable }): ReactNode {
  const { title, columns, rows, totalRow, links } = table;
  const { t } = useWords();
  const [showsAll, setShowsAll] = useState(false);
  const shown = links && !showsAll ? rows.slice(0, LINKED_ROWS_AT_FIRST) : rows;
  const linked = (cell: string, id: string | null | undefined): ReactNode =>
    id ? <a href={`#${paths.document(id)}`}>{cell}</a> : cell;
  const row = (cells: readonly string[], key: number): ReactNode => (
    <tr key={key}>
      {cells.map((cell, index) => (
        <td
          key={index}
          style={{ textAlign: columns[index]?.align }}
          data-grows={columns[index]?.grows}
        >
          {columns[index]?.hasRemarks ? (
            <Remarked text={cell} />
          ) : (
            linked(cell, index === links?.column ? links.ids[key] : null)
          )}
        </td>
      ))}
    </tr>
  );
  return (
    <table className={classes['table']} data-narrow={table.narrow}>
      {title && <caption className={classes['label']}>{title}</caption>}
      <thead>
        <tr>
          {columns.map((column, index) => (
            <th key={index} style={{ textAlign: column.align }}>
              {column.title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {shown.map(row)}
        {shown.length < rows.length && (
          <tr>
            <td colSpan={columns.length}>
              <Button variant="subtle" size="compact-sm" onClick={() => setShowsAll(true)}>
                {t('money.showAllRows', { rows: String(rows.length) })}
              </Button>
            </td>
          </tr>
        )}
      </tbody>
      {totalRow && <tfoot>{row(totalRow, rows.length)}</tfoot>}
    </table>
  );
}

function Paragraphs({ texts = [] }: { texts: readonly string[] | undefined }): ReactNode {
  return texts.map((text, index) => <div key={index}>{text}</div>);
}

function Block({ block: { title, fields, paragraphs, table } }: { block: PrintBlock }): ReactNode {
  return (
    <>
      {title && <div className={classes['name']}>{title}</div>}
      <Fields fields={fields} />
      <Paragraphs texts={paragraphs} />
      {table && (
        <div className={classes['free']}>
          <Table table={table} />
        </div>
      )}
    </>
  );
}

export function DocumentSheet({ print }: { print: DocumentPrint }): ReactNode {
  const logo = useLogoUrl(print.logo);
  const { summary, total, totalInWords } = print;
  return (
    <article className={classes['sheet']} lang={print.language}>
      <div className={classes['top']}>
        <div>
          {logo && <img className={classes['logo']} src={logo} alt="" />}
          <div className={classes['title']}>
            {print.title} <span>{print.number}</span>
          </div>
          {print.translatedTitle && (
            <div className={classes['translated']}>{print.translatedTitle}</div>
          )}
          {print.mark && <div className={classes['mark']}>{print.mark}</div>}
        </div>
        <Fields fields={print.dates} />
      </div>
      {print.parties.length > 0 && (
        <div className={classes['parties']}>
          {print.parties.map(({ role, name, lines }, position) => (
            <div key={position}>
              <div className={classes['label']}>{role}</div>
              <div className={classes['name']}>{name}</div>
              {lines.map((line, index) => (
                <div key={index}>{line}</div>
              ))}
            </div>
          ))}
        </div>
      )}
      <Fields fields={print.particulars} />
      <Paragraphs texts={print.opening} />
      {print.tables.map((table, index) => (
        <Table key={index} table={table} />
      ))}
      {(total ?? summary) && (
        <div className={classes['bottom']}>
          <Fields fields={print.payment} />
          <div className={classes['summary']}>
            {summary && <Table table={summary} />}
            {print.subtotals.map(({ label, value }, index) => (
              <div key={index} className={classes['subtotal']}>
                {label} <span className="figure">{value}</span>
              </div>
            ))}
            {total && (
              <div className={classes['total']}>
                {total.label} <b className="figure">{total.value}</b>
              </div>
            )}
            {totalInWords && (
              <div className={classes['small']}>
                {totalInWords.label}: {totalInWords.value}
              </div>
            )}
          </div>
        </div>
      )}
      <Fields fields={print.remarks} />
      {print.ksef && <SheetCodes {...print.ksef} />}
      <Paragraphs texts={print.closing} />
      {print.slip && (
        <div>
          <div className={classes['label']}>{print.slip.title}</div>
          <Fields fields={print.slip.fields} />
        </div>
      )}
      {print.annex && <Table table={print.annex} />}
      {print.attachment && <div className={classes['attachment']}>{print.attachment.title}</div>}
      {print.attachment?.blocks.map((block, index) => (
        <Block key={index} block={block} />
      ))}
      {print.footer && <div className={classes['small']}>{print.footer}</div>}
    </article>
  );
}
