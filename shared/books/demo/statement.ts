/** The last few days come in as a statement. Most of it books itself, and three rows are left to explain. */
import { addDays, laterOf, monthOf } from '#shared/core/dates';
import { hundredths } from '#shared/core/money';
import { unwrap } from '#shared/core/result';
import type { BankTransaction } from '#shared/domain/statements/statement';
import { OWN_IBAN, sampleIban } from './identity';
import { cycle } from './random';
import { freeLine, sale } from './sales';
import type { Scene } from './scene';
import { idOf, type Step } from './step';

type Line = Partial<BankTransaction> & { readonly title: string };

export function statement(scene: Scene): Step[] {
  const { period, customers } = scene;
  const ago = (days: number): string =>
    laterOf(`${monthOf(period.to)}-01`, addDays(period.to, -days));
  const invoice = (position: number, price: string): ReturnType<typeof sale> =>
    sale(scene, ago(4), cycle(customers, position), {
      lines: [freeLine('Zabezpieczenie roślin', '1', price)],
    });
  const invoices = [invoice(2, '1417.3'), invoice(3, '2263.7'), invoice(4, '871.9')] as const;
  const [plain, untidy, mistyped] = invoices;
  const numberOf = ({ outcome }: Step): string => outcome?.number ?? '';
  const stranger = (counterparty: string, serial: number): Partial<Line> => ({
    counterparty,
    counterpartyAccount: sampleIban(8000 + serial),
  });
  // prettier-ignore
  const lines = (): (readonly [number, Line])[] => [
    [plain.gross, { title: `Zapłata za ${numberOf(plain)}`, ...stranger('FAKTOR PRZYKŁADOWY S.A.', 1) }],
    [untidy.gross, { title: numberOf(untidy).toLowerCase().replaceAll('/', ' '), ...stranger('FAKTOR PRZYKŁADOWY S.A.', 1) }],
    [-1_57, { title: 'Prowizja za przelew', operation: 'PROWIZJA' }],
    [mistyped.gross, { title: 'faktura za rośliny', ...stranger('BIURO WZORCOWE', 2) }],
    [-86_43, { title: 'Zakup kartą', counterparty: 'STACJA PRZYKŁADOWA 14', operation: 'KARTA' }],
    [350_11, { title: 'Zwrot nadpłaconej składki', ...stranger('UBEZPIECZENIA PRÓBNE', 3) }],
    [-23_17, { title: 'Prowizja przygotowawcza do kredytu', operation: 'PROWIZJA' }],
  ];
  const amounts = lines().map(([amount]) => amount);

  const imported: Step = {
    date: period.to,
    documents: amounts.length,
    flow: { purse: 'bank', amount: amounts.reduce((sum, amount) => sum + amount) },
    run(execute) {
      const blank = {
        counterparty: '',
        counterpartyAccount: '',
        virtualAccount: '',
        operation: 'PRZELEW',
      };
      const transactions = lines().map(([amount, line], index) => ({
        ...blank,
        ...line,
        date: ago(3 - Math.floor(index / 2)),
        amount: hundredths(amount),
        reference: `D${index + 1}`,
        line: index + 2,
      }));
      const balances = { openingDate: null, opening: null, closingDate: null, closing: null };
      const statements = [
        { account: OWN_IBAN, currency: 'PLN', number: '', transactions, ...balances },
      ];
      return execute('importStatement', {
        file: { name: 'historia.csv', hash: '', format: 'csv', statements },
      });
    },
  };
  // The bank calls the last line a fee, but it is a cost of the loan.
  const corrected: Step = {
    date: period.to,
    documents: 2,
    async run(execute) {
      const paymentId = idOf(imported);
      unwrap(await execute('unmatchPayment', { paymentId }));
      return execute('explainPayments', {
        explanations: [{ paymentId, purpose: 'loan-interest', remember: true }],
      });
    },
  };
  return [...invoices, imported, corrected];
}
