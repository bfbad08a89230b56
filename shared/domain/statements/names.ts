/** Firms' names as banks write them: in capitals, cut short, and followed by the address. */
import { plainText } from './tokens';

const LEGAL_FORMS = [
  'sp(?:olka)? ?(?:z ?o ?o|z ograniczona odpowiedzialnoscia)',
  'sp(?:olka)? ?(?:j|jawna)',
  'sp(?:olka)? ?(?:k|komandytowa)',
  'sp(?:olka)? ?cywilna|s ?c',
  'sp(?:olka)? ?akcyjna|s ?a',
  'gmbh',
  'ltd',
];
/** The group that matches tells which form it is. */
const LEGAL_FORM = new RegExp(`\\b(?:(${LEGAL_FORMS.join(')|(')}))\\b`, 'g');
const TRADE = /\b(p ?p ?h ?u|p ?h ?u|f ?h ?u)\b/g;
/** An address, or a legal form that the bank cut short. */
const AFTER_NAME = /^(\d.*|ul|ulica|al|aleja|os|pl|plac|s|sp|spo|spol|spolk|spolka)$/;

const spaced = (name: string): string => plainText(name).replace(/[^a-z\d]+/g, ' ');

export function nameWords(name: string): string[] {
  return spaced(name).replace(LEGAL_FORM, '').replace(TRADE, '').split(' ').filter(Boolean);
}

function formsIn(name: string): string {
  return Array.from(spaced(name).matchAll(LEGAL_FORM), (found) =>
    found.slice(1).findIndex(Boolean),
  ).join('');
}

/**
 * Whether a text that begins with a known name has no more of a name after it. "Ferrum Bis sp. z
 * o.o." and "Ferrum S.A." are not Ferrum sp. z o.o., and "Jan Nowak-Próbny" is not Jan Nowak.
 */
export function isWholeName(written: string, known: string): boolean {
  const { length } = nameWords(known).join('');
  const words = nameWords(written);
  let letters = 0;
  const count = words.findIndex((word) => (letters += word.length) >= length) + 1;
  if (letters !== length) return false;
  const [forms, knownForms] = [formsIn(written), formsIn(known)];
  if (forms !== '') {
    const text = spaced(written);
    const before = nameWords(text.slice(0, text.search(LEGAL_FORM)));
    return before.length <= count && (knownForms === '' || knownForms.startsWith(forms));
  }
  const next = words[count];
  if (next === undefined || AFTER_NAME.test(next)) return true;
  return knownForms === '' && !plainText(written).includes(`${words[count - 1]}-${next}`);
}
