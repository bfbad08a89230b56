import { z } from 'zod';
import { HOME_CURRENCY, magnitude, ZERO } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse, type Result } from '#shared/core/result';
import { partyOf } from '#shared/domain/counterparties/counterparty';
import { exchangeProblem, type ExchangeRate } from '#shared/domain/currencies/exchange';
import type { Identity } from '#shared/domain/documents/base';
import { doubtDate } from '#shared/domain/documents/dates';
import { cite } from '#shared/domain/documents/document';
import { ACCOUNTS } from '#shared/domain/ledger/chart';
import {
  reckon,
  withoutRest,
  type AdvanceSettlement,
} from '#shared/domain/money/advance-settlement';
import { beginWorkings, EXCHANGE_DIFFERENCE, type Part } from '#shared/domain/settlements/clearing';
import { matchProblem } from '#shared/domain/settlements/matching';
import { checkPart, untouched } from '#shared/domain/settlements/open-items';
import { MOST_LINES } from '#shared/domain/settlements/rules';
import { defineCommand, type CommandContext } from '../command';
import { readCompany } from '../company/company';
import { survivorOf } from '../counterparties/merging';
import { exchangeRate } from '../currencies/fields';
import { documentFact } from '../documents/documents';
import * as fields from '../fields';
import { takeNumber } from '../numbering/counters';
import { findRecord } from '../records/lookup';
import { allocationFact } from '../settlements/allocations';
import { checkDate, findParts } from '../settlements/parts';
import { describeItems } from './employee-items';
import { issuePayment } from './issue-payment';

const problem = defineProblems({
  'not-this-employee': () =>
    phrase(
      'Ten dokument nie jest zaliczką ani wydatkiem tego pracownika.',
      'This is neither an advance nor an expense of this employee.',
    ),
  'nothing-to-account-for': () =>
    phrase(
      'Zaznacz zaliczkę i wydatki albo rozlicz różnicę od razu.',
      'Tick an advance and its expenses, or pay the rest at once.',
    ),
});

function checkParts(parts: readonly Part[], employeeId: string): Result<null> {
  for (const [index, { item, amount }] of parts.entries()) {
    const isTheirs = item.counterpartyId === employeeId && item.account === ACCOUNTS.employees;
    const isRepeated = parts.findIndex((other) => other.item.id === item.id) < index;
    const wrong = isTheirs ? checkPart(item, amount) : problem('not-this-employee');
    if (wrong ?? isRepeated)
      return refuse(wrong ?? matchProblem('item-repeated'), `lines.${index}.amount`);
  }
  return accept(null);
}

type Terms = Identity & Pick<AdvanceSettlement, 'issueDate' | 'party' | 'currency' | 'rest'>;

async function payRest(
  context: CommandContext,
  { number, issueDate, party, currency, rest }: Terms,
  accountId: string,
  rate: ExchangeRate | null,
): ReturnType<typeof issuePayment> {
  const account = await findRecord(context.reader, 'moneyAccount', accountId, 'moneyAccountId');
  if (!account.ok) return account;
  const isForeign = currency !== HOME_CURRENCY;
  if (isForeign && !rate)
    return refuse(exchangeProblem('exchange-rate-missing', currency), 'exchangeRate.value');
  return issuePayment(
    context,
    {
      kind: rest > 0 ? 'payment-in' : 'payment-out',
      purpose: 'employee',
      party,
      issueDate,
      amount: magnitude(rest),
      currency,
      exchangeRate: isForeign ? rate : null,
      title: `${rest > 0 ? 'Zwrot reszty zaliczki' : 'Dopłata do zaliczki'}, ${number}`,
    },
    account.value,
    [],
  );
}

export const settleAdvance = defineCommand({
  right: 'pay',
  input: z.object({
    counterpartyId: fields.reference,
    date: fields.date,
    /** An amount is read only for an item in another currency than the advance's, and is in the latter. */
    lines: z
      .array(z.object({ itemId: fields.text(80), amount: fields.optionalPositiveAmount }))
      .max(MOST_LINES),
    /** Where the rest is returned to or paid from. Left out, the rest stays open. */
    moneyAccountId: fields.optionalReference,
    exchangeRate,
    note: fields.optionalText(256),
  }),
  async decide(context, { date, lines, note, moneyAccountId, ...input }) {
    const { reader, today } = context;
    const employeeId = await survivorOf(reader, input.counterpartyId);
    const employee = await findRecord(reader, 'counterparty', employeeId, 'counterpartyId');
    if (!employee.ok) return employee;
    const found = await findParts(
      reader,
      lines.map(({ itemId }) => ({ itemId })),
    );
    if (!found.ok) return found;
    for (const check of [checkParts(found.value, employeeId), checkDate(found.value, date)]) {
      if (!check.ok) return check;
    }
    const items = (
      await describeItems(
        reader,
        found.value.map(({ item }) => item),
      )
    ).map((item, index) => ({
      ...item,
      agreed: lines[index]?.amount,
    }));
    const reckoning = reckon(items);
    const { currency, advances, expenses, rest } = reckoning;
    const numbered = await takeNumber(context, 'advance-settlement', date);
    if (!numbered.ok) return numbered;
    const terms = {
      ...numbered.value.identity,
      issueDate: date,
      party: partyOf(employee.value),
      currency,
      rest,
    };

    const paid =
      moneyAccountId !== null && rest !== 0
        ? await payRest(context, terms, moneyAccountId, input.exchangeRate)
        : accept(null);
    if (!paid.ok) return paid;
    const payment = paid.value?.payment;
    const settled = withoutRest(items, payment ? { ...reckoning, rest: ZERO } : reckoning);
    const parts: Part[] = [
      ...found.value.map((part, index) => ({ ...part, amount: settled[index] ?? ZERO })),
      ...(payment?.effects.openItems ?? []).map((item) => ({
        item: untouched(item),
        number: '',
        amount: magnitude(rest),
      })),
    ].filter(({ amount }) => amount > 0);
    if (parts.length < 2) return refuse(problem('nothing-to-account-for'));
    const workings = beginWorkings(terms.id);
    workings.clear(parts, { date, gap: EXCHANGE_DIFFERENCE, isTransfer: false });
    const settlement: AdvanceSettlement = {
      ...terms,
      kind: 'advance-settlement',
      advances,
      expenses,
      restPaidBy: payment ? cite(payment) : null,
      note,
      effects: workings.effects(),
    };
    return accept({
      facts: [
        ...(paid.value?.facts ?? []),
        documentFact(settlement),
        ...workings.allocations.map(allocationFact),
      ],
      outcome: { id: settlement.id, number: settlement.number },
      warnings: doubtDate('date', date, (await readCompany(reader)).startDate, today),
    });
  },
});
