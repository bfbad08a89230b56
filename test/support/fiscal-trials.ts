/** Trials of the whole way from a basket to the printer and the books. */
import { expect } from 'vitest';
import { recoverTill, runDailyReport, sell, type TillAccess } from '#shared/books/till/selling';
import { verifyBooks } from '#shared/books/verify/verify';
import { hundredths } from '#shared/core/money';
import type { FiscalProtocol } from '#shared/domain/devices/settings';
import { calculateBasket, EMPTY_BASKET, type Basket } from '#shared/domain/till/basket';
import type { BasketLine, Discount } from '#shared/domain/till/basket';
import type { Wire } from '../../electron/services/devices/links/wire';
import type { Direction } from '../../electron/services/simulators/cable';
import { PrinterSimulator } from '../../electron/services/simulators/simulator';
import { COMPANY_ID, openFirm, TODAY } from './books';
import { devicesOn } from './fiscal-rig';

const RATES = ['23', '8', '5', '0', 'zw'];

async function openShop(protocol: FiscalProtocol) {
  const { books, folder, run, view } = await openFirm();
  const { id: tillId } = await run('saveTill', { name: 'Sklep' });
  const printer = new PrinterSimulator(protocol, { now: () => `${TODAY} 12:00` });
  /** A new main process, which knows only what is on the disk. */
  const start = (meddle?: (wire: Wire) => Wire): TillAccess => ({
    execute: books.execute,
    query: books.query,
    host: devicesOn(folder, () => printer, meddle).host,
    companyId: COMPANY_ID,
    tillId,
  });

  async function expectDayToAgree(receipts: number): Promise<void> {
    const result = await runDailyReport(start(), 'report');
    expect(result).toMatchObject({ state: 'booked' });
    const { document } = await view(result.state === 'booked' ? result.outcome.id : '');
    const covered = document.kind === 'daily-report' ? document.covers : null;
    const booked = RATES.map(
      (rate) => covered?.totals.find((one) => one.rate === rate)?.gross ?? 0,
    );
    expect(printer.memory.reports).toMatchObject([{ receipts, gross: [...booked, 0, 0] }]);
    expect([covered?.count, covered?.cash]).toEqual([receipts, printer.memory.cash]);
    expect((await books.inspect(verifyBooks)).findings).toEqual([]);
  }

  const bookedReceipts = async (): Promise<number> =>
    (await books.query('tills', undefined)).tills[0]?.unreported[0]?.count ?? 0;

  return { printer, start, bookedReceipts, expectDayToAgree };
}

function basketLine(name: string, rate: string, quantity: string, price: number): BasketLine {
  const plain = { itemId: null, kind: 'goods', discount: null, deposit: hundredths(0) } as const;
  return { ...plain, name, rate, quantity, unit: 'kg', price: hundredths(price) };
}

/** Always the same, so that no total can tell one receipt from the one before. */
const BASKET: Basket = {
  ...EMPTY_BASKET,
  lines: [basketLine('Chleb', '5', '2', 649), basketLine('Mydło', '23', '1', 399)],
  payments: [{ method: 'cash', amount: hundredths(2000) }],
  buyerNip: '5260250274',
};

/** A socket tells of a cut, and a serial line only falls silent. A killed process does no more. */
export type Failure = 'dropped' | 'silent' | 'killed' | 'power-cut';

function suffering(failure: Failure, isCut: () => boolean, onKilled: () => void) {
  return (wire: Wire): Wire => {
    if (failure === 'dropped' || failure === 'power-cut') return wire;
    const wait = (milliseconds: number) =>
      new Promise<string>((resolve) =>
        failure === 'killed' ? onKilled() : setTimeout(resolve, milliseconds, ''),
      );
    return {
      ...wire,
      isOpen: () => isCut() || wire.isOpen(),
      send: (bytes) => (wire.isOpen() ? wire.send(bytes) : undefined),
      receive: (milliseconds) => wire.receive(milliseconds).catch(() => wait(milliseconds)),
    };
  };
}

/**
 * Sells once for each frame of a receipt in each direction and each of its `places`, failing after
 * that many of the frame's bytes. Answers with the number of failures survived.
 */
