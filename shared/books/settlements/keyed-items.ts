import { z } from 'zod';
import { HOME_CURRENCY, negate } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, asWarning, defineProblems, problemIf, refuse } from '#shared/core/result';
import { partyOf } from '#shared/domain/counterparties/counterparty';
import { exchangeProblem, toHome } from '#shared/domain/currencies/exchange';
import { dateProblem, doubtDate } from '#shared/domain/documents/dates';
import { ACCOUNTS, SETTLEMENT_ACCOUNTS } from '#shared/domain/ledger/chart';
import { credit, debit } from '#shared/domain/ledger/postings';
import { KEYED_AGAINST, type KeyedItem } from '#shared/domain/settlements/documents';
import { openItemsOf, postingOf } from '#shared/domain/settlements/open-items';
import { defineCommand } from '../command';
import { readCompany } from '../company/company';
import { familyOf } from '../counterparties/merging';
import { currency, exchangeRate } from '../currencies/fields';
import { documentFact } from '../documents/documents';
import { settlementList } from '../documents/lists';
import * as fields from '../fields';
import { takeNumber } from '../numbering/counters';
import { findRecord } from '../records/lookup';
import { readEntries } from '../store/daybook-reading';

const problem = defineProblems({
  'nothing-in-home-currency': () =>
    phrase('W złotych ta kwota wynosi zero.', 'In PLN this amount comes to nothing.'),
  'keyed-twice': (reference: string) =>
    phrase(
      `Ten kontrahent ma już rozrachunek ${reference} z tego dnia.`,
      `This counterparty already has an item ${reference} of that day.`,
    ),
});

function oneOf(accounts: readonly string[]): fields.Field<string> {
  return fields.field((typed) =>
    accounts.includes(typed) ? accept(typed) : refuse(fields.fieldProblem('choice-required')),
  );
}

/** It makes no VAT row: the invoice behind an opening balance was registered in the earlier books. */
export const keyItem = defineCommand({
  right: 'pay',
  input: z.object({
    counterpartyId: fields.reference,
    side: z.enum(['receivable', 'payable']),
    account: oneOf(SETTLEMENT_ACCOUNTS),
    otherAccount: oneOf(KEYED_AGAINST),
    reference: fields.optionalText(100),
    date: fields.date,
    dueDate: fields.optionalDate,
    amount: fields.positiveAmount,
    currency,
    exchangeRate,
    note: fields.optionalText(256),
  }),
  async decide(context, { counterpartyId, side, account, otherAccount, date, ...input }) {
    const { reader, today } = context;
    const family = await familyOf(reader, counterpartyId);
    const found = await findRecord(reader, 'counterparty', family[0] ?? '', 'counterpartyId');
    if (!found.ok) return found;
    const dueDate = input.dueDate ?? date;
    if (dueDate < date) return refuse(dateProblem('due-before-issue'), 'dueDate');
    const rate = input.currency === HOME_CURRENCY ? null : input.exchangeRate;
    if (input.currency !== HOME_CURRENCY && !rate)
      return refuse(exchangeProblem('exchange-rate-missing', input.currency), 'exchangeRate.value');
    const numbered = await takeNumber(context, 'keyed-item', date);
    if (!numbered.ok) return numbered;

    const { identity } = numbered.value;
    const amount = side === 'receivable' ? input.amount : negate(input.amount);
    const openItems = openItemsOf(identity.id, {
      counterpartyId: found.value.id,
      account,
      date,
      due: dueDate,
      amount: toHome(amount, rate),
      ...(rate && { foreign: { currency: input.currency, amount, rate: rate.value } }),
    });
    const [item] = openItems;
    if (!item) return refuse(problem('nothing-in-home-currency'), 'amount');
    const postings =
      side === 'receivable'
        ? [postingOf(item), credit(date, otherAccount, item.amount)]
        : [debit(date, otherAccount, negate(item.amount)), postingOf(item)];
    const { reference } = input;
    const document: KeyedItem = {
      ...identity,
      kind: 'keyed-item',
      issueDate: date,
      currency: input.currency,
      party: partyOf(found.value),
      reference,
      account,
      otherAccount,
      amount,
      exchangeRate: rate,
      dueDate,
      note: input.note,
      effects: { vatRows: [], postings, openItems },
    };
    const isRepeated = (await readEntries(reader, settlementList, { from: date, to: date })).some(
      (entry) =>
        entry.number === reference && family.includes(entry.partyId ?? '') && !entry.voided,
    );
    const { startDate } = await readCompany(reader);
    const isOpening = otherAccount === ACCOUNTS.openingBalance;
    return accept({
      facts: [documentFact(document)],
      outcome: { id: document.id, number: document.number },
      warnings: [
        ...doubtDate('date', date, isOpening ? date : startDate, today),
        ...problemIf(isRepeated, 'reference', () => asWarning(problem('keyed-twice', reference))),
      ],
    });
  },
});
