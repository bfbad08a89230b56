/**
 * The title of a split payment (VAT Act, art. 108a) tells the bank how much goes to the supplier's
 * VAT account: `/VAT/230,00/IDC/5260001246/INV/FV 1/2026/TXT/note`. The invoice's number may hold
 * slashes, so the title is split on its keywords.
 */
import { amountToText, hundredths, type Amount } from '#shared/core/money';
import { fold } from '#shared/core/text';

export interface SplitPayment {
  readonly vat: Amount;
  /** The supplier's tax number. */
  readonly nip: string;
  /** An invoice's number, or the period whose invoices are paid together. */
  readonly invoice: string;
  readonly text: string;
}

const LONGEST_INVOICE = 35;
const LONGEST_TEXT = 33;

/** Banks break a title every 35 characters, even inside a keyword, and may leave a space there. */
function keyword(word: string): string {
  return `/ ?${word.split('').join(' ?')} ?/`;
}

const TITLE = new RegExp(
  `${keyword('VAT')}([\\d ]{1,14}(?:[,.][\\d ]{1,4})?)${keyword('IDC')}(.{0,20}?)${keyword('INV')}(.*?)` +
    `(?:${keyword('IDP')}.*?)?(?:${keyword('TXT')}(.*))?$`,
  'i',
);

export function parseSplitPaymentTitle(title: string): SplitPayment | null {
  const parts = TITLE.exec(title.replace(/[|\r\n]/g, ''));
  if (!parts) return null;
  const [, vat = '', nip = '', invoice = '', text = ''] = parts;
  const [whole = '', fraction = ''] = vat.replaceAll(' ', '').split(/[,.]/);
  if (whole === '' || whole.length > 10 || fraction.length > 2) return null;
  return {
    vat: hundredths(Number(whole + fraction.padEnd(2, '0'))),
    nip: nip.replace(/[ -]/g, '').replace(/^PL/i, ''),
    invoice: invoice.trim(),
    text: text.trim(),
  };
}

const KEYWORD = /^(vat|idc|inv|txt|idp|ti|okr|sfp)$/;

/**
 * `FV/VAT/7` becomes `FV/VAT-7`, so that no bank takes a part of it for a keyword. Accents count
 * for nothing, because a file may be written without them.
 */
export function withoutKeywords(text: string): string {
  return text.replace(/(?<=\/)([^/]{2,3})\//g, (whole, word: string) =>
    KEYWORD.test(fold(word)) ? `${word}-` : whole,
  );
}

/** A field stands between slashes, which could complete a keyword at either end of it. */
function field(text: string, longest: number): string {
  const fenced = withoutKeywords(`/${text.slice(0, longest).toWellFormed().trim()}/`);
  return fenced.slice(1).replace(/\/$/, '');
}

export function writeSplitPaymentTitle({ vat, nip, invoice, text }: SplitPayment): string {
  const note = field(text, LONGEST_TEXT);
  return (
    `/VAT/${amountToText(vat).replace('.', ',')}/IDC/${nip}/INV/${field(invoice, LONGEST_INVOICE)}` +
    (note === '' ? '' : `/TXT/${note}`)
  );
}
