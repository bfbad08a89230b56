/** An office and a shop that have met once, and meet again only when a test says so. */
import type { CommandInput, CommandName } from '#shared/books/commands';
import { unwrap } from '#shared/core/result';
import type { ReportQuery } from '#shared/formats/report/model';
import { cellsOf } from '../firm';
import { expectSameBooks } from './checks';
import { openStartingFirm, seededRandom } from './firm';
import { createWorld, type Seat } from './world';

function handsOn(seat: Seat) {
  const { books } = seat.desk;
  const run = async <Name extends CommandName>(name: Name, input: CommandInput<Name>) =>
    unwrap(await books.execute(name, input, { accepted: 'all' }));
  const held = async (deskId: string) =>
    (await books.query('desks', undefined)).find(({ id }) => id === deskId)!.held;
  return {
    seat,
    books,
    run,
    held,
    id: seat.desk.folder.desk,
    takeAllOf: async (deskId: string) =>
      run('takeOver', { deskId, ids: (await held(deskId)).map(({ id }) => id) }),
    openOf: async ({ id }: { id: string }) => (await books.query('document', { id }))!.entry.open,
    async balances(query: ReportQuery = {}) {
      const { rows } = await books.query('wholeReport', { report: 'trial-balance', query });
      return Object.fromEntries(
        cellsOf(rows, 'account', 'balance').filter(([, balance]) => balance !== 0),
      );
    },
  };
}

export async function openPair(count = 2) {
  const { firm, folder } = await openStartingFirm();
  const world = createWorld(seededRandom(1));
  await world.found(folder, count);
  await world.settle();
  const desks = world.seats.map(handsOn);
  const [office, shop] = [desks[0]!, desks[1]!];

  /** Syncs, checks that the desks and a rebuild agree and are sound, and answers with the open kinds. */
  async function meet() {
    await world.settle();
    await expectSameBooks([...world.seats.map(({ desk }) => desk), await world.rebuild(shop.seat)]);
    return (await shop.books.query('conflicts', undefined)).open.map(({ kind }) => kind);
  }

  return {
    firm,
    world,
    desks,
    office,
    shop,
    meet,
    both: async <Name extends CommandName>(name: Name, input: CommandInput<Name>) =>
      [await office.run(name, input), await shop.run(name, input)] as const,
    acknowledgeAll: async () => {
      for (const { id } of (await office.books.query('conflicts', undefined)).open)
        await office.run('acknowledgeConflict', { conflictId: id });
      return meet();
    },
    /** Both desks at once apply a remedy to the first conflict, or else acknowledge it. */
    resolveAtBoth: async (remedy?: string) => {
      const conflictId = (await shop.books.query('conflicts', undefined)).open[0]!.id;
      for (const { run } of [office, shop])
        await (remedy
          ? run('resolveConflict', { conflictId, remedy })
          : run('acknowledgeConflict', { conflictId }));
      return meet();
    },
  };
}
