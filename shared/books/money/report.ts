import type { Id } from '#shared/core/ids';
import { formatMoney, magnitude, negate } from '#shared/core/money';
import { phrase, phraseBy, type Phrase } from '#shared/core/phrase';
import { moneyAccountName } from '#shared/domain/money/money-account';
import { PURPOSE_DETAILS } from '#shared/domain/money/payment';
import type { Row } from '#shared/formats/report/model';
import { paymentList, type DocumentEntry } from '../documents/lists';
import { statusOf } from '../documents/status';
import { readRecords } from '../records/records';
import { column, COLUMNS, filter, OFF_SCREEN } from '../reports/columns';
import { daybookSource, selectionOf, type Report } from '../reports/source';
import { bankStatusOf } from '../statements/status';
import { waitingPayments } from '../statements/waiting';
import type { Reader } from '../store/table';
import { movementIn } from './account-sums';
import { readMoneySums } from './balances';
import { balanceFigure, namesOf } from './cash-reports';
import { withHindsight } from './hindsight';

const title = phrase('Kasa i bank', 'Cash and bank');

const columns = [
  { ...COLUMNS.number, width: 16 },
  COLUMNS.date,
  column('account', 'label', phrase('Rachunek', 'Account'), { width: 16, ...OFF_SCREEN }),
  { ...COLUMNS.counterparty, type: 'label' as const },
  column('title', 'text', phrase('Tytuł', 'Title'), { grows: true }),
  column('received', 'amount', phrase('Wpłata', 'Received')),
  column('paid', 'amount', phrase('Wypłata', 'Paid')),
  { ...COLUMNS.status, width: 15 },
];

/** A payment with no counterparty shows its purpose in that place. */
function otherSideOf({ party, purpose }: DocumentEntry): Phrase {
  return party === '' && purpose ? PURPOSE_DETAILS[purpose].name : phrase(party, party);
}

/** A payment that was explained or unmatched later is listed as it is now understood. */
async function asUnderstood(reader: Reader, row: Row, entry?: DocumentEntry): Promise<Row> {
  const [parts] = entry ? await withHindsight(reader, [entry]) : [];
  if (!parts) return row;
  const sides = parts.map(otherSideOf);
  const counterparty = phraseBy((language) =>
    [...new Set(sides.map((side) => side[language]))].join(', '),
  );
  return { ...row, cells: { ...row.cells, counterparty } };
}

function hintsOf({ currency, gross }: NonNullable<DocumentEntry['foreign']>): Row['hints'] {
  return {
    [gross > 0 ? 'received' : 'paid']: phraseBy((language) =>
      formatMoney(magnitude(gross), language, currency),
    ),
  };
}

export const paymentsReport: Report = {
  title,
  async open({ store, today }, query) {
    const accounts = await readRecords(store, 'moneyAccount');
    const names = namesOf(accounts);
    const filters = [
      filter('account', phrase('Każdy rachunek', 'Any account'), names),
      filter('direction', phrase('Wpłaty i wypłaty', 'In and out'), {
        in: phrase('Wpłaty', 'Money in'),
        out: phrase('Wypłaty', 'Money out'),
      }),
    ];
    const { account, direction } = query.filters ?? {};
    const test = (entry: DocumentEntry): boolean =>
      (!account || entry.moneyAccountId === account) &&
      (!direction || entry.kind === `payment-${direction}`);
    const waiting = new Set((await store.all(waitingPayments)).map(({ id }) => id));
    const toRow = (entry: DocumentEntry): Row => ({
      id: entry.id,
      link: { to: 'document', id: entry.id },
      ...(entry.voided && { style: 'void' }),
      ...(entry.foreign && { hints: hintsOf(entry.foreign) }),
      cells: {
        number: entry.number,
        date: entry.date,
        account: names[entry.moneyAccountId ?? ''] ?? null,
        counterparty: otherSideOf(entry),
        title: entry.note ?? '',
        received: entry.gross > 0 ? entry.gross : null,
        paid: entry.gross < 0 ? negate(entry.gross) : null,
        status: bankStatusOf(entry, waiting) ?? statusOf(entry, today),
      },
    });
    const sums = await readMoneySums(store, { to: query.to });
    const balances = accounts.flatMap((one) => {
      const { count, balance } = movementIn(sums, one.id);
      const isShown = account
        ? one.id === account
        : count > 0 && (!one.archived || balance.amount !== 0);
      const entries = { from: query.from, to: query.to, filters: { account: one.id } };
      const link = { to: 'report', report: 'cash-book', query: entries } as const;
      const figure = balanceFigure(moneyAccountName(one), balance, one.currency);
      return isShown ? [{ ...figure, link }] : [];
    });
    const followed = new Map<Id, DocumentEntry>();
    const source = daybookSource(store, {
      layout: { title, period: 'range', columns, filters },
      book: paymentList,
      selection: {
        ...selectionOf(query),
        newestFirst: true,
        test: account || direction ? test : undefined,
      },
      toRow(entry) {
        if (entry.followed) followed.set(entry.id, entry);
        return toRow(entry);
      },
      totalled: ['received', 'paid'],
      figures: () => balances,
    });
    return {
      ...source,
      async page(limit, cursor) {
        const { rows, next } = await source.page(limit, cursor);
        if (followed.size === 0) return { rows, next };
        const understood = rows.map((row) => asUnderstood(store, row, followed.get(row.id)));
        return { rows: await Promise.all(understood), next };
      },
    };
  },
};
