/** What a till took, and how that is posted: sales and deposits on one side, tenders on the other. */
import { groupBy } from '#shared/core/collections';
import type { CalendarDate } from '#shared/core/dates';
import { apportion, negate, subtract, sumOf, ZERO, type Amount } from '#shared/core/money';
import { TENDERS, type Tender } from '../devices/fiscal';
import type { ItemKind } from '../items/item';
import { ACCOUNTS, type AccountNumber } from '../ledger/chart';
import { credit, debit, type Posting } from '../ledger/postings';
import { REVENUE_ACCOUNTS } from '../sales/booking';
import type { RateTotal } from '../vat/calculator';
import type { RateCode } from '../vat/rates';
import { depositsOf, grossTotals, type Tendered } from './basket';
import type { ReceiptContent } from './documents';

export interface Sold {
  readonly rate: RateCode;
  readonly kind: ItemKind;
  readonly gross: Amount;
}

export interface Takings {
  readonly sales: readonly Sold[];
  readonly deposits: Amount;
  readonly tenders: readonly Tendered[];
}

function accountOf(method: Tender): AccountNumber {
  if (method === 'cash') return ACCOUNTS.cashTakings;
  return method === 'card' ? ACCOUNTS.cardTakings : ACCOUNTS.otherTakings;
}

export function amountBy(tenders: readonly Tendered[], wanted: Tender): Amount {
  return sumOf(tenders, ({ method, amount }) => (method === wanted ? amount : ZERO));
}

export function mergeTenders(tenders: readonly Tendered[]): Tendered[] {
  return TENDERS.map((method) => ({ method, amount: amountBy(tenders, method) })).filter(
    ({ amount }) => amount !== 0,
  );
}

export function totalsOfSold(sales: readonly Pick<Sold, 'rate' | 'gross'>[]): RateTotal[] {
  return grossTotals(sales.map(({ rate, gross }) => ({ rate, value: gross }))).filter(
    ({ gross }) => gross !== 0,
  );
}

/** A fiscalised invoice holds its own sale, deposits and payment, so its receipt takes nothing. */
export function takingsOf(receipts: readonly ReceiptContent[]): Takings {
  const own = receipts.filter(({ invoice }) => invoice === null);
  return {
    sales: own.flatMap(({ lines }) => lines),
    deposits: sumOf(own, ({ containers }) => depositsOf(containers)),
    tenders: mergeTenders(
      own.flatMap(({ payments, change }) => [
        ...payments,
        { method: 'cash' as const, amount: negate(change) },
      ]),
    ),
  };
}

export function negateTakings({ sales, deposits, tenders }: Takings): Takings {
  return {
    sales: sales.map((sold) => ({ ...sold, gross: negate(sold.gross) })),
    deposits: negate(deposits),
    tenders: tenders.map(({ method, amount }) => ({ method, amount: negate(amount) })),
  };
}

/** Each rate's VAT comes out of its goods and services in proportion. The rest is revenue. */
export function postTakings(
  date: CalendarDate,
  { sales, deposits, tenders }: Takings,
  vatRows: readonly { readonly rate: RateCode; readonly vat: Amount }[],
): Posting[] {
  const revenue = [...groupBy(sales, ({ rate }) => rate)].flatMap(([rate, ofRate]) => {
    const kinds = [...groupBy(ofRate, ({ kind }) => kind)];
    const grosses = kinds.map(([, own]) => sumOf(own, ({ gross }) => gross));
    const vat = sumOf(vatRows, (row) => (row.rate === rate ? row.vat : ZERO));
    const shares = apportion(vat, grosses);
    return kinds.map(([kind], index) =>
      credit(date, REVENUE_ACCOUNTS[kind], subtract(grosses[index] ?? ZERO, shares[index] ?? ZERO)),
    );
  });
  return [
    ...tenders.map(({ method, amount }) => debit(date, accountOf(method), amount)),
    ...revenue,
    ...vatRows.map(({ vat }) => credit(date, ACCOUNTS.outputVat, vat)),
    credit(date, ACCOUNTS.deposits, deposits),
  ];
}
