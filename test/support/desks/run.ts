/** One seed: three to five desks do random work through every fault, then meet and empty the inbox. */
import fc from 'fast-check';
import { expect } from 'vitest';
import { documents } from '#shared/books/documents/documents';
import { createIdSource } from '#shared/core/ids';
import { compareExactly } from '#shared/core/text';
import { anyTerms, type Terms } from '../arbitraries';
import { pick } from '../settlement-moves';
import { anyActions, MOVES, type Move } from '../simulation';
import { changesOn, expectGapless, expectSameBooks, expectSameReports } from './checks';
import { seededRandom, type StartingFirm } from './firm';
import { DESK_MOVES, takeOver } from './moves';
import { createWorld, throwIfCrashed, type Seat, type World } from './world';

const DAY = 86_400_000;
const OWN_MOVES: Move[] = [
  ...Object.values(DESK_MOVES),
  ...(['handOver', 'resolve', 'resolve'] as const).map((name) => DESK_MOVES[name]),
  MOVES.cancel,
];

const balancesOn = async ({ desk }: Seat) =>
  (await desk.books.query('wholeReport', { report: 'trial-balance', query: {} })).rows;

/** Two desks resolve everything at once, which must leave the books as either left them by itself. */
async function emptyInbox(world: World, [first, second]: readonly Seat[]) {
  for (let round = 0; round < 12; round++) {
    const { open } = await first!.desk.books.query('conflicts', undefined);
    if (open.length === 0) return;
    const answers = [];
    for (const { desk } of [first!, second!]) {
      const taken = [];
      for (const { id: conflictId, remedies } of open) {
        const remedy = remedies[0]?.name ?? 'none';
        const result = await desk.books.execute(
          'resolveConflict',
          { conflictId, remedy },
          { accepted: 'all' },
        );
        throwIfCrashed('resolveConflict', result);
        if (!result.ok) await desk.books.execute('acknowledgeConflict', { conflictId });
        taken.push(result.ok);
      }
      answers.push(taken.join());
    }
    const alone = await balancesOn(first!);
    await world.settle();
    // Only one of them may void the slips of a till.
    if (answers[0] === answers[1]) expect(await balancesOn(first!)).toEqual(alone);
  }
  const { open } = await first!.desk.books.query('conflicts', undefined);
  expect(open.map(({ title }) => title.en)).toEqual([]);
}

/** Answers with the names of the commands that were accepted, and the kinds of conflict that were met. */
export async function runSeed({ firm, folder }: StartingFirm, seed: number): Promise<string[]> {
  const random = seededRandom(seed);
  const any = <Item>(items: readonly Item[]) => pick(items, Math.floor(random() * 1e9))!;
  const world = createWorld(random);
  const { seats } = world;
  await world.found(folder, 3 + (seed % 3));
  await world.settle();
  // Only a take-over, a cloned folder or one mask typed at two desks can repeat a number.
  const isReckless = seed % 2 === 0;
  const newCommandId = createIdSource(random);
  const acknowledged: string[] = [];
  const met: string[] = [];

  async function play({ desk }: Seat, move: Move, terms: Terms) {
    if (move === DESK_MOVES.addSeries && !isReckless) return;
    const { books, folder: own } = desk;
    const stored = await books.inspect(({ store }) => store.all(documents));
    const made = stored
      .map(({ document }) => document)
      .sort((left, right) => compareExactly(left.id, right.id));
    const purchase: typeof firm.inputs.purchase = (changes) =>
      firm.inputs.purchase({ supplierNumber: `D/${terms.other % 99}`, ...changes });
    const command = await move(
      { firm: { ...firm, inputs: { ...firm.inputs, purchase } }, books, made },
      terms,
    );
    if (!command) return;
    const commandId = newCommandId();
    const before = own.journals.get(own.desk);
    const result = await books.execute(command[0], command[1], { accepted: 'all', commandId });
    throwIfCrashed(command[0], result);
    if (!result.ok || own.journals.get(own.desk) === before) return;
    acknowledged.push(commandId);
    met.push(command[0]);
  }

  async function disturb(seat: Seat, terms: Terms) {
    const chance = random();
    if (chance < 0.06) seat.isCutOff = !seat.isCutOff;
    else if (chance < 0.1) await world.crash(seat, random() < 0.3);
    else if (chance < 0.14) seat.skew = any([0, 0, DAY / 24, -DAY, 40 * DAY, -40 * DAY, 400 * DAY]);
    else if (chance < 0.155) world.hub.wipe();
    else if (chance < 0.18 && isReckless) await play(seat, takeOver, terms);
    else if (chance < 0.19 && isReckless && seats.length < 5) await world.clone(seat);
    else if (chance < 0.5) await play(seat, any(OWN_MOVES), terms);
  }

  world.weather.faults = 0.08;
  const [actions = []] = fc.sample(anyActions, { seed, numRuns: 1 });
  const otherTerms = fc.sample(anyTerms, { seed, numRuns: actions.length });
  for (const [index, [name, terms]] of actions.entries()) {
    const seat = any(seats);
    if (random() < 0.3) await world.sync(seat);
    await play(seat, MOVES[name], terms);
    // Two people who see the same thing to be done both do it.
    if (random() < 0.3) await play(any(seats), MOVES[name], terms);
    await disturb(seat, otherTerms[index]!);
    if (random() < 0.3) await world.sync(seat);
  }

  const everyCopy = async () => [...seats.map(({ desk }) => desk), await world.rebuild(any(seats))];
  await world.settle();
  const first = seats[0]!.desk;
  const copies = await everyCopy();
  await expectSameBooks(copies);
  await expectSameReports(copies);
  const { open, acknowledged: seen } = await first.books.query('conflicts', undefined);
  const reported = [...open, ...seen]
    .filter(({ kind }) => kind === 'number-repeated')
    .map(({ title }) => title.en.split(': ')[1]);
  const repeated = expectGapless(changesOn(first));
  expect(new Set(repeated)).toEqual(new Set(isReckless ? reported : []));

  await emptyInbox(world, seats);
  await expectSameBooks(await everyCopy());
  const changes = changesOn(first);
  expectGapless(changes);
  const kept = changes.map(({ command }) => command.id);
  expect(
    acknowledged.filter((id) => kept.indexOf(id) < 0 || kept.indexOf(id) !== kept.lastIndexOf(id)),
  ).toEqual([]);
  return [...met, ...open.map(({ kind }) => kind)];
}

/** A failure names its seed, which `SEEDS=1 FIRST_SEED=…` then runs alone. */
export async function runSeeds(
  start: StartingFirm,
  first: number,
  count: number,
): Promise<Set<string>> {
  const met = new Set<string>();
  for (let seed = first; seed < first + count; seed++) {
    try {
      for (const name of await runSeed(start, seed)) met.add(name);
    } catch (error) {
      if (error instanceof Error) error.message = `Seed ${seed}: ${error.message}`;
      throw error;
    }
  }
  return met;
}
