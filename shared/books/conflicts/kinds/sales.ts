/** An invoice has left the firm, so no remedy can void it. The user corrects it, and its conflict ends. */
import { sumOf } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import type { Reader } from '../../store/table';
import { readStanding, type Made } from '../made';

export const CORRECT_TO_ZERO = phrase(
  'Dwa stanowiska wystawiły fakturę za to samo. Otwórz zbędną i skoryguj ją do zera, a konflikt zniknie sam.',
  'Two desks each issued an invoice for the same thing. Open the needless one and correct it to zero, and the conflict ends by itself.',
);

export async function isCorrectedToZero(reader: Reader, made: Made): Promise<boolean> {
  const ids = made.standing.followers
    .filter(({ kind }) => kind.endsWith('-correction'))
    .map(({ id }) => id);
  const corrections = await readStanding(reader, ids);
  return (
    corrections.length > 0 &&
    sumOf([made, ...corrections], ({ entry }) => entry.foreign?.gross ?? entry.gross) === 0
  );
}
