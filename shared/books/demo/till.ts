/** The firm's shop: two days at the till, a stall with a register of its own, and a shift under way. */
import type { CalendarDate } from '#shared/core/dates';
import { hundredths } from '#shared/core/money';
import type { Tender } from '#shared/domain/devices/fiscal';
import { calculateBasket, EMPTY_BASKET, type BasketLine } from '#shared/domain/till/basket';
import { grossByRate } from '#shared/domain/till/daily-report';
import type { ReceiptContent } from '#shared/domain/till/documents';
import { receiptOfBasket } from '#shared/domain/till/receipt';
import { amountBy, takingsOf, totalsOfSold, type Sold } from '#shared/domain/till/takings';
import { sumTotals } from '#shared/domain/vat/calculator';
import type { JobBase } from '../till/jobs';
import { cycle } from './random';
import { sale } from './sales';
import type { Scene } from './scene';
import { amountText, idOf, transfer, type Step } from './step';

const DEVICE = 'DEMO000000001';
const FLOAT = 300_00;

/** Name, unit, gross price in hundredths, rate, code and deposit. */
const GOODS = [
  ['Ziemia uniwersalna 20 l', 'szt.', 14_99, '8', '101', 0],
  ['Rękawice ogrodowe', 'para', 12_50, '23', '102', 0],
  ['Jabłka z sadu', 'kg', 4_80, '5', '103', 0],
  ['Sok jabłkowy 0,75 l', 'szt.', 8_90, '5', '104', 1_00],
  ['Konewka 10 l', 'szt.', 34_00, '23', '105', 0],
  ['Nasiona bazylii', 'szt.', 3_49, '8', '106', 0],
] as const;

/** How it is paid, and how much of which goods. */
type Purchase = readonly [Tender, ...(readonly [goods: number, quantity: string])[]];

const FIRST_DAY: readonly Purchase[] = [
  ['card', [4, '2'], [1, '1'], [0, '3']],
  ['cash', [2, '1.254'], [3, '2']],
  ['cash', [1, '2'], [5, '4']],
  ['voucher', [0, '2']],
];
const SECOND_DAY: readonly Purchase[] = [
  ['cash', [0, '5'], [5, '2']],
  ['card', [4, '10']],
  ['card', [4, '1'], [3, '6']],
];

function taxed(
  date: CalendarDate,
  sold: readonly Pick<Sold, 'rate' | 'gross'>[],
  sign = 1,
): Step['trade'] {
  const { net, vat } = sumTotals(totalsOfSold(sold));
  return { net: sign * net, vat: sign * vat, date };
}

function contentOf([method, ...bought]: Purchase, items: readonly Step[]): ReceiptContent {
  const lines = bought.map(([goods, quantity]): BasketLine => {
    const [name, unit, price, rate, , deposit] = cycle(GOODS, goods);
    const terms = { price: hundredths(price), discount: null, deposit: hundredths(deposit) };
    return {
      itemId: idOf(cycle(items, goods)),
      kind: 'goods',
      name,
      unit,
      rate,
      quantity,
      ...terms,
    };
  });
  const { due } = calculateBasket({ ...EMPTY_BASKET, lines });
  const amount = method === 'cash' ? hundredths(Math.ceil(due / 10_00) * 10_00) : due;
  return receiptOfBasket({ ...EMPTY_BASKET, lines, payments: [{ method, amount }] }, '');
}

