import { useQuery } from '@tanstack/react-query';
import type { PrintLanguage } from '#shared/domain/counterparties/print-languages';
import type { BookDocument } from '#shared/domain/documents/document';
import { loadWording, spokenOn } from '#shared/formats/print/languages';
import { WORDINGS, type Wording } from '#shared/formats/print/wording';
import { useAnswer } from '../../app/books/hooks';
import { useWords } from '../../app/i18n';

/**
 * A sheet reads as its print will: in the chosen language, or else its reader's. The firm's own
 * records, which have no reader, are in the language of the screen.
 */
export function useWording(
  readerId: string | null,
  chosen?: PrintLanguage,
  document: BookDocument | null = null,
): Wording {
  const { language } = useWords();
  const family = useAnswer('counterpartyFamily', readerId ? { id: readerId } : null);
  const wanted = readerId
    ? spokenOn(document, chosen ?? family?.[0]?.printLanguage ?? 'pl')
    : language;
  const isAtHand = wanted === 'pl' || wanted === 'en';
  const { data: loaded } = useQuery({
    queryKey: ['wording', wanted],
    queryFn: () => loadWording(wanted),
    enabled: !isAtHand,
    staleTime: Infinity,
    structuralSharing: false,
  });
  return isAtHand ? WORDINGS[wanted] : (loaded ?? WORDINGS.pl);
}
