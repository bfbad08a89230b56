/**
 * A block copied from an e-mail's footer or an order, split into a counterparty's fields. Numbers
 * are taken only if they pass their checks, and what finds no field is handed back, not dropped.
 */
import { LANGUAGES } from '#shared/core/phrase';
import { cleanText, fold } from '#shared/core/text';
import { splitAddress, splitForeignAddress } from './address';
import type { Address } from './counterparty';
import { COUNTRIES, HOME_COUNTRY } from './countries';
import { parseEuVatNumber, parseIban, parseNip } from './identifiers';

/** Whatever was not found is empty. */
export interface PastedParty extends Address {
  readonly name: string;
  readonly taxId: string;
  readonly email: string;
  readonly phones: readonly string[];
  readonly iban: string;
  readonly leftovers: readonly string[];
}

const LONGEST_BLOCK = 4000;

const EMAIL = /[\w.+-]+@[\p{L}\d-]+(\.[\p{L}\d-]+)+/gu;
const OTHER_FACTS =
  /\b(REGON|KRS|BDO|PESEL|fa(x|ks))\b[.: ]*\+?\d[\d ()-]*\d|\b(SWIFT|BIC)\b[: ]*\w{8,11}|(https?:\/\/|www\.)[^\s,;]+/gi;
const IBAN = /\b(PL ?)?\d{2}([ -]?\d{4}){6}\b|\b[A-Z]{2}\d{2}( ?[A-Z\d]{4}){2,7}( ?\d{1,3})?\b/g;
const NIP =
  /(?<![\w+-])(PL ?)?(\d{3}[- ]?\d{3}[- ]?\d{2}[- ]?\d{2}|\d{3}[- ]\d{2}[- ]\d{2}[- ]\d{3})(?![\w-])/gi;
const EU_NUMBER = /\b[A-Z]{2} ?[A-Z]{0,2}\d+([ .]\d+)*[A-Z\d]*\b/g;
const LABELLED_NUMBER = /\b(NIP|VAT|USt-IdNr)\b[.: ]*([A-Z]{2} ?)?\d[\d -]*\d/gi;
const PHONE =
  /(?<=\b(tel|telefon|kom|phone|mobile?)[.: ]{1,4})[+(\d][\d ()-]{5,}\d|\+\d[\d ()-]{7,}\d|(?<![\w/-])\d{3}[ -]?\d{3}[ -]?\d{3}(?![\w/-])/gi;
const LABEL_WORDS =
  'nip|ue|eu|vat|id|no|nr|numer|number|ust-idnr|tva|tel|telefon|kom|phone|mobile?|e-?mail|iban|konto|konta|rachunek|rachunku|bankowy|bankowego|nabywca|sprzedawca|nazwa|firma|adres|address|dane do faktury';
const LABELS = `((${LABEL_WORDS})(?![\\p{L}\\d])[. ]*)+`;
/** Stands where a fact was cut out, so that its label can be told from words of the name. */
const CUT = '\0';
const LABEL = new RegExp(`(?<![\\p{L}\\d])${LABELS}:? *(?=${CUT})|^ *${LABELS}:`, 'gimu');

const STREET_WORD = /^(ul|al|pl|os)\. ?\p{L}|^(ulica|aleja|ul|al) |(^| )\d{2}-\d{3} \p{L}/iu;
const HOUSE_NUMBER = /^\d+[a-z]?,? \p{L}|\p{L}\.? \d+[a-z]?($|[/, -])/iu;

/** By its name in Polish, in English, or in the languages that documents are printed in. */
function countryNamed(text: string): string | undefined {
  const names = [...LANGUAGES, 'de', 'fr', 'es'].map(
    (language) => new Intl.DisplayNames(language, { type: 'region' }),
  );
  return COUNTRIES.find((code) => names.some((one) => fold(one.of(code) ?? '') === fold(text)));
}

function countryOfPrefix(number: string): string {
  return number.startsWith('EL') ? 'GR' : number.slice(0, 2);
}

/** The name comes first and may run over several lines, up to the one that looks like an address. */
function nameLength(parts: readonly string[]): number {
  const start = parts.findIndex(
    (part, index) => STREET_WORD.test(part) || (index > 0 && HOUSE_NUMBER.test(part)),
  );
  return start === -1 ? 1 : start;
}

export function splitPastedParty(pasted: string): PastedParty {
  let text = cleanText(pasted.slice(0, LONGEST_BLOCK), true).replace(/[^\S\n]+/g, ' ');
  function cut(
    pattern: RegExp,
    read: (found: string) => string | null = (found) => found,
  ): string[] {
    const values: string[] = [];
    text = text.replace(pattern, (found) => {
      const value = read(found);
      if (value !== null) values.push(value);
      return value === null ? found : CUT;
    });
    return values;
  }
  const [email = '', ...moreEmails] = cut(EMAIL);
  const others = cut(OTHER_FACTS);
  const [iban = '', ...moreIbans] = cut(IBAN, parseIban);
  const euNumbers = cut(EU_NUMBER, (found) => parseEuVatNumber(found, countryOfPrefix(found)));
  const [taxId = '', ...moreTaxIds] = new Set([...euNumbers, ...cut(NIP, parseNip)]);
  const mistyped = cut(LABELLED_NUMBER);
  const phones = cut(PHONE);

  const parts = text
    .replace(LABEL, '')
    .split(/[\n,;|\0]/)
    .map((part) => part.trim())
    .filter((part) => /[\p{L}\d]/u.test(part));
  const named = parts.length > 1 ? countryNamed(parts.at(-1) ?? '') : undefined;
  if (named) parts.pop();
  const byNumber = euNumbers.length > 0 ? countryOfPrefix(taxId) : undefined;
  const name = parts.splice(0, nameLength(parts)).join(' ');
  const country = named ?? byNumber ?? HOME_COUNTRY;
  const address = (country === HOME_COUNTRY ? splitAddress : splitForeignAddress)(parts.join(', '));
  const isPlaced = named !== undefined || taxId !== '' || address.postalCode !== '';
  const leftovers = [...mistyped, ...others, ...moreEmails, ...moreIbans, ...moreTaxIds];
  return {
    name,
    ...address,
    country: isPlaced ? country : '',
    taxId,
    email,
    phones,
    iban,
    leftovers,
  };
}
