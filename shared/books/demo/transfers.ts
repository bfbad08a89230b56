/** A batch that waits for its statement, with the debts that fell due longest ago. */
import type { CalendarDate } from '#shared/core/dates';
import { amountToText, HOME_CURRENCY } from '#shared/core/money';
import { unwrap } from '#shared/core/result';
import { canSplit } from '#shared/domain/transfers/orders';
import type { Books } from '../books';
import type { Scene } from './scene';

const ORDERS = 2;

export async function orderTransfers(
  books: Books,
  scene: Scene,
  today: CalendarDate,
): Promise<void> {
  const search = { dueBy: today, currency: HOME_CURRENCY, ids: [] };
  const payables = (await books.query('duePayables', search)).payables
    .filter(canSplit)
    .slice(0, ORDERS)
    .map(({ id, free }, index) => ({ id, amount: amountToText(free), split: index === 0 }));
  if (payables.length === 0) return;
  const input = { moneyAccountId: scene.purses.bank, date: today, payables };
  unwrap(await books.execute('createTransferBatch', input, { accepted: 'all' }));
}
