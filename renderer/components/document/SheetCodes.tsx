import type { ReactNode } from 'react';
import { qrOutline } from '#shared/formats/print/qr-outline';
import type { DocumentPrint } from '#shared/formats/print/model';
import classes from './sheet.module.css';

/** The white border that a scanner needs, in squares. */
const QUIET = 4;

function Code({ content, caption }: NonNullable<DocumentPrint['qr']>): ReactNode {
  const { size, path } = qrOutline(content);
  const side = size + 2 * QUIET;
  return (
    <figure>
      <svg
        viewBox={`${-QUIET} ${-QUIET} ${side} ${side}`}
        width={Math.max(128, side * 2)}
        aria-hidden
      >
        <path d={path} />
      </svg>
      <figcaption>{caption}</figcaption>
    </figure>
  );
}

export function SheetCodes({ codes, notes }: NonNullable<DocumentPrint['ksef']>): ReactNode {
  return (
    <div className={classes['codes']}>
      {codes.map((code) => (
        <Code key={code.caption} {...code} />
      ))}
      <div className={classes['mark']}>{notes.join(' ')}</div>
    </div>
  );
}
