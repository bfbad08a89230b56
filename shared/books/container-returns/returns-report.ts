import { formatDate, isWithin } from '#shared/core/dates';
import { phrase } from '#shared/core/phrase';
import { compareExactly } from '#shared/core/text';
import { monthId } from '#shared/domain/container-returns/month';
import { arrivalDate } from '#shared/domain/container-returns/return';
import { RETURN_COLUMNS } from '#shared/formats/container-returns/returns-csv';
import type { Layout, Row } from '#shared/formats/report/model';
import { column, COLUMNS, DATA_ONLY, OFF_SCREEN } from '../reports/columns';
import type { Report } from '../reports/source';
import { readBilledKeys, readReturns } from './partner';
import { nameOf } from './queries';
import {
  COUNT,
  FILTERS,
  isOfKind,
  partnersOf,
  PLACE,
  placeCells,
  searched,
  touchesPeriod,
} from './report-parts';

const returnsLayout: Layout = {
  title: phrase('Ewidencja zwrotów opakowań', 'Records of container returns'),
  period: 'range',
  columns: [
    column('arrivedAt', 'label', RETURN_COLUMNS.arrivedAt.title, { width: 18 }),
    { ...COLUMNS.counterparty, width: 14 },
    ...PLACE,
    column('productCode', 'text', RETURN_COLUMNS.productCode.title, { width: 14, ...OFF_SCREEN }),
    { ...COUNT, width: 7 },
    column('rejected', 'label', RETURN_COLUMNS.rejected.title, DATA_ONLY),
    { ...COLUMNS.status, width: 12 },
  ],
  filters: FILTERS,
};

const RETURN_STATUSES = {
  rejected: { ...phrase('Odrzucony', 'Rejected'), code: 'rejected', tone: 'bad' },
  billed: { ...phrase('Na fakturze', 'Billed'), code: 'billed', tone: 'good' },
  waiting: { ...phrase('Czeka', 'Waiting'), code: 'waiting', tone: 'muted' },
} as const;

/** A row's id is its counterparty's id, its month and the return's key, with spaces between. */
export const containerReturnsReport: Report = {
  title: returnsLayout.title,
  async open({ store }, query) {
    const found = [];
    for (const partner of await partnersOf(store, query)) {
      const counterparty = await nameOf(store, partner.id);
      for (const month of new Set(partner.outlines.map((outline) => outline.month))) {
        if (!touchesPeriod(month, query)) continue;
        const id = monthId(partner.id, month);
        const invoices = await readBilledKeys(store, partner, month);
        for (const record of await readReturns(store, partner, month)) {
          if (isWithin(arrivalDate(record), query) && isOfKind(record, query))
            found.push({ id, counterparty, record, invoiceId: invoices.get(record.key) });
        }
      }
    }
    const rows = found
      .sort(
        ({ record: left }, { record: right }) =>
          compareExactly(right.arrivedAt, left.arrivedAt) || compareExactly(left.key, right.key),
      )
      .map(({ id, counterparty, record, invoiceId }): Row => {
        const { key, arrivedAt, productCode, rejected } = record;
        const moment = `${formatDate(arrivalDate(record))} ${arrivedAt.slice(11)}`;
        const unlessBilled = rejected ? 'rejected' : 'waiting';
        return {
          id: `${id} ${key}`,
          ...(invoiceId && { link: { to: 'document', id: invoiceId } }),
          cells: {
            arrivedAt: { ...phrase(moment, moment), code: arrivedAt },
            counterparty,
            ...placeCells(record),
            productCode,
            rejected: rejected ? phrase('tak', 'yes') : phrase('nie', 'no'),
            status: RETURN_STATUSES[invoiceId ? 'billed' : unlessBilled],
          },
        };
      });
    return searched(returnsLayout, rows, query);
  },
};
