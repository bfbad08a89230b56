import { z } from 'zod';
import type { CalendarDate } from '#shared/core/dates';
import { HOME_CURRENCY, magnitude, type Amount } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, at, defineProblems, refuse, refuseAll, type Result } from '#shared/core/result';
import { partyOf, type Party } from '#shared/domain/counterparties/counterparty';
import type { Unissued } from '#shared/domain/documents/base';
import { doubtDate } from '#shared/domain/documents/dates';
import { publicNumber } from '#shared/domain/documents/document';
import type { MoneyAccount } from '#shared/domain/money/money-account';
import {
  effectsOfPayment,
  isSettlement,
  PAYMENT_PURPOSES,
  seriesKindOf,
  type Payment,
  type PaymentPurpose,
} from '#shared/domain/money/payment';
import type { Purchase } from '#shared/domain/purchases/purchase';
import type { SalesInvoice } from '#shared/domain/sales/invoice';
import {
  allocate,
  offsetAgainst,
  openAmount,
  untouched,
  type Allocation,
} from '#shared/domain/settlements/open-items';
import type { Fact } from '#shared/formats/journal/change';
import { defineCommand, type CommandContext } from '../command';
import { readCompany } from '../company/company';
import { documentFact } from '../documents/documents';
import * as fields from '../fields';
import { takeNumber } from '../numbering/counters';
import { findRecord } from '../records/lookup';
import { readRecords } from '../records/records';
import { allocationFact, findBalance } from '../settlements/allocations';
import type { Reader } from '../store/table';

const problem = defineProblems({
  'no-money-account': () =>
    phrase(
      'Nie ma gdzie zapisać tej zapłaty. Dodaj kasę lub rachunek bankowy w ustawieniach.',
      'There is nowhere to record this payment. Add a till or a bank account in the settings.',
    ),
  'allocations-exceed-payment': () =>
    phrase(
      'Rozliczane kwoty przekraczają kwotę płatności.',
      'The amounts being settled exceed the payment.',
    ),
  'settles-nothing': () =>
    phrase(
      'Faktury rozlicza tylko płatność od odbiorcy lub dla dostawcy.',
      'Only a customer’s or a supplier’s payment can settle invoices.',
    ),
});

interface PaymentTerms {
  readonly comesIn: boolean;
  readonly account: MoneyAccount;
  readonly purpose: PaymentPurpose;
  readonly party: Party | null;
  readonly date: CalendarDate;
  readonly amount: Amount;
  readonly title: string;
}

async function issuePayment(
  context: CommandContext,
  terms: PaymentTerms,
): Promise<Result<Payment>> {
  const { comesIn, account, date, ...rest } = terms;
  const { id, kind, name, iban, ledgerAccount } = account;
  const payment: Unissued<Payment> = {
    ...rest,
    kind: comesIn ? 'payment-in' : 'payment-out',
    issueDate: date,
    currency: HOME_CURRENCY,
    moneyAccount: { id, kind, name, iban, ledgerAccount },
  };
  // Payments are entered as statements come in, so a number out of date order is no cause to warn.
  const numbered = await takeNumber(context, seriesKindOf(payment), date);
  if (!numbered.ok) return numbered;
  const { identity } = numbered.value;
  return accept({ ...identity, ...payment, effects: effectsOfPayment(identity.id, payment) });
}

/** The facts that pay a new invoice in full on its issue date: cash at the till, else by bank. */
export async function payAtIssue(
  context: CommandContext,
  invoice: SalesInvoice | Purchase,
  bankAccount?: MoneyAccount,
): Promise<Result<Fact[]>> {
  const [item] = invoice.effects.openItems;
  if (!item) return accept([]);
  const kind = invoice.paymentMethod === 'cash' ? 'cash' : 'bank';
  const candidates = [bankAccount, ...(await readRecords(context.reader, 'moneyAccount'))];
  const account = candidates.find((candidate) => candidate?.kind === kind && !candidate.archived);
  if (!account) return refuse(problem('no-money-account'), 'paidNow');
  const payment = await issuePayment(context, {
    comesIn: item.amount > 0,
    account,
    purpose: invoice.kind === 'sales-invoice' ? 'customer' : 'supplier',
    party: invoice.party,
    date: invoice.issueDate,
    amount: magnitude(item.amount),
    title: publicNumber(invoice),
  });
  if (!payment.ok) return payment;
  const allocations = offsetAgainst(item, payment.value.effects.openItems.map(untouched));
  return accept([documentFact(payment.value), ...allocations.map(allocationFact)]);
}

const settledItem = z.object({
  itemId: fields.text(80),
  /** Left out, the item takes as much of the payment as it can. */
  amount: fields.optionalPositiveAmount,
});

async function allocatePayment(
  reader: Reader,
  payment: Payment,
  settles: readonly z.output<typeof settledItem>[],
): Promise<Result<Allocation[]>> {
  const [own] = payment.effects.openItems;
  const allocations: Allocation[] = [];
  for (const [index, { itemId, amount }] of settles.entries()) {
    if (!own) return refuse(problem('settles-nothing'), 'purpose');
    const field = `settles.${index}.amount`;
    const found = await findBalance(reader, itemId, field);
    if (!found.ok) return found;
    const left = openAmount(own, allocations);
    if (left === 0 || (amount ?? 0) > magnitude(left)) {
      return refuse(problem('allocations-exceed-payment'), 'amount');
    }
    // An item named twice must not be paid twice.
    const open = openAmount({ ...found.value, amount: found.value.open }, allocations);
    const allocation = allocate({ ...own, open: left }, { ...found.value, open }, amount);
    if (!allocation.ok) return refuseAll(allocation.problems.map((one) => at(field, one)));
    allocations.push(allocation.value);
  }
  return accept(allocations);
}

/** What is not allocated stays open on the payment, as an overpayment or a prepayment. */
export const recordPayment = defineCommand({
  right: 'pay',
  input: z.object({
    direction: z.enum(['in', 'out']),
    purpose: z.enum(PAYMENT_PURPOSES),
    counterpartyId: fields.optionalReference,
    moneyAccountId: fields.reference,
    date: fields.date,
    amount: fields.positiveAmount,
    title: fields.optionalText(256),
    settles: z.array(settledItem).max(2000).default([]),
  }),
  async decide(context, { direction, purpose, date, amount, title, ...input }) {
    const { reader, today } = context;
    const company = await readCompany(reader);
    const account = await findRecord(
      reader,
      'moneyAccount',
      input.moneyAccountId,
      'moneyAccountId',
    );
    if (!account.ok) return account;
    let party: Party | null = null;
    if (isSettlement(purpose)) {
      const id = input.counterpartyId;
      if (!id) return refuse(fields.fieldProblem('choice-required'), 'counterpartyId');
      const counterparty = await findRecord(reader, 'counterparty', id, 'counterpartyId');
      if (!counterparty.ok) return counterparty;
      party = partyOf(counterparty.value);
    }
    const comesIn = direction === 'in';
    const terms = { comesIn, account: account.value, purpose, party, date, amount, title };
    const payment = await issuePayment(context, terms);
    if (!payment.ok) return payment;
    const allocations = await allocatePayment(reader, payment.value, input.settles);
    if (!allocations.ok) return allocations;
    return accept({
      facts: [documentFact(payment.value), ...allocations.value.map(allocationFact)],
      outcome: { id: payment.value.id, number: payment.value.number },
      warnings: doubtDate('date', date, company.startDate, today),
    });
  },
});
