import { describe, expect, it } from 'vitest';
import { hundredths } from '#shared/core/money';
import { phrase } from '#shared/core/phrase';
import type { Item } from '#shared/domain/items/item';
import { lineOfItem } from '#shared/domain/till/barcodes';
import { calculateBasket } from '#shared/domain/till/basket';
import { checkBasket } from '#shared/domain/till/check-basket';
import { fiscalReceiptOf, receiptOfBasket } from '#shared/domain/till/receipt';
import { press } from '../function-keys';
import { practiceItems } from '../practice-items';
import type { Backend, PrintOutcome, SettledJob } from './backend';
import { openCounter } from './counter';
import type { Cart, Kept } from './state';

const RATES = ['23', '8', '5'];
const ITEMS = practiceItems(RATES);
const named = (start: string) => ITEMS.find(({ name }) => name.startsWith(start))!;
/** They cost 6,49, 18,99, and 2,29 with a deposit of 0,50. */
const [BREAD, COFFEE, WATER] = ['5901234123457', '4006381333931', '96385074'];
const CODES: Record<string, Item> = {
  [BREAD]: named('Chleb'),
  [COFFEE]: named('Kawa'),
  [WATER]: named('Woda'),
  '200': named('Gazeta'),
};
const problems = [{ code: 'any', message: phrase('', ''), field: 'lines.0' }];
const turn = () => new Promise((resolve) => setTimeout(resolve));

async function setUp(kept: Kept | null = null, sold: string[] = []) {
  const prints: { cart: Cart; end: (outcome: PrintOutcome) => void }[] = [];
  const world = { kept, prints, jobs: [] as SettledJob[] };
  const backend: Backend = {
    // The catalogue is always slower than the next key.
    scan: (code) => turn().then(() => (CODES[code] ? lineOfItem(CODES[code]) : null)),
    search: async (text) => ITEMS.filter(({ name }) => name.toLowerCase().includes(text)),
    check: (basket) => checkBasket(basket, RATES),
    rehearse: async ({ basket }) => checkBasket(basket, RATES),
    sell: (cart) => new Promise((end) => prints.push({ cart, end })),
    settle: async () => world.jobs,
    decide: async (_, wasPrinted) =>
      wasPrinted ? { state: 'booked' } : { state: 'refused', problems },
    sold: async (ids) => ids.filter((id) => sold.includes(id)),
    save: (now) => void (world.kept = JSON.parse(JSON.stringify(now))),
    priceLock: () => undefined,
    newId: () => crypto.randomUUID(),
    beep: () => undefined,
  };
  const counter = await openCounter(backend, kept);
  /** `<code>` is a scan, a name like `F2` is its key, and the rest is typed by hand. */
  async function keys(...steps: string[]) {
    for (const step of steps) {
      const code = /^<(.*)>$/.exec(step)?.[1];
      if (step === 'Enter') counter.act((actions) => actions.enter());
      else if (/^[A-Z]/.test(step)) counter.act((actions) => press(step, actions, counter.get()));
      else counter.act((actions) => actions.type(code ?? step));
      if (code) counter.act((actions) => actions.enter({ text: code, isFast: true }));
    }
    do await turn();
    while (counter.isBusy());
  }
  const finish = (outcome: PrintOutcome) => (prints.at(-1)!.end(outcome), turn());
  const lines = () => counter.get().cart.basket.lines.map((one) => `${one.quantity} ${one.name}`);
  return { counter, world, prints, keys, finish, lines };
}

describe('ringing up', () => {
  it('keeps the order of scans and keys that outrun the catalogue', async () => {
    const { keys, prints, lines } = await setUp();
    await keys(`<${BREAD}>`, `<${BREAD}>`, '3*', `<${WATER}>`, 'F12', '50', 'Enter', `<${COFFEE}>`);
    // 2 × 6,49 + 3 × (2,29 + 0,50)
    expect(calculateBasket(prints[0]!.cart.basket)).toMatchObject({ due: 2135, change: 2865 });
    expect(lines()).toEqual(['1 Kawa mielona']);
  });

  it.each(['F12', 'F2', 'F3', 'F4', 'F5', 'F6', 'F7'])(
    'takes a scan for goods after %s',
    async (key) => {
      const { counter, keys, prints, lines } = await setUp();
      await keys(`<${BREAD}>`, key, '1', '<200>');
      expect(lines()).toEqual(['1 Chleb żytni', '1 Gazeta']);
      expect(counter.get().entry).toBe('1');
      expect(calculateBasket(counter.get().cart.basket)).toMatchObject({ due: 1239, paid: 0 });
      expect(prints).toEqual([]);
    },
  );

  it('keeps an unknown code in view while scanning goes on', async () => {
    const { counter, keys, lines } = await setUp();
    await keys('<5900000000008>', `<${BREAD}>`);
    expect(counter.get().unknownCodes).toEqual(['5900000000008']);
    expect(lines()).toEqual(['1 Chleb żytni']);
  });

  it('asks the weight of what is found by name, and gives both kinds of discount', async () => {
    const { counter, keys } = await setUp();
    await keys('jabł', 'Enter', '0,755', 'Enter', `<${COFFEE}>`, '10', 'F4', 'Enter');
    await keys('F5', '0,49', 'ArrowDown', 'Enter', 'F7', '4', 'Enter');
    // 3,40 + (18,99 − 1,90) − 0,49 − 4 × 0,50
    expect(calculateBasket(counter.get().cart.basket).due).toBe(1800);
  });

  it.each([
    [['F2', '0', 'Enter'], 'unreadable-quantity'],
    [['F3', '1.500', 'Enter'], 'unreadable-amount'],
    [['F4', '100', 'Enter'], 'unreadable-discount'],
    [['F6', '5260250275', 'Enter'], 'invalid-nip'],
    [['F12', '5900000', 'Enter'], 'unreadable-amount'],
    [['F12', '4711', 'Enter'], 'change-too-large'],
    [['F12', '10', 'F9'], 'change-without-cash'],
    [['F7', '20', 'Enter', 'F12'], 'containers-exceed-sale'],
  ])('refuses %j', async (steps, code) => {
    const { counter, keys, prints, lines } = await setUp();
    await keys(`<${BREAD}>`, ...steps);
    expect(counter.get().problems).toMatchObject([{ code }]);
    expect([lines(), prints]).toEqual([['1 Chleb żytni'], []]);
  });

  it('parks a basket, and swaps it for the one on the counter', async () => {
    const { counter, keys, lines } = await setUp();
    await keys(`<${BREAD}>`, 'F8', `<${COFFEE}>`, 'F8', 'F8', 'Enter');
    expect(lines()).toEqual(['1 Chleb żytni']);
    expect(counter.get().parked).toHaveLength(1);
  });
});

