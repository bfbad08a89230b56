/** A firm with a till on a simulated printer, whose books are verified when the test ends. */
import { expect, onTestFinished } from 'vitest';
import { sell, type TillAccess, type TillOutcome } from '#shared/books/till/selling';
import { createIdSource } from '#shared/core/ids';
import { hundredths } from '#shared/core/money';
import type { Tender } from '#shared/domain/devices/fiscal';
import type { FiscalProtocol } from '#shared/domain/devices/settings';
import {
  calculateBasket,
  EMPTY_BASKET,
  type Basket,
  type BasketLine,
} from '#shared/domain/till/basket';
import { PrinterSimulator } from '../../electron/services/simulators/simulator';
import { COMPANY_ID, TODAY } from './books';
import { openTradingFirm } from './firm';
import { devicesOn } from './fiscal-rig';

/** The price is in grosz. */
export function goods(price: number, rate = '23', more: Partial<BasketLine> = {}): BasketLine {
  const usual = {
    itemId: null,
    kind: 'goods',
    unit: 'szt.',
    quantity: '1',
    discount: null,
  } as const;
  return {
    ...usual,
    name: `Towar ${rate}`,
    rate,
    price: hundredths(price),
    deposit: hundredths(0),
    ...more,
  };
}

/** Paid to the grosz, unless `more` has payments of its own. */
export function basketOf(
  lines: BasketLine[],
  method: Tender = 'cash',
  more: Partial<Basket> = {},
): Basket {
  const unpaid = { ...EMPTY_BASKET, lines, ...more };
  return {
    ...unpaid,
    payments: more.payments ?? [{ method, amount: calculateBasket(unpaid).due }],
  };
}

export function booked(result: TillOutcome) {
  if (result.state === 'booked') return result.outcome;
  throw new Error(`${result.state}: ${result.problems.map(({ message }) => message.en).join(' ')}`);
}

export async function openShop(
  protocol: FiscalProtocol = 'posnet',
  company: Parameters<typeof openTradingFirm>[0] = {},
) {
  const firm = await openTradingFirm(company);
  const { books, run, session } = firm;
  let today = TODAY;
  session.now = () => new Date(`${today}T12:00:00`);
  const printer = new PrinterSimulator(protocol, { now: () => `${today} 12:00` });
  const devices = devicesOn(firm.folder, () => printer);
  const drawerId = firm.tillId;
  const { id: tillId } = await run('saveTill', { name: 'Sklep', moneyAccountId: drawerId });
  const { execute, query } = books;
  const access: TillAccess = { execute, query, host: devices.host, companyId: COMPANY_ID, tillId };
  const newId = createIdSource();
  const consumer = { kind: 'consumer', name: 'Klient 1', city: 'Łódź' } as const;
  onTestFinished(async () => {
    await devices.stop();
    expect(await firm.findings()).toEqual([]);
  });
  return {
    ...firm,
    tillId,
    drawerId,
    printer,
    access,
    newId,
    consumerId: (await run('saveCounterparty', consumer)).id,
    setToday: (date: string) => void (today = date),
    ring: async (...terms: Parameters<typeof basketOf>) =>
      booked(await sell(access, { id: newId(), basket: basketOf(...terms) })),
    status: async () => (await query('tills', undefined)).tills[0]!,
    vatTotals: async (period = {}) => {
      const { net, vat, gross } = (await firm.report('vat-sales', period)).totals;
      return [net, vat, gross];
    },
    monthSales: async () => (await query('dashboard', undefined)).months.at(-1)?.sales,
  };
}
