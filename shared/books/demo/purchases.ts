import { addDays, laterOf, type CalendarDate } from '#shared/core/dates';
import { hundredths, negate } from '#shared/core/money';
import { fromNet, type Totals } from '#shared/domain/vat/calculator';
import type { CommandInput } from '../commands';
import { totalOf } from './sales';
import type { Partner, Scene } from './scene';
import { amountText, idOf, type Bill } from './step';
import type { Supply } from './supplies';

interface Content {
  readonly total: Totals;
  readonly input: Pick<CommandInput<'recordPurchase'>, 'lines' | 'parts'>;
}

function byTotals({ rate, category }: Supply, net: number): Content {
  const total = fromNet(hundredths(net), rate);
  const parts = [{ rate, category, net: amountText(net), vat: amountText(total.vat) }];
  return { total, input: { parts } };
}

function pickContent({ random }: Scene, supply: Supply): Content {
  const { wares, rate, category, size } = supply;
  if (!wares) return byTotals(supply, random.between(size[0] * 100, size[1] * 100));
  const lines = wares.map(([name, unit, price]) => {
    const quantity = Math.ceil(random.between(...size) / wares.length / price);
    const terms = { quantity: String(quantity), price: String(price), discount: '0' };
    return { name, unit, rate, category, ...terms };
  });
  return { total: totalOf(lines), input: { lines } };
}

function bill(
  scene: Scene,
  date: CalendarDate,
  partner: Partner,
  supply: Supply,
  { total, input }: Content,
  corrected?: Bill,
): Bill {
  const { random, period } = scene;
  const { paidBy, description } = supply;
  const daysInPost = paidBy || corrected ? 0 : random.between(0, 3);
  const issueDate = laterOf(period.from, addDays(date, -daysInPost));
  const serial = random.between(1, 9999);
  const number = `${corrected ? 'KOR' : 'F'}/${serial}/${issueDate.slice(5, 7)}/${issueDate.slice(2, 4)}`;
  return {
    date,
    documents: paidBy ? 2 : 1,
    flow: paidBy && { purse: paidBy === 'cash' ? 'cash' : 'bank', amount: negate(total.gross) },
    trade: { net: negate(total.net), vat: negate(total.vat), date },
    partner,
    purpose: 'supplier',
    gross: negate(total.gross),
    due: addDays(issueDate, partner.paymentDays),
    number,
    run: (execute) =>
      execute('recordPurchase', {
        counterpartyId: partner.id,
        supplierNumber: number,
        correctedId: corrected && idOf(corrected),
        issueDate,
        receivedDate: date,
        paymentMethod: paidBy ?? 'transfer',
        paidNow: paidBy !== undefined,
        description: corrected ? 'Rabat potransakcyjny' : description,
        ...input,
      }),
  };
}

export function purchase(scene: Scene, date: CalendarDate, partner: Partner, supply: Supply): Bill {
  return bill(scene, date, partner, supply, pickContent(scene, supply));
}

/** The supplier takes a twentieth off an earlier invoice. */
export function rebate(scene: Scene, date: CalendarDate, corrected: Bill, supply: Supply): Bill {
  const net = Math.round((corrected.trade?.net ?? 0) / 20);
  return bill(scene, date, corrected.partner, supply, byTotals(supply, net), corrected);
}
