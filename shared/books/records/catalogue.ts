import { compareText, fold, matchesAll, searchTerms } from '#shared/core/text';
import type { Records } from '#shared/formats/journal/change';
import type { Store } from '../store/store';
import { readRecords, recordTables } from './records';

type CatalogueKind = 'counterparty' | 'item';

function searchTextOf(record: Records[CatalogueKind]): string {
  if ('taxId' in record) return `${record.name} ${record.taxId} ${record.city} ${record.email}`;
  return `${record.name} ${record.code} ${record.ean} ${record.barcodes.join(' ')}`;
}

/** Counterparties or items that match a search: names that start with it first, then by name. */
export async function searchCatalogue<Kind extends CatalogueKind>(
  store: Store,
  kind: Kind,
  search: string,
): Promise<Records[Kind][]> {
  const catalogue = await store.derive(`catalogue of ${kind}`, recordTables[kind], async () =>
    (await readRecords(store, kind))
      .sort((left, right) => compareText(left.name, right.name))
      .map((record) => ({ record, text: fold(searchTextOf(record)) })),
  );
  const terms = searchTerms(search);
  const start = terms.join(' ');
  const leading: Records[Kind][] = [];
  const others: Records[Kind][] = [];
  for (const { record, text } of catalogue) {
    if (matchesAll(text, terms)) (text.startsWith(start) ? leading : others).push(record);
  }
  return leading.concat(others);
}
