import { HOME_CURRENCY, ZERO } from '#shared/core/money';
import { formatDate } from '#shared/core/dates';
import { toHome } from '#shared/domain/currencies/exchange';
import { letterAmount, type DebtLetter } from '#shared/domain/debts/letters';
import type { Totals } from '#shared/domain/vat/calculator';
import type { DocumentEntry } from '../documents/lists';

/** Only a note is booked, so any other letter in a currency has no value in PLN. */
export function letterDetails(letter: DebtLetter): Totals & Partial<DocumentEntry> {
  const { currency } = letter;
  const amount = letterAmount(letter);
  const foreign = currency !== HOME_CURRENCY && { foreign: { currency, gross: amount } };
  if (letter.kind === 'interest-note') {
    const gross = toHome(amount, letter.exchangeRate);
    return { net: gross, vat: ZERO, gross, due: letter.dueDate, ...foreign };
  }
  const note = letter.kind === 'balance-confirmation' && { note: formatDate(letter.asOf) };
  return { net: ZERO, vat: ZERO, gross: foreign ? ZERO : amount, ...foreign, ...note };
}
