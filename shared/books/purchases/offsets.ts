import { mergePostings } from '#shared/domain/ledger/postings';
import { releaseOnOffset } from '#shared/domain/purchases/farmer-vat';
import type { Purchase } from '#shared/domain/purchases/purchase';
import { offsetAgainst, type Allocation } from '#shared/domain/settlements/open-items';
import { balancesOfNew, readBalances } from '../settlements/allocations';
import type { Reader } from '../store/table';
import { readFarmerFamily } from './farmer-family';

/** A reduction first lowers what is still unpaid on the invoice and its other corrections. */
export async function offsetCorrection(
  reader: Reader,
  correction: Purchase,
  earlier: readonly Purchase[],
): Promise<{ purchase: Purchase; offsets: Allocation[] }> {
  const unpaid = await readBalances(
    reader,
    earlier.map(({ id }) => id),
  );
  const offsets = (await balancesOfNew(reader, correction)).flatMap((item) =>
    offsetAgainst(item, unpaid),
  );
  if (correction.procedure !== 'farmer') return { purchase: correction, offsets };
  const released = releaseOnOffset(await readFarmerFamily(reader, correction), offsets, correction);
  const postings = mergePostings([...correction.effects.postings, ...released.postings]);
  const effects = { ...correction.effects, ...released, postings };
  return { purchase: { ...correction, effects }, offsets };
}
