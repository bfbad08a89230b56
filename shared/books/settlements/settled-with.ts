/** What a document's page shows of its settlements and instalments. */
import { isPresent } from '#shared/core/collections';
import type { CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { ZERO, type Amount, type Currency } from '#shared/core/money';
import { differenceIn, EXCHANGE_DIFFERENCE } from '#shared/domain/settlements/clearing';
import { currencyOfItem } from '#shared/domain/settlements/conversion';
import { scheduleInForce, type DuePart } from '#shared/domain/settlements/instalments';
import { documentIdOf } from '#shared/domain/settlements/open-items';
import { documents } from '../documents/documents';
import type { DocumentEntry } from '../documents/lists';
import { listEntriesOf, standings, type Standing } from '../documents/standing';
import type { Reader } from '../store/table';
import { duePartsIn } from './schedules';
import { canBeUndone, readLinks, type Link } from './taking-back';

export interface Settlement {
  readonly date: CalendarDate;
  /** In the currency of what was settled. */
  readonly amount: Amount;
  readonly currency: Currency;
  /** The document on the other side. */
  readonly other: DocumentEntry;
  /** If that is a clearing or a set-off: the documents that stand against this one in it. */
  readonly against: readonly { readonly id: Id; readonly number: string }[];
  /** The exchange gain of the whole settlement. A loss is negative. */
  readonly difference: Amount;
  /** What `undoSettlement` takes. Null if it is final. */
  readonly undo: { readonly itemId: string; readonly otherItemId: string } | null;
}

async function clearingOf(
  reader: Reader,
  { own, other }: Link,
): Promise<Pick<Settlement, 'against' | 'difference'>> {
  const mirror = [own, other].find(({ clears }) => clears);
  const host = mirror && (await reader.get(documents, documentIdOf(mirror.id)))?.document;
  const position = mirror?.clears?.clearing ?? -1;
  const clearing = host?.effects.clearings?.[position];
  if (!host || !clearing) return { against: [], difference: ZERO };
  const opposite = host.effects.openItems
    .filter(
      ({ clears, amount }) => clears?.clearing === position && amount > 0 !== other.amount > 0,
    )
    .map(({ clears }) => clears?.itemId);
  const lines = 'cleared' in host && mirror === other ? host.cleared : [];
  // Such a difference belongs to no one line, and stands in its document's postings.
  const isShared = host.kind === 'set-off' || ('cleared' in host && mirror === own);
  return {
    against: lines.filter(({ itemId }) => opposite.includes(itemId)).map((line) => line.document),
    difference: isShared ? ZERO : differenceIn(clearing, EXCHANGE_DIFFERENCE),
  };
}

export async function readSettlements(reader: Reader, standing: Standing): Promise<Settlement[]> {
  // Two mirrors meet only where a clearing was taken back.
  const links = (await readLinks(reader, standing)).filter(
    ({ own, other }) => !(own.clears && other.clears),
  );
  const settlements = links.map(async (link) => {
    const { allocation, own } = link;
    const [other] = listEntriesOf(link.standing);
    return (
      other && {
        date: allocation.date,
        amount: allocation.foreign ?? allocation.amount,
        currency: currencyOfItem(own),
        other,
        undo: canBeUndone(link) ? { itemId: own.id, otherItemId: link.other.id } : null,
        ...(await clearingOf(reader, link)),
      }
    );
  });
  return (await Promise.all(settlements)).filter(isPresent);
}

export interface Instalments {
  readonly parts: readonly DuePart[];
  /** Null if they were agreed on the document itself. */
  readonly plan: { readonly id: Id; readonly number: string } | null;
}

/** Null for a document that falls due at once, on its own date. */
export async function readInstalments(
  reader: Reader,
  standing: Standing,
): Promise<Instalments | null> {
  const [item] = standing.items;
  const schedule = item && scheduleInForce(item.id, standing.schedules ?? []);
  if (!item || !(schedule ?? item.parts)) return null;
  const plan = schedule && (await reader.get(standings, schedule.planId))?.entry;
  return { parts: duePartsIn(standing, item.id), plan: plan ?? null };
}
