/** The books that several desks start from. They are made once, and are the same in every run. */
import { createRandom } from '#shared/books/demo/random';
import { createIdSource } from '#shared/core/ids';
import { openDesk } from '../books';
import { SAMPLE_SUPPLIER } from '../firm';
import { createMemoryDesk, createMemoryHub } from '../memory-sync';
import { simulate } from '../simulation';
import { openWideFirm } from '../wide-firm';
import { SUPPLIER_IBAN } from './moves';

export function seededRandom(seed: number): () => number {
  const random = createRandom(seed);
  return () => random.between(0, 2 ** 30 - 1) / 2 ** 30;
}

export async function openStartingFirm() {
  const random = seededRandom(0);
  const desk = createMemoryDesk({
    transport: createMemoryHub().transport,
    newDeskId: createIdSource(random),
  });
  const onDisk = await openDesk();
  const session = { ...onDisk.session, deviceId: desk.folder.desk, newId: createIdSource(random) };
  const firm = await openWideFirm(
    {},
    { ...onDisk, open: (options) => desk.openBooks({ session, ...options }) },
  );
  await simulate(firm, firm.books, []);
  await firm.run('saveCounterparty', {
    ...SAMPLE_SUPPLIER,
    id: firm.supplierId,
    iban: SUPPLIER_IBAN,
  });
  await firm.fillTill('3000');
  return { firm, folder: desk.folder };
}

export type StartingFirm = Awaited<ReturnType<typeof openStartingFirm>>;
