/** Money that moves with no invoice behind it. */
import { addDays, type CalendarDate } from '#shared/core/dates';
import { inZloty } from './currencies';
import { rateOfPurse } from './purses';
import type { Purse, Scene } from './scene';
import { amountText, idOf, transfer, type Bill, type Step } from './step';
import type { Story } from './stories';

// prettier-ignore
const borrowed: Story = (scene, date) => [
  transfer(scene, { date, amount: 12_000_00, purpose: 'loan', title: 'Uruchomienie kredytu obrotowego' }),
  transfer(scene, { date: addDays(date, 30), amount: -2000_00, purpose: 'loan', title: 'Rata kredytu' }),
  transfer(scene, { date: addDays(date, 30), amount: -84_20, purpose: 'loan-interest', title: 'Odsetki od kredytu' }),
];

// prettier-ignore
const sundries: Story = (scene, date) => [
  transfer(scene, { date, amount: 18_42, purpose: 'bank-interest', title: 'Kapitalizacja odsetek' }),
  transfer(scene, { date, amount: 940_00, purpose: 'other-income', title: 'Odszkodowanie z polisy' }),
  transfer(scene, { date, amount: -150_00, purpose: 'other-cost', title: 'Darowizna na festyn', purse: 'cash' }),
];

function move(
  scene: Scene,
  date: CalendarDate,
  title: string,
  sent: [Purse, number],
  received: [Purse, number],
): Step {
  return {
    date,
    documents: 2,
    flow: { purse: sent[0], amount: -sent[1] },
    otherFlow: { purse: received[0], amount: received[1] },
    run: (execute) =>
      execute('moveMoney', {
        fromAccountId: scene.purses[sent[0]],
        toAccountId: scene.purses[received[0]],
        date,
        amount: amountText(sent[1]),
        receivedAmount: amountText(received[1]),
        exchangeRate: rateOfPurse(sent[0], date),
        title,
      }),
  };
}

/** A bank sells a currency a little above the day's rate. */
const SPREAD = 0.012;

// prettier-ignore
const tradeFair: Story = (scene, date) => [
  move(scene, date, 'Zakup euro', ['bank', Math.round(inZloty(1000_00, 'EUR', date) * (1 + SPREAD))], ['EUR', 1000_00]),
  move(scene, addDays(date, 1), 'Gotówka na targi', ['EUR', 400_00], ['euro-cash', 400_00]),
  transfer(scene, { date: addDays(date, 33), amount: -120_00, purpose: 'other-cost', title: 'Wstęp na targi ogrodnicze', purse: 'euro-cash' }),
];

function advanceOf(scene: Scene, date: CalendarDate, amount: number, title: string): Step {
  const terms = {
    counterpartyId: scene.employee.id,
    moneyAccountId: scene.purses.cash,
    date,
    title,
  };
  return {
    date,
    documents: 1,
    flow: { purse: 'cash', amount: -amount },
    run: (execute) =>
      execute('recordPayment', {
        ...terms,
        direction: 'out',
        purpose: 'employee',
        amount: amountText(amount),
      }),
  };
}

/** The two legs come as two statements would bring them, and are joined. */
const soldEuros: Story = (scene, date) => {
  const leg = { date, purpose: 'own-transfer', title: 'Sprzedaż euro' } as const;
  const sent = transfer(scene, { ...leg, purse: 'EUR', amount: -600_00 });
  const received = transfer(scene, {
    ...leg,
    amount: Math.round(inZloty(600_00, 'EUR', date) * (1 - SPREAD)),
  });
  const run: Step['run'] = (execute) =>
    execute('joinTransferLegs', { paymentId: idOf(sent), otherPaymentId: idOf(received) });
  return [sent, received, { date, documents: 1, run }];
};

/** On the last day an advance is still to be settled, and the takings have not reached the bank. */
export function unfinishedMoney(scene: Scene): Step[] {
  const date = scene.period.to;
  return [
    advanceOf(scene, date, 400_00, 'Zaliczka na paliwo'),
    transfer(scene, {
      date,
      purse: 'cash',
      amount: -650_00,
      purpose: 'own-transfer',
      title: 'Utarg do wrzutni nocnej',
    }),
  ];
}

/** Cash is handed to the employee, who brings back the expenses' invoices and the rest. */
export function settledAdvance(
  scene: Scene,
  date: CalendarDate,
  amount: number,
  expenses: readonly Bill[],
): Step[] {
  const terms = { counterpartyId: scene.employee.id, moneyAccountId: scene.purses.cash };
  const title = 'Zaliczka na zakupy';
  const advance = advanceOf(scene, date, amount, title);
  const settledOn = addDays(date, expenses.length + 2);
  const settlement: Step = {
    date: settledOn,
    documents: 2,
    flow: { purse: 'cash', amount: expenses.reduce((rest, { gross }) => rest + gross, amount) },
    run: (execute) =>
      execute('settleAdvance', {
        ...terms,
        date: settledOn,
        note: title,
        lines: [advance, ...expenses].map((step) => ({ itemId: `${idOf(step)}:1` })),
      }),
  };
  return [advance, ...expenses, settlement];
}

export const MONEY_STORIES: readonly Story[] = [borrowed, sundries, tradeFair, soldEuros];
