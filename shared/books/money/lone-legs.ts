/** Finishing a transfer of which the books have one leg, or two that did not find each other. */
import { z } from 'zod';
import type { Id } from '#shared/core/ids';
import { HOME_CURRENCY, type Amount } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse, type Result } from '#shared/core/result';
import { toHome } from '#shared/domain/currencies/exchange';
import type { Citation } from '#shared/domain/documents/base';
import { doubtDate } from '#shared/domain/documents/dates';
import { cite } from '#shared/domain/documents/document';
import type { Payment } from '#shared/domain/money/payment';
import type { Fact } from '#shared/formats/journal/change';
import { defineCommand, type CommandContext } from '../command';
import { readCompany } from '../company/company';
import { decideVoiding } from '../documents/commands';
import { findDocument } from '../documents/documents';
import * as fields from '../fields';
import { findRecord } from '../records/lookup';
import type { Reader } from '../store/table';
import { issuePayment } from './issue-payment';
import { readLoneLegs } from './legs';
import { legTerms, transferProblem } from './own-transfers';

const problem = defineProblems({
  'not-in-transit': () =>
    phrase(
      'Ta płatność nie czeka już na drugą stronę.',
      'This payment no longer waits for its other leg.',
    ),
  'not-an-exchange': () =>
    phrase(
      'Połączyć można wypłatę i wpłatę w różnych walutach. W jednej walucie równe kwoty łączą się same.',
      'A payout and a receipt in different currencies can be joined. In one currency, equal amounts pair by themselves.',
    ),
});

const REASON = 'Wymiana walut po kursie faktycznie zastosowanym';

async function findLoneLeg(reader: Reader, id: Id, field: string): Promise<Result<Payment>> {
  const found = await findDocument(reader, id, ['payment-in', 'payment-out'], field);
  if (!found.ok) return found;
  const isLone = (await readLoneLegs(reader)).some((leg) => leg.id === id);
  return isLone ? found : refuse(problem('not-in-transit'), field);
}

const worthOf = ({ amount, exchangeRate }: Payment): Amount => toHome(amount, exchangeRate);

type Issued = Awaited<ReturnType<typeof issuePayment>>;

/** A leg in a currency was booked at NBP's rate. It is voided, and entered again at its real worth. */
async function rebook(
  context: CommandContext,
  leg: Payment,
  home: Amount,
  otherLeg?: Citation,
): Promise<Issued> {
  const account = await findRecord(
    context.reader,
    'moneyAccount',
    leg.moneyAccount.id,
    'paymentId',
  );
  if (!account.ok) return account;
  const voided = await decideVoiding(context, leg, REASON);
  if (!voided.ok) return voided;
  const { kind, issueDate: date, amount, title, bankEntry, exchangeRate } = leg;
  const terms = legTerms(kind, account.value, { date, amount, home, title }, exchangeRate);
  const kept = { ...(bankEntry && { bankEntry }), ...(otherLeg && { otherLeg }) };
  const issued = await issuePayment(context, { ...terms, ...kept }, account.value, []);
  if (!issued.ok) return issued;
  return accept({ ...issued.value, facts: [...voided.value.facts, ...issued.value.facts] });
}

function decided(
  { id, number }: Payment,
  facts: Fact[],
): { facts: Fact[]; outcome: { id: Id; number: string } } {
  return { facts, outcome: { id, number } };
}

/** Records the missing leg, on either side. */
export const completeTransfer = defineCommand({
  right: 'pay',
  input: z.object({
    paymentId: fields.reference,
    moneyAccountId: fields.reference,
    date: fields.date,
    /** Only if the account is in another currency. */
    amount: fields.optionalPositiveAmount,
  }),
  async decide(context, { paymentId, moneyAccountId, date, ...input }) {
    const { reader, today } = context;
    const found = await findLoneLeg(reader, paymentId, 'paymentId');
    if (!found.ok) return found;
    const account = await findRecord(reader, 'moneyAccount', moneyAccountId, 'moneyAccountId');
    if (!account.ok) return account;
    const leg = found.value;
    const arrives = leg.kind === 'payment-out';
    if (leg.moneyAccount.id === moneyAccountId)
      return refuse(transferProblem('same-account'), 'moneyAccountId');
    if (arrives ? date < leg.issueDate : date > leg.issueDate)
      return refuse(transferProblem('arrives-before-sent'), 'date');
    const amount = account.value.currency === leg.currency ? leg.amount : input.amount;
    if (amount === undefined) return refuse(fields.fieldProblem('required'), 'amount');

    const home = account.value.currency === HOME_CURRENCY ? amount : worthOf(leg);
    const first =
      home === worthOf(leg)
        ? accept({ payment: leg, facts: [] })
        : await rebook(context, leg, home);
    if (!first.ok) return first;
    const kind = arrives ? 'payment-in' : 'payment-out';
    const terms = legTerms(
      kind,
      account.value,
      { date, amount, home, title: leg.title },
      leg.exchangeRate,
    );
    const second = await issuePayment(
      context,
      { ...terms, otherLeg: cite(first.value.payment) },
      account.value,
      [],
    );
    if (!second.ok) return second;
    return accept({
      ...decided(second.value.payment, [...first.value.facts, ...second.value.facts]),
      warnings: doubtDate('date', date, (await readCompany(reader)).startDate, today),
    });
  },
});

/** Makes one exchange of two legs in different currencies, as two statements bring them. */
export const joinTransferLegs = defineCommand({
  right: 'pay',
  input: z.object({ paymentId: fields.reference, otherPaymentId: fields.reference }),
  async decide(context, { paymentId, otherPaymentId }) {
    const first = await findLoneLeg(context.reader, paymentId, 'paymentId');
    if (!first.ok) return first;
    const second = await findLoneLeg(context.reader, otherPaymentId, 'otherPaymentId');
    if (!second.ok) return second;
    const [one, other] = [first.value, second.value];
    if (one.kind === other.kind || one.currency === other.currency)
      return refuse(problem('not-an-exchange'));
    // The side in PLN fixes the worth of both. With none, the currency that was sold does.
    const fixesWorth =
      one.currency === HOME_CURRENCY ||
      (other.currency !== HOME_CURRENCY && one.kind === 'payment-out');
    const [kept, changed] = fixesWorth ? [one, other] : [other, one];
    const issued = await rebook(context, changed, worthOf(kept), cite(kept));
    return issued.ok ? accept(decided(issued.value.payment, issued.value.facts)) : issued;
  },
});
