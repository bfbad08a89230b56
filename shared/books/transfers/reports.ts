import { formatDate } from '#shared/core/dates';
import { amountToText, formatMoney, HOME_CURRENCY, sumOf } from '#shared/core/money';
import { phrase, phraseBy } from '#shared/core/phrase';
import { fold, matchesAll, searchTerms } from '#shared/core/text';
import { formatIban } from '#shared/domain/counterparties/identifiers';
import { documentIdOf } from '#shared/domain/settlements/open-items';
import { ORDER_KIND_NAMES, totalsByCurrency } from '#shared/domain/transfers/batch';
import type { Layout, ReportQuery, Row, Summary } from '#shared/formats/report/model';
import { column, COLUMNS, DATA_ONLY, OFF_SCREEN } from '../reports/columns';
import { listSource, type Report } from '../reports/source';
import { readBatches, readBatchesIn } from './books';
import { STATE_LABELS, viewBatches, type BatchView, type OrderView } from './views';

function matching({ search = '' }: ReportQuery): (number: string, order: OrderView) => boolean {
  const terms = searchTerms(search);
  return (number, { payee, title, amount }) =>
    matchesAll(
      fold(`${number} ${payee.name} ${payee.iban} ${title} ${amountToText(amount)}`),
      terms,
    );
}

function live(orders: readonly OrderView[]): OrderView[] {
  return orders.filter(({ state }) => state !== 'withdrawn');
}

const batchesLayout: Layout = {
  title: phrase('Paczki przelewów', 'Transfer batches'),
  period: 'range',
  columns: [
    COLUMNS.number,
    COLUMNS.date,
    column('account', 'text', phrase('Z rachunku', 'From account'), { width: 32, ...OFF_SCREEN }),
    column('payees', 'text', phrase('Odbiorcy', 'Payees'), { width: 24, grows: true }),
    column('orders', 'count', phrase('Przelewów', 'Transfers'), { width: 10 }),
    column('amount', 'amount', phrase('W złotych', 'In PLN')),
    column('foreign', 'label', phrase('W walutach', 'In currencies')),
    { ...COLUMNS.status, width: 17 },
  ],
  filters: [],
};

function batchRow({ batch, orders: all, state }: BatchView): Row {
  const orders = live(all);
  const foreign = totalsByCurrency(orders).filter(([currency]) => currency !== HOME_CURRENCY);
  return {
    id: batch.id,
    link: { to: 'transferBatch', id: batch.id },
    ...(state === 'withdrawn' && { style: 'void' }),
    cells: {
      number: batch.number,
      date: batch.issueDate,
      account: formatIban(batch.payer.iban),
      payees: [...new Set(all.map(({ payee }) => payee.name))].join(', '),
      orders: orders.length,
      amount: sumOf(
        orders.filter(({ currency }) => currency === HOME_CURRENCY),
        ({ amount }) => amount,
      ),
      foreign:
        foreign.length === 0
          ? null
          : phraseBy((language) =>
              foreign.map(([currency, sum]) => formatMoney(sum, language, currency)).join(', '),
            ),
      status: STATE_LABELS[state],
    },
  };
}

export const transferBatchesReport: Report = {
  title: batchesLayout.title,
  async open({ store }, query) {
    const matches = matching(query);
    const views = (await viewBatches(store, await readBatchesIn(store, query))).filter(
      ({ batch, orders }) => orders.some((order) => matches(batch.number, order)),
    );
    return listSource(batchesLayout, views.toReversed(), batchRow, ['amount']);
  },
};

const ordersLayout: Layout = {
  title: phrase('Zlecone przelewy', 'Ordered transfers'),
  period: 'range',
  columns: [
    column('batch', 'text', phrase('Paczka', 'Batch'), { width: 14 }),
    column('position', 'count', phrase('Lp.', 'No.'), { width: 4 }),
    COLUMNS.date,
    column('payee', 'text', phrase('Odbiorca', 'Payee'), { width: 30 }),
    column('account', 'text', phrase('Rachunek odbiorcy', 'Payee’s account'), {
      width: 32,
      ...OFF_SCREEN,
    }),
    column('title', 'text', phrase('Tytuł', 'Title'), { width: 24, grows: true }),
    column('kind', 'label', phrase('Rodzaj', 'Kind'), { width: 8 }),
    column('amount', 'amount', phrase('Kwota', 'Amount'), { width: 11 }),
    column('currency', 'text', phrase('Waluta', 'Currency'), { width: 7 }),
    column('whiteList', 'text', phrase('Biała lista', 'White list'), DATA_ONLY),
    { ...COLUMNS.status, width: 17 },
  ],
  filters: [],
};

function orderRow({ batch }: BatchView, order: OrderView): Row {
  const { position, date, payee, title, kind, amount, currency, taxCheck, withdrawal } = order;
  const account = formatIban(payee.iban);
  const [claim] = order.claims;
  const why =
    withdrawal && [formatDate(withdrawal.date), withdrawal.reason].filter(Boolean).join(': ');
  return {
    id: `${batch.id} ${position}`,
    ...(claim && { link: { to: 'document', id: documentIdOf(claim.itemId) } }),
    ...(withdrawal && { style: 'void' }),
    hints: { payee: phrase(account, account), ...(why && { title: phrase(why, why) }) },
    cells: {
      batch: batch.number,
      position,
      date,
      payee: payee.name,
      account,
      title,
      kind: { ...ORDER_KIND_NAMES[kind], code: kind },
      amount,
      currency,
      whiteList: taxCheck && `${taxCheck.date} ${taxCheck.requestId}`,
      status: STATE_LABELS[order.state],
    },
  };
}

/** The list that goes with one batch to whoever signs it. */
function layoutOfBatch({ batch: { number, payer } }: BatchView): Layout {
  const account = formatIban(payer.iban);
  return {
    ...ordersLayout,
    title: phrase(
      `Paczka przelewów ${number} z rachunku ${account}`,
      `Transfer batch ${number} from account ${account}`,
    ),
    period: 'none',
    columns: ordersLayout.columns.map((one) =>
      one.key === 'batch' ? { ...one, ...DATA_ONLY } : one,
    ),
  };
}

/** The filter `batch` names one batch, by its id. */
export const transferOrdersReport: Report = {
  title: ordersLayout.title,
  async open({ store }, query) {
    const id = query.filters?.['batch'];
    const views = await viewBatches(
      store,
      await (id ? readBatches(store, [id]) : readBatchesIn(store, query)),
    );
    const matches = matching(query);
    const found = views.flatMap((view) =>
      view.orders
        .filter((order) => matches(view.batch.number, order))
        .map((order) => ({ view, order })),
    );
    const sums = totalsByCurrency(live(found.map(({ order }) => order)));
    const [only, another] = sums;
    const figures = sums.map(([currency, amount]) => ({
      title: phrase(`Razem w ${currency}`, `Total in ${currency}`),
      amounts: [{ title: null, amount }],
    }));
    const layout = id && views[0] ? layoutOfBatch(views[0]) : ordersLayout;
    return {
      ...listSource(layout, found, ({ view, order }) => orderRow(view, order)),
      // Amounts in several currencies have no one total.
      summary: async (): Promise<Summary> => ({
        count: found.length,
        totals: only && !another ? { amount: only[1] } : {},
        figures: another ? figures : [],
      }),
    };
  },
};
