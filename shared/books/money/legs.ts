/** The legs of own transfers, found through the turnover of cash in transit. */
import type { CalendarDate } from '#shared/core/dates';
import { HOME_CURRENCY } from '#shared/core/money';
import { ACCOUNTS } from '#shared/domain/ledger/chart';
import { pairLegs, type Leg } from '#shared/domain/money/transit';
import { paymentList, type DocumentEntry } from '../documents/lists';
import { readTurnoverByDay, turnoverOf } from '../ledger/books';
import { readEntries } from '../store/daybook-reading';
import type { Reader } from '../store/table';
import { withHindsight } from './hindsight';

export function isLeg({ purpose }: DocumentEntry): boolean {
  return purpose === 'own-transfer';
}

/** A later document may have made it one. */
export function mayBeLeg(entry: DocumentEntry): boolean {
  return !entry.voided && (isLeg(entry) || entry.followed === true);
}

export function legOf({ id, number, date, gross, foreign, ...entry }: DocumentEntry): Leg {
  return {
    id,
    number,
    date,
    accountId: entry.moneyAccountId ?? '',
    currency: foreign?.currency ?? HOME_CURRENCY,
    amount: foreign?.gross ?? gross,
    home: gross,
    title: entry.note ?? '',
    otherLegId: entry.otherLegId ?? null,
  };
}

/**
 * The legs that had no other leg at the end of the day. Only the days since cash in transit last
 * stood at zero are read, since all before that had arrived.
 */
export async function readLoneLegs(reader: Reader, to?: CalendarDate): Promise<Leg[]> {
  let balance = 0;
  let days: CalendarDate[] = [];
  for (const [day, sums] of await readTurnoverByDay(reader, { to })) {
    const { debit, credit } = turnoverOf(sums, ACCOUNTS.cashInTransit);
    if (debit === 0 && credit === 0) continue;
    balance += debit - credit;
    if (balance === 0) days = [];
    else days.push(day);
  }
  const entries = await Promise.all(
    days.map((day) => readEntries(reader, paymentList, { from: day, to: day, test: mayBeLeg })),
  );
  const legs = (await withHindsight(reader, entries.flat())).flat().filter(isLeg).map(legOf);
  const others = pairLegs(legs);
  return legs.filter(({ id }) => !others.has(id));
}