describe('printing', () => {
  const SALE = [`<${BREAD}>`, 'F12', '2', 'F9', 'Enter', 'Enter', 'F12'];

  it('sells once however often the keys are pressed, and prints sales in turn', async () => {
    const { keys, prints, finish } = await setUp();
    await keys(...SALE, ...SALE);
    expect(prints.map(({ cart }) => cart.basket.payments)).toEqual([
      [
        { method: 'card', amount: 200 },
        { method: 'cash', amount: 449 },
      ],
    ]);
    await finish({ state: 'booked' });
    expect(new Set(prints.map(({ cart }) => cart.id)).size).toBe(2);
  });

  it('keeps a refused basket apart from the next, and prints it again under its id', async () => {
    const { counter, keys, prints, finish, lines } = await setUp();
    await keys(...SALE);
    await finish({ state: 'refused', problems });
    await keys(`<${COFFEE}>`, 'F12');
    expect(prints[1]!.cart).toEqual(prints[0]!.cart);
    await finish({ state: 'refused', problems });
    await keys('F10');
    expect(lines()).toEqual(['1 Chleb żytni']);
    expect(counter.get()).toMatchObject({ parked: [{}], outgoing: [], problems, selected: 0 });
  });

  it('lets nothing be changed or paid while a print is in doubt', async () => {
    const { counter, keys, prints, finish, lines } = await setUp();
    await keys(...SALE);
    await finish({ state: 'unknown', problems });
    await keys('F9', 'F10', `<${COFFEE}>`, 'F12');
    expect(counter.get().problems).toMatchObject([{ code: 'earlier-print-first' }]);
    expect([lines(), prints.length]).toEqual([['1 Kawa mielona'], 1]);
  });

  it.each([
    ['was booked', true, []],
    ['never reached the printer', false, ['refused']],
  ])('after a crash, settles a sale that %s', async (_, isSold, states) => {
    const first = await setUp();
    await first.keys(...SALE, `<${COFFEE}>`);
    const sold = isSold ? [first.prints[0]!.cart.id] : [];
    const { counter, prints, lines } = await setUp(first.world.kept, sold);
    await counter.settle();
    expect(counter.get().outgoing.map(({ state }) => state)).toEqual(states);
    expect([lines(), prints]).toEqual([['1 Kawa mielona'], []]);
  });

  it('drops a stale copy of a basket that has been sold', async () => {
    const first = await setUp();
    await first.keys(`<${BREAD}>`);
    const { lines } = await setUp(first.world.kept, [first.counter.get().cart.id]);
    expect(lines()).toEqual([]);
  });

  it('takes a stale copy off the counter if the printer has heard of it', async () => {
    const { counter, world, keys, lines } = await setUp();
    await keys(`<${BREAD}>`);
    const { id, basket } = counter.get().cart;
    const receipt = fiscalReceiptOf(receiptOfBasket(basket, ''), '');
    world.jobs = [
      { id, work: { kind: 'receipt', receipt }, result: { state: 'unknown', problems } },
    ];
    await keys(`<${COFFEE}>`);
    await counter.settle();
    expect(counter.get().outgoing).toMatchObject([{ id, basket }]);
    expect(counter.get().cart.id).not.toBe(id);
    expect(lines()).toEqual(['1 Kawa mielona']);
  });

  it('asks the cashier about a print that was begun elsewhere', async () => {
    const { counter, world, keys } = await setUp();
    const work = { kind: 'cash', amount: hundredths(-5000) } as const;
    world.jobs = [{ id: 'other', work, result: { state: 'ask-cashier', problems } }];
    await counter.settle();
    expect(counter.get().outgoing).toMatchObject([{ kind: 'cash', total: 5000 }]);
    await keys('F9');
    expect(counter.get().outgoing).toEqual([]);
  });
});
