/**
 * Cash taken on receipts reaches the drawer's cash account in lumps: with the daily report, at the
 * end of a shift, or when a payout needs it. Until then it is in the drawer but not yet booked.
 */
import { addDays, laterOf, type CalendarDate } from '#shared/core/dates';
import type { Id } from '#shared/core/ids';
import { add, HOME_CURRENCY, magnitude, subtract, sumOf, ZERO } from '#shared/core/money';
import type { Amount } from '#shared/core/money';
import { accept, refuse, type Result } from '#shared/core/result';
import type { Citation } from '#shared/domain/documents/base';
import type { Payment, PaymentPurpose } from '#shared/domain/money/payment';
import type { Till } from '#shared/domain/till/till';
import type { Fact } from '#shared/formats/journal/change';
import type { CommandContext } from '../command';
import { dailyReportList, paymentList, receiptList, tillReturnList } from '../documents/lists';
import { movementIn } from '../money/account-sums';
import { findShortfall, type DatedAmount } from '../money/balances';
import { issuePayment } from '../money/issue-payment';
import { readLastReport } from '../money/periods';
import { findRecord } from '../records/lookup';
import type { Reader } from '../store/table';
import { amountIn, readTotals } from '../store/totals';
import { tillProblem } from './problems';

export interface Drawer {
  /** The balance of its cash account, and how many entries that has. */
  readonly booked: Amount;
  readonly entries: number;
  readonly unbooked: Amount;
  /** What a count should find. */
  readonly expected: Amount;
}

export async function readDrawer(reader: Reader, { id, moneyAccountId }: Till): Promise<Drawer> {
  const [payments, ...lists] = await Promise.all([
    readTotals(reader, paymentList.name),
    readTotals(reader, receiptList.name),
    readTotals(reader, dailyReportList.name),
    readTotals(reader, tillReturnList.name),
  ]);
  const { count: entries, balance } = movementIn(payments, moneyAccountId);
  const taken = sumOf(lists, (sums) => amountIn(sums, `drawer ${id}`));
  const unbooked = subtract(taken, amountIn(payments, `takings ${moneyAccountId}`));
  return { booked: balance.amount, entries, unbooked, expected: add(balance.amount, unbooked) };
}

/** The day itself or, if a cash report has closed it, the first that is open. */
async function readOpenDay(
  reader: Reader,
  accountId: Id,
  date: CalendarDate,
): Promise<CalendarDate> {
  const closed = await readLastReport(reader, accountId);
  return closed ? laterOf(date, addDays(closed.date, 1)) : date;
}

export interface Slip {
  readonly date: CalendarDate;
  /** Negative pays out. */
  readonly amount: Amount;
  readonly purpose: PaymentPurpose;
  readonly title: string;
  readonly person?: string;
  readonly otherLeg?: Citation;
}

/** A KP or KW of one of this desk's cash accounts, on an open day. None for nothing. */
export async function issueSlip(
  context: CommandContext,
  accountId: Id,
  { date, amount, person, ...slip }: Slip,
): Promise<Result<{ payment: Payment | null; facts: Fact[] }>> {
  if (amount === 0) return accept({ payment: null, facts: [] });
  const account = await findRecord(context.reader, 'moneyAccount', accountId, 'tillId');
  if (!account.ok) return account;
  if (account.value.deviceId !== context.deviceId)
    return refuse(tillProblem('till-elsewhere', account.value.name));
  const terms = {
    ...slip,
    ...(person && { person }),
    kind: amount > 0 ? 'payment-in' : 'payment-out',
    party: null,
    issueDate: await readOpenDay(context.reader, accountId, date),
    amount: magnitude(amount),
    currency: HOME_CURRENCY,
    exchangeRate: null,
  } as const;
  return issuePayment(context, terms, account.value, []);
}

export async function issueSlips(
  context: CommandContext,
  accountId: Id,
  slips: readonly Slip[],
): Promise<Result<Fact[]>> {
  const facts: Fact[] = [];
  for (const slip of slips) {
    const issued = await issueSlip(context, accountId, slip);
    if (!issued.ok) return issued;
    facts.push(...issued.value.facts);
  }
  return accept(facts);
}

/** The slip's facts, or none if it would be refused. */
export async function issueSlipIfPossible(
  context: CommandContext,
  accountId: Id,
  slip: Slip,
): Promise<Fact[]> {
  const { reader } = context;
  const date = await readOpenDay(reader, accountId, slip.date);
  if (slip.amount < 0 && (await findShortfall(reader, accountId, [{ ...slip, date }]))) return [];
  const issued = await issueSlip(context, accountId, slip);
  return issued.ok ? issued.value.facts : [];
}

export function takingsSlip(date: CalendarDate, amount: Amount, about: string): Slip {
  return { date, amount, purpose: 'cash-takings', title: `Utarg, ${about}` };
}

/**
 * How much a payout would leave a cash account short, on its own day or a later one. The takings
 * that a drawer has not booked yet count as being there.
 */
export async function readLack(
  reader: Reader,
  accountId: Id,
  payout: DatedAmount,
  { unbooked }: Pick<Drawer, 'unbooked'> = { unbooked: ZERO },
): Promise<Amount> {
  const date = await readOpenDay(reader, accountId, payout.date);
  const amount = add(payout.amount, unbooked);
  return (await findShortfall(reader, accountId, [{ date, amount }]))?.amount ?? ZERO;
}

/** The takings so far, if the cash account cannot bear a payout without them. */
export async function readTakingsBefore(reader: Reader, payout: Slip, till: Till): Promise<Slip[]> {
  if ((await readLack(reader, till.moneyAccountId, payout)) === 0) return [];
  const { unbooked } = await readDrawer(reader, till);
  return unbooked > 0 ? [takingsSlip(payout.date, unbooked, till.name)] : [];
}