export async function sweepFailures(
  protocol: FiscalProtocol,
  failure: Failure,
  places: (length: number) => number[],
): Promise<number> {
  const { printer, start, bookedReceipts, expectDayToAgree } = await openShop(protocol);
  const { cable, memory } = printer;
  let onFrame = (_direction: Direction, _length: number): void => undefined;
  const reply = cable.send.bind(cable);
  cable.send = (bytes) => {
    onFrame('to-host', bytes.length);
    reply(bytes);
  };

  /** Answers with the number of places in that frame: none once the receipt has no such frame. */
  async function trial(direction: Direction, frame: number, place: number): Promise<number> {
    const request = { id: `sale-${memory.receipts.length}`, basket: BASKET };
    const printedBefore = memory.receipts.length;
    let [framesLeft, placeCount] = [frame, 0];
    onFrame = (heading, length) => {
      if (heading !== direction || framesLeft-- !== 0) return;
      placeCount = places(length).length;
      cable.cutAfter(direction, places(length)[place] ?? length);
    };
    const first = await new Promise<TillAccess>((resolve, reject) => {
      const suffer = suffering(
        failure,
        () => !cable.isPlugged,
        () => resolve(start()),
      );
      const access = start((wire) =>
        suffer({
          ...wire,
          send(bytes) {
            onFrame('to-printer', bytes.length);
            wire.send(bytes);
          },
        }),
      );
      sell(access, request).then(() => resolve(access), reject);
    });
    expect(cable.isPlugged).toBe(placeCount === 0);
    onFrame = () => undefined;
    if (failure === 'power-cut') printer.cyclePower(frame % 2 === 0 ? 'keep' : 'cancel');
    cable.plugIn();
    const where = `${direction}, frame ${frame}, place ${place}`;
    // Every other time the cashier just pays again, with no recovery first.
    if (printedBefore % 2 === 0) {
      await recoverTill(first);
      expect(await bookedReceipts(), `at ${where}`).toBe(memory.receipts.length);
    }
    expect((await sell(first, request)).state, `at ${where}`).toBe('booked');
    const counts = [memory.receipts.length, await bookedReceipts()];
    expect(counts, `at ${where}`).toEqual([printedBefore + 1, printedBefore + 1]);
    return placeCount;
  }

  let survived = 0;
  for (const direction of ['to-printer', 'to-host'] as const) {
    for (let frame = 0, count = 1; count > 0; frame++) {
      for (let place = 0; place < count; place++) count = await trial(direction, frame, place);
      survived += count;
    }
  }
  await expectDayToAgree(survived + 2);
  return survived;
}

function randomBasket(below: (limit: number) => number): Basket {
  const discountUpTo = (most: number): Discount | null =>
    [null, null, { percent: `${below(60)}.${below(100)}` }, { amount: hundredths(below(most)) }][
      below(4)
    ] ?? null;
  const lines = Array.from({ length: 1 + below(8) }, () => {
    const rate = RATES[below(RATES.length)] ?? '';
    const isWeighed = below(2) === 0;
    const quantity = isWeighed ? `${below(9)}.${100 + below(900)}` : String(1 + below(12));
    // At least 0,1 of at least 2 zł, so that no discount here leaves a line worth nothing.
    const price = 200 + below(below(2) === 0 ? 1000 : 100_000);
    const line = basketLine(`Żółć ${below(50)} ${rate}%`, rate, quantity, price);
    const deposit = hundredths(!isWeighed && below(5) === 0 ? 50 : 0);
    return { ...line, deposit, discount: discountUpTo(price / 20) };
  });
  const basket = { ...EMPTY_BASKET, lines, discount: discountUpTo(5) };
  const { due } = calculateBasket(basket);
  const card = [0, due, below(due)][below(3)] ?? 0;
  const payments = [
    { method: 'card', amount: hundredths(card) },
    { method: 'cash', amount: hundredths(card === due ? 0 : due - card + below(2) * below(5000)) },
  ] as const;
  return { ...basket, payments: payments.filter(({ amount }) => amount > 0) };
}

/** The printer checks every line and total with its own arithmetic, and must refuse none. */
export async function sellRandomBaskets(protocol: FiscalProtocol, count: number): Promise<number> {
  const { printer, start, expectDayToAgree } = await openShop(protocol);
  const access = start();
  let seed = 20_261_220;
  const below = (limit: number): number => {
    seed = (seed * 48_271) % 2_147_483_647;
    return Math.floor((seed / 2_147_483_647) * limit);
  };
  for (let number = 0; number < count; number++) {
    const request = { id: `sale-${number}`, basket: randomBasket(below) };
    expect(await sell(access, request)).toMatchObject({ state: 'booked' });
  }
  expect([printer.refusals, printer.memory.day.cancelled]).toEqual([[], 0]);
  await expectDayToAgree(count);
  return printer.memory.receipts.length;
}
