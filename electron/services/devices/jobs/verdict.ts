/** Did the printer record a job whose last command got no sound answer? Its counters say. */
import { isDeepStrictEqual as isSame } from 'node:util';
import type { Amount } from '#shared/core/money';
import type { FiscalReceipt } from '#shared/domain/devices/fiscal';
import type { Counters, Reading } from '../driver';
import { grossByLetter } from '../receipt';
import type { JobRecord } from './job-file';

export type Verdict = 'done' | 'not-done' | 'cannot-tell';

function ofReceipt(receipt: FiscalReceipt, before: Counters, reading: Reading): Verdict {
  const { counters: now, open, wasCompleted, lastTotals } = reading;
  if (now.fiscalDay !== before.fiscalDay) return 'cannot-tell';
  const expected = grossByLetter(receipt, before);
  const more = now.receipts - before.receipts;
  if (open === 'footer' && more <= 1 && isSame(lastTotals, expected)) return 'done';
  const rise =
    before.totals && now.totals?.map((total, slot) => total - (before.totals?.[slot] ?? 0));
  const hasRisen = rise ? rise.some((part) => part !== 0) : more !== 0;
  if (!hasRisen && (more === 0 || wasCompleted === false)) {
    // An empty day looks the same after our receipt and a daily report, but for this flag.
    return before.receipts === 0 && wasCompleted ? 'cannot-tell' : 'not-done';
  }
  // If a receipt was cancelled, ours may be that one, and a like sale somebody else's.
  const isOnlyEvent = more === 1 && now.cancelled === before.cancelled && wasCompleted !== false;
  return isOnlyEvent && isSame(rise ?? lastTotals, expected) ? 'done' : 'cannot-tell';
}

function ofDailyReport(before: Counters, now: Counters): Verdict {
  const isNewDay = now.fiscalDay !== before.fiscalDay;
  if (before.reportNumber !== null && now.reportNumber === before.reportNumber + 1) return 'done';
  if (before.reportNumber !== null && isNewDay) return 'cannot-tell';
  if (now.receipts === 0 && (isNewDay || before.receipts > 0)) return 'done';
  const isUnchanged = now.receipts === before.receipts && isSame(now.totals, before.totals);
  const isCounted = before.reportNumber !== null && now.receipts >= before.receipts;
  return !isNewDay && (isUnchanged || isCounted) ? 'not-done' : 'cannot-tell';
}

function ofCashMove(amount: Amount, { before, token }: JobRecord, now: Counters): Verdict {
  const otherWork = ({ fiscalDay, receipts, cancelled }: Counters): unknown[] => [
    fiscalDay,
    receipts,
    cancelled,
  ];
  if (!isSame(otherWork(now), otherWork(before))) return 'cannot-tell';
  if (now.cash !== null && before.cash !== null) {
    if (now.cash === before.cash) return 'not-done';
    return now.cash === before.cash + amount ? 'done' : 'cannot-tell';
  }
  if (now.printouts === null || before.printouts === null) return 'cannot-tell';
  if (now.printouts === before.printouts + 1) return 'done';
  // No new header alone is thin proof, but the printer has no memory of the token either.
  return now.printouts === before.printouts && token !== null ? 'not-done' : 'cannot-tell';
}

export function verdictOn(record: JobRecord, reading: Reading): Verdict {
  const { work } = record.intent;
  switch (work.kind) {
    case 'receipt':
      return ofReceipt(work.receipt, record.before, reading);
    case 'daily-report':
      return ofDailyReport(record.before, reading.counters);
    case 'cash':
      return ofCashMove(work.amount, record, reading.counters);
  }
}
