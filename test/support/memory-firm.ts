/** Desks of one firm over a memory hub, writing small changes with no books behind them. */
import { expect } from 'vitest';
import { attempt } from '#shared/core/result';
import { JOURNAL_START, type Change, type NewChange } from '#shared/formats/journal/change';
import { splitLines } from '../../electron/services/journal/record';
import type { Transport } from '../../electron/services/sync/seams';
import { COMPANY_ID, problems } from './books';
import { createMemoryDesk, MEMORY_HUB, type MemoryDesk } from './memory-sync';

/** A change that names a counterparty, and cites all that the desk holds. */
export async function write(desk: MemoryDesk, name: string, changes: Partial<NewChange> = {}) {
  const { [desk.folder.desk]: after = JOURNAL_START, ...others } =
    await desk.storage.journals.ends();
  const change: NewChange = {
    format: 1,
    device: desk.folder.desk,
    sequence: after.sequence + 1,
    clock: 1,
    seen: Object.fromEntries(Object.entries(others).map(([id, end]) => [id, end.sequence])),
    author: 'test',
    at: '',
    command: { id: name, name: 'saveCounterparty' },
    outcome: { id: name },
    facts: [{ type: 'record', kind: 'counterparty', id: 'x', fields: { name } }],
    ...changes,
  };
  await desk.host.appendJournal(COMPANY_ID, after, [change]);
}

/** The names written, in all journals. A change that was booked twice shows twice. */
export function namesOn({ folder }: MemoryDesk) {
  return [...folder.journals.values()]
    .flatMap(({ bytes }) => splitLines(bytes))
    .map((line) => (JSON.parse(line.toString()).change as Change).command.id)
    .sort();
}

export const refusalsOf = async (work: Promise<unknown>) => problems(await attempt(() => work));

export async function joinNew(inviter: MemoryDesk, transport: Transport) {
  const desk = createMemoryDesk({ transport });
  await desk.join((await inviter.engine.invite()).code);
  await desk.engine.exchange();
  return desk;
}

export async function settle(...desks: MemoryDesk[]) {
  for (const desk of [...desks, ...desks]) await desk.engine.exchange();
}

/** The office has written `founded`, and all three desks hold it. */
export async function threeDesks(transport: Transport, hub = MEMORY_HUB) {
  const office = createMemoryDesk({ transport, computer: 'office' });
  await write(office, 'founded');
  await office.engine.enable({ hub });
  const shop = await joinNew(office, transport);
  const laptop = await joinNew(office, transport);
  await settle(office, shop, laptop);
  return { office, shop, laptop };
}

const contentOf = ({ folder }: MemoryDesk) => ({
  journals: new Map([...folder.journals].map(([desk, { bytes }]) => [desk, bytes.toString()])),
  files: new Map([...folder.files].map(([hash, content]) => [hash, content.toString('base64')])),
});

/** Every desk holds exactly these changes, in byte-identical journals, and the same files. */
export function expectAlike(desks: MemoryDesk[], names: string[]) {
  for (const desk of desks) {
    expect(namesOn(desk)).toEqual([...names].sort());
    expect(contentOf(desk)).toEqual(contentOf(desks[0]!));
  }
}
