import type { ReactNode } from 'react';
import type { DocumentView } from '#shared/books/documents/queries';
import { withKsefCodes } from '#shared/books/ksef-outbox/codes';
import { leavesTheFirm } from '#shared/domain/documents/document';
import { printWorded } from '#shared/formats/print/document';
import { useSetup } from '../../app/books/hooks';
import { useObserved } from '../../app/observable';
import { chosenLanguages } from '../../app/output/chosen-language';
import { useKsefCodes } from '../../features/ksef-outbox/use-codes';
import { DocumentSheet } from './DocumentSheet';
import { useWording } from './use-wording';

export function IssuedSheet({ view: { document, entry } }: { view: DocumentView }): ReactNode {
  const { company } = useSetup();
  const chosen = useObserved(chosenLanguages)[document.id];
  const wording = useWording(
    leavesTheFirm(document) ? (document.party?.id ?? null) : null,
    chosen,
    document,
  );
  const codes = useKsefCodes(document.id);
  const setting = { wording, demo: company.demo, company, voided: entry.voided === true };
  return <DocumentSheet print={withKsefCodes(printWorded(document, setting), codes)} />;
}
