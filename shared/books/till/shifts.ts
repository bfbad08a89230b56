/** A shift begins and ends with a count of the drawer. What a count finds, the books follow. */
import { z } from 'zod';
import {
  formatMoney,
  HOME_CURRENCY,
  negate,
  subtract,
  sumOf,
  type Amount,
} from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, asWarning, defineProblems, problemIf, refuse } from '#shared/core/result';
import type { Result } from '#shared/core/result';
import { dateProblem } from '#shared/domain/documents/dates';
import { cite } from '#shared/domain/documents/document';
import { totalsOfReceipts } from '#shared/domain/till/daily-report';
import type { ShiftClosing, ShiftOpening, ShiftSummary } from '#shared/domain/till/documents';
import { mergeTenders, takingsOf } from '#shared/domain/till/takings';
import type { Till } from '#shared/domain/till/till';
import { defineCommand, type CommandContext, type Decision } from '../command';
import { documentFact, documents } from '../documents/documents';
import { paymentList, receiptList, tillReturnList, type DocumentEntry } from '../documents/lists';
import * as fields from '../fields';
import { citeEntry } from '../money/periods';
import type { Daybook } from '../store/daybook';
import { readEntries } from '../store/daybook-reading';
import type { Reader } from '../store/table';
import { readReceipts } from './daily-reports';
import { issueSlips, readDrawer, takingsSlip, type Slip } from './drawer';
import { beginTillNumbers } from './numbers';
import { tillProblem } from './problems';
import { readTillState } from './state';
import { findOwnTill } from './tills';

const problem = defineProblems({
  'shift-already-open': () =>
    phrase(
      'Zmiana jest już otwarta. Najpierw ją zamknij.',
      'A shift is already open. Close it first.',
    ),
  'cash-surplus': (amount: Amount) =>
    phrase(
      `W szufladzie jest o ${formatMoney(amount, 'pl')} więcej niż w księgach. Nadwyżka zostanie zaksięgowana jako przychód. Jeśli to niezapisana wpłata, najpierw ją zapisz.`,
      `The drawer holds ${formatMoney(amount, 'en')} more than the books. The surplus will be booked as income. If it is cash that was paid in, record that first.`,
    ),
  'cash-shortage': (amount: Amount) =>
    phrase(
      `W szufladzie brakuje ${formatMoney(amount, 'pl')}. Niedobór zostanie zaksięgowany jako koszt. Jeśli to niezapisana wypłata, najpierw ją zapisz.`,
      `The drawer is ${formatMoney(amount, 'en')} short. The shortage will be booked as a cost. If it is cash that was paid out, record that first.`,
    ),
  'float-opens-account': (amount: Amount) =>
    phrase(
      `Ta szuflada nie ma jeszcze zapisów, więc ${formatMoney(amount, 'pl')} będzie jej saldem początkowym. Jeśli pieniądze pochodzą z innej kasy firmy, zapisz najpierw wpłatę do szuflady.`,
      `This drawer has no entries yet, so ${formatMoney(amount, 'en')} will be its opening balance. If the money comes from another of the firm’s cash accounts, record it as cash paid in first.`,
    ),
});

export async function readOpenShift(
  reader: Reader,
  tillId: string,
): Promise<{ opening: ShiftOpening; order: number } | null> {
  const { shift } = await readTillState(reader, tillId);
  const opening = shift && (await reader.get(documents, shift.id))?.document;
  return shift && opening?.kind === 'shift-opening' ? { opening, order: shift.order } : null;
}

