import { HOME_CURRENCY, magnitude, sumOf, ZERO, type Amount } from '#shared/core/money';
import { toHome } from '#shared/domain/currencies/exchange';
import type { ClearingDocument, SettlementDocument } from '#shared/domain/settlements/documents';
import type { DocumentEntry } from '../documents/lists';

const NUMBERS_IN_NOTE = 12;

/** A write-off counts by what it cost, and the others by one of their sides. */
function sizeOf({ kind, cleared }: ClearingDocument): Amount {
  if (kind === 'write-off') return sumOf(cleared, ({ value }) => value);
  const debits = sumOf(cleared, ({ value }) => (value > 0 ? value : ZERO));
  return debits || magnitude(sumOf(cleared, ({ value }) => value));
}

/** The note names the documents concerned, so that a search for one finds what settled it. */
export function settlementDetails(document: SettlementDocument): Partial<DocumentEntry> {
  const { currency } = document;
  const foreign = (gross: Amount): Partial<DocumentEntry> =>
    currency === HOME_CURRENCY ? {} : { foreign: { currency, gross } };
  if (document.kind === 'keyed-item') {
    const { amount, note, dueDate: due, reference, number } = document;
    const gross = toHome(amount, document.exchangeRate);
    return { gross, due, note, ...foreign(amount), ...(reference && { ownNumber: number }) };
  }
  if (document.kind === 'instalment-plan') {
    const total = sumOf(document.instalments, ({ amount }) => amount);
    return { gross: document.value, note: document.item.document.number, ...foreign(total) };
  }
  const numbers = document.cleared.map((line) => line.document.number);
  const rest = numbers.length > NUMBERS_IN_NOTE ? '…' : '';
  return { gross: sizeOf(document), note: numbers.slice(0, NUMBERS_IN_NOTE).join(', ') + rest };
}
