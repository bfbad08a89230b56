/** The wide firm with a till for euros (100-02), and shorthands for plain payments. */
import type { Changes } from './firm';
import { openWideFirm } from './wide-firm';

export async function openMoneyFirm(company: Changes<'createCompany'> = {}) {
  const firm = await openWideFirm(company);
  const euroTillId = await firm.addAccount('cash', 'EUR');
  /** A negative amount goes out. A date is a day of 2026, such as `11-05`. */
  const entryOf = (moneyAccountId: string, day: string, amount: string, rate = '') =>
    firm.inputs.payment({
      direction: amount.startsWith('-') ? 'out' : 'in',
      purpose: 'owner',
      moneyAccountId,
      date: `2026-${day}`,
      amount: amount.replace('-', ''),
      exchangeRate: { value: rate },
    });
  const periodOf = (moneyAccountId: string, from: string, to: string) => ({
    moneyAccountId,
    from: `2026-${from}`,
    to: `2026-${to}`,
  });
  return {
    ...firm,
    euroTillId,
    entryOf,
    periodOf,
    enter: (...terms: Parameters<typeof entryOf>) => firm.run('recordPayment', entryOf(...terms)),
    close: (...terms: Parameters<typeof periodOf>) =>
      firm.run('closeCashReport', periodOf(...terms)),
    /** What stops the voiding of a document. */
    voiding: ({ id }: { id: string }) =>
      firm.objections('voidDocument', { documentId: id, reason: 'Pomyłka' }),
    /** In its currency, and in PLN. */
    held: async (id: string) => {
      const states = await firm.books.query('accountStates', undefined);
      const { amount, home } = states.find(({ account }) => account.id === id)!.balance;
      return [amount, home];
    },
  };
}
