import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { DocumentView } from '#shared/books/documents/queries';
import { printDocument } from '#shared/formats/print/document';
import { printInLanguage } from '#shared/formats/print/languages';
import { useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { useObserved } from '../../app/observable';
import { chosenLanguages } from '../../app/output/chosen-language';
import { DocumentSheet } from './DocumentSheet';

/** An issued document in the language of the screen, until the user chooses one for its print. */
export function IssuedSheet({ view: { document, entry } }: { view: DocumentView }): ReactNode {
  const { language } = useWords();
  const { company } = useSetup();
  const chosen = useObserved(chosenLanguages)[document.id];
  const options = { demo: company.demo, company, voided: entry.voided === true };
  const { data: translated } = useQuery({
    queryKey: ['print', document.id, chosen, options],
    queryFn: () => (chosen ? printInLanguage(document, chosen, options) : null),
  });
  return <DocumentSheet print={translated ?? printDocument(document, { ...options, language })} />;
}
