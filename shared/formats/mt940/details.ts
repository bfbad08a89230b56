/**
 * Field :86: describes a transaction, and each bank fills it in its own way. Most use numbered
 * subfields behind a marker (`~20FV 1/2026~32Kowalski`), mBank uses labels (`TYT.: FV 1/2026;`),
 * and the rest is free text. The dialect is told from the text, never from the bank's name.
 */
import { isPresent } from '#shared/core/collections';
import { tidyAccount, type Description } from '../statement/parts';

type Details = { -readonly [Key in keyof Description]?: string };

const MARKER = /^[\w ]{0,8}([~<>?^|@$])\d\d/;
const ACCOUNT = /^([A-Z]{2}\d\d[A-Z\d]{11,30}|\d{26})$/;
/** PKO BP fills an empty subfield with byte FF, which each code page reads in its own way. */
const EMPTY = /^\d\d[\s˙ÿ\ufffd]*$/;
const LINE_WIDTH = 65;
const MOST_FIELDS = 100;

/** A full piece runs on into the next, and a shorter one ended a line of the payer's text. */
function joinPieces(pieces: readonly string[]): string {
  if (pieces[0]?.trimStart().startsWith('/VAT/')) return pieces.join('');
  const width = pieces.some((piece) => piece.trimEnd().length > 27) ? 35 : 27;
  return pieces.map((piece) => (piece.length >= width ? piece : `${piece} `)).join('');
}

/** By their numbers, and without the empty ones. */
function subfieldsOf(text: string, marker: string): Map<string, string> {
  const subfields = new Map<string, string>();
  let last = '';
  for (const part of text.slice(text.indexOf(marker) + 1).split(marker)) {
    // A marker with no new number behind it is the payer's own text.
    if (!/^\d\d/.test(part) || subfields.has(part.slice(0, 2))) {
      subfields.set(last, `${subfields.get(last) ?? ''}${marker}${part}`);
    } else {
      last = part.slice(0, 2);
      if (!EMPTY.test(part)) subfields.set(last, part.slice(2));
    }
  }
  return subfields;
}

/** Behind `<` the name follows the title. Behind `?` the title runs on to subfield 29. */
const TITLE = ['20', '21', '22', '23', '24', '25', '26', '27', '28', '29'];
const TITLE_PIECES: Readonly<Record<string, number>> = { '<': 7, '?': 10 };

function fromSubfields(text: string, marker: string): Details {
  const subfields = subfieldsOf(text, marker);
  const pieces = (codes: readonly string[]): string[] =>
    codes.map((code) => subfields.get(code)).filter(isPresent);
  const accounts = pieces(['38', '31', '29']).map(tidyAccount);
  const account = accounts.find((value) => ACCOUNT.test(value));
  const title = pieces(TITLE.slice(0, TITLE_PIECES[marker] ?? 9)).filter(
    // BPH opens the title with the account.
    (piece) => !(piece.trim().length >= 26 && account?.endsWith(piece.trim())),
  );
  return {
    title: joinPieces(title),
    counterparty:
      (marker === '<' && joinPieces(pieces(['27', '28']))) || joinPieces(pieces(['32', '33'])),
    counterpartyAccount: account ?? tidyAccount(pieces(['38', '31'])[0] ?? ''),
    operation: subfields.get('00') ?? '',
  };
}

const LABEL =
  /(?:^|;)\s*(Z ?RACH\.|NA ?RACH\.|OD|DLA|TYT\.|TNR|ID ?IPH|REF\. ?KLIENTA|DATA ?STEMPLA|WALUTA|KWOTA|KURS)\s*:/i;

function fromLabels(text: string): Details {
  const [opening = '', ...rest] = text.split(LABEL);
  const values = new Map<string, string>();
  for (let index = 0; index < rest.length; index += 2) {
    const label = (rest[index] ?? '').replace(/\W/g, '').toUpperCase();
    if (!values.has(label)) values.set(label, rest[index + 1] ?? '');
  }
  const first = (...labels: string[]): string =>
    labels.map((label) => values.get(label)).find(Boolean) ?? '';
  // Tax and ZUS transfers have labels of their own in place of a title.
  const [account = '', ...afterAccount] = first('ZRACH', 'NARACH').split(';');
  const [party = '', ...afterParty] = first('OD', 'DLA').split(/;(?=[A-ZĄĆĘŁŃÓŚŹŻ. ]+:)/);
  const operation = opening.replace(/^\s*\d{3}\s/, '');
  return {
    title:
      first('TYT').replace(/;\s*$/, '') ||
      [...afterAccount, ...afterParty].join(';').trim() ||
      operation,
    counterparty: party,
    counterpartyAccount: account,
    virtualAccount: first('IDIPH').split(';')[0] ?? '',
    operation: operation.split(';')[0] ?? '',
    reference: first('TNR').split(';')[0]?.replaceAll(' ', '') ?? '',
  };
}

const CODE_WORD = /\/(TRTP|IBAN|BIC|NAME|REMI|EREF|MARF|CSID|ORDP|BENM|ADDR|ID|ISDT|RTRN)(?=\/)/;

/** SWIFT's own code words, which foreign banks use: `/NAME/Kowalski/REMI/FV 1/2026`. */
function fromCodeWords(text: string): Details {
  const parts = text.split(CODE_WORD);
  const value = (word: string): string => {
    const place = parts.findIndex((part, index) => index % 2 === 1 && part === word);
    return place < 0 ? '' : (parts[place + 1] ?? '').replace(/^\/+(USTD\/+)?|\/$/g, '');
  };
  return {
    title: value('REMI') || value('EREF'),
    counterparty: value('NAME') || value('ORDP') || value('BENM'),
    counterpartyAccount: value('IBAN'),
    operation: value('TRTP'),
  };
}

/** Takes the lines of each :86: field of one transaction. ING writes two, the first a bare code. */
export function readDetails(fields: readonly (readonly string[])[]): Details {
  const isBareCode = fields.length > 1 && /^\s*\w{0,4}\s*$/.test(fields[0]?.join('') ?? '');
  const lines = ([] as string[]).concat(...fields.slice(isBareCode ? 1 : 0, MOST_FIELDS));
  const text = lines.join('');
  const marker = MARKER.exec(text)?.[1];
  if (marker) return fromSubfields(text, marker);
  if (/^\s*\d{3}\s/.test(text) && LABEL.test(text)) return fromLabels(text);
  if (text.startsWith('/') && /\/(REMI|NAME)\//.test(text)) return fromCodeWords(text);
  if (text.includes('/VAT/')) return { title: text };
  const isFull = (line: string, index: number): boolean =>
    line.length + (index === 0 ? ':86:'.length : 0) >= LINE_WIDTH;
  return { title: lines.map((line, index) => (isFull(line, index) ? line : `${line} `)).join('') };
}
