/** Corrections of everything but a quantity or a price. */
import { addDays, daysBetween, laterOf } from '#shared/core/dates';
import { MOVING_CUSTOMER } from './counterparties';
import { BENCHES, correction, freeLine, sale, totalOf, type Sale } from './sales';
import { idOf, payment, type Step } from './step';
import { paidInFull, type Story } from './stories';

const wrongRate: Story = (scene, date) => {
  const lines = [freeLine('Pielęgnacja terenów zieleni', '1', '2400')];
  const invoice = sale(scene, date, scene.random.pick(scene.customers), { lines });
  const terms = { reason: 'Błędna stawka VAT', cause: 'mistake' } as const;
  const lowered = correction(invoice, addDays(date, 2), { rate: '8' }, terms);
  return [invoice, lowered, payment(scene, [invoice], invoice.due, invoice.gross + lowered.gross)];
};

const wrongBuyer: Story = (scene, date) => {
  const invoice = sale(scene, date, scene.random.pick(scene.customers), { lines: [BENCHES] });
  const terms = { reason: 'Faktura wystawiona na innego nabywcę', cause: 'mistake' } as const;
  return [invoice, correction(invoice, addDays(date, 1), { quantity: '0' }, terms)];
};

const wrongAddress: Story = (scene, date) => {
  const { movingCustomer, period } = scene;
  const invoice = sale(scene, date, movingCustomer, { lines: [BENCHES] });
  const day = addDays(date, 2);
  // Numbered by the day, so that it differs from the address on any earlier invoice.
  const street = `ul. Próbna ${daysBetween(period.from, day)}`;
  const moved: Step = {
    date: day,
    documents: 0,
    run: (execute) =>
      execute('saveCounterparty', { ...MOVING_CUSTOMER, id: movingCustomer.id, street }),
  };
  const terms = { reason: 'Błędny adres nabywcy', cause: 'mistake', refreshBuyer: true } as const;
  return [...paidInFull(scene, invoice), moved, correction(invoice, day, {}, terms)];
};

const wrongDate: Story = (scene, date) => {
  const invoice = sale(scene, date, scene.random.pick(scene.customers), { lines: [BENCHES] });
  const dayBefore = laterOf(scene.period.from, addDays(date, -1));
  const saleDate = dayBefore === date ? addDays(date, 1) : dayBefore;
  const terms = { reason: 'Błędna data sprzedaży', saleDate };
  return [...paidInFull(scene, invoice), correction(invoice, addDays(date, 2), {}, terms)];
};

const volumeDiscount: Story = (scene, date) => {
  const customer = scene.random.pickEarly(scene.customers);
  const first = sale(scene, date, customer, { lines: [BENCHES] });
  const second = sale(scene, addDays(date, 1), customer, { lines: [BENCHES] });
  const issueDate = addDays(date, 2);
  const lines = [
    { ...BENCHES, name: 'Rabat do dostaw towarów', unit: '', quantity: '-1', price: '400' },
  ];
  const discount: Sale = {
    ...sale(scene, issueDate, customer, { lines }),
    run: (execute) =>
      execute('discountInvoices', {
        counterpartyId: customer.id,
        invoiceIds: [first, second].map(idOf),
        issueDate,
        reason: 'Rabat za wielkość zamówień',
        amount: '400',
      }),
  };
  const raised = correction(
    discount,
    addDays(date, 4),
    { price: '500' },
    { reason: 'Wyższy próg rabatu' },
  );
  const left = first.gross + second.gross + totalOf(raised.lines).gross;
  return [first, second, discount, raised, payment(scene, [first, second], first.due, left)];
};

export const SPECIAL_CORRECTIONS: readonly Story[] = [
  wrongRate,
  wrongBuyer,
  wrongAddress,
  wrongDate,
  volumeDiscount,
];
