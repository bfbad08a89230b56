/** A firm with a till, a few goods, and a simulated printer on the end of a real link. */
import type { Page } from '@playwright/test';
import type { CommandInput } from '#shared/books/commands';
import { unwrap } from '#shared/core/result';
import { usualPrinter, type FiscalPrinterSettings } from '#shared/domain/devices/settings';
import { prepare } from './prepare';
import { field, panel } from './screen';

export const CODES = {
  bread: '5901234123457',
  coffee: '4006381333931',
  water: '96385074',
  /** A scale's label for 0,754 kg of item 123. */
  cheese: '2700123007549',
  unknown: '5900000000008',
};

const GOODS = [
  { name: 'Chleb żytni', rate: '5', price: '6,49', ean: CODES.bread },
  { name: 'Kawa mielona', rate: '23', price: '18,99', ean: CODES.coffee },
  { name: 'Woda źródlana', rate: '23', price: '2,29', ean: CODES.water, deposit: '0,50' },
  { name: 'Ser żółty', rate: '5', price: '32,90', code: '123', unit: 'kg' },
  { name: 'Gazeta', rate: '8', price: '5,90', code: '200', quickKey: '1' },
];

interface Shop {
  readonly printer: Pick<FiscalPrinterSettings, 'protocol' | 'link'>;
  readonly goods?: readonly Omit<CommandInput<'saveItem'>, 'kind' | 'pricing'>[];
  readonly needsShift?: boolean;
}

export function openShop(app: { folder: string }, { printer, goods = GOODS, needsShift }: Shop) {
  return prepare(app, async (execute, host, books) => {
    await books.batch(async (inBatch) => {
      for (const item of goods)
        unwrap(
          await inBatch('saveItem', { kind: 'goods', pricing: 'gross', unit: 'szt.', ...item }),
        );
    });
    const scaleRules = [{ prefix: '27', holds: 'weight' as const }];
    const till = unwrap(await execute('saveTill', { name: 'Kasa 1', scaleRules, needsShift }));
    const [company] = await host.listCompanies();
    const fiscal = usualPrinter(printer.protocol, printer.link);
    await host.saveTillDevices(company!.id, till.id, { fiscal, slips: null });
  });
}

export const basketLines = (page: Page) =>
  page.getByRole('list', { name: 'Koszyk', exact: true }).getByRole('listitem');
export const due = (page: Page) => page.getByRole('status', { name: 'Do zapłaty' });
export const printerLight = (page: Page) => page.getByRole('status', { name: 'Stan drukarki' });
export const lastSale = (page: Page) => panel(page, 'Ostatni paragon');
export const paidAmount = (page: Page) => field(page, 'Kwota od klienta');

/**
 * The page tells a scanner from a person by the times of their keys. Those are stated here, as a
 * real keyboard's are, so that a busy machine changes nothing.
 */
export async function keyboardOf(page: Page) {
  const session = await page.context().newCDPSession(page);
  let clock = 0;
  /** Keys go in braces: `50{Enter}`. */
  async function send(keys: string, pace: number) {
    clock = Math.max(clock + 500, Date.now());
    const sent = [...keys.matchAll(/\{(\w+)\}|./g)].flatMap(([character, name]) => {
      const [key, timestamp] = [name ?? character, (clock += pace) / 1000];
      const text = { Enter: '\r' }[key] ?? (name ? undefined : key);
      return [
        session.send('Input.dispatchKeyEvent', { type: 'keyDown', key, text, timestamp }),
        session.send('Input.dispatchKeyEvent', { type: 'keyUp', key, timestamp }),
      ];
    });
    await Promise.all(sent);
  }
  return {
    /** One after another, with no time for the page to answer. */
    scan: (...codes: string[]) => send(codes.map((code) => `${code}{Enter}`).join(''), 4),
    press: (keys: string) => send(keys, 160),
  };
}
