/** One account's entries for a period, between its opening and closing balances. */
import { addDays, type Period } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import {
  reportContentOf,
  type ReportContent,
  type ReportLine,
} from '#shared/domain/money/cash-report';
import { otherAccountOf } from '#shared/domain/money/payment';
import { compareExactly } from '#shared/core/text';
import { paymentList, valuationList, type DocumentEntry } from '../documents/lists';
import { readEntries } from '../store/daybook-reading';
import type { Reader } from '../store/table';
import { readMovement } from './balances';
import { citeEntry, standsOn } from './periods';

function lineOf(entry: DocumentEntry): ReportLine {
  const { purpose = null, gross, foreign } = entry;
  return {
    document: citeEntry(entry),
    purpose,
    otherAccount: purpose && otherAccountOf({ ...entry, purpose }),
    party: entry.person ?? entry.party,
    title: entry.note ?? '',
    amount: foreign?.gross ?? gross,
    home: gross,
  };
}

export async function readCashBook(
  reader: Reader,
  accountId: Id,
  { from, to }: Period,
): Promise<ReportContent> {
  const selection = { from, to, test: standsOn(accountId) };
  const [before, payments, differences] = await Promise.all([
    from === undefined ? null : readMovement(reader, accountId, { to: addDays(from, -1) }),
    readEntries(reader, paymentList, selection),
    readEntries(reader, valuationList, selection),
  ]);
  // The sort is stable, so a day's differences follow its payments.
  const entries = [...payments, ...differences.filter(({ gross }) => gross !== 0)].sort(
    (left, right) => compareExactly(left.date, right.date),
  );
  return reportContentOf(before && before.count > 0 ? before.balance : null, entries.map(lineOf));
}
