import { z } from 'zod';
import type { CalendarDate } from '#shared/core/dates';
import { HOME_CURRENCY, magnitude } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse, type Result } from '#shared/core/result';
import { partyOf, type Party } from '#shared/domain/counterparties/counterparty';
import { exchangeProblem } from '#shared/domain/currencies/exchange';
import { doubtDate } from '#shared/domain/documents/dates';
import { publicNumber, standInOf } from '#shared/domain/documents/document';
import type { MoneyAccount } from '#shared/domain/money/money-account';
import { isSettlement, PAYMENT_PURPOSES, purposeOfAccount } from '#shared/domain/money/payment';
import type { ItemToSettle } from '#shared/domain/money/settling';
import type { Purchase } from '#shared/domain/purchases/purchase';
import type { SalesInvoice } from '#shared/domain/sales/invoice';
import { documentIdOf, untouched } from '#shared/domain/settlements/open-items';
import type { Fact } from '#shared/formats/journal/change';
import { defineCommand, type CommandContext } from '../command';
import { readCompany } from '../company/company';
import { survivorOf } from '../counterparties/merging';
import { currency, exchangeRate } from '../currencies/fields';
import { standings } from '../documents/standing';
import * as fields from '../fields';
import { readFarmerFamily, withFarmerFamily } from '../purchases/farmer-family';
import { findRecord } from '../records/lookup';
import { readRecords } from '../records/records';
import { findBalance } from '../settlements/allocations';
import type { Reader } from '../store/table';
import { doubtCash } from './cash-doubts';
import { issuePayment, type PaymentTerms } from './issue-payment';

const problem = defineProblems({
  'no-money-account': () =>
    phrase(
      'Nie ma gdzie zapisać tej zapłaty. Dodaj kasę lub rachunek bankowy w ustawieniach.',
      'There is nowhere to record this payment. Add a till or a bank account in the settings.',
    ),
  'currency-needs-counterparty': () =>
    phrase(
      'W obcej walucie zapisuje się tylko rozliczenia z kontrahentami.',
      'Only settlements with counterparties are recorded in a foreign currency.',
    ),
});

/** The facts that pay a new invoice in full: cash at the till, and anything else by bank. */
export async function payAtIssue(
  context: CommandContext,
  invoice: SalesInvoice | Purchase,
  date: CalendarDate,
  bankAccount?: MoneyAccount,
): Promise<Result<Fact[]>> {
  const [item] = invoice.effects.openItems.map(untouched);
  if (!item) return accept([]);
  const kind = invoice.paymentMethod === 'cash' ? 'cash' : 'bank';
  const candidates = [bankAccount, ...(await readRecords(context.reader, 'moneyAccount'))];
  const account = candidates.find((candidate) => candidate?.kind === kind && !candidate.archived);
  if (!account) return refuse(problem('no-money-account'), 'paidNow');
  const number = publicNumber(invoice);
  const terms: PaymentTerms = {
    kind: item.amount > 0 ? 'payment-in' : 'payment-out',
    purpose: purposeOfAccount(item.account),
    party: standInOf(invoice) ?? invoice.party,
    issueDate: date,
    amount: magnitude(item.openForeign),
    currency: invoice.currency,
    exchangeRate: invoice.exchange?.incomeTax ?? null,
    title: number,
  };
  const family =
    item.heldVat && invoice.kind === 'purchase-correction'
      ? await readFarmerFamily(context.reader, invoice)
      : undefined;
  const issued = await issuePayment(context, terms, account, [{ item, number, family }]);
  return issued.ok ? accept(issued.value.facts) : issued;
}

const settledItem = z.object({
  itemId: fields.text(80),
  /** Left out, the item takes as much of the payment as it can. */
  amount: fields.optionalPositiveAmount,
});

async function findItems(
  reader: Reader,
  settles: readonly z.output<typeof settledItem>[],
): Promise<Result<ItemToSettle[]>> {
  const items: ItemToSettle[] = [];
  for (const [index, { itemId, amount }] of settles.entries()) {
    const item = await findBalance(reader, itemId, `settles.${index}.amount`);
    if (!item.ok) return item;
    const number = (await reader.get(standings, documentIdOf(itemId)))?.entry?.number ?? '';
    items.push(await withFarmerFamily(reader, { item: item.value, number, amount }));
  }
  return accept(items);
}

async function findParty(reader: Reader, id: string | null): Promise<Result<Party>> {
  if (id === null) return refuse(fields.fieldProblem('choice-required'), 'counterpartyId');
  const counterparty = await findRecord(
    reader,
    'counterparty',
    await survivorOf(reader, id),
    'counterpartyId',
  );
  return counterparty.ok ? accept(partyOf(counterparty.value)) : counterparty;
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
    currency,
    exchangeRate,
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
    const party = isSettlement(purpose)
      ? await findParty(reader, input.counterpartyId)
      : accept(null);
    if (!party.ok) return party;
    const isForeign = input.currency !== HOME_CURRENCY;
    if (isForeign && !party.value)
      return refuse(problem('currency-needs-counterparty'), 'currency');
    if (isForeign && !input.exchangeRate)
      return refuse(exchangeProblem('exchange-rate-missing', input.currency), 'exchangeRate.value');
    const items = await findItems(reader, input.settles);
    if (!items.ok) return items;

    const terms: PaymentTerms = {
      purpose,
      amount,
      title,
      kind: `payment-${direction}`,
      party: party.value,
      issueDate: date,
      currency: input.currency,
      exchangeRate: isForeign ? input.exchangeRate : null,
    };
    const issued = await issuePayment(context, terms, account.value, items.value);
    if (!issued.ok) return issued;
    const { payment, facts } = issued.value;
    return accept({
      facts,
      outcome: { id: payment.id, number: payment.number },
      warnings: [
        ...doubtDate('date', date, company.startDate, today),
        ...(await doubtCash(
          reader,
          payment,
          items.value.map(({ item }) => item),
        )),
      ],
    });
  },
});
