import type { Id } from '#shared/core/ids';
import { add, sumOf } from '#shared/core/money';
import { toHome } from '../currencies/exchange';
import type { Effects, Unissued } from '../documents/base';
import { ACCOUNTS } from '../ledger/chart';
import { credit, debit, mergePostings } from '../ledger/postings';
import { openItemsOf } from '../settlements/open-items';
import { totalInterest, type InterestNote } from './letters';

export const NO_EFFECTS: Effects = { vatRows: [], postings: [], openItems: [] };

/** Interest is financial income and the compensation other operating income. Neither bears VAT. */
export function effectsOfNote(id: Id, note: Unissued<InterestNote>): Effects {
  const { issueDate: date, currency, exchangeRate } = note;
  const interest = totalInterest(note.interest);
  const compensation = sumOf(note.compensations, ({ amount }) => amount);
  const income = toHome(interest, exchangeRate);
  const amount = add(income, compensation);
  const foreign = exchangeRate && { currency, amount: interest };
  return {
    vatRows: [],
    postings: mergePostings([
      { ...debit(date, ACCOUNTS.customers, amount), ...(foreign && { foreign }) },
      credit(date, ACCOUNTS.financialIncome, income),
      credit(date, ACCOUNTS.otherOperatingIncome, compensation),
    ]),
    openItems: openItemsOf(id, {
      counterpartyId: note.party.id,
      account: ACCOUNTS.customers,
      date,
      due: note.dueDate,
      amount,
      ...(exchangeRate && { foreign: { currency, amount: interest, rate: exchangeRate.value } }),
    }),
  };
}
