/** The purchases that need a procedure, or a deduction, of their own. */
import { addDays, type CalendarDate } from '#shared/core/dates';
import { isInvoicedNet, type CostCategory } from '#shared/domain/purchases/purchase';
import type { CommandInput } from '../commands';
import { inZloty, sampleRate, type SampleCurrency } from './currencies';
import { cycle } from './random';
import { totalOf } from './sales';
import { settledAdvance } from './money';
import type { Partner, Scene } from './scene';
import { amountText, idOf, payment, transfer, type Bill } from './step';
import { paidInFull, type Story } from './stories';
import { SUPPLIES } from './supplies';

type Ware = readonly [name: string, price: number, category: CostCategory, rate?: string];

interface Terms extends Partial<CommandInput<'recordPurchase'>> {
  readonly currency?: SampleCurrency;
  /** The part of the VAT that lowers what the firm pays the tax office. */
  readonly share?: number;
  readonly advance?: Bill;
}

function buy(
  scene: Scene,
  date: CalendarDate,
  partner: Partner,
  [name, price, category, rate = '23']: Ware,
  { share = 1, advance, ...terms }: Terms = {},
): Bill {
  const { currency, procedure = 'domestic' } = terms;
  const line = {
    name,
    unit: 'kpl.',
    quantity: '1',
    price: String(price),
    discount: '0',
    rate,
    category,
    ...(procedure === 'farmer' && { grade: 'klasa I' }),
  };
  const total = totalOf([line]);
  const vat = isInvoicedNet(procedure) ? 0 : total.vat;
  const isOwn = terms.selfBilled === true || procedure === 'farmer';
  const number = `F/${scene.random.between(1, 9999)}/${date.slice(5, 7)}/${date.slice(2, 4)}`;
  return {
    date,
    documents: 1,
    trade: {
      net: category === 'fixed-asset' ? 0 : -inZloty(total.net, currency, date),
      vat: -Math.round(vat * share),
      date,
    },
    partner,
    purpose: 'supplier',
    gross: -(total.net + vat),
    currency,
    due: addDays(date, partner.paymentDays),
    ...(!isOwn && { number }),
    run: (execute) =>
      execute('recordPurchase', {
        counterpartyId: partner.id,
        supplierNumber: isOwn ? '' : number,
        issueDate: date,
        description: name,
        lines: [line],
        advanceIds: advance ? [idOf(advance)] : [],
        ...(currency && { vatExchangeRate: sampleRate(currency, date) }),
        ...terms,
      }),
  };
}

type Seller = (scene: Scene) => Partner;

function localIn(noun: string): Seller {
  const position = SUPPLIES.findIndex(({ trade }) => trade[0] === noun);
  return ({ random, suppliers }) => random.pick(cycle(suppliers, position));
}

function bought(seller: Seller, ware: Ware, terms?: Terms): Story {
  return (scene, date) => paidInFull(scene, buy(scene, date, seller(scene), ware, terms));
}

const imported: Story = (scene, date) => {
  const [duty, vat] = [240, 1435];
  const number = `${date.slice(2, 4)}PL${String(scene.random.between(1, 9999)).padStart(14, '9')}`;
  const invoice = buy(
    scene,
    date,
    scene.foreignSupplier,
    ['Sterowniki nawadniania', 1600, 'goods'],
    {
      procedure: 'customs-import',
      currency: 'USD',
      customs: { number, duty: String(duty), base: '6240', vat: String(vat) },
    },
  );
  const title = `Cło i VAT, zgłoszenie ${number}`;
  const cleared = transfer(scene, { date, purpose: 'customs', title, amount: -(duty + vat) * 100 });
  return [
    ...paidInFull(scene, invoice),
    { ...cleared, trade: { net: -duty * 100, vat: -vat * 100, date } },
  ];
};

/** The supplier converted its VAT at a rate of its own, and printed a little more than ours gives. */
const invoicedInEuro: Story = (scene, date) => {
  const vat = inZloty(92_00, 'EUR', date) + 37;
  const invoice = buy(
    scene,
    date,
    localIn('Spedycja')(scene),
    ['Przewóz roślin', 400, 'services'],
    {
      currency: 'EUR',
      homeVat: [{ rate: '23', vat: amountText(vat) }],
    },
  );
  const trade = { net: -inZloty(400_00, 'EUR', date), vat: -vat, date };
  return paidInFull(scene, { ...invoice, trade });
};

const paidInAdvance: Story = (scene, date) => {
  const nursery = localIn('Szkółka')(scene);
  const advance = buy(scene, date, nursery, ['Zaliczka na drzewa alejowe', 2000, 'goods', '8'], {
    isAdvance: true,
  });
  const rest = buy(
    scene,
    addDays(date, 10),
    nursery,
    ['Drzewa alejowe, po zaliczce', 4500, 'goods', '8'],
    { advance },
  );
  return [advance, payment(scene, [advance], date), ...paidInFull(scene, rest)];
};

const paidByEmployee: Story = (scene, date) => {
  const { employee } = scene;
  const ware: Ware = ['Żyłka i olej do podkaszarek', 180, 'materials'];
  const expense: Bill = {
    ...buy(scene, date, localIn('Warsztat')(scene), ware, { employeeId: employee.id }),
    partner: employee,
    purpose: 'employee',
  };
  return [expense, payment(scene, [expense], addDays(date, 2))];
};

const boughtFromAdvance: Story = (scene, date) => {
  const wares: Ware[] = [
    ['Paliwo do kosiarek', 208.92, 'materials'],
    ['Sekatory i piły do gałęzi', 710.53, 'materials'],
  ];
  const expenses = wares.map((ware, index) =>
    buy(scene, addDays(date, index + 1), localIn('Warsztat')(scene), ware, {
      employeeId: scene.employee.id,
    }),
  );
  return settledAdvance(scene, date, 1300_00, expenses);
};

// prettier-ignore
export const SPECIAL_PURCHASES: readonly Story[] = [
  boughtFromAdvance,
  imported,
  invoicedInEuro,
  paidInAdvance,
  paidByEmployee,
  bought(({ euSupplier }) => euSupplier, ['Cebulki tulipanów', 950, 'goods', '8'], { procedure: 'intra-eu-acquisition', currency: 'EUR' }),
  bought(({ foreignSupplier }) => foreignSupplier, ['Program do projektowania, abonament', 240, 'services'], { procedure: 'services-import', currency: 'USD' }),
  bought(({ farmer }) => farmer, ['Miód wielokwiatowy', 1400, 'goods', '7-rr'], { procedure: 'farmer' }),
  bought(({ billedSupplier }) => billedSupplier, ['Koszenie poboczy', 1900, 'services', '8'], { selfBilled: true }),
  bought(localIn('Kancelaria'), ['Opłata za zajęcie pasa drogowego', 320, 'fees', 'np'], { procedure: 'no-vat' }),
  bought(localIn('Stacja'), ['Paliwo do samochodu osobowego', 310, 'materials'], { deduction: 'car', share: 0.5 }),
  bought(localIn('Hurtownia'), ['Wyposażenie sali szkoleniowej', 1500, 'materials'], { deduction: 'partial', deductionPercent: '90', share: 0.9 }),
  bought(localIn('Spedycja'), ['Nocleg ekipy montażowej', 640, 'services', '8'], { deduction: 'none', share: 0 }),
  bought(localIn('Warsztat'), ['Traktorek ogrodowy', 11_800, 'fixed-asset']),
];
