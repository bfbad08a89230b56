import { Alert } from '@mantine/core';
import type { ReactNode } from 'react';
import type { DocumentView } from '#shared/books/documents/queries';
import type { Outdated } from '#shared/books/outdated/queries';
import { HOME_CURRENCY } from '#shared/core/money';
import { DOCUMENT_KIND_NAMES } from '#shared/domain/documents/document';
import { useAnswer } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { DocumentLink } from '../documents/EffectPanels';

function Notes({ found = [] }: { found: readonly Outdated[] | undefined }): ReactNode {
  const { say } = useWords();
  if (found.length === 0) return null;
  return (
    <Alert color="yellow" py={6} mb={10} flex="none" role="note">
      <div style={{ maxHeight: 110, overflowY: 'auto' }}>
        {found.map(({ kind, reason, ...document }) => (
          <div key={document.id} data-sentence>
            {say(DOCUMENT_KIND_NAMES[kind])} <DocumentLink {...document} />: {say(reason)}
          </div>
        ))}
      </div>
    </Alert>
  );
}

/** Above a document: whether its own figures still hold, and those that it came too late for. */
export function OutdatedByDocument({ view: { document } }: { view: DocumentView }): ReactNode {
  const { id, kind, currency } = document;
  const isPlainInvoice = kind.endsWith('-invoice') && currency === HOME_CURRENCY;
  return <Notes found={useAnswer('outdatedBy', isPlainInvoice ? null : { id })} />;
}

export function OutdatedLately({ area }: { area: 'valuations' | 'interest' }): ReactNode {
  return <Notes found={useAnswer('outdatedLately', { area })} />;
}
