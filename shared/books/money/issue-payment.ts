import type { Currency } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse, type Problem, type Result } from '#shared/core/result';
import { copyOfAccount, type MoneyAccount } from '#shared/domain/money/money-account';
import { seriesKindOf, type Payment } from '#shared/domain/money/payment';
import { settle, type ItemToSettle } from '#shared/domain/money/settling';
import type { Fact } from '#shared/formats/journal/change';
import type { CommandContext } from '../command';
import { documentFact } from '../documents/documents';
import { fieldProblem } from '../fields';
import { allocationFact } from '../settlements/allocations';
import { readRules } from '../settlements/rules';
import { offerNumber } from './numbers';

export type PaymentTerms = Omit<
  Payment,
  'id' | 'number' | 'numbering' | 'effects' | 'moneyAccount'
>;

const problem = defineProblems({
  'currency-of-account': (held: Currency) =>
    phrase(
      `Tu zapisuje się tylko kwoty w ${held}. Wybierz inną kasę lub rachunek.`,
      `This holds only ${held}. Choose another till or account.`,
    ),
});

/**
 * One command may issue any number of payments. Each that is accepted uses up a number, so its
 * facts must be kept. The items are taken as given: what earlier calls settled is the caller's to
 * take off.
 */
export async function issuePayment(
  context: CommandContext,
  terms: PaymentTerms,
  account: MoneyAccount,
  items: readonly ItemToSettle[],
): Promise<Result<{ payment: Payment; facts: Fact[]; warnings: readonly Problem[] }>> {
  if (terms.currency !== account.currency)
    return refuse(problem('currency-of-account', account.currency), 'moneyAccountId');
  if (terms.purpose === 'ledger-account' && !terms.otherAccount)
    return refuse(fieldProblem('choice-required'), 'otherAccount');
  const content = { moneyAccount: copyOfAccount(account), ...terms };
  const offered = await offerNumber(context, seriesKindOf(content), account.id, terms.issueDate);
  if (!offered.ok) return offered;
  const { identity } = offered.value;
  const settled = settle(identity.id, content, items, await readRules(context.reader));
  if (!settled.ok) return settled;
  offered.value.use();
  const payment = { ...identity, ...content, effects: settled.value.effects };
  return accept({
    payment,
    warnings: settled.value.warnings,
    facts: [documentFact(payment), ...settled.value.allocations.map(allocationFact)],
  });
}
