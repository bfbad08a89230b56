/**
 * The text of a QR code that Polish banking apps read as a transfer, after the 2D recommendation
 * of the Polish Bank Association (ZBP, 2013). Its fields are the NIP, country, account, amount in
 * grosze, payee and title, and then three reserved ones.
 *
 *     1111111111|PL|73111111111111111111111111|030000|Stolarnia|FV/1/12/2026|||
 */
import type { Amount } from '#shared/core/money';

export interface Transfer {
  readonly nip: string;
  readonly iban: string;
  readonly amount: Amount;
  readonly payee: string;
  readonly title: string;
}

/** The amount is padded to six digits. A larger one lengthens the field, up to ten. */
const AMOUNT_DIGITS = { least: 6, most: 10 } as const;
const PAYEE_LENGTH = 20;
const TITLE_LENGTH = 32;

/** Keeps to the characters of a domestic transfer, which leaves out the separator. */
function field(text: string, length: number): string {
  return text
    .replace(/[^\p{ASCII}ąćęłńóśźżĄĆĘŁŃÓŚŹŻ]/gu, (letter) => letter.normalize('NFD').charAt(0))
    .replace(/[^\wąćęłńóśźżĄĆĘŁŃÓŚŹŻ,./\\@#&*-]+/g, ' ')
    .trim()
    .slice(0, length)
    .trim();
}

/** Null for a transfer that the code cannot carry. */
export function transferCode({ nip, iban, amount, payee, title }: Transfer): string | null {
  const account = /^PL(\d{26})$/.exec(iban)?.[1];
  const grosze = String(amount).padStart(AMOUNT_DIGITS.least, '0');
  const name = field(payee, PAYEE_LENGTH);
  if (!account || !name || amount <= 0 || grosze.length > AMOUNT_DIGITS.most) return null;
  return [nip, 'PL', account, grosze, name, field(title, TITLE_LENGTH), '', '', ''].join('|');
}
