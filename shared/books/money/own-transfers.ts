/**
 * Moving money between the firm's own tills and accounts. Both legs are worth the same in PLN, so
 * cash in transit clears. An exchange is therefore booked at the rate actually obtained.
 */
import { z } from 'zod';
import type { CalendarDate } from '#shared/core/dates';
import { HOME_CURRENCY, MAXIMUM_AMOUNT, type Amount } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse, type Result } from '#shared/core/result';
import { exchangeProblem, toHome, type ExchangeRate } from '#shared/domain/currencies/exchange';
import { doubtDate } from '#shared/domain/documents/dates';
import { cite } from '#shared/domain/documents/document';
import { moneyAccountName, type MoneyAccount } from '#shared/domain/money/money-account';
import { actualRate } from '#shared/domain/money/transit';
import { defineCommand } from '../command';
import { readCompany } from '../company/company';
import { exchangeRate } from '../currencies/fields';
import * as fields from '../fields';
import { findRecord } from '../records/lookup';
import { issuePayment, type PaymentTerms } from './issue-payment';
import { doubtOpening } from './opening';

export const transferProblem = defineProblems({
  'same-account': () =>
    phrase(
      'Wybierz inną kasę lub rachunek niż po drugiej stronie.',
      'Choose another till or account than on the other side.',
    ),
  'arrives-before-sent': () =>
    phrase('Pieniądze nie mogą dotrzeć, zanim wyjdą.', 'Money cannot arrive before it leaves.'),
  'transfer-worth-nothing': () =>
    phrase(
      'Sprawdź kwotę i kurs: w złotych nie da się tego zapisać.',
      'Check the amount and the rate: this cannot be booked in PLN.',
    ),
});

/** The terms of a leg that is worth exactly `home`. A rate that gives that worth is kept. */
export function legTerms(
  kind: PaymentTerms['kind'],
  { currency }: MoneyAccount,
  leg: { date: CalendarDate; amount: Amount; home: Amount; title: string },
  rate: ExchangeRate | null = null,
): PaymentTerms {
  const { date, amount, home, title } = leg;
  const fitting = rate && toHome(amount, rate) === home ? rate : actualRate(amount, home, date);
  return {
    kind,
    purpose: 'own-transfer',
    party: null,
    issueDate: date,
    amount,
    currency,
    exchangeRate: currency === HOME_CURRENCY ? null : fitting,
    title,
  };
}

function worthOf(
  sides: readonly (readonly [MoneyAccount, Amount])[],
  rate: ExchangeRate | null,
): Result<Amount> {
  const inHome = sides.find(([account]) => account.currency === HOME_CURRENCY);
  const [account, amount] = inHome ?? sides[0] ?? [];
  if (inHome) return accept(inHome[1]);
  if (!rate || !amount)
    return refuse(
      exchangeProblem('exchange-rate-missing', account?.currency ?? ''),
      'exchangeRate.value',
    );
  const home = toHome(amount, rate);
  return home > 0 && home <= MAXIMUM_AMOUNT
    ? accept(home)
    : refuse(transferProblem('transfer-worth-nothing'), 'amount');
}

export const moveMoney = defineCommand({
  right: 'pay',
  input: z.object({
    fromAccountId: fields.reference,
    toAccountId: fields.reference,
    date: fields.date,
    amount: fields.positiveAmount,
    /** Left out, the day that it was sent. */
    arrivalDate: fields.optionalDate,
    /** Only the payout is recorded. The receipt follows by hand or with a statement. */
    isUnderWay: fields.flag,
    /** Only between different currencies. */
    receivedAmount: fields.optionalPositiveAmount,
    /** Of the currency sent, where neither side is in PLN. */
    exchangeRate,
    title: fields.optionalText(256),
  }),
  async decide(context, { date, amount, isUnderWay, ...input }) {
    const { reader, today } = context;
    const from = await findRecord(reader, 'moneyAccount', input.fromAccountId, 'fromAccountId');
    if (!from.ok) return from;
    const to = await findRecord(reader, 'moneyAccount', input.toAccountId, 'toAccountId');
    if (!to.ok) return to;
    const [source, target] = [from.value, to.value];
    if (source.id === target.id) return refuse(transferProblem('same-account'), 'toAccountId');
    const arrivalDate = (!isUnderWay && input.arrivalDate) || date;
    if (arrivalDate < date) return refuse(transferProblem('arrives-before-sent'), 'arrivalDate');
    const received = source.currency === target.currency ? amount : input.receivedAmount;
    if (received === undefined) return refuse(fields.fieldProblem('required'), 'receivedAmount');
    const home = worthOf(
      [
        [source, amount],
        [target, received],
      ],
      input.exchangeRate,
    );
    if (!home.ok) return home;

    const title = input.title || `${moneyAccountName(source).pl} – ${moneyAccountName(target).pl}`;
    const shared = { home: home.value, title };
    const sentTerms = legTerms(
      'payment-out',
      source,
      { ...shared, date, amount },
      input.exchangeRate,
    );
    const sent = await issuePayment(context, sentTerms, source, []);
    if (!sent.ok) return sent;
    const { payment, facts } = sent.value;
    const { startDate } = await readCompany(reader);
    const decision = {
      outcome: { id: payment.id, number: payment.number },
      warnings: [
        ...doubtDate('date', date, startDate, today),
        ...(await doubtOpening(reader, source.id, sentTerms)),
        ...(isUnderWay
          ? []
          : await doubtOpening(reader, target.id, { ...sentTerms, issueDate: arrivalDate })),
        ...(arrivalDate === date ? [] : doubtDate('arrivalDate', arrivalDate, startDate, today)),
      ],
    };
    if (isUnderWay) return accept({ ...decision, facts });
    const terms = legTerms(
      'payment-in',
      target,
      { ...shared, date: arrivalDate, amount: received },
      input.exchangeRate,
    );
    const arrived = await issuePayment(context, { ...terms, otherLeg: cite(payment) }, target, []);
    return arrived.ok
      ? accept({ ...decision, facts: [...facts, ...arrived.value.facts] })
      : arrived;
  },
});
