/** Debts that are settled some other way than by one payment for one invoice. */
import { addDays, laterOf, type CalendarDate } from '#shared/core/dates';
import { hundredths } from '#shared/core/money';
import { toHome } from '#shared/domain/currencies/exchange';
import { equalInstalments } from '#shared/domain/settlements/rescheduling';
import type { CommandInput } from '../commands';
import { SAMPLE_RATE_NOTE } from './currencies';
import { freeLine, goodsLine, sale } from './sales';
import type { Scene } from './scene';
import { amountText, idOf, payment, type Bill, type Step } from './step';
import { firmSale, purchaseOf, type Story } from './stories';
import { PLANTS } from './supplies';

/** None of the sample rates, so that settling at any of them makes a difference. */
const OWN_RATE = { value: '4.28' };

const itemOf = (step: Step): string => `${idOf(step)}:1`;

function recently({ period }: Scene, days: number): CalendarDate {
  return laterOf(period.from, addDays(period.to, -days));
}

function oneDocument(date: CalendarDate, run: Step['run']): Step {
  return { date, documents: 1, run };
}

/** A receipt on the current account, for whatever its terms settle. */
function receipt(
  scene: Scene,
  { partner }: Pick<Bill, 'partner'>,
  date: CalendarDate,
  amount: number,
  termsOf: () => Partial<CommandInput<'recordPayment'>>,
): Step {
  return {
    ...oneDocument(date, (execute) =>
      execute('recordPayment', {
        direction: 'in',
        purpose: 'customer',
        counterpartyId: partner.id,
        moneyAccountId: scene.purses.bank,
        date,
        amount: amountText(amount),
        ...termsOf(),
      }),
    ),
    flow: { purse: 'bank', amount },
  };
}

function tradeBothWays(scene: Scene, date: CalendarDate): [sold: Bill, bought: Bill] {
  const bought = purchaseOf(scene, date, PLANTS);
  const lines = [freeLine('Przegląd instalacji nawadniania', '1', '450')];
  return [sale(scene, date, bought.partner, { lines }), bought];
}

const setOff: Story = (scene, date) => {
  const [sold, bought] = tradeBothWays(scene, date);
  const amount = Math.min(sold.gross, -bought.gross);
  const agreed = oneDocument(addDays(date, 1), (execute) =>
    execute('issueSetOff', {
      date: agreed.date,
      lines: [sold, bought].map((bill) => ({ itemId: itemOf(bill), amount: amountText(amount) })),
    }),
  );
  const rest = sold.gross + bought.gross;
  const larger = rest > 0 ? sold : bought;
  return [
    sold,
    bought,
    agreed,
    ...(rest === 0 ? [] : [payment(scene, [larger], larger.due, rest)]),
  ];
};

/** Left for the user, whom the set-offs page offers it. */
const awaitingSetOff: Story = (scene) => tradeBothWays(scene, recently(scene, 2));

/** Also left for the user: a receipt that named no invoice, and one that fell a little short. */
const awaitingSettling: Story = (scene) => {
  const date = recently(scene, 2);
  const partner = scene.customers.find(({ paymentDays }) => paymentDays >= 14);
  const [unnamed, short] = [firmSale(scene, date, partner), firmSale(scene, date, partner)];
  return [
    unnamed,
    short,
    receipt(scene, unnamed, date, Math.round(unnamed.gross / 2), () => ({ title: 'Przedpłata' })),
    payment(scene, [short], date, short.gross - 1_50),
  ];
};

/** Told near the end, so that some instalments are still to come. */
const paidInInstalments: Story = (scene) => {
  const date = recently(scene, 45);
  const lines = [freeLine('Ogród przydomowy z nawadnianiem', '1', '14000', '8')];
  const invoice = sale(scene, date, scene.random.pick(scene.customers), { lines });
  const instalments = equalInstalments(hundredths(invoice.gross), 4, addDays(date, 7), 'month');
  const plan = oneDocument(date, (execute) =>
    execute('planInstalments', {
      itemId: itemOf(invoice),
      date,
      instalments: instalments.map(({ due, amount }) => ({ due, amount: amountText(amount) })),
    }),
  );
  return [
    invoice,
    plan,
    ...instalments.map(({ due, amount }) => payment(scene, [invoice], due, amount)),
  ];
};