export async function readShiftSummary(reader: Reader, till: Till): Promise<ShiftSummary | null> {
  const shift = await readOpenShift(reader, till.id);
  if (!shift) return null;
  const { opening } = shift;
  const since = async (list: Daybook<DocumentEntry>): Promise<DocumentEntry[]> =>
    readEntries(reader, list, {
      from: opening.issueDate,
      test: (entry) =>
        entry.order > shift.order &&
        !entry.voided &&
        (entry.till?.id === till.id || entry.moneyAccountId === till.moneyAccountId),
    });
  const ids = (await since(receiptList)).map(({ id }) => id);
  const receipts = await readReceipts(reader, ids);
  const { deposits, tenders } = takingsOf(receipts);
  const refunds = (await since(tillReturnList)).flatMap((entry) => entry.till?.tenders ?? []);
  const invoiced = receipts.flatMap(({ invoice }) => invoice?.totals ?? []);
  return {
    opening: { ...cite(opening), cashier: opening.cashier, counted: opening.counted },
    receiptCount: receipts.length,
    totals: totalsOfReceipts(receipts),
    invoicedGross: sumOf(invoiced, ({ gross }) => gross),
    deposits,
    tenders,
    refunds: mergeTenders(refunds.map((one) => ({ ...one, amount: negate(one.amount) }))),
    moves: (await since(paymentList))
      .filter(({ purpose }) => purpose !== 'cash-takings')
      .map((entry) => ({
        document: citeEntry(entry),
        title: entry.note ?? '',
        amount: entry.gross,
      })),
  };
}

const countFields = z.object({
  tillId: fields.reference,
  counted: fields.optionalAmount,
  note: fields.optionalText(256),
  /** Left out, today. */
  date: fields.optionalDate,
});

async function decideCount(
  context: CommandContext,
  { tillId, counted, note, ...input }: z.output<typeof countFields>,
  closes: boolean,
): Promise<Result<Decision>> {
  const { reader, today, actor } = context;
  const date = input.date ?? today;
  if (date > today) return refuse(dateProblem('date-in-future', date), 'date');
  const found = await findOwnTill(context, tillId);
  if (!found.ok) return found;
  const till = found.value;
  if (counted === null) return refuse(fields.fieldProblem('required'), 'counted');
  const summary = await readShiftSummary(reader, till);
  if (closes && !summary) return refuse(tillProblem('no-open-shift'));
  if (summary && input.date && date < summary.opening.issueDate)
    return refuse(dateProblem('ends-before-start'), 'date');
  if (!closes && summary) return refuse(problem('shift-already-open'));

  const { expected, unbooked, entries } = await readDrawer(reader, till);
  // A drawer's first count differs from nothing: it is the opening balance.
  const isFirst = !closes && entries === 0 && expected === 0;
  const numbers = await beginTillNumbers(context, till);
  const count = {
    ...(await numbers.take('shift', date)),
    issueDate: date,
    currency: HOME_CURRENCY,
    party: null,
    till: { id: till.id, name: till.name },
    cashier: actor.name,
    expected: isFirst ? counted : expected,
    counted,
    note,
    effects: { vatRows: [], postings: [], openItems: [] },
  };
  const document: ShiftOpening | ShiftClosing = summary
    ? { kind: 'shift-closing', ...count, ...summary }
    : { kind: 'shift-opening', ...count };
  const amount = subtract(counted, expected);
  const [purpose, title, code] = isFirst
    ? (['opening-balance', 'Saldo początkowe', 'float-opens-account'] as const)
    : amount > 0
      ? (['other-income', 'Nadwyżka w kasie', 'cash-surplus'] as const)
      : (['other-cost', 'Niedobór w kasie', 'cash-shortage'] as const);
  const difference: Slip = { date, amount, purpose, title: `${title}, ${count.number}` };
  const slips = await issueSlips(context, till.moneyAccountId, [
    takingsSlip(date, unbooked, count.number),
    { ...difference, person: actor.name },
  ]);
  if (!slips.ok) return slips;
  return accept({
    facts: [...numbers.facts, documentFact(document), ...slips.value],
    outcome: { id: count.id, number: count.number },
    warnings: problemIf(amount !== 0, 'counted', () =>
      asWarning(problem(code, amount > 0 ? amount : negate(amount))),
    ),
  });
}

export const openShift = defineCommand({
  right: 'till',
  input: countFields,
  decide: (context, input) => decideCount(context, input, false),
});

export const closeShift = defineCommand({
  right: 'till',
  input: countFields,
  decide: (context, input) => decideCount(context, input, true),
});
