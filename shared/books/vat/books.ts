/**
 * The two VAT registers: an entry for each document, on the day that decides its VAT period. Fixed
 * assets have boxes of their own in the return, so they have an entry of their own.
 */
import { groupBy } from '#shared/core/collections';
import type { CalendarDate } from '#shared/core/dates';
import { add } from '#shared/core/money';
import type { BookDocument } from '#shared/domain/documents/document';
import { mergeByRate, sumTotals, type RateTotal } from '#shared/domain/vat/calculator';
import { entrySuffixOf, type VatMark, type VatRegister } from '#shared/domain/vat/register';
import { headingText, type Heading } from '../documents/heading';
import { putEntry, type Daybook, type Entry } from '../store/daybook';
import type { Transaction } from '../store/transaction';

export interface RegisterEntry extends Entry, Heading {
  readonly issueDate: CalendarDate;
  readonly rates: readonly RateTotal[];
  readonly mark?: VatMark;
  readonly fixedAsset?: true;
}

function register(name: string): Daybook<RegisterEntry> {
  return {
    name,
    indexed: true,
    sums({ rates, mark }) {
      // The till's daily report holds the same sale (VAT Act, art. 109 ust. 3d).
      if (mark === 'from-receipt') return {};
      const total = sumTotals(rates);
      const sums: Record<string, number> = { net: total.net, vat: total.vat, gross: total.gross };
      for (const { rate, net, vat } of rates) {
        sums[`net ${rate}`] = net;
        sums[`vat ${rate}`] = vat;
        // Counted, so that a rate whose amounts cancel out still gets its columns.
        sums[`rows ${rate}`] = 1;
      }
      return sums;
    },
    searchText: (entry) => headingText(entry, sumTotals(entry.rates).gross),
  };
}

export const VAT_REGISTERS: Readonly<Record<VatRegister, Daybook<RegisterEntry>>> = {
  sales: register('vat-sales'),
  purchases: register('vat-purchases'),
};

export async function registerDocument(
  transaction: Transaction,
  heading: Heading,
  { id, issueDate, effects }: BookDocument,
): Promise<void> {
  for (const [name, rows] of groupBy(
    effects.restatedRows ?? effects.vatRows,
    (row) => row.register,
  )) {
    for (const day of groupBy(rows, (row) => `${row.date} ${entrySuffixOf(row)}`).values()) {
      if (!day[0]) continue;
      const { date, mark, fixedAsset } = day[0];
      const rates = mergeByRate(day.map((row) => ({ gross: add(row.net, row.vat), ...row })));
      const sources = [...new Set(day.flatMap(({ source }) => source ?? []))];
      await putEntry(transaction, VAT_REGISTERS[name], {
        id: id + entrySuffixOf(day[0]),
        date,
        issueDate,
        rates,
        ...heading,
        ...(mark && { mark }),
        ...(fixedAsset && { fixedAsset }),
        ...(sources.length > 0 && { number: sources.join(', ') }),
      });
    }
  }
}
