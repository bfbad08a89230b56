/** The steps that remedies are made of. */
import type { Id } from '#shared/core/ids';
import { ZERO } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { isImportedSale, isOwnPurchase, VOIDABLE_KINDS } from '#shared/domain/documents/voiding';
import {
  documentIdOf,
  type Allocation,
  type OpenItem,
} from '#shared/domain/settlements/open-items';
import { decideVoiding, issueVoiding } from '../documents/commands';
import { isVoided, standings } from '../documents/standing';
import { allocationFact, reversed, standingAllocations } from '../settlements/allocations';
import { readLinks } from '../settlements/taking-back';
import { undoClearing } from '../settlements/undoing';
import type { Bench } from './bench';
import type { Remedy } from './detector';
import { readMade, readStanding, type Made } from './made';

const REASON = 'Rozstrzygnięcie konfliktu między stanowiskami';

export function isTakenBackTwice({ amount, foreign = ZERO }: Allocation): boolean {
  return amount < 0 || (amount === 0 && foreign < 0);
}

/** Brings back to nothing each of a document's settlements that stands below it. */
async function restoreSettlements(bench: Bench, documentId: Id): Promise<void> {
  const { allocations = [] } = (await bench.reader.get(standings, documentId)) ?? {};
  await bench.add(
    standingAllocations(allocations).filter(isTakenBackTwice).map(reversed).map(allocationFact),
  );
}

export async function undoMirror(bench: Bench, mirror: OpenItem): Promise<void> {
  const host = await readMade(bench.reader, documentIdOf(mirror.id));
  if (host) await bench.run(host.entry.date, (context) => undoClearing(context, mirror));
}

/** Voids what no user may void: a voiding, or another document that took back what was already gone. */
export async function reverseUndoing(
  bench: Bench,
  { document, standing }: Made,
  undoneId: Id,
): Promise<void> {
  const takenBack = standingAllocations(standing.allocations).map(reversed);
  await bench.run(document.issueDate, (context) =>
    issueVoiding(context, document, document.effects, takenBack, REASON),
  );
  await restoreSettlements(bench, undoneId);
}

/** They have no meaning without the document that they follow, and can simply be made again. */
const DEPENDENT_KINDS: readonly string[] = [
  'explanation',
  'unmatching',
  'currency-exchange',
  'cash-report',
  'bank-report',
  'fifo-differences',
];

/** Any other later document makes it refuse, as voiding by hand does. */
async function voidWithDependants(bench: Bench, id: Id): Promise<void> {
  const { reader } = bench;
  const made = await readMade(reader, id);
  if (!made || isVoided(made.standing)) return;
  const followers = await readStanding(
    reader,
    made.standing.followers.map((one) => one.id),
  );
  for (const follower of followers.toReversed()) {
    if (follower.entry.kind === 'unmatching') await reverseUndoing(bench, follower, id);
    else if (DEPENDENT_KINDS.includes(follower.entry.kind))
      await voidWithDependants(bench, follower.id);
  }
  const readMirrors = async (): Promise<OpenItem[]> =>
    (await readLinks(reader, (await reader.get(standings, id)) ?? made.standing)).flatMap(
      ({ own, other, allocation }) =>
        other.clears && !own.clears && !isTakenBackTwice(allocation) ? [other] : [],
    );
  for (const mirror of await readMirrors()) {
    // One clearing may have had several of them.
    if ((await readMirrors()).some((one) => one.id === mirror.id)) await undoMirror(bench, mirror);
  }
  await bench.run(made.entry.date, (context) => decideVoiding(context, made.document, REASON));
}

function isVoidable({ document }: Made): boolean {
  if (isImportedSale(document)) return true;
  return VOIDABLE_KINDS.some((kind) => kind === document.kind) && !isOwnPurchase(document);
}

/** None if one of them has left the firm, and can only be corrected. */
export function voiding(surplus: readonly Made[], label = labelOfVoiding(surplus)): Remedy[] {
  if (!surplus.every(isVoidable)) return [];
  const work = async (bench: Bench): Promise<void> => {
    for (const { id } of surplus) await voidWithDependants(bench, id);
  };
  return [{ name: 'void', label, right: 'void', work }];
}

function labelOfVoiding(surplus: readonly Made[]): Remedy['label'] {
  const numbers = surplus.map(({ document }) => document.number).join(', ');
  return phrase(`Anuluj ${numbers}`, `Void ${numbers}`);
}
