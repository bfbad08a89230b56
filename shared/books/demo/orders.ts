/** Large jobs, paid for in advance. */
import { addDays, type CalendarDate } from '#shared/core/dates';
import { hundredths } from '#shared/core/money';
import { splitAdvance } from '#shared/domain/sales/advances';
import { sumTotals } from '#shared/domain/vat/calculator';
import { correction, freeLine, ratesOf, sale, totalOf, type Sale } from './sales';
import type { Partner, Scene } from './scene';
import { amountText, idOf, payment } from './step';
import type { Story } from './stories';

const ORDER = [
  freeLine('Budowa altany ogrodowej', '1', '7600'),
  freeLine('Nasadzenia wokół altany', '1', '2800', '8'),
];

function vatIn(advance: number): number {
  return sumTotals(splitAdvance(hundredths(advance), ratesOf(ORDER))).vat;
}

function advance(
  scene: Scene,
  date: CalendarDate,
  customer: Partner,
  gross: number,
  earlier?: Sale,
): Sale {
  return {
    ...sale(scene, date, customer, { lines: ORDER }),
    documents: 2,
    gross,
    flow: { purse: 'bank', amount: gross },
    trade: { net: 0, vat: vatIn(gross), date },
    run: (execute) =>
      execute('issueInvoice', {
        counterpartyId: customer.id,
        issueDate: date,
        lines: ORDER,
        advanceAmount: amountText(gross),
        earlierAdvanceId: earlier && idOf(earlier),
      }),
  };
}

const completed: Story = (scene, date) => {
  const customer = scene.random.pick(scene.customers);
  const first = advance(scene, date, customer, 3000_00);
  const second = advance(scene, addDays(date, 7), customer, 4000_00, first);
  const issueDate = addDays(date, 14);
  const { net, vat, gross } = totalOf(ORDER);
  const final: Sale = {
    ...sale(scene, issueDate, customer, { lines: ORDER }),
    gross: gross - first.gross - second.gross,
    trade: { net, vat: vat - vatIn(first.gross) - vatIn(second.gross), date: issueDate },
    run: (execute) =>
      execute('issueInvoice', {
        counterpartyId: customer.id,
        issueDate,
        lines: ORDER,
        advanceIds: [first, second].map(idOf),
      }),
  };
  const lowered = correction(
    final,
    addDays(date, 16),
    { price: '7300' },
    { reason: 'Rabat za opóźnienie' },
  );
  return [
    first,
    second,
    final,
    lowered,
    payment(scene, [final], final.due, final.gross + lowered.gross),
  ];
};

const calledOff: Story = (scene, date) => {
  const paid = advance(scene, date, scene.random.pick(scene.customers), 2000_00);
  const day = addDays(date, 5);
  const returned: Sale = {
    ...correction(paid, day, {}, { reason: 'Zwrot zaliczki', advanceAmount: '0' }),
    gross: -paid.gross,
    trade: { net: 0, vat: -vatIn(paid.gross), date: day },
  };
  return [paid, returned, payment(scene, [returned], day)];
};

export const ORDERS: readonly Story[] = [completed, calledOff];
