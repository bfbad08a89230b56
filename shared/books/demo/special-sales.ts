/** The sales that a garden firm makes once or twice a year: one of every form and procedure. */
import { addDays, monthOf } from '#shared/core/dates';
import { hundredths } from '#shared/core/money';
import type { SaleProcedure } from '#shared/domain/sales/procedures';
import { fromGross } from '#shared/domain/vat/calculator';
import type { Execute } from '../batch';
import { inZloty, SAMPLE_RATE_NOTE, sampleRate, type SampleCurrency } from './currencies';
import { BENCHES, freeLine, goodsLine, pickLines, sale, totalOf, type Line } from './sales';
import { idOf, type Step } from './step';
import { paidInFull, type Story } from './stories';

function abroad(
  buyer: 'euCustomer' | 'foreignCustomer',
  procedure: SaleProcedure,
  currency: SampleCurrency,
  line: Line,
): Story {
  return (scene, date) => {
    const invoice = sale(scene, date, scene[buyer], {
      procedure,
      currency,
      vatExchangeRate: sampleRate(currency, date),
      notes: SAMPLE_RATE_NOTE,
      lines: [{ ...line, rate: '0' }],
    });
    const trade = { net: inZloty(invoice.gross, currency, date), vat: 0, date };
    return paidInFull(scene, { ...invoice, currency, trade });
  };
}

function onMargin(procedure: SaleProcedure, line: Line, cost: number): Story {
  return (scene, date) => {
    const lines = [{ ...line, cost: String(cost) }];
    const buyer = scene.random.pick(scene.consumers);
    const invoice = sale(scene, date, buyer, { procedure, pricing: 'gross', lines });
    const { vat } = fromGross(hundredths(invoice.gross - cost * 100), line.rate);
    return paidInFull(scene, { ...invoice, trade: { net: invoice.gross - vat, vat, date } });
  };
}

const offered: Story = (scene, date) => {
  const customer = scene.random.pick(scene.customers);
  const lines = pickLines(scene, date, customer);
  const proForma = sale(scene, date, customer, { kind: 'pro-forma', lines });
  const offer: Step = { date, documents: 1, run: (execute) => proForma.run(execute) };
  const issueDate = addDays(date, 3);
  const invoice = {
    ...sale(scene, issueDate, customer, { lines }),
    run: (execute: Execute) => execute('invoiceProForma', { proFormaId: idOf(offer), issueDate }),
  };
  return [offer, ...paidInFull(scene, invoice)];
};

const simplified: Story = (scene, date) => [
  sale(scene, date, scene.random.pick(scene.customers), {
    simplified: true,
    paymentMethod: 'cash',
    lines: [goodsLine('Sekator kowadełkowy', '2', '72.36')],
  }),
];

const penalty: Story = (scene, date) => {
  const lines = [freeLine('Kara umowna za odwołanie prac', '1', '600', 'np')];
  const customer = scene.random.pick(scene.customers);
  return paidInFull(scene, sale(scene, date, customer, { kind: 'accounting-note', lines }));
};

const withDeposits: Story = (scene, date) => {
  const lines = [
    goodsLine('Sok jabłkowy z sadu, butelka 0,33 l', '120', '3.80', '5'),
    goodsLine('Kaucja za butelkę zwrotną', '120', '1', 'deposit'),
  ];
  return paidInFull(scene, sale(scene, date, scene.random.pick(scene.customers), { lines }));
};

const forOthers: Story = (scene, date) => {
  const [buyer, recipient, payer] = scene.customers.slice(2);
  if (!buyer || !recipient || !payer) return [];
  const parties = { counterpartyId: buyer.id, recipientId: recipient.id, payerId: payer.id };
  return paidInFull(scene, sale(scene, date, payer, { ...parties, lines: [BENCHES] }));
};

const billedByBuyer: Story = (scene, date) => {
  const buyerNumber = `SAM/${scene.random.between(1, 9999)}/${date.slice(0, 4)}`;
  const lines = [freeLine('Utrzymanie zieleni przy sklepach', '1', '2900', '8')];
  return paidInFull(scene, sale(scene, date, scene.billingCustomer, { buyerNumber, lines }));
};

