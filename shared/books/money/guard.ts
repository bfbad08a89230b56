/**
 * What no command may do to a till or an account. Money moves by many routes (a payment, "paid
 * now", a statement, a voiding), so the rules are checked on the facts, just before they are kept.
 */
import { groupBy } from '#shared/core/collections';
import { formatDate, type CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { formatMoney, HOME_CURRENCY, negate, ZERO } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { at, defineProblems, type Problem } from '#shared/core/result';
import type { BookDocument } from '#shared/domain/documents/document';
import { moneyAccountName, type MoneyAccount } from '#shared/domain/money/money-account';
import { signedAmountOf } from '#shared/domain/money/payment';
import type { Fact } from '#shared/formats/journal/change';
import type { CommandContext } from '../command';
import { isOnItsWay } from '../desks/holding';
import { documents } from '../documents/documents';
import { cashReportList, valuationList, type DocumentEntry } from '../documents/lists';
import { numberingProblem } from '../numbering/counters';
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
      `${moneyAccountName(till).pl} należy do innego stanowiska, więc tylko tam można dodawać i anulować jej zapisy.`,
      `${moneyAccountName(till).en} belongs to another desk, so only there can its entries be added or voided.`,
    ),
});

interface Move extends DatedAmount {
  readonly accountId: Id;
  /** FIFO differences change only what the money is worth. */
  readonly isPayment: boolean;
}

interface Change {
  readonly document: BookDocument;
  readonly isVoided: boolean;
}

/** The documents that the facts add or void. */
async function changesIn(reader: Reader, facts: readonly Fact[]): Promise<Change[]> {
  const changes: Change[] = [];
  for (const fact of facts) {
    if (fact.type !== 'document') continue;
    const { document } = fact;
    const voided = document.kind === 'voiding' && (await reader.get(documents, document.voids.id));
    changes.push(
      voided ? { document: voided.document, isVoided: true } : { document, isVoided: false },
    );
  }
  return changes;
}

function movesOf({ document, isVoided }: Change): Move[] {
  const { issueDate: date } = document;
  if (document.kind === 'fifo-differences')
    return [{ accountId: document.account.id, date, amount: ZERO, isPayment: false }];
  if (!('moneyAccount' in document)) return [];
  const signed = signedAmountOf(document);
  const amount = isVoided ? negate(signed) : signed;
  return [{ accountId: document.moneyAccount.id, date, amount, isPayment: true }];
}

export async function checkNotValued(
  reader: Reader,
  accountId: Id,
  date: CalendarDate,
): Promise<Problem | null> {
  const valuation = await readCovering(reader, valuationList, accountId, date);
  return valuation ? at('date', problem('funds-valued', valuation)) : null;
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
  return mayBeValued ? checkNotValued(reader, id, first) : null;
}

async function checkTill(
  { reader, deviceId }: CommandContext,
  till: MoneyAccount,
  moves: readonly Move[],
  mayOverdraw: boolean,
): Promise<Problem | null> {
  if (till.deviceId !== deviceId) return problem('till-of-other-desk', till);
  if (await isOnItsWay(reader, till)) return numberingProblem('hand-over-under-way');
  if (mayOverdraw || moves.every(({ amount }) => amount >= 0)) return null;
  const shortfall = await findShortfall(reader, till.id, moves);
  return shortfall && at('amount', problem('till-below-zero', till, shortfall));
}

/** Facts that move no money cost no reads. */
export async function guardMoney(
  context: CommandContext,
  facts: readonly Fact[],
  mayOverdraw = false,
): Promise<Problem | null> {
  const { reader } = context;
  const changes = await changesIn(reader, facts);
  for (const leg of changes.flatMap(({ document }) => ('legs' in document ? document.legs : []))) {
    const valued = await checkNotValued(reader, leg.accountId, leg.document.issueDate);
    if (valued) return valued;
  }
  for (const [id, moves] of groupBy(changes.flatMap(movesOf), (move) => move.accountId)) {
    const account = await readRecord(reader, 'moneyAccount', id);
    // An account made by these same facts has no history to go against.
    if (!account) continue;
    const wrong =
      (await checkOpen(reader, account, moves)) ??
      (account.kind === 'cash' && (await checkTill(context, account, moves, mayOverdraw)));
    if (wrong) return wrong;
  }
  return null;
}
