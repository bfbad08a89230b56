/** What is not worth chasing or paying back goes to other operating costs or income. */
import { z } from 'zod';
import { laterOf, type CalendarDate } from '#shared/core/dates';
import { formatMoney, magnitude, type Amount } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, asWarning, defineProblems, refuse, type Result } from '#shared/core/result';
import { doubtDate } from '#shared/domain/documents/dates';
import type { Payment } from '#shared/domain/money/payment';
import type { ItemToSettle } from '#shared/domain/money/settling';
import { beginWorkings, WRITTEN_OFF } from '#shared/domain/settlements/clearing';
import { lastDateOf } from '#shared/domain/settlements/matching';
import {
  afterAllocations,
  isOpen,
  itemIdOf,
  settlementProblem,
  untouched,
} from '#shared/domain/settlements/open-items';
import { MOST_LINES } from '#shared/domain/settlements/rules';
import type { Fact } from '#shared/formats/journal/change';
import { defineCommand, type CommandContext, type Decision } from '../command';
import { readCompany } from '../company/company';
import * as fields from '../fields';
import { checkDate, clearedLines, findParts, issueClearing, partOf } from './parts';
import type { FoundPart } from './parts';
import { readRules } from './rules';

const problem = defineProblems({
  'nothing-to-write-off': () =>
    phrase('Zaznacz co najmniej jeden dokument.', 'Tick at least one document.'),
  'large-write-off': (amount: Amount, limit: Amount) =>
    phrase(
      `Spisujesz ${formatMoney(amount, 'pl')}, a za drobną różnicę uchodzi najwyżej ${formatMoney(limit, 'pl')}. Spisanie nie zmienia VAT i zwykle nie jest kosztem podatkowym.`,
      `This writes off ${formatMoney(amount, 'en')}, and a small difference is at most ${formatMoney(limit, 'en')}. A write-off does not change VAT, and is seldom tax-deductible.`,
    ),
});

/** Each item has a clearing of its own, so that one can be taken back without the others. */
async function decideWriteOff(
  context: CommandContext,
  parts: readonly FoundPart[],
  date: CalendarDate,
  note: string,
): Promise<Result<Decision>> {
  const id = context.newId();
  const workings = beginWorkings(id);
  for (const part of parts) workings.clear([part], { date, gap: WRITTEN_OFF, isTransfer: false });
  const cleared = clearedLines(parts, workings);
  const issued = await issueClearing(
    context,
    { id, kind: 'write-off', issueDate: date, cleared, note, effects: workings.effects() },
    workings.allocations,
  );
  if (!issued.ok) return issued;
  const { writeOffLimit } = await readRules(context.reader);
  const largest = cleared
    .map(({ value }) => magnitude(value))
    .reduce((left, right) => (left > right ? left : right));
  const warnings =
    largest > writeOffLimit ? [asWarning(problem('large-write-off', largest, writeOffLimit))] : [];
  return accept({ ...issued.value, warnings });
}

/** All that each item has open. */
export const writeOffItems = defineCommand({
  right: 'pay',
  input: z.object({
    date: fields.date,
    itemIds: z.array(fields.text(80)).max(MOST_LINES),
    note: fields.optionalText(256),
  }),
  async decide(context, { date, itemIds, note }) {
    if (itemIds.length === 0) return refuse(problem('nothing-to-write-off'));
    const lines = [...new Set(itemIds.map(itemIdOf))].map((itemId) => ({ itemId }));
    const parts = await findParts(context.reader, lines);
    if (!parts.ok) return parts;
    if (!parts.value.every(({ item }) => isOpen(item)))
      return refuse(settlementProblem('already-settled'));
    const dated = checkDate(parts.value, date);
    if (!dated.ok) return dated;
    const decision = await decideWriteOff(context, parts.value, date, note);
    if (!decision.ok) return decision;
    const { startDate } = await readCompany(context.reader);
    const doubts = doubtDate('date', date, startDate, context.today);
    return accept({ ...decision.value, warnings: [...doubts, ...(decision.value.warnings ?? [])] });
  },
});

/** Writes off whatever a new payment leaves open, on the items that it names or on itself. */
export async function writeOffRest(
  context: CommandContext,
  { payment, facts }: { payment: Payment; facts: readonly Fact[] },
  items: readonly ItemToSettle[],
): Promise<Result<Omit<Decision, 'outcome'>>> {
  const [own] = payment.effects.openItems;
  if (!own || items.length === 0) return accept({ facts: [] });
  const itemIds = [...new Set(items.map(({ item }) => item.id))];
  const named = await findParts(
    context.reader,
    itemIds.map((itemId) => ({ itemId })),
  );
  if (!named.ok) return named;
  const paid = await partOf(context.reader, payment, untouched(own), 'counterpartyId');
  if (!paid.ok) return paid;
  const allocations = facts.flatMap((fact) =>
    fact.type === 'allocation' ? [fact.allocation] : [],
  );
  const parts = [...named.value, paid.value].flatMap(({ family, ...part }) => {
    const item = afterAllocations(part.item, allocations);
    const familyNow = family && {
      ...family,
      items: family.items.map((one) => afterAllocations(one, allocations)),
      deducted: [...family.deducted, ...payment.effects.vatRows],
      lost: [...family.lost, ...(payment.effects.lostVat ?? [])],
    };
    return isOpen(item)
      ? [{ ...part, item, amount: magnitude(item.openForeign), family: familyNow }]
      : [];
  });
  if (parts.length === 0) return accept({ facts: [] });
  return decideWriteOff(context, parts, laterOf(payment.issueDate, lastDateOf(parts)), '');
}
