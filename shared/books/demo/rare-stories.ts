/** What happens now and then. */
import { addDays } from '#shared/core/dates';
import { MONEY_STORIES } from './money';
import { ORDERS } from './orders';
import { rebate } from './purchases';
import { BENCHES, correction, freeLine, pickLines, sale, type Line } from './sales';
import { SETTLEMENT_STORIES } from './settlements';
import { SPECIAL_CORRECTIONS } from './special-corrections';
import { SPECIAL_PURCHASES } from './special-purchases';
import { SPECIAL_SALES } from './special-sales';
import { payment, transfer, voiding } from './step';
import { firmSale, paidInFull, purchaseOf, type Story } from './stories';
import { PLANTS, SUPPLIES } from './supplies';

const correctedTwice: Story = (scene, date) => {
  const customer = scene.random.pick(scene.customers);
  const lines = [BENCHES, ...pickLines(scene, date, customer)];
  const invoice = sale(scene, date, customer, { lines });
  const first = correction(
    invoice,
    addDays(date, 2),
    { quantity: '5' },
    { reason: 'Zwrot towaru' },
  );
  const second = correction(first, addDays(date, 4), { discount: '10' }, { reason: 'Rabat' });
  const left = invoice.gross + first.gross + second.gross;
  return [invoice, first, second, payment(scene, [invoice], invoice.due, left)];
};

const correctedUp: Story = (scene, date) => {
  const lines = [freeLine('Budowa tarasu z desek modrzewiowych', '1', '8600')];
  const invoice = sale(scene, date, scene.random.pick(scene.customers), { lines });
  const terms = { reason: 'Błędna cena na fakturze', cause: 'mistake' } as const;
  const raised = correction(invoice, addDays(date, 3), { price: '8900' }, terms);
  return [invoice, raised, payment(scene, [invoice, raised], invoice.due)];
};

const refunded: Story = (scene, date) => {
  const invoice = sale(scene, date, scene.random.pick(scene.customers), { lines: [BENCHES] });
  const reason = 'Uznana reklamacja';
  const lowered = correction(invoice, addDays(date, 6), { quantity: '5' }, { reason });
  const paid = payment(scene, [invoice], addDays(date, 3));
  return [invoice, paid, lowered, payment(scene, [lowered], addDays(date, 7))];
};

const paidInParts: Story = (scene, date) => {
  const invoice = firmSale(scene, date);
  const half = Math.round(invoice.gross / 2);
  const first = payment(scene, [invoice], addDays(date, 2), half);
  return [invoice, first, payment(scene, [invoice], invoice.due, invoice.gross - half)];
};

const paidTogether: Story = (scene, date) => {
  const first = firmSale(scene, date);
  const second = firmSale(scene, date, first.partner);
  return [first, second, payment(scene, [first, second], first.due)];
};

const overpaid: Story = (scene, date) => {
  const invoice = firmSale(scene, date);
  const roundedUp = (Math.floor(invoice.gross / 100_00) + 1) * 100_00;
  return [invoice, payment(scene, [invoice], invoice.due, roundedUp)];
};

const exemptTraining: Story = (scene, date) => {
  const terms = {
    lines: [freeLine('Szkolenie zawodowe: pielęgnacja drzew', '4', '650', 'zw')],
    exemptionBasis: 'art. 43 ust. 1 pkt 29 lit. c ustawy o VAT',
    notes: 'Szkolenie finansowane w całości ze środków publicznych.',
  };
  return paidInFull(scene, sale(scene, date, scene.random.pick(scene.customers), terms));
};

const largeContract: Story = (scene, date) => {
  const lines = [
    freeLine('Nawierzchnia z kostki granitowej', '1', '12800'),
    freeLine('Nasadzenia według projektu', '1', '4350', '8'),
    { ...freeLine('Poradnik pielęgnacji ogrodu', '2', '56.19', '5'), unit: 'szt.', kind: 'goods' },
  ] satisfies Line[];
  const customer = scene.random.pickEarly(scene.customers);
  return paidInFull(scene, sale(scene, date, customer, { lines, splitPayment: true }));
};

const rebated: Story = (scene, date) => {
  const invoice = purchaseOf(scene, date, PLANTS);
  const lowered = rebate(scene, addDays(date, 2), invoice, PLANTS);
  return [invoice, lowered, payment(scene, [invoice], invoice.due, invoice.gross + lowered.gross)];
};

const purchaseVoided: Story = (scene, date) => {
  const mistake = purchaseOf(scene, date, PLANTS);
  return [mistake, voiding(mistake, 'Faktura wystawiona na inną firmę')];
};

const paymentVoided: Story = (scene, date) => {
  const title = 'Opłata za przelew ekspresowy';
  const mistake = transfer(scene, { date, amount: -10_00, purpose: 'bank-fee', title });
  return [mistake, voiding(mistake, 'Operacja wpisana dwukrotnie')];
};

export const RARE_STORIES: readonly Story[] = [
  correctedTwice,
  rebated,
  largeContract,
  purchaseVoided,
  exemptTraining,
  correctedUp,
  refunded,
  paidInParts,
  paidTogether,
  overpaid,
  paymentVoided,
];

/** With the rare ones, these use every kind of document, form and procedure. */
export const SPECIAL_STORIES: readonly Story[] = [
  ...SPECIAL_SALES,
  ...ORDERS,
  ...SPECIAL_CORRECTIONS,
  ...SPECIAL_PURCHASES,
  ...MONEY_STORIES,
  ...SETTLEMENT_STORIES,
];

/** One purchase of each supply, so that even a small demo has every category of cost. */
export const FIRST_PURCHASES: readonly Story[] = SUPPLIES.map(
  (supply) => (scene, date) => paidInFull(scene, purchaseOf(scene, date, supply)),
);
