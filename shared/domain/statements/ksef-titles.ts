/** From 2027 a payer quotes an invoice's KSeF number (VAT Act, art. 108g), and may quote nothing else. */
import type { Bill } from './bill';

/** Banks break a title into lines of 35 characters, so a space may fall anywhere. */
const KSEF_NUMBER = /(?:\d ?){10}- ?(?:\d ?){8}- ?(?:[\da-f] ?){12}- ?[\da-f] ?[\da-f]/gi;

/** Gives a title in which each open bill's KSeF number is replaced by its own. */
export function namingBills(bills: readonly Bill[]): (title: string) => string {
  const own = new Map<string, string>();
  for (const { ksefNumber, number } of bills) if (ksefNumber) own.set(ksefNumber, number);
  if (own.size === 0) return (title) => title;
  return (title) =>
    title.replace(KSEF_NUMBER, (quoted) => {
      const number = own.get(quoted.toUpperCase().replaceAll(' ', ''));
      return number === undefined ? quoted : `faktura ${number} `;
    });
}
