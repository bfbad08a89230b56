import { negate, subtract, sumOf } from '#shared/core/money';
import { mergePostings } from '#shared/domain/ledger/postings';
import { invoicedAccount } from '#shared/domain/money/money-account';
import { releaseOnOffset } from '#shared/domain/purchases/farmer-vat';
import type { Purchase } from '#shared/domain/purchases/purchase';
import { offsetAgainst, type Allocation } from '#shared/domain/settlements/open-items';
import { sumTotals } from '#shared/domain/vat/calculator';
import { readRecords } from '../records/records';
import { balancesOfNew, readBalances } from '../settlements/allocations';
import type { Reader } from '../store/table';
import { readFarmerFamily } from './farmer-family';

async function withRefund(
  reader: Reader,
  correction: Purchase,
  offsets: readonly Allocation[],
): Promise<Purchase> {
  const offset = sumOf(offsets, ({ amount, foreign }) => foreign ?? amount);
  const amount = subtract(negate(sumTotals(correction.totals).gross), offset);
  if (!correction.issuer || amount <= 0) return correction;
  const accounts = await readRecords(reader, 'moneyAccount');
  const { iban = '', swift = '' } = invoicedAccount(accounts, correction.currency) ?? {};
  return { ...correction, refund: { amount, iban, swift } };
}

/** A reduction first lowers what is still unpaid on the invoice and its other corrections. */
export async function offsetCorrection(
  reader: Reader,
  issued: Purchase,
  earlier: readonly Purchase[],
): Promise<{ purchase: Purchase; offsets: Allocation[] }> {
  const unpaid = await readBalances(
    reader,
    earlier.map(({ id }) => id),
  );
  const offsets = (await balancesOfNew(reader, issued)).flatMap((item) =>
    offsetAgainst(item, unpaid),
  );
  const correction = await withRefund(reader, issued, offsets);
  if (correction.procedure !== 'farmer') return { purchase: correction, offsets };
  const released = releaseOnOffset(await readFarmerFamily(reader, correction), offsets, {
    number: correction.supplierNumber,
    vatDate: correction.vatDate,
  });
  const postings = mergePostings([...correction.effects.postings, ...released.postings]);
  const effects = { ...correction.effects, ...released, postings };
  return { purchase: { ...correction, effects }, offsets };
}
