/** Items as the settlement commands need them: with their documents, and as their papers name them. */
import { z } from 'zod';
import { formatDate, type CalendarDate } from '#shared/core/dates';
import { HOME_CURRENCY, magnitude, subtract, ZERO, type Amount } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse, type Result } from '#shared/core/result';
import { partyOf } from '#shared/domain/counterparties/counterparty';
import { cite, type BookDocument } from '#shared/domain/documents/document';
import type { Workings } from '#shared/domain/settlements/clearing';
import { currencyOfItem } from '#shared/domain/settlements/conversion';
import type {
  CitedItem,
  ClearedLine,
  ClearingDocument,
} from '#shared/domain/settlements/documents';
import { lastDateOf, type MatchedPart } from '#shared/domain/settlements/matching';
import { documentIdOf, type ItemBalance } from '#shared/domain/settlements/open-items';
import { MOST_LINES } from '#shared/domain/settlements/rules';
import type { CommandContext, Decision } from '../command';
import { documentFact, documents } from '../documents/documents';
import * as fields from '../fields';
import { takeNumber } from '../numbering/counters';
import { withFarmerFamily } from '../purchases/farmer-family';
import { findRecord, lookupProblem } from '../records/lookup';
import type { Reader } from '../store/table';
import { allocationFact, findBalance } from './allocations';

export const lineFields = z
  .array(z.object({ itemId: fields.text(80), amount: fields.positiveAmount }))
  .max(MOST_LINES);

export interface FoundPart extends MatchedPart {
  readonly cited: CitedItem;
}

const problem = defineProblems({
  'before-items': (date: CalendarDate) =>
    phrase(
      `Data nie może być wcześniejsza niż najpóźniejszy z dokumentów (${formatDate(date)}).`,
      `The date cannot be earlier than the latest of the documents (${formatDate(date)}).`,
    ),
});

/** All that an item has open. Its document need not be in the books yet. */
export async function partOf(
  reader: Reader,
  document: BookDocument,
  item: ItemBalance,
  field: string,
): Promise<Result<FoundPart>> {
  const counterparty = await findRecord(reader, 'counterparty', item.counterpartyId, field);
  if (!counterparty.ok) return counterparty;
  const citation = cite(document);
  const { family } = await withFarmerFamily(reader, { item, number: citation.number });
  return accept({
    item,
    family,
    number: citation.number,
    amount: magnitude(item.openForeign),
    isTransfer:
      document.kind === 'explanation' ||
      ('moneyAccount' in document && document.moneyAccount.kind === 'bank'),
    cited: {
      itemId: item.id,
      document: citation,
      party: partyOf(counterparty.value),
      currency: currencyOfItem(item),
      total: (item.foreign ?? item).amount,
    },
  });
}

export async function findPart(
  reader: Reader,
  itemId: string,
  field: string,
): Promise<Result<FoundPart>> {
  const item = await findBalance(reader, itemId, field);
  if (!item.ok) return item;
  const stored = await reader.get(documents, documentIdOf(itemId));
  return stored
    ? partOf(reader, stored.document, item.value, field)
    : refuse(lookupProblem('not-found'), field);
}

/** A line without an amount is all that its item has open. */
export async function findParts(
  reader: Reader,
  lines: readonly { itemId: string; amount?: Amount }[],
): Promise<Result<FoundPart[]>> {
  const parts: FoundPart[] = [];
  for (const [index, { itemId, amount }] of lines.entries()) {
    const part = await findPart(reader, itemId, `lines.${index}.amount`);
    if (!part.ok) return part;
    parts.push({ ...part.value, amount: amount ?? part.value.amount });
  }
  return accept(parts);
}

export function checkDate(parts: readonly FoundPart[], date: CalendarDate): Result<null> {
  const last = lastDateOf(parts);
  return date < last ? refuse(problem('before-items', last), 'date') : accept(null);
}

/** A line for each item that the workings cleared, leaving out those that were only allocated. */
export function clearedLines(parts: readonly FoundPart[], workings: Workings): ClearedLine[] {
  const lines = new Map<string, ClearedLine>();
  const byId = new Map(parts.map((part) => [part.item.id, part]));
  for (const mirror of workings.effects().openItems) {
    const part = byId.get(mirror.clears?.itemId ?? '');
    if (!part) continue;
    const earlier = lines.get(part.item.id);
    lines.set(part.item.id, {
      ...part.cited,
      amount: subtract(earlier?.amount ?? ZERO, (mirror.foreign ?? mirror).amount),
      value: subtract(earlier?.value ?? ZERO, mirror.amount),
      left: workings.now(part.item).openForeign,
    });
  }
  return [...lines.values()];
}

type ClearingContent = Omit<ClearingDocument, 'number' | 'numbering' | 'party' | 'currency'>;

/** Its id comes first, because the mirrors in its effects are named after it. */
export async function issueClearing(
  context: CommandContext,
  content: ClearingContent,
  allocations: Workings['allocations'],
): Promise<Result<Decision>> {
  const numbered = await takeNumber(context, content.kind, content.issueDate);
  if (!numbered.ok) return numbered;
  const [first] = content.cleared;
  const isOneParty = content.cleared.every(({ party }) => party.id === first?.party.id);
  const isOneCurrency = content.cleared.every(({ currency }) => currency === first?.currency);
  const document: ClearingDocument = {
    ...numbered.value.identity,
    ...content,
    party: (isOneParty && first?.party) || null,
    currency: (isOneCurrency && first?.currency) || HOME_CURRENCY,
  };
  return accept({
    facts: [documentFact(document), ...allocations.map(allocationFact)],
    outcome: { id: document.id, number: document.number },
  });
}
