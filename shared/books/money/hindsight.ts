/** A payment never changes, but later documents may say what it was for, or join it to another. */
import { isPresent } from '#shared/core/collections';
import { subtract, sumOf, ZERO } from '#shared/core/money';
import type { DocumentEntry } from '../documents/lists';
import { isVoided, standings } from '../documents/standing';
import type { Reader } from '../store/table';

async function readLater(reader: Reader, { id }: DocumentEntry): Promise<DocumentEntry[]> {
  const ids = ((await reader.get(standings, id))?.followers ?? []).map((follower) => follower.id);
  const later = (await reader.getMany(standings, ids)).filter(isPresent);
  return later.flatMap((standing) => (standing.entry && !isVoided(standing) ? standing.entry : []));
}

async function partsOf(reader: Reader, payment: DocumentEntry): Promise<DocumentEntry[]> {
  const later = await readLater(reader, payment);
  const otherLegId = later.flatMap(({ legIds = [] }) => legIds).find((id) => id !== payment.id);
  const joined = { ...payment, ...(otherLegId && { otherLegId }) };
  const isUnmatched = later.some(({ kind }) => kind === 'unmatching');
  if (!isUnmatched && payment.purpose !== 'unexplained') return [joined];
  const parts = later
    .filter(({ kind }) => kind === 'explanation')
    .map(({ purpose = 'unexplained', party, gross, otherAccount }) => ({
      ...joined,
      purpose,
      party,
      gross,
      otherAccount,
    }));
  const gross = subtract(
    payment.gross,
    sumOf(parts, (part) => part.gross),
  );
  const waiting = {
    ...joined,
    purpose: 'unexplained',
    party: '',
    gross,
    otherAccount: undefined,
  } as const;
  return gross === ZERO && parts.length > 0 ? parts : [...parts, waiting];
}

/**
 * Each payment as it is now understood. One explained in parts, which only a payment in PLN can be,
 * gives an entry for each. Only payments that have later documents cost a read.
 */
export async function withHindsight(
  reader: Reader,
  payments: readonly DocumentEntry[],
): Promise<DocumentEntry[][]> {
  const understood: DocumentEntry[][] = [];
  for (const payment of payments)
    understood.push(payment.followed ? await partsOf(reader, payment) : [payment]);
  return understood;
}
