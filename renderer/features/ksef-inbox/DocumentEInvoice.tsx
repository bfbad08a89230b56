/** The parts of a document's page that come from its e-invoice. */
import type { ReactNode } from 'react';
import type { DocumentView } from '#shared/books/documents/queries';
import { isPurchase } from '#shared/domain/documents/document';
import { COST_CATEGORY_DETAILS, DEDUCTION_NAMES } from '#shared/domain/purchases/purchase';
import { useAnswer } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { paths } from '../../app/paths';
import { IssuedSheet } from '../../components/document/IssuedSheet';
import { DocumentLink } from '../documents/EffectPanels';
import { FilePanel, OriginalSheet } from './OriginalSheet';

interface Props {
  readonly view: DocumentView;
}

/** A purchase that was typed by hand keeps its own sheet, since that is what was booked. */
export function EInvoiceSheet({ view }: Props): ReactNode {
  const found = useAnswer('eInvoicesOf', { documentId: view.entry.id });
  if (!found) return null;
  const entered = <IssuedSheet view={view} />;
  if (!found.files[0]) return entered;
  return (
    <OriginalSheet received={found.files[0]} voided={view.entry.voided === true}>
      {entered}
    </OriginalSheet>
  );
}

export function EInvoicePanel({ view: { document } }: Props): ReactNode {
  const { t, say } = useWords();
  const found = useAnswer('eInvoicesOf', { documentId: document.id });
  const [file, ...others] = found?.files ?? [];
  if (!found || !file) return null;
  // A sale's number and file are in its KSeF panel.
  const hasMore = found.linked.length + others.length > 0 || (file.terms?.paid ?? 0) > 0;
  if (!isPurchase(document) && !hasMore) return null;
  const bought = isPurchase(document) && document.eInvoice ? document : null;
  const category = bought?.parts[0]?.category;
  return (
    <FilePanel received={file}>
      {bought && (
        <div>
          {t('inbox.ownNumber')}: {bought.number}
        </div>
      )}
      {category && (
        <div>
          {t('purchases.category')}: {say(COST_CATEGORY_DETAILS[category].name)}
        </div>
      )}
      {bought && bought.deduction.kind !== 'full' && (
        <div>
          {t('purchases.deduction')}: {say(DEDUCTION_NAMES[bought.deduction.kind])}
        </div>
      )}
      {found.linked.map((cited) => (
        <div key={cited.id} data-sentence>
          {t('inbox.related')} <DocumentLink {...cited} />
        </div>
      ))}
      {!('eInvoice' in document) && <a href={`#${paths.eInvoice(file.id)}`}>{t('inbox.show')}</a>}
      {others.map(({ id }) => (
        <a key={id} href={`#${paths.eInvoice(id)}`}>
          {t('inbox.otherFile')}
        </a>
      ))}
    </FilePanel>
  );
}
