import { z } from 'zod';
import { addDays, type CalendarDate } from '#shared/core/dates';
import { HOME_CURRENCY, ZERO } from '#shared/core/money';
import { accept, asWarning, at, problemIf, refuse, unlessRefused } from '#shared/core/result';
import type { Problem, Result } from '#shared/core/result';
import type { Company } from '#shared/domain/company/company';
import { parseIban } from '#shared/domain/counterparties/identifiers';
import { MOST_ORDERS, type TransferBatch } from '#shared/domain/transfers/batch';
import {
  checkDuty,
  DUTY_KINDS,
  dutyOrder,
  dutyTitle,
  type Duty,
} from '#shared/domain/transfers/duties';
import { checkChoice, checkPayees, ordersOf, type Choice } from '#shared/domain/transfers/orders';
import { transferProblem } from '#shared/domain/transfers/problems';
import type { Fact } from '#shared/formats/journal/change';
import { defineCommand } from '../command';
import { readCompany } from '../company/company';
import * as fields from '../fields';
import { takeNumber } from '../numbering/counters';
import { findRecord, lookupProblem } from '../records/lookup';
import { readRecord, recordFacts } from '../records/records';
import type { Reader } from '../store/table';
import { readBatches, readBatchesIn, withdrawalOf } from './books';
import { readSettling } from './claims';
import { readPayables } from './payables';
import { isOutstanding, viewBatches } from './views';

const chosenPayable = z.object({
  /** Of a row of the open items. */
  id: fields.text(100),
  amount: fields.positiveAmount,
  split: fields.flag,
});

const duty = z.object({
  kind: z.enum(DUTY_KINDS),
  form: fields.optionalText(20).transform((form) => form.toUpperCase()),
  period: fields.optionalText(10),
  amount: fields.positiveAmount,
  account: fields.iban,
});

/** How far back a duty is looked for, so that it is not paid twice. */
const DUTY_MEMORY_DAYS = 120;

async function findChoices(
  reader: Reader,
  chosen: readonly z.output<typeof chosenPayable>[],
): Promise<Result<Choice[]>> {
  const ids = new Set(chosen.map(({ id }) => id));
  const payables = await readPayables(reader, (owed) => owed.filter(({ id }) => ids.has(id)));
  const settling = await readSettling(
    reader,
    payables.map(({ itemId }) => itemId),
  );
  const choices: Choice[] = [];
  for (const [index, { id, amount, split }] of chosen.entries()) {
    const payable = payables.find((one) => one.id === id);
    if (!payable || !ids.delete(id))
      return refuse(transferProblem('no-longer-payable'), `payables.${index}.amount`);
    choices.push({
      payable,
      amount,
      split,
      paidBefore: settling.get(payable.itemId)?.paid ?? ZERO,
    });
  }
  return accept(choices);
}

async function checkRepeats(
  reader: Reader,
  duties: readonly Duty[],
  today: CalendarDate,
): Promise<Problem[]> {
  if (duties.length === 0) return [];
  const recent = await readBatchesIn(reader, {
    from: addDays(today, -DUTY_MEMORY_DAYS),
    to: today,
  });
  return duties.map(dutyTitle).flatMap((title, index) => {
    const holder = recent.find((stored) =>
      stored.batch.orders.some(
        (order, place) => order.title === title && !withdrawalOf(stored, place + 1),
      ),
    );
    if (!holder) return [];
    const problem = transferProblem('duty-already-in-batch', title, holder.batch.number);
    return [asWarning(at(`duties.${index}.amount`, problem))];
  });
}

async function rememberDuties(
  reader: Reader,
  { id }: Company,
  duties: readonly Duty[],
): Promise<Fact[]> {
  const before = await readRecord(reader, 'dutyAccounts', id);
  const [tax, zus] = DUTY_KINDS.map((kind) => duties.find((one) => one.kind === kind));
  return recordFacts('dutyAccounts', before, {
    id,
    ...(tax && { tax: tax.account }),
    ...(zus && { zus: zus.account, zusAmount: zus.amount }),
  });
}

export const createTransferBatch = defineCommand({
  right: 'pay',
  input: z.object({
    moneyAccountId: fields.reference,
    date: fields.date,
    whenDue: fields.flag,
    combine: fields.flag,
    payables: z.array(chosenPayable).max(MOST_ORDERS).default([]),
    duties: z.array(duty).max(20).default([]),
  }),
  async decide(context, input) {
    const { reader, today } = context;
    const { moneyAccountId, date, duties } = input;
    const account = await findRecord(reader, 'moneyAccount', moneyAccountId, 'moneyAccountId');
    if (!account.ok) return account;
    const { kind, archived, iban, swift, currency } = account.value;
    if (kind !== 'bank' || archived || !parseIban(iban))
      return refuse(transferProblem('not-a-bank-account'), 'moneyAccountId');
    if (date < today) return refuse(transferProblem('date-in-the-past'), 'date');
    if (input.payables.length + duties.length === 0)
      return refuse(transferProblem('nothing-to-pay'));
    const choices = await findChoices(reader, input.payables);
    if (!choices.ok) return choices;

    const company = await readCompany(reader);
    const { name, street, postalCode, city, country } = company;
    const payer = { name, street, postalCode, city, country, iban, swift, currency };
    const warnings = unlessRefused([
      ...choices.value.flatMap((choice, index) => checkChoice(choice, payer, `payables.${index}`)),
      ...checkPayees(choices.value, today),
      ...problemIf(duties.length > 0 && currency !== HOME_CURRENCY, 'moneyAccountId', () =>
        transferProblem('account-in-other-currency', currency),
      ),
      ...duties.flatMap((one, index) => checkDuty(one, company.nip, `duties.${index}`)),
      ...(await checkRepeats(reader, duties, today)),
    ]);
    if (!warnings.ok) return warnings;
    const numbered = await takeNumber(context, 'transfer-batch', today);
    if (!numbered.ok) return numbered;

    const { identity } = numbered.value;
    const orders = [
      ...ordersOf(choices.value, input),
      ...duties.map((one) => dutyOrder(one, date)),
    ];
    const batch: TransferBatch = { ...identity, issueDate: today, moneyAccountId, payer, orders };
    return accept({
      facts: [{ type: 'transferBatch', batch }, ...(await rememberDuties(reader, company, duties))],
      outcome: { id: batch.id, number: batch.number },
      warnings: warnings.value,
    });
  },
});

/** With no positions, it cancels all of the batch that is not settled. */
export const withdrawTransfers = defineCommand({
  right: 'pay',
  input: z.object({
    batchId: fields.reference,
    positions: z
      .array(z.number().int())
      .max(2 * MOST_ORDERS)
      .default([]),
    reason: fields.optionalText(256),
  }),
  async decide({ reader, today }, { batchId, positions: wanted, reason }) {
    const [view] = await viewBatches(reader, await readBatches(reader, [batchId]));
    if (!view) return refuse(lookupProblem('not-found'), 'batchId');
    const positions = view.orders
      .filter(isOutstanding)
      .map(({ position }) => position)
      .filter((position) => wanted.length === 0 || wanted.includes(position));
    if (positions.length === 0) return refuse(transferProblem('nothing-to-withdraw'));
    const withdrawal = { batchId, positions, date: today, reason };
    return accept({
      facts: [{ type: 'transferWithdrawal', withdrawal }],
      outcome: { id: batchId },
    });
  },
});