/** A month's deliveries on one invoice, with all that such an invoice usually cites. */
const collective: Story = (scene, date) => {
  const [buyer, carrier] = scene.customers;
  if (!buyer || !carrier) return [];
  const first = `${monthOf(date)}-01`;
  const lines = [
    { ...BENCHES, delivery: { date: first }, details: { index: 'LAW-180', cn: '9401 69 00' } },
    { ...goodsLine('Donica betonowa 60 l', '12', '185'), delivery: { date } },
  ];
  const cells = ['Dostawa;Data;Palety', `WZ 118;${first};3`, `WZ 131;${date};2`, 'Razem;;5'].join(
    '\n',
  );
  const extras = {
    contracts: [{ number: 'UR/14', date: first }],
    transaction: { deliveryNotes: 'WZ 118, WZ 131', deliveryTerms: 'DAP' },
    transports: [{ mode: 'road', cargo: 'pallet', carrierId: carrier.id } as const],
    skonto: { size: '2%', conditions: 'przy zapłacie w ciągu 3 dni' },
    attachment: [{ title: 'Zestawienie dostaw', tables: [{ cells, hasTotal: true }] }],
  };
  return paidInFull(scene, sale(scene, date, buyer, { lines, extras }));
};

/** A trip of 6 150,00 zł. Its margin, expected at 1 230,00, comes to 1 476,00. */
const bookedTrip: Story = (scene, date) => {
  const buyer = scene.random.pick(scene.consumers);
  const trip = freeLine('Wyjazd do ogrodów Keukenhof', '2', '3075');
  const terms = (cost: string): Parameters<typeof sale>[3] => ({
    procedure: 'margin-travel',
    pricing: 'gross',
    lines: [{ ...trip, cost }],
  });
  const advance: Step = {
    ...sale(scene, date, buyer, { ...terms('2460'), advanceAmount: '2460' }),
    documents: 2,
    flow: { purse: 'bank', amount: 2460_00 },
    trade: { net: 0, vat: 92_00, date },
  };
  const end = addDays(date, 10);
  const final = {
    ...sale(scene, end, buyer, terms('2337')),
    gross: 3690_00,
    trade: { net: 5874_00, vat: 184_00, date: end },
    run: (execute: Execute) =>
      sale(scene, end, buyer, { ...terms('2337'), advanceIds: [idOf(advance)] }).run(execute),
  };
  return [advance, ...paidInFull(scene, final)];
};

function givenAway(purpose: 'own-use' | 'gift', description: string, line: Line): Story {
  return (_, date) => [
    {
      date,
      documents: 1,
      trade: { net: 0, vat: totalOf([line]).vat, date },
      run: (execute) =>
        execute('recordOwnUse', { purpose, description, issueDate: date, lines: [line] }),
    },
  ];
}

// prettier-ignore
export const SPECIAL_SALES: readonly Story[] = [
  offered,
  simplified,
  penalty,
  withDeposits,
  forOthers,
  billedByBuyer,
  collective,
  bookedTrip,
  abroad('euCustomer', 'intra-eu-supply', 'EUR', { ...BENCHES, price: '230' }),
  abroad('euCustomer', 'services-abroad', 'EUR', freeLine('Doradztwo w doborze roślin', '1', '1700')),
  abroad('foreignCustomer', 'export', 'USD', { ...BENCHES, price: '260' }),
  abroad('foreignCustomer', 'services-abroad', 'EUR', freeLine('Projekt ekspozycji roślin', '1', '1200')),
  onMargin('margin-used-goods', goodsLine('Kosiarka samojezdna, używana', '1', '2415'), 1800),
  onMargin('margin-art', goodsLine('Rzeźba ogrodowa z piaskowca', '1', '5200'), 3900),
  onMargin('margin-collectibles', goodsLine('Żeliwna waza ogrodowa, XIX w.', '1', '3400'), 2500),
  onMargin('margin-travel', freeLine('Wycieczka po ogrodach Dolnego Śląska', '1', '1290'), 950),
  givenAway('own-use', 'Do ogrodu właściciela', goodsLine('Lampa ogrodowa LED', '4', '97')),
  givenAway('gift', 'Dla przedszkola', goodsLine('Tuja szmaragdowa 120 cm', '20', '24', '8')),
];
