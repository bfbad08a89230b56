import type { CalendarDate } from '#shared/core/dates';
import { magnitude } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import { accept, defineProblems, refuse, type Result } from '#shared/core/result';
import { publicNumber, standInOf } from '#shared/domain/documents/document';
import { fittingAccount, type MoneyAccount } from '#shared/domain/money/money-account';
import { purposeOfAccount } from '#shared/domain/money/payment';
import type { Purchase } from '#shared/domain/purchases/purchase';
import type { SalesInvoice } from '#shared/domain/sales/invoice';
import { untouched } from '#shared/domain/settlements/open-items';
import type { Fact } from '#shared/formats/journal/change';
import type { CommandContext } from '../command';
import { readFarmerFamily } from '../purchases/farmer-family';
import { readRecords } from '../records/records';
import { issuePayment, type PaymentTerms } from './issue-payment';

const problem = defineProblems({
  'no-own-till': () =>
    phrase(
      'To stanowisko nie ma własnej kasy. Dodaj ją w ustawieniach, w zakładce „Kasy i rachunki”, albo poproś inne stanowisko o przekazanie swojej.',
      'This desk has no till of its own. Add one in the settings, under “Tills and accounts”, or ask another desk to hand one over.',
    ),
  'no-money-account': () =>
    phrase(
      'Nie ma gdzie zapisać tej zapłaty. Dodaj kasę lub rachunek bankowy w ustawieniach.',
      'There is nowhere to record this payment. Add a till or a bank account in the settings.',
    ),
});

/**
 * The facts that pay a new invoice in full: cash at this desk's till, and anything else by bank.
 * With no account in the invoice's currency, it is paid in PLN at the invoice's rate.
 */
export async function payAtIssue(
  context: CommandContext,
  invoice: SalesInvoice | Purchase,
  date: CalendarDate,
  bankAccount?: MoneyAccount,
): Promise<Result<Fact[]>> {
  const [item] = invoice.effects.openItems.map(untouched);
  if (!item) return accept([]);
  const accounts = await readRecords(context.reader, 'moneyAccount');
  const atHand = accounts.filter(
    ({ kind, deviceId }) => kind === 'bank' || deviceId === context.deviceId,
  );
  const account = fittingAccount(
    bankAccount ? [bankAccount, ...atHand] : atHand,
    invoice.paymentMethod === 'cash' ? 'cash' : 'bank',
    invoice.currency,
  );
  if (!account) {
    const isElsewhere =
      invoice.paymentMethod === 'cash' && fittingAccount(accounts, 'cash', invoice.currency);
    return refuse(problem(isElsewhere ? 'no-own-till' : 'no-money-account'), 'paidNow');
  }
  const number = publicNumber(invoice);
  const isConverted = account.currency !== invoice.currency;
  const terms: PaymentTerms = {
    kind: item.amount > 0 ? 'payment-in' : 'payment-out',
    purpose: purposeOfAccount(item.account),
    party: standInOf(invoice) ?? invoice.party,
    issueDate: date,
    amount: magnitude(isConverted ? item.open : item.openForeign),
    currency: account.currency,
    exchangeRate: isConverted ? null : (invoice.exchange?.incomeTax ?? null),
    title: number,
  };
  const family =
    item.heldVat && invoice.kind === 'purchase-correction'
      ? await readFarmerFamily(context.reader, invoice)
      : undefined;
  const issued = await issuePayment(context, terms, account, [{ item, number, family }]);
  return issued.ok ? accept(issued.value.facts) : issued;
}
