import { NativeSelect } from '@mantine/core';
import { IconLanguage } from '@tabler/icons-react';
import { useEffect, type ReactNode } from 'react';
import { phrase } from '#shared/core/phrase';
import {
  PRINT_LANGUAGE_NAMES,
  PRINT_LANGUAGES,
} from '#shared/domain/counterparties/print-languages';
import { leavesTheFirm, type BookDocument } from '#shared/domain/documents/document';
import { useFreshAnswer } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';
import { useObserved } from '../../app/observable';
import { chosenLanguages } from '../../app/output/chosen-language';

const LABEL = phrase('Język wydruku', 'Print language');

/** The language of the PDF, the print and the e-mail, for as long as the page is open. */
export function PrintLanguageChoice({ document }: { document: BookDocument }): ReactNode {
  const { say } = useWords();
  const { id, party } = document;
  const chosen = useObserved(chosenLanguages)[id];
  const reader = party && leavesTheFirm(document) ? { id: party.id } : null;
  const { answer, isFresh } = useFreshAnswer('counterpartyFamily', reader);
  useEffect(() => () => chosenLanguages.set({}), [id]);
  if (!reader || !isFresh) return null;
  return (
    <NativeSelect
      aria-label={say(LABEL)}
      title={say(LABEL)}
      leftSection={<IconLanguage size={16} aria-hidden />}
      data={PRINT_LANGUAGES.map((value) => ({ value, label: say(PRINT_LANGUAGE_NAMES[value]) }))}
      value={chosen ?? answer?.[0]?.printLanguage ?? 'pl'}
      onChange={({ currentTarget }) =>
        chosenLanguages.set({ [id]: PRINT_LANGUAGES[currentTarget.selectedIndex] ?? 'pl' })
      }
    />
  );
}
