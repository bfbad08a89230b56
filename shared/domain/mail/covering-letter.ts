/** The proposed subject and text of a mail, in the language of the counterparty's documents. */
import type { Phrase } from '#shared/core/phrase';
import type { PrintLanguage } from '../counterparties/print-languages';

/** The word for a document, the greeting, the sentence before the number, and the farewell. */
const LETTERS = {
  pl: ['Dokument', 'Dzień dobry,', 'w załączniku przesyłamy dokument', 'Z poważaniem'],
  en: ['Document', 'Hello,', 'Please find attached document', 'Kind regards,'],
  de: ['Beleg', 'Guten Tag,', 'anbei erhalten Sie den Beleg', 'Mit freundlichen Grüßen'],
  fr: ['Document', 'Bonjour,', 'Veuillez trouver ci-joint le document', 'Cordialement,'],
  es: ['Documento', 'Buenos días:', 'Le enviamos adjunto el documento', 'Atentamente,'],
} as const;

interface Subject {
  readonly kindName: Phrase;
  readonly number: string;
  readonly sender: string;
}

/** Whoever gets bilingual prints is written to in the foreign language. */
export function coveringLetter(
  printLanguage: PrintLanguage,
  { kindName, number, sender }: Subject,
): { subject: string; text: string } {
  const language = printLanguage.slice(-2) as keyof typeof LETTERS;
  const [document, greeting, sentence, farewell] = LETTERS[language];
  return {
    subject: `${language === 'pl' || language === 'en' ? kindName[language] : document} ${number} – ${sender}`,
    text: `${greeting}\n\n${sentence} ${number}.\n\n${farewell}\n${sender}`,
  };
}
