/** Payments that wait on account 247: what they might be, and booking what they are. */
import type { z } from 'zod';
import { pick } from '#shared/core/collections';
import type { Id } from '#shared/core/ids';
import { HOME_CURRENCY, magnitude, negate, subtract, ZERO, type Amount } from '#shared/core/money';
import { accept, refuse, type Result } from '#shared/core/result';
import { cite } from '#shared/domain/documents/document';
import { signedAmountOf, type Payment } from '#shared/domain/money/payment';
import type { Transfer } from '#shared/domain/statements/bill';
import { settleExplained, type Explanation } from '#shared/domain/statements/explanation';
import { createMatcher } from '#shared/domain/statements/matcher';
import type { Fact } from '#shared/formats/journal/change';
import type { CommandContext, Decision } from '../command';
import { documentFact, findDocument } from '../documents/documents';
import { fieldProblem } from '../fields';
import { offerNumber } from '../money/numbers';
import { allocationFact } from '../settlements/allocations';
import { readRules } from '../settlements/rules';
import type { Reader } from '../store/table';
import { checkChoice, ruleFacts, type CheckedChoice } from './choices';
import type { explanationFields } from './fields';
import { readMatchingBooks } from './matching-books';
import type { MatchedRow } from './preview';
import { importProblem } from './problems';
import { beginSettling } from './settler';
import { waitingPayments } from './waiting';
import { readWaitingPayments, transferOf } from './waiting-payments';

/** Matched against today's books: an invoice entered or a rule learnt since can make one certain. */
export async function matchWaiting(reader: Reader): Promise<MatchedRow[]> {
  const waiting = await readWaitingPayments(reader);
  if (!waiting[0]) return [];
  const matcher = createMatcher(await readMatchingBooks(reader, waiting[0].transfer.date));
  const matches = matcher.matchAll(waiting.map(({ transfer }) => matcher.enquire(transfer)));
  return waiting.map(({ payment, transfer }, index) => ({
    key: payment.id,
    transfer,
    state: matches[index]?.certain ? 'certain' : 'doubtful',
    proposals: matches[index]?.proposals ?? [],
    payment: pick(payment, ['id', 'number']),
  }));
}

interface Asked extends CheckedChoice {
  readonly payment: Payment;
  readonly transfer: Transfer;
}

/** `left` keeps what each payment has unexplained, so one named twice is not explained twice. */
async function check(
  reader: Reader,
  { paymentId, amount: typed, ...choice }: z.output<typeof explanationFields>,
  left: Map<Id, Amount>,
): Promise<Result<Asked>> {
  const found = await findDocument(reader, paymentId, ['payment-in', 'payment-out'], 'paymentId');
  if (!found.ok) return found;
  const payment = found.value;
  const signed = (await reader.get(waitingPayments, paymentId))?.amount ?? ZERO;
  const most = left.get(paymentId) ?? signedAmountOf({ kind: payment.kind, amount: signed });
  const amount = typed ?? most;
  if (most <= 0) return refuse(importProblem('not-waiting'));
  if (amount > most)
    return refuse(importProblem('exceeds-unexplained', most, payment.currency), 'amount');
  // Parts would be rounded apart, and leave a grosz on account 247.
  if (amount < most && payment.currency !== HOME_CURRENCY)
    return refuse(importProblem('currency-in-parts'), 'amount');
  if (choice.purpose === 'unexplained') return refuse(fieldProblem('choice-required'), 'purpose');
  left.set(paymentId, subtract(most, amount));
  const transfer = transferOf(payment, { amount: signed > 0 ? amount : negate(amount) });
  // A part teaches nothing, since the next such transfer would be booked whole.
  const remember = choice.remember && amount === payment.amount;
  const checked = await checkChoice(reader, transfer, { ...choice, remember });
  return checked.ok ? accept({ ...checked.value, payment, transfer }) : checked;
}

export async function explain(
  context: CommandContext,
  inputs: readonly z.output<typeof explanationFields>[],
): Promise<Result<Decision>> {
  const { reader } = context;
  const asked: Asked[] = [];
  const left = new Map<Id, Amount>();
  for (const input of inputs) {
    const checked = await check(reader, input, left);
    if (!checked.ok) return checked;
    asked.push(checked.value);
  }
  const [from = context.today] = asked.map(({ transfer }) => transfer.date).sort();
  const books = await readMatchingBooks(reader, from);
  const open = new Set(books.bills.map(({ id }) => id));
  if (!asked.every(({ choice }) => choice.billIds.every((id) => open.has(id))))
    return refuse(importProblem('bill-settled'));
  const matcher = createMatcher(books);
  const booked = asked.map((one) => ({
    ...one,
    booking: matcher.choose(matcher.enquire(one.transfer), one.choice),
  }));
  const settler = await beginSettling(
    reader,
    booked.map(({ booking }) => booking),
  );

  const facts: Fact[] = await ruleFacts(
    reader,
    asked.flatMap(({ rule }) => rule ?? []),
  );
  const rules = await readRules(reader);
  let outcome = { id: '', number: '' };
  for (const { payment, transfer, booking } of booked) {
    const prepared = await settler.prepare(booking);
    if (!prepared.ok) return prepared;
    const offered = await offerNumber(
      context,
      'explanation',
      payment.moneyAccount.id,
      payment.issueDate,
    );
    if (!offered.ok) return offered;
    const { identity } = offered.value;
    const { purpose, otherAccount } = booking;
    const content = {
      kind: 'explanation',
      payment: cite(payment),
      direction: transfer.amount > 0 ? 'in' : 'out',
      purpose,
      party: prepared.value.party,
      amount: magnitude(transfer.amount),
      ...pick(payment, ['issueDate', 'currency', 'exchangeRate', 'title']),
      ...(otherAccount && { otherAccount }),
    } as const;
    const settled = settleExplained(identity.id, payment, content, prepared.value.items, rules);
    if (!settled.ok) return settled;
    offered.value.use();
    const { effects, allocations } = settled.value;
    settler.note(effects, allocations);
    const explanation: Explanation = { ...identity, ...content, effects };
    facts.push(
      documentFact(explanation),
      ...[...prepared.value.offsets, ...allocations].map(allocationFact),
    );
    outcome = pick(identity, ['id', 'number']);
  }
  return accept({ facts, outcome: { ...outcome, count: booked.length } });
}
