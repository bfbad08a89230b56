/** Finishing a transfer of which the books have one leg, or two that did not find each other. */
import { z } from 'zod';
import type { Id } from '#shared/core/ids';
import { HOME_CURRENCY, magnitude } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse, type Result } from '#shared/core/result';
import { doubtDate } from '#shared/domain/documents/dates';
import { laterOf } from '#shared/core/dates';
import type { CurrencyExchange, ExchangeLeg, Leg } from '#shared/domain/money/transit';
import { defineCommand } from '../command';
import { readCompany } from '../company/company';
import { documentFact } from '../documents/documents';
import * as fields from '../fields';
import { takeNumber } from '../numbering/counters';
import { findRecord } from '../records/lookup';
import { checkNotValued } from './guard';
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

function findLeg(legs: readonly Leg[], id: Id, field: string): Result<Leg> {
  const leg = legs.find((one) => one.id === id);
  return leg ? accept(leg) : refuse(problem('not-in-transit'), field);
}

function exchangeLegOf({ id, number, date, accountId, currency, amount, home }: Leg): ExchangeLeg {
  const document = { id, number, issueDate: date };
  return { document, accountId, currency, amount: magnitude(amount), home: magnitude(home) };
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
    const found = findLeg(await readLoneLegs(reader), paymentId, 'paymentId');
    if (!found.ok) return found;
    const account = await findRecord(reader, 'moneyAccount', moneyAccountId, 'moneyAccountId');
    if (!account.ok) return account;
    const leg = found.value;
    const arrives = leg.amount < 0;
    if (leg.accountId === moneyAccountId)
      return refuse(transferProblem('same-account'), 'moneyAccountId');
    if (arrives ? date < leg.date : date > leg.date)
      return refuse(transferProblem('arrives-before-sent'), 'date');
    const first = exchangeLegOf(leg);
    const amount = account.value.currency === leg.currency ? first.amount : input.amount;
    if (amount === undefined) return refuse(fields.fieldProblem('required'), 'amount');
    const valued =
      leg.currency !== HOME_CURRENCY && (await checkNotValued(reader, leg.accountId, leg.date));
    if (valued) return refuse(valued);

    const home = account.value.currency === HOME_CURRENCY ? amount : first.home;
    const kind = arrives ? 'payment-in' : 'payment-out';
    const terms = legTerms(kind, account.value, { date, amount, home, title: leg.title });
    const issued = await issuePayment(
      context,
      { ...terms, otherLeg: first.document },
      account.value,
      [],
    );
    if (!issued.ok) return issued;
    const { payment, facts } = issued.value;
    return accept({
      facts,
      outcome: { id: payment.id, number: payment.number },
      warnings: doubtDate('date', date, (await readCompany(reader)).startDate, today),
    });
  },
});

/** Makes one exchange of two legs in different currencies, as two statements bring them. */
export const joinTransferLegs = defineCommand({
  right: 'pay',
  input: z.object({ paymentId: fields.reference, otherPaymentId: fields.reference }),
  async decide(context, { paymentId, otherPaymentId }) {
    const legs = await readLoneLegs(context.reader);
    const first = findLeg(legs, paymentId, 'paymentId');
    if (!first.ok) return first;
    const second = findLeg(legs, otherPaymentId, 'otherPaymentId');
    if (!second.ok) return second;
    const [sent, received] =
      first.value.amount < 0 ? [first.value, second.value] : [second.value, first.value];
    if (sent.amount > 0 || received.amount < 0 || sent.currency === received.currency)
      return refuse(problem('not-an-exchange'));
    const issueDate = laterOf(sent.date, received.date);
    const numbered = await takeNumber(context, 'currency-exchange', issueDate);
    if (!numbered.ok) return numbered;
    const exchange: CurrencyExchange = {
      ...numbered.value.identity,
      kind: 'currency-exchange',
      issueDate,
      currency: HOME_CURRENCY,
      party: null,
      legs: [exchangeLegOf(sent), exchangeLegOf(received)],
      effects: { vatRows: [], postings: [], openItems: [] },
    };
    return accept({
      facts: [documentFact(exchange)],
      outcome: { id: exchange.id, number: exchange.number },
    });
  },
});
