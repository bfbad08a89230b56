import type { Store, TableWrites } from './store';
import { rowKeyOf, valueIn, valuesIn } from './table';

/** What a transaction asks of whatever lies under it. */
export interface Base extends Pick<Store, 'rows' | 'allRows' | 'write'> {
  readonly get: Store['get'];
  readonly getMany: Store['getMany'];
  readonly all: Store['all'];
}

/** The rows of `base` as they will be once the writes are made. Later writes show too. */
export function overlay(base: Base, writes: TableWrites): Base {
  const view: Base = {
    async get(table, key) {
      const rows = writes.get(table);
      const rowKey = rowKeyOf(table, key);
      return rows?.has(rowKey) ? valueIn(table, rows.get(rowKey), key) : base.get(table, key);
    },
    getMany: (table, keys) =>
      writes.has(table)
        ? Promise.all(keys.map((key) => view.get(table, key)))
        : base.getMany(table, keys),
    async all(table) {
      if (!writes.has(table)) return base.all(table);
      return (await view.allRows(table)).flatMap(([, row]) => valuesIn(table, row));
    },
    rows(table, rowKeys) {
      const rows = writes.get(table);
      if (!rows || !rowKeys.some((key) => rows.has(key))) return base.rows(table, rowKeys);
      return Promise.all(
        rowKeys.map(async (key) =>
          rows.has(key) ? rows.get(key) : (await base.rows(table, [key]))[0],
        ),
      );
    },
    allRows: async (table) => [
      ...new Map([...(await base.allRows(table)), ...(writes.get(table) ?? [])]),
    ],
    write: (next) => base.write(next),
  };
  return view;
}
