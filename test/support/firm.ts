/** A firm with shorthands for its commands. Each takes whatever differs from a plain document. */
import type { CommandInput, CommandName } from '#shared/books/commands';
import { verifyBooks } from '#shared/books/verify/verify';
import type { ReportQuery, Row } from '#shared/formats/report/model';
import { line, openFirm, problems, TODAY, type OpenDesk } from './books';

export const SAMPLE_SUPPLIER = {
  name: 'Żwirownia Próbna S.A.',
  taxId: '3333333333',
  city: 'Łódź',
} satisfies CommandInput<'saveCounterparty'>;

export type Changes<Name extends CommandName> = Partial<CommandInput<Name>>;

export function itemOf({ id }: { id: string }) {
  return `${id}:1`;
}

/** The named cells of each row, with a label as its code or else its English text. */
export function cellsOf(rows: readonly Row[], ...keys: string[]) {
  return rows.map(({ cells }) =>
    keys.map((key) => {
      const cell = cells[key];
      return typeof cell === 'object' && cell !== null ? (cell.code ?? cell.en) : cell;
    }),
  );
}

export async function openTradingFirm(company: Changes<'createCompany'> = {}, at?: OpenDesk) {
  const firm = await openFirm(company, at);
  const { books, run, report, customerId, bankId } = firm;
  const supplierId = (await run('saveCounterparty', SAMPLE_SUPPLIER)).id;
  let purchases = 0;
  /** A payment in a currency goes to the bank account that was added for it. */
  const bankIds: Record<string, string> = { PLN: bankId };

  /** Unless changed, each is for 100,00 zł net at 23%, today. */
  const inputs = {
    invoice: (changes: Changes<'issueInvoice'> = {}): CommandInput<'issueInvoice'> => ({
      counterpartyId: customerId,
      issueDate: TODAY,
      lines: [line('1', '100')],
      ...changes,
    }),
    correction: (correctedId: string, changes: Changes<'correctInvoice'> = {}) => ({
      correctedId,
      issueDate: TODAY,
      reason: 'Zwrot',
      lines: [line('0', '100')],
      ...changes,
    }),
    purchase: (changes: Changes<'recordPurchase'> = {}): CommandInput<'recordPurchase'> => ({
      counterpartyId: supplierId,
      supplierNumber: `D/${++purchases}`,
      issueDate: TODAY,
      parts: changes.lines ? [] : [{ rate: '23', net: '100' }],
      ...changes,
    }),
    payment: (changes: Changes<'recordPayment'> = {}): CommandInput<'recordPayment'> => ({
      direction: changes.purpose === 'supplier' ? 'out' : 'in',
      purpose: 'customer',
      counterpartyId: changes.purpose === 'supplier' ? supplierId : customerId,
      moneyAccountId: bankIds[changes.currency ?? 'PLN'] ?? bankId,
      date: TODAY,
      amount: '123',
      ...changes,
    }),
  };

  return {
    ...firm,
    supplierId,
    inputs,
    /** An opening balance, since a till pays out only what it holds. */
    fillTill: (amount = '100000', date = '2026-01-01') =>
      run(
        'recordPayment',
        inputs.payment({ purpose: 'opening-balance', moneyAccountId: firm.tillId, date, amount }),
      ),
    addAccount: async (kind: 'cash' | 'bank', currency: string, name = `${kind} ${currency}`) => {
      const terms = { kind, currency, name, iban: name, notIban: true };
      const { id } = await run('saveMoneyAccount', terms);
      if (kind === 'bank') bankIds[currency] ??= id;
      return id;
    },
    sell: (changes?: Changes<'issueInvoice'>) => run('issueInvoice', inputs.invoice(changes)),
    correct: ({ id }: { id: string }, changes?: Changes<'correctInvoice'>) =>
      run('correctInvoice', inputs.correction(id, changes)),
    buy: (changes?: Changes<'recordPurchase'>) => run('recordPurchase', inputs.purchase(changes)),
    pay: (changes?: Changes<'recordPayment'>) => run('recordPayment', inputs.payment(changes)),
    cancel: ({ id }: { id: string }) => run('voidDocument', { documentId: id, reason: 'Pomyłka' }),
    /** What stops a command when no warning has been accepted. */
    objections: async <Name extends CommandName>(name: Name, input: CommandInput<Name>) =>
      problems(await books.execute(name, input)),
    openOf: async ({ id }: { id: string }) => (await firm.view(id)).entry.open,
    table: async (name: string, query: ReportQuery, ...keys: string[]) =>
      cellsOf((await report(name, query)).rows, ...keys),
    /** Debit positive, leaving out the accounts that stand at zero. */
    balances: async (query: ReportQuery = {}) => {
      const rows = cellsOf((await report('trial-balance', query)).rows, 'account', 'balance');
      return Object.fromEntries(rows.filter(([, balance]) => balance !== 0));
    },
    findings: async () => (await books.inspect(verifyBooks)).findings.map(({ en }) => en),
  };
}
