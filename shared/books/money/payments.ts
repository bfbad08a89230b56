import { z } from 'zod';
import { HOME_CURRENCY } from '#shared/core/money';
import { accept, refuse, type Result } from '#shared/core/result';
import { partyOf, type Party } from '#shared/domain/counterparties/counterparty';
import { exchangeProblem } from '#shared/domain/currencies/exchange';
import { doubtDate } from '#shared/domain/documents/dates';
import { isSettlement, PAYMENT_PURPOSES } from '#shared/domain/money/payment';
import type { ItemToSettle } from '#shared/domain/money/settling';
import { documentIdOf } from '#shared/domain/settlements/open-items';
import { defineCommand } from '../command';
import { readCompany } from '../company/company';
import { survivorOf } from '../counterparties/merging';
import { exchangeRate } from '../currencies/fields';
import { standings } from '../documents/standing';
import * as fields from '../fields';
import { withFarmerFamily } from '../purchases/farmer-family';
import { findRecord } from '../records/lookup';
import { findBalance } from '../settlements/allocations';
import { writeOffRest } from '../settlements/write-offs';
import type { Reader } from '../store/table';
import { doubtCash } from './cash-doubts';
import { issuePayment, type PaymentTerms } from './issue-payment';
import { checkOpening, doubtOpening } from './opening';
import { findOtherAccount } from './other-accounts';

const settledItem = z.object({
  itemId: fields.text(80),
  /** Left out, the item takes as much of the payment as it can. */
  amount: fields.optionalPositiveAmount,
  /** For an item in another currency, how much of it that settles. */
  itemAmount: fields.optionalPositiveAmount,
});

async function findItems(
  reader: Reader,
  settles: readonly z.output<typeof settledItem>[],
): Promise<Result<ItemToSettle[]>> {
  const items: ItemToSettle[] = [];
  for (const [index, { itemId, ...amounts }] of settles.entries()) {
    const item = await findBalance(reader, itemId, `settles.${index}.amount`);
    if (!item.ok) return item;
    const number = (await reader.get(standings, documentIdOf(itemId)))?.entry?.number ?? '';
    items.push(await withFarmerFamily(reader, { item: item.value, number, ...amounts }));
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
    /** Left out, it is the account's. */
    currency: fields.optionalText(3),
    exchangeRate,
    title: fields.optionalText(256),
    otherAccount: fields.optionalText(40),
    person: fields.optionalText(100),
    settles: z.array(settledItem).max(2000).default([]),
    /** Whatever then stays open on those items, or on the payment, is written off. */
    writesOffRest: fields.flag,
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
    const other =
      purpose === 'ledger-account' ? await findOtherAccount(reader, input.otherAccount) : null;
    if (other && !other.ok) return other;
    const late =
      purpose === 'opening-balance' && (await checkOpening(reader, account.value.id, date));
    if (late) return refuse(late);
    const currency = input.currency || account.value.currency;
    const isForeign = account.value.currency !== HOME_CURRENCY;
    if (isForeign && !input.exchangeRate)
      return refuse(exchangeProblem('exchange-rate-missing', currency), 'exchangeRate.value');
    const items = await findItems(reader, input.settles);
    if (!items.ok) return items;

    const terms: PaymentTerms = {
      purpose,
      amount,
      title,
      kind: `payment-${direction}`,
      party: party.value,
      issueDate: date,
      currency,
      exchangeRate: isForeign ? input.exchangeRate : null,
      ...(other && { otherAccount: other.value }),
      ...(!party.value && input.person !== '' && { person: input.person }),
    };
    const issued = await issuePayment(context, terms, account.value, items.value);
    if (!issued.ok) return issued;
    const { payment, facts, warnings } = issued.value;
    const rest = await writeOffRest(context, issued.value, input.writesOffRest ? items.value : []);
    if (!rest.ok) return rest;
    return accept({
      facts: [...facts, ...rest.value.facts],
      outcome: { id: payment.id, number: payment.number },
      warnings: [
        ...warnings,
        ...(rest.value.warnings ?? []),
        ...doubtDate('date', date, company.startDate, today),
        ...(await doubtOpening(reader, account.value.id, terms)),
        ...doubtCash(
          payment,
          items.value.map(({ item }) => item),
        ),
      ],
    });
  },
});
