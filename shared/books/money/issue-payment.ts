import { pick } from '#shared/core/collections';
import { accept, type Result } from '#shared/core/result';
import type { MoneyAccount } from '#shared/domain/money/money-account';
import { seriesKindOf, type Payment } from '#shared/domain/money/payment';
import { settle, type ItemToSettle } from '#shared/domain/money/settling';
import type { Fact } from '#shared/formats/journal/change';
import type { CommandContext } from '../command';
import { documentFact } from '../documents/documents';
import { takeNumber } from '../numbering/counters';
import { allocationFact } from '../settlements/allocations';

export type PaymentTerms = Pick<
  Payment,
  | 'kind'
  | 'purpose'
  | 'party'
  | 'issueDate'
  | 'amount'
  | 'currency'
  | 'exchangeRate'
  | 'title'
  | 'bankEntry'
>;

export async function issuePayment(
  context: CommandContext,
  terms: PaymentTerms,
  account: MoneyAccount,
  items: readonly ItemToSettle[],
): Promise<Result<{ payment: Payment; facts: Fact[] }>> {
  const content = {
    ...terms,
    moneyAccount: pick(account, ['id', 'kind', 'name', 'iban', 'ledgerAccount']),
  };
  // Payments are entered as statements come in, so a number out of date order is no cause to warn.
  const numbered = await takeNumber(context, seriesKindOf(content), terms.issueDate);
  if (!numbered.ok) return numbered;
  const { identity } = numbered.value;
  const settled = settle(identity.id, content, items);
  if (!settled.ok) return settled;
  const payment = { ...identity, ...content, effects: settled.value.effects };
  return accept({
    payment,
    facts: [documentFact(payment), ...settled.value.allocations.map(allocationFact)],
  });
}