const paidShort: Story = (scene, date) => {
  const invoice = firmSale(scene, date);
  const paid = receipt(scene, invoice, invoice.due, invoice.gross - 40, () => ({
    title: `Zapłata za ${invoice.outcome?.number}`,
    settles: [{ itemId: itemOf(invoice) }],
    writesOffRest: true,
  }));
  return [invoice, { ...paid, documents: 2 }];
};

function euroSale(scene: Scene, date: CalendarDate): Bill {
  const invoice = sale(scene, date, scene.euCustomer, {
    procedure: 'intra-eu-supply',
    currency: 'EUR',
    vatExchangeRate: OWN_RATE,
    notes: SAMPLE_RATE_NOTE,
    lines: [goodsLine('Donica z cortenu', '4', '150', '0')],
  });
  const net = toHome(hundredths(invoice.gross), OWN_RATE);
  return { ...invoice, currency: 'EUR', trade: { net, vat: 0, date } };
}

/** The first of two invoices is paid in złoty, and the payment is at first put to the other. */
const paidInZloty: Story = (scene, date) => {
  const [meant, other] = [euroSale(scene, date), euroSale(scene, date)];
  const amounts = { amount: amountText(2595_00), itemAmount: amountText(other.gross) };
  const day = addDays(date, 1);
  const paid = receipt(scene, meant, day, 2595_00, () => ({
    title: 'Zapłata w złotych',
    settles: [{ itemId: itemOf(other), ...amounts }],
  }));
  // The payment's third item is the mirror of the invoice.
  const undone = oneDocument(day, (execute) =>
    execute('undoSettlement', { itemId: itemOf(other), otherItemId: `${idOf(paid)}:3` }),
  );
  const settled = oneDocument(day, (execute) =>
    execute('settleItems', {
      itemId: itemOf(paid),
      otherItemId: itemOf(meant),
      amount: amounts.amount,
      otherAmount: amounts.itemAmount,
    }),
  );
  return [meant, other, paid, undone, settled, payment(scene, [other], other.due)];
};

const keyedByHand: Story = (scene, date) => {
  const partner = scene.random.pick(scene.customers);
  const keyed = (
    day: CalendarDate,
    amount: number,
    terms: Partial<CommandInput<'keyItem'>>,
  ): Step =>
    oneDocument(day, (execute) =>
      execute('keyItem', {
        counterpartyId: partner.id,
        side: 'receivable',
        account: '201',
        otherAccount: '899',
        date: day,
        dueDate: date,
        amount: amountText(amount),
        ...terms,
      }),
    );
  const reference = `FV/${scene.random.between(1, 99)}/12/${Number(date.slice(0, 4)) - 1}`;
  const opening = keyed(scene.period.from, 2214_00, {
    reference,
    note: 'Saldo z poprzedniego roku',
  });
  const claim = keyed(date, 600_00, {
    account: '249',
    otherAccount: '760',
    note: 'Uszkodzony sprzęt',
  });
  const paidFor = (item: Step, amount: number, purpose: 'customer' | 'other-settlement'): Step =>
    receipt(scene, { partner }, date, amount, () => ({
      purpose,
      title: `Zapłata za ${item === opening ? reference : item.outcome?.number}`,
      settles: [{ itemId: itemOf(item) }],
    }));
  return [
    opening,
    claim,
    paidFor(opening, 2214_00, 'customer'),
    paidFor(claim, 600_00, 'other-settlement'),
  ];
};

export const SETTLEMENT_STORIES: readonly Story[] = [
  setOff,
  awaitingSetOff,
  awaitingSettling,
  paidInInstalments,
  paidShort,
  paidInZloty,
  keyedByHand,
];
