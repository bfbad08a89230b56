/** One account's entries for a period, between its opening and closing balances. */
import { addDays, type Period } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import {
  reportContentOf,
  type ReportContent,
  type ReportLine,
} from '#shared/domain/money/cash-report';
import { PURPOSE_DETAILS } from '#shared/domain/money/payment';
import { compareExactly } from '#shared/core/text';
import { paymentList, valuationList, type DocumentEntry } from '../documents/lists';
import { readEntries } from '../store/daybook-reading';
import type { Reader } from '../store/table';
import { readMovement } from './balances';
import { withHindsight } from './hindsight';
import { citeEntry, standsOn } from './periods';

/** A payment explained in several parts is still one line, and the last part names it. */
function lineOf(entry: DocumentEntry, parts: readonly DocumentEntry[] = []): ReportLine {
  const { gross, foreign, person = '', note: title = '' } = entry;
  const { purpose = null, party, otherAccount } = parts.at(-1) ?? entry;
  return {
    document: citeEntry(entry),
    purpose,
    otherAccount:
      purpose && parts.length < 2 ? (otherAccount ?? PURPOSE_DETAILS[purpose].account) : null,
    party: party || person,
    title,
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
  const understood = await withHindsight(reader, payments);
  // The sort is stable, so a day's differences follow its payments.
  const lines = [
    ...payments.map((entry, index) => lineOf(entry, understood[index])),
    ...differences.filter(({ gross }) => gross !== 0).map((entry) => lineOf(entry)),
  ].sort((left, right) => compareExactly(left.document.issueDate, right.document.issueDate));
  return reportContentOf(before && before.count > 0 ? before.balance : null, lines);
}
