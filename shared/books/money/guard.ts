/**
 * What no command may do to a till or an account. Money moves by many routes (a payment, "paid
 * now", a statement, a voiding), so the rules are checked on the facts, just before they are kept.
 */
import { groupBy } from '#shared/core/collections';
import { formatDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { formatMoney, HOME_CURRENCY, negate, ZERO } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { at, defineProblems, type Problem } from '#shared/core/result';
import { moneyAccountName, type MoneyAccount } from '#shared/domain/money/money-account';
import { signedAmountOf } from '#shared/domain/money/payment';
import type { Fact } from '#shared/formats/journal/change';
import type { CommandContext } from '../command';
import { documents } from '../documents/documents';
import { cashReportList, valuationList, type DocumentEntry } from '../documents/lists';
import { readRecord } from '../records/records';
import type { Reader } from '../store/table';
import { findShortfall, type DatedAmount } from './balances';
import { readCovering } from './periods';

const problem = defineProblems({
  'till-below-zero': (till: MoneyAccount, { date, amount }: DatedAmount) =>
    phrase(
      `${moneyAccountName(till).pl}: ${formatDate(date)} zabrakłoby ${formatMoney(amount, 'pl', till.currency)}. Najpierw zapisz wcześniejszą wpłatę lub saldo początkowe.`,
      `${moneyAccountName(till).en} would be ${formatMoney(amount, 'en', till.currency)} short on ${formatDate(date)}. First record the earlier receipt or the opening balance.`,
    ),
  'report-closed': ({ number, date }: DocumentEntry) =>
    phrase(
      `Zapisy do ${formatDate(date)} zamyka raport ${number}. Zapisz operację z późniejszą datą albo otwórz ten raport ponownie w zakładce „Raporty”.`,
      `Report ${number} has closed the entries up to ${formatDate(date)}. Record this on a later day, or reopen that report under “Reports”.`,
    ),
  'funds-valued': ({ number, date }: DocumentEntry) =>
    phrase(
      `Różnice kursowe do ${formatDate(date)} policzono już w ${number}. Anuluj ten dokument, a po zmianie policz je ponownie.`,
      `${number} has already booked the exchange differences up to ${formatDate(date)}. Void it, and book them again after the change.`,
    ),
  'till-of-other-desk': (till: MoneyAccount) =>
    phrase(
      `${moneyAccountName(till).pl} należy do innego stanowiska.`,
      `${moneyAccountName(till).en} belongs to another desk.`,
    ),
});

interface Move extends DatedAmount {
  readonly accountId: Id;
  /** FIFO differences change only what the money is worth. */
  readonly isPayment: boolean;
}

async function movesOf(reader: Reader, facts: readonly Fact[]): Promise<Move[]> {
  const moves: Move[] = [];
  for (const fact of facts) {
    if (fact.type !== 'document') continue;
    const { document } = fact;
    const isVoiding = document.kind === 'voiding';
    const moved = isVoiding ? (await reader.get(documents, document.voids.id))?.document : document;
    if (moved?.kind === 'fifo-differences')
      moves.push({
        accountId: moved.account.id,
        date: moved.issueDate,
        amount: ZERO,
        isPayment: false,
      });
    if (!moved || !('moneyAccount' in moved)) continue;
    const amount = signedAmountOf(moved);
    moves.push({
      accountId: moved.moneyAccount.id,
      date: moved.issueDate,
      amount: isVoiding ? negate(amount) : amount,
      isPayment: true,
    });
  }
  return moves;
}

export async function checkOpen(
  reader: Reader,
  { id, currency }: MoneyAccount,
  moves: readonly Pick<Move, 'date' | 'isPayment'>[],
): Promise<Problem | null> {
  const [first = ''] = moves.map(({ date }) => date).sort();
  const report = await readCovering(reader, cashReportList, id, first);
  if (report) return at('date', problem('report-closed', report));
  const mayBeValued = currency !== HOME_CURRENCY && moves.some(({ isPayment }) => isPayment);
  const valuation = mayBeValued && (await readCovering(reader, valuationList, id, first));
  return valuation ? at('date', problem('funds-valued', valuation)) : null;
}

async function checkTill(
  { reader, deviceId }: CommandContext,
  till: MoneyAccount,
  moves: readonly Move[],
): Promise<Problem | null> {
  if (till.deviceId !== deviceId) return problem('till-of-other-desk', till);
  if (moves.every(({ amount }) => amount >= 0)) return null;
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
    const wrong =
      (await checkOpen(reader, account, moves)) ??
      (account.kind === 'cash' && (await checkTill(context, account, moves)));
    if (wrong) return wrong;
  }
  return null;
}