export function shop(scene: Scene): Step[] {
  const { period, consumers } = scene;
  const [first = '', second = ''] = [...new Set(scene.days)]
    .filter((day) => day < period.to)
    .slice(-2);
  if (!first || !second) return [];
  const step = (date: CalendarDate, documents: number, run: Step['run']): Step => ({
    date,
    documents,
    run,
  });
  const till = step(first, 0, (execute) =>
    execute('saveTill', {
      name: 'Sklep',
      needsShift: true,
      scaleRules: [{ prefix: '27', holds: 'weight' }],
    }),
  );
  const stall = step(first, 0, (execute) =>
    execute('saveTill', { name: 'Stoisko na targu', kind: 'register' }),
  );
  const items = GOODS.map(([name, unit, price, rate, code, deposit], index) =>
    step(first, 0, (execute) =>
      execute('saveItem', {
        kind: 'goods',
        name,
        unit,
        rate,
        code,
        pricing: 'gross',
        price: amountText(price),
        deposit: amountText(deposit),
        quickKey: String(index + 1),
      }),
    ),
  );
  const job = (date: CalendarDate): JobBase => ({ tillId: idOf(till), date, cashier: 'Kasjer' });
  let printed = 0;
  function ring(date: CalendarDate, content: () => ReceiptContent): Step {
    const mark = {
      deviceNumber: DEVICE,
      reportNumber: date === first ? 1 : 2,
      receiptNumber: ++printed,
    };
    return step(date, 1, (execute) =>
      execute('bookReceipt', { kind: 'receipt', ...job(date), receipt: content(), mark }),
    );
  }
  const count = (
    name: 'openShift' | 'closeShift',
    date: CalendarDate,
    cash: number,
    documents: number,
  ): Step =>
    step(date, documents, (execute) =>
      execute(name, { tillId: idOf(till), date, counted: amountText(cash) }),
    );
  function report(date: CalendarDate, all: readonly ReceiptContent[], documents: number): Step {
    const gross = grossByRate(totalsOfSold(all.flatMap(({ lines }) => lines)));
    const day = {
      deviceNumber: DEVICE,
      reportNumber: date === first ? 1 : 2,
      receipts: all.length,
      gross,
    };
    const booked = step(date, documents, (execute) =>
      execute('bookDailyReport', { kind: 'daily-report', ...job(date), day }),
    );
    return {
      ...booked,
      trade: taxed(
        date,
        all.flatMap(({ lines }) => lines),
      ),
    };
  }

  const [early, late] = [FIRST_DAY, SECOND_DAY].map((day) =>
    day.map((one) => contentOf(one, items)),
  );
  const takenBy = (method: Tender, all: readonly ReceiptContent[] = []): number =>
    amountBy(takingsOf(all).tenders, method);
  const firstReceipts = FIRST_DAY.map((one) => ring(first, () => contentOf(one, items)));
  const secondReceipts = SECOND_DAY.map((one) => ring(second, () => contentOf(one, items)));
  const buyer = cycle(consumers, 0);
  const cans = contentOf(['card', [4, '3']], items);
  const [name, unit, price, rate] = GOODS[4];
  const invoiced = sale(scene, second, buyer, {
    pricing: 'gross',
    paymentMethod: 'card',
    lines: [
      { kind: 'goods', name, unit, rate, quantity: '3', price: amountText(price), discount: '0' },
    ],
  });
  // The report's VAT holds the invoice's, which must not be paid twice.
  const invoice: Step = { ...invoiced, trade: taxed(second, []) };
  const fiscalised = ring(second, () => {
    const cited = { id: idOf(invoice), number: invoice.outcome?.number ?? '', issueDate: second };
    return {
      ...contentOf(['card', [4, '3']], items),
      invoice: { ...cited, totals: totalsOfSold(cans.lines) },
    };
  });
  function takeBack(
    kind: 'till-return' | 'till-mistake',
    receipt: Step,
    quantity: number,
    goods: number,
    reason: string,
  ): Step {
    const [, , each, ofRate] = cycle(GOODS, goods);
    const booked = step(second, kind === 'till-return' ? 2 : 1, (execute) =>
      execute('recordTillReturn', {
        kind,
        saleId: idOf(receipt),
        date: second,
        quantities: [String(quantity)],
        reason,
      }),
    );
    return {
      ...booked,
      trade: taxed(second, [{ rate: ofRate, gross: hundredths(each * quantity) }], -1),
    };
  }

  const afterFirst = FLOAT + takenBy('cash', early) - 2_00;
  const afterSecond = afterFirst + takenBy('cash', late) - GOODS[1][2] - 100_00;
  const atStall = [
    { rate: '8', gross: hundredths(642_60) },
    { rate: '5', gross: hundredths(218_40) },
  ];
  return [
    till,
    stall,
    ...items,
    count('openShift', first, FLOAT, 2),
    ...firstReceipts,
    step(first, 1, (execute) =>
      execute('invoiceReceipt', {
        receiptId: idOf(cycle(firstReceipts, 0)),
        counterpartyId: buyer.id,
        issueDate: first,
      }),
    ),
    report(first, early ?? [], 2),
    count('closeShift', first, afterFirst, 2),
    count('openShift', second, afterFirst, 1),
    ...secondReceipts,
    invoice,
    fiscalised,
    takeBack('till-mistake', cycle(secondReceipts, 1), 10, 4, 'Nabito 10 konewek zamiast jednej'),
    takeBack('till-return', cycle(firstReceipts, 2), 1, 1, 'Za mały rozmiar'),
    step(second, 1, (execute) =>
      execute('bookDrawerCash', {
        kind: 'cash',
        ...job(second),
        amount: hundredths(-100_00),
        purpose: 'owner',
        otherAccountId: null,
        title: '',
      }),
    ),
    report(second, [...(late ?? []), cans], 2),
    count('closeShift', second, afterSecond, 1),
    {
      ...step(second, 2, (execute) =>
        execute('enterDailyReport', {
          tillId: idOf(stall),
          date: second,
          reportNumber: '41',
          rates: atStall.map((one) => ({ ...one, gross: amountText(one.gross) })),
        }),
      ),
      trade: taxed(second, atStall),
    },
    transfer(scene, {
      date: second,
      amount: takenBy('card', early),
      purpose: 'card-takings',
      title: 'Rozliczenie terminala',
    }),
    count('openShift', period.to, afterSecond, 1),
  ];
}
