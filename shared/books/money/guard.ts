/**
 * What no command may do to a till or an account. Money moves by many routes (a payment, "paid
 * now", a statement, a voiding), so the rules are checked on the facts, just before they are kept.
 */
import { groupBy } from '#shared/core/collections';
import { formatDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { formatMoney, negate } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { at, defineProblems, type Problem } from '#shared/core/result';
import { moneyAccountName, type MoneyAccount } from '#shared/domain/money/money-account';
import { signedAmountOf } from '#shared/domain/money/payment';
import type { Fact } from '#shared/formats/journal/change';
import type { CommandContext } from '../command';
import { documents } from '../documents/documents';
import { readRecord } from '../records/records';
import type { Reader } from '../store/table';
import { findShortfall, type DatedAmount } from './balances';

const problem = defineProblems({
  'till-below-zero': (till: MoneyAccount, { date, amount }: DatedAmount) =>
    phrase(
      `${moneyAccountName(till).pl}: ${formatDate(date)} zabrakłoby ${formatMoney(amount, 'pl', till.currency)}. Najpierw zapisz wcześniejszą wpłatę lub saldo początkowe.`,
      `${moneyAccountName(till).en} would be ${formatMoney(amount, 'en', till.currency)} short on ${formatDate(date)}. First record the earlier receipt or the opening balance.`,
    ),
  'till-of-other-desk': (till: MoneyAccount) =>
    phrase(
      `${moneyAccountName(till).pl} należy do innego stanowiska.`,
      `${moneyAccountName(till).en} belongs to another desk.`,
    ),
});

interface Move extends DatedAmount {
  readonly accountId: Id;
}

async function movesOf(reader: Reader, facts: readonly Fact[]): Promise<Move[]> {
  const moves: Move[] = [];
  for (const fact of facts) {
    if (fact.type !== 'document') continue;
    const { document } = fact;
    const isVoiding = document.kind === 'voiding';
    const moved = isVoiding ? (await reader.get(documents, document.voids.id))?.document : document;
    if (!moved || !('moneyAccount' in moved)) continue;
    const amount = signedAmountOf(moved);
    moves.push({
      accountId: moved.moneyAccount.id,
      date: moved.issueDate,
      amount: isVoiding ? negate(amount) : amount,
    });
  }
  return moves;
}

async function checkTill(
  { reader, deviceId }: CommandContext,
  till: MoneyAccount,
  moves: readonly Move[],
): Promise<Problem | null> {
  if (till.deviceId !== deviceId) return problem('till-of-other-desk', till);
  if (moves.every(({ amount }) => amount > 0)) return null;
  const shortfall = await findShortfall(reader, till.id, moves);
  return shortfall && at('amount', problem('till-below-zero', till, shortfall));
}

/** Facts that move no money cost no reads. */
export async function guardMoney(
  context: CommandContext,
  facts: readonly Fact[],
): Promise<Problem | null> {
  const { reader } = context;
  for (const [id, moves] of groupBy(await movesOf(reader, facts), (move) => move.accountId)) {
    const account = await readRecord(reader, 'moneyAccount', id);
    // An account made by these same facts has no history to go against.
    if (!account) continue;
    const wrong = account.kind === 'cash' && (await checkTill(context, account, moves));
    if (wrong) return wrong;
  }
  return null;
}
