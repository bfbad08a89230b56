/** Random settling, undoing, write-offs, set-offs, instalments and keyed items, for the simulation. */
import { addDays } from '#shared/core/dates';
import { amountToText, hundredths, magnitude } from '#shared/core/money';
import { purposeOfAccount } from '#shared/domain/money/payment';
import { convert, currencyOfItem, rateOfItem } from '#shared/domain/settlements/conversion';
import type { ItemBalance } from '#shared/domain/settlements/open-items';
import { equalInstalments } from '#shared/domain/settlements/rescheduling';
import { exchangeOf } from './arbitraries';
import type { Move, Stage } from './simulation';

const LATE = '2027-04-30';

export function pick<Item>(items: readonly Item[], position: number): Item | undefined {
  return items[position % items.length];
}

export async function openItems({ books, made }: Stage): Promise<ItemBalance[]> {
  const itemIds = made.flatMap(({ effects }) => effects.openItems.map(({ id }) => id));
  return (await books.query('itemBalances', { itemIds })).filter((one) => one.openForeign !== 0);
}

function lineOf({ id, openForeign }: ItemBalance, most = Infinity) {
  const amount = hundredths(Math.min(most, magnitude(openForeign)));
  return { itemId: id, amount: amountToText(amount) };
}

function areOpposite(first: ItemBalance, second: ItemBalance): boolean {
  return first.openForeign > 0 !== second.openForeign > 0;
}

/** Each item with the others of its counterparty and account that run the other way. */
async function candidates(stage: Stage) {
  const items = await openItems(stage);
  return items
    .map((item) => ({
      item,
      others: items.filter(
        (other) =>
          other.counterpartyId === item.counterpartyId &&
          other.account === item.account &&
          areOpposite(item, other),
      ),
    }))
    .filter(({ others }) => others.length > 0);
}

export const SETTLEMENT_MOVES = {
  /** In any currency, for several items at once, or with a small excess. */
  async payAnyhow(stage, terms) {
    const items = await openItems(stage);
    const first = pick(items, terms.target);
    if (!first) return undefined;
    const named = items.filter(
      (one) =>
        one.counterpartyId === first.counterpartyId &&
        one.account === first.account &&
        !areOpposite(one, first),
    );
    const isExcess = terms.other % 4 === 0;
    const excess = amountToText(hundredths(magnitude(first.open) + (terms.other % 130)));
    const payment = stage.firm.inputs.payment({
      direction: first.openForeign > 0 ? 'in' : 'out',
      purpose: purposeOfAccount(first.account),
      counterpartyId: first.counterpartyId,
      date: terms.date,
      amount: isExcess ? excess : terms.amount,
      currency: isExcess ? 'PLN' : terms.currency,
      exchangeRate: exchangeOf(terms).vatExchangeRate,
      settles: (terms.flag && !isExcess ? named.slice(0, 2) : [first]).map(({ id }) => ({
        itemId: id,
      })),
      writesOffRest: terms.other % 7 === 1,
    });
    return ['recordPayment', payment];
  },
  async settlePair(stage, { target, other, flag, amount }) {
    const found = pick(await candidates(stage), target);
    const otherItemId = pick(found?.others ?? [], other)?.id ?? '';
    return (
      found && ['settleItems', { itemId: found.item.id, otherItemId, amount: flag ? amount : '' }]
    );
  },
  async settleSeveral(stage, { target }) {
    const found = pick(await candidates(stage), target);
    if (!found) return undefined;
    const others = found.others.slice(0, 3);
    const each = Math.floor(magnitude(found.item.openForeign) / 4) + 1;
    const lines = others.map((one) => lineOf(one, each));
    const sum = others.reduce(
      (total, one) => total + Math.min(each, magnitude(one.openForeign)),
      0,
    );
    return ['settleMany', { lines: [lineOf(found.item, sum), ...lines] }];
  },
  async undo({ books, made }, { target }) {
    const views = await Promise.all(made.map(({ id }) => books.query('document', { id })));
    const pairs = views.flatMap(
      (view) => view?.settlements.flatMap(({ undo }) => undo ?? []) ?? [],
    );
    const pair = pick(pairs, target);
    return pair && ['undoSettlement', pair];
  },
  async writeOff(stage, { target, other }) {
    const items = await openItems(stage);
    const itemIds = [target, other].flatMap((position) => pick(items, position)?.id ?? []);
    return ['writeOffItems', { date: addDays(LATE, -(other % 60)), itemIds }];
  },
  async setOff(stage, terms) {
    const items = await openItems(stage);
    const first = pick(items, terms.target);
    const second =
      first &&
      pick(
        items.filter((one) => areOpposite(one, first)),
        terms.other,
      );
    if (!first || !second) return undefined;
    const rates = { PLN: '1', EUR: `4.3${terms.drift[0]}`, HUF: `0.012${terms.drift[1]}` };
    const rateOf = (item: ItemBalance) =>
      rates[currencyOfItem(item) as keyof typeof rates] ?? rateOfItem(item);
    const [lesser, greater] =
      magnitude(first.open) < magnitude(second.open) ? [first, second] : [second, first];
    const matching = convert(magnitude(lesser.openForeign), rateOf(lesser), rateOf(greater));
    const lines = [lineOf(lesser), lineOf(greater, matching)];
    return ['issueSetOff', { date: addDays(LATE, -(terms.other % 60)), lines, rates }];
  },
  async split(stage, { target, other, shift }) {
    const item = pick(await openItems(stage), target);
    if (!item) return undefined;
    const date = addDays(item.date, Math.abs(shift));
    const instalments = equalInstalments(
      magnitude(item.openForeign),
      1 + (other % 4),
      date,
      'week',
    );
    const typed = instalments.map(({ due, amount }) => ({ due, amount: amountToText(amount) }));
    return ['planInstalments', { itemId: item.id, date, instalments: typed }];
  },
  key: ({ firm }, terms) => [
    'keyItem',
    {
      counterpartyId: terms.other % 2 === 0 ? firm.customerId : firm.supplierId,
      side: terms.flag ? 'receivable' : 'payable',
      account: pick(['201', '202', '249'], terms.target) ?? '',
      otherAccount: '899',
      date: terms.date,
      amount: terms.amount,
      currency: terms.currency,
      exchangeRate: exchangeOf(terms).vatExchangeRate,
    },
  ],
} satisfies Record<string, Move>;
