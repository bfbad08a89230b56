/** Desks with real books and real sync engines, joined by a network that a seed makes unreliable. */
import type { Books } from '#shared/books/books';
import { createMemoryStorage } from '#shared/books/store/memory-storage';
import type { Storage } from '#shared/books/store/storage';
import { createIdSource } from '#shared/core/ids';
import { attempt, type Result } from '#shared/core/result';
import { compareExactly } from '#shared/core/text';
import type { Transport } from '../../../electron/services/sync/seams';
import { TODAY } from '../books';
import {
  copyFolder,
  createMemoryDesk,
  createMemoryHub,
  MEMORY_HUB,
  unreachable,
} from '../memory-sync';
import type { MemoryDesk, MemoryFolder } from '../memory-sync';

export type Random = () => number;

export interface Desk extends MemoryDesk {
  readonly books: Books;
  readonly store: Storage;
  /** Nothing that the dead process still had in hand reaches its store. */
  kill(): void;
}

/** What outlives a desk's process. */
export interface Seat {
  desk: Desk;
  isCutOff: boolean;
  /** In milliseconds. */
  skew: number;
}

const NOON = new Date(`${TODAY}T12:00:00`).getTime();

/** A refusal is as welcome as an acceptance, unless it stands for an exception. */
export function throwIfCrashed(name: string, result: Result<unknown>) {
  const crash = result.ok ? undefined : result.problems.find(({ code }) => code === 'unexpected');
  if (crash) throw new Error(`${name}: ${crash.message.en}`);
}

export function createWorld(random: Random) {
  const hub = createMemoryHub({ now: () => new Date(NOON) });
  const seats: Seat[] = [];
  const delayed: Buffer[] = [];
  let starts = 0;
  const weather = { faults: 0 };
  const newDeskId = () => createIdSource(random)();

  const networkOf =
    (seat: () => Seat): Transport =>
    async (address, request) => {
      if (seat().isCutOff) throw unreachable();
      const fault = random() < weather.faults ? Math.floor(random() * 5) : -1;
      if (fault === 0) throw unreachable();
      if (fault === 1) {
        delayed.push(request);
        throw unreachable();
      }
      const [late] = fault === 2 ? delayed.splice(Math.floor(random() * delayed.length), 1) : [];
      if (late) await hub.transport(address, late);
      const answer = await hub.transport(address, request);
      if (fault === 3) throw unreachable();
      if (fault === 4) await hub.transport(address, request);
      return answer;
    };

  async function start(seat: Seat, folder?: MemoryFolder, store = createMemoryStorage()) {
    const now = () => new Date(NOON + seat.skew);
    const transport = networkOf(() => seat);
    const desk = createMemoryDesk({ transport, now, newDeskId, ...(folder && { folder }) });
    let isAlive = true;
    const books = await desk.openBooks({
      // Half the processes commit each desk's changes apart, as a long replay does.
      transactionSize: starts++ % 2 === 0 ? undefined : 1,
      storage: { ...store, write: async (writes) => (isAlive ? store.write(writes) : undefined) },
      session: {
        deviceId: desk.folder.desk,
        actor: { name: 'test', rights: 'all' },
        now,
        newId: createIdSource(random),
      },
    });
    seat.desk = { ...desk, books, store, kill: () => void (isAlive = false) };
    return seat;
  }

  const newSeat = (folder?: MemoryFolder) => start({ isCutOff: false, skew: 0 } as Seat, folder);

  async function add(folder?: MemoryFolder) {
    const seat = await newSeat(folder);
    seats.push(seat);
    return seat;
  }

  /** Answers with how many changes moved, or null if the exchange failed. */
  async function sync({ desk }: Seat) {
    const result = await attempt(() => desk.engine.exchange());
    throwIfCrashed('exchange', result);
    await desk.books.catchUp();
    return result.ok ? result.value.sent + result.value.received : null;
  }

  return {
    hub,
    seats,
    weather,
    sync,
    /** The first desk has the given books, and the others join it. */
    async found(folder: MemoryFolder, count: number) {
      const { engine } = (await add(copyFolder(folder))).desk;
      await engine.enable({ hub: MEMORY_HUB });
      while (seats.length < count) {
        const seat = await add();
        await seat.desk.join((await engine.invite()).code);
        await sync(seat);
        await seat.desk.books.execute('introduceDesk', {});
      }
    },
    /** A disk image, which goes on beside its original under the same id. */
    clone: ({ desk }: Seat) => add(copyFolder(desk.folder)),
    async crash(seat: Seat, losesStore: boolean) {
      const { folder, store } = seat.desk;
      seat.desk.kill();
      await start(seat, folder, losesStore ? undefined : store);
    },
    /** The same journals, read from nothing. */
    rebuild: async ({ desk }: Seat) => (await newSeat(copyFolder(desk.folder))).desk,
    /** Mends the network and the clocks, and syncs until nothing moves. */
    async settle() {
      weather.faults = 0;
      for (const seat of seats) Object.assign(seat, { isCutOff: false, skew: 0 });
      for (let round = 0; round < 10; round++) {
        const moved = [];
        for (const seat of seats) moved.push(await sync(seat));
        const heads = seats.map(({ desk }) =>
          [...desk.folder.journals.values()]
            .map(({ end }) => end.hash)
            .sort(compareExactly)
            .join(),
        );
        if (!moved.includes(null) && new Set(heads).size === 1) return;
      }
      const statuses = await Promise.all(seats.map(({ desk }) => desk.engine.status()));
      throw new Error(`The desks never met: ${statuses.map((one) => one?.problem?.code).join()}`);
    },
  };
}

export type World = ReturnType<typeof createWorld>;
