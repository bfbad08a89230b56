import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import type { DocumentView } from '#shared/books/documents/queries';
import { formatDate } from '#shared/core/dates';
import { citedDocuments, isDebtLetter } from '#shared/domain/debts/letters';
import { DOCUMENT_KIND_NAMES } from '#shared/domain/documents/document';
import { useAnswer, useSetup } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { Panel } from '../../components/Page';
import { DocumentLink } from '../documents/EffectPanels';

/** On a letter, the debts that it names. On a debt, the letters that have named it. */
export function LetterLinks({ view: { document } }: { view: DocumentView }): ReactNode {
  const { t, say } = useWords();
  const { today } = useSetup();
  const hasFallenDue = document.effects.openItems.some(({ due, amount, parts }) => {
    return amount > 0 && (parts?.[0]?.due ?? due) < today;
  });
  const letters = useAnswer('lettersAbout', hasFallenDue ? { id: document.id } : null) ?? [];
  const cited = isDebtLetter(document) ? citedDocuments(document) : [];
  if (letters.length + cited.length === 0) return null;
  return (
    <Panel title={t(cited.length > 0 ? 'debts.concerns' : 'debts.tabs.letters')}>
      <Stack gap={6} style={{ overflowWrap: 'anywhere' }}>
        {cited.map((citation) => (
          <DocumentLink key={citation.id} {...citation} />
        ))}
        {letters.map((letter) => (
          <div key={letter.id} data-sentence>
            {say(DOCUMENT_KIND_NAMES[letter.kind])} <DocumentLink {...letter} />,{' '}
            {formatDate(letter.date)}
          </div>
        ))}
      </Stack>
    </Panel>
  );
}
