/** The rows that a document has among the open items: one for each item, or for each instalment. */
import type { CalendarDate } from '#shared/core/dates';
import { apportion, magnitude, negate, ZERO, type Amount } from '#shared/core/money';
import { ksefNumberOf } from '#shared/domain/ksef-outbox/course';
import { openOfParts, partsOf } from '#shared/domain/settlements/instalments';
import {
  afterAllocations,
  instalmentId,
  untouched,
  type Instalment,
} from '#shared/domain/settlements/open-items';
import type { Standing } from '../documents/standing';
import type { OpenItemEntry } from './books';

function splitEntry(whole: OpenItemEntry, parts: readonly Instalment[]): OpenItemEntry[] {
  const { amount, open } = whole.foreign ?? whole;
  // What is overpaid, or left over in PLN alone, belongs to no instalment.
  if (open === 0 || open > 0 !== amount > 0 || magnitude(open) > magnitude(amount)) return [whole];
  const signed = (value: Amount): Amount => (amount > 0 ? value : negate(value));
  const opens = openOfParts(parts, magnitude(open));
  const sizes = parts.map((part) => part.amount);
  const [homeAmounts, homeOpens] = [apportion(whole.amount, sizes), apportion(whole.open, opens)];
  return parts.flatMap((part, index) => {
    const left = opens[index] ?? ZERO;
    if (left === 0) return [];
    return {
      ...whole,
      id: instalmentId(whole.itemId, index + 1),
      date: part.due,
      amount: homeAmounts[index] ?? ZERO,
      open: homeOpens[index] ?? ZERO,
      instalment: { position: index + 1, count: parts.length },
      ...(whole.foreign && {
        foreign: { ...whole.foreign, amount: signed(part.amount), open: signed(left) },
      }),
    };
  });
}

/** What is open: now, or at the end of the given day. */
export function openEntriesOf(standing: Standing, day?: CalendarDate): OpenItemEntry[] {
  const { entry, items, schedules } = standing;
  if (!entry) return [];
  const { documentId, order, kind, number, date: issueDate } = entry;
  const { partyId, party, taxId } = entry.debtor ?? entry;
  const heading = { documentId, order, kind, number, partyId, party, taxId, issueDate };
  const ksefNumber = ksefNumberOf(standing.ksef);
  const allocations =
    day === undefined
      ? standing.allocations
      : standing.allocations.filter(({ date }) => date <= day);
  return items.flatMap((item) => {
    if (day !== undefined && item.date > day) return [];
    const { open, openForeign } = afterAllocations(untouched(item), allocations);
    if (open === 0 && openForeign === 0) return [];
    const { id, due: date, account, amount } = item;
    const plain = {
      id,
      itemId: id,
      date,
      account,
      amount,
      open,
      ...heading,
      ...(ksefNumber && { ksefNumber }),
    };
    const whole = item.foreign
      ? { ...plain, foreign: { ...item.foreign, open: openForeign } }
      : plain;
    if (!schedules && !item.parts) return [whole];
    const parts = partsOf(item, schedules, day);
    return parts.length > 1
      ? splitEntry(whole, parts)
      : [{ ...whole, date: parts[0]?.due ?? date }];
  });
}
