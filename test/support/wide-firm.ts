/** A firm with a counterparty of every kind, whose books are verified when the test ends. */
import { expect, onTestFinished } from 'vitest';
import { amountToText, negate } from '#shared/core/money';
import type { OpenDesk } from './books';
import { itemOf, openTradingFirm, type Changes } from './firm';

/** The VAT rate is 4,10 and the income-tax rate 4,20. */
export const IN_EUR = {
  currency: 'EUR',
  vatExchangeRate: { value: '4.10' },
  incomeTaxExchangeRate: { value: '4.20' },
};

const ADDRESS = { street: 'Próbna 1', postalCode: '00-001', city: 'Próbnowo' };

const PARTIES = {
  eu: { kind: 'eu', name: 'Beispiel GmbH', taxId: 'DE999999999', country: 'DE' },
  foreign: { kind: 'foreign', name: 'Eksempel AS', country: 'NO' },
  farmer: { kind: 'farmer', name: 'Gospodarstwo Próbne', taxId: '4444444444' },
  employee: { kind: 'employee', name: 'Pracownik 1' },
  consumer: { kind: 'consumer', name: 'Klient 1' },
} as const;

export async function openWideFirm(company: Changes<'createCompany'> = {}, at?: OpenDesk) {
  const firm = await openTradingFirm(company, at);
  const add = async (kind: keyof typeof PARTIES) =>
    (await firm.run('saveCounterparty', { ...ADDRESS, ...PARTIES[kind] })).id;
  const ids = {
    customer: firm.customerId,
    supplier: firm.supplierId,
    eu: await add('eu'),
    foreign: await add('foreign'),
    farmer: await add('farmer'),
    employee: await add('employee'),
    consumer: await add('consumer'),
  };
  /** On ledger account 130-02. */
  const euroId = await firm.addAccount('bank', 'EUR');
  await firm.addAccount('bank', 'HUF');
  onTestFinished(async () => expect(await firm.findings()).toEqual([]));

  const discountOf = (invoices: { id: string }[], changes: Changes<'discountInvoices'> = {}) => ({
    counterpartyId: ids.customer,
    invoiceIds: invoices.map(({ id }) => id),
    issueDate: '2026-12-20',
    reason: 'Rabat',
    ...changes,
  });
  const documentOf = async ({ id }: { id: string }) => (await firm.view(id)).document;

  return {
    ...firm,
    ids,
    euroId,
    add,
    discountOf,
    documentOf,
    discount: (...terms: Parameters<typeof discountOf>) =>
      firm.run('discountInvoices', discountOf(...terms)),
    payFor: (bill: { id: string }, changes: Changes<'recordPayment'>) =>
      firm.pay({ settles: [{ itemId: itemOf(bill) }], ...changes }),
    /** What a document charges, as `rate net VAT`. */
    totalsOf: async (outcome: { id: string }) => {
      const document = await documentOf(outcome);
      const totals = 'totals' in document ? document.totals : [];
      return totals.map(
        ({ rate, net, vat }) => `${rate} ${amountToText(net)} ${amountToText(vat)}`,
      );
    },
    /** Its VAT rows as text, its postings by account with debits positive, and its open item. */
    effectsOf: async (outcome: { id: string }) => {
      const { vatRows, postings, openItems } = (await documentOf(outcome)).effects;
      const posted: Record<string, number> = {};
      for (const { account, side, amount } of postings) {
        posted[account] = (posted[account] ?? 0) + (side === 'debit' ? amount : negate(amount));
        if (posted[account] === 0) delete posted[account];
      }
      return {
        rows: vatRows.map(({ register, date, rate, net, vat, mark, fixedAsset }) =>
          [
            register,
            date.slice(5),
            rate,
            amountToText(net),
            amountToText(vat),
            mark,
            fixedAsset && 'asset',
          ]
            .filter(Boolean)
            .join(' '),
        ),
        posted,
        item: openItems.flatMap(({ amount, foreign }) =>
          foreign ? [amount, foreign.amount] : [amount],
        ),
      };
    },
  };
}

export type WideFirm = Awaited<ReturnType<typeof openWideFirm>>;
export type PartyKind = keyof WideFirm['ids'];
