/**
 * Undoing a settlement reads, on every date, as if it had never been made. A plain allocation is
 * simply taken back. A clearing is reversed by a document, along with its exchange difference and
 * any farmer's VAT.
 */
import { z } from 'zod';
import { add, negate } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse, type Result } from '#shared/core/result';
import { cite } from '#shared/domain/documents/document';
import { reverseEffects } from '#shared/domain/documents/voiding';
import type { ClearedLine } from '#shared/domain/settlements/documents';
import { documentIdOf, type OpenItem } from '#shared/domain/settlements/open-items';
import { defineCommand, type CommandContext, type Decision } from '../command';
import { decideVoiding } from '../documents/commands';
import { documents } from '../documents/documents';
import { isVoided, standings } from '../documents/standing';
import * as fields from '../fields';
import { allocationFact, standingAllocations } from './allocations';
import { findPart, issueClearing } from './parts';
import { canBeUndone, cancelOut, readLinks, takeBack } from './taking-back';

const problem = defineProblems({
  'not-settled': () =>
    phrase(
      'Te dokumenty nie są ze sobą rozliczone.',
      'These documents are not settled against each other.',
    ),
  'settled-for-good': () =>
    phrase('Tego rozliczenia nie można cofnąć.', 'This settlement cannot be undone.'),
});

async function linesOf(
  { reader }: CommandContext,
  mirrors: readonly OpenItem[],
): Promise<Result<ClearedLine[]>> {
  const lines: ClearedLine[] = [];
  for (const mirror of mirrors) {
    const part = await findPart(reader, mirror.clears?.itemId ?? '', '');
    if (!part.ok) return part;
    const amount = negate((mirror.foreign ?? mirror).amount);
    const left = add(part.value.item.openForeign, amount);
    lines.push({ ...part.value.cited, amount, left, value: negate(mirror.amount) });
  }
  return accept(lines);
}

export async function undoClearing(
  context: CommandContext,
  mirror: OpenItem,
): Promise<Result<Decision>> {
  const { reader } = context;
  const hostId = documentIdOf(mirror.id);
  const host = (await reader.get(documents, hostId))?.document;
  const position = mirror.clears?.clearing ?? -1;
  const clearing = host?.effects.clearings?.[position];
  if (!host || !clearing) return refuse(problem('settled-for-good'));
  if ('cleared' in host && host.effects.clearings?.length === 1)
    return decideVoiding(context, host, 'Cofnięcie rozliczenia');

  const mirrors = host.effects.openItems.filter(({ clears }) => clears?.clearing === position);
  const isOfMirror = (itemId: string): boolean => mirrors.some(({ id }) => id === itemId);
  const allocations = standingAllocations((await reader.get(standings, hostId))?.allocations ?? []);
  const takenBack = await takeBack(
    context,
    allocations.filter((one) => isOfMirror(one.debitItemId) || isOfMirror(one.creditItemId)),
  );
  if (!takenBack.ok) return takenBack;
  const cleared = await linesOf(context, mirrors);
  if (!cleared.ok) return cleared;
  const id = context.newId();
  const effects = reverseEffects({ ...clearing, openItems: mirrors }, id);
  const content = { id, issueDate: context.today, undoes: cite(host), note: '', effects };
  return issueClearing(context, { ...content, kind: 'unsettling', cleared: cleared.value }, [
    ...takenBack.value,
    ...cancelOut(mirrors, effects.openItems),
  ]);
}

export const undoSettlement = defineCommand({
  right: 'void',
  input: z.object({ itemId: fields.text(80), otherItemId: fields.text(80) }),
  async decide(context, { itemId, otherItemId }) {
    const { reader } = context;
    const standing = await reader.get(standings, documentIdOf(itemId));
    const links = (standing ? await readLinks(reader, standing) : []).filter(
      ({ own, other }) => own.id === itemId && other.id === otherItemId,
    );
    const [link] = links;
    if (!standing || !link) return refuse(problem('not-settled'));
    if (isVoided(standing) || !canBeUndone(link)) return refuse(problem('settled-for-good'));
    const mirror = [link.own, link.other].find(({ clears }) => clears);
    if (mirror) return undoClearing(context, mirror);
    const takenBack = await takeBack(
      context,
      links.map(({ allocation }) => allocation),
    );
    if (!takenBack.ok) return takenBack;
    return accept({
      facts: takenBack.value.map(allocationFact),
      outcome: { id: documentIdOf(itemId) },
    });
  },
});
