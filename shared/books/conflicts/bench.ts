/**
 * Where a remedy is put together, step by step, each step seeing the ones before it.
 *
 * Two desks may apply one remedy at once, and a voiding made twice would reverse its document twice.
 * So nothing that a step makes depends on the desk or the day: a document is named after its content,
 * and each document and allocation carries the key under which it counts once.
 */
import type { CalendarDate } from '#shared/core/dates';
import { digestOf, markOf } from '#shared/core/digest';
import type { Id } from '#shared/core/ids';
import { accept, invariant, unwrap, type Result } from '#shared/core/result';
import { documentIdOf, type Allocation } from '#shared/domain/settlements/open-items';
import { FORMAT_VERSION, type Fact } from '#shared/formats/journal/change';
import { applyChange } from '../apply';
import type { CommandContext, Decision } from '../command';
import { standings } from '../documents/standing';
import { pairKey } from '../settlements/allocations';
import type { Reader } from '../store/table';
import type { Transaction } from '../store/transaction';

export interface Bench {
  readonly reader: Reader;
  readonly facts: readonly Fact[];
  /** Runs a rule that makes at most one document, as of the given day. Its refusal is thrown. */
  run(
    today: CalendarDate,
    decide: (context: CommandContext) => Promise<Result<Pick<Decision, 'facts'>>>,
  ): Promise<void>;
  add(facts: readonly Fact[]): Promise<void>;
}

/** No typed text can hold a control character, so these are safe to replace. */
const PASSING_ID: Id = '\u0001id';
const PASSING_MARK = '\u0001mark';

const inJson = (text: string): string => JSON.stringify(text).slice(1, -1);

function namedByContent(facts: readonly Fact[]): readonly Fact[] {
  const made = facts.filter((fact) => fact.type === 'document');
  invariant(made.length <= 1, 'a step of a remedy makes at most one document');
  const content = JSON.stringify(made);
  return JSON.parse(
    JSON.stringify(facts)
      .replaceAll(inJson(PASSING_ID), digestOf(content))
      .replaceAll(inJson(PASSING_MARK), markOf(content, 8)),
  ) as Fact[];
}

/** The same two items may need the same remedy again one day, so the key counts their history. */
async function keyOfAllocation(
  reader: Reader,
  allocation: Allocation,
  before: readonly Fact[],
): Promise<string> {
  const standing = await reader.get(standings, documentIdOf(allocation.debitItemId));
  const earlier = [
    ...(standing?.allocations ?? []),
    ...before.flatMap((fact) => (fact.type === 'allocation' ? [fact.allocation] : [])),
  ].filter((one) => pairKey(one) === pairKey(allocation));
  const { amount, foreign = '' } = allocation;
  return digestOf(`${pairKey(allocation)} ${amount} ${foreign} ${earlier.length}`);
}

export function beginBench(context: CommandContext, draft: Transaction): Bench {
  const facts: Fact[] = [];
  const bench: Bench = {
    reader: draft,
    facts,
    async run(today, decide) {
      const own = {
        ...context,
        reader: draft,
        today,
        newId: () => PASSING_ID,
        remedyMark: PASSING_MARK,
      };
      const step: Fact[] = [];
      for (const fact of namedByContent(unwrap(await decide(own)).facts)) {
        if (fact.type === 'document') step.push({ ...fact, once: fact.document.id });
        else if (fact.type !== 'allocation') step.push(fact);
        else step.push({ ...fact, once: await keyOfAllocation(draft, fact.allocation, step) });
      }
      await applyChange(draft, {
        format: FORMAT_VERSION,
        device: context.deviceId,
        sequence: Number.MAX_SAFE_INTEGER,
        clock: Number.MAX_SAFE_INTEGER,
        seen: {},
        author: '',
        at: '',
        command: { id: PASSING_ID, name: '' },
        outcome: { id: '' },
        facts: step,
      });
      await draft.flush();
      facts.push(...step);
    },
    add: (added) => bench.run(context.today, async () => accept({ facts: added })),
  };
  return bench;
}
